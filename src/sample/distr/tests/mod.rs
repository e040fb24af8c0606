//! The methods against exact arithmetic. `tests/distributions/` has the tests through the public API.

#[path = "../../../../tests/distributions/chi_square.rs"]
mod chi_square;
#[allow(dead_code, reason = "the other tests use the rest")]
#[path = "../../../../tests/distributions/exact.rs"]
mod exact;
mod methods;

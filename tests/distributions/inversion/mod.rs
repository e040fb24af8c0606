//! Quantiles, and values by inversion.

#[macro_use]
mod subject;

mod accuracy;
mod routes;
mod tables;
mod truncation;

#[test]
fn the_values_are_the_pinned_ones() {
    assert!(subject::check_pins() > 100);
}

//! Kaufman's partition function of the finite periodic lattice.

use crate::{COUPLING, SIDE};
use std::f64::consts::PI;

/// ln Z, but for a constant.
fn log_partition(coupling: f64) -> f64 {
    let (side, twice) = (SIDE as f64, 2.0 * coupling);
    let gamma = |k: usize| match k {
        0 => twice + coupling.tanh().ln(),
        _ => (twice.cosh() / twice.tanh() - (PI * k as f64 / side).cos()).acosh(),
    };
    let product = |first: usize, f: fn(f64) -> f64| -> f64 {
        (first..2 * SIDE).step_by(2).map(|k| 2.0 * f(side * gamma(k) / 2.0)).product()
    };
    let sum = product(1, f64::cosh)
        + product(1, f64::sinh)
        + product(0, f64::cosh)
        + product(0, f64::sinh);
    side * side / 2.0 * (2.0 * twice.sinh()).ln() + sum.ln()
}

/// Per spin, from five-point derivatives.
pub fn energy_and_heat() -> [f64; 2] {
    const STEP: f64 = 2e-4;
    let [a, b, c, d, e] = [-2.0, -1.0, 0.0, 1.0, 2.0]
        .map(|i| log_partition(COUPLING + i * STEP) / (SIDE * SIDE) as f64);
    let first = (a - 8.0 * b + 8.0 * d - e) / (12.0 * STEP);
    let second = (16.0 * (b + d) - 30.0 * c - a - e) / (12.0 * STEP * STEP);
    [-first, COUPLING * COUPLING * second]
}

//! Sobol' points, the bridge, and means with an error bar.

mod bridge;
mod estimate;
mod pins;
mod points;

#[test]
fn the_values_are_the_pinned_ones() {
    assert_eq!(pins::check(), 12);
}

//! What programs do with `rand_distr` 0.5.

use super::any_version::assert_mean;
use super::distr::*;
use std::error::Error;

#[test]
fn dirichlet() -> Result<(), Box<dyn Error>> {
    assert_mean(Dirichlet::new([1.0, 3.0])?, |[share, _]: [f64; 2]| share, 0.25);
    Ok(())
}

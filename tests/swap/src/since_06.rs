//! What programs do with `rand_distr` 0.6.

use super::any_version::{assert_mean, rng};
use super::distr::*;
use std::error::Error;

#[test]
fn dirichlet() -> Result<(), Box<dyn Error>> {
    let (shares, mut one) = (multi::Dirichlet::new(&[1.0, 3.0])?, [0.0; 2]);
    multi::MultiDistribution::sample_to_slice(&shares, &mut rng(), &mut one);
    assert_eq!(shares.sample(&mut rng()), one);
    assert_mean(shares, |shares: Vec<f64>| shares[0], 0.25);
    Ok(())
}

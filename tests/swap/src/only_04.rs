//! What programs do with `rand_distr` 0.4.

use super::any_version::{assert_mean, rng};
use super::distr::*;
use std::error::Error;

#[test]
fn constructors() -> Result<(), Box<dyn Error>> {
    assert_mean(Uniform::new(1.0, 3.0), |x: f64| x, 2.0);
    assert!((1..=6).contains(&Uniform::from(1..=6).sample(&mut rng())));
    assert_mean(Pert::new(1.0, 9.0, 2.0)?, |x: f64| x, 3.0);
    assert_mean(Zipf::new(3, 1.0)?, |x: f64| x, 18.0 / 11.0);
    assert_mean(Standard, |x: f64| x, 0.5);
    assert_mean(Dirichlet::new_with_size(2.0, 4)?, |shares: Vec<f64>| shares[0], 0.25);
    assert_mean(WeightedAliasIndex::new(vec![1, 0, 3])?, |index: usize| index as f64, 1.5);
    assert_eq!(WeightedAliasIndex::new(vec![0.0]).err(), Some(WeightedError::AllWeightsZero));
    assert!(matches!(Zeta::new(1.0), Err(ZetaError::ATooSmall)));
    assert_eq!(<f32 as weighted_alias::AliasableWeight>::ZERO, 0.0);
    Ok(())
}

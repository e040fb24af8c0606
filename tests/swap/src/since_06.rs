//! What programs do with `rand_distr` 0.6.

use super::any_version::{assert_mean, rng};
use super::distr::*;
use std::error::Error;

#[test]
fn constructors() -> Result<(), Box<dyn Error>> {
    assert_mean(Uniform::new(1.0, 3.0)?, |x: f64| x, 2.0);
    assert_eq!(Uniform::new(3, 3).err(), Some(uniform::Error::EmptyRange));
    assert_mean(Pert::new(1.0, 9.0).with_shape(2.0).with_mean(4.0)?, |x: f64| x, 4.0);
    assert_mean(Zipf::new(3.0, 1.0)?, |x: f64| x, 18.0 / 11.0);
    assert_mean(StandardUniform, |x: f64| x, 0.5);
    let mut tree = weighted::WeightedTreeIndex::new(vec![1, 5, 3])?;
    tree.update(1, 0u32)?;
    assert_mean(&tree, |index: usize| index as f64, 1.5);
    let (shares, mut one) = (multi::Dirichlet::new(&[1.0, 3.0])?, [0.0; 2]);
    multi::MultiDistribution::sample_to_slice(&shares, &mut rng(), &mut one);
    assert_eq!(shares.sample(&mut rng()), one);
    assert_mean(shares, |shares: Vec<f64>| shares[0], 0.25);
    Ok(())
}

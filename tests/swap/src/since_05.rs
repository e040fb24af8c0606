//! What programs do with `rand_distr` 0.5 and 0.6 alike.

use super::any_version::assert_mean;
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
    fn ends<W: weighted::AliasableWeight>() -> [W; 2] {
        [W::ZERO, W::MAX]
    }
    assert_eq!(ends::<u8>(), [0, 255]);
    assert_mean(Pert::new(0.0, 1.0).with_mean(0.25)?, |x: f64| x, 0.25);
    Ok(())
}

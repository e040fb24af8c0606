//! The switching page's lines for `ndarray` and `nalgebra`.

use nalgebra::DMatrix;
use ndarray::Array2;
use ndarray_rand::RandomExt;
use rand_trinomial::FastRng;
use rand_trinomial::distr_09::{Normal, Sampler};

#[test]
fn a_fill_gives_the_constructors_values() {
    let (normal, rng) = (Normal::new(1.0, 2.0).unwrap(), || FastRng::stream(1, 2));
    let (mut array, mut matrix) = (Array2::<f64>::zeros((30, 7)), DMatrix::<f64>::zeros(30, 7));
    normal.fill(&mut rng(), array.as_slice_mut().unwrap());
    normal.fill(&mut rng(), matrix.as_mut_slice());
    assert_eq!(array, Array2::random_using((30, 7), normal, &mut rng()));
    assert_eq!(matrix, DMatrix::from_distribution(30, 7, &normal, &mut rng()));
}

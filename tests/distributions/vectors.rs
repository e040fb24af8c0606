//! What holds between the components of a vector, and for weights that change.

use rand::{RngExt, SeedableRng};
use rand_trinomial::FastRng;
use rand_trinomial::distr::multi::*;
use rand_trinomial::distr::{weighted::WeightedTreeIndex, *};

fn rng() -> FastRng {
    FastRng::seed_from_u64(1)
}

const COUNT: usize = 200_000;

fn many<T: Copy + Default>(sampler: impl Sampler<T>) -> Vec<T> {
    let mut out = vec![T::default(); COUNT * sampler.places_per_value()];
    sampler.fill(&mut rng(), &mut out);
    out
}

/// Each mean and each covariance is within five standard errors.
fn check_moments(values: &[f64], means: &[f64], covariance: impl Fn(usize, usize) -> f64) {
    for (row, column) in (0..means.len()).flat_map(|row| (0..=row).map(move |column| (row, column)))
    {
        let vectors = values.chunks(means.len());
        let mean = vectors.clone().map(|vector| vector[row]).sum::<f64>() / COUNT as f64;
        let products =
            vectors.map(|vector| (vector[row] - means[row]) * (vector[column] - means[column]));
        let error = (covariance(row, row) * covariance(column, column) * 2.0 / COUNT as f64).sqrt();
        assert!(
            (mean - means[row]).abs() <= 5.0 * (covariance(row, row) / COUNT as f64).sqrt(),
            "{row}"
        );
        assert!(
            (products.sum::<f64>() / COUNT as f64 - covariance(row, column)).abs() <= 5.0 * error,
            "{row}, {column}"
        );
    }
}

#[test]
fn a_normal_has_its_covariance_at_any_rank() {
    let (rng, means) = (&mut rng(), [1.0, -2.0, 0.0, 5.0, 0.5]);
    for rank in [1, 3, 5] {
        let factor: Vec<f64> =
            (0..25).map(|at| rng.random_range(-1.0..1.0) * 10f64.powi(at / 5 * 3)).collect();
        let cell = |row: usize, column: usize| {
            (0..rank).map(|k| factor[5 * row + k] * factor[5 * column + k]).sum()
        };
        let covariance: Vec<f64> = (0..25).map(|at| cell(at / 5, at % 5)).collect();
        check_moments(&many(MultivariateNormal::new(&means, &covariance).unwrap()), &means, cell);
    }
    let on_a_line = many(MultivariateNormal::new(&[0.0, 0.0], &[1.0, 2.0, 2.0, 4.0]).unwrap());
    assert!(on_a_line.chunks(2).all(|pair: &[f64]| pair[1] == 2.0 * pair[0]));
}

/// The variance of each difference of neighbours, on average over 200 vectors.
fn step_variances<F: Float + Default>(len: usize, cell: impl Fn(usize, usize) -> F) -> f64 {
    let covariance: Vec<F> = (0..len * len).map(|at| cell(at / len, at % len)).collect();
    let mut values = vec![F::default(); 200 * len];
    MultivariateNormal::new(&values[..len], &covariance).unwrap().fill(&mut rng(), &mut values);
    let steps = values.chunks(len).flat_map(|vector| vector.windows(2));
    steps.map(|pair| (pair[1].into() - pair[0].into()).powi(2)).sum::<f64>()
        / (200 * (len - 1)) as f64
}

#[test]
fn small_variances_beside_large_ones_are_kept() {
    assert!((step_variances(1000, |i, j| 1.0 + i.min(j) as f32) - 1.0).abs() < 0.02);
    assert!((step_variances(500, |i, j| f64::from(i == j) + 1e13) - 2.0).abs() < 0.05);
}

#[test]
fn rounding_errors_are_not_taken_for_variance() {
    // These components sum to 0, and rounding leaves a variance of either sign for the last.
    for len in [3, 7, 49, 150, 333] {
        let cell = |at: usize| f64::from(at / len == at % len) - 1.0 / len as f64;
        let covariance: Vec<f64> = (0..len * len).map(cell).collect();
        let values =
            MultivariateNormal::new(&vec![0.0; len], &covariance).unwrap().sample(&mut rng());
        assert!(values.iter().sum::<f64>().abs() < 1e-11, "{len}");
    }
}

#[test]
fn a_covariance_may_be_indefinite_within_rounding() {
    let diagonal = [1.0, 0.0, 0.0, 0.0, -1e-17, 0.0, 0.0, 0.0, 1e-30];
    let values = many(MultivariateNormal::new(&[0.0; 3], &diagonal).unwrap());
    check_moments(&values, &[0.0; 3], |row, column| diagonal[3 * row + column].max(0.0));
    // A Gaussian process, conditioned on three of its own points.
    for length in [3.0, 10.0, 25.0] {
        let kernel =
            |at: usize| (-0.5 * ((at / 25).abs_diff(at % 25) as f64 / length).powi(2)).exp();
        let mut cells: Vec<f64> = (0..625).map(kernel).collect();
        for known in [2, 11, 23] {
            let row = cells[25 * known..][..25].to_vec();
            (0..625).for_each(|at| cells[at] -= row[at / 25] * (row[at % 25] / row[known]));
        }
        let values = many(MultivariateNormal::new(&[0.0; 25], &cells).unwrap());
        for at in 0..25 {
            let squares = values.iter().skip(at).step_by(25).map(|x| x * x);
            let variance = squares.sum::<f64>() / COUNT as f64;
            assert!((variance - cells[26 * at]).abs() < 0.02 * variance + 1e-14, "{length}, {at}");
        }
    }
    assert!(MultivariateNormal::new(&[0.0; 2], &[1.0, 0.0, 0.0, -1e-9]).is_err());
}

#[test]
fn rare_outcomes_beside_a_sure_one_come_at_their_rate() {
    for (p, mean) in [(1e-17, 92.233_720_368), (1e-15, 9_223.372_036_8)] {
        let counts = many(Multinomial::new(1 << 63, &[1.0, p, p]).unwrap());
        assert!(counts.chunks(3).all(|counts| counts.iter().sum::<u64>() == 1 << 63));
        let rare = counts.chunks(3).flat_map(|counts| [counts[1] as f64, counts[2] as f64]);
        check_moments(&rare.collect::<Vec<_>>(), &[mean; 2], |i, j| f64::from(i == j) * mean);
        let singly = Multinomial::new(1 << 63, &[1.0, p, p]).unwrap().sample(&mut rng());
        assert_eq!(singly, counts[..3]);
    }
}

#[test]
fn shares_and_counts_have_their_sums_and_covariances() {
    let p = [0.1, 0.0, 0.25, 0.65, 0.0];
    let spread = |row: usize, column: usize| p[row] * (f64::from(row == column) - p[column]);
    let counts: Vec<f64> =
        many(Multinomial::new(60, &p).unwrap()).into_iter().map(|count| count as f64).collect();
    assert!(counts.chunks(5).all(|counts| counts.iter().sum::<f64>() == 60.0));
    check_moments(&counts, &p.map(|p| 60.0 * p), |row, column| 60.0 * spread(row, column));
    let (p, shares) = ([0.1, 0.25, 0.65], many(Dirichlet::new(&[0.3, 0.75, 1.95]).unwrap()));
    assert!(
        shares.chunks(3).all(|shares: &[f64]| (shares.iter().sum::<f64>() - 1.0).abs() < 1e-15)
    );
    check_moments(&shares, &p, |row, column| p[row] * (f64::from(row == column) - p[column]) / 4.0);
    assert_eq!(Dirichlet::new(&[1e-49, 1e-40]).unwrap().sample(&mut rng()), [0.0, 1.0]);
    assert!(Multinomial::new(5, &[0.5, 0.5 + f64::EPSILON]).is_ok());
}

#[test]
fn points_lie_on_and_in_their_shapes() {
    fn check<const N: usize>(
        shape: impl Sampler<[f64; N]> + Sampler<[f32; N]> + Copy,
        is_solid: bool,
    ) where
        [f64; N]: Default,
        [f32; N]: Default,
    {
        let (wide, narrow) = (many::<[f64; N]>(shape), many::<[f32; N]>(shape));
        let variance = 1.0 / (N + 2 * usize::from(is_solid)) as f64;
        check_moments(wide.as_flattened(), &[0.0; N], |row, column| {
            f64::from(row == column) * variance
        });
        let mut squares = wide.iter().map(|point| point.iter().map(|x| x * x).sum::<f64>());
        assert!(squares.all(|square| if is_solid {
            square < 1.0
        } else {
            (square - 1.0).abs() < 2e-15
        }));
        assert!(
            !is_solid || narrow.iter().all(|point| point.iter().map(|x| x * x).sum::<f32>() <= 1.0)
        );
    }
    check(UnitCircle, false);
    check(UnitDisc, true);
    check(UnitSphere, false);
    check(UnitBall, true);
}

#[test]
fn bad_vectors_are_named() {
    use MultivariateNormalError::*;
    let error = |covariance: &[f64]| {
        MultivariateNormal::new(&[0.0; 3][..covariance.len().isqrt()], covariance).unwrap_err()
    };
    assert_eq!(error(&[1.0, 0.5, 0.4, 1.0]), NotSymmetric);
    assert_eq!(
        [error(&[1.0, 2.0, 2.0, 1.0]), error(&[0.0, 1.0, 1.0, 1.0]), error(&[-1.0])],
        [NotSemiDefinite; 3]
    );
    assert_eq!(error(&[1.0, -0.6, -0.6, -0.6, 1.0, -0.6, -0.6, -0.6, 1.0]), NotSemiDefinite);
    assert_eq!(
        [error(&[]), error(&[1.0, 1.0]), error(&[f64::NAN])],
        [BadMean, WrongSize, CovarianceNotFinite]
    );
    assert_eq!(Multinomial::new(5, &[0.5, 0.499]), Err(MultinomialError::SumNotOne));
    assert_eq!(Multinomial::new(5, &[1.5, -0.5]), Err(MultinomialError::BadProbability));
    assert_eq!(NegativeBinomial::new(9.2e18, 0.1), Err(NegativeBinomialError::CountsTooLarge));
}

#[test]
#[should_panic = "`out` has 4 places, which is no multiple of a vector's 3"]
fn part_of_a_vector_is_named() {
    Dirichlet::new(&[1.0; 3]).unwrap().fill(&mut rng(), &mut [0.0; 4]);
}

#[test]
fn vectors_by_id_and_on_threads() {
    let (shares, mut one) = (Dirichlet::new(&[1.0, 0.3, 4.0]).unwrap(), [0.0; 3]);
    shares.sample_to_slice(&mut rng(), &mut one);
    assert_eq!(one[..], shares.sample(&mut rng()));
    crate::keyed::check(&shares, 70_000, |_, rng| shares.sample(rng));
    #[cfg(feature = "rayon")]
    crate::agreement::check_threads(&shares, 3 * 140_001);
}

#[test]
fn a_long_vector_is_the_same_in_a_fill() {
    fn check<T: Copy + Default + PartialEq>(sampler: impl Sampler<T> + Distribution<Vec<T>>) {
        let (mut filler, mut twin) = (rng(), rng());
        let mut out = vec![T::default(); 2 * sampler.places_per_value()];
        sampler.fill(&mut filler, &mut out);
        assert!(
            out == [sampler.sample(&mut twin), sampler.sample(&mut twin)].concat()
                && filler == twin
        );
    }
    for least in [0.001, 1.5] {
        let alphas = (0..40_003).map(|at| least + f64::from(at % 7));
        check(Dirichlet::new(&alphas.clone().collect::<Vec<_>>()).unwrap());
        check(Dirichlet::new(&alphas.map(|alpha| alpha as f32).collect::<Vec<_>>()).unwrap());
    }
    for n in [1, 5, 1_000_000] {
        check(Multinomial::new(n, &[1.0 / 40_003.0; 40_003]).unwrap());
    }
}

#[test]
fn a_tree_forgets_its_updates() {
    let (rng, mut tree) = (&mut rng(), WeightedTreeIndex::<f64>::default());
    assert_eq!(tree.try_sample(rng), Err(weighted::Error::InsufficientNonZero));
    (0..100).for_each(|_| tree.push(1.0).unwrap());
    for _ in 0..1_000_000 {
        tree.update(rng.random_range(..100), rng.random_range(-30.0..30f64).exp()).unwrap();
    }
    (0..70).for_each(|_| assert!(tree.pop().is_some()));
    let fresh = WeightedTreeIndex::new((0..30).map(|index| tree.get(index))).unwrap();
    assert!(tree == fresh && many(&tree) == many(&fresh));
    (0..30).for_each(|index| tree.update(index, if index == 17 { 1e-20 } else { 0.0 }).unwrap());
    tree.update(3, f64::MAX).unwrap();
    assert_eq!(
        [tree.update(4, f64::MAX), tree.push(f64::MAX)],
        [Err(weighted::Error::Overflow); 2]
    );
    assert_eq!(
        [tree.update(30, 1.0), tree.update(4, -1.0)],
        [Err(weighted::Error::InvalidInput), Err(weighted::Error::InvalidWeight)]
    );
    tree.update(3, 0.0).unwrap();
    assert!(tree.len() == 30 && many(&tree).into_iter().all(|index| index == 17));
}

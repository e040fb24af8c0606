//! Exact answers at the edges that a sample of random words would never meet.

use crate::range::Words;
use rand_trinomial::distr::*;

#[test]
fn a_coin_turns_at_the_word_where_rands_does() {
    for p in [0.3, 1e-12, 0.75] {
        let first_false = (p * 2f64.powi(64)) as u64;
        let words: Vec<u64> = (0..64).map(|at| first_false - 32 + at).collect();
        let mut tosses = [false; 64];
        Bernoulli::each(&[p; 64]).unwrap().fill(&mut Words(words, 0), &mut tosses);
        assert!(tosses.into_iter().eq((0..64).map(|at| at < 32)), "{p}");
    }
}

#[test]
fn other_constructors_give_the_parameters_that_they_stand_for() {
    assert_eq!(Pert::new(1.0, 9.0).with_mean(4.0), Pert::new(1.0, 9.0).with_mode(3.5));
    // With cv² = 3 the logarithm has the variance ln 4, and the median is half the mean.
    let log_normal = LogNormal::from_mean_cv(10.0, 3f64.sqrt()).unwrap();
    assert!((log_normal.from_zscore(0.0) - 5.0).abs() < 1e-14);
    assert!((log_normal.from_zscore(4f64.ln().sqrt()) - 20.0).abs() < 1e-13);
}

#[test]
#[should_panic = "there are parameters for 3 values"]
fn a_borrowed_sampler_keeps_its_length() {
    let each = Poisson::each(&[1.0; 3]).unwrap();
    rand_trinomial::Keyed::new(1, &[]).fill(&&each, &[1, 2], 0, &mut [0.0; 2]);
}

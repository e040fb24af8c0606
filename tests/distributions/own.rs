//! Users' own samplers give the same values by every route.

use crate::subject::filled;
use rand::{RngExt, SeedableRng};
use rand_trinomial::distr::*;
use rand_trinomial::{FastRng, Kernel};

#[test]
fn a_closure_gets_every_route() {
    fn check<const N: usize>() {
        let mixed = |words: [u64; N]| words.iter().fold(0.0, |sum, &w| 0.5 * sum + word::normal(w));
        let (own, count) = (from_words(mixed), 140_001 / N.min(2) / N.div_ceil(10));
        let placed = from_words_at(count, |at, words| at as f64 + mixed(words));
        let start = FastRng::seed_from_u64(1);
        let mut twin = start.clone();
        let normals = |_| (0..N).fold(0.0, |sum, _| 0.5 * sum + twin.next_normal());
        let expected: Vec<f64> = (0..count).map(normals).collect();
        assert!(own.sample_iter(start.clone()).take(count).eq(expected.iter().copied()));
        for kernel in Kernel::available() {
            let mut rng = start.clone().with_kernel(kernel);
            let moved = (0..count).map(|at| (at as f64 + expected[at]).to_bits());
            assert!(moved.eq(filled(&placed, &mut rng.clone(), count)));
            let values = [filled(&own, &mut rng, 5), filled(&own, &mut rng, count - 5)].concat();
            assert!(expected.iter().map(|x| x.to_bits()).eq(values) && rng == twin);
        }
        crate::keyed::check(own, 1100, |_, rng| vec![own.sample(rng)]);
        crate::keyed::check(placed, count, |at, rng| vec![at as f64 + own.sample(rng)]);
        #[cfg(feature = "rayon")]
        crate::agreement::check_threads(&placed, count);
    }
    check::<1>();
    check::<3>();
    check::<136>();
}

#[test]
fn a_words_values_are_the_distributions() {
    let [mut rng, mut twin] = [(); 2].map(|()| FastRng::seed_from_u64(1));
    for _ in 0..1000 {
        let ours =
            [word::uniform, word::open_uniform, word::exponential].map(|value| value(rng.random()));
        assert_eq!(ours, [twin.random::<f64>(), twin.sample(Open01), twin.sample(Exp1)]);
    }
}

#[test]
fn exp_and_ln_are_the_platforms_at_their_ends_too() {
    for x in [
        f64::NEG_INFINITY,
        -800.0,
        -1.0,
        -0.0,
        5e-324,
        0.3,
        1.0,
        700.0,
        f64::MAX,
        f64::INFINITY,
        f64::NAN,
    ] {
        for (ours, exact) in [(math::exp(x), x.exp()), (math::ln(x), x.ln())] {
            assert!(
                ours == exact
                    || (ours / exact - 1.0).abs() < 7e-16
                    || (ours.is_nan() && exact.is_nan()),
                "{x}"
            );
        }
    }
}

#[test]
#[should_panic = "there are parameters for 3 values"]
fn an_out_of_another_length_is_named() {
    from_words_at(3, |at, [_]| at).fill(&mut FastRng::seed_from_u64(1), &mut [0; 2]);
}

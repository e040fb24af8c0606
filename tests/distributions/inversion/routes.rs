//! A value by inversion is the quantile of its word by every route, so scenarios stay paired.

use super::subject::{cases, filled, subject};
use crate::case::Argument;
use crate::range::Words;
use rand::{Rng, RngExt, SeedableRng};
use rand_trinomial::distr::{self, multi::MultivariateNormal, *};
use rand_trinomial::{FastRng, Kernel, Keyed};

fn rng() -> FastRng {
    FastRng::seed_from_u64(1)
}

fn next_u(rng: &mut FastRng) -> f64 {
    (rng.next_u64() >> 11 | 1) as f64 / 2f64.powi(53)
}

#[test]
fn single_draws_and_fills_are_the_quantiles_of_their_words() {
    for [name, arguments, _] in cases().filter(|case| case[0] != "MultivariateNormal") {
        let (subject, twin) = (subject(name, arguments).unwrap(), &mut rng());
        let expected: Vec<f64> = (0..600).map(|_| subject.quantile(next_u(twin))).collect();
        assert!(subject.singly(&mut rng(), 50) == expected[..50], "{name}({arguments})");
        for kernel in Kernel::available() {
            assert!(
                subject.filled(&mut rng().with_kernel(kernel), 600) == expected,
                "{name}({arguments}) on {kernel}"
            );
        }
    }
}

#[test]
fn each_gives_the_quantiles_of_each_distribution() {
    macro_rules! check {
        ($name:expr, $arguments:tt, $new:expr) => {};
        ($name:expr, ($($argument:ident: $kind:ty),*), $new:expr, $each:expr) => {
            let own: Vec<&str> = cases().filter(|case| case[0] == $name).map(|case| case[1]).collect();
            let (twin, count) = (&mut rng(), if ["Poisson", "Binomial"].contains(&$name) { 100_000 } else { 600 });
            let rows: Vec<&str> = rng().random_iter::<u32>().take(count).map(|pick| own[pick as usize % own.len()]).collect();
            let expected: Vec<f64> = rows.iter().map(|row| subject($name, row).unwrap().quantile(next_u(twin))).collect();
            let mut words: Vec<_> = rows.iter().map(|row| row.split_whitespace()).collect();
            $(let $argument = &words.iter_mut().map(<$kind as Argument>::take).collect::<Vec<_>>();)*
            for kernel in Kernel::available() {
                assert!(filled(&$each.unwrap().inverted(), &mut rng().with_kernel(kernel), count) == expected, "{} on {kernel}", $name);
            }
        };
    }
    invertible!(check);
    let (risks, mut falls_ill) = ([0.0, 0.3, 1.0].repeat(100), [false; 300]);
    Bernoulli::each(&risks).unwrap().inverted().fill(&mut rng(), &mut falls_ill);
    let twin = &mut rng();
    assert!(risks.iter().map(|risk| next_u(twin) > 1.0 - risk).eq(falls_ill));
}

#[test]
fn keyed_and_parallel_fills() {
    let means: Vec<f64> = (0..140_001).map(|at| 0.01 + f64::from(at % 300) / 10.0).collect();
    let each = Poisson::each(&means).unwrap().inverted();
    crate::keyed::check(each, means.len(), |at, rng| {
        vec![Poisson::new(means[at]).unwrap().inverted().sample(rng)]
    });
    crate::keyed::check::<f32>(StandardNormal.inverted(), 1100, |_, rng| {
        vec![rng.sample::<f64, _>(StandardNormal.inverted()) as f32]
    });
    #[cfg(feature = "rayon")]
    crate::agreement::check_threads(&each, means.len());
}

#[test]
fn the_opposite_word_gives_the_opposite_normal() {
    for word in [0, 1 << 11, 1 << 63, 0x1234_5678_9ABC_DEF0] {
        let [one, other]: [f64; 2] =
            [word, !word].map(|word| StandardNormal.inverted().sample(&mut Words(vec![word], 0)));
        assert!(one == -other && one.abs() < 8.21);
    }
}

#[test]
fn no_value_moves_against_a_change() {
    for (name, first, second) in [
        ("Binomial", "1 0.49", "1 0.51"),
        ("Binomial", "1000 0.49", "1000 0.51"),
        ("Hypergeometric", "100 49 10", "100 51 10"),
        ("Hypergeometric", "100 30 49", "100 30 51"),
        ("Poisson", "11", "13"),
        ("Gamma", "1 1", "1.1 1"),
        ("Gamma", "0.5 1", "0.55 1"),
        ("Beta", "0.9 3", "1.1 3"),
        ("TruncatedNormal", "0 1 -0.01 inf", "0 1 0.01 inf"),
    ] {
        let [before, after] = [first, second]
            .map(|arguments| subject(name, arguments).unwrap().filled(&mut rng(), 20_000));
        assert!(
            before != after && before.iter().zip(&after).all(|(before, after)| before <= after),
            "{name}({first})"
        );
    }
}

#[test]
fn a_normal_vector_moves_little_with_its_covariance() {
    let (keyed, ids) = (Keyed::new(1, &[]), (0..1000).collect::<Vec<u64>>());
    let [before, after] = [[1.0, 0.0, 0.0, 1.0], [2.0, 0.0, 0.0, 1.0]].map(|covariance| {
        let mut out = vec![0.0; 2000];
        keyed.fill(
            &MultivariateNormal::new(&[0.0; 2], &covariance).unwrap().inverted(),
            &ids,
            0,
            &mut out,
        );
        out
    });
    assert!(
        before
            .chunks(2)
            .zip(after.chunks(2))
            .all(|(one, other)| (one[0] * 2f64.sqrt() - other[0]).abs() < 1e-14
                && one[1] == other[1])
    );
    // The second component repeats the first, and the third has Cholesky's row (1, 0, 2).
    let normal = MultivariateNormal::new(&[0.0; 3], &[4.0, 4.0, 2.0, 4.0, 4.0, 2.0, 2.0, 2.0, 5.0])
        .unwrap()
        .inverted();
    let (values, z) = (
        filled(&normal, &mut rng(), 300),
        filled::<f64>(&StandardNormal.inverted(), &mut rng(), 300),
    );
    let exact = z.chunks(3).flat_map(|z| [2.0 * z[0], 2.0 * z[0], z[0] + 2.0 * z[2]]);
    assert!(exact.zip(&values).all(|(exact, value)| (exact - value).abs() < 1e-14));
    assert_eq!(normal.sample(&mut rng()), values[..3]);
}

//! A keyed fill gives each id the first value of its own generator.

use rand::{Rng, RngExt, SeedableRng};
use rand_trinomial::distr::*;
use rand_trinomial::{FastRng, Kernel, Keyed};

/// `first` draws value number i from its generator.
pub fn check<T: Copy + Default + PartialEq + Send>(
    sampler: impl Sampler<T> + Sync,
    count: usize,
    first: impl Fn(usize, &mut dyn Rng) -> Vec<T>,
) {
    let rng = &mut FastRng::seed_from_u64(1);
    let ids: Vec<u64> = (0..count).map(|_| rng.next_u64() >> rng.random_range(0..64)).collect();
    let keyed = Keyed::new(42, &[1, 2]);
    let expected: Vec<T> =
        (0..count).flat_map(|at| first(at, &mut keyed.rng(ids[at], 9))).collect();
    for kernel in Kernel::available() {
        let mut out = vec![T::default(); expected.len()];
        keyed.clone().with_kernel(kernel).fill(&sampler, &ids, 9, &mut out);
        assert!(out == expected, "{count} on {kernel}");
    }
    #[cfg(feature = "rayon")]
    {
        let (mut out, pool) =
            (vec![T::default(); expected.len()], rayon::ThreadPoolBuilder::new().num_threads(3));
        pool.build().unwrap().install(|| keyed.par_fill(&sampler, &ids, 9, &mut out));
        assert!(out == expected);
    }
}

/// A user's sampler, of three words, which it takes in each of the three ways.
struct Sum;

fn sum<R: Rng + ?Sized>(rng: &mut R) -> f64 {
    let mut bytes = [0; 2];
    rng.fill_bytes(&mut bytes);
    f64::from(u16::from_le_bytes(bytes)) + f64::from(rng.next_u32()) + rng.random::<f64>()
}

impl Sampler<f64> for Sum {
    fn words_per_value(&self) -> usize {
        3
    }

    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [f64]) {
        out.fill_with(|| sum(rng));
    }
}

#[test]
fn any_sampler_and_any_ids() {
    let (beta, coin) = (Beta::new(2.0, 0.7).unwrap(), Bernoulli::new(1.0).unwrap());
    for count in [0, 1, 33, 1100, 140_001] {
        let means: Vec<f64> = (0..count).map(|at| 0.01 + (at % 300) as f64 / 10.0).collect();
        check::<f32>(StandardNormal, count, |_, rng| vec![rng.sample(StandardNormal)]);
        check(beta, count, |_, rng| vec![rng.sample(beta)]);
        check(coin, count, |_, _| vec![true]);
        check(Poisson::each(&means).unwrap(), count, |at, rng| {
            vec![rng.sample(Poisson::new(means[at]).unwrap())]
        });
        check(Sum, count, |_, rng| vec![sum(rng)]);
    }
}

#[test]
#[should_panic = "`out` has room for 2 values, but there are 3 ids"]
fn unequal_lengths_are_named() {
    Keyed::new(1, &[]).fill(&Exp1, &[1, 2, 3], 0, &mut [0.0f64; 2]);
}

#[test]
fn several_values_and_a_step_for_each_id() {
    let keyed = Keyed::new(42, &[1]);
    for (ids, count) in
        [(0, 2), (5, 0), (3, 1), (1500, 1), (1500, 2), (700, 3), (3, 2000), (50_001, 3)]
    {
        let steps: Vec<u16> = (0..ids).map(|id| (id * 7 % 365) as u16).collect();
        let means: Vec<f64> = (0..ids * count).map(|at| 0.5 + (at % 40) as f64).collect();
        let mut expected = Vec::new();
        for id in 0..ids {
            let rng = &mut keyed.rng(10 + id as u64, steps[id].into());
            expected.extend(
                means[id * count..][..count]
                    .iter()
                    .map(|&mean| rng.sample(Poisson::new(mean).unwrap()) as u32),
            );
        }
        let counts = U32Counts::new(Poisson::each(&means).unwrap());
        for kernel in Kernel::available() {
            let (keyed, mut out) = (keyed.clone().with_kernel(kernel), vec![0; ids * count]);
            keyed.at(10..10 + ids, &steps).fill_several(&counts, count, &mut out);
            assert!(out == expected, "{ids} ids with {count} on {kernel}");
        }
        #[cfg(feature = "rayon")]
        {
            let (mut out, pool) =
                (vec![0; ids * count], rayon::ThreadPoolBuilder::new().num_threads(3));
            pool.build().unwrap().install(|| {
                keyed.at(10..10 + ids, &steps).par_fill_several(&counts, count, &mut out)
            });
            assert!(out == expected);
        }
    }
}

#[test]
fn ids_of_any_type_and_counts_that_saturate() {
    let (keyed, beta) = (Keyed::new(42, &[1]), Beta::new(2.0, 3.0).unwrap());
    let values = |ids: Ids| {
        let mut out = [0.0; 6];
        keyed.at(ids, 9).fill_several(&beta, 2, &mut out);
        out.to_vec()
    };
    let expected: Vec<f64> =
        (4..7).flat_map(|id| beta.sample_iter(keyed.rng(id, 9)).take(2)).collect();
    let all = [
        (4..7u8).into(),
        (&[4u8, 5, 6]).into(),
        (&[4u32, 5, 6]).into(),
        (&[4usize, 5, 6][..]).into(),
        (&[4u64, 5, 6]).into(),
    ];
    assert!(all.into_iter().all(|ids| values(ids) == expected));
    let mut out = [0; 3];
    U32Counts::new(Binomial::each(&[7, 1 << 32, u64::MAX], 1.0).unwrap())
        .fill(&mut FastRng::seed_from_u64(1), &mut out);
    assert_eq!(out, [7, u32::MAX, u32::MAX]);
}

#[test]
#[should_panic = "there are 2 steps, but 3 ids"]
fn too_few_steps_are_named() {
    Keyed::new(1, &[]).at(0..3u64, &[1u64, 2]).fill(&Exp1, &mut [0.0f64; 3]);
}

//! One value, a fill of any length and a parallel fill agree, on any generator.

use crate::sample::distr::sampler::is_ours;
use crate::sample::distr::{self, Distribution, Sampler};
use crate::{FastRng, LaggedFibonacci, TrinomialRng, family::Add, params::R607S273};
use core::convert::Infallible;
use core::fmt::Debug;
use rand::{Rng, SeedableRng, TryRng};
use std::{vec, vec::Vec};

/// A generator whose bytes are not its words, as `rand_core` allows.
#[derive(Clone)]
struct OtherBytes(FastRng);

impl TryRng for OtherBytes {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        self.0.try_next_u32()
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.0.next_u64().swap_bytes())
    }

    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        self.0.try_fill_bytes(out)
    }
}

type Narrow = LaggedFibonacci<R607S273, Add, u32>;

fn check_fills<T, S>(sampler: &S, mut rng: impl Rng + Clone)
where
    T: Copy + Default + PartialEq,
    S: Sampler<T> + Distribution<T> + Debug,
{
    let mut twin = rng.clone();
    for len in [0, 1, 63, 64, 225, 544, 1089, 3000] {
        let mut out = vec![T::default(); len];
        sampler.fill(&mut rng, &mut out);
        assert!(out.into_iter().eq(sampler.sample_iter(&mut twin).take(len)), "{sampler:?}");
        assert_eq!(rng.next_u32(), twin.next_u32());
    }
}

fn check<T, S>(sampler: S)
where
    T: Copy + Default + PartialEq + Send,
    S: Sampler<T> + Distribution<T> + Debug + Sync,
{
    check_fills(&sampler, FastRng::seed_from_u64(1));
    let [mut rng, mut twin] = [(); 2].map(|()| FastRng::seed_from_u64(2));
    sampler.fill(&mut rng, &mut [T::default(); 100]);
    twin.advance(100 * sampler.words_per_value() as u128);
    assert_eq!(rng, twin, "{sampler:?}");
    #[cfg(feature = "rayon")]
    {
        let [mut serial, mut parallel] = [(); 2].map(|()| vec![T::default(); 140_001]);
        sampler.fill(&mut twin, &mut serial);
        on_threads(3, || rng.par_fill(&sampler, &mut parallel));
        assert!(parallel == serial && rng == twin, "{sampler:?}");
    }
}

#[cfg(feature = "rayon")]
fn on_threads(count: usize, work: impl FnOnce() + Send) {
    rayon::ThreadPoolBuilder::new().num_threads(count).build().unwrap().install(work);
}

#[test]
fn every_distribution() {
    check::<f64, _>(distr::StandardNormal);
    check::<f32, _>(distr::StandardNormal);
    check::<f64, _>(distr::Exp1);
    check::<f32, _>(distr::Exp1);
    check(distr::Normal::new(1.0f32, 2.0).unwrap());
    check(distr::Exp::new(3.0).unwrap());
    check(distr::LogNormal::new(0.0, 1.0).unwrap());
    check(distr::Gamma::new(0.3, 1.0).unwrap());
    check(distr::ChiSquared::new(3.0).unwrap());
    check(distr::StudentT::new(3.0f32).unwrap());
    check(distr::Beta::new(2.0, 0.7).unwrap());
    check(distr::TruncatedNormal::new(0.0, 1.0, -0.1, 9.0).unwrap());
    check(distr::Poisson::new(4.0).unwrap());
    check(distr::Binomial::new(100, 0.7).unwrap());
    check(distr::Geometric::new(1e-12).unwrap());
    check(distr::Uniform::new(0, u64::MAX).unwrap());
    check(distr::weighted::WeightedAliasIndex::new(vec![1, 2, 3]).unwrap());
}

#[test]
fn every_kind_of_generator() {
    let beta = distr::Beta::new(2.0, 3.0).unwrap();
    check_fills(&beta, OtherBytes(FastRng::seed_from_u64(1)));
    check_fills(&beta, Narrow::seed_from_u64(1));
    check_fills(&beta, rand_xoshiro::Xoshiro128PlusPlus::seed_from_u64(1));
    assert!(is_ours::<FastRng>() && is_ours::<&mut TrinomialRng>());
    assert!(!is_ours::<OtherBytes>() && !is_ours::<Vec<FastRng>>() && !is_ours::<dyn Rng>());
}

#[cfg(feature = "rayon")]
#[test]
fn any_number_of_threads_on_a_32_bit_generator() {
    let (beta, mut start) = (distr::Beta::new(2.0, 3.0).unwrap(), Narrow::seed_from_u64(1));
    start.next_u32();
    let (mut after, mut serial) = (start.clone(), vec![0.0; 600_000]);
    beta.fill(&mut after, &mut serial);
    for threads in [1, 2, 7] {
        let (mut rng, mut parallel) = (start.clone(), vec![0.0; serial.len()]);
        on_threads(threads, || rng.par_fill(&beta, &mut parallel));
        assert!(parallel == serial && rng == after, "{threads} threads");
    }
}

#[test]
fn an_f32_is_the_f64_rounded() {
    fn check(narrow: impl Distribution<f32>, wide: impl Distribution<f64>) {
        let [mut rng, mut twin] = [(); 2].map(|()| FastRng::seed_from_u64(1));
        assert!((0..1000).all(|_| narrow.sample(&mut rng) == wide.sample(&mut twin) as f32));
    }
    macro_rules! both {
        ($($type:ident($($argument:expr),*)),*) => {$(
            check(distr::$type::new($($argument),*).unwrap(), distr::$type::new($($argument),*).unwrap());
        )*};
    }
    both!(LogNormal(1.0, 2.0), Gamma(0.25, 3.0), ChiSquared(5.0), StudentT(3.0), Beta(0.75, 2.0));
    both!(TruncatedNormal(0.0, 1.0, 2.0, 4.0), Poisson(100.5));
}

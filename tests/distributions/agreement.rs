//! One value, a fill of any length and a parallel fill agree, on any generator and any kernel.

use crate::subject::{entries, filled};
use core::convert::Infallible;
use rand::{Rng, RngExt, SeedableRng, TryRng};
use rand_trinomial::distr::{self, Distribution, Sampler};
use rand_trinomial::{
    FastRng, Kernel, LaggedFibonacci, TrinomialRng, family::Add, params::R607S273,
};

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

const LENGTHS: [usize; 11] = [0, 1, 31, 32, 33, 137, 255, 272, 544, 1089, 3000];

#[test]
fn every_case_on_every_kernel() {
    for entry in entries() {
        for (case, kernel) in entry
            .cases()
            .flat_map(|case| Kernel::available().into_iter().map(move |kernel| (case, kernel)))
        {
            let subject = (entry.new)(case.arguments).unwrap();
            let [mut rng, mut twin, mut jumped] =
                [(); 3].map(|()| FastRng::seed_from_u64(1).with_kernel(kernel));
            for len in LENGTHS {
                let about = format!("{} {case:?}, {len} on {kernel}", entry.name);
                assert!(subject.filled(&mut rng, len) == subject.singly(&mut twin, len), "{about}");
            }
            jumped.advance((LENGTHS.iter().sum::<usize>() * subject.words_per_value()) as u128);
            assert!(rng == twin && rng == jumped, "{} {case:?}", entry.name);
        }
    }
}

fn check_fills(mut rng: impl Rng + Clone) {
    let (beta, uniform) =
        (distr::Beta::new(2.0, 3.0).unwrap(), distr::Uniform::new(1.0, 3.0).unwrap());
    let mut twin = rng.clone();
    for len in LENGTHS {
        assert!(
            filled(&beta, &mut rng, len)
                .into_iter()
                .eq(beta.sample_iter(&mut twin).take(len).map(f64::to_bits))
        );
        assert!(
            filled(&&uniform, &mut &mut rng, len)
                .into_iter()
                .eq(uniform.sample_iter(&mut twin).take(len).map(f64::to_bits))
        );
        for p in [0.0, 0.3, 1.0] {
            let (coin, mut tosses) = (distr::Bernoulli::new(p).unwrap(), vec![false; len]);
            coin.fill(&mut rng, &mut tosses);
            assert!(tosses.into_iter().eq(coin.sample_iter(&mut twin).take(len)));
        }
        macro_rules! as_rand_draws {
            ($($distribution:expr => $value:ty),*) => {$({
                let mut values = vec![<$value>::default(); len];
                $distribution.fill(&mut rng, &mut values);
                assert!(values.into_iter().all(|x| x == twin.sample::<$value, _>(&$distribution)));
            })*};
        }
        as_rand_draws!(distr::StandardUniform => f64, distr::StandardUniform => f32, distr::StandardUniform => u64);
        as_rand_draws!(distr::Open01 => f64, distr::Open01 => f32, distr::OpenClosed01 => f64, distr::OpenClosed01 => f32);
        assert_eq!(rng.next_u32(), twin.next_u32());
    }
}

#[test]
fn every_kind_of_generator() {
    check_fills(FastRng::seed_from_u64(1));
    check_fills(TrinomialRng::seed_from_u64(1));
    check_fills(OtherBytes(FastRng::seed_from_u64(1)));
    check_fills(Narrow::seed_from_u64(1));
    check_fills(rand_xoshiro::Xoshiro128PlusPlus::seed_from_u64(1));
}

/// A parallel fill gives the values of a plain one, and leaves the generator at the same place.
#[cfg(feature = "rayon")]
pub fn check_threads<T: Copy + Default + PartialEq + Send>(
    sampler: &(impl Sampler<T> + Sync),
    len: usize,
) {
    macro_rules! on {
        ($generator:ty) => {
            let mut start = <$generator>::seed_from_u64(1);
            start.next_u32();
            let (mut after, mut serial) = (start.clone(), vec![T::default(); len]);
            sampler.fill(&mut after, &mut serial);
            for threads in [1, 2, 7] {
                let (mut rng, mut parallel) = (start.clone(), vec![T::default(); len]);
                let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
                pool.install(|| rng.par_fill(sampler, &mut parallel));
                assert!(parallel == serial && rng == after, "{threads} threads");
            }
        };
    }
    on!(FastRng);
    on!(Narrow);
}

#[cfg(feature = "rayon")]
#[test]
fn any_number_of_threads() {
    check_threads(&distr::Beta::new(2.0, 3.0).unwrap(), 600_000);
    check_threads(&distr::Uniform::new(1.0, 3.0).unwrap(), 140_001);
    check_threads(&distr::Uniform::new(0, u64::MAX).unwrap(), 140_001);
    check_threads(&distr::Poisson::new(4.0f32).unwrap(), 140_001);
    check_threads::<f32>(&distr::StandardUniform, 140_001);
    check_threads::<f32>(&distr::Open01, 140_001);
    check_threads(&distr::weighted::WeightedIndex::new([1.0f32, 0.0, 2.5]).unwrap(), 140_001);
    check_threads(&distr::weighted::WeightedIndex::new([1.0f64, 0.0, 2.5]).unwrap(), 140_001);
    for p in [0.3, 1.0] {
        check_threads(&distr::Bernoulli::new(p).unwrap(), 140_001);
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

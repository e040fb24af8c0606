//! The distributions of `distr` beside those of `rand_distr`, and one whole program.

#[path = "../../../examples/tau_leaping/network.rs"]
mod network;

use crate::case::Cases;
use crate::rows::RAND;
use crate::samplers::{VALUES, through_rand, values};
use crate::words::each;
use bytemuck::Pod;
use rand::{SeedableRng, distr::Distribution};
use rand_trinomial::FastRng;
use rand_trinomial::distr::{self, Sampler};
use rand_xoshiro::Xoshiro256PlusPlus;
use std::hint::black_box;

/// The values of a parallel fill.
const MANY: usize = 10_000_000;

/// A value as a word, to be stored.
fn word<T: Pod>(value: T) -> u64 {
    bytemuck::cast(value)
}

pub fn add(cases: &mut Cases) {
    // `$step` goes from 0 to 1 where `new` is timed too.
    macro_rules! both {
        ($($name:literal: |$step:pat_param| $($type:ident)::+($($argument:expr),*);)*) => {$(
            let ours = |$step: f64| distr::$($type)::+::new($($argument),*).expect("they are valid");
            let theirs = |$step: f64| rand_distr::$($type)::+::new($($argument),*).expect("they are valid");
            in_bulk(cases, $name, ours(black_box(0.0)));
            through_rand(cases, concat!("fill ", $name), theirs(black_box(0.0)));
            singly(cases, $name, "FastRng", FastRng::seed_from_u64(1), ours);
            singly(cases, $name, RAND, Xoshiro256PlusPlus::seed_from_u64(1), theirs);
        )*};
    }
    both! {
        "uniform": |step| Uniform(1.0, 3.0 + step);
        "normal": |step| Normal(1.0, 3.0 + step);
        "lognormal": |step| LogNormal(step, 1.0);
        "gamma 2": |step| Gamma(2.0 + step, 1.0);
        "gamma 0.3": |step| Gamma(0.3 + 0.1 * step, 1.0);
        "chi-squared": |step| ChiSquared(5.0 + step);
        "Student's t": |step| StudentT(5.0 + step);
        "beta": |step| Beta(2.0 + step, 5.0);
        "Poisson 4": |step| Poisson(4.0 + step);
        "Poisson 100": |step| Poisson(100.0 + step);
        "binomial": |step| Binomial(100, 0.3 + 0.01 * step);
        "geometric": |step| Geometric(0.1 + 0.01 * step);
        "1000 weights": |_| weighted::WeightedAliasIndex((1..=1000).map(f64::from).collect());
    }
    in_bulk::<f64>(cases, "standard normal", distr::StandardNormal);
    for work in ["fill standard normal", "fill normal"] {
        let mut rng = FastRng::seed_from_u64(1);
        cases.add(work, "our fill_normal", VALUES, move |out| rng.fill_normal(values(out)));
    }

    let gamma = distr::Gamma::new(2.0, 1.0).expect("they are valid");
    let [mut first, mut second] = [1, 2].map(FastRng::seed_from_u64);
    cases.add("par_fill", "FastRng", MANY, move |out| {
        first.par_fill::<f64, _>(&gamma, bytemuck::cast_slice_mut(out))
    });
    cases.add("par_fill", "our fill", MANY, move |out| {
        gamma.fill(&mut second, bytemuck::cast_slice_mut::<_, f64>(out))
    });

    let (mut rng, mut peer) = (FastRng::seed_from_u64(1), Xoshiro256PlusPlus::seed_from_u64(1));
    cases.add("tau-leaping", "FastRng", 1, move |out| {
        out[0] = word(network::protein(|mean| {
            distr::Poisson::new(mean).expect("it is positive").sample(&mut rng)
        }));
    });
    cases.add("tau-leaping", RAND, 1, move |out| {
        out[0] = word(network::protein(|mean| {
            rand_distr::Poisson::new(mean).expect("it is positive").sample(&mut peer)
        }));
    });
}

fn in_bulk<T: Pod>(cases: &mut Cases, name: &str, sampler: impl Sampler<T> + 'static) {
    let mut rng = FastRng::seed_from_u64(1);
    cases.add(&format!("fill {name}"), "FastRng", VALUES, move |out| {
        sampler.fill(&mut rng, values(out))
    });
}

fn singly<R, D, T>(
    cases: &mut Cases,
    name: &str,
    who: &str,
    mut rng: R,
    new: impl Fn(f64) -> D + 'static,
) where
    R: rand::Rng + Clone + 'static,
    D: Distribution<T> + 'static,
    T: Pod,
{
    let (fixed, mut twin) = (new(black_box(0.0)), rng.clone());
    cases.add(&format!("one {name}"), who, VALUES, move |out| {
        each(&mut twin, out, |rng| word(fixed.sample(rng)))
    });
    cases.add(&format!("new and one {name}"), who, 4096, move |out| {
        for (at, out) in (0..).zip(out) {
            *out = word(new(f64::from(at) / 4096.0).sample(&mut rng));
        }
    });
}

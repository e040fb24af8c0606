//! Normals, integers and shuffles, and one whole program.

#[path = "../../../examples/option/asian.rs"]
mod asian;

use crate::{case::Cases, rows::RAND, words::each};
use bytemuck::{Pod, cast_slice_mut};
use rand::distr::{Bernoulli, Distribution, StandardUniform, Uniform};
use rand::{RngExt, SeedableRng};
use rand_distr::{Exp1, StandardNormal};
use rand_trinomial::family::BinaryFamily;
use rand_trinomial::params::{BinarySet, Params};
use rand_trinomial::{FastRng, Generator, Kernel, TrinomialRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use std::hint::black_box;

pub const VALUES: usize = 32768;

/// The paths of one task of the option's price, its stream included.
const PATHS: usize = 1000;

pub fn values<T: Pod>(buffer: &mut [u64]) -> &mut [T] {
    &mut cast_slice_mut(buffer)[..VALUES]
}

pub fn add(cases: &mut Cases) {
    let (fast, trinomial) = (FastRng::seed_from_u64(1), TrinomialRng::seed_from_u64(1));
    ours(cases, "FastRng", &fast);
    ours(cases, "TrinomialRng", &trinomial);
    for kernel in Kernel::available() {
        ours(cases, &format!("FastRng, {kernel}"), &fast.clone().with_kernel(kernel));
        ours(cases, &format!("TrinomialRng, {kernel}"), &trinomial.clone().with_kernel(kernel));
    }
    through_rand::<f64>(cases, "fill_normal", StandardNormal);
    through_rand::<f64>(cases, "fill_exponential", Exp1);
    through_rand::<f64>(cases, "fill_f64", StandardUniform);
    through_rand::<f32>(cases, "fill_f32", StandardUniform);
    through_rand(cases, "fill_below", Uniform::new(0, black_box(100_000u32)).expect("a range"));
    let coin = Bernoulli::new(black_box(0.3)).expect("a chance");
    through_rand(cases, "fill_bool", coin.map(u8::from));

    let start = || Xoshiro256PlusPlus::seed_from_u64(1);
    let mut rng = start();
    cases.add("shuffle", RAND, VALUES, move |out| crate::words::shuffle(&mut rng, out));
    let mut rng = fastrand::Rng::with_seed(1);
    cases.add("shuffle", "fastrand", VALUES, move |out| rng.shuffle(out));
    let mut rng = start();
    cases.add("next_normal", RAND, VALUES, move |out| {
        each(&mut rng, out, |rng| rng.sample::<f64, _>(StandardNormal).to_bits());
    });

    cases.add("option price", "FastRng", PATHS, |out| {
        out[0] = asian::price(black_box(7), PATHS).to_bits();
    });
    let mut streams = start();
    cases.add("option price", RAND, PATHS, move |out| {
        streams.jump();
        let mut rng = streams.clone();
        let path = |_| asian::payoff((0..asian::DAYS).map(|_| rng.sample(StandardNormal)));
        out[0] = (0..PATHS).map(path).sum::<f64>().to_bits();
    });
}

fn ours<F, P>(cases: &mut Cases, who: &str, start: &Generator<F, P>)
where
    F: BinaryFamily,
    P: Params<Set = BinarySet> + 'static,
{
    let mut add = |work, fill: fn(&mut Generator<F, P>, &mut [u64])| {
        let mut rng = start.clone();
        cases.add(work, who, VALUES, move |out| fill(&mut rng, out));
    };
    add("fill_normal", |rng, out| rng.fill_normal(values(out)));
    add("fill_exponential", |rng, out| rng.fill_exponential(values(out)));
    add("fill_below", |rng, out| rng.fill_below(values(out), black_box(100_000)));
    add("fill_f64", |rng, out| rng.fill_f64(values(out)));
    add("fill_f32", |rng, out| rng.fill_f32(values(out)));
    add("shuffle", |rng, out| rng.shuffle(out));
    add("next_normal", |rng, out| each(rng, out, |rng| rng.next_normal().to_bits()));

    let (mut rng, mut out) = (start.clone(), [false; VALUES]);
    cases
        .add("fill_bool", who, VALUES, move |_| rng.fill_bool(black_box(&mut out), black_box(0.3)));
}

/// The state is moved to a local, so that it can stay in registers.
fn through_rand<T: Pod>(
    cases: &mut Cases,
    work: &str,
    distribution: impl Distribution<T> + 'static,
) {
    let mut state = Xoshiro256PlusPlus::seed_from_u64(1);
    cases.add(work, RAND, VALUES, move |out| {
        let mut rng = state.clone();
        values(out).fill_with(|| distribution.sample(&mut rng));
        state = rng;
    });
}

//! The timed cases of the tests' table, beside `rand_distr` or `statrs` on xoshiro256++.

#[macro_use]
#[path = "../../../tests/distributions/table.rs"]
mod table;
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../../tests/distributions/case.rs"]
mod case;

use crate::case::Cases;
use crate::rows::{RAND, Row};
use crate::samplers::{VALUES, values};
use case::{Argument, Case, List, Narrow, fine, positive, shares};
use rand::{RngExt, SeedableRng, distr::Distribution, seq::IndexedRandom};
use rand_trinomial::FastRng;
use rand_trinomial::distr::{self, Sampler};
use rand_xoshiro::Xoshiro256PlusPlus as Xoshiro;
use std::hint::black_box;

/// The values of one run with varying arguments. They are too many for the CPU to learn the branches.
const VARIED: usize = 16384;

/// An argument that may vary from value to value.
trait Varied: Argument {
    fn times(self, _: f64) -> Self {
        self
    }
}

impl Varied for u64 {}
impl Varied for i64 {}
impl Varied for List {}

impl Varied for f64 {
    fn times(self, factor: f64) -> Self {
        self * factor
    }
}

impl Varied for f32 {
    fn times(self, factor: f64) -> Self {
        self * factor as f32
    }
}

/// One of `statrs`'s distributions of vectors, with `Vec`s for values.
fn as_vec<T: nalgebra::Scalar>(
    peer: impl Distribution<nalgebra::DVector<T>>,
) -> impl Distribution<Vec<T>> {
    peer.map(|vector| vector.data.into())
}

/// What a fill writes for a type of value.
trait Filled {
    type Place: Copy + Default + 'static;
}

impl<T: Copy + Default + 'static> Filled for Vec<T> {
    type Place = T;
}

macro_rules! themselves {
    ($($type:ty),*) => {$(
        impl Filled for $type {
            type Place = Self;
        }
    )*};
}

themselves!(f64, f32, u64, usize, [f64; 2], [f64; 3], [f32; 2], [f32; 3]);

/// `once` fills a buffer of its own. The generator is moved to a local, to stay in registers.
fn add<T: Clone + Default + 'static, R: SeedableRng + 'static>(
    cases: &mut Cases,
    (work, who): (&str, &str),
    (units, places): (usize, usize),
    once: impl Fn(&mut R, &mut [T]) + 'static,
) {
    let (mut state, mut buffer) =
        (Some(R::seed_from_u64(1)), vec![T::default(); units * places + 64]);
    let start = buffer.as_ptr().align_offset(64).min(64);
    cases.add(work, who, units, move |_| {
        let mut rng = state.take().expect("it is put back");
        once(&mut rng, black_box(&mut buffer[start..][..units * places]));
        state = Some(rng);
    });
}

/// Adds the rows of the table to `rows`, and their work to `cases`.
#[allow(unused_variables, reason = "some entries have no arguments")]
pub fn add_table(cases: &mut Cases, rows: &mut Vec<Row>) {
    macro_rules! timed {
        ($name:expr, $arguments:tt -> $value:ty, $new:expr, $each:tt, [], $($rest:tt)*) => {};
        ($name:expr, ($($argument:ident: $kind:ty),*) -> $value:ty, $new:expr, [$($each:expr)?], [$peer:expr], $support:expr, $cdf:expr, $text:expr) => {
            for case in Case::all($text).filter(|case| case.mark("f32").is_some() == (size_of::<F>() == 4)) {
                let Some(name) = case.mark("timed") else { continue };
                let number = |mark| case.mark(mark).map(|text| text.parse::<f64>().expect("it is a number"));
                let (words, spread) = (&mut case.arguments.split_whitespace(), number("spread").unwrap_or(1.1));
                let mut row = |work: &str, peer_work: &str, target| {
                    rows.push(Row::beside(&format!("{work} {name}"), &format!("{peer_work} {name}"), target))
                };
                $(let $argument = black_box(<$kind>::take(words));)*
                let (ours, theirs) = ($new.expect("they are valid"), $peer.expect("they are valid"));
                let (places, twin) = (Sampler::<<$value as Filled>::Place>::places_per_value(&ours), ours.clone());
                let one = format!("one {name}");
                add(cases, (&format!("fill {name}"), "FastRng"), (VALUES, places), move |rng: &mut FastRng, out: &mut [<$value as Filled>::Place]| twin.fill(rng, out));
                add(cases, (&one, "FastRng"), (VALUES, 1), move |rng: &mut FastRng, out: &mut [$value]| singly(&ours, rng, out));
                add(cases, (&one, RAND), (VALUES, 1), move |rng: &mut Xoshiro, out: &mut [$value]| singly(&theirs, rng, out));
                row("fill", "one", Some(number("fill").unwrap_or(2.5)));
                row("one", "one", Some(1.0));
                if case.arguments.is_empty() {
                    continue;
                }
                let mut rng = Xoshiro::seed_from_u64(2);
                let factors: Vec<f64> = (0..VARIED).map(|_| spread.powf(rng.random())).collect();
                $(let $argument: &[$kind] = factors.iter().map(|&factor| $argument.times(factor)).collect::<Vec<_>>().leak();)*
                let (work, count) = (format!("new and one {name}"), if [$(stringify!($kind)),*].contains(&"List") { 64 } else { VARIED });
                add(cases, (&work, "FastRng"), (count, 1), move |rng: &mut FastRng, out: &mut [$value]| {
                    $(let $argument = &$argument[..out.len()];)*
                    for (at, out) in out.iter_mut().enumerate() {
                        $(let $argument = $argument[at];)*
                        *out = $new.expect("they are valid").sample(rng);
                    }
                });
                add(cases, (&work, RAND), (count, 1), move |rng: &mut Xoshiro, out: &mut [$value]| {
                    $(let $argument = &$argument[..out.len()];)*
                    for (at, out) in out.iter_mut().enumerate() {
                        $(let $argument = $argument[at];)*
                        *out = $peer.expect("they are valid").sample(rng);
                    }
                });
                row("new and one", "new and one", Some(1.0));
                $(
                    add(cases, (&format!("each {name}"), "FastRng"), (VARIED, 1), move |rng: &mut FastRng, out: &mut [$value]| {
                        $each.expect("they are valid").fill(rng, out)
                    });
                    row("each", "new and one", number("each"));
                )?
            }
        };
    }
    {
        type F = f64;
        table!(timed);
    }
    type F = f32;
    table!(timed);
}

#[inline(always)]
fn singly<T>(distribution: &impl Distribution<T>, rng: &mut impl rand::Rng, out: &mut [T]) {
    for out in out {
        *out = distribution.sample(rng);
    }
}

/// Single draws from weights, short fills, and long ones.
pub fn add_others(cases: &mut Cases, rows: &mut Vec<Row>) {
    for len in [4, 20, 100, 1000] {
        let (work, mut rng) = (format!("one draw from {len} weights"), Xoshiro::seed_from_u64(1));
        let weights: &[f64] = (0..len).map(|_| rng.random()).collect::<Vec<_>>().leak();
        add(cases, (&work, "FastRng"), (256, 1), move |rng: &mut FastRng, out: &mut [usize]| {
            out.fill_with(|| {
                distr::weighted::WeightedSlice::new(black_box(weights))
                    .expect("they are valid")
                    .sample(rng)
            })
        });
        add(cases, (&work, RAND), (256, 1), move |rng: &mut Xoshiro, out: &mut [f64]| {
            out.fill_with(|| {
                *black_box(weights).choose_weighted(rng, |&weight| weight).expect("they are valid")
            })
        });
        rows.push(Row::beside(&work, &work, Some(2.0)));
    }
    own_sampler(cases, rows);
    few_indices(cases, rows);
    short_fills(cases, rows, "uniform", distr::Uniform::new(1.0, 3.0).expect("they are valid"));
    short_fills(cases, rows, "normal", distr::Normal::new(1.0, 3.0).expect("they are valid"));
    short_fills(cases, rows, "gamma", distr::Gamma::new(2.0, 1.0).expect("they are valid"));
    short_fills(cases, rows, "beta", distr::Beta::new(2.0, 5.0).expect("they are valid"));
    short_fills(cases, rows, "Poisson", distr::Poisson::new(4.0).expect("they are valid"));

    const MANY: usize = 10_000_000;
    let gamma = distr::Gamma::new(2.0, 1.0).expect("they are valid");
    let [mut first, mut second, mut third] = [1, 2, 3].map(FastRng::seed_from_u64);
    cases.add("par_fill", "FastRng", MANY, move |out| {
        first.par_fill::<f64, _>(&gamma, bytemuck::cast_slice_mut(out))
    });
    cases.add("par_fill", "our fill", MANY, move |out| {
        gamma.fill(&mut second, bytemuck::cast_slice_mut::<_, f64>(out))
    });
    let mut rng = third.clone();
    cases.add("fill 10^7 uniforms", "FastRng", MANY, move |out| {
        third.fill_f64(bytemuck::cast_slice_mut(out))
    });
    cases.add("fill standard normal", "our fill_normal", VALUES, move |out| {
        rng.fill_normal(values(out))
    });
}

/// Rayleigh's distribution as a user's closure, beside two passes over our own fill.
fn own_sampler(cases: &mut Cases, rows: &mut Vec<Row>) {
    const WORK: &str = "fill Rayleigh, from_words";
    const PEER: &str = "our fill_exponential, and a root";
    let rayleigh = distr::from_words(|[w]: [u64; 1]| (2.0 * distr::word::exponential(w)).sqrt());
    add(cases, (WORK, "FastRng"), (VALUES, 1), move |rng: &mut FastRng, out: &mut [f64]| {
        rayleigh.fill(rng, out)
    });
    add(cases, (WORK, PEER), (VALUES, 1), |rng: &mut FastRng, out: &mut [f64]| {
        for out in out.chunks_mut(1088) {
            rng.fill_exponential(out);
            out.iter_mut().for_each(|x| *x = (2.0 * *x).sqrt());
        }
    });
    rows.push(Row { peer: PEER.into(), ..Row::beside(WORK, WORK, Some(0.8)) });
}

/// A few indices of many, and one truncated normal beside a plain rejection loop.
fn few_indices(cases: &mut Cases, rows: &mut Vec<Row>) {
    for (n, k) in [(100, 3), (1000, 10)] {
        let work = format!("sample_indices, {k} of {n}");
        add(cases, (&work, "FastRng"), (256, 1), move |rng: &mut FastRng, out: &mut [usize]| {
            out.fill_with(|| black_box(rng.sample_indices(black_box(n), black_box(k)))[0]);
        });
        add(cases, (&work, RAND), (256, 1), move |rng: &mut Xoshiro, out: &mut [usize]| {
            out.fill_with(|| {
                black_box(rand::seq::index::sample(rng, black_box(n), black_box(k))).index(0)
            });
        });
        rows.push(Row::beside(&work, &work, Some(1.0)));
    }
    let (work, (low, high)) = ("one truncated normal", black_box((-1.0, 2.0)));
    let ours = distr::TruncatedNormal::new(0.0, 1.0, low, high).expect("they are valid");
    let whole = black_box(rand_distr::Normal::new(0.0, 1.0).expect("they are valid"));
    add(cases, (work, "FastRng"), (VALUES, 1), move |rng: &mut FastRng, out: &mut [f64]| {
        singly(&ours, rng, out)
    });
    add(cases, (work, RAND), (VALUES, 1), move |rng: &mut Xoshiro, out: &mut [f64]| {
        out.fill_with(|| {
            whole.sample_iter(&mut *rng).find(|x| (low..=high).contains(x)).expect("it has no end")
        });
    });
    rows.push(Row::beside(work, work, Some(1.0)));
}

fn short_fills(
    cases: &mut Cases,
    rows: &mut Vec<Row>,
    name: &str,
    sampler: impl Sampler<f64> + Distribution<f64> + Copy + 'static,
) {
    const LOOP: &str = "our single draws";
    for len in [1, 8, 31, 32, 50, 100, 300, 1000] {
        let (work, count) = (format!("short fill of {len}, {name}"), 16_000 / len * len);
        add(cases, (&work, "FastRng"), (count, 1), move |rng: &mut FastRng, out: &mut [f64]| {
            out.chunks_mut(len).for_each(|out| sampler.fill(rng, out))
        });
        add(cases, (&work, LOOP), (count, 1), move |rng: &mut FastRng, out: &mut [f64]| {
            out.chunks_mut(len).for_each(|out| singly(&sampler, rng, out))
        });
        rows.push(Row { peer: LOOP.into(), ..Row::beside(&work, &work, Some(0.95)) });
    }
}

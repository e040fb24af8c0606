//! Fills of words, single draws through `rand`, and starts.

use crate::case::Cases;
use rand::{Rng, RngExt, SeedableRng, rngs::StdRng, seq::SliceRandom};
use rand_mt::Mt64;
use rand_trinomial::family::{self, Add, BinaryFamily};
use rand_trinomial::params::{BinarySet, R256S45, R607S273, R21701S7587, Streams};
use rand_trinomial::{Generator, Kernel, LaggedFibonacci, TernaryRng, Xorshift};
use rand_xoshiro::Xoshiro256PlusPlus;
use std::hint::black_box;

const DRAWS: usize = 2048;

pub fn add(cases: &mut Cases) {
    ours::<family::Fast, R256S45>(cases, "FastRng");
    ours::<family::Scrambled, R21701S7587>(cases, "TrinomialRng");
    cases.add_fills("Xorshift 21701", || Xorshift::<R21701S7587>::seed_from_u64(1), fill_bytes);
    let lagged = || LaggedFibonacci::<R607S273, Add, u64>::seed_from_u64(1);
    cases.add_fills("Lagged add 607", lagged, fill_bytes);
    let trits =
        |rng: &mut TernaryRng, words: &mut [u64]| rng.fill_trits(bytemuck::cast_slice_mut(words));
    cases.add_fills("TernaryRng, 8 trits", || TernaryRng::seed_from_u64(1), trits);

    generator(cases, "xoshiro256++", || Xoshiro256PlusPlus::seed_from_u64(1));
    generator(cases, "Pcg64", || rand_pcg::Pcg64::seed_from_u64(1));
    generator(cases, "MT19937-64", || Mt64::new(1));
    generator(cases, "StdRng", || StdRng::seed_from_u64(1));
    // The state is moved to a local, so that it stays in registers.
    let in_registers = |state: &mut Xoshiro256PlusPlus, words: &mut [u64]| {
        let mut rng = state.clone();
        words.iter_mut().for_each(|word| *word = rng.next_u64());
        *state = rng;
    };
    cases.add_fills(
        "xoshiro256++, in registers",
        || Xoshiro256PlusPlus::seed_from_u64(1),
        in_registers,
    );
    for work in ["seed", "stream", "further stream"] {
        cases.add(work, "seeding MT19937-64", 1, |out| {
            out[0] = black_box(&mut Mt64::new(black_box(1))).next_u64();
        });
    }

    let fastrand = || fastrand::Rng::with_seed(1);
    draws(cases, "next_u64", "fastrand", fastrand(), |rng, out| sum(rng, out, |rng| rng.u64(..)));
    draws(cases, "f64", "fastrand", fastrand(), |rng, out| {
        each(rng, out, |rng| rng.f64().to_bits())
    });
    draws(cases, "random_range", "fastrand", fastrand(), |rng, out| {
        let end = black_box(1000);
        each(rng, out, |rng| rng.u64(0..end));
    });
    draws(cases, "rand's shuffle", "fastrand", fastrand(), |rng, out| rng.shuffle(out));
}

fn ours<F: BinaryFamily, P: Streams<Set = BinarySet>>(cases: &mut Cases, who: &str) {
    let seeded = Generator::<F, P>::seed_from_u64;
    generator(cases, who, || seeded(1));
    for kernel in Kernel::available() {
        generator(cases, &format!("{who}, {kernel}"), || seeded(1).with_kernel(kernel));
    }
    cases.add("seed", who, 1, move |out| out[0] = seeded(black_box(1)).next_u64());
    cases.add("stream", who, 1, |out| {
        out[0] = Generator::<F, P>::stream(1, black_box(u64::MAX)).next_u64();
    });
    let mut streams = Generator::<F, P>::streams(1);
    cases.add("further stream", who, 1, move |out| {
        out[0] = streams.next().expect("it is endless").next_u64();
    });
}

fn fill_bytes(rng: &mut impl Rng, words: &mut [u64]) {
    rng.fill_bytes(bytemuck::cast_slice_mut(words));
}

/// A function of its own, as in a user's program: the state is behind a `&mut`.
#[inline(never)]
pub fn each<R>(rng: &mut R, out: &mut [u64], draw: impl Fn(&mut R) -> u64) {
    out.iter_mut().for_each(|value| *value = draw(rng));
}

#[inline(never)]
fn sum<R>(rng: &mut R, out: &mut [u64], draw: impl Fn(&mut R) -> u64) {
    out[0] = (0..out.len()).fold(0, |sum, _| draw(rng).wrapping_add(sum));
}

fn draws<R: 'static>(
    cases: &mut Cases,
    work: &str,
    who: &str,
    mut rng: R,
    all: fn(&mut R, &mut [u64]),
) {
    cases.add(work, who, DRAWS, move |out| all(&mut rng, out));
}

fn generator<R: Rng + 'static>(cases: &mut Cases, who: &str, start: impl Fn() -> R) {
    cases.add_fills(who, &start, fill_bytes);
    draws(cases, "next_u64", who, start(), |rng, out| sum(rng, out, R::next_u64));
    draws(cases, "f64", who, start(), |rng, out| {
        each(rng, out, |rng| rng.random::<f64>().to_bits())
    });
    draws(cases, "random_range", who, start(), |rng, out| {
        let end = black_box(1000);
        each(rng, out, |rng| rng.random_range(0..end));
    });
    draws(cases, "rand's shuffle", who, start(), shuffle);
}

/// One place for both of its rows: with two, the compiler inlines less of it.
#[inline(never)]
pub fn shuffle(rng: &mut impl Rng, items: &mut [u64]) {
    items.shuffle(rng);
}

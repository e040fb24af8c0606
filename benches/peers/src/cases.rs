//! What is measured. The native build has only the cases that need its flags.

use rand::{Rng, SeedableRng};
use rand_trinomial::TrinomialRng;
use std::hint::black_box;

pub const FILLS: [(&str, usize); 4] = [
    ("fill 64 B", 64),
    ("fill 16 KiB", 16 << 10),
    ("fill 256 KiB", 256 << 10),
    ("fill 64 MiB", 64 << 20),
];

/// Does the work so many times, with a buffer that is aligned to a cache line.
pub type Body = Box<dyn FnMut(&mut [u64], usize)>;

pub struct Case {
    pub work: &'static str,
    pub who: String,
    /// The bytes, or the draws, of one time.
    pub units: usize,
    pub body: Body,
}

fn fills<S: 'static>(
    cases: &mut Vec<Case>,
    who: &str,
    start: impl Fn() -> S,
    fill: impl Fn(&mut S, &mut [u64]) + Copy + 'static,
) {
    for (work, bytes) in FILLS {
        let mut state = start();
        let body = move |buffer: &mut [u64], times| {
            (0..times).for_each(|_| fill(&mut state, black_box(&mut buffer[..bytes / 8])))
        };
        cases.push(Case { work, who: who.into(), units: bytes, body: Box::new(body) });
    }
}

fn fill_bytes(rng: &mut impl Rng, words: &mut [u64]) {
    rng.fill_bytes(bytemuck::cast_slice_mut(words));
}

#[cfg(feature = "native")]
pub fn all() -> Vec<Case> {
    use rand_core_09::SeedableRng as _;
    use simd_rand::portable::{SimdRandX4, SimdRandX8, Xoshiro256PlusPlusX4, Xoshiro256PlusPlusX8};

    let mut cases = Vec::new();
    fills(&mut cases, "TrinomialRng, native flags", || TrinomialRng::seed_from_u64(1), fill_bytes);
    // The state is moved to a local, so that it stays in registers.
    fills(
        &mut cases,
        "xoshiro256++ x8",
        || Some(Xoshiro256PlusPlusX8::seed_from_u64(1)),
        |state, words| {
            let mut rng = state.take().expect("it is put back");
            words
                .as_chunks_mut()
                .0
                .iter_mut()
                .for_each(|eight| *eight = rng.next_u64x8().to_array());
            *state = Some(rng);
        },
    );
    fills(
        &mut cases,
        "xoshiro256++ x4",
        || Some(Xoshiro256PlusPlusX4::seed_from_u64(1)),
        |state, words| {
            let mut rng = state.take().expect("it is put back");
            words.as_chunks_mut().0.iter_mut().for_each(|four| *four = rng.next_u64x4().to_array());
            *state = Some(rng);
        },
    );
    #[cfg(target_feature = "avx2")]
    {
        // Its block function is private, and fills its own buffer. The copy out is never read,
        // so the compiler drops it.
        fn shishua<const BYTES: usize>(work: &'static str) -> Case {
            use rand_core_09::RngCore;
            let mut rng = simd_rand::specific::avx2::Shishua::<BYTES>::seed_from_u64(1);
            let body = move |_: &mut [u64], times| {
                (0..times).for_each(|_| rng.fill_bytes(&mut [0; BYTES]))
            };
            Case { work, who: "SHISHUA block".into(), units: BYTES, body: Box::new(body) }
        }
        cases.extend([shishua::<{ 16 << 10 }>(FILLS[1].0), shishua::<{ 256 << 10 }>(FILLS[2].0)]);
    }
    fills(
        &mut cases,
        "store loop",
        || (),
        |(), words| words.fill(black_box(0x0123_4567_89AB_CDEF)),
    );
    cases
}

#[cfg(not(feature = "native"))]
pub fn all() -> Vec<Case> {
    use rand::rngs::StdRng;
    use rand_mt::Mt64;
    use rand_trinomial::family::{Add, Xor};
    use rand_trinomial::params::{R607S273, R21701S7587};
    use rand_trinomial::{Kernel, LaggedFibonacci, TernaryRng, Xorshift};

    let mut cases = Vec::new();
    generator::<TrinomialRng>(&mut cases, "TrinomialRng");
    for kernel in Kernel::available() {
        macro_rules! on_kernel {
            ($name:literal, $type:ty) => {
                let start = || <$type>::seed_from_u64(1).with_kernel(kernel);
                fills(&mut cases, &format!("{}, {kernel}", $name), start, fill_bytes);
            };
        }
        on_kernel!("TrinomialRng", TrinomialRng);
        on_kernel!("Xorshift 21701", Xorshift<R21701S7587>);
        on_kernel!("Lagged add 607", LaggedFibonacci<R607S273, Add, u64>);
        on_kernel!("Lagged xor 607 32-bit", LaggedFibonacci<R607S273, Xor, u32>);
    }
    generator::<rand_xoshiro::Xoshiro256PlusPlus>(&mut cases, "xoshiro256++");
    generator::<rand_pcg::Pcg64>(&mut cases, "Pcg64");
    generator::<Mt64>(&mut cases, "MT19937-64");
    generator::<StdRng>(&mut cases, "StdRng");
    let trits =
        |rng: &mut TernaryRng, words: &mut [u64]| rng.fill_trits(bytemuck::cast_slice_mut(words));
    fills(&mut cases, "TernaryRng, a trit a byte", || TernaryRng::seed_from_u64(1), trits);
    let floats =
        |rng: &mut TrinomialRng, words: &mut [u64]| rng.fill_f64(bytemuck::cast_slice_mut(words));
    fills(&mut cases, "TrinomialRng fill_f64", || TrinomialRng::seed_from_u64(1), floats);

    let mut streams = TrinomialRng::streams(1);
    type FirstDraw = Box<dyn FnMut() -> u64>;
    let starts: [(&str, FirstDraw); 4] = [
        ("TrinomialRng", Box::new(|| TrinomialRng::seed_from_u64(black_box(1)).next_u64())),
        (
            "TrinomialRng::stream",
            Box::new(|| TrinomialRng::stream(1, black_box(u64::MAX)).next_u64()),
        ),
        (
            "TrinomialRng::streams",
            Box::new(move || streams.next().expect("it is endless").next_u64()),
        ),
        ("MT19937-64", Box::new(|| black_box(&mut Mt64::new(black_box(1))).next_u64())),
    ];
    for (who, mut start) in starts {
        let body = move |_: &mut [u64], times| (0..times).for_each(|_| _ = black_box(start()));
        cases.push(Case { work: "start", who: who.into(), units: 1, body: Box::new(body) });
    }
    cases
}

/// The fills, and single draws through `rand`.
#[cfg(not(feature = "native"))]
fn generator<R: Rng + SeedableRng + 'static>(cases: &mut Vec<Case>, who: &str) {
    use rand::{RngExt, seq::SliceRandom};
    const DRAWS: usize = 2048;

    /// A function of its own, as in a user's program: the state is behind a `&mut`.
    #[inline(never)]
    fn draw_all<R>(rng: &mut R, out: &mut [u64], draw: impl Fn(&mut R) -> u64) {
        out.iter_mut().for_each(|value| *value = draw(rng));
    }

    #[inline(never)]
    fn sum<R: Rng>(rng: &mut R, out: &mut [u64]) {
        out[0] = (0..out.len()).fold(0, |sum, _| rng.next_u64().wrapping_add(sum));
    }

    fills(cases, who, || R::seed_from_u64(1), fill_bytes);
    type Work<R> = fn(&mut R, &mut [u64]);
    let works: [(_, Work<R>); 5] = [
        ("next_u64", sum),
        ("f64", |rng, out| draw_all(rng, out, |rng| rng.random::<f64>().to_bits())),
        ("range", |rng, out| {
            let end = black_box(1000);
            draw_all(rng, out, |rng| rng.random_range(0..end))
        }),
        ("normal", |rng, out| {
            draw_all(rng, out, |rng| rng.sample::<f64, _>(rand_distr::StandardNormal).to_bits())
        }),
        ("shuffle", |rng, out| out.shuffle(rng)),
    ];
    for (work, draw) in works {
        let mut rng = R::seed_from_u64(1);
        let body = move |buffer: &mut [u64], times| {
            (0..times).for_each(|_| draw(&mut rng, black_box(&mut buffer[..DRAWS])))
        };
        cases.push(Case { work, who: who.into(), units: DRAWS, body: Box::new(body) });
    }
}

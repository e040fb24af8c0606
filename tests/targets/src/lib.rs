//! The known answers that every target must give, without `std`. `.ci/run` runs them.
#![no_std]

extern crate alloc;

#[macro_use]
#[path = "../../distributions/table.rs"]
mod table;

#[path = "../../distributions/case.rs"]
mod case;
#[path = "../../distributions/inversion/subject.rs"]
mod inverted;
#[path = "../../distributions/pins.rs"]
mod pins;
#[allow(dead_code, reason = "the tests of agreement use the rest")]
#[path = "../../distributions/subject.rs"]
mod subject;

mod keyed;
mod samples;
#[path = "../../distributions/quasi/pins.rs"]
mod sobol;
mod substreams;
#[cfg(target_arch = "wasm32")]
mod wasm;

use alloc::{format, string::String, vec, vec::Vec};
use rand_trinomial::family::{Add, BinaryFamily, Family, Lagged, Scrambled, Sub, Xor, Xorshift};
use rand_trinomial::params::{BinarySet, Params, R256S45, R21701S7587, T263S69};
use rand_trinomial::{FastRng, Generator, Kernel, TernaryRng, family, rand_core::Rng};
use samples::checksum;

/// Runs every check, and returns their number. One that fails panics.
pub fn check_all() -> u32 {
    macro_rules! families {
        ($($name:literal: $family:ty),*) => {0 $(+ check_family::<$family>(
            $name,
            include_bytes!(concat!("../../fixtures/state-v1/", $name, ".bin")),
        ))*};
    }
    let binary = families!(
        "scrambled": Scrambled, "xorshift": Xorshift,
        "lagged-xor-32": Lagged<Xor, u32>, "lagged-xor-64": Lagged<Xor, u64>,
        "lagged-add-32": Lagged<Add, u32>, "lagged-add-64": Lagged<Add, u64>,
        "lagged-sub-32": Lagged<Sub, u32>, "lagged-sub-64": Lagged<Sub, u64>
    );
    let default = include_bytes!("../../fixtures/state-v1/trinomial-rng.bin");
    let ternary = include_bytes!("../../fixtures/state-v1/ternary.bin");
    binary
        + check_saved::<Scrambled, _>(R21701S7587, default)
        + check_saved::<family::Ternary, _>(T263S69, ternary)
        + check_saved::<family::Fast, _>(
            R256S45,
            include_bytes!("../../fixtures/state-v1/fast.bin"),
        )
        + check_fast()
        + substreams::check()
        + keyed::check()
        + check_keyed_fills()
        + check_trits()
        + samples::check()
        + pins::check()
        + inverted::check_pins()
        + sobol::check()
}

/// The rows of a fixture that start with `name`.
fn rows<'a>(fixture: &'a str, name: &str) -> Vec<Vec<&'a str>> {
    let rows = fixture.lines().map(|line| line.split('\t').collect::<Vec<_>>());
    let rows: Vec<_> = rows.filter(|row| row[0] == name).collect();
    assert!(!rows.is_empty(), "no row of {name}");
    rows
}

const STREAMS: &str = include_str!("../../fixtures/streams.tsv");

/// The pinned outputs: drawn singly, in bulk and after a jump, on every kernel.
fn check_family<F: BinaryFamily>(name: &str, saved: &[u8]) -> u32 {
    let mut count = check_saved::<F, _>(BinarySet::prove(66, 49).unwrap(), saved);
    let width = size_of::<F::Word>();
    let draw = |rng: &mut Generator<F, BinarySet>| match width {
        4 => rng.next_u32().into(),
        _ => rng.next_u64(),
    };
    for row in rows(STREAMS, name) {
        let (long, short) = row[1].split_once(',').unwrap();
        let set = BinarySet::prove(long.parse().unwrap(), short.parse().unwrap()).unwrap();
        let mut start = Generator::<F, _>::from_params(set, row[2].parse().unwrap());
        if row[3] != "0" {
            start = start.into_stream(row[3].parse().unwrap()).unwrap();
        }
        let mut jumped = start.clone();
        jumped.advance_big(&[100_000]);
        for kernel in Kernel::available() {
            let mut rng = start.clone().with_kernel(kernel);
            let first = [draw(&mut rng), draw(&mut rng)];
            rng.fill_bytes(&mut vec![0; 99_998 * width]);
            assert!(rng == jumped, "{row:?}, {kernel}: a jump");
            let outputs = format!("{} {} {}", first[0], first[1], draw(&mut rng));
            assert_eq!(outputs, row[4], "{row:?}, {kernel}");
            count += 1;
        }
        jumped.rewind(100_000);
        assert!(jumped == start, "{row:?}: a jump back");
    }
    count
}

/// The pinned outputs of `FastRng`: in bulk on every kernel, and by jumps both ways.
fn check_fast() -> u32 {
    const PLACES: [usize; 6] = [0, 1, 2, 8, 999, 999_999];
    let fixture = include_str!("../../fixtures/fast-rng.tsv");
    let mut count = 0;
    for row in [rows(fixture, "0"), rows(fixture, "42")].concat() {
        let start = FastRng::stream(row[0].parse().unwrap(), row[1].parse().unwrap());
        let pinned: Vec<_> =
            row[2].split(' ').map(|word| u64::from_str_radix(word, 16).unwrap()).collect();
        for kernel in Kernel::available() {
            let (mut rng, mut words) = (start.clone().with_kernel(kernel), vec![0; 1_000_000]);
            rng.fill_u64(&mut words);
            assert_eq!(PLACES.map(|at| words[at])[..], pinned, "{row:?}, {kernel}");
            rng.rewind(1_000_000 - 999);
            assert_eq!(rng.next_u64(), pinned[4], "{row:?}, {kernel}: a jump back");
            rng.advance(999_999 - 1000);
            assert_eq!(rng.next_u64(), pinned[5], "{row:?}, {kernel}: a jump");
            count += 1;
        }
    }
    count
}

/// Fills of one word and of two for each id have vector code of their own.
fn check_keyed_fills() -> u32 {
    use rand_trinomial::distr::{Distribution, Uniform};
    let ids: Vec<u64> = (0..200).map(|id: u64| id.wrapping_mul(0x9E37_79B9_7F4A_7C15)).collect();
    for (kernel, high) in
        Kernel::available().into_iter().flat_map(|kernel| [(kernel, 1 << 32), (kernel, u64::MAX)])
    {
        let (keyed, uniform) = (
            rand_trinomial::Keyed::new(42, &[1]).with_kernel(kernel),
            Uniform::new(0, high).unwrap(),
        );
        let mut out = [0; 200];
        keyed.fill(&uniform, &ids, 5, &mut out);
        assert!(ids.iter().map(|&id| uniform.sample(&mut keyed.rng(id, 5))).eq(out), "{kernel}");
    }
    1
}

fn check_trits() -> u32 {
    let rows = rows(STREAMS, "ternary");
    for row in &rows {
        let mut rng = TernaryRng::stream(row[2].parse().unwrap(), row[3].parse().unwrap());
        let trits: String = (0..60).map(|_| char::from(b'0' + rng.next_trit())).collect();
        assert_eq!(trits, row[4]);
    }
    rows.len() as u32
}

/// The fixtures are seed 42 after 1000 outputs.
fn check_saved<F: Family, P: Params<Set = F::Set>>(params: P, saved: &[u8]) -> u32 {
    let mut expected = Generator::<F, _>::from_params(params, 42);
    expected.advance(1000);
    assert!(expected.to_bytes() == saved, "{expected:?} saves other bytes");
    assert_eq!(Generator::from_bytes(saved), Ok(expected));
    1
}

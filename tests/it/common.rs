//! What the tests share.

use num_bigint::BigUint;
use rand::{Rng, RngExt, SeedableRng, rngs::ChaCha8Rng};
use rand_trinomial::params::BinarySet;
use std::path::{Path, PathBuf};

/// Test input must not come from the code under test.
pub fn chacha(seed: u64) -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(seed)
}

pub fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

pub fn read(relative: &str) -> String {
    std::fs::read_to_string(path(relative)).unwrap()
}

/// The fields of each line of a data file.
pub fn rows(relative: &str) -> Vec<Vec<String>> {
    let text = read(relative);
    let rows = text.lines().filter(|line| !line.starts_with('#'));
    rows.map(|line| line.split('\t').map(String::from).collect()).collect()
}

pub fn lags(long: usize, short: usize) -> BinarySet {
    BinarySet::prove(long, short).unwrap()
}

/// base^r − 1, and its primes from `params/`.
pub fn period_and_primes(base: u32, r: usize) -> (BigUint, Vec<BigUint>) {
    let period = BigUint::from(base).pow(r as u32) - 1u8;
    let primes = match rows(&format!("params/factors-{base}.tsv"))
        .iter()
        .find(|row| row[0] == r.to_string())
    {
        Some(row) => row[1]
            .split(' ')
            .map(|power| power.split('^').next().unwrap().parse().unwrap())
            .collect(),
        None => vec![period.clone()],
    };
    (period, primes)
}

/// A few edits of the kinds that files suffer.
pub fn mutated(rng: &mut impl Rng, sample: &[u8]) -> Vec<u8> {
    let pieces: [&[u8]; 12] = [
        b"",
        b"0",
        b"9999999999",
        b"\n",
        b"\t",
        b" ",
        b"-",
        b"^",
        b",",
        b":",
        b"\xFF\xFE",
        "¹".as_bytes(),
    ];
    let mut bytes = sample.to_vec();
    for _ in 0..rng.random_range(1..4) {
        let start = rng.random_range(0..=bytes.len());
        let end = bytes.len().min(start + [0, 1, 2, 1000][rng.random_range(0..4)]);
        let random = [rng.random()];
        bytes.splice(
            start..end,
            pieces.get(rng.random_range(0..15)).copied().unwrap_or(&random).iter().copied(),
        );
    }
    bytes
}

/// The checksum of states and logs, a bit at a time.
pub fn crc32(bytes: &[u8]) -> u32 {
    let step = |crc: u32, _| crc >> 1 ^ ((crc & 1) * 0xEDB8_8320);
    !bytes.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), step))
}

/// Calls a generic function on each family of words, with its name and the arguments.
macro_rules! each_binary_family {
    ($function:ident($($argument:expr),*)) => {{
        use rand_trinomial::family::{Add, Lagged, Scrambled, Sub, Xor, Xorshift};
        $function::<Scrambled>("scrambled" $(, $argument)*);
        $function::<Xorshift>("xorshift" $(, $argument)*);
        $function::<Lagged<Xor, u32>>("lagged-xor-32" $(, $argument)*);
        $function::<Lagged<Xor, u64>>("lagged-xor-64" $(, $argument)*);
        $function::<Lagged<Add, u32>>("lagged-add-32" $(, $argument)*);
        $function::<Lagged<Add, u64>>("lagged-add-64" $(, $argument)*);
        $function::<Lagged<Sub, u32>>("lagged-sub-32" $(, $argument)*);
        $function::<Lagged<Sub, u64>>("lagged-sub-64" $(, $argument)*);
    }};
}
pub(crate) use each_binary_family;

/// The generator's next words, whatever their width.
pub fn draw<F: rand_trinomial::family::BinaryFamily>(
    rng: &mut rand_trinomial::Generator<F, BinarySet>,
    count: usize,
) -> Vec<u64> {
    (0..count)
        .map(|_| if size_of::<F::Word>() == 4 { rng.next_u32().into() } else { rng.next_u64() })
        .collect()
}

//! The pinned values of the samplers. `tests/it/` runs this file too.

use alloc::{vec, vec::Vec};
use rand_trinomial::family::{BinaryFamily, Xor};
use rand_trinomial::params::{BinarySet, Params};
use rand_trinomial::rand_core::SeedableRng;
use rand_trinomial::{FastRng, Generator, Kernel, LaggedFibonacci, TrinomialRng};

pub fn rows(kind: &str) -> Vec<(&'static str, &'static str)> {
    let values = include_str!("../../fixtures/samples.tsv").lines();
    let lines = values.chain(include_str!("../../fixtures/checksums.tsv").lines());
    lines.filter_map(|line| line.strip_prefix(kind)?.trim().split_once('\t')).collect()
}

/// Returns the number of checks.
pub fn check() -> u32 {
    Kernel::available().into_iter().map(|kernel| check_words(kernel) + check_sums(kernel)).sum()
}

fn check_words(kernel: Kernel) -> u32 {
    for distribution in ["normal", "exponential"] {
        let parse = |(word, value): (&str, &str)| {
            (word.parse::<u64>().unwrap(), value.parse::<f64>().unwrap())
        };
        let (words, values): (Vec<_>, Vec<_>) = rows(distribution).into_iter().map(parse).unzip();
        // A lagged generator can be set to give any words.
        let mut rng =
            LaggedFibonacci::<_, Xor, u64>::after(BinarySet::prove(25, 3).unwrap(), &words)
                .unwrap()
                .with_kernel(kernel);
        rng.rewind(25);
        let (mut twin, mut out) = (rng.clone(), [0.0; 25]);
        let singly = if distribution == "normal" {
            rng.fill_normal(&mut out);
            out.map(|_| twin.next_normal())
        } else {
            rng.fill_exponential(&mut out);
            out.map(|_| twin.next_exponential())
        };
        assert_eq!([&out[..], &singly], [&values[..]; 2], "{distribution}, {kernel}");
    }
    2
}

/// CRC-32, as in zlib, of the little-endian bytes of these words.
pub fn checksum(words: impl IntoIterator<Item = u64>) -> u32 {
    let step = |crc: u32, _| crc >> 1 ^ ((crc & 1) * 0xEDB8_8320);
    let table: [u32; 256] = core::array::from_fn(|byte| (0..8).fold(byte as u32, step));
    let bytes = words.into_iter().flat_map(u64::to_le_bytes);
    !bytes.fold(!0, |crc: u32, byte| crc >> 8 ^ table[usize::from(crc as u8 ^ byte)])
}

fn check_sums(kernel: Kernel) -> u32 {
    let trinomial = || TrinomialRng::seed_from_u64(42).with_kernel(kernel);
    let [sums, of_trinomial, of_fast] = ["sum", "trinomial-rng", "fast-rng"].map(rows);
    assert_eq!([sums.len(), of_trinomial.len(), of_fast.len()], [7; 3]);
    for (sampler, sum) in sums {
        let add = |hash: u64, bits| hash.wrapping_mul(31).wrapping_add(bits);
        let hash = bits(trinomial(), sampler).into_iter().fold(0, add);
        assert_eq!(Ok(hash), sum.parse(), "{sampler}, {kernel}");
    }
    for (sampler, crc) in of_trinomial {
        assert_eq!(Ok(checksum(bits(trinomial(), sampler))), crc.parse(), "{sampler}, {kernel}");
    }
    for (sampler, crc) in of_fast {
        let rng = FastRng::seed_from_u64(42).with_kernel(kernel);
        assert_eq!(Ok(checksum(bits(rng, sampler))), crc.parse(), "FastRng, {sampler}, {kernel}");
    }
    21
}

/// The bits of a sampler's first 100000 values.
fn bits<F: BinaryFamily, P: Params<Set = BinarySet>>(
    mut rng: Generator<F, P>,
    sampler: &str,
) -> Vec<u64> {
    const COUNT: usize = 100_000;
    macro_rules! bits {
        ($fill:ident($($argument:expr)?), $to_bits:expr) => {{
            let mut out = vec![Default::default(); COUNT];
            rng.$fill(&mut out $(, $argument)?);
            out.into_iter().map($to_bits).collect()
        }};
    }
    match sampler {
        "normal" => bits!(fill_normal(), f64::to_bits),
        "exponential" => bits!(fill_exponential(), f64::to_bits),
        "below" => bits!(fill_below(100_000), u64::from),
        "f64" => bits!(fill_f64(), f64::to_bits),
        "f32" => bits!(fill_f32(), |x| u64::from(x.to_bits())),
        "bool" => bits!(fill_bool(0.3), u64::from),
        _ => {
            let mut items: Vec<u64> = (0..COUNT as u64).collect();
            rng.shuffle(&mut items);
            items
        }
    }
}

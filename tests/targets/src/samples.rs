//! The pinned values of the samplers. `tests/it/` runs this file too.

use alloc::{vec, vec::Vec};
use rand_trinomial::params::BinarySet;
use rand_trinomial::rand_core::SeedableRng;
use rand_trinomial::{Kernel, LaggedFibonacci, TrinomialRng, family::Xor};

fn rows(kind: &str) -> Vec<(&'static str, &'static str)> {
    let lines = include_str!("../../fixtures/samples.tsv").lines();
    lines.filter_map(|line| line.strip_prefix(kind)?.trim().split_once('\t')).collect()
}

/// Returns the number of checks.
pub fn check() -> u32 {
    Kernel::available().into_iter().map(|kernel| check_words(kernel) + check_sums(kernel)).sum()
}

fn check_words(kernel: Kernel) -> u32 {
    for law in ["normal", "exponential"] {
        let parse = |(word, value): (&str, &str)| {
            (word.parse::<u64>().unwrap(), value.parse::<f64>().unwrap())
        };
        let (words, values): (Vec<_>, Vec<_>) = rows(law).into_iter().map(parse).unzip();
        // A lagged generator can be set to give any words.
        let mut rng =
            LaggedFibonacci::<_, Xor, u64>::after(BinarySet::prove(25, 3).unwrap(), &words)
                .unwrap()
                .with_kernel(kernel);
        rng.rewind(25);
        let (mut twin, mut out) = (rng.clone(), [0.0; 25]);
        let singly = if law == "normal" {
            rng.fill_normal(&mut out);
            out.map(|_| twin.next_normal())
        } else {
            rng.fill_exponential(&mut out);
            out.map(|_| twin.next_exponential())
        };
        assert_eq!([&out[..], &singly], [&values[..]; 2], "{law}, {kernel}");
    }
    2
}

fn check_sums(kernel: Kernel) -> u32 {
    const COUNT: usize = 100_000;
    let rows = rows("sum");
    assert_eq!(rows.len(), 7);
    for (sampler, sum) in rows {
        let mut rng = TrinomialRng::seed_from_u64(42).with_kernel(kernel);
        macro_rules! bits {
            ($fill:ident($($argument:expr)?), $to_bits:expr) => {{
                let mut out = vec![Default::default(); COUNT];
                rng.$fill(&mut out $(, $argument)?);
                out.into_iter().map($to_bits).collect()
            }};
        }
        let bits: Vec<u64> = match sampler {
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
        };
        let hash = bits.iter().fold(0u64, |hash, bits| hash.wrapping_mul(31).wrapping_add(*bits));
        assert_eq!(Ok(hash), sum.parse(), "{sampler}, {kernel}");
    }
    7
}

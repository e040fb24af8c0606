//! Arguments over their whole range, on a logarithmic scale: each set is refused, or gives values
//! within the support. Every kernel gives the values of single draws.

use crate::fit::facts;
use crate::subject::{Entry, entries};
use core::convert::Infallible;
use rand::{Rng, RngExt, SeedableRng, TryRng};
use rand_trinomial::{FastRng, Kernel};

/// Gives these words, round and round.
#[derive(Clone)]
pub struct Words(pub Vec<u64>, pub usize);

impl TryRng for Words {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok((self.next_u64() >> 32) as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        self.1 += 1;
        Ok(self.0[(self.1 - 1) % self.0.len()])
    }

    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        rand::rand_core::utils::fill_bytes_via_next_word(out, || self.try_next_u64())
    }
}

/// A positive number of any size, an ordinary one, or one at the edge of its type.
fn real(rng: &mut FastRng, is_f32: bool) -> f64 {
    let most = if is_f32 { f32::MAX.into() } else { f64::MAX };
    let edges =
        [0.0, 5e-324, 1e-45, f64::MIN_POSITIVE, 0.5, 1.0, 2.0, 16.0, most, f64::INFINITY, f64::NAN];
    let size = match rng.random_range(0..6) {
        0 => edges[rng.random_range(0..edges.len())],
        1 => rng.random_range(-46.0..46f64).exp(),
        2 | 3 => rng.random_range(-4.0..4f64).exp(),
        _ => (most.ln() * rng.random_range(-1.2..1.0)).exp(),
    };
    let number = if rng.random_bool(0.15) { -size } else { size };
    if is_f32 { (number as f32).into() } else { number }
}

/// Random arguments for an entry, which `new` may refuse.
pub fn arguments(rng: &mut FastRng, entry: &Entry) -> String {
    let (mut before, len) = (0.0, rng.random_range(1..7));
    let mut argument = |kind: &&str| match *kind {
        "u64" => (rng.next_u64() >> rng.random_range(0..64)).to_string(),
        "i64" => (rng.next_u64() as i64 >> rng.random_range(0..64)).to_string(),
        "List" => (0..len).map(|_| format!("{:e} ", real(rng, false))).collect::<String>() + "|",
        _ => {
            // A bound is often near the argument before it.
            let number = real(rng, entry.is_f32) + if rng.random_bool(0.2) { before } else { 0.0 };
            before = if entry.is_f32 { (number as f32).into() } else { number };
            format!("{before:e}")
        }
    };
    entry.kinds.iter().map(&mut argument).collect::<Vec<_>>().join(" ")
}

#[test]
fn any_arguments_are_refused_or_give_values_in_the_support() {
    let rng = &mut FastRng::seed_from_u64(1);
    let edges =
        Words(vec![0, u64::MAX, 1 << 63, u64::MAX >> 1, 0, 0, u64::MAX - 1023, u64::MAX, 1024], 0);
    for entry in entries() {
        let random =
            (0..if entry.kinds.is_empty() { 0 } else { 30_000 }).map(|_| arguments(rng, &entry));
        let accepted: Vec<_> =
            random.filter(|arguments| (entry.new)(arguments).is_ok()).take(600).collect();
        assert!(
            entry.kinds.is_empty() || accepted.len() > 100,
            "{}: {}",
            entry.name,
            accepted.len()
        );
        for arguments in
            accepted.iter().map(String::as_str).chain(entry.cases().map(|case| case.arguments))
        {
            let (subject, about) =
                ((entry.new)(arguments).unwrap(), format!("{}({arguments})", entry.name));
            let (start, len) = (FastRng::seed_from_u64(rng.random()), rng.random_range(32..330));
            let (usual, extreme) =
                (subject.singly(&mut start.clone(), len), subject.singly(&mut edges.clone(), 300));
            for kernel in Kernel::available() {
                assert!(
                    subject.filled(&mut start.clone().with_kernel(kernel), len) == usual,
                    "{about} on {kernel}"
                );
            }
            assert!(subject.filled_from_any(&mut edges.clone(), 300) == extreme, "{about}");
            let support = facts(entry.name, arguments).0;
            for value in usual.into_iter().chain(extreme).map(entry.real) {
                let is_finite_enough = value.is_finite() || support.contains(&f64::INFINITY);
                let rounded = |end: f64| if entry.is_f32 { (end as f32).into() } else { end };
                let is_within =
                    (rounded(*support.start())..=rounded(*support.end())).contains(&value);
                assert!(is_within && is_finite_enough, "{about} gives {value:e}");
            }
        }
    }
}

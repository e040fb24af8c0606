//! The family that yields trits. A window has two bits a trit.

use super::family::Ternary;
use super::family::sealed::{Direction, Engine};
use super::state_error::StateError;
use super::{Generator, seed};
use crate::algebra::gf3::Trinomial;
use crate::algebra::natural::Natural;
use crate::arch::cpu::vectorized;
use crate::params::{Params, TernarySet};
use alloc::vec::Vec;

/// The trits that are drawn between refills.
const BLOCK: usize = 4096;

/// The trits that are known past a block, unless n is more. They let [`extend`] use long lags.
const AHEAD: usize = 1024;

#[derive(Clone)]
pub struct Trits {
    /// A block, and the trits ahead of it.
    buffer: Vec<u8>,
    next: usize,
    trinomial: Trinomial,
}

impl Trits {
    fn new(trinomial: Trinomial, first: Vec<u8>) -> Self {
        Self {
            buffer: extended(trinomial, first, BLOCK + AHEAD.max(trinomial.n)),
            next: 0,
            trinomial,
        }
    }

    fn upcoming(&self) -> Vec<u8> {
        self.buffer[self.next..][..self.trinomial.n].to_vec()
    }

    /// Takes from one to `most` trits.
    #[inline]
    fn take(&mut self, most: usize) -> &[u8] {
        if self.next == BLOCK {
            self.refill();
        }
        let start = self.next;
        self.next = BLOCK.min(start.saturating_add(most));
        &self.buffer[start..self.next]
    }

    #[cold]
    fn refill(&mut self) {
        let known = self.buffer.len() - BLOCK;
        self.buffer.copy_within(BLOCK.., 0);
        extend(self.trinomial, &mut self.buffer, known);
        self.next = 0;
    }
}

/// Continues the first `known` trits by u\[k+n\] = −a u\[k+s\] − b u\[k\].
fn extend(trinomial: Trinomial, trits: &mut [u8], mut known: usize) {
    let (mut long, mut short) = (trinomial.n, trinomial.n - trinomial.s);
    // −t is 3 − t, which is (t ^ 3) for these values.
    let [flip_short, flip_long] =
        [trinomial.a, trinomial.b].map(|sign| if sign > 0 { 3 } else { 0 });
    while known < trits.len() {
        // T(x)³ = T(x³), so the tripled lags hold too, and give longer vector loops.
        while 3 * long <= known {
            (long, short) = (3 * long, 3 * short);
        }
        let (old, new) = trits.split_at_mut(known);
        let taps = old[known - long..].iter().zip(&old[known - short..]);
        vectorized(|| {
            for (trit, (&far, &near)) in new.iter_mut().zip(taps) {
                let sum = (far ^ flip_long) + (near ^ flip_short);
                *trit = sum.min(sum.wrapping_sub(3)).min(sum.wrapping_sub(6));
            }
        });
        known += short;
    }
}

fn extended(trinomial: Trinomial, mut trits: Vec<u8>, len: usize) -> Vec<u8> {
    trits.resize(len, 0);
    extend(trinomial, &mut trits, trinomial.n);
    trits
}

fn pack(trits: &[u8]) -> Vec<u64> {
    trits
        .chunks(32)
        .map(|chunk| chunk.iter().rev().fold(0, |word, &trit| word << 2 | u64::from(trit)))
        .collect()
}

fn unpack(window: &[u64], n: usize) -> Vec<u8> {
    (0..n).map(|k| (window[k / 32] >> (k % 32 * 2)) as u8 & 3).collect()
}

/// The trinomial that the sequence obeys when it is read in this direction.
fn read(set: &TernarySet, direction: Direction) -> Trinomial {
    if direction == Direction::Forward { set.0 } else { set.0.reciprocal() }
}

impl Engine for Ternary {
    type Set = TernarySet;
    type State = Trits;

    const NAME: &'static str = "ternary";

    fn window_bits(degree: u64) -> u64 {
        2 * degree
    }

    fn seeded_window(set: &TernarySet, seed: [u8; 32]) -> Vec<u64> {
        let words = seed::expand(seed, set.0.n, set.0.s, set.0.n);
        let mut trits: Vec<u8> =
            words.iter().map(|&word| ((3 * u128::from(word)) >> 64) as u8).collect();
        if trits.iter().all(|&trit| trit == 0) {
            trits[0] = 1;
        }
        pack(&trits)
    }

    fn check_window(set: &TernarySet, window: &[u64]) -> Result<(), StateError> {
        if unpack(window, set.0.n).contains(&3) { Err(StateError::Damaged) } else { Ok(()) }
    }

    fn start(set: &TernarySet, window: Vec<u64>) -> Trits {
        Trits::new(set.0, unpack(&window, set.0.n))
    }

    fn window(_: &TernarySet, trits: &Trits) -> Vec<u64> {
        pack(&trits.upcoming())
    }

    fn power(set: &TernarySet, distance: &[u64], direction: Direction) -> Vec<u64> {
        let power = read(set, direction).pow_x(&Natural::from_words(distance.to_vec()));
        (0..set.0.n).map(|i| power.coefficient(i).rem_euclid(3) as u64).collect()
    }

    fn jump(set: &TernarySet, state: &mut Trits, power: &[u64], direction: Direction) {
        let turn = |mut trits: Vec<u8>| {
            if direction == Direction::Back {
                trits.reverse();
            }
            trits
        };
        let n = set.0.n;
        let sequence = extended(read(set, direction), turn(state.upcoming()), 2 * n - 1);
        let dot = |trits: &[u8]| {
            trits.iter().zip(power).map(|(&trit, p)| u64::from(trit) * p).sum::<u64>()
        };
        *state = Trits::new(
            set.0,
            turn(sequence.windows(n).map(|trits| (dot(trits) % 3) as u8).collect()),
        );
    }

    fn skip(state: &mut Trits, count: u128) -> bool {
        let cheap = count <= 16 * BLOCK as u128;
        let mut left = if cheap { count as usize } else { 0 };
        while left > 0 {
            left -= state.take(left).len();
        }
        cheap
    }
}

/// Methods of the ternary generator.
impl<P: Params<Set = TernarySet>> Generator<Ternary, P> {
    /// 0, 1 or 2.
    #[inline]
    pub fn next_trit(&mut self) -> u8 {
        self.state.take(1)[0]
    }

    /// Fills `out` as calls of [`next_trit`](Self::next_trit) would.
    pub fn fill_trits(&mut self, mut out: &mut [u8]) {
        while !out.is_empty() {
            let trits = self.state.take(out.len());
            let part;
            (part, out) = out.split_at_mut(trits.len());
            part.copy_from_slice(trits);
        }
    }

    /// Continues a sequence from its last n trits, oldest first.
    pub fn after_trits(params: P, outputs: &[u8]) -> Result<Self, StateError> {
        let (found, needed) = (outputs.len(), params.set().0.n);
        let last = &outputs
            [found.checked_sub(needed).ok_or(StateError::TooFewWords { found, needed })?..];
        if let Some(&value) = last.iter().find(|&&value| value > 2) {
            return Err(StateError::NotATrit(value));
        }
        let mut generator = Self::from_window(params, pack(last))?;
        generator.advance(needed as u128);
        Ok(generator)
    }
}

//! The families that yield words.

use super::family::BinaryFamily;
use super::family::sealed::{Binary, Direction, Engine};
use super::reader::Reader;
use super::recurrence::Recurrence;
use super::{Generator, seed};
use crate::StateError;
use crate::algebra::gf2::bits;
use crate::algebra::natural::Natural;
use crate::arch::cpu::{Kernel, cast};
use crate::arch::words::unscramble;
use crate::params::{BinarySet, Params};
use alloc::{vec, vec::Vec};
use core::convert::Infallible;

impl<F: Binary> Engine for F {
    type Set = BinarySet;
    type State = Reader<F>;

    const NAME: &'static str = F::LABEL;
    const BITS_PER_TERM: usize = F::TERM_BITS;

    fn seeded_window(set: &BinarySet, seed: [u8; 32]) -> Vec<u64> {
        let recurrence = Recurrence::of::<F>(set);
        let window = |flip: u64| {
            let mut start =
                seed::expand(seed, set.degree(), set.s(), recurrence.window_bits().div_ceil(64));
            bits::resize(&mut start, recurrence.window_bits());
            start[0] ^= flip;
            recurrence.annihilate(start, set.small_factor())
        };
        let first = window(0);
        // A bit is stuck with probability 2^−r. A lone 1 has a part in every factor of the
        // trinomial, so flipping it in the first term frees it.
        match recurrence.stuck_bits(&first) {
            0 => first,
            stuck => window(stuck),
        }
    }

    fn check_window(set: &BinarySet, window: &[u64]) -> Result<(), StateError> {
        let live = Recurrence::of::<F>(set).is_live(window, set.small_factor());
        if live { Ok(()) } else { Err(StateError::ShortCycle) }
    }

    fn start(set: &BinarySet, window: Vec<u64>) -> Reader<F> {
        Reader::new(Recurrence::of::<F>(set), &window)
    }

    fn window(_: &BinarySet, reader: &Reader<F>) -> Vec<u64> {
        reader.window()
    }

    fn power(set: &BinarySet, distance: &[u64], direction: Direction) -> Vec<u64> {
        let mut terms = Natural::from_words(distance.to_vec());
        terms.scale_and_add((F::WORD_BITS / F::TERM_BITS) as u64, 0);
        Recurrence::of::<F>(set).power(&terms, direction)
    }

    fn jump(set: &BinarySet, reader: &mut Reader<F>, power: &[u64], direction: Direction) {
        reader.restart(&Recurrence::of::<F>(set).jump(reader.window(), power, direction));
    }

    fn skip(reader: &mut Reader<F>, count: u128) -> bool {
        reader.skip(count)
    }
}

/// Methods of the generators that yield words.
impl<F: BinaryFamily, P: Params<Set = BinarySet>> Generator<F, P> {
    /// Continues a sequence from its latest outputs, oldest first, which are not changed.
    ///
    /// It reads the last n words for `LaggedFibonacci`, and the last ⌈n/64⌉ for the others.
    /// Another program's state may have a part in the small factor: see
    /// [`is_annihilated`](Self::is_annihilated).
    pub fn after(params: P, outputs: &[F::Word]) -> Result<Self, StateError> {
        let recurrence = Recurrence::of::<F>(params.set());
        let len = recurrence.window_bits();
        let (found, needed) = (outputs.len(), len.div_ceil(F::WORD_BITS));
        let last = &outputs
            [found.checked_sub(needed).ok_or(StateError::TooFewWords { found, needed })?..];
        let mut packed = vec![0; len.div_ceil(64)];
        for (index, &word) in last.iter().enumerate() {
            let word = if F::SCRAMBLED { unscramble(word.into()) } else { word.into() };
            bits::xor_at(&mut packed, index * F::WORD_BITS, word);
        }
        let window =
            recurrence.next_window(&bits::slice(&packed, needed * F::WORD_BITS - len, len));
        Self::from_window(params, window)
    }

    /// Whether the state is free of the small factor S, so that the period is exactly the
    /// stated one. It always is after seeding. If it is not, the period is a multiple of 2^r − 1.
    pub fn is_annihilated(&self) -> bool {
        let set = self.params.set();
        Recurrence::of::<F>(set).is_annihilated(&self.state.window(), set.small_factor())
    }

    /// Fills `out` as calls of `next_u64` would.
    pub fn fill_u64(&mut self, out: &mut [u64]) {
        self.state.fill(cast::bytes_mut(out));
        out.iter_mut().for_each(|word| *word = u64::from_le(*word));
    }

    /// The same generator on another kernel, for benchmarks and tests. The stream does not change.
    pub fn with_kernel(mut self, kernel: Kernel) -> Self {
        self.state.set_kernel(kernel);
        self
    }
}

impl<F: BinaryFamily, P: Params<Set = BinarySet>> rand_core::TryRng for Generator<F, P> {
    type Error = Infallible;

    /// One word, or the high half of a 64-bit word.
    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok((self.state.next_word() >> (F::WORD_BITS - 32)) as u32)
    }

    /// One word, or two 32-bit words with the first as the low half.
    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        let first = self.state.next_word();
        Ok(if F::WORD_BITS == 64 { first } else { first | self.state.next_word() << 32 })
    }

    /// Little-endian words. The rest of a last, partial word is dropped.
    #[inline]
    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        self.state.fill(out);
        Ok(())
    }
}

//! The methods that draw words.

use super::Generator;
use super::family::BinaryFamily;
use super::recurrence::Recurrence;
use super::state_error::StateError;
use crate::arch::cpu::Kernel;
use crate::params::{BinarySet, Params};
use core::convert::Infallible;

/// Methods of the generators that yield words.
impl<F: BinaryFamily, P: Params<Set = BinarySet>> Generator<F, P> {
    /// Continues a sequence from its latest outputs, oldest first, which are not changed.
    ///
    /// It reads the last n words for `LaggedFibonacci`, up to 137 for `FastRng`,
    /// and the last ⌈n/64⌉ for the others.
    /// Another program's state may have a part in the small factor: see
    /// [`is_annihilated`](Self::is_annihilated).
    pub fn after(params: P, outputs: &[F::Word]) -> Result<Self, StateError> {
        let window = F::window_after(params.set(), outputs)?;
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
        self.state.fill_words(out);
    }

    /// The next few 64-bit words of a 64-bit generator, which stay undrawn. It is for the Python
    /// package, and is not part of the API.
    #[doc(hidden)]
    #[inline]
    pub fn upcoming_words(&mut self) -> &[u64] {
        self.state.upcoming_words()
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

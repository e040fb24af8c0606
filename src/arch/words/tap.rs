//! Where a lag reads, and how.

use super::stride::{STRIDE, Scrambles};
use crate::arch::cpu::Lanes;

/// A plain tap is a whole number of bytes back, and needs no shift.
pub(super) struct Tap<V: Lanes, const PLAIN: bool> {
    bytes_back: usize,
    /// The start of the first stride of a block for which the tap reads any of that block.
    pub turn: usize,
    shift: V::Shift,
}

impl<V: Lanes, const PLAIN: bool> Tap<V, PLAIN> {
    /// # Safety
    /// The CPU must support `V`.
    #[inline(always)]
    pub unsafe fn new(lag: usize) -> Self {
        Self {
            bytes_back: if PLAIN { lag / 8 } else { lag.div_ceil(64) * 8 },
            turn: (lag - 1) / 64 / STRIDE * STRIDE,
            // SAFETY: the caller's promise.
            shift: unsafe { V::shift(lag.wrapping_neg() as u32 % 64) },
        }
    }

    /// Where it reads for word `at` of an unbroken sequence.
    #[inline(always)]
    pub fn behind(&self, words: *const u64, at: usize) -> Source<V> {
        let from = words.wrapping_byte_sub(self.bytes_back).wrapping_add(at);
        Source { from, shift: if PLAIN { None } else { Some(self.shift) }, ahead: None }
    }

    /// Where it reads for word `at` of a ring's block.
    #[inline(always)]
    pub fn in_ring(&self, words: *const u64, block: usize, at: usize) -> Source<V> {
        self.behind(if at < self.turn { words.wrapping_add(block) } else { words }, at)
    }
}

/// A tap's place for one stride.
#[derive(Clone, Copy)]
pub(super) struct Source<V: Lanes> {
    from: *const u64,
    shift: Option<V::Shift>,
    /// The next vector, if it has been loaded.
    ahead: Option<V>,
}

impl<V: Scrambles> Source<V> {
    /// Reads the vector `at` words into the stride. The vectors must be read in order.
    ///
    /// # Safety
    /// The CPU must support `V`. The stride must be readable, and one word more if it is shifted.
    #[inline(always)]
    pub unsafe fn read(&mut self, at: usize) -> V {
        // SAFETY: the caller's promise.
        unsafe {
            let from = self.from.add(at);
            let Some(shift) = self.shift else { return V::load(from) };
            let low = match self.ahead.take() {
                Some(low) => low,
                None => V::load(from),
            };
            let high = if V::READS_AHEAD && at + V::WORDS < STRIDE {
                low.down_a_word(*self.ahead.insert(V::load(from.add(V::WORDS))))
            } else {
                V::load(from.add(1))
            };
            low.funnel(high, shift)
        }
    }
}

//! Where a lag reads, and how.

use super::STRIDE;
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
        Source { from, shift: if PLAIN { None } else { Some(self.shift) } }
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
}

impl<V: Lanes> Source<V> {
    /// # Safety
    /// As for `Lanes::load` if the tap is plain, and else as for `Lanes::load_shifted`.
    #[inline(always)]
    pub unsafe fn read(self, at: usize) -> V {
        // SAFETY: the caller's promise.
        unsafe {
            match self.shift {
                None => V::load(self.from.add(at)),
                Some(shift) => V::load_shifted(self.from.add(at), shift),
            }
        }
    }
}

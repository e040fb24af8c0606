//! The recurrence itself. A *tap* is the earlier place that a lag points to, and each new word
//! combines the words at two taps.

use super::scrambler::{STRIDE, Scrambles};
use crate::arch::cpu::Lanes;

/// How a word comes from its two taps.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Combine {
    Xor,
    Add,
    /// The long tap minus the short one.
    Sub,
}

/// What a kernel needs to know of a generator when it is compiled.
pub trait Rule: 'static {
    const COMBINE: Combine;
    /// The width of an output word, 32 or 64.
    const WORD_BITS: usize;
    /// The width of a term of the recurrence: 1, or the whole word.
    const TERM_BITS: usize;
}

/// How far back the taps lie, in bits.
#[derive(Clone, Copy)]
pub(crate) struct Taps {
    pub long: usize,
    pub short: usize,
}

/// A lag, prepared for vectors of the type `V`. A `PLAIN` one is a whole number of bytes, so its
/// loads need no shift.
pub(super) struct Tap<V: Lanes, const PLAIN: bool> {
    bytes_back: usize,
    /// While a block is computed, the tap reads the old block at first. This is the start of the
    /// first stride for which it reads any of the new one.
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
            // SAFETY: the caller promises that the CPU supports `V`.
            shift: unsafe { V::shift(lag.wrapping_neg() as u32 % 64) },
        }
    }

    /// Where it reads for word `at`, if all earlier words lie in a row before that one.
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

/// Where a tap reads for one stride.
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
        // SAFETY: `at + V::WORDS <= STRIDE`, so each load ends within the stride, or for a shifted
        // tap one word past it. The caller promises that those words are readable.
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

/// Sets the stride at `to` from those at its two taps.
///
/// # Safety
/// As for `combine`, at each place of a stride.
#[inline(always)]
pub(super) unsafe fn combine_stride<R: Rule, V: Scrambles>(
    to: *mut u64,
    mut far: Source<V>,
    mut near: Source<V>,
) {
    for vector in 0..STRIDE / V::WORDS {
        // SAFETY: each vector lies within the stride, for which the caller promises room.
        unsafe { combine::<R, V>(to, &mut far, &mut near, vector * V::WORDS) };
    }
}

/// Sets the vector `at` words after `to` from the long tap and the short one, and returns it.
///
/// # Safety
/// The CPU must support `V`, each tap must be able to read there, and `to` must have room.
#[inline(always)]
pub(super) unsafe fn combine<R: Rule, V: Scrambles>(
    to: *mut u64,
    far: &mut Source<V>,
    near: &mut Source<V>,
    at: usize,
) -> V {
    // SAFETY: the caller promises the CPU, that both taps can read at `at`, and that `to` has room
    // for `at + V::WORDS` words.
    unsafe {
        let (far, near) = (far.read(at), near.read(at));
        let next = match (R::COMBINE, R::WORD_BITS) {
            (Combine::Xor, _) => far.xor(near),
            (Combine::Add, 32) => far.add32(near),
            (Combine::Sub, 32) => far.sub32(near),
            (Combine::Add, _) => far.add64(near),
            (Combine::Sub, _) => far.sub64(near),
        };
        next.store(to.add(at));
        next
    }
}

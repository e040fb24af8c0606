//! Scrambling a stride, on each vector type. The x86 instances have files of their own.

use super::scrambler::scramble_words;
use crate::arch::cpu::{Lanes, Pair};

/// The words that the generators compute at a time: enough for the scrambler's long chains
/// of products to overlap.
pub(crate) const STRIDE: usize = 32;

pub(super) trait Scrambles: Lanes {
    /// Whether it can store past the caches. An ordinary store first reads its line from memory,
    /// and the ring's stores wait behind it.
    const CAN_SKIP_CACHES: bool = false;

    /// Whether a shifted tap should load each vector once, and a vector early.
    const READS_AHEAD: bool = false;

    /// The vector that starts a word later, given the `next` one. Only if `READS_AHEAD`.
    #[inline(always)]
    fn down_a_word(self, next: Self) -> Self {
        next
    }

    /// What [`Self::scramble`] leaves for later.
    type Pending: Copy;

    /// Scrambles a stride into little-endian words at `to`, now or along with the next stride,
    /// and finishes `last`, which goes just before it. `make` is called for each vector in turn,
    /// with its place; it stores the vector in `from`, and returns it. `to` may be `from`.
    ///
    /// # Safety
    /// The CPU must support `Self`. Both must have room for a stride, and `from` must be aligned
    /// to a word and keep its words until they are finished. With `SKIP_CACHES`, `to` must start
    /// a cache line, and [`Self::fence`] must follow.
    unsafe fn scramble<const SKIP_CACHES: bool>(
        last: Option<Self::Pending>,
        from: *const u64,
        to: *mut u64,
        make: impl FnMut(usize) -> Self,
    ) -> Self::Pending;

    /// Orders the stores that skipped the caches before all later ones.
    #[inline(always)]
    fn fence() {}

    /// Finishes the last stride, which goes to `to`.
    ///
    /// # Safety
    /// As for `scramble`.
    #[inline(always)]
    unsafe fn finish<const SKIP_CACHES: bool>(_last: Self::Pending, _to: *mut u64) {}
}

impl Scrambles for u64 {
    type Pending = ();

    #[inline(always)]
    unsafe fn scramble<const SKIP_CACHES: bool>(
        _: Option<()>,
        from: *const u64,
        to: *mut u64,
        mut make: impl FnMut(usize) -> Self,
    ) {
        for at in 0..STRIDE {
            make(at);
        }
        // SAFETY: the caller's promise.
        unsafe { scramble_words(from, to, STRIDE) }
    }
}

impl Scrambles for Pair {
    type Pending = *const u64;

    #[inline(always)]
    unsafe fn scramble<const SKIP_CACHES: bool>(
        last: Option<*const u64>,
        from: *const u64,
        to: *mut u64,
        mut make: impl FnMut(usize) -> Self,
    ) -> *const u64 {
        // In turns, so that the scalar and the vector units are both busy.
        for pair in 0..STRIDE / 2 {
            if let Some(last) = last {
                // SAFETY: the caller's promise for the last stride.
                unsafe { scramble_words(last.add(2 * pair), to.sub(STRIDE - 2 * pair), 2) };
            }
            make(2 * pair);
        }
        from
    }

    #[inline(always)]
    unsafe fn finish<const SKIP_CACHES: bool>(last: *const u64, to: *mut u64) {
        // SAFETY: the caller's promise.
        unsafe { scramble_words(last, to, STRIDE) }
    }
}

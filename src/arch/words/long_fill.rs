//! Continues a raw sequence in the caller's buffer, so that each word is stored once, not twice.

use super::dispatch::{Place, dispatch};
use super::ring::{block_of, generate};
use super::scrambler::{STRIDE, Scrambles};
use super::taps::{Rule, Tap, Taps, combine_stride};
use crate::arch::cpu::{Kernel, cast};

const STRIDE_BYTES: usize = 8 * STRIDE;

/// Fills `out` with the words that follow the ring's block, and leaves the last of them there.
/// It must be whole strides, and at least a block. Only for little-endian CPUs: the words are
/// stored as they are, and lags in bytes count on that order.
pub(crate) fn fill_raw<R: Rule>(kernel: Kernel, taps: Taps, ring: &mut [u64], out: &mut [u8]) {
    let block_bytes = 8 * block_of(ring, taps);
    assert!(block_bytes <= out.len() && out.len().is_multiple_of(STRIDE_BYTES));
    // A tap's vector may start in the old block and end in the first new stride, so it needs both
    // in a row. That stride is therefore made in the ring, and copied out.
    generate::<R>(kernel, taps, ring, 1);
    out[..STRIDE_BYTES].copy_from_slice(cast::bytes_mut(&mut ring[STRIDE..2 * STRIDE]));
    // For the trinomial T, T(x)^8 = T(x^8). So a sequence of bits also obeys its lags counted in
    // bytes, which need no shift. Those take over once `out` holds enough bytes.
    let in_bytes = R::TERM_BITS == 1 && taps.long < out.len().min(usize::MAX / 8);
    let split = if in_bytes {
        taps.long.next_multiple_of(STRIDE_BYTES).max(block_bytes)
    } else {
        out.len()
    };
    dispatch::<R, _>(kernel, taps, InOutput { ring, out: &mut out[..split], start: STRIDE });
    if split < out.len() {
        let taps = Taps { long: 8 * taps.long, short: 8 * taps.short };
        dispatch::<R, _>(kernel, taps, InOutput { ring, out, start: split / 8 });
    }
    cast::bytes_mut(&mut ring[STRIDE..]).copy_from_slice(&out[out.len() - block_bytes..]);
}

struct InOutput<'a> {
    ring: &'a [u64],
    out: &'a mut [u8],
    /// The first word to compute: the second stride, or a stride at least the long lag in.
    start: usize,
}

impl Place for InOutput<'_> {
    #[inline(always)]
    unsafe fn fill<R: Rule, V: Scrambles, const LONG_PLAIN: bool, const SHORT_PLAIN: bool>(
        self,
        long: Tap<V, LONG_PLAIN>,
        short: Tap<V, SHORT_PLAIN>,
    ) {
        let (block, words) = (self.ring.len() - STRIDE, self.ring.as_ptr().wrapping_add(STRIDE));
        let (end, out) = (self.out.len() / 8, self.out.as_mut_ptr().cast::<u64>());
        let mut at = self.start;
        // SAFETY: `Kernel::run` checked the CPU. `fill_raw` checked that `out` is whole strides and
        // at least a block, and that both lags fit in a block or `start` is past them. While `at <=
        // tap.turn`, a tap reads the ring, up to the end of its first stride. After that it reads
        // `out`, before `at`.
        unsafe {
            while at <= long.turn {
                let near = if at <= short.turn {
                    short.in_ring(words, block, at)
                } else {
                    short.behind(out, at)
                };
                let far = long.in_ring(words, block, at);
                combine_stride::<R, V>(out.add(at), far, near);
                at += STRIDE;
            }
            while at < end {
                let (far, near) = (long.behind(out, at), short.behind(out, at));
                combine_stride::<R, V>(out.add(at), far, near);
                at += STRIDE;
            }
        }
    }
}

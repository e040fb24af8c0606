//! Continues a raw sequence in the caller's buffer, so that each word is stored once, not twice.

use super::{Place, Rule, STRIDE, Tap, Taps, block_of, combine_stride, dispatch, generate};
use crate::arch::{Kernel, cast, lanes::Lanes};

const STRIDE_BYTES: usize = 8 * STRIDE;

/// Fills `out` with the words that follow the ring's block, and leaves the last of them there.
/// It must be whole strides, and at least a block.
pub(crate) fn fill_raw<R: Rule>(kernel: Kernel, taps: Taps, ring: &mut [u64], out: &mut [u8]) {
    let block_bytes = 8 * block_of(ring, taps);
    assert!(cfg!(target_endian = "little"));
    assert!(block_bytes <= out.len() && out.len().is_multiple_of(STRIDE_BYTES));
    // The vectors that span the ring's end and the start of `out` read this stride in the ring.
    generate::<R>(kernel, taps, ring, 1);
    out[..STRIDE_BYTES].copy_from_slice(cast::bytes_mut(&mut ring[STRIDE..2 * STRIDE]));
    dispatch::<R>(kernel, taps, InOutput { ring, out });
    cast::bytes_mut(&mut ring[STRIDE..]).copy_from_slice(&out[out.len() - block_bytes..]);
}

struct InOutput<'a> {
    ring: &'a [u64],
    out: &'a mut [u8],
}

impl Place for InOutput<'_> {
    #[inline(always)]
    unsafe fn fill<R: Rule, V: Lanes, const LONG_PLAIN: bool, const SHORT_PLAIN: bool>(
        self,
        long: Tap<V, LONG_PLAIN>,
        short: Tap<V, SHORT_PLAIN>,
    ) {
        let (block, words) = (self.ring.len() - STRIDE, self.ring.as_ptr().wrapping_add(STRIDE));
        let (end, out) = (self.out.len() / 8, self.out.as_mut_ptr().cast::<u64>());
        let mut at = STRIDE;
        // SAFETY: the caller promises the CPU, and that both lags fit in a block. Up to its turn
        // a tap reads the ring, as in `InRing`, and no further than its first stride. After that
        // it is inside `out`, which is whole strides and at least a block.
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

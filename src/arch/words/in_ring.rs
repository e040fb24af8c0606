//! Continues the sequence in its ring.

use super::dispatch::{Place, block_of, combine, combine_stride, dispatch};
use super::stride::Scrambles;
use super::{Rule, STRIDE, Taps, tap::Tap};
use crate::arch::cpu::Kernel;

/// A scrambled fill of this many bytes, if it starts a cache line, skips the caches.
/// It is more than most CPUs have for one core.
pub(crate) const PAST_CACHES: usize = 24 << 20;

/// Computes the first `strides` of a raw generator's next block.
pub(crate) fn generate<R: Rule>(kernel: Kernel, taps: Taps, ring: &mut [u64], strides: usize) {
    assert!(!R::SCRAMBLED && strides <= block_of(ring, taps) / STRIDE);
    dispatch::<R>(kernel, taps, InRing { ring, at: &mut 0, strides, out: &mut [] });
}

/// Fills the whole strides of `out` with scrambled little-endian words. `at` is the word of the
/// block that is computed next, and moves on.
pub(crate) fn generate_scrambled<R: Rule>(
    kernel: Kernel,
    taps: Taps,
    ring: &mut [u64],
    at: &mut usize,
    out: &mut [u8],
) {
    assert!(R::SCRAMBLED && at.is_multiple_of(STRIDE) && *at < block_of(ring, taps));
    dispatch::<R>(kernel, taps, InRing { ring, at, strides: out.len() / (8 * STRIDE), out });
}

struct InRing<'a> {
    ring: &'a mut [u64],
    at: &'a mut usize,
    strides: usize,
    /// Has room for the strides, if they are scrambled.
    out: &'a mut [u8],
}

impl Place for InRing<'_> {
    #[inline(always)]
    unsafe fn fill<R: Rule, V: Scrambles, const LONG_PLAIN: bool, const SHORT_PLAIN: bool>(
        self,
        long: Tap<V, LONG_PLAIN>,
        short: Tap<V, SHORT_PLAIN>,
    ) {
        if self.strides == 0 {
            return;
        }
        let (block, mut at) = (self.ring.len() - STRIDE, *self.at);
        let (spare, out) = (self.ring.as_mut_ptr(), self.out.as_mut_ptr().cast::<u64>());
        // SAFETY: the caller promises the CPU, and that both lags fit in a block. Before its turn
        // a tap reads the old block, and stops short of its end; from then on it reads at most
        // STRIDE words before the block, and no further than the words being written. A block
        // is more than a stride, so one stays until it is finished. `out` has room for each.
        unsafe {
            let words = spare.add(STRIDE);
            // Moves on, and says where the stride goes and where its taps are.
            macro_rules! next_stride {
                () => {{
                    if at == 0 {
                        for word in (0..STRIDE).step_by(V::WORDS) {
                            V::load(spare.add(block + word)).store(spare.add(word));
                        }
                    }
                    let places = (
                        words.add(at),
                        long.in_ring(words, block, at),
                        short.in_ring(words, block, at),
                    );
                    at = if at + STRIDE == block { 0 } else { at + STRIDE };
                    places
                }};
            }
            macro_rules! scrambled {
                ($skip_caches:expr) => {{
                    let (to, mut far, mut near) = next_stride!();
                    let mut last = V::scramble::<{ $skip_caches }>(
                        None,
                        to,
                        out,
                        #[inline(always)]
                        |at| combine::<R, V>(to, &mut far, &mut near, at),
                    );
                    for stride in 1..self.strides {
                        let (to, mut far, mut near) = next_stride!();
                        last = V::scramble::<{ $skip_caches }>(
                            Some(last),
                            to,
                            out.add(stride * STRIDE),
                            #[inline(always)]
                            |at| combine::<R, V>(to, &mut far, &mut near, at),
                        );
                    }
                    V::finish::<{ $skip_caches }>(last, out.add((self.strides - 1) * STRIDE));
                }};
            }
            if !R::SCRAMBLED {
                for _ in 0..self.strides {
                    let (to, far, near) = next_stride!();
                    combine_stride::<R, V>(to, far, near);
                }
            } else if V::CAN_SKIP_CACHES && self.out.len() >= PAST_CACHES && out.addr() % 64 == 0 {
                scrambled!(true);
                V::fence();
            } else {
                scrambled!(false);
            }
        }
        *self.at = at;
    }
}

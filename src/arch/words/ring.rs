//! Continues the sequence in its ring, and for a scrambled generator also writes its outputs.

use super::dispatch::{Place, dispatch};
use super::scrambler::{STRIDE, Scrambles};
use super::taps::{Rule, Source, Tap, Taps, combine, combine_stride};
use crate::arch::cpu::Kernel;

/// A scrambled fill of this many bytes would overflow the caches of most cores. So if it starts on
/// a cache line, it is stored straight to memory.
pub(crate) const PAST_CACHES: usize = 24 << 20;

/// The words in the ring's block, which must hold the long lag.
pub(super) fn block_of(ring: &[u64], taps: Taps) -> usize {
    let block = ring.len().checked_sub(STRIDE).expect("a ring starts with spare words");
    assert!(block.is_multiple_of(STRIDE) && block > STRIDE && taps.long.div_ceil(64) <= block);
    block
}

/// Computes the first `strides` of a raw generator's next block.
pub(crate) fn generate<R: Rule>(kernel: Kernel, taps: Taps, ring: &mut [u64], strides: usize) {
    assert!(strides <= block_of(ring, taps) / STRIDE);
    dispatch::<R, _>(kernel, taps, Raw { ring, strides });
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
    assert!(at.is_multiple_of(STRIDE) && *at < block_of(ring, taps));
    if out.len() >= 8 * STRIDE {
        dispatch::<R, _>(kernel, taps, Scrambled { ring, at, out });
    }
}

/// A walk round the ring, a stride at a time.
struct Walk<V: Scrambles, const LONG_PLAIN: bool, const SHORT_PLAIN: bool> {
    /// The start of the ring: `STRIDE` spare words, and then `block` words.
    spare: *mut u64,
    block: usize,
    /// The next stride's first word: a multiple of `STRIDE` below `block`.
    at: usize,
    long: Tap<V, LONG_PLAIN>,
    short: Tap<V, SHORT_PLAIN>,
}

impl<V: Scrambles, const LONG_PLAIN: bool, const SHORT_PLAIN: bool>
    Walk<V, LONG_PLAIN, SHORT_PLAIN>
{
    /// Moves on, and says where the stride goes and where its long and short taps read.
    ///
    /// While `at < tap.turn`, a tap reads the old block, and stops short of its end. From then on
    /// it reads the new one: from at most `STRIDE` words before its start, up to the words being
    /// written.
    ///
    /// # Safety
    /// The CPU must support `V`, and the ring must have passed `block_of`.
    #[inline(always)]
    unsafe fn next_stride(&mut self) -> (*mut u64, Source<V>, Source<V>) {
        let (spare, block, at) = (self.spare, self.block, self.at);
        // SAFETY: `block_of` checked that the ring has `STRIDE + block` words, and that the block
        // is whole strides. `at` is a multiple of `STRIDE` below `block`, so `at + STRIDE <=
        // block`.
        unsafe {
            if at == 0 {
                for word in (0..STRIDE).step_by(V::WORDS) {
                    V::load(spare.add(block + word)).store(spare.add(word));
                }
            }
            self.at = if at + STRIDE == block { 0 } else { at + STRIDE };
            let words = spare.add(STRIDE);
            (
                words.add(at),
                self.long.in_ring(words, block, at),
                self.short.in_ring(words, block, at),
            )
        }
    }

    /// Computes `strides` strides, and writes them scrambled to `out`.
    ///
    /// # Safety
    /// As for `next_stride`. `strides` must be at least 1, and `out` must have room for them.
    /// With `SKIP_CACHES` it must start a cache line.
    #[inline(always)]
    unsafe fn scramble<R: Rule, const SKIP_CACHES: bool>(&mut self, out: *mut u64, strides: usize) {
        // SAFETY: the caller promises room for `strides * STRIDE` words at `out`. `block_of`
        // checked that `block >= 2 * STRIDE`, so a stride's raw words are still in the ring while
        // the next one is computed.
        unsafe {
            // A stride may be finished along with the next one. The first has none before it, so it
            // stands outside the loop, which then needs no test for that.
            let (to, mut far, mut near) = self.next_stride();
            let mut last = V::scramble::<SKIP_CACHES>(
                None,
                to,
                out,
                #[inline(always)]
                |at| combine::<R, V>(to, &mut far, &mut near, at),
            );
            for stride in 1..strides {
                let (to, mut far, mut near) = self.next_stride();
                last = V::scramble::<SKIP_CACHES>(
                    Some(last),
                    to,
                    out.add(stride * STRIDE),
                    #[inline(always)]
                    |at| combine::<R, V>(to, &mut far, &mut near, at),
                );
            }
            V::finish::<SKIP_CACHES>(last, out.add((strides - 1) * STRIDE));
        }
    }
}

struct Raw<'a> {
    ring: &'a mut [u64],
    strides: usize,
}

impl Place for Raw<'_> {
    #[inline(always)]
    unsafe fn fill<R: Rule, V: Scrambles, const LONG_PLAIN: bool, const SHORT_PLAIN: bool>(
        self,
        long: Tap<V, LONG_PLAIN>,
        short: Tap<V, SHORT_PLAIN>,
    ) {
        let block = self.ring.len() - STRIDE;
        let mut walk = Walk { spare: self.ring.as_mut_ptr(), block, at: 0, long, short };
        for _ in 0..self.strides {
            // SAFETY: the caller promises the CPU, and `generate` called `block_of`.
            unsafe {
                let (to, far, near) = walk.next_stride();
                combine_stride::<R, V>(to, far, near);
            }
        }
    }
}

struct Scrambled<'a> {
    ring: &'a mut [u64],
    at: &'a mut usize,
    out: &'a mut [u8],
}

impl Place for Scrambled<'_> {
    const WIDEST: usize = 512;

    #[inline(always)]
    unsafe fn fill<R: Rule, V: Scrambles, const LONG_PLAIN: bool, const SHORT_PLAIN: bool>(
        self,
        long: Tap<V, LONG_PLAIN>,
        short: Tap<V, SHORT_PLAIN>,
    ) {
        let block = self.ring.len() - STRIDE;
        let mut walk = Walk { spare: self.ring.as_mut_ptr(), block, at: *self.at, long, short };
        let (strides, out) = (self.out.len() / (8 * STRIDE), self.out.as_mut_ptr().cast::<u64>());
        // SAFETY: the caller promises the CPU. `generate_scrambled` called `block_of`, and checked
        // `at` and that `out` holds a stride.
        unsafe {
            if V::CAN_SKIP_CACHES && self.out.len() >= PAST_CACHES && out.addr() % 64 == 0 {
                walk.scramble::<R, true>(out, strides);
                V::fence();
            } else {
                walk.scramble::<R, false>(out, strides);
            }
        }
        *self.at = walk.at;
    }
}

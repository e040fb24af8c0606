//! Picks the instance of a loop that suits the CPU and the lags.

use super::scrambler::Scrambles;
use super::taps::{Rule, Tap, Taps};
use crate::arch::cpu::{Job, Kernel};
use core::marker::PhantomData;

/// A loop over strides, which knows where its taps read and where its words go.
pub(super) trait Place {
    /// The widest vectors that make it faster, in bits. Raw words are bound by their loads, and
    /// every unaligned 512-bit load spans two cache lines.
    const WIDEST: usize = 256;

    /// # Safety
    /// The CPU must support `V`. The short lag must be at least a vector, and the long one
    /// must fit in the words that are there already.
    unsafe fn fill<R: Rule, V: Scrambles, const LONG_PLAIN: bool, const SHORT_PLAIN: bool>(
        self,
        long: Tap<V, LONG_PLAIN>,
        short: Tap<V, SHORT_PLAIN>,
    );
}

/// `kernel`, or a narrower one if the short lag needs it.
#[inline]
fn kernel_for(kernel: Kernel, taps: Taps) -> Kernel {
    // A vector must not read words that it has yet to write.
    let kernel = kernel.at_most(taps.short);
    // AVX-512 loads one vector ahead, so it needs a short lag of two vectors, which are 1024 bits.
    // Below three, its loads would wait for its own latest stores.
    if taps.short < 1536 { kernel.at_most(256) } else { kernel }
}

#[inline]
pub(super) fn dispatch<R: Rule, P: Place>(kernel: Kernel, taps: Taps, place: P) {
    assert!(64 <= taps.short && taps.short < taps.long);
    let kernel = kernel_for(kernel.at_most(P::WIDEST), taps);
    let plain = |lag: usize| cfg!(target_endian = "little") && lag.is_multiple_of(8);
    let rule = PhantomData::<R>;
    // If terms are whole words, no tap needs a shift. The test is a constant, so the cases with
    // shifts are not even compiled for such a generator.
    if const { R::TERM_BITS > 1 && cfg!(target_endian = "little") } {
        assert!(plain(taps.long) && plain(taps.short));
        return kernel.run(Fill::<R, _, true, true> { taps, place, rule });
    }
    match (plain(taps.long), plain(taps.short)) {
        (true, true) => kernel.run(Fill::<R, _, true, true> { taps, place, rule }),
        (true, false) => kernel.run(Fill::<R, _, true, false> { taps, place, rule }),
        _ => kernel.run(Fill::<R, _, false, false> { taps, place, rule }),
    }
}

struct Fill<R, P, const LONG_PLAIN: bool, const SHORT_PLAIN: bool> {
    taps: Taps,
    place: P,
    rule: PhantomData<R>,
}

impl<V: Scrambles, R: Rule, P: Place, const LONG_PLAIN: bool, const SHORT_PLAIN: bool> Job<V>
    for Fill<R, P, LONG_PLAIN, SHORT_PLAIN>
{
    #[inline(always)]
    unsafe fn run(self) {
        // SAFETY: `Kernel::run` checked the CPU. `kernel_for` chose a vector no longer than the
        // short lag, and each caller of `dispatch` checked the long lag with `block_of`.
        unsafe {
            let (long, short) = (Tap::new(self.taps.long), Tap::new(self.taps.short));
            self.place.fill::<R, V, LONG_PLAIN, SHORT_PLAIN>(long, short);
        }
    }
}

//! Picks the instance of a loop that suits the CPU and the lags.

use super::scrambler::Scrambles;
use super::taps::{Rule, Tap, Taps};
use crate::arch::cpu::{Job, Kernel};
use core::marker::PhantomData;

/// Where the taps read and the words go.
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
    // AVX-512 reads a vector early, so it needs 1024 bits, and would wait for its stores below 1536.
    if taps.short < 1536 { kernel.at_most(256) } else { kernel }
}

#[inline]
pub(super) fn dispatch<R: Rule, P: Place>(kernel: Kernel, taps: Taps, place: P) {
    assert!(64 <= taps.short && taps.short < taps.long);
    let kernel = kernel_for(kernel.at_most(P::WIDEST), taps);
    let plain = |lag: usize| cfg!(target_endian = "little") && lag.is_multiple_of(8);
    let rule = PhantomData::<R>;
    // Whole words need no shift. As a constant, this saves compiling the other cases.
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
        // SAFETY: the caller promises the CPU. `dispatch` chose a vector that fits in the short
        // lag, and its callers checked the long one.
        unsafe {
            let (long, short) = (Tap::new(self.taps.long), Tap::new(self.taps.short));
            self.place.fill::<R, V, LONG_PLAIN, SHORT_PLAIN>(long, short);
        }
    }
}

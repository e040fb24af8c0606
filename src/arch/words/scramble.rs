//! Scrambles words that are there already, for seeding.

use super::stride::{STRIDE, Scrambles};
use crate::arch::cpu::{Job, Kernel};

/// Sets the whole strides of `to` to the scrambled words of `from`, or else of `to` itself.
pub(crate) fn scramble_strides(kernel: Kernel, from: Option<&[u64]>, to: &mut [u64]) {
    let len = to.len() - to.len() % STRIDE;
    kernel.run(Scramble { from: from.map(|from| &from[..len]), to: &mut to[..len] });
    to[..len].iter_mut().for_each(|word| *word = u64::from_le(*word));
}

/// Both are the same number of whole strides.
struct Scramble<'a> {
    from: Option<&'a [u64]>,
    to: &'a mut [u64],
}

impl<V: Scrambles> Job<V> for Scramble<'_> {
    #[inline(always)]
    unsafe fn run(self) {
        let (len, to) = (self.to.len(), self.to.as_mut_ptr());
        let (from, mut last) = (self.from.map_or(to.cast_const(), <[u64]>::as_ptr), None);
        // SAFETY: the caller promises the CPU, and every stride is within both slices.
        unsafe {
            for start in (0..len).step_by(STRIDE) {
                let from = from.add(start);
                last = Some(V::scramble::<false>(
                    last,
                    from,
                    to.add(start),
                    #[inline(always)]
                    |at| V::load(from.add(at)),
                ));
            }
            if let Some(last) = last {
                V::finish::<false>(last, to.add(len - STRIDE));
            }
        }
    }
}

//! The scrambler. [`scramble`] on one word defines it, and each vector type computes the same on
//! a stride of words.

#[cfg(x86_kernels)]
mod avx2;
#[cfg(x86_kernels)]
mod avx512;

use crate::arch::cpu::{Job, Kernel, Lanes, Pair};

const MULTIPLIERS: [u64; 3] = [0xD134_2543_DE82_EF95, 0x9E37_79B9_7F4A_7C15, 0xBF58_476D_1CE4_E5B9];

/// The output bijection: multiply, swap bytes, multiply, swap bytes, multiply.
#[inline(always)]
pub(crate) const fn scramble(word: u64) -> u64 {
    let word = word.wrapping_mul(MULTIPLIERS[0]).swap_bytes();
    let word = word.wrapping_mul(MULTIPLIERS[1]).swap_bytes();
    word.wrapping_mul(MULTIPLIERS[2])
}

/// The inverse of [`scramble`].
pub(crate) const fn unscramble(word: u64) -> u64 {
    let word = word.wrapping_mul(const { inverse(MULTIPLIERS[2]) }).swap_bytes();
    let word = word.wrapping_mul(const { inverse(MULTIPLIERS[1]) }).swap_bytes();
    word.wrapping_mul(const { inverse(MULTIPLIERS[0]) })
}

/// The inverse of an odd number mod 2^64, by Newton's iteration.
const fn inverse(odd: u64) -> u64 {
    let mut inverse = odd;
    while odd.wrapping_mul(inverse) != 1 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)));
    }
    inverse
}

/// Scrambles `count` words into little-endian ones. `to` may be `from`.
///
/// # Safety
/// So many aligned words must be readable at `from`, and so many writable at `to`.
#[inline(always)]
unsafe fn scramble_words(from: *const u64, to: *mut u64, count: usize) {
    for at in 0..count {
        // SAFETY: `at < count`, and the caller promises `count` words at both. A volatile read
        // keeps the compiler from using vectors, whose 64-bit products are slow or missing.
        unsafe { to.add(at).write_unaligned(scramble(from.add(at).read_volatile()).to_le()) }
    }
}

/// The words that the generators compute at a time: enough for the scrambler's long chains
/// of products to overlap.
pub(crate) const STRIDE: usize = 32;

/// A vector type that can scramble a stride.
pub(super) trait Scrambles: Lanes {
    /// Whether it has stores that go straight to memory. They help a very long fill, since an
    /// ordinary store first reads its cache line from memory, and holds up the stores after it.
    const CAN_SKIP_CACHES: bool = false;

    /// A shifted tap needs the words at two places, one word apart. If this is set, it loads each
    /// vector once, one step ahead, and makes the second place by [`Self::down_a_word`].
    const READS_AHEAD: bool = false;

    /// The vector that starts a word later, given the `next` one. It is called only if
    /// `READS_AHEAD` is set.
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
        // SAFETY: the caller promises `STRIDE` words at both `from` and `to`.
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
        // The last stride is scrambled between the steps of this one, so that the scalar and the
        // vector units are both busy.
        for pair in 0..STRIDE / 2 {
            if let Some(last) = last {
                // SAFETY: `2 * pair + 2 <= STRIDE`. The caller promises that the last stride is
                // still at `last`, and that its outputs go just before `to`.
                unsafe { scramble_words(last.add(2 * pair), to.sub(STRIDE - 2 * pair), 2) };
            }
            make(2 * pair);
        }
        from
    }

    #[inline(always)]
    unsafe fn finish<const SKIP_CACHES: bool>(last: *const u64, to: *mut u64) {
        // SAFETY: the caller promises `STRIDE` words at both `last` and `to`.
        unsafe { scramble_words(last, to, STRIDE) }
    }
}

/// Sets the whole strides of `to` to the scrambled words of `from`, or else of `to` itself.
pub(crate) fn scramble_strides(kernel: Kernel, from: Option<&[u64]>, to: &mut [u64]) {
    let len = to.len() - to.len() % STRIDE;
    kernel.run(Scramble { from: from.map(|from| &from[..len]), to: &mut to[..len] });
    to[..len].iter_mut().for_each(|word| *word = u64::from_le(*word));
}

/// The work of [`scramble_strides`], which cuts both slices to the same number of whole strides.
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

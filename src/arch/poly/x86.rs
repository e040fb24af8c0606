//! Carry-less products by `pclmulqdq`, on one or two 128-bit limbs at a time.

use super::shapes::{MAX_WORDS, Matrix};
use crate::arch::cpu::x86;
use core::arch::x86_64::*;

/// A width of the instruction that this CPU has.
#[derive(Clone, Copy, Debug)]
pub struct Multiplier {
    wide: bool,
}

impl Multiplier {
    #[inline]
    pub fn fastest() -> Option<Self> {
        x86::has_avx2().then(|| Self { wide: x86::has_vpclmul() })
    }

    #[cfg(test)]
    pub fn available() -> impl Iterator<Item = Self> {
        Self::fastest().into_iter().flat_map(|best| [best, Self { wide: false }])
    }

    pub fn multiply(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        #[target_feature(enable = "avx2,vpclmulqdq")]
        fn wide(out: &mut [u64], a: &[u64], b: &[u64]) {
            // SAFETY: this function has the features of `__m256i`.
            unsafe { multiply::<__m256i>(out, a, b) }
        }
        #[target_feature(enable = "avx2,pclmulqdq")]
        fn narrow(out: &mut [u64], a: &[u64], b: &[u64]) {
            // SAFETY: this function has the features of `__m128i`.
            unsafe { multiply::<__m128i>(out, a, b) }
        }
        // SAFETY: `fastest` asked the CPU.
        unsafe { if self.wide { wide(out, a, b) } else { narrow(out, a, b) } }
    }

    pub fn transform(self, matrix: Matrix, f: &mut [u64], g: &mut [u64]) {
        #[target_feature(enable = "avx2,vpclmulqdq")]
        fn wide(matrix: Matrix, f: &mut [u64], g: &mut [u64]) {
            // SAFETY: this function has the features of `__m256i`.
            unsafe { transform::<__m256i>(matrix, f, g) }
        }
        #[target_feature(enable = "avx2,pclmulqdq")]
        fn narrow(matrix: Matrix, f: &mut [u64], g: &mut [u64]) {
            // SAFETY: this function has the features of `__m128i`.
            unsafe { transform::<__m128i>(matrix, f, g) }
        }
        // SAFETY: `fastest` asked the CPU.
        unsafe { if self.wide { wide(matrix, f, g) } else { narrow(matrix, f, g) } }
    }
}

/// One or two limbs of two words. Every method needs the CPU features of the type.
trait Limbs: Copy {
    const WORDS: usize = size_of::<Self>() / 8;

    /// The same limb in every place.
    unsafe fn repeat(limb: __m128i) -> Self;
    unsafe fn xor(self, other: Self) -> Self;
    /// In each limb, the product of the words that `PICK` selects.
    unsafe fn product<const PICK: i32>(self, other: Self) -> Self;
    /// `self` moved up a limb, filled from the top of `below`.
    unsafe fn up_a_limb(self, below: Self) -> Self;
    /// `self` moved up a word, filled from the top of `below`.
    unsafe fn up_a_word(self, below: Self) -> Self;
}

macro_rules! limbs {
    ($vector:ty, $xor:ident, $product:ident, $align:ident, $repeat:expr, $up:expr) => {
        impl Limbs for $vector {
            #[inline(always)]
            unsafe fn repeat(limb: __m128i) -> Self {
                #[allow(unused_unsafe)]
                // SAFETY: the caller promises the CPU features.
                unsafe {
                    $repeat(limb)
                }
            }
            #[inline(always)]
            unsafe fn xor(self, other: Self) -> Self {
                // SAFETY: the caller promises the CPU features.
                unsafe { $xor(self, other) }
            }
            #[inline(always)]
            unsafe fn product<const PICK: i32>(self, other: Self) -> Self {
                // SAFETY: the caller promises the CPU features.
                unsafe { $product::<PICK>(self, other) }
            }
            #[inline(always)]
            unsafe fn up_a_limb(self, below: Self) -> Self {
                #[allow(unused_unsafe)]
                // SAFETY: the caller promises the CPU features.
                unsafe {
                    $up(below, self)
                }
            }
            #[inline(always)]
            unsafe fn up_a_word(self, below: Self) -> Self {
                // SAFETY: the caller promises the CPU features.
                unsafe { $align::<8>(self, self.up_a_limb(below)) }
            }
        }
    };
}

limbs!(
    __m128i,
    _mm_xor_si128,
    _mm_clmulepi64_si128,
    _mm_alignr_epi8,
    core::convert::identity,
    |below, _| below
);
limbs!(
    __m256i,
    _mm256_xor_si256,
    _mm256_clmulepi64_epi128,
    _mm256_alignr_epi8,
    _mm256_broadcastsi128_si256,
    _mm256_permute2x128_si256::<0x21>
);

/// Zero words on each side of a factor, for the vectors that overhang it.
const PAD: usize = 4;

/// A factor between zeros, and the sum of the two words of each of its limbs.
#[inline(always)]
fn padded(factor: &[u64]) -> [[u64; MAX_WORDS + 2 * PAD]; 2] {
    let [mut words, mut sums] = [[0; MAX_WORDS + 2 * PAD]; 2];
    words[PAD..PAD + MAX_WORDS][..factor.len()].copy_from_slice(factor);
    for at in PAD..PAD + factor.len() {
        sums[at] = words[at] ^ words[at + 1];
    }
    [words, sums]
}

/// Product scanning, with Karatsuba's three products for each pair of limbs.
///
/// # Safety
/// The CPU must have the features of `V`.
#[inline(always)]
unsafe fn multiply<V: Limbs>(out: &mut [u64], a: &[u64], b: &[u64]) {
    let ([a_words, a_sums], [b_words, b_sums]) = (padded(a), padded(b));
    let mut product = [0u64; 2 * MAX_WORDS];
    // SAFETY: the caller promises the features. `padded` checked that the factors have at most
    // MAX_WORDS words; i < a.len() and -V::WORDS < k - i < b.len() keep the loads within the
    // padding, and k < 2 MAX_WORDS, a multiple of V::WORDS, keeps the store within `product`.
    unsafe {
        let zero = V::repeat(_mm_setzero_si128());
        let (mut high_below, mut middle_below) = (zero, zero);
        let mut k = 0;
        while k < a.len() + b.len() {
            let (mut low, mut middle, mut high) = (zero, zero, zero);
            let mut i = (k + 1).saturating_sub(b.len()).next_multiple_of(2);
            while i < a.len().min(k + V::WORDS) {
                let x = V::repeat(_mm_loadu_si128(a_words.as_ptr().add(PAD + i).cast()));
                let x_sum = V::repeat(_mm_loadu_si128(a_sums.as_ptr().add(PAD + i).cast()));
                let y = b_words.as_ptr().add(PAD + k - i).cast::<V>().read_unaligned();
                let y_sum = b_sums.as_ptr().add(PAD + k - i).cast::<V>().read_unaligned();
                low = low.xor(x.product::<0x00>(y));
                high = high.xor(x.product::<0x11>(y));
                middle = middle.xor(x_sum.product::<0x00>(y_sum));
                i += 2;
            }
            middle = middle.xor(low).xor(high);
            let sum = low.xor(middle.up_a_word(middle_below)).xor(high.up_a_limb(high_below));
            product.as_mut_ptr().add(k).cast::<V>().write_unaligned(sum);
            (high_below, middle_below) = (high, middle);
            k += V::WORDS;
        }
    }
    out.copy_from_slice(&product[..out.len()]);
}

/// # Safety
/// The CPU must have the features of `V`.
#[inline(always)]
unsafe fn transform<V: Limbs>(matrix: Matrix, f: &mut [u64], g: &mut [u64]) {
    // SAFETY: the caller promises the features; each chunk and each row is a whole vector or limb.
    unsafe {
        let top = V::repeat(_mm_loadu_si128(matrix[0].as_ptr().cast()));
        let bottom = V::repeat(_mm_loadu_si128(matrix[1].as_ptr().cast()));
        let mut below = [V::repeat(_mm_setzero_si128()); 2];
        for (f, g) in f.chunks_exact_mut(V::WORDS).zip(g.chunks_exact_mut(V::WORDS)) {
            let (f, g) = (f.as_mut_ptr().cast::<V>(), g.as_mut_ptr().cast::<V>());
            let (x, y) = (f.read_unaligned(), g.read_unaligned());
            for (i, (row, to)) in [(top, f), (bottom, g)].into_iter().enumerate() {
                let even = x.product::<0x00>(row).xor(y.product::<0x10>(row));
                let odd = x.product::<0x01>(row).xor(y.product::<0x11>(row));
                to.write_unaligned(even.xor(odd.up_a_word(below[i])));
                below[i] = odd;
            }
        }
    }
}

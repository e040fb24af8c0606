//! Short products, on any CPU that has an instruction for them.

use super::limbs::Limbs;
use super::shapes::{MAX_WORDS, Matrix};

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
pub(super) unsafe fn multiply<V: Limbs>(out: &mut [u64], a: &[u64], b: &[u64]) {
    let ([a_words, a_sums], [b_words, b_sums]) = (padded(a), padded(b));
    let mut product = [0u64; 2 * MAX_WORDS];
    // SAFETY: the caller promises the features. `padded` checked that the factors have at most
    // MAX_WORDS words; i < a.len() and -V::WORDS < k - i < b.len() keep the loads within the
    // padding, and k < 2 MAX_WORDS, a multiple of V::WORDS, keeps the store within `product`.
    unsafe {
        let zero = V::repeat([0; 2].as_ptr());
        let (mut high_below, mut middle_below) = (zero, zero);
        let mut k = 0;
        while k < a.len() + b.len() {
            let (mut low, mut middle, mut high) = (zero, zero, zero);
            let mut i = (k + 1).saturating_sub(b.len()).next_multiple_of(2);
            while i < a.len().min(k + V::WORDS) {
                let x = V::repeat(a_words.as_ptr().add(PAD + i));
                let x_sum = V::repeat(a_sums.as_ptr().add(PAD + i));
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
pub(super) unsafe fn transform<V: Limbs>(matrix: Matrix, f: &mut [u64], g: &mut [u64]) {
    // SAFETY: the caller promises the features; each chunk and each row is a whole vector or limb.
    unsafe {
        let top = V::repeat(matrix[0].as_ptr());
        let bottom = V::repeat(matrix[1].as_ptr());
        let mut below = [V::repeat([0; 2].as_ptr()); 2];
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

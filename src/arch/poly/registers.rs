//! The product of a few vectors, in registers.

use super::limbs::Limbs;

/// Room for the coefficients of the longest product.
type Sums<V> = [V; 10];

/// `out = a b`, for factors of `N` vectors.
///
/// The words at one place of each vector of `a` make a short polynomial. It multiplies all of `b`
/// at once, and Horner's rule moves the results to their places.
///
/// # Safety
/// The CPU must have the features of `V`, and the pointers must have their room.
#[inline(always)]
pub(super) unsafe fn product<V: Limbs, const N: usize>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
) {
    // SAFETY: the caller promises the CPU, `N` vectors at each factor, and `2 N` at `out`.
    unsafe {
        let zero = V::splat(0);
        let (mut b_words, mut b_sums, mut sums) = ([zero; N], [zero; N], [zero; 10]);
        for i in 0..N {
            b_words[i] = V::load(b.add(i * V::WORDS));
            b_sums[i] = b_words[i].xor(b_words[i].unpack(b_words[i])[1]);
        }
        for limb in (0..V::WORDS / 2).rev() {
            let (mut low, mut middle, mut high) = ([zero; N], [zero; N], [zero; N]);
            for i in 0..N {
                let words = a.add(i * V::WORDS + 2 * limb);
                (low[i], high[i]) = (V::splat(*words), V::splat(*words.add(1)));
                middle[i] = low[i].xor(high[i]);
            }
            // Karatsuba within the limb: high y² + (high + middle + low) y + low.
            add_times_y_plus_1::<V, N>(&mut sums, across::<V, N, true>(high, b_words));
            add::<V, N>(&mut sums, across::<V, N, false>(middle, b_sums));
            add_times_y_plus_1::<V, N>(&mut sums, across::<V, N, false>(low, b_words));
        }
        for (i, sum) in sums[..2 * N].iter().enumerate() {
            sum.store(out.add(i * V::WORDS));
        }
    }
}

#[inline(always)]
unsafe fn add<V: Limbs, const N: usize>(sums: &mut Sums<V>, terms: Sums<V>) {
    for i in 0..2 * N - 1 {
        // SAFETY: the caller promises the CPU features.
        sums[i] = unsafe { sums[i].xor(terms[i]) };
    }
}

/// `sums = (sums + terms) y + terms`, where y is one word up.
#[inline(always)]
unsafe fn add_times_y_plus_1<V: Limbs, const N: usize>(sums: &mut Sums<V>, terms: Sums<V>) {
    // SAFETY: the caller promises the CPU features.
    unsafe {
        add::<V, N>(sums, terms);
        for i in (0..2 * N).rev() {
            sums[i] = sums[i].up_a_word(if i == 0 { V::splat(0) } else { sums[i - 1] });
        }
        add::<V, N>(sums, terms);
    }
}

/// The product of two polynomials whose coefficients are the low, or the high, words of vectors.
#[inline(always)]
unsafe fn across<V: Limbs, const N: usize, const HIGH: bool>(a: [V; N], b: [V; N]) -> Sums<V> {
    // SAFETY: the caller promises the CPU features.
    unsafe {
        let mut sums = [V::splat(0); 10];
        if N == 4 {
            // Two levels of Karatsuba take nine products, where pairs would take ten.
            let (a, b) = (&a[..], &b[..]);
            let low = by_pairs::<V, 2, HIGH>([a[0], a[1]], [b[0], b[1]]);
            let high = by_pairs::<V, 2, HIGH>([a[2], a[3]], [b[2], b[3]]);
            let middle = by_pairs::<V, 2, HIGH>(
                [a[0].xor(a[2]), a[1].xor(a[3])],
                [b[0].xor(b[2]), b[1].xor(b[3])],
            );
            for i in 0..3 {
                sums[i] = sums[i].xor(low[i]);
                sums[i + 2] = sums[i + 2].xor(middle[i].xor(low[i]).xor(high[i]));
                sums[i + 4] = sums[i + 4].xor(high[i]);
            }
            return sums;
        }
        by_pairs::<V, N, HIGH>(a, b)
    }
}

/// [`across`] with one product for each coefficient, and one for each pair of them.
#[inline(always)]
unsafe fn by_pairs<V: Limbs, const N: usize, const HIGH: bool>(a: [V; N], b: [V; N]) -> Sums<V> {
    // SAFETY: the caller promises the CPU features.
    unsafe {
        macro_rules! times {
            ($a:expr, $b:expr) => {
                if HIGH { $a.high_product($b) } else { $a.low_product($b) }
            };
        }
        let mut sums = [V::splat(0); 10];
        for i in 0..N {
            let own = times!(a[i], b[i]);
            for j in 0..N {
                sums[i + j] = sums[i + j].xor(own);
                if j < i {
                    sums[i + j] = sums[i + j].xor(times!(a[i].xor(a[j]), b[i].xor(b[j])));
                }
            }
        }
        sums
    }
}

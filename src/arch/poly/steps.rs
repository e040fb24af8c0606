//! Bernstein and Yang's division steps, a word's worth at a time: the base case of the GCD.

use super::limbs::Limbs;
use core::hint::select_unpredictable as select;

/// A 2 × 2 matrix of one-word polynomials, by rows.
pub type Matrix = [[u64; 2]; 2];

/// Each step needs one more bit of f and g, but raises the matrix's degree by only a half,
/// give or take the excess. So two runs of this many nearly always fit in one matrix.
const RUN: usize = 59;

/// Takes from 1 to `most` steps on the low bits of f and g. Returns how many, k, and the M with
/// M (f, g) = x^k (f', g'). `excess` is the degree bound of f minus that of g.
///
/// # Safety
/// The CPU must have the features of `V`.
#[inline(always)]
pub(super) unsafe fn batch<V: Limbs>(
    excess: &mut isize,
    pair: [[u64; 2]; 2],
    most: usize,
) -> (usize, Matrix) {
    let ([f, g], before) = (pair, excess.unsigned_abs());
    let first = run(excess, [f[0], g[0]], [[1, 0], [0, 1]], most.min(RUN));
    if most <= RUN || before > 64 {
        return (most.min(RUN), first);
    }
    let mut later = [0; 2];
    for (word, [u, v]) in later.iter_mut().zip(first) {
        // SAFETY: the caller promises the CPU features of `V`, and this touches no memory.
        *word = unsafe {
            let low = V::word_product(u, f[0]) ^ V::word_product(v, g[0]);
            let high = V::word_product(u, f[1]) ^ V::word_product(v, g[1]);
            ((low ^ high << 64) >> RUN) as u64
        };
    }
    let (steps, mut after) = (most.min(2 * RUN), *excess);
    let both = run(&mut after, later, first, steps - RUN);
    // The rows' degree bounds add up to steps + before, and differ by the excess.
    if steps + before + after.unsigned_abs() >= 128 {
        return (RUN, first);
    }
    *excess = after;
    (steps, both)
}

#[inline(always)]
fn run(excess: &mut isize, [mut f, mut g]: [u64; 2], matrix: Matrix, mut left: usize) -> Matrix {
    let ([[mut u, mut v], [mut q, mut r]], mut gap) = (matrix, *excess);
    loop {
        let zeros = g.trailing_zeros() as usize;
        if zeros >= left {
            *excess = gap + left as isize;
            return [[u << left, v << left], [q, r]];
        }
        (g, u, v, left) = (g >> zeros, u << zeros, v << zeros, left - zeros);
        gap += zeros as isize;
        let swap = gap > 0;
        (f, g) = (select(swap, g, f), f ^ g);
        (u, q) = (select(swap, q, u), u ^ q);
        (v, r) = (select(swap, r, v), v ^ r);
        gap = select(swap, -gap, gap);
    }
}

/// Multiplies the column `(f, g)` by `matrix`, dropping what overflows.
///
/// # Safety
/// The CPU must have the features of `V`.
#[inline(always)]
#[cfg(any(x86_kernels, arm_kernels))]
pub(super) unsafe fn transform<V: Limbs>(matrix: Matrix, f: &mut [u64], g: &mut [u64]) {
    // SAFETY: the caller promises the features, and each chunk is a whole vector.
    unsafe {
        let [[u, v], [q, r]] = matrix;
        let rows = [[V::splat(u), V::splat(v)], [V::splat(q), V::splat(r)]];
        let mut below = [V::splat(0); 2];
        for (f, g) in f.chunks_exact_mut(V::WORDS).zip(g.chunks_exact_mut(V::WORDS)) {
            let (x, y) = (V::load(f.as_ptr()), V::load(g.as_ptr()));
            for (i, to) in [f, g].into_iter().enumerate() {
                let even = x.low_product(rows[i][0]).xor(y.low_product(rows[i][1]));
                let odd = x.high_product(rows[i][0]).xor(y.high_product(rows[i][1]));
                even.xor(odd.up_a_word(below[i])).store(to.as_mut_ptr());
                below[i] = odd;
            }
        }
    }
}

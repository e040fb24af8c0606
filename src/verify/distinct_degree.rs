//! Finds the small factors by rising degree, with Brent and Zimmermann's multi-level blocking.

use super::swan;
use crate::algebra::gf2::{Modulus, Poly, bits};
use crate::proof::{Progress, irreducible::cofactor_is_irreducible};
use alloc::{vec, vec::Vec};

/// The product S of all factors up to some degree, which can be taken further.
pub(crate) struct SmallFactors<'a> {
    modulus: &'a Modulus,
    pub product: Poly,
    /// No factor up to this degree is left outside `product`.
    pub depth: usize,
    blocks: Option<Blocks>,
}

impl<'a> SmallFactors<'a> {
    #[inline]
    pub fn new(modulus: &'a Modulus, product: Poly, depth: usize) -> Self {
        Self { modulus, product, depth, blocks: None }
    }

    /// Takes one GCD's worth of further degrees, up to `limit` at most.
    #[inline]
    pub fn deepen(&mut self, limit: usize) {
        debug_assert!(self.depth < limit);
        let (modulus, width) = (self.modulus, block_width(self.modulus));
        // Balances the cost of a GCD against the work that is wasted past the first factor.
        let span = (16 * width * self.depth.max(16)).isqrt().next_multiple_of(width);
        let target = limit.min((self.depth + span).max(2 * span));
        // Each degree in the lower half divides one in the upper, whose product has its factors too.
        let needed = target - self.depth.max(target / 2);
        let width = width.min(target.div_ceil(2));
        // The blocks end at the target. Degrees that were done before do no harm.
        let first = target - needed.next_multiple_of(width);
        let mut blocks = match self.blocks.take() {
            Some(blocks) if blocks.sums.len() == width && blocks.depth <= first => blocks,
            _ => Blocks::new(modulus, width),
        };
        let product = (first..target).step_by(width).fold(Poly::one(), |product, depth| {
            modulus.mul(&product, &blocks.after(modulus, depth))
        });
        (self.blocks, self.depth) = (Some(blocks), target);
        // gcd(P S, T) = S gcd(P, T/S). A repeated factor comes out one copy at a time.
        let square_free = matches!(*modulus.exponents(), [n, s, 0] if (n | s) % 2 == 1);
        loop {
            let grown = modulus.dense().gcd(&modulus.mul(&product, &self.product));
            if core::mem::replace(&mut self.product, grown) == self.product || square_free {
                return;
            }
        }
    }
}

/// The degrees that share one multiplication. A block of m degrees takes m² squarings, so the
/// best m is near the square root of a product's cost in squarings. The cap bounds memory.
#[inline]
fn block_width(modulus: &Modulus) -> usize {
    match modulus.exponents().len() {
        3 => (4 * (modulus.degree() / 64).isqrt()).isqrt().clamp(2, 16),
        _ => (modulus.degree() / 64).isqrt().isqrt().clamp(1, 16),
    }
}

/// The degree past which a factor is too unlikely to be worth more than the full test.
#[inline]
pub(crate) fn break_even_depth(modulus: &Modulus) -> usize {
    modulus.degree() / (4 * block_width(modulus))
}

/// The product of x^(2^i) + x over m consecutive i, as a polynomial in x whose coefficients
/// are the symmetric sums of those x^(2^i). Squaring the sums moves the block on.
struct Blocks {
    /// The symmetric sums of order 1 to m.
    sums: Vec<Poly>,
    /// The first i is one more than this.
    depth: usize,
}

impl Blocks {
    #[inline]
    fn new(modulus: &Modulus, width: usize) -> Self {
        // The sum of order k has the terms x^(2e) for the e of k bits among `width`.
        let mut sums = vec![vec![0; (2usize << width).div_ceil(64)]; width];
        for e in 1..1usize << width {
            sums[e.count_ones() as usize - 1][e / 32] |= 1 << (2 * e % 64);
        }
        let sums = sums.into_iter().map(|sum| modulus.reduce(&Poly::from_words(sum))).collect();
        Self { sums, depth: 0 }
    }

    /// The product for the degrees just after `depth`.
    #[inline]
    fn after(&mut self, modulus: &Modulus, depth: usize) -> Poly {
        let width = self.sums.len();
        let mut product = vec![0; modulus.degree() / 64 + 2];
        product[0] = 1 << width;
        for (order, sum) in (1..).zip(&mut self.sums) {
            *sum = modulus.frobenius(sum, depth - self.depth);
            bits::xor_shifted_up(&mut product, sum.words(), width - order);
        }
        self.depth = depth;
        modulus.reduce(&Poly::from_words(product))
    }
}

/// The S for which the modulus is S·D, with D irreducible of more than half its degree.
#[inline]
pub(crate) fn small_factor(modulus: &Modulus, progress: Progress<'_>) -> Option<Poly> {
    if modulus.exponents().iter().all(|exponent| exponent % 2 == 0) {
        return None;
    }
    if modulus.prefers_reciprocal() {
        return small_factor(&modulus.reciprocal(), progress).map(|small| small.reciprocal());
    }
    let (n, modulus) = (modulus.degree(), &modulus.prepared());
    let mut found = SmallFactors::new(modulus, Poly::one(), 0);
    // What people ask about is often almost irreducible with a tiny S, so one full test comes early.
    found.deepen(SHALLOW.min(n / 2));
    let mut next_test = 0;
    // The degree of the latest cofactor that is known to be reducible.
    let mut reducible = match *modulus.exponents() {
        [n, s, 0] if swan::factor_count_is_even(n, s) => n,
        _ => 0,
    };
    loop {
        let rest = n - found.product.degree();
        if 2 * rest <= n {
            return None;
        }
        if found.depth >= rest / 2 {
            return Some(found.product);
        }
        if rest != reducible && found.depth >= next_test {
            if cofactor_is_irreducible(modulus, &found.product, found.depth, progress) {
                return Some(found.product);
            }
            (reducible, next_test) = (rest, break_even_depth(modulus));
        }
        // A further factor of this degree or more would leave too little.
        let fatal = rest - n / 2;
        if rest == reducible && found.depth + 1 >= fatal {
            return None;
        }
        found.deepen(rest / 2);
        progress(found.depth.min(fatal), fatal);
    }
}

/// The largest increment in the shipped tables.
const SHALLOW: usize = 16;

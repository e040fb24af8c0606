//! Division by a polynomial of many terms, in two products, after Barrett.

use super::Poly;

/// A divisor of degree n, with constant term 1, and its prepared inverse.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Barrett {
    pub divisor: Poly,
    /// The quotient of x^(2n) by the divisor.
    inverse: Poly,
}

impl Barrett {
    pub fn new(divisor: Poly) -> Self {
        let (n, reversed) = (divisor.degree(), divisor.reciprocal());
        // Newton's step for 1/f is g ← f·g² in characteristic 2. It doubles the terms that are right.
        let (mut series, mut known) = (Poly::one(), 1);
        while known <= n {
            known = (2 * known).min(n + 1);
            series = (&reversed.slice(0, known) * &series.square()).slice(0, known);
        }
        Self { inverse: series.reciprocal().shifted_up(n - series.degree()), divisor }
    }

    pub fn remainder(&self, dividend: &Poly) -> Poly {
        let n = self.divisor.degree();
        if dividend.degree() > 2 * n {
            // The top half is shortened first.
            let low = (dividend.degree() / 2).min(dividend.degree() - n - 1);
            let top = self.remainder(&dividend.shifted_down(low));
            return self.remainder(&(top.shifted_up(low) + &dividend.slice(0, low)));
        }
        let quotient = (&dividend.shifted_down(n) * &self.inverse).shifted_down(n);
        &quotient * &self.divisor + dividend
    }
}

#[test]
fn it_agrees_with_long_division() {
    use rand::RngExt;
    let mut rng = crate::testing::rng(1);
    let mut random = |degree: usize| {
        let terms = (0..=degree).filter(|&e| e == 0 || e == degree || rng.random());
        Poly::from_exponents(&terms.collect::<alloc::vec::Vec<_>>())
    };
    for n in [2, 3, 63, 64, 65, 128, 1000] {
        let barrett = Barrett::new(random(n));
        for dividend in [0, n - 1, n, 2 * n - 1, 2 * n, 2 * n + 1, 9 * n].map(&mut random) {
            assert_eq!(barrett.remainder(&dividend), dividend.rem(&barrett.divisor), "n = {n}");
        }
    }
}

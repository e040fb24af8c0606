//! Brent and Zimmermann's algorithms AIT and APT, for every s of one degree.

use super::Found;
use super::sieve::Sieve;
use super::stage::{Outcome, Reason, Stage, gcd};
use crate::algebra::gf2::{Modulus, Poly};
use crate::proof::irreducible::cofactor_is_irreducible;
use crate::proof::period::cofactor_is_primitive;
use crate::proof::{Factorization, QUIET};
use crate::verify::distinct_degree::{SmallFactors, break_even_depth};
use crate::verify::{BinaryPolynomial, Polynomial, Verdict, swan};
use core::ops::ControlFlow::{self, Break, Continue};

/// The candidate s is x^(exponent + increment) + x^s + 1.
pub(super) struct Trinomials<'a> {
    exponent: usize,
    increment: usize,
    /// There if the large factor must be primitive.
    factors: Option<&'a Factorization>,
    sieve: Sieve,
}

impl<'a> Trinomials<'a> {
    pub fn new(
        exponent: usize,
        increment: usize,
        factors: Option<&'a Factorization>,
        shards: u32,
    ) -> Self {
        let n = exponent + increment;
        // The sieve must stop short of the large factor itself.
        let depth = Sieve::best_depth(n, shards).clamp(1, exponent - 1);
        Self { exponent, increment, factors, sieve: Sieve::new(n, depth) }
    }

    fn modulus(&self, s: usize) -> Modulus {
        Modulus::trinomial(self.exponent + self.increment, s)
    }

    /// A divisor of S·D either divides S or is a multiple of D.
    fn excludes(&self, divisor: &Poly) -> bool {
        self.increment < divisor.degree() && divisor.degree() < self.exponent
    }

    /// Stops if the factors that were found are too many for S.
    fn fits(&self, divisor: Poly) -> ControlFlow<Outcome, Poly> {
        match divisor {
            _ if divisor.degree() <= self.increment => Continue(divisor),
            _ if self.excludes(&divisor) => Break(Outcome::Factor(divisor)),
            _ => Break(Outcome::Rejected(Reason::Reducible)),
        }
    }

    /// The tests that need no arithmetic of the trinomial's size. Gives the sieve's factors.
    fn screen(&self, s: usize) -> ControlFlow<Outcome, Poly> {
        let n = self.exponent + self.increment;
        let common = gcd(n, s);
        if common.is_multiple_of(2) || (common > 1 && self.factors.is_some()) {
            return Break(Outcome::Rejected(Reason::Gcd));
        }
        // Whether an odd number of small factors are yet to be found.
        let mut odd_to_come = swan::factor_count_is_even(n, s);
        let mut small = Poly::one();
        for factor in self.sieve.factors(s) {
            small = self.fits(&small * &factor)?;
            odd_to_come = !odd_to_come;
        }
        // The paper's conditions (4.1) and (4.2): those yet to be found lie beyond the sieve.
        let least_to_come = (self.sieve.depth + 1) * if odd_to_come { 1 } else { 2 };
        match self.increment - small.degree() {
            0 if odd_to_come => Break(Outcome::Rejected(Reason::Parity)),
            missing if 0 < missing && missing < least_to_come => {
                Break(Outcome::Rejected(Reason::Increment))
            }
            _ => Continue(small),
        }
    }

    /// Looks for factors up to `depth`, or the increment if that is more, before the full test.
    fn test(&self, s: usize, depth: impl Fn(&Modulus) -> usize) -> ControlFlow<Outcome, Poly> {
        let small = self.screen(s)?;
        let modulus = self.modulus(s);
        let mut found = SmallFactors::new(&modulus, small, self.sieve.depth);
        let limit = depth(&modulus).max(self.increment).min(self.exponent - 1);
        loop {
            if found.depth >= self.increment && found.product.degree() < self.increment {
                return Break(Outcome::Rejected(Reason::Increment));
            }
            if found.depth >= limit {
                break;
            }
            found.deepen(limit);
            found.product = self.fits(found.product)?;
        }
        if !cofactor_is_irreducible(&modulus, &found.product, found.depth, QUIET) {
            Break(Outcome::Rejected(Reason::Reducible))
        } else if self
            .factors
            .is_some_and(|factors| !cofactor_is_primitive(&modulus, &found.product, factors))
        {
            Break(Outcome::Rejected(Reason::NotPrimitive))
        } else {
            Continue(found.product)
        }
    }
}

impl Stage for Trinomials<'_> {
    fn decide(&self, s: usize) -> Outcome {
        match self.test(s, break_even_depth) {
            Break(rejection) => rejection,
            Continue(small) => Outcome::Found(small),
        }
    }

    fn confirm(&self, s: usize, outcome: &Outcome) -> bool {
        // Without a factor to check, the search for one would be in vain again.
        match outcome {
            Outcome::Factor(divisor) => {
                self.excludes(divisor) && self.modulus(s).is_multiple_of(divisor)
            }
            Outcome::Found(small) => self.test(s, |_| 0).continue_value().as_ref() == Some(small),
            Outcome::Rejected(_) => self.test(s, |_| 0).is_break(),
        }
    }
}

pub(super) fn found(n: usize, s: usize, small: &Poly, factors: Option<&Factorization>) -> Found {
    let modulus = Modulus::trinomial(n, s);
    let verdict = Verdict::binary(&modulus, small, factors);
    Found { polynomial: Polynomial::Binary(BinaryPolynomial(modulus)), verdict }
}

//! Trinomials over GF(3), after Loidreau.

use super::irreducible::maximal_divisors;
use crate::algebra::gf3::{Poly, Trinomial};
use crate::proof::Factorization;

/// Swan's formula for the discriminant of a trinomial, mod 3: −1, 0 or 1.
///
/// With d = gcd(n, s), it needs only the parities of d, n/d and s/d, which the powers of 2
/// in n and s give. So it takes constant time.
#[inline]
pub fn discriminant(Trinomial { n, s, a, b }: Trinomial) -> i8 {
    let residue = |value: usize| [0, 1, -1][value % 3];
    // A power of −1, 0 or 1 to a positive exponent.
    let power = |base: i8, odd: bool| if odd { base } else { base * base };
    let twos = (n | s).trailing_zeros();
    let (n_odd, s_odd) = (n >> twos & 1 == 1, s >> twos & 1 == 1);
    let first = power(residue(n), n_odd) * power(b, n_odd != s_odd);
    let second =
        power(-a, n_odd) * power(residue(n - s), n_odd != s_odd) * power(residue(s), s_odd);
    let bracket = residue((first - second + 3) as usize);
    power(-1, n % 4 >= 2) * power(b, s % 2 == 0) * power(bracket, twos == 0)
}

/// Whether the number of irreducible factors is even; `None` if there is a repeated root.
#[inline]
pub fn factor_count_is_even(trinomial: Trinomial) -> Option<bool> {
    match discriminant(trinomial) {
        0 => None,
        value => Some((value == 1) == trinomial.n.is_multiple_of(2)),
    }
}

/// Loidreau's Proposition 3: the product of the roots must generate GF(3)*.
#[inline]
pub fn signs_allow_primitive(trinomial: Trinomial) -> bool {
    trinomial.b == if trinomial.n.is_multiple_of(2) { -1 } else { 1 }
}

/// Rabin's test, after a look for factors of low degree.
#[inline]
pub fn is_irreducible(trinomial: Trinomial, progress: super::Progress<'_>) -> bool {
    let n = trinomial.n;
    let trinomial = if 2 * trinomial.s > n { trinomial.reciprocal() } else { trinomial };
    let minus_x = |power: &Poly| {
        let mut difference = power.clone();
        difference.add_shifted(-1, &Poly::term(1, 0), 1);
        difference
    };
    // While 3^d is below n the GCD is cheap, and these few remove most trinomials.
    let shallow = (n.ilog(3) as usize).min(n / 2);
    let subfields = maximal_divisors(n);
    let mut power = Poly::term(1, 1);
    for degree in 1..=n {
        power = trinomial.frobenius(power, 1);
        let wanted = degree <= shallow || subfields.contains(&degree);
        if wanted && !Poly::are_coprime(trinomial.dense(), minus_x(&power)) {
            return false;
        }
        if degree % 1024 == 0 {
            progress(degree, n);
        }
    }
    minus_x(&power).is_zero()
}

/// The trinomial must be irreducible.
#[inline]
pub fn is_primitive(trinomial: Trinomial, factors: &Factorization) -> bool {
    let trinomial = if 2 * trinomial.s > trinomial.n { trinomial.reciprocal() } else { trinomial };
    factors.maximal_divisors().all(|divisor| trinomial.pow_x(&divisor) != Poly::term(1, 0))
}

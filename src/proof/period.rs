//! Periods: of the large factor, of the small one, and of sums modulo 2^w.

use crate::algebra::gf2::{Modulus, Poly};
use crate::algebra::natural::Natural;
use crate::proof::{FactorTable, Factorization};
use alloc::vec::Vec;

/// The last step of Brent and Zimmermann's algorithm APT. The cofactor must be irreducible.
#[inline]
pub fn cofactor_is_primitive(modulus: &Modulus, small: &Poly, factors: &Factorization) -> bool {
    factors.maximal_divisors().all(|divisor| {
        !modulus.mul(&(modulus.pow_x(divisor.words()) + &Poly::one()), small).is_zero()
    })
}

/// The f for which S·D has period (2^r − 1)·f: the order of x^(2^r − 1) modulo S.
/// `None` if that needs the primes of a 2^d − 1 that the table lacks.
#[inline]
pub fn period_multiplier(small: &Poly, r: usize, table: FactorTable<'_>) -> Option<Natural> {
    // The highest power of each prime among the orders.
    let mut lcm: Vec<(Natural, usize)> = Vec::new();
    let (mut rest, mut power, mut degree, mut repeats) = (small.clone(), Poly::x(), 0, 1usize);
    while rest.degree() > 0 {
        degree += 1;
        if degree > LARGEST_FACTORED {
            return None;
        }
        power = power.square().rem(&rest);
        let part = rest.gcd(&(Poly::x() + &power));
        let (mut common, mut multiplicity) = (part.clone(), 0);
        while common.degree() > 0 {
            rest = rest.div_rem(&common).0;
            common = rest.gcd(&common);
            multiplicity += 1;
        }
        repeats = repeats.max(multiplicity);
        if part.degree() > 0 && !r.is_multiple_of(degree) {
            for (prime, exponent) in order_of_part(&part, degree, r, table)? {
                match lcm.iter_mut().find(|(known, _)| *known == prime) {
                    Some((_, highest)) => *highest = exponent.max(*highest),
                    None => lcm.push((prime, exponent)),
                }
            }
        }
    }
    let even_part = Natural::from_u128(repeats.next_power_of_two() as u128);
    Some(lcm.iter().fold(even_part, |f, (prime, exponent)| f.times_power(prime, *exponent)))
}

/// Past this degree the table has Mersenne primes only, and splitting S a bit at a time is slow.
const LARGEST_FACTORED: usize = 4096;

/// The order of x^(2^r − 1), as prime powers, modulo a product of irreducibles of one degree.
#[inline]
fn order_of_part(
    part: &Poly,
    degree: usize,
    r: usize,
    table: FactorTable<'_>,
) -> Option<Vec<(Natural, usize)>> {
    let all_ones = |bits: usize| {
        Natural::from_words(crate::algebra::gf2::bits::slice(&[!0; LARGEST_FACTORED / 64], 0, bits))
    };
    let powers = match table.get(degree)? {
        Factorization::Prime => alloc::vec![(all_ones(degree), 1)],
        Factorization::Powers(powers) => powers,
    };
    let element = Poly::x().pow_mod(all_ones(r % degree).words(), part);
    let order_at = |prime: &Natural| {
        let others = powers.iter().filter(|(other, _)| other != prime);
        let cofactor = others.fold(Natural::one(), |product, (p, e)| product.times_power(p, *e));
        let first = element.pow_mod(cofactor.words(), part);
        let climb = core::iter::successors(Some(first), |y| Some(y.pow_mod(prime.words(), part)));
        climb.take_while(|y| *y != Poly::one()).count()
    };
    Some(powers.iter().map(|(prime, _)| (prime.clone(), order_at(prime))).collect())
}

/// Whether u[k+n] = u[k] ± u[k+s] mod 2^w, freed of S, has the period 2^(w−1)·(2^r − 1),
/// for both signs and every w.
///
/// By Brent (1994) it has, unless the lifted large factor Q(t), or Q(−t), meets his Condition S
/// mod 8. That says that a root θ of Q is conjugate to −θ², or to θ², mod 4, which is
/// T(±θ²) ≡ 0 mod 4. Now T(±θ²) = 2 W(θ) for a sparse W, so Q is never needed.
#[inline]
pub fn sums_have_full_period(n: usize, s: usize, small: &Poly) -> bool {
    let modulus = Modulus::trinomial(n, s);
    let cases = [(1i32, 1i32), (1, -1), (-1, 1), (-1, -1)];
    cases.into_iter().all(|(sign, twist)| {
        // With T = x^n − sign x^s − 1, put (sign θ^s + 1)² for θ^(2n) in T(twist θ²).
        let (twist_n, twist_s) = (twist.pow(n as u32 % 2), twist.pow(s as u32 % 2));
        let terms = [(2 * s, twist_n - sign * twist_s), (s, 2 * sign * twist_n), (0, twist_n - 1)];
        let half: Vec<usize> = terms.iter().filter(|(_, c)| c % 4 != 0).map(|&(e, _)| e).collect();
        !modulus.mul(&Poly::from_exponents(&half), small).is_zero()
    })
}

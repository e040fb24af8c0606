//! The degrees of all of a polynomial's factors, and its period.

use super::ring::Ring;
use super::{Factors, Polynomial, Verdict};
use crate::algebra::gf2;
use crate::algebra::natural::Natural;
use crate::proof::{Factorization, Progress};
use alloc::string::{String, ToString};
use alloc::{vec, vec::Vec};

/// Each degree up to half of this costs a GCD.
const LARGEST_DEGREE: usize = 4096;

/// What a verdict leaves out.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Structure {
    /// Rising, with repeats.
    pub factor_degrees: Vec<usize>,
    /// The order of x, in decimal, if the primes of q^d − 1 are known for each of those degrees.
    pub period: Option<String>,
}

impl Structure {
    /// `verdict` must be the polynomial's own. `None` above degree 4096.
    pub fn of(
        polynomial: &Polynomial,
        verdict: &Verdict,
        factors: &Factors,
        progress: Progress<'_>,
    ) -> Option<Self> {
        match polynomial {
            Polynomial::Binary(binary) if binary.0.degree() > LARGEST_DEGREE => None,
            Polynomial::Binary(binary) if binary.0.prefers_reciprocal() => {
                structure(&binary.0.reciprocal().prepared(), verdict, factors, progress)
            }
            Polynomial::Binary(binary) => {
                structure(&binary.0.prepared(), verdict, factors, progress)
            }
            Polynomial::Ternary(ternary) if 2 * ternary.0.s > ternary.0.n => {
                structure(&ternary.0.reciprocal(), verdict, factors, progress)
            }
            Polynomial::Ternary(ternary) => structure(&ternary.0, verdict, factors, progress),
        }
    }
}

fn structure<R: Ring>(
    ring: &R,
    verdict: &Verdict,
    factors: &Factors,
    progress: Progress<'_>,
) -> Option<Structure> {
    if ring.modulus_degree() > LARGEST_DEGREE {
        return None;
    }
    let parts = parts(ring, verdict.exponent, progress);
    let factor_degrees: Vec<usize> =
        parts.iter().flat_map(|part| vec![part.degree; part.count]).collect();
    Some(Structure { factor_degrees, period: period(ring, &parts, verdict, factors) })
}

/// The irreducible factors of one degree.
struct Part<R: Ring> {
    degree: usize,
    /// Of each factor once.
    product: R::Poly,
    /// With repeats.
    count: usize,
    /// The most times that one factor divides.
    repeats: usize,
}

/// Distinct-degree factorization. `large` is the degree of a factor above half the modulus's.
fn parts<R: Ring>(ring: &R, large: Option<usize>, progress: Progress<'_>) -> Vec<Part<R>> {
    let (mut rest, mut parts) = (ring.modulus(), Vec::new());
    let mut power = None;
    for degree in 1.. {
        let left = R::degree(&rest);
        if 2 * degree > left || Some(left) == large {
            parts.extend((left > 0).then_some(Part {
                degree: left,
                product: rest,
                count: 1,
                repeats: 1,
            }));
            break;
        }
        let before = power.take().unwrap_or_else(|| ring.x_to(&Natural::one()));
        let product = R::gcd(&rest, &R::minus_x_to(power.insert(ring.to_the_q(before)), 1));
        let (mut common, mut repeats) = (product.clone(), 0);
        while R::degree(&common) > 0 {
            rest = R::quotient(&rest, &common);
            common = R::gcd(&rest, &common);
            repeats += 1;
        }
        let count = (left - R::degree(&rest)) / degree;
        parts.extend((count > 0).then_some(Part { degree, product, count, repeats }));
        progress(degree, left / 2);
    }
    parts
}

/// The least common multiple of the parts' orders, times the least power of q that reaches
/// every multiplicity.
fn period<R: Ring>(
    ring: &R,
    parts: &[Part<R>],
    verdict: &Verdict,
    factors: &Factors,
) -> Option<String> {
    let groups = parts.iter().map(|part| group_order(R::Q, part.degree, factors));
    let mut powers = Vec::new();
    for (part, group) in parts.iter().zip(groups.collect::<Option<Vec<_>>>()?) {
        let primitive =
            verdict.status.has_primitive_factor() && verdict.exponent == Some(part.degree);
        for (index, (prime, most)) in group.iter().enumerate() {
            let is_enough = |&kept: &usize| {
                let power = |product: Natural, (at, (p, e)): (usize, &(Natural, usize))| {
                    product.times_power(p, if at == index { kept } else { *e })
                };
                let exponent = group.iter().enumerate().fold(Natural::one(), power);
                let common = R::gcd(&part.product, &R::minus_x_to(&ring.x_to(&exponent), 0));
                R::degree(&common) == R::degree(&part.product)
            };
            let spare = if primitive { 0 } else { (0..*most).rev().take_while(is_enough).count() };
            match powers.iter_mut().find(|(known, _)| known == prime) {
                Some((_, highest)) => *highest = (most - spare).max(*highest),
                None => powers.push((prime.clone(), most - spare)),
            }
        }
    }
    let repeats = parts.iter().map(|part| part.repeats as u64).max()?;
    let start =
        Natural::from_u128((0..).map(|k| R::Q.pow(k)).find(|&power| power >= repeats)?.into());
    Some(powers.iter().fold(start, |period, (p, e)| period.times_power(p, *e)).to_string())
}

/// q^degree − 1, as prime powers.
fn group_order(q: u64, degree: usize, factors: &Factors) -> Option<Vec<(Natural, usize)>> {
    if degree == 1 {
        return Some(vec![(Natural::from_u128(2), 1); q as usize - 2]);
    }
    Some(match factors.get(q, degree)? {
        Factorization::Powers(powers) => powers,
        Factorization::Prime => {
            let ones = gf2::bits::slice(&[!0; LARGEST_DEGREE / 64], 0, degree);
            vec![(Natural::from_words(ones), 1)]
        }
    })
}

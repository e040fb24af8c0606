//! The factorizations of 2^r − 1 and 3^n − 1.

use super::file::{File, TableError, degree_field, row_of};
use crate::algebra::natural::Natural;
use crate::text::excerpt;
use alloc::{format, string::String, vec::Vec};

/// The primes of q^r − 1.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Factorization {
    /// The number is prime itself.
    Prime,
    /// Each prime with its multiplicity. They multiply out.
    Powers(Vec<(Natural, usize)>),
}

impl Factorization {
    /// Checks that the powers multiply out to base^r − 1.
    #[inline]
    pub fn new(base: u64, r: usize, powers: Vec<(Natural, usize)>) -> Result<Self, String> {
        // The sizes are compared first, so that no absurd power is ever computed.
        let bits = |(p, e): &(Natural, usize)| {
            crate::algebra::gf2::bits::significant(p.words()).saturating_sub(1).saturating_mul(*e)
        };
        let size = powers.iter().map(bits).fold(0, usize::saturating_add);
        if !powers.is_sorted_by(|(p, _), (q, _)| p < q)
            || powers.iter().any(|power| bits(power) == 0)
        {
            return Err("bad factor: the primes must be above 1, and rise".into());
        }
        if size <= 2 * r && r <= 2 * size {
            let mut product = product(&powers);
            product.scale_and_add(1, 1);
            if product == power(base, r) {
                return Ok(Self::Powers(powers));
            }
        }
        Err(format!("bad factor: the factors do not multiply out to {base}^{r} - 1"))
    }

    /// (q^r − 1)/p for each prime p, but for the 1 that a prime q^r − 1 gives.
    #[inline]
    pub fn maximal_divisors(&self) -> impl Iterator<Item = Natural> {
        let powers = match self {
            Self::Prime => &[][..],
            Self::Powers(powers) => powers,
        };
        powers.iter().enumerate().map(|(i, (prime, multiplicity))| {
            product(&powers[..i])
                .times(&product(&powers[i + 1..]))
                .times_power(prime, multiplicity - 1)
        })
    }
}

#[inline]
fn product(powers: &[(Natural, usize)]) -> Natural {
    powers.iter().fold(Natural::one(), |product, (prime, e)| product.times_power(prime, *e))
}

/// base^r, for base 2 or 3.
#[inline]
fn power(base: u64, r: usize) -> Natural {
    let mut power = Natural::from_u128(base.pow(r as u32 % 40).into());
    (0..r / 40).for_each(|_| power.scale_and_add(base.pow(40), 0));
    power
}

/// The factorizations for one base.
#[derive(Clone, Copy)]
pub struct FactorTable<'a> {
    pub(super) base: u64,
    pub(super) file: &'a File,
    /// The exponents for which the number is prime.
    pub(super) primes: Option<&'a File>,
}

impl FactorTable<'_> {
    /// Reads every row, and checks that it multiplies out.
    #[inline]
    pub fn check(self) -> Result<(), TableError> {
        for (line, fields) in self.file.records()? {
            self.parse(&fields).map_err(|cause| self.file.error(line, cause))?;
        }
        let Some(file) = self.primes else { return Ok(()) };
        for (line, fields) in file.records()? {
            let r =
                degree_field("r", &fields.join(" ")).map_err(|cause| file.error(line, cause))?;
            if r < 2 || (2..=r.isqrt()).any(|divisor| r % divisor == 0) {
                return Err(file.error(line, format!("{r} is not prime, so 2^{r} - 1 is not")));
            }
        }
        Ok(())
    }

    /// The factorization of base^r − 1, if the table has a sound one.
    #[inline]
    pub fn get(self, r: usize) -> Option<Factorization> {
        match row_for(self.file, r) {
            Some(fields) => self.parse(&fields).ok(),
            None => self.is_prime(r).then_some(Factorization::Prime),
        }
    }

    #[inline]
    pub fn is_prime(self, r: usize) -> bool {
        self.primes.is_some_and(|file| row_for(file, r).is_some())
    }

    #[inline]
    fn parse(self, fields: &[String]) -> Result<Factorization, String> {
        let power = |text: &String| {
            let (prime, exponent) = text.split_once('^').unwrap_or((text, "1"));
            Natural::from_decimal(prime)
                .zip(exponent.parse().ok())
                .ok_or_else(|| format!("bad factor: `{}` is not p or p^e", excerpt(text)))
        };
        let powers = fields[1..].iter().map(power).collect::<Result<_, _>>()?;
        Factorization::new(self.base, degree_field("r", &fields[0])?, powers)
    }
}

#[inline]
fn row_for(file: &File, r: usize) -> Option<Vec<String>> {
    file.text.lines().find_map(|line| row_of(line, r))
}

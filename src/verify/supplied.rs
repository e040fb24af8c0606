//! Factors that the user supplies, checked before they are believed.

use super::Factors;
use crate::algebra::natural::Natural;
use crate::proof::{Factorization, MAX_DEGREE};
use crate::text::{LineError, decode, excerpt, sheet};
use alloc::{format, string::String, vec::Vec};
use num_bigint::BigUint;

impl Factors {
    /// The factors of `params/` and those of a file, whose lines are r and then the primes of
    /// `base`^r − 1. A repeated prime may be given once, several times or as `p^e`.
    /// A title above the first line is skipped.
    ///
    /// The primes must multiply out, and pass the Miller–Rabin test to 25 bases, unless
    /// the tables have the same ones.
    /// It needs the feature `search`.
    pub fn read(base: u8, file: &[u8]) -> Result<Self, LineError> {
        let (base, text) = (u64::from(base), decode(file));
        // Every line by division first, so that a typo does not wait for a test of primality.
        let row = |(line, text)| match parse_cells(base, text) {
            Ok(row) => Ok((line, row)),
            Err(cause) => Err(LineError { line, cause }),
        };
        let [_, rows] = sheet::titles_and_data(&text);
        let rows = rows.into_iter().map(row).collect::<Result<Vec<_>, _>>()?;
        let (shipped, mut factors) = (Self::default(), Self::default());
        for (line, Row { r, primes, factorization }) in rows {
            let is_shipped = shipped.get(base, r).is_some_and(|known| {
                known == factorization || (known == Factorization::Prime && primes.len() == 1)
            });
            if let Some(composite) = primes.iter().find(|p| !is_shipped && !is_probable_prime(p)) {
                return Err(LineError { line, cause: format!("{} is not prime", name(composite)) });
            }
            factors.supplied.insert((base, r), factorization);
        }
        Ok(factors)
    }
}

/// A line whose numbers multiply out, but are not yet known to be prime.
struct Row {
    r: usize,
    primes: Vec<BigUint>,
    factorization: Factorization,
}

fn name(number: &BigUint) -> String {
    excerpt(&format!("{number}"))
}

/// A cell such as `7,127,337` is one number with grouped digits, or three primes: whichever
/// multiplies out.
fn parse_cells(base: u64, text: &str) -> Result<Row, String> {
    sheet::check_values(text)?;
    let text = &*crate::text::number::with_plain_digits(text)?;
    let cells = sheet::cells(text);
    let joined: Vec<String> = cells.iter().map(|cell| sheet::ungrouped(cell)).collect();
    match joined == cells {
        true => parse(base, text),
        false => parse(base, &joined.join(" ")).or_else(|cause| parse(base, text).or(Err(cause))),
    }
}

fn parse(base: u64, text: &str) -> Result<Row, String> {
    if !matches!(base, 2 | 3) {
        return Err(format!("the base is {base}, not 2 or 3"));
    }
    let separator = |c: char| c.is_whitespace() || ",;:*×·\"".contains(c);
    let mut fields = text.split(separator).filter(|field| !field.is_empty());
    let first = fields.next().unwrap_or(text);
    let r = first.parse().ok().filter(|r| (2..=MAX_DEGREE).contains(r));
    let r: usize = r.ok_or_else(|| {
        format!("expected an exponent from 2 to {MAX_DEGREE}, found `{}`", excerpt(first))
    })?;
    let prime = |field: &str| {
        let (digits, power) = field.split_once('^').unwrap_or((field, "1"));
        let prime =
            digits.parse::<BigUint>().ok().filter(|p| p.bits() > 1 && power.parse::<u32>().is_ok());
        prime.ok_or_else(|| format!("`{}` is not a whole number above 1", excerpt(field)))
    };
    let mut primes = fields.map(prime).collect::<Result<Vec<_>, _>>()?;
    primes.sort();
    primes.dedup();

    let incomplete = || format!("the factors do not multiply out to {base}^{r} - 1");
    // Repeated primes make up far less than this, and it keeps a typo in r from costing minutes.
    if primes.iter().map(BigUint::bits).sum::<u64>() < r as u64 / 8 {
        return Err(incomplete());
    }
    let whole = BigUint::from(base).pow(r as u32) - 1u8;
    let mut rest = whole.clone();
    let mut powers = Vec::new();
    for prime in &primes {
        let mut multiplicity = 0;
        while &rest % prime == BigUint::ZERO {
            rest /= prime;
            multiplicity += 1;
        }
        if multiplicity == 0 {
            return Err(match &whole % prime == BigUint::ZERO {
                true => format!("{} is not prime, or a smaller factor is not", name(prime)),
                false => format!("{} does not divide {base}^{r} - 1", name(prime)),
            });
        }
        powers.push((Natural::from_words(prime.to_u64_digits()), multiplicity));
    }
    let factorization = Factorization::new(base, r, powers).map_err(|_| incomplete())?;
    Ok(Row { r, primes, factorization })
}

/// Miller–Rabin. Base 2 alone would not do: every divisor of 2^p − 1 passes it.
fn is_probable_prime(number: &BigUint) -> bool {
    let below = number - 1u8;
    let twos = below.trailing_zeros().unwrap_or(0);
    let odd = &below >> twos;
    let bases = (2u32..100).filter(|&base| (2..base).all(|divisor| base % divisor != 0));
    bases.map(BigUint::from).take_while(|base| base < number).all(|base| {
        let first = base.modpow(&odd, number);
        first.bits() == 1
            || core::iter::successors(Some(first), |y| Some(y * y % number))
                .take(twos as usize)
                .any(|y| y == below)
    })
}

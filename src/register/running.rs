//! A register of any number of taps.

use super::error::RegisterError;
use super::recurrence::polynomial_of;
use crate::algebra::gf2::{Modulus, Poly};
use crate::rng::{FastRng, StateError};
use alloc::{format, vec, vec::Vec};

/// Words of 1 to 64 bits, each the xor of those at some lags before it. **It fails statistical tests.**
///
/// It serves scramblers and test patterns. With two lags, [`LaggedFibonacci`](crate::LaggedFibonacci) is much faster.
#[derive(Clone, Debug)]
pub struct Register {
    lags: Vec<usize>,
    bits: u32,
    modulus: Modulus,
    small_factor: Poly,
    /// The latest words, oldest first. There are at least as many as the longest lag.
    recent: Vec<u64>,
}

impl Register {
    /// The longest lag that it takes.
    pub const MAX_LAG: usize = 1 << 17;

    /// Proves that these lags, in any order, have a primitive factor of more than half their degree, and seeds the register with 0.
    /// The period of a seed is then 2^r − 1, where r is that factor's degree.
    pub fn prove(lags: &[usize], bits: u32) -> Result<Self, RegisterError> {
        if !(1..=64).contains(&bits) {
            return Err(RegisterError::State(StateError::BadWidth(bits)));
        }
        let mut lags = lags.to_vec();
        lags.sort_unstable_by(|a, b| b.cmp(a));
        let refuse = |cause: &str| Err(RegisterError::Lags(cause.into()));
        match lags[..] {
            [] | [_] => return refuse("a register needs at least two lags"),
            [.., 0] => {
                return refuse("a lag is at least 1, so leave out the 0 of the constant term");
            }
            [long, ..] if long > Self::MAX_LAG => {
                return refuse(&format!("with any taps, a lag may be at most {}", Self::MAX_LAG));
            }
            _ if !lags.is_sorted_by(|a, b| a > b) => return refuse("a lag appears twice"),
            _ => {}
        }
        let polynomial = polynomial_of(&lags);
        let verdict = polynomial.verify();
        match (verdict.status.has_primitive_factor(), verdict.exponent) {
            (true, _) => {}
            (_, Some(r)) if verdict.primitivity_unknown => {
                return refuse(&format!(
                    "the period cannot be proved, as the factors of 2^{r} - 1 are not known"
                ));
            }
            (_, Some(r)) => {
                return refuse(&format!("the polynomial's factor of degree {r} is not primitive"));
            }
            _ => {
                return refuse(
                    "the polynomial is not primitive, and has no irreducible factor of more than half its degree",
                );
            }
        }
        let (modulus, small_factor) =
            (polynomial.0.prepared(), Poly::from_exponents(&verdict.small_factor));
        Ok(Self { lags, bits, modulus, small_factor, recent: Vec::new() }.seeded(0))
    }

    /// The same register from a seed, with its small factor annihilated. A seed gives the same words in every release.
    pub fn seeded(mut self, seed: u64) -> Self {
        let (path, mut terms) =
            (self.lags.iter().map(|&lag| lag as u64).collect::<Vec<_>>(), vec![0; self.lags[0]]);
        FastRng::substream(seed, &path).fill_u64(&mut terms);
        let mask = u64::MAX >> (64 - self.bits);
        self.recent = terms.into_iter().map(|term| term & mask).collect();
        // A bit that would be 0 in every word is flipped in the first term.
        self.recent[0] ^=
            mask & !self.times(&self.small_factor).iter().fold(0, |all, word| all | word);
        self.recent = self.times(&self.small_factor);
        self
    }

    /// The same register after these outputs, of which it needs as many as its longest lag.
    pub fn after(mut self, outputs: &[u64]) -> Result<Self, RegisterError> {
        let (found, needed, bits) = (outputs.len(), self.lags[0], self.bits);
        let refuse = |cause| Err(RegisterError::State(cause));
        let Some(start) = found.checked_sub(needed) else {
            return refuse(StateError::TooFewWords { found, needed });
        };
        self.recent = outputs[start..].into();
        let is_zero = |words: &[u64]| words.iter().all(|&word| word == 0);
        match self.recent.iter().find(|&word| word.unbounded_shr(bits) > 0) {
            Some(&word) => refuse(StateError::TooWide { word, bits }),
            None if is_zero(&self.recent) => refuse(StateError::AllZero),
            None if is_zero(&self.times(&self.small_factor)) => refuse(StateError::ShortCycle),
            None => Ok(self),
        }
    }

    /// The bits of a word.
    pub fn bits(&self) -> u32 {
        self.bits
    }

    /// The next word.
    pub fn next_word(&mut self) -> u64 {
        if self.recent.len() >= 2 * self.lags[0] + 1024 {
            self.recent.drain(..self.recent.len() - self.lags[0]);
        }
        extend(&mut self.recent, &self.lags)
    }

    /// Skips so many words. The distance is 64-bit digits, lowest first.
    pub fn advance_big(&mut self, distance: &[u64]) {
        self.recent = self.times(&self.modulus.pow_x(distance));
    }

    /// Whether the state is free of the small factor, so that the period is exactly 2^r − 1.
    pub fn is_annihilated(&self) -> bool {
        self.small_factor.degree() == 0
            || self
                .times(&self.modulus.dense().div_rem(&self.small_factor).0)
                .iter()
                .all(|&word| word == 0)
    }

    /// The xor of the states that lie ahead by each exponent.
    fn times(&self, polynomial: &Poly) -> Vec<u64> {
        let mut terms = self.recent[self.recent.len() - self.lags[0]..].to_vec();
        (0..polynomial.degree()).for_each(|_| _ = extend(&mut terms, &self.lags));
        let mut sums = vec![0; self.lags[0]];
        for exponent in polynomial.exponents() {
            sums.iter_mut().zip(&terms[exponent..]).for_each(|(sum, term)| *sum ^= term);
        }
        sums
    }
}

/// Adds the next term, and returns it.
fn extend(terms: &mut Vec<u64>, lags: &[usize]) -> u64 {
    let next = lags.iter().fold(0, |sum, lag| sum ^ terms[terms.len() - lag]);
    terms.push(next);
    next
}

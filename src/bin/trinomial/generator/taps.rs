//! `--lags` with more than two taps.

use super::after::Fit;
use super::any::{Distribution, Fill, fill_words, fraction};
use super::start::Origin;
use crate::failure::Failure;
use rand_trinomial::register::{Register, RegisterError};

/// Starts a register whose lags are proved.
pub fn start(register: Register, lags: &[usize], origin: Origin) -> Result<Box<dyn Fill>, Failure> {
    let words = match origin {
        Origin::Seed(seed) => return Ok(Box::new(register.seeded(seed))),
        Origin::After(words) => words,
    };
    let (values, long) = (&words.values, lags.iter().copied().max().unwrap_or(0));
    let register = register.after(values).map_err(|cause| match cause {
        RegisterError::State(cause) => words.refusal(cause, &format!("the last {long} words")),
        other => Failure::input(other),
    })?;
    let follows = |k: usize| lags.iter().fold(values[k], |sum, lag| sum ^ values[k - lag]) == 0;
    let fit = match (long..values.len()).rev().take(1024).all(follows) {
        _ if values.len() == long => Fit::Unchecked("give a few more".into()),
        true => Fit::Follows,
        false => Fit::Differs("`trinomial identify` finds the one that it follows".into()),
    };
    words.report(fit, register.is_annihilated());
    Ok(Box::new(register))
}

impl Fill for Register {
    fn bits(&self) -> u32 {
        self.bits()
    }

    fn skip(&mut self, distance: &[u64]) {
        self.advance_big(distance);
    }

    fn fill(&mut self, out: &mut [u8]) {
        fill_words(out, self.width(), || self.next_word());
    }

    fn fill_reals(
        &mut self,
        distribution: Distribution,
        out: &mut [f64],
    ) -> Result<(), &'static str> {
        if distribution != Distribution::Uniform {
            return Err("this distribution needs a generator of two lags");
        }
        // As with two lags, 32-bit words come in pairs.
        let mut top_bits = || match self.bits() {
            32 => self.next_word() | self.next_word() << 32,
            bits => self.next_word() << (64 - bits),
        };
        out.fill_with(|| fraction(top_bits()));
        Ok(())
    }
}

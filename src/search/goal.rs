//! What a search is for.

use super::stage::Stage;
use super::{Found, SearchError, binary, ternary};
use crate::algebra::gf2::Poly;
use crate::proof::{Factorization, MAX_DEGREE};
use core::ops::Range;
use std::{boxed::Box, format};

/// What the shards of one search have in common.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) struct Goal {
    /// 2 or 3.
    pub field: u8,
    pub exponent: usize,
    /// `None` asks for the least that has a solution.
    pub increment: Option<usize>,
    /// Else irreducible is enough.
    pub primitive: bool,
}

impl Goal {
    pub fn check(self) -> Result<Self, SearchError> {
        let (r, increment) = (self.exponent, self.increment.unwrap_or(0));
        Err(SearchError::BadRequest(if r < 2 {
            "the exponent must be at least 2".into()
        } else if r.saturating_add(increment) > MAX_DEGREE {
            format!(
                "the degree is above the limit {MAX_DEGREE}, the largest known Mersenne exponent"
            )
        } else if increment >= r {
            format!("the increment {increment} must be below the exponent {r}")
        } else if self.field == 3 && increment > 0 {
            "over GF(3) the increment is always 0".into()
        } else {
            return Ok(self);
        }))
    }

    /// The increments to try, in order. No trinomial over GF(2) has a factor of degree 1.
    pub fn increments(self) -> impl Iterator<Item = usize> {
        let range = match (self.field, self.increment) {
            (3, _) => 0..1,
            (_, Some(increment)) => increment..increment + 1,
            _ => 0..self.exponent.min(MAX_DEGREE + 1 - self.exponent),
        };
        range.filter(move |&increment| increment != 1 || self.increment.is_some())
    }

    pub fn candidates(self, increment: usize) -> Range<usize> {
        if self.field == 2 {
            1..(self.exponent + increment) / 2 + 1
        } else {
            ternary::candidates(self.exponent)
        }
    }

    /// `factors` are those of q^r − 1, which a primitive goal must have. The stage will see the
    /// candidates of one of so many `shards`.
    pub fn stage<'a>(
        self,
        increment: usize,
        factors: Option<&'a Factorization>,
        shards: u32,
    ) -> Box<dyn Stage + 'a> {
        let factors = factors.filter(|_| self.primitive);
        match self.field {
            2 => Box::new(binary::Trinomials::new(self.exponent, increment, factors, shards)),
            _ => Box::new(ternary::Trinomials { n: self.exponent, factors }),
        }
    }

    pub fn found(
        self,
        increment: usize,
        candidate: usize,
        small: &Poly,
        factors: Option<&Factorization>,
    ) -> Found {
        match self.field {
            2 => binary::found(self.exponent + increment, candidate, small, factors),
            _ => ternary::found(self.exponent, candidate, factors),
        }
    }
}

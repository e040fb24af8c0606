//! What `identify` finds.

use crate::algebra::gf2::Poly;
use crate::params::BinarySet;
use crate::rng::AnyWidth;
use crate::rng::family::{Add, Sub};
use crate::verify::{BinaryPolynomial, Verdict};
use alloc::vec::Vec;

/// How the terms at a recurrence's lags make the next term.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Operation {
    /// Their xor.
    Xor,
    /// The sum of the two.
    Add,
    /// The term at the long lag, less that at the short one.
    Sub,
    /// The term at the short lag, less that at the long one.
    ReversedSub,
}

/// What the terms of a recurrence are, among the outputs.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Layout {
    /// All their bits, with those of each byte or word from the lowest up.
    LowestBitFirst,
    /// All their bits, with those of each byte from the highest down.
    HighestBitFirst,
    /// Whole words of this width, under this operation.
    Words(Operation, u32),
    /// Only this bit of each word, counted from 0.
    OneBit(u32),
}

/// A recurrence that some outputs follow.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Recurrence {
    /// How far back the terms are that make the next one, falling.
    pub lags: Vec<usize>,
    /// Other lags that give the same outputs, or none. A small register can be the large factor of a trinomial in our tables.
    pub other_lags: Vec<usize>,
    /// What the terms are.
    pub layout: Layout,
    /// Whether every term is inverted, as some standards send their patterns.
    pub is_inverted: bool,
    /// The degree of the shortest recurrence. It is below the long lag if the lags are those of an almost
    /// primitive trinomial, and the outputs lack its small factor.
    pub shortest_degree: usize,
    /// How many terms at the start do not follow it.
    pub skipped: usize,
    /// How many bits agree with it, beyond those that determine it. It is at least 12.
    pub confirming_bits: usize,
    /// For sums, the last words.
    pub(super) state: Vec<u64>,
}

/// The lags of the standard patterns. Those of PRBS are from ITU-T O.150 and IEEE 802.3.
const NAMES: [(&str, &[usize]); 13] = [
    ("PRBS7", &[7, 6]),
    ("the scrambler of IEEE 802.11", &[7, 4]),
    ("the randomizer of CCSDS", &[8, 5, 3, 1]),
    ("PRBS9", &[9, 5]),
    ("PRBS10", &[10, 7]),
    ("PRBS11", &[11, 9]),
    ("PRBS13", &[13, 12, 2, 1]),
    ("PRBS15", &[15, 14]),
    ("PRBS20", &[20, 3]),
    ("PRBS20 of O.151", &[20, 17]),
    ("PRBS23", &[23, 18]),
    ("PRBS29", &[29, 27]),
    ("PRBS31", &[31, 28]),
];

pub(super) fn name_of(lags: &[usize]) -> Option<&'static str> {
    NAMES.iter().find(|named| named.1 == lags).map(|named| named.0)
}

/// The lags of a polynomial whose exponents they are, with a constant term besides.
pub(super) fn lags_of(taps: &Poly) -> Vec<usize> {
    taps.exponents().into_iter().filter(|&lag| lag > 0).collect()
}

/// The characteristic polynomial of some lags, which must be positive and falling.
pub(super) fn polynomial_of(lags: &[usize]) -> BinaryPolynomial {
    let exponents: Vec<usize> = lags.iter().chain([&0]).map(|lag| lags[0] - lag).collect();
    BinaryPolynomial::new(&exponents).expect("the lags are valid")
}

impl Recurrence {
    /// x^n, plus x^(n − l) for each lag l, where n is the longest.
    pub fn polynomial(&self) -> BinaryPolynomial {
        polynomial_of(&self.lags)
    }

    /// Its name, if it is a standard pattern of bits, such as `PRBS31`.
    pub fn name(&self) -> Option<&'static str> {
        name_of(&self.lags)
            .filter(|_| !matches!(self.layout, Layout::Words(_, 2..) | Layout::OneBit(_)))
    }

    /// If the polynomial is almost primitive, whether the state still has a part in its small factor S. Our
    /// own seeding removes that part. `verdict` must be the polynomial's own.
    pub fn carries_small_factor(&self, verdict: &Verdict) -> Option<bool> {
        let exponent = verdict
            .exponent
            .filter(|&r| r < self.lags[0] && verdict.status.has_primitive_factor())?;
        let set = || BinarySet::prove(self.lags[0], self.lags[1]).ok();
        // A sum's higher bits can carry S although its lowest does not.
        Some(match self.layout {
            _ if self.shortest_degree != exponent => true,
            Layout::Words(Operation::Add, bits) => {
                !AnyWidth::<Add>::after(set()?, bits, &self.state).ok()?.is_annihilated()
            }
            Layout::Words(Operation::Sub, bits) => {
                !AnyWidth::<Sub>::after(set()?, bits, &self.state).ok()?.is_annihilated()
            }
            Layout::Words(Operation::ReversedSub, _) => return None,
            _ => false,
        })
    }
}

//! A sequence of bits, and the shortest recurrence that stands out from chance.

use crate::algebra::gf2::{Poly, bits};
use crate::proof::Progress;
use alloc::vec::Vec;

/// So many bits must agree beyond those that determine a recurrence. Noise then passes at most once in 6144 times.
const LEAST_EVIDENCE: usize = 12;

/// The search reads no more bits than this. Any further ones only check what it finds.
const MOST_SEARCHED: usize = 1 << 22;

pub struct Bits {
    /// Bit k is the coefficient of x^k.
    pub series: Poly,
    pub len: usize,
}

/// From bit `length` on, each is the xor of those that lie back by the positive exponents of `taps`.
#[derive(Clone)]
pub struct Fit {
    pub taps: Poly,
    pub length: usize,
}

impl Bits {
    pub fn from_words(words: Vec<u64>, len: usize) -> Self {
        Self { series: Poly::from_words(words), len }
    }

    /// One bit of each word.
    pub fn plane(words: &[u64], bit: u32) -> Self {
        let pack =
            |chunk: &[u64]| chunk.iter().rev().fold(0, |all, word| all << 1 | word >> bit & 1);
        Self::from_words(words.chunks(64).map(pack).collect(), words.len())
    }

    pub fn inverted(&self) -> Self {
        let mut words: Vec<u64> =
            (0..self.len).step_by(64).map(|at| !bits::word_at(self.series.words(), at)).collect();
        bits::resize(&mut words, self.len);
        Self::from_words(words, self.len)
    }

    /// What a recurrence leaves unexplained. It is all 0 if the bits follow it.
    pub fn residue(&self, fit: &Fit) -> Self {
        let len = self.len.saturating_sub(fit.length);
        Self { series: (&fit.taps * &self.series).slice(fit.length, len), len }
    }

    pub fn follows(&self, fit: &Fit) -> bool {
        self.residue(fit).series.is_zero()
    }

    /// The greatest degree that `fit` can find.
    pub fn reach(&self) -> usize {
        self.len.min(MOST_SEARCHED).saturating_sub(LEAST_EVIDENCE) / 2
    }

    /// It tries ever longer starts, so a short recurrence in many bits is found at once.
    pub fn fit(&self, progress: Progress<'_>) -> Option<Fit> {
        let most = self.len.min(MOST_SEARCHED);
        let starts = (0..=6)
            .rev()
            .map(|quarters| most >> (2 * quarters))
            .filter(|&len| len >= 1024 || len == most);
        starts.into_iter().find_map(|len| {
            let (length, taps) = self.series.shortest_recurrence(len);
            progress(len, most);
            Some(Fit { taps, length })
                .filter(|fit| 2 * length + LEAST_EVIDENCE <= len && self.follows(fit))
        })
    }
}

//! The gamma distribution of scale 1, by Marsaglia and Tsang (2000).
//!
//! Their method needs a shape of 1 or more. A smaller shape a is *boosted*: its value is that of
//! shape a + 1 times exp(−E/a), for an exponential E. That factor may underflow, so it is left to
//! the caller, who can join it with others in the exponent.

use super::math::{BLOCK, exp, lesser, ln_1p, sqrt};
use super::rejection::{self, COIN_STEP, Proposal, UNDECIDED, second_word};
use crate::arch::cpu::Kernel;
use crate::sample::bulk;
use crate::sample::ziggurat::{self, Exponential, Normal};

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum UnitGamma {
    /// Shape 1/2 is half a squared normal.
    Half,
    /// Shape 1 is the exponential.
    One,
    Plain(CubedNormal),
    Boosted(CubedNormal),
}

impl UnitGamma {
    /// The shape must be positive and finite.
    #[inline]
    pub fn new(shape: f64) -> Self {
        match shape {
            0.5 => Self::Half,
            1.0 => Self::One,
            ..1.0 => Self::Boosted(CubedNormal::new(shape + 1.0)),
            _ => Self::Plain(CubedNormal::new(shape)),
        }
    }

    #[inline]
    pub fn is_boosted(&self) -> bool {
        matches!(self, Self::Boosted(_))
    }

    /// The value without its boost. It is positive and finite.
    #[inline(always)]
    pub fn value(&self, word: u64) -> f64 {
        match self {
            Self::Half => half_square(ziggurat::value::<Normal>(word)),
            Self::One => ziggurat::value::<Exponential>(word),
            Self::Plain(cubes) | Self::Boosted(cubes) => rejection::value(cubes, word),
        }
    }

    /// [`value`](Self::value) for each of up to `BLOCK` words.
    pub fn values(&self, kernel: Kernel, words: &[u64], out: &mut [f64]) {
        match self {
            Self::Half => {
                bulk::normals(kernel, words, out);
                bulk::update(kernel, words, out, |_, normal| half_square(normal));
            }
            Self::One => bulk::exponentials(kernel, words, out),
            Self::Plain(cubes) | Self::Boosted(cubes) => {
                rejection::values(cubes, kernel, words, out)
            }
        }
    }
}

#[inline(always)]
fn half_square(normal: f64) -> f64 {
    0.5 * normal * normal
}

/// The E of a word's boost.
#[inline(always)]
pub fn boost(word: u64) -> f64 {
    ziggurat::value::<Exponential>(second_word(word))
}

/// [`boost`] for each of up to `BLOCK` words.
pub fn boosts(kernel: Kernel, words: &[u64]) -> [f64; BLOCK] {
    let (mut second_words, mut out) = ([0; BLOCK], [0.0; BLOCK]);
    bulk::map(kernel, words, &mut second_words, second_word);
    bulk::exponentials(kernel, &second_words[..words.len()], &mut out[..words.len()]);
    out
}

/// It proposes d·(1 + t)³, where t is c times a normal z. The chance is exp(−cost), and the cost
/// is 3d times the integral of s³/(1 + s) from 0 to t.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct CubedNormal {
    d: f64,
    c: f64,
}

impl CubedNormal {
    #[inline]
    pub fn new(shape: f64) -> Self {
        let d = shape - 1.0 / 3.0;
        Self { d, c: (1.0 / 3.0) / sqrt(d) }
    }

    /// t, the value, and the cost if the integrand were s³, which is 3d·t⁴/4.
    #[inline(always)]
    fn parts(&self, z: f64) -> (f64, f64, f64) {
        let t = self.c * z;
        let (root, product) = (1.0 + t, z * t);
        (t, self.d * root * (root * root), product * product * (1.0 / 12.0))
    }

    #[inline(always)]
    fn screen_normal(&self, word: u64, z: f64) -> f64 {
        let (t, value, leading) = self.parts(z);
        // The cost is at most leading / min(1, 1 + t), and exp(−cost) is at least 1 − cost.
        let room = (1.0 - COIN_STEP) - Self::coin(word);
        if room * lesser(1.0 + t, 1.0) > leading { value } else { UNDECIDED }
    }
}

impl Proposal for CubedNormal {
    #[inline(always)]
    fn screen(&self, word: u64) -> f64 {
        self.screen_normal(word, ziggurat::value::<Normal>(word))
    }

    fn screen_all(&self, kernel: Kernel, words: &[u64], out: &mut [f64]) {
        let cubes = *self;
        bulk::normals(kernel, words, out);
        bulk::update(kernel, words, out, move |word, z| cubes.screen_normal(word, z));
    }

    #[inline]
    fn exact(&self, word: u64) -> (f64, f64) {
        let (t, value, leading) = self.parts(ziggurat::value::<Normal>(word));
        let cost = match t {
            ..=-1.0 => f64::INFINITY,
            // The closed form would cancel here, so the integrand is expanded.
            -0.01..0.01 => leading * (4..11).rev().fold(0.0, |sum, k| 4.0 / f64::from(k) - t * sum),
            _ => 3.0 * self.d * (t * (1.0 - t * (0.5 - t * (1.0 / 3.0))) - ln_1p(t)),
        };
        (value, exp(-cost))
    }
}

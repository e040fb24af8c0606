//! The gamma distribution of scale 1, by Marsaglia and Tsang (2000).
//!
//! Their method needs a shape of 1 or more. A smaller shape a is *boosted*: its value is that of
//! shape a + 1 times exp(−E/a), for an exponential E. That factor may underflow, so it is left to
//! the caller, who can join it with others in the exponent.

use crate::arch::cpu::Kernel;
use crate::sample::bulk;
use crate::sample::columns::{Columns, Same, Scratch, any, map};
use crate::sample::distr::method::math::{exp, lesser, ln_1p, sqrt};
use crate::sample::distr::method::rejection::{self, COIN_STEP, Proposal, UNDECIDED, second_word};
use crate::sample::ziggurat::{self, Exponential, Normal};

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct UnitGamma {
    pub shape: f64,
    proposal: CubedNormal,
}

/// Shape 1/2 is half a squared normal, and shape 1 is the exponential. Neither needs a rejection.
#[inline(always)]
fn is_special(shape: f64) -> bool {
    (shape == 0.5) | (shape == 1.0)
}

#[inline(always)]
pub fn is_boosted(shape: f64) -> bool {
    (shape < 1.0) & (shape != 0.5)
}

impl UnitGamma {
    /// The shape must be positive and finite.
    #[inline(always)]
    pub fn new(shape: f64) -> Self {
        Self { shape, proposal: CubedNormal::new(if shape < 1.0 { shape + 1.0 } else { shape }) }
    }

    /// The value without its boost. It is positive and finite.
    #[inline(always)]
    pub fn value(&self, word: u64) -> f64 {
        match self.shape {
            1.0 => ziggurat::value::<Exponential>(word),
            0.5 => half_square(ziggurat::value::<Normal>(word)),
            _ => rejection::value(&self.proposal, word),
        }
    }
}

/// [`UnitGamma::value`] for each of up to `BLOCK` words and their shapes.
#[inline]
pub fn unit_gammas<C: Columns<Row = f64>>(
    kernel: Kernel,
    shapes: C,
    words: &[u64],
    out: &mut [f64],
) {
    // These two are compiled once, for all the distributions that are made of gamma values.
    #[inline]
    fn of_one_shape(kernel: Kernel, shape: f64, words: &[u64], out: &mut [f64]) {
        let proposal = UnitGamma::new(shape).proposal;
        of_any(kernel, Same(shape), move |_| proposal, words, out);
    }
    #[inline]
    fn of_many_shapes(kernel: Kernel, shapes: &[f64], words: &[u64], out: &mut [f64]) {
        of_any(
            kernel,
            shapes,
            #[inline(always)]
            |shape| UnitGamma::new(shape).proposal,
            words,
            out,
        );
    }
    if C::IS_SAME {
        return of_one_shape(kernel, shapes.row(0), words, out);
    }
    let mut buffer = Scratch::default();
    map!(kernel, shapes, buffer.first(out.len()), |shape| shape);
    of_many_shapes(kernel, buffer.first(out.len()), words, out);
}

#[inline(always)]
fn of_any(
    kernel: Kernel,
    shapes: impl Columns<Row = f64>,
    proposal_of: impl Fn(f64) -> CubedNormal + Copy,
    words: &[u64],
    out: &mut [f64],
) {
    let len = out.len();
    let has_special = any(kernel, shapes, len, is_special);
    if !has_special || any(kernel, shapes, len, |shape| !is_special(shape)) {
        rejection::values(kernel, shapes, proposal_of, words, out);
    }
    let mut buffer = Scratch::default();
    if has_special && any(kernel, shapes, len, |shape| shape == 1.0) {
        bulk::exponentials(kernel, words, buffer.first(len));
        map!(kernel, (shapes, &*buffer.first(len)), out, |(shape, e), x| if shape == 1.0 {
            e
        } else {
            x
        });
    }
    if has_special && any(kernel, shapes, len, |shape| shape == 0.5) {
        bulk::normals(kernel, words, buffer.first(len));
        map!(kernel, (shapes, &*buffer.first(len)), out, |(shape, z), x| if shape == 0.5 {
            half_square(z)
        } else {
            x
        });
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
#[inline]
pub fn boosts<'a>(kernel: Kernel, words: &[u64], buffer: &'a mut Scratch<f64>) -> &'a [f64] {
    let (mut second_words, out) = (Scratch::default(), buffer.first(words.len()));
    map!(kernel, words, second_words.first(words.len()), |word| second_word(word));
    bulk::exponentials(kernel, second_words.first(words.len()), out);
    out
}

/// It proposes d·(1 + t)³, where t is c times a normal z. The probability is exp(−cost), and the cost
/// is 3d times the integral of s³/(1 + s) from 0 to t.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct CubedNormal {
    d: f64,
    c: f64,
}

impl CubedNormal {
    #[inline(always)]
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
}

impl Proposal for CubedNormal {
    #[inline(always)]
    fn standard(&self, word: u64) -> f64 {
        ziggurat::value::<Normal>(word)
    }

    #[inline]
    fn standards(&self, kernel: Kernel, words: &[u64], out: &mut [f64]) {
        bulk::normals(kernel, words, out);
    }

    #[inline(always)]
    fn screen(&self, word: u64, z: f64) -> f64 {
        let (t, value, leading) = self.parts(z);
        // The cost is at most leading / min(1, 1 + t), and exp(−cost) is at least 1 − cost.
        let margin = (1.0 - COIN_STEP) - Self::coin(word);
        if margin * lesser(1.0 + t, 1.0) > leading { value } else { UNDECIDED }
    }

    #[inline(always)]
    fn exact(&self, z: f64) -> (f64, f64) {
        let (t, value, leading) = self.parts(z);
        // The closed form would cancel near 0, so there the integrand is expanded.
        let mut series = 0.0;
        for k in [10.0, 9.0, 8.0, 7.0, 6.0, 5.0, 4.0] {
            series = 4.0 / k - t * series;
        }
        let closed = 3.0 * self.d * (t * (1.0 - t * (0.5 - t * (1.0 / 3.0))) - ln_1p(t));
        let cost = if (-0.01..0.01).contains(&t) { leading * series } else { closed };
        (value, if t <= -1.0 { 0.0 } else { exp(-cost) })
    }
}

//! A gamma value times a scale.

use super::unit::{UnitGamma, boost, boosts, is_boosted, unit_gammas};
use crate::arch::cpu::Kernel;
use crate::sample::columns::{Columns, Scratch, any, map};
use crate::sample::distr::method::math::{exp, exp_singly, ln};

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct ScaledGamma {
    unit: UnitGamma,
    /// The scale or, if the shape is boosted, its logarithm. The boost alone might underflow, so
    /// the two are joined in the exponent.
    scale: f64,
}

impl ScaledGamma {
    /// Both must be positive and finite.
    #[inline(always)]
    pub fn new(shape: f64, scale: f64) -> Self {
        let scale = match shape < 1.0 && is_boosted(shape) {
            true if scale == 1.0 => 0.0,
            true => ln(scale),
            false => scale,
        };
        Self { unit: UnitGamma::new(shape), scale }
    }

    #[inline(always)]
    pub fn value(&self, word: u64) -> f64 {
        let (value, shape) = (self.unit.value(word), self.unit.shape);
        value
            * if shape < 1.0 && is_boosted(shape) {
                exp_singly(self.scale - boost(word) / shape)
            } else {
                self.scale
            }
    }
}

/// Sets each of up to `BLOCK` elements to `finish` of the value of its shape, its scale and its word.
#[inline(always)]
pub fn scaled_gammas<T>(
    kernel: Kernel,
    (shapes, scales): (impl Columns<Row = f64>, impl Columns<Row = f64>),
    words: &[u64],
    out: &mut [T],
    finish: impl Fn(f64) -> T + Copy,
) {
    let (mut buffer, mut boost_buffer) = (Scratch::default(), Scratch::default());
    let units = buffer.first(out.len());
    unit_gammas(kernel, shapes, words, units);
    if !any(kernel, shapes, out.len(), is_boosted) {
        return map!(kernel, (&*units, scales), out, |(unit, scale)| finish(unit * scale));
    }
    let columns = (&*units, shapes, scales, boosts(kernel, words, &mut boost_buffer));
    map!(kernel, columns, out, |(unit, shape, scale, boost)| {
        let boosted = exp(ln(scale) - boost / shape);
        finish(unit * if is_boosted(shape) { boosted } else { scale })
    });
}

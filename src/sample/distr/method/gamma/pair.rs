//! Two gamma values whose ratio is all that matters.

use super::unit::{UnitGamma, boost, boosts, is_boosted, unit_gammas};
use crate::arch::cpu::Kernel;
use crate::sample::columns::{Columns, Mapped, Scratch, any, map};
use crate::sample::distr::method::math::{exp, lesser};

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct GammaPair([UnitGamma; 2]);

/// Two gamma values without their boosts, which `unit.rs` defines. The true ratio is x / y times exp(−log_ratio).
#[derive(Clone, Copy)]
pub struct Gammas {
    pub x: f64,
    pub y: f64,
    /// The logarithm of the second boost over the first. It is `None` if no shape is boosted. It may be infinite, but is never NaN.
    pub log_ratio: Option<f64>,
}

impl Gammas {
    /// X / (X + Y), which is a beta value.
    #[inline(always)]
    pub fn share(self) -> f64 {
        let Self { mut x, mut y, log_ratio } = self;
        if let Some(log_ratio) = log_ratio {
            // Only the smaller of the two boosts is applied, as its share of the larger.
            let factor = exp(-log_ratio.abs());
            (x, y) = if log_ratio > 0.0 { (x * factor, y) } else { (x, y * factor) };
        }
        // The sum of two large values would overflow, so both are halved.
        0.5 * x / (0.5 * x + 0.5 * y)
    }
}

/// The first boost over its shape, less the second over its own. A shape that is not boosted has none.
#[inline(always)]
fn log_ratio((a, b): (f64, f64), boosts: [f64; 2]) -> f64 {
    // The inverses of the shapes might overflow, so they are taken in units of the lesser shape.
    let least = lesser(a, b);
    let weight = |shape: f64| if is_boosted(shape) { least / shape } else { 0.0 };
    (boosts[0] * weight(a) - boosts[1] * weight(b)) / least
}

impl GammaPair {
    /// Both shapes must be positive and finite.
    #[inline(always)]
    pub fn new(a: f64, b: f64) -> Self {
        Self([UnitGamma::new(a), UnitGamma::new(b)])
    }

    #[inline(always)]
    pub fn shapes(&self) -> (f64, f64) {
        (self.0[0].shape, self.0[1].shape)
    }

    /// It takes two words.
    #[inline(always)]
    pub fn value(&self, mut next_word: impl FnMut() -> u64) -> Gammas {
        let (first, second, (a, b)) = (next_word(), next_word(), self.shapes());
        let (x, y) = (self.0[0].value(first), self.0[1].value(second));
        let has_boost = lesser(a, b) < 1.0 && (is_boosted(a) | is_boosted(b));
        let log_ratio =
            if has_boost { Some(log_ratio((a, b), [boost(first), boost(second)])) } else { None };
        Gammas { x, y, log_ratio }
    }
}

/// Sets each element of `out` to `finish` of its row, and of the pair that `shapes_of` that row gives.
/// `finish` must take a log_ratio of 0 as it takes none.
#[inline(always)]
pub fn gamma_pairs<C: Columns, T>(
    kernel: Kernel,
    rows: C,
    shapes_of: impl Fn(C::Row) -> (f64, f64) + Copy,
    words: &[u64],
    out: &mut [T],
    finish: impl Fn(C::Row, Gammas) -> T + Copy,
) {
    let (len, mut buffer) = (out.len(), Default::default());
    let [firsts, seconds] = unzip(kernel, words, &mut buffer);
    let (mut xs, mut ys) = (Scratch::default(), Scratch::default());
    unit_gammas(kernel, Mapped(rows, move |row| shapes_of(row).0), firsts, xs.first(len));
    unit_gammas(kernel, Mapped(rows, move |row| shapes_of(row).1), seconds, ys.first(len));
    let (shapes, drawn) = (Mapped(rows, shapes_of), (rows, &*xs.first(len), &*ys.first(len)));
    if !any(kernel, shapes, len, |(a, b)| is_boosted(a) | is_boosted(b)) {
        return map!(kernel, drawn, out, |(row, x, y)| finish(
            row,
            Gammas { x, y, log_ratio: None }
        ));
    }
    let (mut first, mut second) = (Scratch::default(), Scratch::default());
    let both = (shapes, boosts(kernel, firsts, &mut first), boosts(kernel, seconds, &mut second));
    map!(kernel, (drawn, both), out, |((row, x, y), (shapes, first, second))| {
        finish(row, Gammas { x, y, log_ratio: Some(log_ratio(shapes, [first, second])) })
    });
}

/// The first and the second words of up to `BLOCK` values that take two each.
#[inline]
pub fn unzip<'a>(
    kernel: Kernel,
    words: &[u64],
    buffer: &'a mut [Scratch<u64>; 2],
) -> [&'a [u64]; 2] {
    let (pairs, [firsts, seconds]) = (words.as_chunks::<2>().0, buffer);
    let (firsts, seconds) = (firsts.first(pairs.len()), seconds.first(pairs.len()));
    let (one, other) = (&mut *firsts, &mut *seconds);
    crate::arch::cpu::vectorized_on(
        kernel,
        #[inline(always)]
        move || {
            for ((first, second), pair) in one.iter_mut().zip(other).zip(pairs) {
                (*first, *second) = (pair[0], pair[1]);
            }
        },
    );
    [firsts, seconds]
}

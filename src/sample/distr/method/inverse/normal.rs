//! The standard normal distribution.

use super::coefficients::{CENTRAL, MILLS, OUTER};
use super::numerics::rational;
use super::tail::{Split, Tail};
use crate::arch::cpu::Kernel;
use crate::sample::columns::{Scratch, indices_where, map};
use crate::sample::distr::method::math::{exp, ln, sqrt};

/// Tails from this size on need no logarithm.
pub const LEAST_CENTRAL: f64 = 1.0 / 256.0;

#[inline(always)]
pub fn density(z: f64) -> f64 {
    0.398_942_280_401_432_7 * exp(-0.5 * z * z)
}

/// Mills's ratio: the probability above z, over the density at z. z must not be negative.
#[inline]
pub fn mills(z: f64) -> f64 {
    if z < 1e4 { rational(&MILLS, z) } else { 1.0 / (z + 1.0 / z) }
}

#[inline]
pub fn split(z: f64) -> Split {
    Split::from_side(density(z) * mills(z.abs()), z > 0.0)
}

/// The probability from z to z + `width`, over the density at z. It keeps its digits however narrow that is.
/// Neither may be negative.
#[inline]
pub fn between(z: f64, width: f64) -> f64 {
    if width == 0.0 || width * (z + width) > 0.25 {
        return if width == 0.0 {
            0.0
        } else {
            mills(z) - mills(z + width) * exp(-width * (z + 0.5 * width))
        };
    }
    // This integrates the Taylor series of exp(−zt − t²/2).
    let (mut before, mut term, mut sum) = (0.0, 1.0, 1.0);
    for k in 1..20 {
        (before, term) = (term, -width * (z * term + width * before) * (1.0 / f64::from(k)));
        sum += term * (1.0 / f64::from(k + 1));
    }
    width * sum
}

/// The quantile of a tail of at least [`LEAST_CENTRAL`].
#[inline(always)]
pub fn central(tail: Tail) -> f64 {
    let size = tail.size();
    tail.outwards((0.5 - size) * rational(&CENTRAL, size * (1.0 - size)))
}

#[inline(always)]
pub fn quantile(tail: Tail) -> f64 {
    #[cold]
    #[inline]
    fn outer(tail: Tail) -> f64 {
        tail.outwards(rational(&OUTER, sqrt(-ln(tail.size()))))
    }
    if tail.size() >= LEAST_CENTRAL { central(tail) } else { outer(tail) }
}

/// [`quantile`] for each of up to `BLOCK` tails.
#[inline]
pub fn quantiles(kernel: Kernel, tails: &[f64], out: &mut [f64]) {
    map!(kernel, tails, &mut *out, |tail| central(Tail(tail)));
    let is_outer = |tail: f64| tail.abs() < LEAST_CENTRAL;
    for &mut at in indices_where(kernel, tails, out.len(), &mut Scratch::default(), is_outer) {
        out[usize::from(at)] = quantile(Tail(tails[usize::from(at)]));
    }
}

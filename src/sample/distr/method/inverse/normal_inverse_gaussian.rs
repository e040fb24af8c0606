//! The normal-inverse Gaussian distribution, by integrals of its density in u, where x = sinh u.
//!
//! There the density is smooth, and its exponent is −γ(cosh(u − centre) − 1), with γ = √(α² − β²).

use super::coefficients::BESSEL;
use super::normal;
use super::numerics::{integral, rational};
use super::solve::{self, Point};
use super::tail::{Split, Tail};
use crate::sample::distr::method::math::{exp, exp_m1, greater, lesser, ln, ln_1p, sqrt};
use core::f64::consts::{FRAC_PI_2, PI};

pub struct NormalInverseGaussian {
    alpha: f64,
    gamma: f64,
    centre: f64,
    /// A u near the median. Each tail is integrated away from it.
    middle: f64,
}

#[inline]
fn sinh(u: f64) -> f64 {
    let grown = exp_m1(u.abs());
    (0.5 * grown * (1.0 + 1.0 / (grown + 1.0))).copysign(u)
}

#[inline]
fn asinh(x: f64) -> f64 {
    let size = x.abs();
    if size > 1e8 { ln(size) + ln(2.0) } else { ln_1p(size + x * x / (1.0 + sqrt(1.0 + x * x))) }
        .copysign(x)
}

impl NormalInverseGaussian {
    #[inline]
    pub fn new(alpha: f64, beta: f64) -> Self {
        let gamma = greater(
            2.0 * (sqrt(0.5 * alpha - 0.5 * beta) * sqrt(0.5 * alpha + 0.5 * beta)),
            1e-300,
        );
        Self { alpha, gamma, centre: asinh(beta / gamma), middle: asinh(beta / (gamma + 0.45)) }
    }

    #[inline]
    fn density(&self, u: f64) -> f64 {
        let (grown, half) = (exp(u.abs()), sinh(0.5 * (u - self.centre)));
        let cosh = 0.5 * (grown + 1.0 / grown);
        let root = sqrt(self.alpha) * sqrt(cosh);
        let bessel = if root < 1e4 {
            rational(&BESSEL, root)
        } else {
            sqrt(FRAC_PI_2) * (root + 0.375 / root)
        };
        bessel / (PI * cosh) * exp(-2.0 * (self.gamma * half * half))
    }

    #[inline]
    fn at(&self, start: f64) -> Point {
        let (is_upper, mut u, mut sum) = (start > self.middle, start, 0.0);
        let sign = if is_upper { 1.0 } else { -1.0 };
        for _ in 0..40 {
            // A panel ends where the exponent has fallen by 40, or by 8 if it passes the centre first.
            let distance = sign * (u - self.centre);
            let half = sinh(0.5 * greater(distance, 0.0));
            let fall = if distance < 0.0 { 4.0 } else { 20.0 };
            let length = lesser(2.0 * asinh(sqrt(half * half + fall / self.gamma)) - distance, 3.0);
            let part = integral(u, sign * length, |u| self.density(u)).abs();
            (u, sum) = (u + sign * length, sum + part);
            if u.abs() > 700.0 || length * self.density(u) <= 1e-16 * sum {
                break;
            }
        }
        Point {
            split: Split::from_side(lesser(sum, 1.0), is_upper),
            density: self.density(start),
            slopes: None,
        }
    }

    #[inline]
    pub fn split(&self, x: f64) -> Split {
        self.at(asinh(x).clamp(-700.0, 700.0)).split
    }

    #[inline]
    pub fn quantile(&self, tail: Tail) -> f64 {
        let z = normal::quantile(tail);
        // The heavy tail is no heavier than Cauchy's.
        let reach = lesser(
            2.0 * asinh(0.5 * z.abs() / sqrt(self.gamma + 0.2)),
            -ln(2.0 * tail.size()) + 0.3,
        );
        sinh(solve::within(tail, self.middle + tail.outwards(reach), [-700.0, 700.0], |u| {
            self.at(u)
        }))
    }
}

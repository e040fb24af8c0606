//! Von Mises's distribution on the angles from −π to π, by integrals of its density.

use super::normal;
use super::numerics::integral;
use super::solve::{self, Point};
use super::tail::{Split, Tail};
use crate::sample::distr::method::angles::{atan, tangent};
use crate::sample::distr::method::math::{exp, greater, lesser, sqrt};
use core::f64::consts::{PI, TAU};

/// A negative centre is mirrored, so that the range always ends nearer above the centre than below it.
pub struct VonMises {
    kappa: f64,
    centre: f64,
    is_mirrored: bool,
    /// The mass from the centre to the opposite angle, and the part of that which lies beyond π.
    half: f64,
    wrapped: f64,
}

/// sin²(angle / 2), for an angle from 0 to π.
#[inline(always)]
fn haversine(angle: f64) -> f64 {
    let (rise, run) = tangent(0.25 * angle);
    let sine = 2.0 * rise * run / (rise * rise + run * run);
    sine * sine
}

/// The mass from this distance from the centre to the distance π, where the density is 1 at the centre.
#[inline]
fn beyond(kappa: f64, distance: f64) -> f64 {
    // At this haversine, the density has fallen by a factor of e^40.
    let last = haversine(distance) + 20.0 / kappa;
    let end = if last < 1.0 { 2.0 * atan(sqrt(last / (1.0 - last))) } else { PI };
    integral(distance, greater(end - distance, 0.0), |angle| exp(-2.0 * kappa * haversine(angle)))
}

impl VonMises {
    #[inline]
    pub fn new(centre: f64, concentration: f64) -> Self {
        let (kappa, size) = (lesser(concentration.abs(), 1e300), lesser(centre.abs(), PI));
        Self {
            kappa,
            centre: size,
            is_mirrored: centre < 0.0,
            half: beyond(kappa, 0.0),
            wrapped: beyond(kappa, PI - size),
        }
    }

    #[inline]
    fn at(&self, x: f64) -> Point {
        let (offset, whole) = (x - self.centre, 2.0 * self.half);
        let distance = if offset < -PI { (x + PI) + (PI - self.centre) } else { offset.abs() };
        let (mass, is_upper) = (beyond(self.kappa, lesser(distance, PI)), offset > 0.0);
        let side = if is_upper {
            mass - self.wrapped
        } else if offset < -PI {
            self.wrapped - mass
        } else {
            self.wrapped + mass
        };
        let density = exp(-2.0 * self.kappa * haversine(distance)) / whole;
        Point {
            split: Split::from_side((side / whole).clamp(0.0, 1.0), is_upper),
            density,
            slopes: None,
        }
    }

    #[inline]
    pub fn split(&self, x: f64) -> Split {
        self.at(if self.is_mirrored { -x } else { x }).split.mirrored_if(self.is_mirrored)
    }

    #[inline]
    pub fn quantile(&self, tail: Tail) -> f64 {
        let tail = if self.is_mirrored { tail.mirrored() } else { tail };
        // The guess is a normal's, at the probability that the angle has before the range is cut at π.
        let share = self.wrapped / (2.0 * self.half);
        let (uncut, turn) = match tail.p() < share {
            true => (Tail::above(share - tail.p()), -TAU),
            false => (Split { below: tail.p() - share, above: tail.q() + share }.tail(), 0.0),
        };
        let z = if uncut.size() > 0.0 { normal::quantile(uncut) } else { 0.0 };
        let offset = if self.kappa < 0.5 { TAU * (uncut.p() - 0.5) } else { z / sqrt(self.kappa) };
        let x = solve::within(tail, self.centre + offset + turn, [-PI, PI], |x| self.at(x));
        if self.is_mirrored { -x } else { x }
    }
}

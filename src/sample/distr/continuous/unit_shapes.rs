//! Uniform points on and in the unit circle and the unit sphere.

use crate::sample::distr::define::*;
use crate::sample::distr::method::angles::on_circle;
use crate::sample::distr::method::math::{greater, open_unit, sqrt};

/// Defines a point of so many coordinates, from a pattern of words.
macro_rules! shape {
    ($name:ident: $dimensions:literal, |[$($word:ident),*]| $point:expr) => {
        impl<F: Float> Definition<[F; $dimensions]> for $name {
            #[inline(always)]
            fn words(&self) -> usize {
                [$(stringify!($word)),*].len()
            }

            #[inline(always)]
            fn value(&self, mut next_word: impl FnMut() -> u64) -> [F; $dimensions] {
                $(let $word = next_word();)*
                $point.map(F::rounded)
            }

            fn values(&self, kernel: Kernel, words: &[u64], out: &mut [[F; $dimensions]]) {
                map!(kernel, words.as_chunks().0, out, |[$($word),*]| $point.map(F::rounded));
            }
        }

        sampler!(impl[F: Float] $name => [F; $dimensions]);
    };
}

/// A little below 1, so that no rounding takes a point outside.
#[inline(always)]
fn inside<F: Float>() -> f64 {
    1.0 - 3.0 * F::PRECISION
}

/// By Archimedes' theorem, the height of a uniform point on a sphere is uniform.
#[inline(always)]
fn on_sphere(height: u64, angle: u64, radius: f64) -> [f64; 3] {
    let height = 2.0 * open_unit(height) - 1.0;
    let [x, y] = on_circle(angle, radius * sqrt((1.0 - height) * (1.0 + height)));
    [radius * height, x, y]
}

/// A radius whose cube is uniform. The first number is below r with the probability r², and the second with r.
#[inline(always)]
fn ball_radius(first: u64, second: u64) -> f64 {
    greater(sqrt(open_unit(first)), open_unit(second))
}

/// A uniform point `[x, y]` on the circle of radius 1.
///
/// - **Density:** 1 / (2π) along the circle.
/// - **Support:** x² + y² = 1. **Mean:** 0. **Variance:** 1/2 for each coordinate.
/// - **Method:** the cosine and the sine of a uniform angle, from the tangent of half of it.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** each coordinate is right to 10^−15, or to the precision of `f32`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct UnitCircle;

shape!(UnitCircle: 2, |[angle]| on_circle(angle, 1.0));

/// A uniform point `[x, y]` within the circle of radius 1.
///
/// - **Density:** 1 / π.
/// - **Support:** x² + y² ≤ 1. **Mean:** 0. **Variance:** 1/4 for each coordinate.
/// - **Method:** a point of [`UnitCircle`], times the square root of a uniform number.
/// - **[Words](crate::distr#words):** two.
/// - **Accuracy:** each coordinate is right to 10^−15, or to the precision of `f32`. No point lies outside.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct UnitDisc;

shape!(UnitDisc: 2, |[angle, area]| on_circle(angle, inside::<F>() * sqrt(open_unit(area))));

/// A uniform point `[x, y, z]` on the sphere of radius 1.
///
/// - **Density:** 1 / (4π) on the surface.
/// - **Support:** x² + y² + z² = 1. **Mean:** 0. **Variance:** 1/3 for each coordinate.
/// - **Method:** a uniform x, and a point on the circle there.
/// - **[Words](crate::distr#words):** two.
/// - **Accuracy:** each coordinate is right to 10^−15, or to the precision of `f32`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct UnitSphere;

shape!(UnitSphere: 3, |[height, angle]| on_sphere(height, angle, 1.0));

/// A uniform point `[x, y, z]` within the sphere of radius 1.
///
/// - **Density:** 3 / (4π).
/// - **Support:** x² + y² + z² ≤ 1. **Mean:** 0. **Variance:** 1/5 for each coordinate.
/// - **Method:** a point of [`UnitSphere`], times a radius whose cube is uniform.
/// - **[Words](crate::distr#words):** four.
/// - **Accuracy:** each coordinate is right to 10^−15, or to the precision of `f32`. No point lies outside.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct UnitBall;

shape!(UnitBall: 3, |[height, angle, first, second]| on_sphere(height, angle, inside::<F>() * ball_radius(first, second)));

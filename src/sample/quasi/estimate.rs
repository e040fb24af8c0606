//! The mean of a function over the points, with an error bar.

use super::{error::QuasiError, sobol::Sobol};
use crate::arch::sqrt::sqrt;
use crate::sample::distr::ByInversion;
use alloc::{vec, vec::Vec};
use core::array;

const REPLICATES: usize = 16;

/// The 97.5% quantile of Student's distribution with 15 degrees of freedom.
const STUDENT: f64 = 2.131_449_545_559_776;

/// The points of each replicate in the first round, and in the first that may end the work.
const FIRST: u64 = 16;
const LEAST: u64 = 256;

/// Replicates that agree exactly may all have missed a rare event, so they must each have this many points.
const LEAST_WITHOUT_SPREAD: u64 = 1 << 16;

/// Twice the points cut the error by at most 2^1.5, even for smooth functions. A greater fall is luck, and is not trusted.
const GREATEST_FALL: f64 = 2.83;

/// What [`estimate`] is asked for.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Goal {
    dimensions: usize,
    tolerance: f64,
    seed: u64,
    budget: u64,
}

impl Goal {
    /// Points have so many dimensions. The work ends when the 95% interval reaches no more than `tolerance` to either side of the mean.
    pub fn new(dimensions: usize, tolerance: f64) -> Self {
        Self { dimensions, tolerance, seed: 0, budget: 1 << 26 }
    }

    /// The seed of the replicates. It is 0 unless this sets it.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// The most calls of the function, which must be 256 or more. It is 2^26 unless this sets it.
    pub fn budget(self, budget: u64) -> Self {
        Self { budget, ..self }
    }
}

/// A mean, and its 95% interval.
#[derive(Clone, Copy, PartialEq, Debug)]
#[non_exhaustive]
pub struct Estimate {
    /// The mean of the function over all points.
    pub mean: f64,
    /// The interval's lower end.
    pub low: f64,
    /// The interval's upper end.
    pub high: f64,
    /// The calls of the function.
    pub points: u64,
    /// Whether the interval met the tolerance. If not, the budget ended first.
    pub converged: bool,
}

/// The mean of a function over the unit cube, which is its integral there.
///
/// It doubles the points of 16 replicates until Student's interval from their means is narrow enough, or the budget ends.
/// With the feature `rayon` it runs on all cores, and the result is the same on any number of them.
/// The interval cannot know of an event that no point has met.
///
/// # Errors
/// If the goal is invalid, or if the function gives NaN or an infinity. That error names the point.
pub fn estimate(
    goal: Goal,
    function: impl Fn(&[f64]) -> f64 + Sync,
) -> Result<Estimate, QuasiError> {
    in_rounds(goal, &Sobol::fill_f64, &|point| function(point))
}

/// The same, where the sampler has drawn each coordinate. The function may change its point, as a [`BrownianBridge`](super::BrownianBridge) does.
///
/// ```
/// use rand_trinomial::{distr::*, quasi::*};
///
/// // The mean of the greater of two standard normals is 1/√π.
/// let result = estimate_with(Goal::new(2, 1e-4), &StandardNormal.inverted(), |z| z[0].max(z[1]))?;
/// assert!((result.mean - 0.56419).abs() < 2e-4);
/// # Ok::<(), QuasiError>(())
/// ```
pub fn estimate_with(
    goal: Goal,
    sampler: &(impl ByInversion<f64> + Sync),
    function: impl Fn(&mut [f64]) -> f64 + Sync,
) -> Result<Estimate, QuasiError> {
    if sampler.value_count().is_some() {
        return Err(QuasiError::SamplerDoesNotFit);
    }
    in_rounds(goal, &|sobol, first, out| sobol.fill(sampler, first, out), &function)
}

/// The rounds alone. `sums` gives each replicate's sum over so many points from some point on.
/// This is for the Python package, and is not part of the API.
#[doc(hidden)]
pub fn estimate_by<E: From<QuasiError>>(
    goal: Goal,
    mut sums: impl FnMut(u64, u64) -> Result<Vec<f64>, E>,
) -> Result<Estimate, E> {
    if goal.tolerance.is_nan() || goal.tolerance < 0.0 {
        return Err(QuasiError::Tolerance.into());
    }
    let most = goal.budget / REPLICATES as u64;
    if most < FIRST {
        return Err(QuasiError::Budget(goal.budget).into());
    }
    let (mut totals, mut done, mut reach) = ([0.0; REPLICATES], 0, 0.0);
    loop {
        let more = done.max(FIRST);
        totals.iter_mut().zip(sums(done, more)?).for_each(|(total, sum)| *total += sum);
        done += more;
        let (mean, error) = mean_and_error(totals.map(|total| total / done as f64));
        reach = f64::max(STUDENT * error, reach / GREATEST_FALL);
        if !(mean.abs() + reach).is_finite() {
            return Err(QuasiError::Overflow.into());
        }
        let is_last = 2 * done > most;
        let least = if reach > 0.0 { LEAST } else { LEAST_WITHOUT_SPREAD };
        let converged = reach <= goal.tolerance && (done >= least || is_last);
        if converged || is_last {
            return Ok(Estimate {
                mean,
                low: mean - reach,
                high: mean + reach,
                points: done * REPLICATES as u64,
                converged,
            });
        }
    }
}

/// The mean of the replicates' means, and its standard error.
fn mean_and_error(means: [f64; REPLICATES]) -> (f64, f64) {
    let count = REPLICATES as f64;
    // Differences from the first are exactly 0 where the means agree.
    let mean = means[0] + means.iter().map(|own| (own - means[0]) / count).sum::<f64>();
    // As shares of the greatest, the deviations' squares neither overflow nor vanish.
    let unit = means.iter().map(|own| (own - mean).abs()).fold(f64::MIN_POSITIVE, f64::max);
    let squares: f64 = means.iter().map(|own| (own - mean) / unit).map(|share| share * share).sum();
    (mean, unit * sqrt(squares / (count * (count - 1.0))))
}

type Fill<'a> = &'a (dyn Fn(&Sobol, u64, &mut [f64]) -> Result<(), QuasiError> + Sync);
type Function<'a> = &'a (dyn Fn(&mut [f64]) -> f64 + Sync);

fn in_rounds(goal: Goal, fill: Fill, function: Function) -> Result<Estimate, QuasiError> {
    let replicates =
        in_order(REPLICATES, &|at| Sobol::replicate(goal.dimensions, goal.seed, at as u64))?;
    estimate_by(goal, |first, count| {
        // The parts depend only on the count, so the sums round alike on any number of threads.
        let parts = (count / 256).clamp(1, 16) as usize;
        let sums = in_order(REPLICATES * parts, &|task| {
            let (replicate, each) = (task / parts, count / parts as u64);
            let start = first + (task % parts) as u64 * each;
            sum_over(&replicates[replicate], replicate as u64, start..start + each, fill, function)
        })?;
        Ok(array::from_fn::<f64, REPLICATES, _>(|at| sums[at * parts..][..parts].iter().sum())
            .into())
    })
}

/// The tasks' results, or the error of the first in the list that fails.
fn in_order<T: Send>(
    count: usize,
    task: &(dyn Fn(usize) -> Result<T, QuasiError> + Sync),
) -> Result<Vec<T>, QuasiError> {
    #[cfg(feature = "rayon")]
    let results = {
        use rayon::prelude::*;
        (0..count).into_par_iter().map(task).collect::<Vec<_>>().into_iter()
    };
    #[cfg(not(feature = "rayon"))]
    let results = (0..count).map(task);
    results.collect()
}

fn sum_over(
    sobol: &Sobol,
    replicate: u64,
    numbers: core::ops::Range<u64>,
    fill: Fill,
    function: Function,
) -> Result<f64, QuasiError> {
    // A block stays in the cache. Its length is a power of two, so it divides the count.
    let dimensions = sobol.dimensions();
    let block = (numbers.end - numbers.start)
        .min((2048 / dimensions).next_power_of_two().max(8) as u64) as usize;
    let (mut points, mut total) = (vec![0.0; block * dimensions], 0.0);
    for first in numbers.step_by(block) {
        fill(sobol, first, &mut points)?;
        let mut sum = 0.0;
        for (index, point) in (first..).zip(points.chunks_exact_mut(dimensions)) {
            let value = function(point);
            if !value.is_finite() {
                // The function may have changed the point.
                fill(sobol, index, point)?;
                return Err(QuasiError::NotFinite { value, point: point.into(), index, replicate });
            }
            sum += value;
        }
        total += sum;
    }
    Ok(total)
}

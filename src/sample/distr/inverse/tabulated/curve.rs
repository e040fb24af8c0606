//! A quantile function as polynomial pieces, and how those are fitted.
//!
//! It starts with a piece for each octave of each tail, and halves every piece that misses its tolerance.
//! A piece's variable is the [key](Tail::key) of p, which within an octave is linear in p.

use super::chebyshev::{Chebyshev, DEGREE, Samples, node};
use crate::sample::distr::inverse::error::{InversionError, ensure};
use crate::sample::distr::method::inverse::tail::{HALF_KEY, Tail};
use crate::sample::distr::method::math::{clamp, greater, lesser};
use alloc::vec::Vec;

/// The keys of 2^−53 and of 1 − 2^−53. No word gives a p beyond those.
pub const KEYS: [u64; 2] = [HALF_KEY - (52 << 52), HALF_KEY + (52 << 52)];

/// The most evaluations of a user's function.
pub const MOST_EVALUATIONS: usize = 1 << 21;

/// Evaluates a function at many points. It gives `None` to stop the work.
pub type Batch<'a> = &'a mut dyn FnMut(&[f64]) -> Option<Vec<f64>>;

/// Differences are scaled by this, so that sums of values near the greatest float do not overflow.
const SHRINK: f64 = 1.0 / 256.0;

#[derive(Clone, PartialEq)]
pub struct Piece {
    pub keys: [u64; 2],
    /// The quantiles at the nodes.
    pub samples: Samples,
    /// The rise from the first of them, times `SHRINK`.
    rise: Chebyshev,
}

impl Piece {
    #[inline]
    pub fn new(keys: [u64; 2], samples: Samples) -> Self {
        Self {
            keys,
            samples,
            rise: Chebyshev::through(&samples.map(|x| SHRINK * x - SHRINK * samples[0])),
        }
    }

    /// The values at these distances from the piece's first key.
    #[inline(always)]
    pub fn at_each<const N: usize>(&self, distances: [f64; N]) -> [f64; N] {
        let (scale, first, last) =
            (2.0 / (self.keys[1] - self.keys[0]) as f64, self.samples[0], self.samples[DEGREE]);
        let rises = self.rise.at_each(distances.map(|distance| distance * scale - 1.0));
        rises.map(|rise| clamp(first + 0.5 / SHRINK * rise + 0.5 / SHRINK * rise, first, last))
    }

    /// A line between the same ends.
    #[inline]
    fn straightened(&self) -> Self {
        let (first, last) = (self.samples[0], self.samples[DEGREE]);
        let share = |at| 0.5 + 0.5 * node(at);
        Self::new(
            self.keys,
            core::array::from_fn(|at| first * (1.0 - share(at)) + last * share(at)),
        )
    }
}

/// The error that a table may have.
#[derive(Clone, Copy)]
pub struct Tolerance {
    /// The distance from 1 to the next value of the function's type.
    pub spacing: f64,
    /// The error in p that is allowed even in the furthest tail. If it is 0, the function is a user's, and may be rough.
    pub floor: f64,
}

/// What is known about a piece's fit.
#[derive(Clone, Copy)]
struct Fit {
    /// The estimated error, over the tolerance.
    excess: f64,
    /// Whether the error is so small that it could be the function's own rounding.
    may_be_noise: bool,
    /// Whether the piece is so narrow that any value within it is right.
    is_narrow: bool,
}

impl Tolerance {
    /// `spread` is the distance between the distribution's quartiles.
    #[inline]
    fn judge(self, piece: &Piece, spread: f64) -> Result<Fit, InversionError> {
        let (x, [from, to]) = (&piece.samples, piece.keys.map(|key| Tail::from_key(key).size()));
        let (width, size) = ((to - from).abs(), greater(x[0].abs(), x[DEGREE].abs()));
        // A tail that the function gets as 1 − p is rounded to 2^−53.
        let noise = (1e-7 + 8.0 * self.spacing) * size + (x[DEGREE] - x[0]) * (4.5e-16 / width);
        let mut least_rise = f64::MAX;
        for at in 0..DEGREE {
            // In a valley of the density, a right quantile can fall over a tiny range of p.
            let (rise, p) = (x[at + 1] - x[at], Tail::from_key(piece.keys[0]).p());
            ensure!(
                rise >= -10.0 * (noise.abs() + 1e-12 * spread)
                    || self.floor > 0.0
                    || width < 1e-9 * from,
                "the quantile falls from {:e} to {:e} near the probability {p:e}",
                x[at],
                x[at + 1]
            );
            least_rise = lesser(least_rise, 2.0 * rise / (node(at + 1) - node(at)));
        }
        let in_p = 1e-12 * lesser(from, to) + self.floor;
        let allowed = greater(least_rise * (in_p / width), 4.0 * self.spacing * size + 1e-305);
        // A function that falls a little is noisy, even near 0, where no share of its value shows that.
        let noise = noise + if least_rise < 0.0 { 1e-12 * spread } else { 0.0 };
        let error = piece.rise.remainder() / SHRINK;
        // Such a function is flat between the few floats that lie this near 1.
        let is_rounded = piece.keys[0] >= HALF_KEY && width < 2e-15 && least_rise <= 0.0;
        Ok(Fit {
            excess: error / allowed,
            may_be_noise: self.floor == 0.0 && error <= noise,
            is_narrow: width <= in_p || is_rounded,
        })
    }
}

/// Fits pieces to a quantile function, which takes tails.
#[inline]
pub fn fit(quantiles: Batch, tolerance: Tolerance) -> Result<Vec<Piece>, InversionError> {
    // Each pending piece has its keys, its parent's excess, and the halvings in a row that gained nothing.
    let mut pending: Vec<_> = (0..104)
        .map(|octave| ([0, 1].map(|end| KEYS[0] + ((octave + end) << 52)), f64::INFINITY, 0))
        .collect();
    let (mut done, mut evaluations, mut spread) = (Vec::new(), 0, None);
    while let Some(&([first, _], ..)) = pending.first() {
        evaluations += pending.len() * (DEGREE + 1);
        let p = Tail::from_key(first).p();
        ensure!(
            evaluations <= MOST_EVALUATIONS,
            "the quantile is too rough for a table near the probability {p:e}: {MOST_EVALUATIONS} evaluations did not suffice"
        );
        let pieces = sampled(quantiles, pending.iter().map(|piece| piece.0))?;
        let spread = *spread.get_or_insert_with(|| {
            lesser(pieces[52].samples[DEGREE] - pieces[51].samples[0], f64::MAX).abs()
        });
        let fits = pieces
            .iter()
            .map(|piece| tolerance.judge(piece, spread))
            .collect::<Result<Vec<_>, _>>()?;
        let mut next = Vec::new();
        for (at, piece) in pieces.into_iter().enumerate() {
            // Halving leaves a kink in one half, but rounding errors in both.
            let ((_, parent, stalls), fit) = (pending[at], fits[at]);
            let is_stalled =
                [fit, fits[at ^ 1]].iter().all(|fit| fit.may_be_noise && fit.excess > parent / 6.0);
            if fit.excess <= 1.0 || (is_stalled && (stalls > 0 || fit.excess < 5.0)) {
                done.push(piece);
            } else if fit.is_narrow {
                done.push(piece.straightened());
            } else {
                let ([start, end], stalls) = (piece.keys, if is_stalled { stalls + 1 } else { 0 });
                next.extend(
                    [[start, start.midpoint(end)], [start.midpoint(end), end]]
                        .map(|keys| (keys, fit.excess, stalls)),
                );
            }
        }
        pending = next;
    }
    done.sort_unstable_by_key(|piece| piece.keys);
    Ok(done)
}

/// The pieces with these keys, from one call of the function.
#[inline]
fn sampled(
    quantiles: Batch,
    keys: impl Iterator<Item = [u64; 2]> + Clone,
) -> Result<Vec<Piece>, InversionError> {
    let nodes = |[start, end]: [u64; 2]| {
        (0..=DEGREE).map(move |at| {
            Tail::from_key(start + ((end - start) as f64 * (0.5 + 0.5 * node(at))) as u64).0
        })
    };
    let tails: Vec<f64> = keys.clone().flat_map(nodes).collect();
    let values = evaluated(quantiles, &tails)?;
    for (&tail, value) in tails.iter().zip(&values) {
        let side = if Tail(tail).is_upper() { "1 - " } else { "" };
        ensure!(!value.is_nan(), "the quantile is NaN at the probability {side}{:e}", tail.abs());
    }
    let piece = |(keys, values): (_, &Samples)| {
        Piece::new(keys, values.map(|x| clamp(x, f64::MIN, f64::MAX)))
    };
    Ok(keys.zip(values.as_chunks().0).map(piece).collect())
}

#[inline]
pub fn evaluated(function: Batch, points: &[f64]) -> Result<Vec<f64>, InversionError> {
    let values = function(points).unwrap_or_default();
    ensure!(
        values.len() == points.len(),
        "the function gave {} values for {} points",
        values.len(),
        points.len()
    );
    Ok(values)
}

//! Brownian motion, built from its coarse shape to its fine detail.

use super::error::QuasiError;
use crate::arch::{cpu::vectorized, sqrt::sqrt};
use alloc::{collections::VecDeque, vec, vec::Vec};
use core::array;

/// The paths that are made at a time, one in each lane of a vector.
const LANES: usize = 8;

/// Turns standard normals into standard Brownian motion at given times. This needs the feature `sobol`.
///
/// The first normal sets the path's end. The second sets the time in the middle of the list, the next two those in
/// the middle of each half, and so on. So the first dimensions of a Sobol' point, which are the most even, decide most of the path.
/// The values are the same in every release, on every CPU.
///
/// ```
/// use rand_trinomial::BrownianBridge;
///
/// let mut path = [1.0, 0.0, 0.0, 0.0];
/// BrownianBridge::new(&[1.0, 2.0, 3.0, 4.0])?.transform(&mut path)?;
/// assert_eq!(path, [0.5, 1.0, 1.5, 2.0]);
/// # Ok::<(), rand_trinomial::quasi::QuasiError>(())
/// ```
#[derive(Clone, PartialEq, Debug)]
pub struct BrownianBridge {
    steps: Vec<Step>,
}

/// How one normal sets the motion at one time, from two times that are known. Place 0 is time 0, where the motion is 0.
#[derive(Clone, Copy, PartialEq, Debug)]
struct Step {
    place: usize,
    known: [usize; 2],
    weights: [f64; 2],
    deviation: f64,
}

impl BrownianBridge {
    /// The times must be finite, and rise from 0 or more. The motion starts at 0 at time 0.
    pub fn new(times: &[f64]) -> Result<Self, QuasiError> {
        let (len, &end) = (times.len(), times.last().ok_or(QuasiError::NoTimes)?);
        let rises = |at: usize| {
            times[at].is_finite()
                && if at == 0 { times[0] >= 0.0 } else { times[at] > times[at - 1] }
        };
        if let Some(index) = (0..len).find(|&at| !rises(at)) {
            return Err(QuasiError::TimeDoesNotRise(index));
        }
        let time = |place: usize| place.checked_sub(1).map_or(0.0, |at| times[at]);
        let mut steps =
            vec![Step { place: len, known: [0, 0], weights: [0.0; 2], deviation: sqrt(end) }];
        let mut gaps = VecDeque::from([[0, len]]);
        while let Some([left, right]) = gaps.pop_front() {
            let place = left.midpoint(right);
            if place > left {
                let (before, after, whole) =
                    (time(place) - time(left), time(right) - time(place), time(right) - time(left));
                let weights = [after / whole, before / whole];
                steps.push(Step {
                    place,
                    known: [left, right],
                    weights,
                    deviation: sqrt(before * weights[0]),
                });
                gaps.extend([[left, place], [place, right]]);
            }
        }
        Ok(Self { steps })
    }

    /// Replaces each path's normals by the motion at each time. `paths` holds any number of paths, one after another.
    /// Many in one call are faster than one at a time.
    pub fn transform(&self, paths: &mut [f64]) -> Result<(), QuasiError> {
        let (len, dimensions) = (paths.len(), self.steps.len());
        if !len.is_multiple_of(dimensions) {
            return Err(QuasiError::PartOfAPoint { len, dimensions });
        }
        let (groups, rest) = paths.split_at_mut(len - len % (LANES * dimensions));
        vectorized(
            #[inline(always)]
            || self.in_groups::<LANES>(groups),
        );
        self.in_groups::<1>(rest);
        Ok(())
    }

    #[inline(always)]
    fn in_groups<const N: usize>(&self, paths: &mut [f64]) {
        let len = self.steps.len();
        let mut motion = vec![[0.0; N]; if paths.is_empty() { 0 } else { len + 1 }];
        for group in paths.chunks_exact_mut(N * len) {
            let mut each = group.chunks_exact_mut(len);
            let paths: [&mut [f64]; N] =
                array::from_fn(|_| &mut each.next().expect("they are counted")[..len]);
            // Each normal waits at the place that it will set.
            for (at, step) in self.steps.iter().enumerate() {
                let normals = &mut motion[step.place];
                (0..N).for_each(|lane| normals[lane] = paths[lane][at]);
            }
            for &Step { place, known, weights, deviation } in &self.steps {
                let (left, right, own) = (motion[known[0]], motion[known[1]], &mut motion[place]);
                for lane in 0..N {
                    own[lane] = (weights[0] * left[lane] + weights[1] * right[lane])
                        + deviation * own[lane];
                }
            }
            for (at, values) in motion[1..=len].iter().enumerate() {
                (0..N).for_each(|lane| paths[lane][at] = values[lane]);
            }
        }
    }
}

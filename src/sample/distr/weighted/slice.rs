//! A draw from weights that change at every step.

use super::weight::AliasableWeight;
use crate::sample::distr::define::*;
use crate::sample::distr::method::math::lesser;
use crate::sample::uniform::unit_f64_singly;
use rand::distr::weighted::Error;

/// Weight i belongs to lane i mod 4. The lanes' sums do not wait for each other, and a draw
/// searches only one lane.
const LANES: usize = 4;

/// An index, drawn in proportion to its weight, with no table and no allocation.
///
/// Make one for each draw, as Gillespie's method does at every step.
///
/// - **Probability of k:** the weight of k, over the sum of the weights.
/// - **Parameters:** the weights are finite and not negative, and one is positive.
/// - **Support:** the indices whose weights are positive. **Mean:** the sum of k P(k). **Variance:** the sum of k² P(k), less the square of the mean.
/// - **Method:** a search of the running sums in `f64`, in the order 0, 4, 8, …, 1, 5, 9, … of the indices.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** each probability is right to 10^−15, if the total is above 10^−290 and the weights are
///   fewer than a thousand. The error grows with their number. An index of weight 0 is never drawn.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let rates = [0.5, 0.0, 12.0, 3.5];
/// let reactions = weighted::WeightedSlice::new(&rates)?;
/// let wait = Distribution::<f64>::sample(&Exp1, &mut rng) / reactions.total();
/// let next = reactions.sample(&mut rng);
/// # Ok::<(), weighted::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct WeightedSlice<'a, W> {
    weights: &'a [W],
    /// The sum of the lanes before each lane, and then of all.
    starts: [f64; LANES + 1],
}

impl<'a, W: AliasableWeight> WeightedSlice<'a, W> {
    /// Each weight must be finite and not negative, and one must be positive. Their sum must fit an `f64`.
    #[inline(always)]
    pub fn new(weights: &'a [W]) -> Result<Self, Error> {
        // The sums start from −0, as only that changes nothing, so the first addition is left out.
        let ((rows, rest), mut sums, mut least) =
            (weights.as_chunks::<LANES>(), [-0.0; LANES], [0.0; LANES]);
        let mut add = |lane: usize, weight: W| {
            sums[lane] += weight.real();
            least[lane] = lesser(least[lane], weight.real());
        };
        for row in rows {
            (0..LANES).for_each(|lane| add(lane, row[lane]));
        }
        for lane in 0..LANES - 1 {
            if let Some(&weight) = rest.get(lane) {
                add(lane, weight);
            }
        }
        let mut starts = [0.0, sums[0], 0.0, 0.0, 0.0];
        (1..LANES).for_each(|lane| starts[lane + 1] = starts[lane] + sums[lane]);
        let is_negative = lesser(lesser(least[0], least[1]), lesser(least[2], least[3])) < 0.0;
        match is_positive(starts[LANES]) && !is_negative {
            true => Ok(Self { weights, starts }),
            false => Err(fault(weights)),
        }
    }

    /// The sum of the weights.
    #[inline]
    pub fn total(&self) -> f64 {
        self.starts[LANES]
    }
}

#[cold]
fn fault<W: AliasableWeight>(weights: &[W]) -> Error {
    let all = |test: fn(f64) -> bool| weights.iter().all(|weight| test(weight.real()));
    match weights {
        [] => Error::InvalidInput,
        _ if all(|weight| weight == 0.0) => Error::InsufficientNonZero,
        _ if all(|weight| (0.0..f64::INFINITY).contains(&weight)) => Error::Overflow,
        _ => Error::InvalidWeight,
    }
}

impl<W: AliasableWeight> Definition<usize> for WeightedSlice<'_, W> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> usize {
        /// Only with a total near the least float could the product round up to it.
        #[cold]
        fn just_below(total: f64) -> f64 {
            total.next_down()
        }
        let target = unit_f64_singly(next_word()) * self.total();
        let target = if target < self.total() { target } else { just_below(target) };
        let lane = (1..LANES).map(|lane| usize::from(self.starts[lane] <= target)).sum::<usize>();
        // These are the very sums that `new` made, so the lane's last one is above the target.
        // To count those that are passed needs no branch, which would be mispredicted.
        let (start, mut sum, mut passed) = (self.starts[lane], -0.0, 0);
        for row in self.weights.as_chunks::<LANES>().0 {
            sum += row[lane].real();
            passed += usize::from(start + sum <= target);
        }
        LANES * passed + lane
    }
}

sampler!(impl[W: AliasableWeight] WeightedSlice<'_, W> => usize);

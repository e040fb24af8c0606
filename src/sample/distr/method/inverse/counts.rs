//! Quantiles of counts: the least count whose cumulative probability reaches p.
//!
//! [`least_count`] finds it from exact probabilities. Poisson's and the binomial distribution first try
//! the methods of their other values, in `method/counts/`, with a normal that rises with its word.

use super::normal::{self, LEAST_CENTRAL};
use super::tail::{Split, Tail};
use super::{beta::Beta, gamma::Gamma};
use crate::arch::cpu::Kernel;
use crate::sample::columns::{Columns, Scratch, indices_where, map};
use crate::sample::distr::method::counts::choice::{Counts, LARGE_MEAN};
use crate::sample::distr::method::counts::cubic::Cubic;
use crate::sample::distr::method::counts::each::each_count_by;
use crate::sample::distr::method::counts::process::Process;
use crate::sample::distr::method::math::{ROUNDER, exp, exp_m1, ln_1p, open_unit, to_integer};

/// A count is taken if its cumulative probability misses p by at most this share of the tail.
/// That is more than its own error, so a p that lies exactly on a step gives the count of that step.
pub const SLACK: f64 = 4e-13;

/// The tail, moved towards p = 0 by the slack.
#[inline(always)]
pub fn with_slack(tail: Tail) -> Tail {
    Tail(tail.0 * (1.0 - SLACK.copysign(tail.0)))
}

/// The least count from `low` to `high` that reaches the target. It takes doubling steps from the guess, and then bisects.
#[inline(always)]
pub fn least_count(
    target: Tail,
    guess: u64,
    [mut low, mut high]: [u64; 2],
    split: impl Fn(u64) -> Split,
) -> u64 {
    let (wanted, mut count, mut step) = (with_slack(target).size(), guess, 1u64);
    while low < high {
        count = count.clamp(low, high - 1);
        let Split { below, above } = split(count);
        let is_reached = if target.is_upper() { above <= wanted } else { below >= wanted };
        if is_reached {
            high = count
        } else {
            low = count + 1
        }
        let stride = step.min((high - low).div_ceil(2));
        (count, step) =
            (if is_reached { count - stride } else { count + stride }, step.saturating_mul(2));
    }
    low
}

/// The probabilities of at most `count` events, and of more. For trials, `count` must be below their number.
#[inline]
pub fn split<P: Process>(process: P, count: u64) -> Split {
    let ((trials, rate), next) = (process.parts(), count as f64 + 1.0);
    if rate == 0.0 {
        Split::ALL_BELOW
    } else if count == 0 {
        let log = if P::HAS_TRIALS { trials as f64 * ln_1p(-rate) } else { -rate };
        Split { below: exp(log), above: -exp_m1(log) }
    } else if P::HAS_TRIALS {
        Beta::new(next, (trials - count) as f64).split(rate, 1.0 - rate).mirrored_if(true)
    } else {
        Gamma::new(next).split(rate, 1.0).mirrored_if(true)
    }
}

/// The word that stands for a central tail in the methods of `method/counts/`. Only its top 53 bits count.
/// If those methods count the other outcome, it is mirrored.
#[inline(always)]
pub fn word_of(tail: Tail, is_mirrored: bool) -> u64 {
    let tail = with_slack(tail);
    let p = if is_mirrored { tail.q() } else { tail.p() };
    (1.0 + p).to_bits() << 12
}

/// The count from a cubic in the normal quantile, or else a guess at it.
#[inline(always)]
pub fn by_cubic(cubic: Cubic, whole: u64, z: f64) -> Result<u64, u64> {
    let (offset, count) =
        (cubic.screen(z), |offset: f64| whole.saturating_add_signed(to_integer(offset)));
    // The bound on the cubic's error is tested only this far out.
    if offset.is_nan() || z.abs() > 9.0 {
        Err(count(cubic.estimate(z).0.clamp(-ROUNDER / 4.0, ROUNDER / 4.0)))
    } else {
        Ok(count(offset))
    }
}

/// The quantile of the events, or with `is_mirrored`, of the trials without one.
#[inline]
pub fn quantile<P: Process>(process: P, tail: Tail, is_mirrored: bool) -> u64 {
    let last = if P::HAS_TRIALS { process.parts().0 } else { u64::MAX };
    let turned = |count: u64| if is_mirrored { last.saturating_sub(count) } else { count };
    let own = if is_mirrored { tail.mirrored() } else { tail };
    let found = if process.mean() >= LARGE_MEAN {
        by_cubic(process.cubic(), process.exact().whole, normal::quantile(own))
    } else {
        let word = if tail.size() >= LEAST_CENTRAL {
            word_of(tail, is_mirrored)
        } else {
            (own.p() * 18_446_744_073_709_551_616.0) as u64
        };
        let count = Counts::new(process).value(process, || word, |count, _| count);
        // Far out, the search's sums are too coarse to be sure.
        if tail.size() >= LEAST_CENTRAL { Ok(count) } else { Err(count) }
    };
    found.map_or_else(
        |guess| {
            least_count(tail, turned(guess), [0, last], |count| match is_mirrored {
                true => split(process, last - count - 1).mirrored_if(true),
                false => split(process, count),
            })
        },
        turned,
    )
}

/// [`quantile`] for each of up to `BLOCK` rows. `of_row` gives a row's process, and whether it is mirrored.
/// `finish` makes the value from a row and its count of events, and `singly` from a row and its tail.
#[inline(always)]
pub fn quantiles<C: Columns, P: Process, T>(
    kernel: Kernel,
    (rows, of_row): (C, impl Fn(C::Row) -> (P, bool) + Copy),
    tails: &[f64],
    out: &mut [T],
    finish: impl Fn(C::Row, f64) -> T + Copy,
    singly: impl Fn(C::Row, Tail) -> T,
) {
    let mut buffer = Scratch::default();
    let (words, is_outer) = (buffer.first(out.len()), |tail: f64| tail.abs() < LEAST_CENTRAL);
    map!(kernel, (rows, tails), &mut *words, |(row, tail)| if is_outer(tail) {
        1 << 63
    } else {
        word_of(Tail(tail), of_row(row).1)
    });
    let normals = |kernel, words: &[u64], out: &mut [f64]| {
        map!(kernel, words, out, |word| normal::central(Tail::below(open_unit(word))))
    };
    let process_of = (rows, move |row| of_row(row).0);
    each_count_by(normals, kernel, process_of, words, out, finish, |at| {
        singly(rows.row(at), Tail(tails[at]))
    });
    for &mut at in indices_where(kernel, tails, out.len(), &mut Scratch::default(), is_outer) {
        out[usize::from(at)] = singly(rows.row(at.into()), Tail(tails[usize::from(at)]));
    }
}

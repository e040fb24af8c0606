//! A chi-square test over fine bins, and over the tails alone, for values of any range.

use statrs::distribution::{ChiSquared, ContinuousCDF};
use std::{vec, vec::Vec};

/// Doubles in their order, as integers. Equal steps in this are equal ratios over a wide range,
/// and equal distances over a narrow one.
fn key(x: f64) -> u64 {
    x.to_bits() ^ ((x.to_bits() as i64 >> 63) as u64 | 1 << 63)
}

fn from_key(key: u64) -> f64 {
    f64::from_bits(if key >> 63 == 1 { key ^ 1 << 63 } else { !key })
}

/// The least number from `low` to `high` at which `is_reached` holds, or else `high`.
fn bisect(mut low: u64, mut high: u64, is_reached: impl Fn(u64) -> bool) -> u64 {
    while low < high {
        let middle = low + (high - low) / 2;
        if is_reached(middle) { high = middle } else { low = middle + 1 }
    }
    low
}

/// The p-values of all bins and of the tails' bins, for `count` values from `fill`.
pub fn p_values(
    count: usize,
    cdf: &dyn Fn(f64) -> f64,
    mut fill: impl FnMut(&mut [f64]),
) -> [f64; 2] {
    const SLOTS: u64 = 1 << 20;
    let total = count as f64;
    let least = 20.0 / total;
    let quantile = |p: f64| bisect(key(f64::MIN), key(f64::MAX), |at| cdf(from_key(at)) >= p);
    // The odd offset keeps the edges away from round numbers, where values may pile up.
    let (low, high) =
        (quantile(least).saturating_sub(12_345).max(key(f64::MIN)), quantile(1.0 - least));
    let shift = ((high - low) / SLOTS + 1).next_power_of_two().ilog2();
    let last = ((high - low) >> shift) + 2;
    // Slot i has the values above edge i − 1, up to edge i. The last one has all the rest.
    let below = |slot: u64| {
        let edge = low.saturating_add(slot << shift).min(key(f64::MAX) - 1);
        if slot == last { 1.0 } else { cdf(from_key(edge)) }
    };
    let (mut slots, mut values) = (vec![0u32; last as usize + 1], vec![0.0; 10_000]);
    for _ in 0..count / values.len() {
        fill(&mut values);
        assert!(values.iter().fold(true, |all, x| all & x.is_finite()));
        for &x in &values {
            let slot = key(x).saturating_sub(low).saturating_add((1 << shift) - 1) >> shift;
            slots[if x == f64::MAX { last } else { slot.min(last) } as usize] += 1;
        }
    }
    // The bins have equal probabilities in the middle, and halving ones in the tails.
    let middle = (total.sqrt() / 4.0).min(2000.0) as u32;
    let tail: Vec<f64> =
        (1..).map(|k| 0.5f64.powi(k) / f64::from(middle)).take_while(|&p| p >= least).collect();
    let targets = (tail.iter().rev().copied())
        .chain((1..middle).map(|k| f64::from(k) / f64::from(middle)))
        .chain(tail.iter().map(|p| 1.0 - p));
    let (mut terms, mut start, mut passed) = (Vec::new(), 0, 0.0);
    for target in targets.chain([2.0]) {
        let end = bisect(start, last, |slot| below(slot) >= target);
        let reached = below(end);
        if end == last || (target > passed && (reached - passed).min(1.0 - reached) >= least / 2.0)
        {
            let seen: u32 = slots[start as usize..=end as usize].iter().sum();
            let expected = total * (reached - passed);
            terms.push((
                (f64::from(seen) - expected).powi(2) / expected,
                reached < 0.01 || passed > 0.99,
            ));
            (start, passed) = (end + 1, reached);
        }
        if end == last {
            break;
        }
    }
    assert!(terms.len() >= 2, "there is only one bin");
    let p = |only_tails: bool| {
        let kept: Vec<f64> =
            terms.iter().filter(|term| term.1 || !only_tails).map(|term| term.0).collect();
        let freedom = kept.len() - usize::from(!only_tails);
        ChiSquared::new(freedom as f64).map_or(1.0, |chi| chi.sf(kept.iter().sum()))
    };
    [p(false), p(true)]
}

//! The tests that count patterns in about `size` words.

use super::p_value::{ByteCounts, pearson, weights};
use super::source::{PValues, Source};
use std::vec;

/// Each byte of a word takes each value equally often.
pub(super) fn frequency(source: &mut dyn Source, size: usize) -> PValues {
    let mut counts = ByteCounts::new();
    source.groups(size, 1, |word| counts.add(word[0]))?;
    Ok(vec![("bytes", counts.p_value())])
}

/// Four bits from each of three words take each value equally often.
pub(super) fn serial(source: &mut dyn Source, size: usize) -> PValues {
    let (mut high, mut low) = (vec![0; 4096], vec![0; 4096]);
    source.groups(size / 3, 3, |words| {
        high[words.iter().fold(0, |cell, word| cell << 4 | word >> 60) as usize] += 1;
        low[words.iter().fold(0, |cell, word| cell << 4 | word & 15) as usize] += 1;
    })?;
    let uniform = |_| 1.0 / 4096.0;
    Ok(vec![("high bits", pearson(&high, uniform)), ("low bits", pearson(&low, uniform))])
}

/// The gaps between words in the lowest sixteenth of the range are geometric.
pub(super) fn gap(source: &mut dyn Source, size: usize) -> PValues {
    const LONGEST: usize = 128;
    let (mut counts, mut gap) = ([0; LONGEST + 1], 0);
    source.groups(size, 1, |word| {
        let hit = word[0] >> 60 == 0;
        gap += usize::from(!hit);
        // Starting afresh after a long gap is fair, and ends the test on any input.
        if hit || gap == LONGEST {
            counts[core::mem::take(&mut gap)] += 1;
        }
    })?;
    let at_least = |gap: usize| (15.0f64 / 16.0).powi(gap as i32);
    Ok(vec![(
        "high bits",
        pearson(&counts, |gap| at_least(gap) / if gap < LONGEST { 16.0 } else { 1.0 }),
    )])
}

/// Whether a word has few, middling or many ones does not depend on the four before it.
pub(super) fn hamming_weight(source: &mut dyn Source, size: usize) -> PValues {
    const RUN: u32 = 5;
    let class = |ones: usize| usize::from(ones > 30) + usize::from(ones > 33);
    let mut counts = [0; 3usize.pow(RUN)];
    source.groups(size / RUN as usize, RUN as usize, |words| {
        counts[words.iter().fold(0, |cell, word| 3 * cell + class(word.count_ones() as usize))] +=
            1;
    })?;
    let mut chance = [0.0; 3];
    weights(64).iter().enumerate().for_each(|(ones, p)| chance[class(ones)] += p);
    Ok(vec![(
        "runs of 5 words",
        pearson(&counts, |cell| (0..RUN).map(|i| chance[cell / 3usize.pow(i) % 3]).product()),
    )])
}

/// A walk of 1024 steps, each from one bit of a word, ends where the binomial says.
/// Three-point correlations at shorter lags skew it.
pub(super) fn random_walk(source: &mut dyn Source, size: usize) -> PValues {
    const STEPS: usize = 1024;
    let (mut high, mut low) = ([0; STEPS + 1], [0; STEPS + 1]);
    source.groups(size / 128, STEPS, |words| {
        high[words.iter().map(|word| word >> 63).sum::<u64>() as usize] += 1;
        low[words.iter().map(|word| word & 1).sum::<u64>() as usize] += 1;
    })?;
    let chance = weights(STEPS as u64);
    Ok(vec![
        ("high bit", pearson(&high, |end| chance[end])),
        ("low bit", pearson(&low, |end| chance[end])),
    ])
}

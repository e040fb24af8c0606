//! Marsaglia's birthday spacings.

use super::p_value::poisson;
use super::source::{PValues, Source};
use std::{vec, vec::Vec};

const BIRTHDAYS: usize = 1 << 14;
const DAY_BITS: u32 = 38;

/// The number of equal spacings between sorted birthdays is Poisson. That is a limit,
/// so the sample grows only with the root of `size`, and its error stays out of sight.
pub(super) fn birthday_spacings(source: &mut dyn Source, size: usize) -> PValues {
    let (years, mut high, mut low) = (size.isqrt() / 16, 0, 0);
    source.groups(years, BIRTHDAYS, |words| {
        high += equal_spacings(words.iter().map(|word| word >> (64 - DAY_BITS)).collect());
        low += equal_spacings(words.iter().map(|word| word % (1 << DAY_BITS)).collect());
    })?;
    let mean = years as f64 * (BIRTHDAYS as f64).powi(3) / (4u64 << DAY_BITS) as f64;
    Ok(vec![("high bits", poisson(high, mean)), ("low bits", poisson(low, mean))])
}

fn equal_spacings(mut days: Vec<u64>) -> u64 {
    days.sort_unstable();
    let mut spacings: Vec<u64> = days.windows(2).map(|pair| pair[1] - pair[0]).collect();
    spacings.sort_unstable();
    spacings.windows(2).filter(|pair| pair[0] == pair[1]).count() as u64
}

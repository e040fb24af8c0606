//! The trinomial behind a dense recurrence.
//!
//! A generator whose small factor S is annihilated follows the large factor D, which has many terms.
//! Its maker knows it by the trinomial S·D, so that is what `identify` should name.

use super::recurrence::{lags_of, name_of};
use crate::algebra::gf2::Poly;
use crate::proof::SHIPPED;
use alloc::vec::Vec;

/// The greatest degree of S that is tried.
const MOST_INCREMENT: usize = 63;

/// From this degree on, fewer than one polynomial in 2^20 has such a multiple by chance.
const BEYOND_CHANCE: usize = 32;

/// The lags of each trinomial that is `taps` times a polynomial of lower degree, by rising degree.
pub fn trinomials(taps: &Poly) -> Vec<[usize; 2]> {
    // The low terms of S are those of 1/D, or of (1 + x^l)/D if the short lag l is among them.
    let low = Poly::from_words(taps.words()[..1].into());
    let inverse = (0..6).fold(Poly::one(), |series, _| (&low * &series.square()).slice(0, 64));
    let mut found = Vec::new();
    for increment in 0..=MOST_INCREMENT.min(taps.degree().saturating_sub(1)) {
        let with_lag = (1..=increment).map(|lag| inverse.shifted_up(lag) + &inverse);
        let factors = [inverse.clone()]
            .into_iter()
            .chain(with_lag)
            .map(|series| series.slice(0, increment + 1));
        for product in
            factors.filter(|factor| factor.degree() == increment).map(|factor| &factor * taps)
        {
            if product.words().iter().map(|word| word.count_ones()).sum::<u32>() == 3 {
                found.extend(lags_of(&product).first_chunk());
            }
        }
    }
    found
}

/// The lags to name: a trinomial's, if it is in our tables or cannot be chance, and else those of `taps` itself.
/// The second list is empty, unless the other reading is likely too.
pub fn likeliest_lags(taps: &Poly) -> [Vec<usize>; 2] {
    let own = lags_of(taps);
    if own.len() <= 2 {
        return [own, Vec::new()];
    }
    let rows = SHIPPED.binary_rows().expect("the build read this table");
    let is_shipped = |[long, short]: [usize; 2]| {
        rows.iter().any(|row| row.degree() == long && long - row.s == short)
    };
    let is_sure = taps.degree() >= BEYOND_CHANCE;
    match trinomials(taps).into_iter().find(|&lags| is_sure || is_shipped(lags)) {
        None => [own, Vec::new()],
        Some(lags) if is_sure => [lags.into(), Vec::new()],
        Some(lags) if name_of(&own).is_some() => [own, lags.into()],
        Some(lags) => [lags.into(), own],
    }
}

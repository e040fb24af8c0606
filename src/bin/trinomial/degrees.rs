//! `trinomial search --degree`.

use crate::failure::{Failure, note};
use crate::input::number;
use crate::{output, progress};
use rand_trinomial::search::{MAX_WHOLE_DEGREE, of_degree};
use rand_trinomial::verify::Factors;
use std::ops::RangeInclusive;

/// One degree, or all from one to another.
pub fn range(text: &str) -> Result<RangeInclusive<usize>, String> {
    let (first, last) = match ["..=", "..", "-"]
        .into_iter()
        .find_map(|mark| Some((mark, text.split_once(mark)?)))
    {
        Some(("..", (first, last))) => {
            return Err(format!(
                "the last degree may be included or not; write {first}-{last} to include it"
            ));
        }
        Some((_, ends)) => ends,
        None => (text, text),
    };
    match (number(first.trim())?, number(last.trim())?) {
        (first, last) if first > last => Err("the first degree is above the last".into()),
        (first @ 2.., last @ ..=MAX_WHOLE_DEGREE) => Ok(first..=last),
        _ => Err(format!("a degree must be from 2 to {MAX_WHOLE_DEGREE}")),
    }
}

/// Prints up to `limit` trinomials of each degree.
pub fn run(
    degrees: RangeInclusive<usize>,
    primitive: bool,
    factors: &Factors,
    limit: usize,
    json: bool,
) -> Result<(), Failure> {
    for n in degrees {
        progress::working(format!("degree {n}"));
        let mut is_empty = true;
        for found in of_degree(n, primitive, factors, progress::show)?.take(limit) {
            output::verdict(&found.polynomial, &found.verdict, &[], json)?;
            is_empty = false;
        }
        if is_empty {
            let kind = if primitive { "primitive" } else { "irreducible" };
            note(format_args!(
                "degree {n}: there is none; no trinomial of this degree is almost {kind}"
            ));
        }
    }
    Ok(())
}

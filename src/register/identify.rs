//! Tries each way in which some outputs may hold a recurrence.

use super::bits::{Bits, Fit};
use super::error::RegisterError;
use super::recurrence::{Layout, Operation, Recurrence};
use super::{multiples, words};
use crate::algebra::gf2::{Modulus, Poly};
use crate::proof::Progress;
use alloc::vec::Vec;

/// The most words that [`identify`] takes.
pub const MAX_WORDS: usize = 1 << 22;

/// The most bits that it takes, as bits or in bytes. It searches the first 2^22, and checks the rest.
pub const MAX_BITS: usize = 1 << 28;

/// What was observed, oldest first.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Outputs<'a> {
    /// Words of any width. Those of 64 bits may also be a stream of bits, lowest first.
    Words(&'a [u64]),
    /// One bit after another.
    Bits(&'a [bool]),
    /// A stream of bits in either order, or little-endian words of 32 or 64 bits.
    Bytes(&'a [u8]),
}

/// Finds the linear recurrence behind some outputs. `progress` is told the steps done and the steps in all, for each stage in turn.
///
/// 2n terms determine a recurrence of degree n, whatever they are. So it claims one only if at least 12 more bits
/// agree. Random bits pass that test at most once in 6144 times, and random bytes or words at most twice as often.
pub fn identify(
    outputs: Outputs<'_>,
    progress: impl Fn(usize, usize),
) -> Result<Recurrence, RegisterError> {
    match outputs {
        Outputs::Words(words) if words.len() <= MAX_WORDS => {
            of_words(words, &progress).map(|mut found| {
                // A standard pattern is single bits, so wider words are likelier from a trinomial.
                if found.other_lags.len() == 2 && words.iter().any(|&word| word > 1) {
                    core::mem::swap(&mut found.lags, &mut found.other_lags);
                }
                found
            })
        }
        Outputs::Bits(bits) if bits.len() <= MAX_BITS => {
            let pack =
                |chunk: &[bool]| chunk.iter().rev().fold(0, |all, &bit| all << 1 | u64::from(bit));
            of_bits(
                &Bits::from_words(bits.chunks(64).map(pack).collect(), bits.len()),
                Layout::LowestBitFirst,
                &progress,
            )
        }
        Outputs::Bytes(bytes) if bytes.len() <= MAX_BITS / 8 => of_bytes(bytes, &progress),
        _ => Err(RegisterError::TooLong),
    }
}

type Found = Result<Recurrence, RegisterError>;

fn not_found(bits: &Bits) -> RegisterError {
    RegisterError::NotFound { bits: bits.len, degree: bits.reach() }
}

fn described(fit: &Fit, layout: Layout, len: usize) -> Found {
    let shortest_degree = fit.taps.degree();
    if shortest_degree == 0 {
        return Err(RegisterError::AllZero);
    }
    let [lags, other_lags] = multiples::likeliest_lags(&fit.taps);
    Ok(Recurrence {
        lags,
        other_lags,
        layout,
        is_inverted: false,
        shortest_degree,
        skipped: fit.length - shortest_degree,
        confirming_bits: len - 2 * fit.length,
        state: Vec::new(),
    })
}

fn of_bits(bits: &Bits, layout: Layout, progress: Progress<'_>) -> Found {
    with_inversion(bits, &bits.fit(progress).ok_or_else(|| not_found(bits))?, layout)
}

/// To invert a sequence adds a constant to it, and so a factor x + 1 to its recurrence.
fn with_inversion(bits: &Bits, fit: &Fit, layout: Layout) -> Found {
    let plain = described(fit, layout, bits.len)?;
    let shorter =
        Fit { taps: Modulus::new([1, 0].into()).quotient(&fit.taps), length: fit.length - 1 };
    let is_inverted = shorter.taps.degree() > 0
        && shorter.taps.words()[0] & 1 == 1
        && bits.inverted().follows(&shorter);
    match is_inverted {
        true => Ok(Recurrence {
            is_inverted,
            confirming_bits: plain.confirming_bits,
            ..described(&shorter, layout, bits.len)?
        }),
        false => Ok(plain),
    }
}

fn of_words(words: &[u64], progress: Progress<'_>) -> Found {
    let by_terms = word_by_word(words, progress);
    if !words.iter().any(|word| word >> 32 > 0) {
        return by_terms;
    }
    let stream = Bits::from_words(words.into(), 64 * words.len());
    match by_terms {
        Ok(found) => as_stream(&found, [(&stream, Layout::LowestBitFirst)]).unwrap_or(Ok(found)),
        // The error is that of the words' own search, whose reach holds for both.
        Err(error) => of_bits(&stream, Layout::LowestBitFirst, progress).or(Err(error)),
    }
}

/// Words that are cut from a stream of bits follow its recurrence too, as T(x)² = T(x²). The stream says more.
fn as_stream<const N: usize>(found: &Recurrence, streams: [(&Bits, Layout); N]) -> Option<Found> {
    let taps = Poly::from_exponents(&found.lags) + &Poly::one();
    let fit = Fit { length: taps.degree(), taps };
    let (stream, layout) = streams.into_iter().find(|(stream, _)| stream.follows(&fit))?;
    Some(of_bits(stream, layout, crate::proof::QUIET))
}

fn word_by_word(words: &[u64], progress: Progress<'_>) -> Found {
    let used = words.iter().fold(0, |all, word| all | word);
    let (width, lowest) = (u64::BITS - used.leading_zeros(), used.trailing_zeros() % 64);
    let plane = Bits::plane(words, lowest);
    let fit = plane.fit(progress).ok_or_else(|| not_found(&plane))?;
    if width <= 1 {
        return with_inversion(&plane, &fit, Layout::Words(Operation::Xor, 1));
    }
    let found = described(&fit, Layout::OneBit(lowest), words.len())?;
    // A few narrow xors can pass for sums, if they happen to have no carry.
    if (0..width).all(|bit| Bits::plane(words, bit).follows(&fit)) {
        return Ok(Recurrence { layout: Layout::Words(Operation::Xor, width), ..found });
    }
    if let Some((lags, operation, width)) = words::as_sums(words, width, &fit) {
        let state = words[words.len() - lags[0]..].into();
        return Ok(Recurrence {
            lags: lags.into(),
            other_lags: Vec::new(),
            layout: Layout::Words(operation, width),
            state,
            ..found
        });
    }
    match words::as_xors(words, width, &fit, progress) {
        Some(fit) => described(&fit, Layout::Words(Operation::Xor, width), words.len()),
        None => with_inversion(&plane, &fit, Layout::OneBit(lowest)),
    }
}

fn of_bytes(bytes: &[u8], progress: Progress<'_>) -> Found {
    let word = |chunk: &[u8]| chunk.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte));
    let up = Bits::from_words(bytes.chunks(8).map(word).collect(), 8 * bytes.len());
    let down = up.series.words().iter().map(|word| word.reverse_bits().swap_bytes());
    let down = Bits::from_words(down.collect(), up.len);
    let streams = [(&up, Layout::LowestBitFirst), (&down, Layout::HighestBitFirst)];
    let as_words = [4, 8].into_iter().filter_map(|size| {
        let found =
            word_by_word(&bytes.chunks_exact(size).map(word).collect::<Vec<_>>(), progress).ok()?;
        matches!(found.layout, Layout::Words(..)).then_some(found)
    });
    // In a wrong order or width, the same outputs follow a longer recurrence.
    let degree = |found: &Recurrence| found.shortest_degree;
    let best = as_words.min_by_key(degree);
    if let Some(found) = best.as_ref().and_then(|found| as_stream(found, streams)) {
        return found;
    }
    if let Some(found) = best {
        return Ok(found);
    }
    let [up, down] = streams.map(|(stream, layout)| of_bits(stream, layout, progress));
    match (up, down) {
        (Ok(up), Ok(down)) => Ok(core::cmp::min_by_key(up, down, degree)),
        (up, down) => down.or(up),
    }
}

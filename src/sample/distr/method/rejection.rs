//! Rejection sampling as a pure function of one word.
//!
//! A word gives a proposed value, and the first 12 bits of a *coin*: a uniform number that accepts
//! the value if it is below the value's chance. A cheap *screen* decides most words from those
//! bits and from bounds on the chance. For the rest, a hash of the word completes the coin, and the
//! chance is computed in full. A rejected word is replaced by its hashes, one after another.

use crate::arch::cpu::Kernel;
use crate::sample::hashes::{Hashes, hash};

/// What a screen returns in place of a value.
pub const REJECTED: f64 = f64::INFINITY;
pub const UNDECIDED: f64 = f64::NAN;

/// The part of the coin that its first 12 bits leave open.
pub const COIN_STEP: f64 = 1.0 / 4096.0;

/// Each use of a word's hashes xors the word with a constant of its own, so that all are
/// independent. The ziggurat's constant is 0. These are the fractions of √2, √3 and √5.
const FOR_RETRIES: u64 = 0x6A09_E667_F3BC_C908;
const FOR_THE_COIN: u64 = 0xBB67_AE85_84CA_A73B;
const FOR_A_SECOND_WORD: u64 = 0x3C6E_F372_FE94_F82B;

/// A word that is independent of all that a rejection makes of this one.
#[inline(always)]
pub fn second_word(word: u64) -> u64 {
    hash(word ^ FOR_A_SECOND_WORD, 1)
}

/// The proposals of one distribution. Their values are finite.
pub trait Proposal {
    /// The word's value, or `REJECTED`, or `UNDECIDED`.
    fn screen(&self, word: u64) -> f64;

    /// [`screen`](Self::screen) for each word.
    fn screen_all(&self, kernel: Kernel, words: &[u64], out: &mut [f64]);

    /// The word's value, and its chance to be accepted.
    fn exact(&self, word: u64) -> (f64, f64);

    /// The least that the word's coin can be. Its bits lie just above those of a ziggurat's layer.
    #[inline(always)]
    fn coin(word: u64) -> f64 {
        f64::from_bits(1f64.to_bits() | (word >> 10 & 4095) << 40) - 1.0
    }
}

#[inline(always)]
pub fn value<P: Proposal>(proposal: &P, word: u64) -> f64 {
    match proposal.screen(word) {
        value if value < REJECTED => value,
        screened => retry(proposal, word, 0, screened),
    }
}

/// The word that attempt number `attempt` takes.
#[inline(always)]
fn attempt_word(word: u64, attempt: u64) -> u64 {
    if attempt == 0 { word } else { hash(word ^ FOR_RETRIES, attempt) }
}

/// The value of a word whose screen is undecided, or `REJECTED`.
#[inline(never)]
pub fn settle<P: Proposal>(proposal: &P, word: u64) -> f64 {
    let (value, chance) = proposal.exact(word);
    let coin = P::coin(word) + COIN_STEP * Hashes::of(word ^ FOR_THE_COIN).unit();
    if coin < chance { value } else { REJECTED }
}

/// Goes on from an attempt and its screen's answer. The hashes of a word run through all words,
/// so this ends.
#[inline(never)]
fn retry<P: Proposal>(proposal: &P, word: u64, mut attempt: u64, mut value: f64) -> f64 {
    loop {
        if value.is_nan() {
            value = settle(proposal, attempt_word(word, attempt));
        }
        if value < REJECTED {
            return value;
        }
        attempt += 1;
        value = proposal.screen(attempt_word(word, attempt));
    }
}

/// [`value`] for each of up to `BLOCK` words. Each round screens all the open places together.
pub fn values<P: Proposal>(proposal: &P, kernel: Kernel, words: &[u64], out: &mut [f64]) {
    /// Fewer open places than this do not fill the vectors of a round.
    const LEAST_ROUND: usize = 8;
    const MOST_ROUND: usize = 64;
    proposal.screen_all(kernel, words, out);
    // The lists are kept without branches, which would be mispredicted.
    let (mut places, mut open) = ([0u8; 256], 0);
    for (at, &value) in out.iter().enumerate() {
        places[open % 256] = at as u8;
        open += usize::from(!(..REJECTED).contains(&value));
    }
    let (mut attempt, mut retries, mut screened) = (0, [0; MOST_ROUND], [0.0; MOST_ROUND]);
    while open >= LEAST_ROUND {
        let mut rejected = 0;
        for index in 0..open {
            let at = usize::from(places[index % 256]);
            if out[at].is_nan() {
                out[at] = settle(proposal, attempt_word(words[at], attempt));
                if out[at] < REJECTED {
                    continue;
                }
            }
            places[rejected % 256] = at as u8;
            rejected += 1;
        }
        (attempt, open) = (attempt + 1, 0);
        for start in (0..rejected).step_by(MOST_ROUND) {
            let count = MOST_ROUND.min(rejected - start);
            for (retry, &at) in retries.iter_mut().zip(&places[start..][..count]) {
                *retry = attempt_word(words[usize::from(at)], attempt);
            }
            // The count is rounded up to whole vectors. The extra places hold old words, whose
            // values are not used.
            let padded = count.next_multiple_of(8);
            proposal.screen_all(kernel, &retries[..padded], &mut screened[..padded]);
            for (index, &value) in (start..).zip(&screened[..count]) {
                let at = places[index % 256];
                (out[usize::from(at)], places[open % 256]) = (value, at);
                open += usize::from(!(..REJECTED).contains(&value));
            }
        }
    }
    for at in places[..open].iter().map(|&at| usize::from(at)) {
        out[at] = retry(proposal, words[at], attempt, out[at]);
    }
}

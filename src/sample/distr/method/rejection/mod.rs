//! Rejection sampling as a pure function of one word.
//!
//! A word gives a proposed value, and the first 12 bits of a *coin*: a uniform number that accepts
//! the value if it is below the value's probability. A cheap *screen* decides most words from those
//! bits and from bounds on the probability. For the rest, a hash of the word completes the coin, and the
//! probability is computed in full. A rejected word is replaced by its hashes, one after another.

pub mod power_law;
pub mod truncated;

use crate::arch::cpu::Kernel;
use crate::sample::columns::{Columns, Scratch, gather, indices_where, map, scatter};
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
pub trait Proposal: Copy {
    /// The standard value, such as a normal, that a word's proposal is made from.
    fn standard(&self, word: u64) -> f64;

    /// [`standard`](Self::standard) for each word.
    fn standards(&self, kernel: Kernel, words: &[u64], out: &mut [f64]);

    /// The value of a word whose standard value is `x`, and its probability to be accepted.
    fn exact(&self, x: f64) -> (f64, f64);

    /// The value that `exact` gives if it is accepted, or else `REJECTED` or `UNDECIDED`. Override it if bounds on the probability are cheaper.
    #[inline(always)]
    fn screen(&self, word: u64, x: f64) -> f64 {
        let ((value, probability), coin) = (self.exact(x), Self::coin(word));
        let failure = if coin >= probability { REJECTED } else { UNDECIDED };
        if coin + COIN_STEP <= probability { value } else { failure }
    }

    /// The least that the word's coin can be. Its bits lie just above those of a ziggurat's layer.
    #[inline(always)]
    fn coin(word: u64) -> f64 {
        f64::from_bits(1f64.to_bits() | (word >> 10 & 4095) << 40) - 1.0
    }
}

#[inline(always)]
pub fn value<P: Proposal>(proposal: &P, word: u64) -> f64 {
    match proposal.screen(word, proposal.standard(word)) {
        value if value < REJECTED => value,
        // The copy lets a new distribution stay in registers, as its address is never taken.
        screened => retry(&{ *proposal }, word, 0, screened),
    }
}

/// The word that attempt number `attempt` takes.
#[inline(always)]
fn attempt_word(word: u64, attempt: u64) -> u64 {
    if attempt == 0 { word } else { hash(word ^ FOR_RETRIES, attempt) }
}

/// The value of a word whose screen is undecided, or `REJECTED`.
#[inline(always)]
pub fn settle<P: Proposal>(proposal: &P, word: u64, x: f64) -> f64 {
    let (value, probability) = proposal.exact(x);
    let coin = P::coin(word) + COIN_STEP * Hashes::of(word ^ FOR_THE_COIN).unit();
    if coin < probability { value } else { REJECTED }
}

/// Goes on from an attempt and its screen's answer. The hashes of a word run through all words,
/// so this ends.
#[inline(never)]
fn retry<P: Proposal>(proposal: &P, word: u64, mut attempt: u64, mut value: f64) -> f64 {
    loop {
        if value.is_nan() {
            let word = attempt_word(word, attempt);
            value = settle(proposal, word, proposal.standard(word));
        }
        if value < REJECTED {
            return value;
        }
        attempt += 1;
        let word = attempt_word(word, attempt);
        value = proposal.screen(word, proposal.standard(word));
    }
}

/// If fewer values than this are still to be decided, they are faster one at a time than in vectors.
const LEAST_ROUND: usize = 4;

/// [`value`] for each of up to `BLOCK` words, whose proposal is `proposal_of` its parameter.
/// All the proposals must take the same kind of standard value.
///
/// Each round settles all the undecided elements together, and then screens all the rejected ones.
#[inline]
pub fn values<P: Proposal>(
    kernel: Kernel,
    parameters: impl Columns<Row = f64>,
    proposal_of: impl Fn(f64) -> P + Copy,
    words: &[u64],
    out: &mut [f64],
) {
    let kind = proposal_of(parameters.row(0));
    kind.standards(kernel, words, out);
    map!(kernel, (parameters, words), out, |(parameter, word), x| proposal_of(parameter)
        .screen(word, x));
    let mut buffer = Scratch::default();
    let mut open = indices_where(kernel, &*out, out.len(), &mut buffer, |value| {
        !(..REJECTED).contains(&value)
    });
    let (mut list, mut their_words, mut their_parameters, mut their_values) =
        (Scratch::default(), Scratch::default(), Scratch::default(), Scratch::default());
    let mut attempt = 0;
    while open.len() >= LEAST_ROUND {
        // The words of one attempt at some elements, their standard values, and their parameters.
        macro_rules! attempt_at {
            ($indices:expr) => {{
                let words = gather(words, $indices, &mut their_words);
                if attempt > 0 {
                    map!(kernel, (), words, |(), word| hash(word ^ FOR_RETRIES, attempt));
                }
                let values = their_values.first(words.len());
                kind.standards(kernel, words, values);
                ((&*gather(parameters, $indices, &mut their_parameters), &*words), values)
            }};
        }
        let undecided = list.first(open.len());
        undecided.copy_from_slice(open);
        let undecided = kept(undecided, |at| out[at].is_nan());
        if !undecided.is_empty() {
            let (rows, values) = attempt_at!(undecided);
            map!(kernel, rows, values, |(parameter, word), x| settle(
                &proposal_of(parameter),
                word,
                x
            ));
            scatter(values, undecided, out);
            open = kept(open, |at| out[at] == REJECTED);
        }
        if open.len() < LEAST_ROUND {
            break;
        }
        attempt += 1;
        let (rows, values) = attempt_at!(open);
        map!(kernel, rows, values, |(parameter, word), x| proposal_of(parameter).screen(word, x));
        scatter(values, open, out);
        open = kept(open, |at| !(..REJECTED).contains(&out[at]));
    }
    for at in open.iter().map(|&at| usize::from(at)) {
        out[at] = retry(&proposal_of(parameters.row(at)), words[at], attempt, out[at]);
    }
}

/// Keeps the indices where `test` holds. The list is shortened without a branch, which would be mispredicted.
#[inline(always)]
fn kept(indices: &mut [u16], test: impl Fn(usize) -> bool) -> &mut [u16] {
    let mut count = 0;
    for index in 0..indices.len() {
        indices[count] = indices[index];
        count += usize::from(test(indices[index].into()));
    }
    &mut indices[..count]
}

//! Each family's generator, from a seed or from a file's words.

use super::after::{Fit, Words};
use super::any::{Boxed, Fill};
use super::kind::Kind;
use super::near_miss::Relation;
use crate::failure::Failure;
use crate::progress;
use rand_trinomial::family::{self, BinaryFamily, Lagged};
use rand_trinomial::legacy::AnyWidth;
use rand_trinomial::params::{BinarySet, Params, R256S45, TernarySet};
use rand_trinomial::{FastRng, Generator, Ternary};

pub enum Origin {
    Seed(u64),
    After(Words),
}

pub trait Binary: BinaryFamily<Word: TryFrom<u64>> {}

impl<F: BinaryFamily<Word: TryFrom<u64>>> Binary for F {}

type WithLags = Result<(Boxed, (usize, usize)), Failure>;

pub fn fast(origin: Origin) -> WithLags {
    let generator = match origin {
        Origin::Seed(seed) => FastRng::from_params(R256S45, seed),
        // It accepts only words that fit its recurrence, so there is no near miss to report.
        Origin::After(words) => FastRng::after(R256S45, &words.values)
            .map_err(|cause| words.refusal(cause, "the last 137 words"))?,
    };
    Ok((Box::new(generator), lags(R256S45.set())))
}

pub fn binary<F: Binary>(kind: Kind, set: BinarySet, origin: Origin) -> WithLags {
    let lags @ (long, short) = lags(&set);
    let words = match origin {
        Origin::Seed(seed) => {
            return Ok((Box::new(Generator::<F, _>::from_params(set, seed)), lags));
        }
        Origin::After(words) => words,
    };
    let state = match kind.is_lagged() {
        true => format!("the last {long} words"),
        false => format!(
            "the last {long} bits, and a word has 64, lowest first, so these end with bit 63 of the last word. \
             For one bit a line, use --gen lagged-xor --word 1"
        ),
    };
    let generator = Generator::<F, _>::after(set.clone(), &Words::typed(&words.values))
        .map_err(|cause| words.refusal(cause, &state))?;
    let fit = match kind.is_lagged() {
        true => Relation { kind, long, short, bits: generator.bits() }.fit(&words.values),
        false => fit_of_bits(kind, set, &words),
    };
    words.report(fit, generator.is_annihilated());
    Ok((Box::new(generator), lags))
}

/// For the families whose terms are bits. The near misses are the other one, and the other short lag.
fn fit_of_bits(kind: Kind, set: BinarySet, words: &Words) -> Fit {
    fn follows<F: BinaryFamily<Word = u64>>(set: &BinarySet, words: &Words) -> Option<bool> {
        words.are_predicted(|start| Generator::<F, _>::after(set.clone(), start).ok())
    }
    let follows = |kind, set: &BinarySet| match kind {
        Kind::Scrambled => follows::<family::Scrambled>(set, words),
        _ => follows::<family::Xorshift>(set, words),
    };
    match follows(kind, &set) {
        None => Fit::Unchecked("give a few more".into()),
        Some(true) => Fit::Follows,
        Some(false) => {
            let reciprocal = std::iter::once_with(|| BinarySet::prove(set.degree(), set.s()).ok());
            let near = [set.clone()].into_iter().chain(reciprocal.flatten()).find_map(|set| {
                let kinds = [Kind::Scrambled, Kind::Xorshift];
                let kind = kinds.into_iter().find(|&kind| follows(kind, &set) == Some(true))?;
                let (long, short) = lags(&set);
                Some(format!("it follows --gen {kind} --lags {long},{short}"))
            });
            Fit::Differs(near.unwrap_or("check --gen and --lags".into()))
        }
    }
}

pub fn any_width<Op: 'static>(
    kind: Kind,
    bits: u32,
    set: BinarySet,
    origin: Origin,
    stream: Option<u64>,
) -> Result<Box<dyn Fill>, Failure>
where
    Lagged<Op, u64>: BinaryFamily<Word = u64>,
    Lagged<Op, u32>: BinaryFamily,
{
    let (long, short) = lags(&set);
    let mut generator = match origin {
        Origin::Seed(seed) => {
            AnyWidth::<Op>::from_params(set, bits, seed).map_err(Failure::input)?
        }
        Origin::After(words) => {
            let generator = AnyWidth::after(set, bits, &words.values)
                .map_err(|cause| words.refusal(cause, &format!("the last {long} words")))?;
            let fit = Relation { kind, long, short, bits }.fit(&words.values);
            words.report(fit, generator.is_annihilated());
            generator
        }
    };
    if let Some(id) = stream {
        progress::working("jumping");
        generator = generator.into_stream(id).map_err(|cause| Failure::at("--stream", cause))?;
    }
    Ok(Box::new(generator))
}

pub fn ternary(set: TernarySet, origin: Origin) -> WithLags {
    let (long, s) = (set.polynomial().degree(), set.polynomial().s());
    let generator = match origin {
        Origin::Seed(seed) => Ternary::from_params(set, seed),
        Origin::After(words) => {
            let after = |set: &TernarySet, trits: &[u64]| {
                Ternary::after_trits(set.clone(), &Words::typed(trits))
            };
            let generator = after(&set, &words.values)
                .map_err(|cause| words.refusal(cause, &format!("the last {long} trits")))?;
            let follows = |set: &TernarySet| words.are_predicted(|start| after(set, start).ok());
            let reciprocal = || TernarySet::prove(long, s).ok().and_then(|set| follows(&set));
            let fit = match follows(&set) {
                None => Fit::Unchecked("give a few more".into()),
                Some(true) => Fit::Follows,
                Some(false) if reciprocal() == Some(true) => {
                    Fit::Differs(format!("it follows --lags {long},{s}"))
                }
                Some(false) => Fit::Differs("check --lags".into()),
            };
            words.report(fit, true);
            generator
        }
    };
    Ok((Box::new(generator), (long, long - s)))
}

fn lags(set: &BinarySet) -> (usize, usize) {
    (set.degree(), set.degree() - set.s())
}

//! The flags that choose a generator, for `stream` and `test`.

mod any;
mod set;

pub use any::{Boxed, ByteSource, Bytes, Law};

use crate::failure::{Failure, note};
use crate::input::{self, number};
use crate::{progress, word_file};
use clap::ValueEnum;
use num_bigint::BigUint;
use rand_trinomial::family::{Add, BinaryFamily, Lagged, Scrambled, Sub, Xor, Xorshift};
use rand_trinomial::params::{BinarySet, TernarySet};
use rand_trinomial::{Generator, StateError, Ternary};
use set::SetFlags;
use std::path::PathBuf;
use std::sync::OnceLock;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Kind {
    /// The one for simulations
    Scrambled,
    /// The raw words; fails tests of linearity
    Xorshift,
    /// u(k) = u(k-N) xor u(k-L); fails known tests
    LaggedXor,
    /// u(k) = u(k-N) + u(k-L); fails known tests
    LaggedAdd,
    /// u(k) = u(k-N) - u(k-L); fails known tests
    LaggedSub,
    /// Trits from a raw linear recurrence
    Ternary,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Word {
    #[value(name = "32")]
    Narrow,
    #[value(name = "64")]
    Wide,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Generator")]
pub struct GeneratorFlags {
    /// The family
    #[arg(long = "gen", value_name = "FAMILY", default_value = "scrambled")]
    pub kind: Kind,
    #[command(flatten)]
    pub set: SetFlags,
    /// The bits of a lagged generator's word [default: 64]
    #[arg(long)]
    word: Option<Word>,
    /// A number below 2^64
    #[arg(long, value_name = "N", default_value = "0", value_parser = number::<u64>)]
    pub seed: u64,
    /// Continue from the last words of a file, one decimal word a line; - is standard input
    #[arg(long, value_name = "FILE", conflicts_with = "seed")]
    pub after: Option<PathBuf>,
    /// The file's bytes: a pipe can be read only once.
    #[arg(skip)]
    pub after_bytes: OnceLock<Vec<u8>>,
    /// Use this stream of the seed
    #[arg(long, value_name = "ID", value_parser = number::<u64>)]
    stream: Option<u64>,
    /// Jump over this many words first, however many
    #[arg(long, value_name = "WORDS", default_value = "0", value_parser = number::<BigUint>)]
    skip: BigUint,
}

impl GeneratorFlags {
    /// The generator, and its lags.
    pub fn build(&self) -> Result<(Boxed, (usize, usize)), Failure> {
        let (mut generator, lags) = self.start()?;
        progress::working("jumping");
        if let Some(id) = self.stream {
            generator = generator.nth_stream(id).map_err(|cause| Failure::at("--stream", cause))?;
        }
        generator.skip(&self.skip.to_u64_digits());
        Ok((generator, lags))
    }

    /// The generator in words, for a report.
    pub fn describe(&self, (long, short): (usize, usize)) -> String {
        let kind = self.kind.to_possible_value().expect("no value is hidden");
        let mut parts = vec![kind.get_name().to_string(), format!("lags {long},{short}")];
        parts.extend((self.word == Some(Word::Narrow)).then(|| "32-bit".into()));
        parts.push(
            self.after.as_ref().map_or(format!("seed {}", self.seed), |path| {
                format!("after {}", input::name(path))
            }),
        );
        parts.extend(self.stream.map(|id| format!("stream {id}")));
        parts.extend((self.skip != BigUint::ZERO).then(|| format!("skip {}", self.skip)));
        parts.join(", ")
    }

    fn start(&self) -> Result<(Boxed, (usize, usize)), Failure> {
        let narrow = self.word == Some(Word::Narrow);
        let start = match (self.kind, narrow) {
            (Kind::Ternary, _) if self.word.is_none() => {
                return self.start_ternary(self.set.ternary()?);
            }
            (Kind::Scrambled, false) => Self::start_binary::<Scrambled>,
            (Kind::Xorshift, false) => Self::start_binary::<Xorshift>,
            (Kind::LaggedXor, true) => Self::start_binary::<Lagged<Xor, u32>>,
            (Kind::LaggedXor, false) => Self::start_binary::<Lagged<Xor, u64>>,
            (Kind::LaggedAdd, true) => Self::start_binary::<Lagged<Add, u32>>,
            (Kind::LaggedAdd, false) => Self::start_binary::<Lagged<Add, u64>>,
            (Kind::LaggedSub, true) => Self::start_binary::<Lagged<Sub, u32>>,
            (Kind::LaggedSub, false) => Self::start_binary::<Lagged<Sub, u64>>,
            _ => {
                return Err(Failure::at(
                    "--word",
                    "only the lagged generators have a choice of word size",
                ));
            }
        };
        let set = self.set.binary()?;
        let lags = (set.degree(), set.degree() - set.s());
        Ok((start(self, set)?, lags))
    }

    fn start_binary<F: BinaryFamily<Word: TryFrom<u64>>>(
        &self,
        set: BinarySet,
    ) -> Result<Boxed, Failure> {
        let after = |words: &[F::Word]| {
            let generator = Generator::<F, _>::after(set.clone(), words)?;
            Ok((generator.is_annihilated(), Box::new(generator) as Boxed))
        };
        let continued = self.continued(u64::MAX >> (64 - 8 * size_of::<F::Word>()), after)?;
        Ok(continued.unwrap_or_else(|| Box::new(Generator::<F, _>::from_params(set, self.seed))))
    }

    fn start_ternary(&self, set: TernarySet) -> Result<(Boxed, (usize, usize)), Failure> {
        let trinomial = set.polynomial();
        let after =
            |trits: &[u8]| Ok((true, Box::new(Ternary::after_trits(set.clone(), trits)?) as Boxed));
        let generator = self
            .continued(2, after)?
            .unwrap_or_else(|| Box::new(Ternary::from_params(set, self.seed)));
        Ok((generator, (trinomial.degree(), trinomial.degree() - trinomial.s())))
    }

    /// The generator of `--after`, if that was given. `after` also says whether it is free of S.
    fn continued<W: TryFrom<u64>>(
        &self,
        largest: u64,
        after: impl Fn(&[W]) -> Result<(bool, Boxed), StateError>,
    ) -> Result<Option<Boxed>, Failure> {
        let Some(path) = &self.after else { return Ok(None) };
        let name = input::name(path);
        let bytes = match self.after_bytes.get() {
            Some(bytes) => bytes,
            None => {
                let bytes = input::read(path)?;
                self.after_bytes.get_or_init(|| bytes)
            }
        };
        let values = word_file::parse(bytes, largest).map_err(|cause| Failure::at(&name, cause))?;
        let words: Vec<W> = values.iter().filter_map(|&value| W::try_from(value).ok()).collect();
        let (annihilated, generator) = after(&words).map_err(|cause| Failure::at(&name, cause))?;
        if !annihilated {
            note(format_args!(
                "note: {name}: the state is not free of the small factor, so the period is a multiple of the stated one"
            ));
        }
        // A few more words than needed show whether the flags describe the file's generator.
        if let Some((mut earlier, later)) = [8, 1].into_iter().find_map(|spare| {
            let split = words.len().checked_sub(spare)?;
            Some((after(&words[..split]).ok()?.1, &values[split..]))
        }) {
            let mut predicted = vec![0; later.len() * earlier.width()];
            earlier.fill(&mut predicted);
            if !predicted.chunks(earlier.width()).map(little_endian).eq(later.iter().copied()) {
                note(format_args!(
                    "warning: {name} does not follow this recurrence; check --gen, --lags and --word"
                ));
            }
        }
        Ok(Some(generator))
    }
}

/// A word of up to 8 bytes.
pub fn little_endian(bytes: &[u8]) -> u64 {
    bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}

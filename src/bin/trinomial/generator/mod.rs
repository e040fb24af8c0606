//! The flags that choose a generator, for `stream` and `test`.

mod after;
mod any;
mod kind;
mod like;
mod near_miss;
mod set;
mod start;
mod taps;

pub use any::{Boxed, ByteSource, Bytes, Distribution, Fill, bytes_of_a_word, little_endian};
pub use kind::Kind;
pub use like::Program;

use crate::failure::Failure;
use crate::input::{self, number};
use crate::{progress, word_file};
use after::Words;
use num_bigint::BigUint;
use rand_trinomial::family::{Add, Lagged, Scrambled, Sub, Xor, Xorshift};
use rand_trinomial::params::{Params, R256S45};
use rand_trinomial::register::Register;
use set::SetFlags;
use start::Origin;
use std::path::PathBuf;
use std::sync::OnceLock;

#[derive(clap::Args)]
#[command(next_help_heading = "Generator")]
pub struct GeneratorFlags {
    /// The family
    #[arg(long = "gen", value_name = "FAMILY", default_value = "scrambled")]
    pub kind: Kind,
    #[command(flatten)]
    pub set: SetFlags,
    /// The bits of a lagged generator's word, from 1 to 64 [default: 64]
    #[arg(long, value_name = "BITS", value_parser = word_bits)]
    word: Option<u32>,
    /// A number below 2^64 [default: 0]
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = signed)]
    seed: Option<i128>,
    /// Continue from the last words of a file, one decimal word a line; - is standard input
    #[arg(long, value_name = "FILE", conflicts_with = "seed")]
    pub after: Option<PathBuf>,
    /// The file's bytes: a pipe can be read only once.
    #[arg(skip)]
    pub after_bytes: OnceLock<Vec<u8>>,
    /// Use this stream of the seed
    #[arg(long, value_name = "ID", value_parser = number::<u64>)]
    pub stream: Option<u64>,
    /// Jump over this many words first, however many
    #[arg(long, value_name = "WORDS", default_value = "0", value_parser = number::<BigUint>)]
    pub skip: BigUint,
}

fn word_bits(text: &str) -> Result<u32, &'static str> {
    number(text).ok().filter(|bits| (1..=64).contains(bits)).ok_or("a word has from 1 to 64 bits")
}

/// Go's seeds may be negative.
fn signed(text: &str) -> Result<i128, String> {
    let (sign, digits) = text.strip_prefix('-').map_or((1, text), |digits| (-1, digits));
    Ok(sign * i128::from(number::<u64>(digits)?))
}

impl GeneratorFlags {
    pub fn seed(&self) -> Result<u64, Failure> {
        let seed = self.seed.unwrap_or(0).try_into();
        seed.map_err(|_| Failure::at("--seed", "expected a whole number, 0 or more"))
    }

    /// A generator of trits, or of 32-bit or 64-bit words, and its lags.
    pub fn build(&self) -> Result<(Boxed, (usize, usize)), Failure> {
        let start = match (self.kind, self.bits()?) {
            (Kind::Ternary, _) => |flags: &Self| {
                let set = flags.set.ternary()?;
                let origin = flags.origin(2, set.polynomial().degree())?;
                start::ternary(set, origin)
            },
            (Kind::Fast, _) => |flags: &Self| {
                flags.set.check_is_fast()?;
                start::fast(flags.origin(u64::MAX, R256S45.set().degree())?)
            },
            (Kind::Scrambled, _) => Self::binary::<Scrambled>,
            (Kind::Xorshift, _) => Self::binary::<Xorshift>,
            (Kind::LaggedXor, 32) => Self::binary::<Lagged<Xor, u32>>,
            (Kind::LaggedXor, 64) => Self::binary::<Lagged<Xor, u64>>,
            (Kind::LaggedAdd, 32) => Self::binary::<Lagged<Add, u32>>,
            (Kind::LaggedAdd, 64) => Self::binary::<Lagged<Add, u64>>,
            (Kind::LaggedSub, 32) => Self::binary::<Lagged<Sub, u32>>,
            (Kind::LaggedSub, 64) => Self::binary::<Lagged<Sub, u64>>,
            _ => return Err(Failure::at("--word", "the batteries test words of 32 or 64 bits")),
        };
        let (mut generator, lags) = start(self)?;
        progress::working("jumping");
        if let Some(id) = self.stream {
            generator = generator.nth_stream(id).map_err(|cause| Failure::at("--stream", cause))?;
        }
        generator.skip(&self.skip.to_u64_digits());
        Ok((generator, lags))
    }

    /// Any generator that `stream` can write.
    pub fn source(&self, like: Option<Program>) -> Result<Box<dyn Fill>, Failure> {
        let taps =
            self.set.lags.as_ref().filter(|lags| lags.0.len() > 2 && self.kind == Kind::LaggedXor);
        let mut source = match (like, taps, self.bits()?) {
            (Some(program), ..) => program.start(self.seed)?,
            (None, Some(lags), bits) => self.any_taps(&lags.0, bits)?,
            (None, None, 32 | 64) => return Ok(self.build()?.0),
            (None, None, bits) => {
                let start = match self.kind {
                    Kind::LaggedAdd => start::any_width::<Add>,
                    Kind::LaggedSub => start::any_width::<Sub>,
                    _ => start::any_width::<Xor>,
                };
                let set = self.set.binary()?;
                let origin = self.origin(u64::MAX >> (64 - bits), set.degree())?;
                start(self.kind, bits, set, origin, self.stream)?
            }
        };
        progress::working("jumping");
        source.skip(&self.skip.to_u64_digits());
        Ok(source)
    }

    fn any_taps(&self, lags: &[usize], bits: u32) -> Result<Box<dyn Fill>, Failure> {
        if self.stream.is_some() {
            return Err(Failure::at(
                "--stream",
                "only a generator of two lags has streams; use --skip",
            ));
        }
        progress::working("proving the lags");
        let register = Register::prove(lags, bits).map_err(|cause| Failure::at("--lags", cause))?;
        let long = lags.iter().copied().max().unwrap_or(0);
        taps::start(register, lags, self.origin(u64::MAX >> (64 - bits), long)?)
    }

    /// The generator in words, for a report.
    pub fn describe(&self, (long, short): (usize, usize)) -> String {
        let mut parts = vec![self.kind.to_string(), format!("lags {long},{short}")];
        parts.extend((self.word == Some(32)).then(|| "32-bit".into()));
        parts.push(match &self.after {
            Some(path) => format!("after {}", input::name(path)),
            None => format!("seed {}", self.seed.unwrap_or(0)),
        });
        parts.extend(self.stream.map(|id| format!("stream {id}")));
        parts.extend((self.skip != BigUint::ZERO).then(|| format!("skip {}", self.skip)));
        parts.join(", ")
    }

    fn bits(&self) -> Result<u32, Failure> {
        match (self.kind, self.word) {
            (_, None) | (Kind::Fast | Kind::Scrambled | Kind::Xorshift, Some(64)) => Ok(64),
            (kind, Some(bits)) if kind.is_lagged() => Ok(bits),
            _ => {
                Err(Failure::at("--word", "only the lagged generators have a choice of word size"))
            }
        }
    }

    fn binary<F: start::Binary>(&self) -> Result<(Boxed, (usize, usize)), Failure> {
        let set = self.set.binary()?;
        let origin = self.origin(u64::MAX >> (64 - self.bits()?), set.degree())?;
        start::binary::<F>(self.kind, set, origin)
    }

    /// Where a generator starts whose outputs go up to `largest`, and whose long lag is `degree`.
    fn origin(&self, largest: u64, degree: usize) -> Result<Origin, Failure> {
        let Some(path) = &self.after else { return self.seed().map(Origin::Seed) };
        let name = input::name(path);
        let bytes = match self.after_bytes.get() {
            Some(bytes) => bytes,
            None => {
                let bytes = input::read_list(path)?;
                word_file::titles(&bytes)
                    .for_each(|title| input::note_title(&name, title.number, &title.into_text()));
                self.after_bytes.get_or_init(|| bytes)
            }
        };
        // The state, and enough words before it to check that they follow the recurrence.
        let values = word_file::parse(bytes, largest, 2 * degree + 1024)
            .map_err(|cause| Failure::at(&name, cause))?;
        Ok(Origin::After(Words { name, values }))
    }
}

//! The outputs that `identify` is given.

use crate::failure::{Failure, note};
use crate::generator::{bytes_of_a_word, little_endian};
use crate::{input, word_file};
use rand_trinomial::internal::{decode, excerpt, lines};
use rand_trinomial::register::{MAX_WORDS, Outputs};
use std::io::IsTerminal;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct InputFlags {
    /// One decimal word a line, or raw bytes; - is standard input [default: standard input]
    pub file: Option<PathBuf>,
    /// Read a text of 0s and 1s
    #[arg(long)]
    bits: bool,
    /// Read raw bytes, even if they look like text
    #[arg(long, conflicts_with = "bits")]
    bytes: bool,
    /// Raw bytes are little-endian words of so many bits, as `stream` writes them [default: try bits, 32 and 64]
    #[arg(long, value_name = "BITS", conflicts_with = "bits", value_parser = clap::value_parser!(u32).range(1..=64))]
    word: Option<u32>,
}

pub enum Observed {
    /// Words that `stream --after` can read too.
    Decimal(Vec<u64>),
    RawWords(Vec<u64>),
    Bits(Vec<bool>),
    Bytes(Vec<u8>),
}

impl Observed {
    pub fn outputs(&self) -> Outputs<'_> {
        match self {
            Self::Decimal(words) | Self::RawWords(words) => Outputs::Words(words),
            Self::Bits(bits) => Outputs::Bits(bits),
            Self::Bytes(bytes) => Outputs::Bytes(bytes),
        }
    }
}

/// It holds the most words as decimal text, even in UTF-16.
const MAX_BYTES: usize = 256 << 20;

impl InputFlags {
    /// The input's name, and what it holds.
    pub fn read(&self) -> Result<(String, Observed), Failure> {
        if self.file.is_none() && std::io::stdin().is_terminal() {
            return Err(Failure::input("give a file of outputs, or pipe them in"));
        }
        let path = self.file.clone().unwrap_or("-".into());
        let (name, bytes) = (input::name(&path), input::read_up_to(&path, MAX_BYTES)?);
        let is_raw = self.bytes || !is_text(&bytes);
        if is_raw && !self.bytes && self.word.is_none() {
            note(format_args!("note: {name} is not text, so it is read as raw bytes"));
        }
        let observed = match self.word {
            Some(bits) if is_raw => raw_words(&bytes, bits),
            Some(_) => {
                Err("--word is for raw bytes, and this is text; give --bytes to read it as raw"
                    .into())
            }
            None if is_raw && bytes.iter().all(|&byte| byte <= 1) => {
                Ok(Observed::Bits(bytes.iter().map(|&byte| byte == 1).collect()))
            }
            None if is_raw => Ok(Observed::Bytes(bytes)),
            None if self.bits => text_of_bits(&bytes),
            None => decimal_words(&bytes, &name),
        };
        observed.map(|observed| (name.clone(), observed)).map_err(|cause| Failure::at(&name, cause))
    }
}

/// Text in any encoding has no control characters but blanks, and nearly all of ours is ASCII.
fn is_text(bytes: &[u8]) -> bool {
    let text = decode(&bytes[..bytes.len().min(4096)]);
    let is_control = |c: char| c.is_control() && !c.is_whitespace() && c != '\x1A';
    !text.contains(is_control)
        && 4 * text.chars().filter(char::is_ascii).count() >= 3 * text.chars().count()
}

fn raw_words(bytes: &[u8], bits: u32) -> Result<Observed, String> {
    let size = bytes_of_a_word(bits);
    if !bytes.len().is_multiple_of(size) {
        return Err(format!("{} bytes are no whole number of words of {size} bytes", bytes.len()));
    }
    let words: Vec<u64> = bytes.chunks(size).take(MAX_WORDS + 1).map(little_endian).collect();
    match words.iter().position(|word| word.unbounded_shr(bits) > 0) {
        Some(at) => {
            Err(format!("word {} is {}, which does not fit in {bits} bits", at + 1, words[at]))
        }
        None => Ok(Observed::RawWords(words)),
    }
}

fn text_of_bits(bytes: &[u8]) -> Result<Observed, String> {
    let mut bits = Vec::new();
    for line in lines(bytes).skip(titles_above_bits(bytes)) {
        for (at, c) in line.content().char_indices() {
            match c {
                '0' | '1' => bits.push(c == '1'),
                _ if c.is_whitespace() || ",;_\"[]".contains(c) => {}
                _ => {
                    return Err(format!(
                        "line {}: expected only 0s and 1s, found `{}`",
                        line.number,
                        excerpt(&line.content()[at..])
                    ));
                }
            }
        }
    }
    Ok(Observed::Bits(bits))
}

/// A title has no digits, so that no bit is lost with it.
fn titles_above_bits(bytes: &[u8]) -> usize {
    lines(bytes).position(|line| line.content().contains(|c: char| c.is_ascii_digit())).unwrap_or(0)
}

fn decimal_words(bytes: &[u8], name: &str) -> Result<Observed, String> {
    const HINT: &str = "this looks like a text of 0s and 1s; give --bits";
    let is_bits = |text: &str| text.bytes().all(|byte| b"01 ,\t".contains(&byte));
    if lines(bytes).take(100).all(|line| is_bits(line.content()))
        && lines(bytes).take(100).any(|line| line.content().trim().len() > 3)
    {
        return Err(HINT.into());
    }
    word_file::titles(bytes)
        .for_each(|title| input::note_title(name, title.number, &title.into_text()));
    word_file::parse(bytes, u64::MAX, MAX_WORDS + 1)
        .map(Observed::Decimal)
        .map_err(|cause| cause.to_string())
}

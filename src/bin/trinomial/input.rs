//! Files, numbers and flags that several subcommands read.

use crate::failure::{Failure, note};
use crate::progress;
use num_bigint::BigUint;
use rand_trinomial::internal::{MAX_TEXT, decode, encoding::Encoding, excerpt, sheet};
use rand_trinomial::verify::Factors;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

/// The most bytes of a file of polynomials or of words. Those are parsed a line at a time.
const MAX_LIST: usize = 1 << 30;

/// The most bytes of a table or of a file of factors, whose rows are all kept.
const MAX_TABLE: usize = 8 << 20;

/// The bytes of a table or of a file of factors. It tells the user of the titles that the parsers skip.
pub fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    let bytes = read_up_to(path, MAX_TABLE)?;
    for &(line, title) in &sheet::titles_and_data(&decode(&bytes))[0] {
        note_title(&name(path), line, title);
    }
    Ok(bytes)
}

/// The bytes of a file of polynomials or of words.
pub fn read_list(path: &Path) -> Result<Vec<u8>, Failure> {
    let bytes = read_up_to(path, MAX_LIST)?;
    let too_long = Encoding::of(&bytes).split(&bytes).position(|line| line.len() > MAX_TEXT);
    match too_long {
        Some(at) => {
            Err(Failure::at(name(path), format!("line {}: a line may have at most 4 MiB", at + 1)))
        }
        None => Ok(bytes),
    }
}

pub fn note_title(name: &str, line: usize, title: &str) {
    let title = excerpt(&sheet::cells(title).join(", "));
    note(format_args!("note: {name}: line {line}: skipped `{title}` as a title"));
}

/// The bytes of a file, or of standard input for `-`. The limit makes an endless one an error.
pub fn read_up_to(path: &Path, limit: usize) -> Result<Vec<u8>, Failure> {
    // The status line would overwrite what is being typed.
    match path == Path::new("-") && io::stdin().is_terminal() {
        true => progress::stop(),
        false => progress::working(format!("reading {}", name(path))),
    }
    let bytes = match path == Path::new("-") {
        true => read_all(io::stdin(), 0, limit),
        false => File::open(path).and_then(|file| read_all(&file, file.metadata()?.len(), limit)),
    };
    progress::working(format!("checking {}", name(path)));
    bytes.map_err(|cause| Failure::at(name(path), cause))
}

/// `size` is the input's size if that is known, and otherwise 0.
fn read_all(mut reader: impl Read, size: u64, limit: usize) -> io::Result<Vec<u8>> {
    let (mut bytes, mut step) = (Vec::new(), size.saturating_add(1 << 16));
    while size < limit as u64 && bytes.len() < limit {
        // A vector that doubled by itself might take twice the limit.
        let room = step.min((limit - bytes.len()) as u64);
        bytes.try_reserve_exact(room as usize + 1).map_err(io::Error::other)?;
        if (reader.by_ref().take(room).read_to_end(&mut bytes)? as u64) < room {
            return Ok(bytes);
        }
        step *= 2;
    }
    let limit = if limit >> 30 > 0 {
        format!("{} GiB", limit >> 30)
    } else {
        format!("{} MiB", limit >> 20)
    };
    Err(io::Error::other(format!("it has {limit} or more, which is too long")))
}

pub fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
}

/// A whole number, in decimal or after `0x`, with any `_` between digits.
pub fn number<T: TryFrom<BigUint>>(text: &str) -> Result<T, String> {
    let (digits, radix) = text.strip_prefix("0x").map_or((text, 10), |digits| (digits, 16));
    let value = BigUint::parse_bytes(digits.as_bytes(), radix)
        .ok_or("expected a whole number, 0 or more")?;
    T::try_from(value).map_err(|_| format!("it does not fit in {} bits", 8 * size_of::<T>()))
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Field {
    #[value(name = "2")]
    Binary = 2,
    #[value(name = "3")]
    Ternary = 3,
}

#[derive(clap::Args)]
pub struct FactorsFlag {
    /// More factors of 2^r - 1 or 3^r - 1, to decide primitivity; a line is r and then its primes
    #[arg(long, value_name = "FILE")]
    factors: Option<PathBuf>,
}

impl FactorsFlag {
    pub fn read(&self, field: u8) -> Result<Factors, Failure> {
        let Some(path) = &self.factors else { return Ok(Factors::default()) };
        Factors::read(field, &read(path)?).map_err(|cause| Failure::at(name(path), cause))
    }
}

#[derive(clap::Args)]
pub struct ThreadsFlag {
    /// How many cores to use [default: all]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl ThreadsFlag {
    /// Sets the size of the thread pool.
    pub fn apply(&self) -> Result<(), Failure> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(self.threads.map_or(0, usize::from));
        pool.build_global().map_err(|cause| Failure::at("--threads", cause))
    }
}

//! Files, numbers and flags that several subcommands read.

use crate::failure::{Failure, note};
use crate::progress;
use num_bigint::BigUint;
use rand_trinomial::internal::{decode, excerpt, sheet};
use rand_trinomial::verify::Factors;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

/// The bytes of a file of rows, or of standard input for `-`. It tells the user of the titles
/// that the parsers skip.
pub fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    // The status line would overwrite what is being typed.
    match path == Path::new("-") && io::stdin().is_terminal() {
        true => progress::stop(),
        false => progress::working(format!("reading {}", name(path))),
    }
    let result = match path == Path::new("-") {
        true => read_text(io::stdin(), &mut bytes),
        false => std::fs::File::open(path).and_then(|file| read_text(file, &mut bytes)),
    };
    progress::working(format!("checking {}", name(path)));
    result.map_err(|cause| Failure::at(name(path), cause))?;
    for (line, title) in &sheet::titles_and_data(&decode(&bytes))[0] {
        let title = excerpt(&sheet::cells(title).join(", "));
        note(format_args!("note: {}: line {line}: skipped `{title}` as a title", name(path)));
    }
    Ok(bytes)
}

/// Stops at a size that no real input has, so that an endless one is an error and not a hang.
fn read_text(reader: impl Read, bytes: &mut Vec<u8>) -> io::Result<()> {
    const LIMIT: usize = 1 << 30;
    match reader.take(LIMIT as u64).read_to_end(bytes)? {
        LIMIT => Err(io::Error::other("it has 1 GiB or more, which is too long")),
        _ => Ok(()),
    }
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

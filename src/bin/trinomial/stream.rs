//! `trinomial stream`.

use crate::failure::Failure;
use crate::generator::{Distribution, GeneratorFlags, Program, little_endian};
use crate::input::number;
use crate::points::{Coordinate, Points};
use crate::progress;
use std::io::{self, IsTerminal, Write};

/// Write a generator's output
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  trinomial stream --seed 42 --count 5 --format f64\n  \
                        trinomial stream --like glibc --seed 42 --skip 1000000000 --count 5 --format dec\n  \
                        trinomial stream --sobol 5 --seed 42 --count 1024\n  \
                        trinomial stream --gen lagged-xor --lags 250,147 --word 32 --after r250.txt --count 5 --format dec")]
pub struct Args {
    /// Stop after this many values [default: never]
    #[arg(long, value_name = "WORDS", value_parser = number::<u128>)]
    count: Option<u128>,
    /// How to write each value [default: raw, but dec on a terminal]
    #[arg(long)]
    format: Option<Format>,
    /// Give an older program's numbers, from its --seed or else its default one; they fail statistical tests
    #[arg(long, value_name = "NAME", conflicts_with_all = ["kind", "params", "lags", "word", "after", "stream"])]
    like: Option<Program>,
    /// Write Sobol' points of so many dimensions, one a line; --count and --skip count points, --stream picks a replicate, and the default format is f64
    #[arg(long, value_name = "DIMENSIONS", value_parser = number::<usize>, conflicts_with_all = ["kind", "params", "lags", "word", "after", "like"])]
    sobol: Option<usize>,
    /// Leave the Sobol' points unscrambled
    #[arg(long, requires = "sobol", conflicts_with_all = ["seed", "stream"])]
    unscrambled: bool,
    #[command(flatten)]
    generator: GeneratorFlags,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// Little-endian, in the least of 1, 2, 4 or 8 bytes that hold a word or a trit
    Raw,
    /// Hexadecimal, one a line
    Hex,
    /// Decimal, one a line
    Dec,
    /// In [0, 1), one a line, each from 64 bits; from one word with --like, or a --word but 32
    F64,
    /// Of the standard normal distribution, one a line, each from 64 bits
    Normal,
    /// Of the exponential distribution of rate 1, one a line, each from 64 bits
    Exponential,
}

pub fn run(args: Args) -> Result<(), Failure> {
    if let Some(dimensions) = args.sobol {
        let coordinate = match args.format {
            Some(Format::Raw) => Coordinate::Raw,
            Some(Format::Hex) => Coordinate::Hex,
            Some(Format::Dec) => Coordinate::Dec,
            Some(Format::F64) | None => Coordinate::F64,
            _ => return Err(Failure::at("--format", "Sobol' points come as raw, hex, dec or f64")),
        };
        let points = Points::new(dimensions, !args.unscrambled, &args.generator, args.count)?;
        show_writing();
        return points.write(coordinate, unbuffered_stdout()?);
    }
    let format =
        args.format.unwrap_or(if io::stdout().is_terminal() { Format::Dec } else { Format::Raw });
    let distribution = match format {
        Format::F64 => Some(Distribution::Uniform),
        Format::Normal => Some(Distribution::Normal),
        Format::Exponential => Some(Distribution::Exponential),
        Format::Raw | Format::Hex | Format::Dec => None,
    };
    let mut generator = args.generator.source(args.like)?;
    let width = if distribution.is_some() { 8 } else { generator.width() };
    let digits = generator.bits().div_ceil(4) as usize;
    let (mut out, mut buffer, mut text) = (unbuffered_stdout()?, vec![0; 1 << 16], Vec::new());
    show_writing();
    let mut left = args.count;
    loop {
        let count = left.unwrap_or(u128::MAX).min((buffer.len() / width) as u128) as usize;
        text.clear();
        if let Some(distribution) = distribution {
            let mut values = vec![0.0; count];
            generator
                .fill_reals(distribution, &mut values)
                .map_err(|cause| Failure::at("--format", cause))?;
            values.iter().try_for_each(|value| writeln!(text, "{value}"))
        } else {
            let bytes = &mut buffer[..count * width];
            generator.fill(bytes);
            let mut words = bytes.chunks(width).map(little_endian);
            match format {
                Format::Hex => words.try_for_each(|word| writeln!(text, "{word:0digits$x}")),
                Format::Dec => words.try_for_each(|word| writeln!(text, "{word}")),
                _ => out.write_all(bytes),
            }
        }?;
        out.write_all(&text)?;
        left = left.map(|left| left - count as u128);
        if left == Some(0) {
            break;
        }
    }
    Ok(out.flush()?)
}

/// On a terminal the values show the progress, and the reader of a pipe has output of its own.
fn show_writing() {
    if stdout_is_terminal_or_pipe() { progress::stop() } else { progress::working("writing") }
}

fn stdout_is_terminal_or_pipe() -> bool {
    #[cfg(unix)]
    if let Ok(stdout) = std::fs::metadata("/dev/stdout") {
        return io::stdout().is_terminal()
            || std::os::unix::fs::FileTypeExt::is_fifo(&stdout.file_type());
    }
    io::stdout().is_terminal()
}

/// `Stdout` would split each write of raw bytes at its last newline.
#[cfg(unix)]
fn unbuffered_stdout() -> io::Result<impl Write> {
    use std::os::fd::AsFd;
    Ok(std::fs::File::from(io::stdout().as_fd().try_clone_to_owned()?))
}

#[cfg(not(unix))]
fn unbuffered_stdout() -> io::Result<impl Write> {
    Ok(io::stdout().lock())
}

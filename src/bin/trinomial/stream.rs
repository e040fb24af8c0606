//! `trinomial stream`.

use crate::failure::Failure;
use crate::generator::{GeneratorFlags, Kind, little_endian};
use crate::input::number;
use crate::progress;
use std::io::{self, IsTerminal, Write};

/// Write a generator's output
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  trinomial stream --seed 42 --count 5 --format f64\n  \
                        trinomial stream --gen lagged-xor --lags 250,147 --word 32 --after r250.txt --count 5 --format dec")]
pub struct Args {
    /// Stop after this many values [default: never]
    #[arg(long, value_name = "WORDS", value_parser = number::<u128>)]
    count: Option<u128>,
    /// How to write each value [default: raw, but dec on a terminal]
    #[arg(long)]
    format: Option<Format>,
    #[command(flatten)]
    generator: GeneratorFlags,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// Little-endian bytes; one byte a trit
    Raw,
    /// Hexadecimal, one a line
    Hex,
    /// Decimal, one a line
    Dec,
    /// In [0, 1), one a line, each from 64 bits
    F64,
}

pub fn run(args: Args) -> Result<(), Failure> {
    let format =
        args.format.unwrap_or(if io::stdout().is_terminal() { Format::Dec } else { Format::Raw });
    if format == Format::F64 && args.generator.kind == Kind::Ternary {
        return Err(Failure::at("--format f64", "the ternary generator gives trits; use dec"));
    }
    let (mut generator, _) = args.generator.build()?;
    let width = if format == Format::F64 { 8 } else { generator.width() };
    let digits = if width == 1 { 1 } else { 2 * width };
    let (mut out, mut buffer, mut text) = (unbuffered_stdout()?, vec![0; 1 << 16], Vec::new());
    // On a terminal the values show the progress, and the reader of a pipe has output of its own.
    if stdout_is_terminal_or_pipe() {
        progress::stop()
    } else {
        progress::working("writing")
    }
    let mut left = args.count;
    while left != Some(0) {
        let count = left.unwrap_or(u128::MAX).min((buffer.len() / width) as u128);
        left = left.map(|left| left - count);
        let bytes = &mut buffer[..count as usize * width];
        generator.fill(bytes);
        text.clear();
        let mut words = bytes.chunks(width).map(little_endian);
        match format {
            Format::Raw => out.write_all(bytes),
            Format::Hex => words.try_for_each(|word| writeln!(text, "{word:0digits$x}")),
            Format::Dec => words.try_for_each(|word| writeln!(text, "{word}")),
            Format::F64 => words.try_for_each(|word| {
                writeln!(text, "{}", (word >> 11) as f64 / (1u64 << 53) as f64)
            }),
        }?;
        out.write_all(&text)?;
    }
    Ok(out.flush()?)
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

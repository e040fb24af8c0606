//! The `trinomial` command.

mod degrees;
mod density;
mod failure;
mod generator;
mod identify;
mod input;
mod jump;
mod merge;
mod output;
mod plain;
mod points;
mod progress;
mod search;
mod stream;
mod tables;
mod test;
mod verify;
mod word_file;

use clap::{CommandFactory, Parser};
use failure::Failure;
use std::io::Write;
use std::process::ExitCode;

/// Random number generators with a proved period, and the engine that proves them
#[derive(Parser)]
#[command(
    name = "trinomial",
    version,
    after_help = "Example:\n  trinomial stream --seed 42 --count 3 --format dec\n\n\
                  Exit status: 0 done; 1 a check or a test failed; 2 bad input."
)]
enum Command {
    Stream(stream::Args),
    Verify(verify::Args),
    Identify(identify::Args),
    Jump(jump::Args),
    Search(search::Args),
    Merge(merge::Args),
    #[command(subcommand)]
    Tables(tables::Args),
    Test(test::Args),
    Density(density::Args),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(trinomial completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

fn main() -> ExitCode {
    let command = Command::parse();
    progress::start();
    let result = match command {
        Command::Stream(args) => stream::run(args),
        Command::Verify(args) => verify::run(args),
        Command::Identify(args) => identify::run(args),
        Command::Jump(args) => jump::run(args),
        Command::Search(args) => search::run(args),
        Command::Merge(args) => merge::run(args),
        Command::Tables(args) => tables::run(args),
        Command::Test(args) => test::run(args),
        Command::Density(args) => density::run(args),
        Command::Completions { shell } => completions(shell),
    };
    progress::stop();
    result.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn completions(shell: clap_complete::Shell) -> Result<(), Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "trinomial", &mut script);
    Ok(std::io::stdout().write_all(&script)?)
}

//! `trinomial merge`.

use crate::failure::Failure;
use crate::input::{FactorsFlag, ThreadsFlag};
use crate::{output, progress};
use rand_trinomial::search::merge;
use std::path::PathBuf;

/// Check the logs of a search's shards, and print its result
#[derive(clap::Args)]
#[command(after_help = "Example:\n  trinomial merge r44497-*.log")]
pub struct Args {
    /// The log of each shard
    #[arg(value_name = "FILE", required = true)]
    logs: Vec<PathBuf>,
    #[command(flatten)]
    factors: FactorsFlag,
    #[command(flatten)]
    threads: ThreadsFlag,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<(), Failure> {
    args.threads.apply()?;
    progress::working("reading the logs");
    let solutions = merge(&args.logs, |field| args.factors.read(field), progress::show_search);
    output::solutions(&solutions?, &[], args.json)
}

//! The flags of `trinomial test`.

use crate::generator::GeneratorFlags;
use crate::input::ThreadsFlag;
use std::path::PathBuf;

/// Run statistical tests on a generator, or on bytes from standard input
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  trinomial test --seed 42\n  \
                        trinomial test --stdin --plot p.svg < /dev/urandom\n  \
                        trinomial test --battery bigcrush --out bigcrush.log")]
pub struct Args {
    /// The tests to run
    #[arg(long, value_name = "NAME", default_value = "quick")]
    pub battery: Name,
    /// Test the bytes of standard input; --lags or --params then aim the test of lags
    #[arg(long, conflicts_with_all = ["kind", "word", "seed", "after", "stream", "skip", "out"])]
    pub stdin: bool,
    /// Print one JSON object a line
    #[arg(long)]
    pub json: bool,
    /// Write a plot of the p-values, as SVG
    #[arg(long, value_name = "FILE")]
    pub plot: Option<PathBuf>,
    #[command(flatten)]
    pub crush: CrushFlags,
    #[command(flatten)]
    pub generator: GeneratorFlags,
}

#[derive(Clone, Copy, PartialEq, Debug, clap::ValueEnum)]
pub enum Name {
    /// Ours, in seconds
    Quick,
    /// Ours, in about a minute
    Full,
    /// TestU01's, in seconds
    Smallcrush,
    /// TestU01's, in half an hour of CPU time
    Crush,
    /// TestU01's, in hours
    Bigcrush,
}

#[derive(Clone, Copy, PartialEq, Debug, clap::ValueEnum)]
pub enum Half {
    High,
    Low,
    Both,
}

#[derive(clap::Args)]
#[command(next_help_heading = "TestU01")]
pub struct CrushFlags {
    /// The half of each 64 bits to test [default: high, but both for 32-bit words]
    #[arg(long)]
    pub half: Option<Half>,
    /// Reverse the order of those 32 bits
    #[arg(long)]
    pub reverse: bool,
    /// Run only the tests with these numbers
    #[arg(long, value_name = "N,N", value_delimiter = ',')]
    pub tests: Vec<usize>,
    /// Keep a log, and resume from it
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,
    #[command(flatten)]
    pub threads: ThreadsFlag,
    /// Be the process that runs one test
    #[arg(long, hide = true)]
    pub worker: Option<usize>,
}

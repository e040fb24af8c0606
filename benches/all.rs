//! `cargo bench` runs the benchmarks of `benches/criterion/`, with the same arguments.
//!
//! They are a crate of their own, because Cargo builds every development dependency for any test
//! or example, and criterion would slow all of those.

use std::env;
use std::process::{Command, ExitCode};

fn main() -> ExitCode {
    // `cargo test --all-targets` runs this too, without that flag.
    if !env::args().any(|argument| argument == "--bench") {
        return ExitCode::SUCCESS;
    }
    let manifest = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/criterion/Cargo.toml");
    let arguments = env::args().skip(1).filter(|argument| argument != "--bench");
    let mut cargo = Command::new(env!("CARGO"));
    let status = cargo.args(["bench", "--manifest-path", manifest, "--"]).args(arguments).status();
    if status.expect("Cargo starts").success() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

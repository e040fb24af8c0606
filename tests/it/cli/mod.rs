//! The binary, as a user runs it.

mod engine;
#[cfg(target_os = "linux")]
mod limits;
#[cfg(target_os = "linux")]
mod logs;
#[cfg(target_os = "linux")]
mod progress;
mod registers;
mod sheets;
mod stream;
mod test;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub struct Run {
    status: Option<i32>,
    bytes: Vec<u8>,
    out: String,
    err: String,
}

fn command(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_trinomial"));
    command.args(line.split_whitespace()).current_dir(crate::common::path(""));
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn finish(command: &mut Command, input: Option<&[u8]>) -> Run {
    let mut child = command.stdin(input.map_or(Stdio::null(), |_| Stdio::piped())).spawn().unwrap();
    let stdin = child.stdin.take();
    let output = std::thread::scope(|scope| {
        // The program may stop before it has read everything.
        scope.spawn(|| stdin.zip(input).map(|(mut stdin, input)| stdin.write_all(input)));
        child.wait_with_output().unwrap()
    });
    let [out, err] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes).into_owned());
    Run { status: output.status.code(), bytes: output.stdout, out, err }
}

fn piped(line: &str, input: &[u8]) -> Run {
    finish(&mut command(line), Some(input))
}

fn run(line: &str) -> Run {
    finish(&mut command(line), None)
}

/// The output of a run that succeeds, and says nothing else.
fn quiet(line: &str) -> String {
    let run = run(line);
    assert_eq!((run.status, &*run.err), (Some(0), ""), "{line}");
    run.out
}

/// Compiles a C file of `tests/data/`.
fn shared_library(name: &str, folder: &Path) -> PathBuf {
    let library = folder.join(format!("{name}.so"));
    let source = crate::common::path(&format!("tests/data/{name}.c"));
    let mut compiler = Command::new("cc");
    compiler.args(["-shared", "-fPIC", "-o"]).arg(&library).arg(source);
    assert!(compiler.status().unwrap().success());
    library
}

#[test]
fn every_subcommand_has_help_with_an_example() {
    let names = "stream,verify,identify,jump,search,merge,tables,tables list,tables check,tables regenerate,test,density,completions,";
    for name in names.split(',') {
        assert!(quiet(&format!("{name} --help")).contains("Example"), "{name}");
    }
    for shell in ["bash", "zsh", "fish"] {
        assert!(quiet(&format!("completions {shell}")).contains("cross-check"));
    }
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    for (line, cause) in [
        ("stream --params 607", "607:105, 607:147, 607:273"),
        ("stream --params 608", "no shipped set"),
        ("stream --lags 6,3", "not primitive"),
        ("stream --lags 55", "two lags"),
        ("stream --lags 16,5,4,3", "a generator has two lags"),
        ("stream --gen lagged-add --word 65", "1 to 64"),
        ("stream --gen lagged-add --word 30 --format normal", "32 or 64"),
        ("test --gen lagged-add --word 30", "32 or 64"),
        ("stream --seed -1", "0 or more"),
        ("stream --like glibc --seed 4294967296", "0 to 2^32 - 1"),
        ("stream --like glibc --format f64", "only integers"),
        ("stream --like go --format normal", "not other distributions"),
        ("stream --like go --lags 55,24", "cannot be used with"),
        ("stream --gen fast --lags 55,24", "has one set"),
        ("stream --gen fast --word 32", "only the lagged"),
        ("stream --lags 9,9", "two different"),
        ("stream --word 32", "only the lagged"),
        ("stream --params 13 --stream 1", "too short"),
        ("stream --seed 18446744073709551616", "64 bits"),
        ("stream --after nowhere.txt", "nowhere.txt"),
        ("stream --gen ternary --format f64", "trits"),
        ("stream --sobol 0", "from 1 to 21201 dimensions"),
        ("stream --sobol 2 --gen fast", "cannot be used with"),
        ("stream --sobol 2 --unscrambled --seed 1", "cannot be used with"),
        ("stream --sobol 2 --format normal", "raw, hex, dec or f64"),
        ("stream --sobol 2 --skip 18446744073709551615 --count 2", "end at number"),
        ("verify", "no polynomial"),
        ("verify 136279842,1", "limit"),
        ("verify --field 3 5,1,-1,1 --cross-check", "GF(2)"),
        ("search --exponent 1", "at least 2"),
        ("search --exponent 136279842", "limit"),
        ("search --exponent 7 --increment 7", "below the exponent"),
        ("search --exponent 7 --threads 0", "--threads"),
        ("search --exponent 7 --shard 2/2", "count from 0"),
        ("search --exponent 7 --shard 0/4294967295", "limit 1048576"),
        ("search --exponent 7 --out src", "regular file"),
        ("search --exponent 7 --limit 2", "--terms 5"),
        ("search --exponent 7 --terms 4", "3, 5"),
        ("search --exponent 3 --terms 5", "4 or more"),
        ("search --exponent 7 --terms 5 --field 3", "GF(2) only"),
        ("search --exponent 7 --terms 5 --increment 2", "no increment"),
        ("search --exponent 7 --terms 5 --shard 0/2", "no shards"),
        ("merge README.md", "not the header"),
        ("tables check --dir nowhere", "nowhere"),
        ("density --up-to 1", "at least 2"),
        ("test --gen ternary", "trits"),
        ("test --plot p.png", "SVG"),
        ("test --reverse", "TestU01"),
    ] {
        let run = run(line);
        assert!(
            run.status == Some(2) && run.err.contains(cause) && run.out.is_empty(),
            "{line}: {}",
            run.err
        );
    }
}

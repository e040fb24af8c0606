//! Long input, under a cap on memory.

use super::{Run, finish, quiet};
use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};

/// Runs the program on a file, with 400 MB of address space.
fn capped(arguments: &str, file: &Path) -> Run {
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("ulimit -v 400000 && exec \"$0\" {arguments} \"$1\"")]);
    shell.arg(env!("CARGO_BIN_EXE_trinomial")).arg(file).env("MALLOC_ARENA_MAX", "1");
    finish(shell.env("RAYON_NUM_THREADS", "1").stdout(Stdio::piped()).stderr(Stdio::piped()), None)
}

fn assert_refused(run: Run, cause: &str) {
    assert!(run.status == Some(2) && run.err.contains(cause), "{:?}: {}", run.status, run.err);
}

#[test]
#[ignore = "long: `-- --ignored long_` runs it"]
fn long_after_keeps_only_the_last_words() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, "1\n".repeat(20_000_000) + "5\n7\n").unwrap();
    let run =
        capped("stream --gen lagged-add --lags 2,1 --count 1 --format dec --after", file.path());
    assert_eq!((run.status, &*run.out), (Some(0), "12\n"), "{}", run.err);
}

#[test]
fn what_is_past_a_limit_is_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, format!("7,1\n0x{}", "F".repeat(34_000_000))).unwrap();
    assert_refused(capped("verify --file", file.path()), "line 2: a line may have at most 4 MiB");
    assert_refused(capped("verify 7,1 --factors", file.path()), "8 MiB or more");
    File::create(&file).unwrap().set_len(1 << 30).unwrap();
    assert_refused(capped("verify --file", file.path()), "1 GiB or more");
    assert_refused(capped("stream --after", file.path()), "1 GiB or more");
}

#[test]
fn a_log_too_large_for_memory_is_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    quiet(&format!("search --exponent 7 --out {}", file.path().display()));
    let text = fs::read_to_string(&file).unwrap();
    let record = text.split_inclusive('\n').next_back().unwrap();
    fs::write(&file, text.clone() + &record.repeat(5_000_000)).unwrap();
    assert_refused(capped("merge", file.path()), "MiB of memory");
}

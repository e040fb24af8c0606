//! Logs on awkward file systems, and files that are no logs.

use super::{command, finish, quiet, run, shared_library};
use std::fs;

#[test]
fn runs_that_cannot_lock_their_log_warn_and_lose_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let (no_locks, log) = (shared_library("no-locks", folder.path()), folder.path().join("log"));
    let line = format!("search --exponent 4423 --threads 1 --out {}", log.display());
    let unlocked = || finish(command(&line).env("LD_PRELOAD", &no_locks), None);
    let expected = quiet("search --exponent 4423");
    let check = || {
        let runs = std::thread::scope(|scope| {
            [(); 3].map(|()| scope.spawn(unlocked)).map(|run| run.join().unwrap())
        });
        assert!(runs.iter().all(|run| run.out == expected));
        assert!(runs.iter().any(|run| run.err.contains("cannot lock")));
        assert_eq!(quiet(&format!("merge {}", log.display())), expected);
    };
    check();

    // Cut within a record, and then within the header. What was there stays where it was.
    let whole = fs::read_to_string(&log).unwrap();
    let sound = whole[..5000].rfind(" factor").unwrap();
    fs::write(&log, &whole[..sound]).unwrap();
    check();
    let kept = &whole[..whole[..sound].rfind('\n').unwrap()];
    assert!(fs::read_to_string(&log).unwrap().starts_with(kept.trim_end()));
    fs::write(&log, &whole[..30]).unwrap();
    check();

    let header = whole.lines().next().unwrap();
    fs::write(&log, format!("{header}\n{whole}")).unwrap();
    assert_eq!(quiet(&line), expected);
}

#[test]
fn an_endless_or_huge_log_is_refused_at_once() {
    let endless = run("merge /dev/zero");
    assert!(endless.status == Some(2) && endless.err.contains("not the header"));

    let huge = tempfile::NamedTempFile::new().unwrap();
    huge.as_file().set_len(4 << 30).unwrap();
    for line in ["merge", "search --exponent 7 --out"] {
        let run = run(&format!("{line} {}", huge.path().display()));
        assert!(run.status == Some(2) && run.err.contains("under 4 GiB"), "{}", run.err);
    }
}

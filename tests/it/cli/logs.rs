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

#[test]
fn a_log_that_an_editor_saved_resumes_or_names_the_cause() {
    let folder = tempfile::tempdir().unwrap();
    let log = folder.path().join("log");
    let search = format!("search --exponent 127 --out {}", log.display());
    let found = quiet(&search);
    let text = fs::read_to_string(&log).unwrap();
    let half: String = text.split_inclusive('\n').take(20).collect();
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let (header, records) = half.split_once('\n').unwrap();
    for (bytes, cause) in [
        (half.replace('\n', "\r").into_bytes(), "CR line ends"),
        (format!("{header}\n{}", records.replace('\n', "\r")).into_bytes(), "CR line ends"),
        (utf16(&half), "UTF-16"),
        (utf16(&format!("\u{FEFF}{half}")), "UTF-16"),
    ] {
        fs::write(&log, &bytes).unwrap();
        let run = run(&search);
        assert!(run.status == Some(2) && run.err.contains(cause), "{}", run.err);
        assert_eq!(fs::read(&log).unwrap(), bytes);
    }
    fs::write(&log, format!("\u{FEFF}{}", half.replace('\n', "\r\n"))).unwrap();
    assert_eq!(quiet(&search), found);
}

#[cfg(feature = "testu01")]
#[test]
fn workers_end_with_their_parent() {
    let folder = tempfile::tempdir().unwrap();
    let id_file = folder.path().join("id");
    let mut parent = command("test --battery smallcrush --tests 1")
        .env("TESTU01_LIBRARY", shared_library("testu01-stand-in", folder.path()))
        .env("STAND_IN_END", format!("sleep {}", id_file.display()))
        .spawn()
        .unwrap();
    let soon = |is_so: &dyn Fn() -> bool| {
        (0..300).any(|_| {
            std::thread::sleep(std::time::Duration::from_millis(50));
            is_so()
        })
    };
    let id = || fs::read_to_string(&id_file).unwrap_or_default();
    let is_running = || {
        fs::read_to_string(format!("/proc/{}/stat", id().trim()))
            .is_ok_and(|stat| !stat.contains(") Z"))
    };
    let started = soon(&|| id().ends_with('\n')) && is_running();
    parent.kill().unwrap();
    parent.wait().unwrap();
    assert!(started && soon(&|| !is_running()));
}

//! `trinomial test`.

use super::{piped, quiet, run};
use crate::common::chacha;
use rand::Rng;

#[test]
fn the_default_passes_and_is_plotted() {
    let folder = tempfile::tempdir().unwrap();
    let plot = folder.path().join("p.svg");
    let out = quiet(&format!("test --seed 42 --json --plot {}", plot.display()));
    let lines: Vec<serde_json::Value> =
        out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(
        (lines.len(), &lines[43]["statistics"], &lines[43]["failed"]),
        (44, &43.into(), &0.into())
    );
    assert!(lines[..43].iter().all(|line| line["test"].is_string()
        && line["p_value"].is_f64()
        && line["grade"] != "fail"));
    assert_eq!(std::fs::read_to_string(plot).unwrap().matches("<circle").count(), 43);
}

#[test]
fn a_raw_generator_fails() {
    let run = run("test --gen xorshift");
    assert_eq!(run.status, Some(1));
    assert!(
        run.out.lines().any(|line| line.starts_with("lags: bits, xor") && line.ends_with("fail"))
    );
}

#[test]
fn standard_input_is_tested_and_must_not_run_out() {
    let mut bytes = vec![0; 140 << 20];
    chacha(1).fill_bytes(&mut bytes);
    assert_eq!(piped("test --stdin", &bytes).status, Some(0));
    let short = piped("test --stdin", &bytes[..1 << 20]);
    assert!(short.status == Some(2) && short.err.contains("ran out") && short.out.is_empty());
    for constant in [0, 255] {
        bytes.fill(constant);
        assert_eq!(piped("test --stdin", &bytes).status, Some(1));
    }
}

#[cfg(feature = "testu01")]
mod testu01 {
    use crate::cli::{command, finish, shared_library};
    use std::fs;

    #[test]
    fn its_absence_says_what_to_install() {
        let run =
            finish(command("test --battery smallcrush").env("TESTU01_LIBRARY", "nowhere.so"), None);
        assert!(run.status == Some(2) && run.err.contains("Install TestU01"), "{}", run.err);
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn a_library_that_is_found_but_does_not_load_says_why() {
        let folder = tempfile::tempdir().unwrap();
        let found = folder.path().join("libtestu01.so.0");
        let run = |variable: &std::path::Path| {
            let mut command = command("test --battery smallcrush --tests 1");
            command.env("TESTU01_LIBRARY", variable).env("LD_LIBRARY_PATH", folder.path());
            finish(&mut command, None)
        };
        fs::write(&found, "no library").unwrap();
        for variable in [&*found, "libtestu01.so.0".as_ref()] {
            let run = run(variable);
            assert!(run.status == Some(2) && run.err.contains("file too short"), "{}", run.err);
            assert!(!run.err.contains("Install"));
        }
        fs::rename(shared_library("testu01-stand-in", folder.path()), &found).unwrap();
        assert!(run("".as_ref()).out.contains("1 first value"));
    }

    #[cfg(unix)]
    #[test]
    fn a_worker_that_dies_gives_no_verdict() {
        let folder = tempfile::tempdir().unwrap();
        let library = shared_library("testu01-stand-in", folder.path());
        for (end, status, cause) in [
            ("signal", 2, "no verdict: its process ended (signal: 9"),
            ("calloc failed: Cannot allocate memory", 2, "Cannot allocate memory"),
            ("ERROR in file smarsa.c: Cannot realloc", 2, "no verdict"),
            ("ERROR in file sknuth.c: too many collisions", 1, "gave up"),
        ] {
            let mut command = command("test --battery smallcrush");
            let run =
                finish(command.env("TESTU01_LIBRARY", &library).env("STAND_IN_END", end), None);
            assert!(run.status == Some(status) && run.err.contains(cause), "{}", run.err);
            assert_eq!(run.out, "");
        }
    }

    #[cfg(unix)]
    #[test]
    fn the_words_of_after_may_come_from_a_pipe() {
        let folder = tempfile::tempdir().unwrap();
        let library = shared_library("testu01-stand-in", folder.path());
        let words = crate::common::read("tests/data/gsl-r250.txt");
        let results = ["tests/data/gsl-r250.txt", "-", "/dev/stdin"].map(|file| {
            let flags = "--gen lagged-xor --lags 250,147 --word 32";
            let mut command = command(&format!("test --battery smallcrush {flags} --after {file}"));
            let run = finish(command.env("TESTU01_LIBRARY", &library), Some(words.as_bytes()));
            run.out.lines().take(10).map(String::from).collect::<Vec<_>>()
        });
        assert!(results.iter().all(|lines| lines.len() == 10 && *lines == results[0]));
    }

    #[cfg(unix)]
    #[test]
    fn each_test_gets_its_own_32_bits_and_a_run_resumes() {
        use rand::Rng;
        let folder = tempfile::tempdir().unwrap();
        // Its p-value is the first value that it draws.
        let library = shared_library("testu01-stand-in", folder.path());
        let run = |flags: &str, input| {
            finish(
                command(&format!("test --json --battery smallcrush {flags}"))
                    .env("TESTU01_LIBRARY", &library),
                input,
            )
        };
        let p_values = |flags: &str| -> Vec<f64> {
            let lines = run(flags, None).out;
            lines
                .lines()
                .filter_map(|line| {
                    line.split("\"p_value\":").nth(1)?.split(',').next()?.parse().ok()
                })
                .collect()
        };
        let expected = |pick: fn(u64) -> u32| -> Vec<f64> {
            let streams = rand_trinomial::TrinomialRng::streams(42).take(10);
            streams.map(|mut rng| f64::from(pick(rng.next_u64())) / 4_294_967_296.0).collect()
        };
        assert_eq!(p_values("--seed 42"), expected(|word| (word >> 32) as u32));
        assert_eq!(
            p_values("--seed 42 --half low --reverse"),
            expected(|word| (word as u32).reverse_bits())
        );
        assert!(run("--stdin", Some(&[1; 100])).err.contains("ran out"));

        // The fixture has the real library's results of tests 1 and 2.
        let log = folder.path().join("log");
        fs::copy(crate::common::path("tests/fixtures/logs-v1/smallcrush.log"), &log).unwrap();
        let resumed = p_values(&format!("--seed 42 --out {}", log.display()));
        let fresh = expected(|word| (word >> 32) as u32);
        assert!(resumed[..2] != fresh[..2] && resumed[2..] == fresh[2..]);
        assert_eq!(fs::read_to_string(&log).unwrap().lines().count(), 11);
        assert!(
            run(&format!("--seed 43 --out {}", log.display()), None).err.contains("another run")
        );
    }
}

#[cfg(unix)]
#[test]
fn a_files_name_stays_text_in_the_plot() {
    let folder = tempfile::tempdir().unwrap();
    let [words, plot] = ["a\u{1}<b>&.txt", "p.svg"].map(|name| folder.path().join(name));
    std::fs::write(&words, quiet("stream --gen fast --count 200 --format dec")).unwrap();
    run(&format!("test --gen fast --after {} --plot {}", words.display(), plot.display()));
    let svg = std::fs::read_to_string(plot).unwrap();
    assert!(svg.contains(r"a\u{1}&lt;b&gt;&amp;.txt") && !svg.contains('\u{1}'));
}

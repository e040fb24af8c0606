//! `verify`, `search`, `merge`, `tables` and `density`.

use super::{command, finish, piped, quiet, run};
use crate::common::{read, rows};
use std::{fs, process::Command, thread, time::Duration};

const X16: &str = r#"{"degree":16,"s":3,"status":"almost-primitive","exponent":13,"increment":3,"small_factor":[3,2,0],"f":"7"}"#;

/// As `verify` gives it.
fn x16_in_full() -> String {
    X16.replace('}', r#","period":"57337","factor_degrees":[3,13]}"#)
}

#[test]
fn the_json_keys_are_fixed() {
    assert_eq!(quiet("search --exponent 13 --json").trim(), X16);
    for line in ["verify x^16+x^3+1", "verify 16 3 0", "verify x^16 + x^3 + 1"] {
        assert_eq!(quiet(&format!("{line} --json")).trim(), x16_in_full());
    }
    for (line, expected) in [
        ("verify 4,2", r#"{"degree":4,"s":2,"status":"none","period":"6","factor_degrees":[2,2]}"#),
        (
            "verify 1201,171",
            r#"{"degree":1201,"s":171,"status":"irreducible","exponent":1201,"increment":0,"small_factor":[0],"primitivity":"unknown","factor_degrees":[1201]}"#,
        ),
        (
            "verify 5,4,3,2,0 --cross-check",
            r#"{"degree":5,"exponents":[5,4,3,2,0],"status":"primitive","exponent":5,"increment":0,"small_factor":[0],"f":"1","cross_check":"agrees","period":"31","factor_degrees":[5]}"#,
        ),
        (
            "verify --field 3 x^5-x+1",
            r#"{"degree":5,"s":1,"a":-1,"b":1,"status":"primitive","discriminant":1,"factor_count":"odd","period":"242","factor_degrees":[5]}"#,
        ),
        (
            "density --up-to 2",
            r#"{"degree":2,"almost_irreducible":1,"almost_primitive":1,"total_almost_irreducible":1,"total_almost_primitive":1,"e_ait":1.0,"e_apt":1.0}"#,
        ),
    ] {
        assert_eq!(quiet(&format!("{line} --json")).trim(), expected);
    }
}

#[test]
fn verify_reads_files_as_people_save_them() {
    let text = "\u{FEFF}# mine\r\n\r\nx^16+x^3+1  # first\r\n16,3\r\n";
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
    for (line, input) in [("verify --json", text.as_bytes()), ("verify --json --file -", &utf16)] {
        assert_eq!(piped(line, input).out, (x16_in_full() + "\n").repeat(2));
    }
}

#[test]
fn a_search_survives_kill_and_a_full_disk() {
    let folder = tempfile::tempdir().unwrap();
    let log = folder.path().join("log");
    let line = format!("search --exponent 9689 --out {}", log.display());
    let size = || log.metadata().map_or(0, |metadata| metadata.len());
    if cfg!(unix) {
        // A limit on file size fails a write part-way, as a full disk does.
        let script =
            format!("trap '' XFSZ; ulimit -f 20; exec {} {line}", env!("CARGO_BIN_EXE_trinomial"));
        let output = Command::new("sh").args(["-c", &script]).output().unwrap();
        assert!(output.status.code() == Some(2) && size() > 0, "{output:?}");
    }
    for _ in 0..3 {
        let (before, mut child) = (size(), command(&line).spawn().unwrap());
        while size() <= before + 5000 && child.try_wait().unwrap().is_none() {
            thread::sleep(Duration::from_millis(1));
        }
        child.kill().unwrap();
        child.wait().unwrap();
    }
    let result = quiet(&line);
    assert_eq!(result.lines().count(), 5);
    assert_eq!(fs::read_to_string(&log).unwrap().lines().count(), 1 + 9689 / 2);
    assert_eq!(quiet(&format!("merge {}", log.display())), result);

    let holder = fs::File::open(&log).unwrap();
    holder.lock().unwrap();
    assert!(run(&line).err.contains("another process"));
}

#[test]
fn shard_auto_reads_the_environment() {
    let folder = tempfile::tempdir().unwrap();
    let log = folder.path().join("{shard}.log").display().to_string();
    for rank in ["0", "1"] {
        let mut shard = command(&format!("search --exponent 13 --shard auto --out {log}"));
        assert_eq!(
            finish(shard.env("OMPI_COMM_WORLD_RANK", rank).env("OMPI_COMM_WORLD_SIZE", "2"), None)
                .status,
            Some(0)
        );
    }
    assert_eq!(
        quiet(&format!(
            "merge --json {} {}",
            log.replace("{shard}", "1"),
            log.replace("{shard}", "0")
        ))
        .trim(),
        X16
    );
}

#[test]
fn a_shard_says_that_its_result_is_partial() {
    // Shard 0/2 lacks x^66 + x^17 + 1, and goes on to a larger increment.
    let shard = run("search --exponent 61 --shard 0/2");
    assert!(shard.err.starts_with("warning: without --out") && !shard.out.contains("x^66"));
    assert!(shard.out.ends_with("(from shard 0/2 alone: its increment need not be the least)\n"));
    assert!(run("search --exponent 61 --shard 0/2 --json").out.contains(r#""shard":"0/2""#));

    let mut batch_script = command("search --exponent 13 --shard auto --json");
    let whole = finish(batch_script.env("SLURM_PROCID", "0").env("SLURM_NTASKS", "8"), None);
    assert_eq!((whole.out.trim(), &*whole.err), (X16, ""));
}

#[test]
fn tables_are_listed_checked_and_rebuilt_from_nothing() {
    let list = quiet("tables list");
    assert!(
        list.contains("21701:7587")
            && list.contains("74207281:30684570")
            && list.contains("263:69")
    );
    let checked = quiet("tables check");
    assert!(
        checked.contains("proved 77 rows")
            && checked.contains("all the primitive polynomials up to degree 18")
    );

    let folder = tempfile::tempdir().unwrap();
    let dir = folder.path().join("params");
    quiet(&format!("tables regenerate --up-to 607 --dir {}", dir.display()));
    assert_eq!(dir.read_dir().unwrap().count(), 5);
    let (table, shipped) = (dir.join("trinomials-2.tsv"), read("params/trinomials-2.tsv"));
    assert_eq!(fs::read_to_string(&table).unwrap(), shipped);

    fs::write(&table, shipped.replace("\n89\t0\t38", "\n89\t0\t37")).unwrap();
    let check = run(&format!("tables check --dir {}", dir.display()));
    let line = 1 + shipped.lines().position(|line| line.starts_with("89\t")).unwrap();
    assert_eq!(check.status, Some(1));
    assert!(check.err.contains(&format!("trinomials-2.tsv:{line}: bad s")), "{}", check.err);
    quiet(&format!("tables regenerate --exponent 89 --dir {}", dir.display()));
    assert_eq!(fs::read_to_string(&table).unwrap(), shipped);

    fs::write(&table, "# format: trinomials-2 1\n").unwrap();
    let check = run(&format!("tables check --dir {}", dir.display()));
    assert_eq!(check.status, Some(1));
    assert!(check.err.contains("trinomials-2.tsv has no rows"), "{}", check.err);
}

#[test]
fn verify_reads_each_notation() {
    let table = read("tests/data/notations.tsv");
    for row in table.lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>()) {
        let (flag, expected) = (row.get(2).unwrap_or(&""), quiet(&format!("verify {}", row[1])));
        let line = piped(&format!("verify {flag}"), format!("{}\n7,1", row[0]).as_bytes());
        let argument = finish(command(&format!("verify {flag}")).arg(row[0]), None);
        assert_eq!((line.out, &*line.err), (expected.clone() + &quiet("verify 7,1"), ""));
        assert_eq!(argument.out, expected);
    }
    assert!(quiet("verify x+1").starts_with("x + 1: primitive"));
}

#[test]
fn verify_speaks_plainly() {
    for (polynomial, words) in [
        (
            "24,23",
            "; reducible, not of maximal length, period 2097151, factors of degrees 3 and 21",
        ),
        ("17,2", "period 114681,"),
        ("55,34", "factors of degrees 9, 19 and 27"),
        ("7,6", "f = 1; irreducible, of maximal length, period 127 = 2^7 - 1\n"),
        ("0x11B", "; irreducible, not of maximal length, period 51\n"),
        ("x+1", "period 1 = 2^1 - 1"),
        ("9689,84", "of maximal length, period 2^9689 - 1\n"),
        ("21704,7587", "; reducible, not of maximal length, period 7 * (2^21701 - 1)\n"),
        ("5000,2", "; reducible, not of maximal length, period unknown\n"),
    ] {
        let line = quiet(&format!("verify {polynomial}"));
        assert!(line.contains(words), "{line}");
    }
}

#[test]
fn periods_and_factor_degrees_agree_with_pari() {
    let rows = rows("tests/data/periods.tsv");
    for field in ["2", "3"] {
        let rows: Vec<_> = rows.iter().filter(|row| row[0] == field).collect();
        let input: String = rows.iter().map(|row| format!("{}\n", row[1])).collect();
        let run = piped(&format!("verify --json --field {field}"), input.as_bytes());
        assert!(rows.len() > 100 && run.out.lines().count() == rows.len(), "{}", run.err);
        for (line, row) in run.out.lines().zip(rows) {
            let end = format!(r#""period":"{}","factor_degrees":[{}]}}"#, row[2], row[3]);
            assert!(line.ends_with(&end), "{row:?}: {line}");
        }
    }
}

#[test]
fn require_fails_if_any_polynomial_falls_short() {
    // Primitive, irreducible, almost primitive, none of these, and irreducible without factors.
    for (polynomial, statuses) in [
        ("7,6", [0, 0, 0]),
        ("0x11B", [1, 0, 1]),
        ("24,23", [1, 1, 0]),
        ("4,2", [1, 1, 1]),
        ("1201,171", [1, 0, 1]),
        ("4,2 oops", [2, 2, 2]),
    ] {
        let status =
            |required| run(&format!("verify {polynomial} 7,1 --require {required}")).status;
        let required = ["primitive", "irreducible", "almost-primitive"];
        assert_eq!(required.map(status), statuses.map(Some), "{polynomial}");
    }
    let run = run("verify 24,23 1201,171 7,1 --require primitive");
    assert_eq!(run.out, quiet("verify 24,23 1201,171 7,1"));
    for said in ["x^23 + 1 is not primitive", "x^171 + 1 is not known to be", "2 of 3"] {
        assert!(run.err.contains(said), "{}", run.err);
    }
    let mut unread = command("verify 7,1 7,6 4,2 --require primitive");
    let (_, closed) = std::io::pipe().unwrap();
    assert_eq!(unread.stdout(closed).status().unwrap().code(), Some(1));
}

#[test]
fn search_points_to_pentanomials_and_finds_them() {
    for flags in ["24", "256 --increment 0", "24 --irreducible"] {
        assert!(run(&format!("search --exponent {flags}")).err.contains("--terms 5"), "{flags}");
    }
    quiet("search --exponent 7");
    let taps = |flags: &str| {
        let lines = quiet(&format!("search --terms 5 --json --exponent {flags}"));
        lines
            .lines()
            .map(|line| line.split(['[', ']']).nth(1).unwrap())
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(taps("32"), "32,7,6,2,0");
    assert_eq!(taps("32 --irreducible --limit 2"), "32,7,3,2,0 32,7,6,2,0");
    assert_eq!(taps("163 --threads 3"), "163,7,6,3,0");
    assert_eq!(taps("1637"), "1637,16,6,1,0");
    assert_eq!(run("search --exponent 4 --terms 5").err, "no pentanomial found\n");
    assert_eq!(run("search --exponent 5 --terms 5 --limit 9").err, "there are only 4\n");
}

//! Files with bad lines, and files from spreadsheets.

use super::{piped, quiet, run};
use crate::common::read;
use std::fs;

#[test]
fn a_bad_line_is_named_and_the_others_get_their_verdicts() {
    let run = piped("verify", b"x^16 + x^3 + oops\n16,3\n\n16,-3\n7,1\nthe end\n");
    assert_eq!((run.status, run.out), (Some(2), quiet("verify 16,3 7,1")));
    let named: Vec<_> = (1..=6).filter(|n| run.err.contains(&format!("line {n}: "))).collect();
    assert!(named == [1, 4, 6] && run.err.ends_with("3 of 5 could not be read\n"), "{}", run.err);
}

#[test]
fn verify_reads_a_spreadsheet() {
    let run = run("verify --file tests/data/spreadsheet.csv");
    let read: Vec<_> = run.out.lines().map(|line| line.split(':').next().unwrap()).collect();
    assert_eq!(read, ["x^127 + x^63 + 1", "x^132049 + x^33912 + 1", "x^7 + x + 1"]);
    for said in ["line 1: skipped `Taps to check`", "line 2: skipped", "line 5: `#REF!` is a"] {
        assert!(run.status == Some(2) && run.err.contains(said), "{}", run.err);
    }
}

#[test]
fn a_title_is_skipped_but_a_typo_in_the_first_line_is_not() {
    let status = |first: &str| piped("verify", format!("{first}\n7,1\n").as_bytes()).status;
    for title in
        ["sep=,", "n;k1;k2;k3", "16-bit taps of 2024", "x^n + x^s + 1", "Grad\tÄ", "#TODO!"]
    {
        assert_eq!(status(title), Some(0), "{title}");
    }
    for typo in [
        "l27,63",
        "7,abc",
        "NaN,63",
        "8,4,#N/A",
        "\"#DIV/0!\",3",
        "#¡NUM!;3",
        "0xFFFG",
        "ACE",
        "x^9",
    ] {
        assert_eq!(status(typo), Some(2), "{typo}");
    }
    assert_eq!(piped("verify", b"only a title\n").status, Some(2));
}

#[test]
fn words_and_factors_come_from_spreadsheets() {
    let after = "stream --gen lagged-add --lags 3,2 --after - --count 1 --format dec";
    let run = piped(after, "word,\r\n\"1,001\",\r\n,\r\n,2\r\n3\u{A0}000;\r\n\"1003\"".as_bytes());
    assert!(run.out == "3002\n" && run.err.contains("skipped `word`"), "{}", run.err);
    assert!(piped(after, b"1\n#N/A\n2\n3\n").err.contains("line 2: `#N/A`"));
    assert!(piped(after, b"1\n2,3\n4\n").err.contains("line 2: expected one"));

    let factors = |text: &str| piped("verify 7,1 --factors -", text.as_bytes());
    let run = factors("Factors of 2^r - 1\nr,p\n\"23\",\"47\",\"178,481\"\n,,\n21\t7,127,337\n");
    assert!(run.status == Some(0) && run.err.matches("skipped").count() == 2, "{}", run.err);
    assert!(factors("11,23,89,#REF!\n").err.contains("line 1: `#REF!`"));
}

#[test]
fn tables_come_from_spreadsheets() {
    let folder = tempfile::tempdir().unwrap();
    let cell = |text: &str| format!("\"{}\",", if text == "1279" { "1,279" } else { text });
    for name in ["trinomials-2", "trinomials-3", "factors-2", "factors-3", "mersenne"] {
        let table = read(&format!("params/{name}.tsv"));
        let rows = table.lines().map(|line| line.split('\t').map(cell).collect::<String>());
        let text = format!("Our table,,\r\n,,\r\n{}\r\n", rows.collect::<Vec<_>>().join("\r\n"));
        fs::write(folder.path().join(format!("{name}.tsv")), text).unwrap();
    }
    let tables =
        |command: &str| run(&format!("tables {command} --dir {}", folder.path().display()));
    let proved = |out: &str| out.lines().next()?.split_once(": ").map(|(_, rest)| rest.to_string());
    let expected = proved(&quiet("tables check --up-to 1279"));
    let run = tables("check --up-to 1279");
    assert_eq!((proved(&run.out), run.err.matches("skipped").count()), (expected.clone(), 5));
    assert_eq!(tables("regenerate --exponent 1279").status, Some(0));
    assert_eq!(proved(&tables("check --up-to 1279").out), expected);

    let table = folder.path().join("trinomials-3.tsv");
    fs::write(&table, "#REF!,1,1,-1\n5,1,-1,1\n").unwrap();
    assert!(tables("check").err.contains("trinomials-3.tsv:1: `#REF!`"));
    fs::write(&table, "\"# format: trinomials-3 2\",,,\n5,1,-1,1\n").unwrap();
    assert!(tables("check").err.contains("version 2"));
}

#[test]
fn a_table_is_read_rightly_or_refused() {
    for row in crate::common::rows("tests/data/tap-tables.tsv") {
        let input = row[0].replace("\\t", "\t").replace("\\n", "\n");
        let run = piped(&format!("verify {}", row[1]), input.as_bytes());
        let case = format!("{row:?}\n{}{}", run.out, run.err);
        assert_eq!(run.status, row[2].parse().ok(), "{case}");
        assert!(run.out.starts_with(&row[3]) && run.out.is_empty() == row[3].is_empty(), "{case}");
        let mut texts = row.get(4).into_iter().flat_map(|texts| texts.split(" & "));
        assert!(texts.all(|text| run.err.contains(text)), "{case}");
    }
}

#[test]
fn a_hint_leads_to_the_right_polynomial() {
    for (table, right) in [
        ("width=5 poly=0x05 init=0x1f", "x^5 + x^2 + 1"),
        ("init=0xff width=8 poly=0x1d check=0x4b", "x^8 + x^4 + x^3 + x^2 + 1"),
        ("width,poly\n5,0x05", "x^5 + x^2 + 1"),
        ("name,bits,init,poly\nUSB,5,0x1f,0x25", "x^5 + x^2 + 1"),
        ("n\ttaps\n8\t0xB8", "x^8 + x^6 + x^5 + x^4 + 1"),
        ("| width | poly |\n|--|--|\n| 5 | 0x05 |", "x^5 + x^2 + 1"),
    ] {
        let error = piped("verify", table.as_bytes()).err;
        let hints: Vec<_> =
            error.split("(--").skip(1).filter_map(|rest| rest.split(')').next()).collect();
        assert_eq!(hints.len(), 1, "{error}");
        let run = piped(&format!("verify --require primitive --{}", hints[0]), table.as_bytes());
        assert!(
            run.status == Some(0) && run.out.starts_with(right),
            "{error}{}{}",
            run.out,
            run.err
        );
    }
}

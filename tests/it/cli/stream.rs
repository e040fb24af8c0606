//! `trinomial stream`.

use super::{command, piped, quiet, run};
use crate::common::{chacha, mutated, read, rows};
use rand::{Rng, RngExt, SeedableRng};
use rand_trinomial::TrinomialRng;
use std::io::Read;

#[test]
fn each_format_gives_the_librarys_stream() {
    let mut bytes = vec![0; 80_008];
    TrinomialRng::seed_from_u64(42).fill_bytes(&mut bytes);
    assert!(run("stream --seed 42 --count 10001").bytes == bytes);
    let mut rng = TrinomialRng::stream(42, 7);
    rng.advance(1 << 70);
    let one = |format| {
        quiet(&format!(
            "stream --seed 0x2a --stream 7 --skip {} --count 1 --format {format}",
            1u128 << 70
        ))
    };
    assert_eq!(one("dec"), format!("{}\n", rng.clone().next_u64()));
    assert_eq!(one("hex"), format!("{:016x}\n", rng.clone().next_u64()));
    assert_eq!(one("normal"), format!("{}\n", rng.clone().next_normal()));
    assert_eq!(one("exponential"), format!("{}\n", rng.clone().next_exponential()));
    assert_eq!(one("f64"), format!("{}\n", rng.random::<f64>()));
    assert_eq!(quiet("stream --count 0"), "");
    assert!(
        run("stream --gen ternary --params 13:4 --count 99")
            .bytes
            .iter()
            .filter(|&&trit| trit < 3)
            .count()
            == 99
    );
}

#[test]
fn fast_rng_is_seeded_skipped_and_continued() {
    let mut rng = rand_trinomial::FastRng::stream(42, 7);
    rng.advance(5);
    let lines: Vec<_> = (0..300).map(|_| format!("{}\n", rng.next_u64())).collect();
    let seeded = quiet("stream --gen fast --seed 42 --stream 7 --skip 5 --count 300 --format dec");
    assert_eq!(seeded, lines.concat());
    let after = "stream --gen fast --after - --count 100 --format dec";
    assert_eq!(piped(after, lines[..200].concat().as_bytes()).out, lines[200..].concat());
    assert!(piped(after, "1\n".repeat(200).as_bytes()).err.contains("not consecutive outputs"));
}

#[test]
fn ends_quietly_when_the_reader_does() {
    let mut child = command("stream").spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

const R250: &str = "stream --gen lagged-xor --lags 250,147 --word 32 --after - --format dec";

#[test]
fn continues_another_programs_file() {
    let text = read("tests/data/gsl-r250.txt");
    let lines: Vec<&str> = text.lines().collect();
    let (known, rest) = (lines[..301].join("\r\n"), lines[301..].join("\n") + "\n");
    let utf16: Vec<u8> =
        format!("\u{FEFF}{known}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for input in [known.as_bytes(), &utf16] {
        let run = piped(&format!("{R250} --count 700"), input);
        assert_eq!((&run.out, &*run.err), (&rest, ""));
    }
    let wrong_lags = piped(&(R250.replace("147", "103") + " --count 1"), known.as_bytes());
    assert!(wrong_lags.err.contains("does not follow this recurrence"));
    for (input, cause) in [
        ("1\n2\n", "the last 250 words"),
        ("1\n\n4294967296", "line 3: 4294967296 is above"),
        ("1\n-2", "line 2"),
    ] {
        let run = piped(R250, input.as_bytes());
        assert!(run.status == Some(2) && run.err.contains(cause), "{}", run.err);
    }
}

#[test]
fn a_changed_word_file_is_read_or_refused() {
    let mut rng = chacha(1);
    for _ in 0..150 {
        let input = mutated(&mut rng, b"# words\n11\n4000000000\n33\n45\n");
        let run = piped("stream --gen lagged-add --lags 3,2 --word 32 --after - --count 1", &input);
        assert!(
            matches!((run.status, run.bytes.len()), (Some(0), 4) | (Some(2), 0)),
            "{input:?}: {}",
            run.err
        );
    }
}

#[test]
fn like_gives_each_programs_real_outputs() {
    for row in rows("tests/data/legacy-seeds.tsv") {
        let like = format!("stream --like {} --seed {} --format dec", row[0], row[1]);
        let outputs = [(0, 3), (999, 1), (999_999, 1)]
            .map(|(skip, count)| quiet(&format!("{like} --skip {skip} --count {count}")));
        assert_eq!(outputs.concat(), row[2..].join("\n") + "\n", "{like}");
    }
    for (flags, first) in [
        ("go --seed 42 --format f64", "0.3730283610466326"),
        ("glibc --format dec", "1804289383"),
        ("go --format dec", "5577006791947779410"),
        ("boost607 --format hex", "654778eb0905"),
    ] {
        assert_eq!(quiet(&format!("stream --count 1 --like {flags}")).trim(), first);
    }
    assert_eq!(run("stream --like glibc --count 1").bytes, 1804289383u32.to_le_bytes());
}

/// The words of a file of `tests/data/`, each with its newline.
fn words(name: &str) -> Vec<String> {
    rows(&format!("tests/data/{name}.txt")).iter().map(|row| format!("{}\n", row[0])).collect()
}

#[test]
fn words_have_any_width() {
    let knuth = words("knuth-30-bit");
    let flags = "stream --gen lagged-sub --lags 100,37 --after - --format dec --count 200 --word";
    let run = piped(&format!("{flags} 30"), knuth[..200].concat().as_bytes());
    assert_eq!((run.out, &*run.err), (knuth[200..].concat(), ""));
    let run = piped(&format!("{flags} 29"), knuth[..200].concat().as_bytes());
    assert!(run.status == Some(2) && run.err.contains("it has 30 bits"), "{}", run.err);

    let prbs = "stream --gen lagged-xor --lags 7,6 --word 1 --after - --count 14 --format hex";
    assert_eq!(piped(prbs, &b"1\n".repeat(7)).out.replace('\n', ""), "00000010000011");
    let seeded = |flags| {
        quiet(&format!(
            "stream --gen lagged-add --params 607:273 --stream 2 --skip 9 --count 1 {flags}"
        ))
    };
    let low = seeded("--word 32 --format dec").trim().parse::<u32>().unwrap() % 4096;
    assert_eq!(seeded("--word 12 --format hex"), format!("{low:03x}\n"));
    assert_eq!(seeded("--word 12 --format f64"), format!("{}\n", f64::from(low) / 4096.0));
}

#[test]
fn after_says_what_it_could_not_check_and_which_near_miss_fits() {
    let (knuth, r250) = (words("knuth-30-bit").concat(), words("gsl-r250").concat());
    let made = |flags: &str| quiet(&format!("stream --count 200 --format dec {flags}"));
    let mut typo = words("gsl-r250");
    typo[900] = "5\n".into();
    for (flags, input, advice) in [
        ("lagged-sub --lags 100,37 --word 32", &knuth, "it follows --word 30\n"),
        ("lagged-add --lags 100,37 --word 30", &knuth, "it follows --gen lagged-sub\n"),
        ("lagged-sub --lags 100,63 --word 30", &knuth, "it follows --lags 100,37\n"),
        ("lagged-xor --lags 100,63", &knuth, "follows --gen lagged-sub --lags 100,37 --word 30\n"),
        ("lagged-add --lags 250,147", &r250, "it follows --gen lagged-xor\n"),
        ("lagged-add --lags 55,24", &r250, "check --gen, --lags and --word"),
        ("lagged-xor --lags 250,147", &typo.concat(), "does not follow"),
        ("lagged-add --lags 31,3 --word 32", &made("--like glibc"), "low bit dropped"),
        ("lagged-add --lags 31,3 --word 31", &made("--like glibc"), "--like glibc"),
        ("lagged-add --lags 31,3 --word 32", &words("glibc-31-outputs").concat(), "nothing checks"),
        ("xorshift --lags 127,1", &made("--lags 127,126"), "--gen scrambled --lags 127,126\n"),
        ("xorshift --lags 7,6", &format!("{}", u64::MAX), "nothing checks"),
        ("xorshift --lags 7,6", &"127".into(), "the last 7 bits"),
        ("ternary --params 13:4", &"1\n".repeat(13), "nothing checks"),
    ] {
        let run = piped(&format!("stream --after - --count 1 --gen {flags}"), input.as_bytes());
        assert!(run.err.contains(advice), "{flags}: {}", run.err);
    }
}

#[test]
fn sobol_points_have_a_line_each_and_end() {
    assert_eq!(quiet("stream --sobol 2 --unscrambled --skip 1 --count 2"), "0.5 0.5\n0.75 0.25\n");
    assert_eq!(
        quiet("stream --sobol 3 --skip 18446744073709551613 --format hex").lines().count(),
        3
    );
    let bytes =
        run("stream --sobol 21201 --seed 42 --stream 7 --skip 4294967295 --count 2 --format raw")
            .bytes;
    let row = format!("words\t21201\t4294967295\t2\t{}\n", rand_trinomial::internal::crc32(&bytes));
    assert!(crate::common::read("tests/fixtures/sobol.tsv").contains(&row));
}

//! `trinomial stream`.

use super::{command, piped, quiet, run};
use crate::common::{chacha, mutated, read};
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

//! The questions that people ask about a register, and tables as they are published.

use super::{piped, quiet, run};
use serde_json::{Value, json};

fn identified(flags: &str, input: &[u8]) -> Value {
    let run = piped(&format!("identify --json {flags}"), input);
    serde_json::from_str(&run.out).expect(&run.err)
}

#[test]
fn bits_give_their_lags_or_are_too_few() {
    let text = piped("identify --bits", b"000010010110011111000110").out;
    assert!(
        text.starts_with("lags 5,3\n")
            && text.contains("14 bits agree")
            && text.contains(" of maximal length"),
        "{text}"
    );
    assert_eq!(
        identified("--bits", b"bit\r\n0000 1001,0110\r\n# more\r\n011111000110\r\n")["lags"],
        json!([5, 3])
    );
    let few = piped("identify --bits", b"0001011");
    assert!(few.status == Some(0) && few.out.contains("7 bits are too few to tell"), "{}", few.out);
    assert_eq!(
        identified("", &run("stream --gen fast --count 100").bytes),
        json!({"found": false, "bits": 6400, "searched_degree": 3194})
    );
}

#[test]
fn the_printed_command_continues_the_words() {
    for (flags, operation, width, lags) in [
        ("lagged-add --lags 55,24 --word 32", "add", 32, json!([55, 24])),
        ("lagged-sub --lags 100,37 --word 30", "sub", 30, json!([100, 37])),
        ("lagged-xor --lags 272,227", "xor", 64, json!([272, 227])),
        ("lagged-xor --lags 16,14,13,11 --word 5", "xor", 5, json!([16, 14, 13, 11])),
        ("xorshift --lags 4423,271", "xor", 64, json!([4423, 271])),
    ] {
        let words = quiet(&format!("stream --gen {flags} --seed 7 --count 600 --format dec"));
        let found = identified("", words.as_bytes());
        assert_eq!(
            [&found["operation"], &found["width"], &found["lags"]],
            [&json!(operation), &json!(width), &lags]
        );
        let command = found["command"].as_str().unwrap().replacen("trinomial", "", 1);
        let next = piped(&format!("{command} --count 3"), words.as_bytes());
        assert_eq!(
            (next.out, &*next.err),
            (
                quiet(&format!("stream --gen {flags} --seed 7 --skip 600 --count 3 --format dec")),
                ""
            )
        );
        let raw = run(&format!("stream --gen {flags} --seed 7 --count 600")).bytes;
        assert_eq!(identified(if width < 30 { "--word 5" } else { "--bytes" }, &raw)["lags"], lags);
    }
}

#[test]
fn any_taps_give_the_ccsds_sequence() {
    let run = piped(
        "stream --gen lagged-xor --word 1 --lags 8,5,3,1 --after - --count 32 --format dec",
        "1\n".repeat(8).as_bytes(),
    );
    assert_eq!(u64::from_str_radix(&run.out.replace('\n', ""), 2), Ok(0x480E_C09A));
    assert_eq!(identified("", run.out.as_bytes())["name"], "the randomizer of CCSDS");
    let wrong = piped(
        "stream --gen lagged-xor --word 1 --lags 8,6,5,4 --after - --count 1",
        run.out.as_bytes(),
    );
    assert!(wrong.err.contains("does not follow"), "{}", wrong.err);
}

#[test]
fn a_jump_is_xoroshiros_constant() {
    let jump = |distance| quiet(&format!("jump 0x10008828e513b43d5095b8f76579aa001 {distance}"));
    let expected = "0x170865df4b3201fcdf900294d8f554a5\n64-bit words, lowest first: 0xdf900294d8f554a5, 0x170865df4b3201fc\n";
    for distance in ["2^64", "2**64", "0x1_0000_0000_0000_0000", "-2^128+1+2^64"] {
        assert_eq!(jump(distance), expected);
    }
    assert_eq!(
        quiet("jump 4,1 -1 --json"),
        "{\"degree\":4,\"distance\":\"-1\",\"hex\":\"0x9\",\"words\":[\"0x0000000000000009\"]}\n"
    );
}

#[test]
fn degree_12_has_none() {
    let range = run("search --degree 11-13 --json");
    assert!(
        range.status == Some(0) && range.err.contains("degree 12: there is none"),
        "{}",
        range.err
    );
    assert!(range.out.starts_with("{\"degree\":11,\"s\":") && range.out.contains("\"degree\":13"));
    assert_eq!(quiet("search --degree 20-29 --limit 1").lines().count(), 10);
}

#[test]
fn published_tables_are_read_as_they_are_meant() {
    const JOE_KUO: &[u8] = b"d s a m_i\n9 5 4 1 1 5 5 5\n";
    let polynomials = |flags: &str, input: &[u8]| {
        let run = piped(&format!("verify --require primitive {flags}"), input);
        assert_eq!(run.status, Some(0), "{flags}: {}", run.err);
        run.out
            .lines()
            .map(|line| line.split(':').next().unwrap().replace(' ', ""))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(polynomials("--notation sobol --column s,a", JOE_KUO), "x^5+x^3+1");
    let table = crate::common::read("params/joe-kuo/new-joe-kuo-6.21201");
    let start: String = table.split_inclusive('\n').take(200).collect();
    assert!(
        polynomials("--notation sobol", start.as_bytes())
            .starts_with("x+1 x^2+x+1 x^3+x+1 x^3+x^2+1 ")
    );
    for (flags, input) in [("--column s,a", JOE_KUO), ("", JOE_KUO), ("", &JOE_KUO[10..])] {
        assert!(
            piped(&format!("verify {flags}"), input).err.contains("--notation sobol"),
            "{flags}"
        );
    }
    assert_eq!(polynomials("--decimal", b"19,25\n37"), "x^4+x+1 x^4+x^3+1 x^5+x^2+1");
    assert_eq!(
        polynomials("--decimal", b"103,115,131,193\n\"1,033\"\n1,033").split(' ').count(),
        6
    );
    assert_eq!(polynomials("9'd285 0o435", b""), "x^8+x^4+x^3+x^2+1 x^8+x^4+x^3+x^2+1");
    assert_eq!(polynomials("", b"n,s\n5.0,2.0\n1.27E+02,6.30E+01\n"), "x^5+x^2+1 x^127+x^63+1");
    assert_eq!(
        piped(
            "stream --gen lagged-add --lags 3,1 --after - --count 1 --format dec",
            b"1.0\n2.0\n1.27E+02\n"
        )
        .out,
        "128\n"
    );
}

#[test]
fn musl_is_told_from_glibc() {
    let words = quiet("stream --like musl --seed 42 --count 200 --format dec");
    assert!(words.starts_with("1105844101\n"));
    let hint = piped(
        "stream --gen lagged-add --lags 31,3 --word 31 --after - --count 1",
        words.as_bytes(),
    )
    .err;
    assert!(hint.contains("--like glibc") && hint.contains("--like musl"), "{hint}");
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    for (line, input, cause) in [
        ("identify", &b"000010010110011111000110"[..], "give --bits"),
        ("identify --bits", b"0101\n0121", "line 2: expected only 0s and 1s"),
        ("identify --bits", &[b'0'; 40], "all 0"),
        ("identify", b"5\n-3\n", "line 2"),
        ("identify --word 9", &[1, 2, 3], "no whole number of words"),
        ("identify --word 9", &[1, 2], "does not fit in 9 bits"),
        ("jump 4,1 2^2^2", b"", "a sum such as"),
        ("jump 4,1 2^1048576", b"", "2^20 bits"),
        ("jump 4,1 7^4000000000", b"", "2^20 bits"),
        ("jump 136279841,1 2^9999", b"", "2^38"),
        ("jump 0x12 5", b"", "x is a factor"),
        ("stream --gen lagged-xor --lags 8,4,2,1", b"", "not primitive"),
        ("stream --gen lagged-xor --lags 8,5,3,1,0", b"", "leave out the 0"),
        ("stream --gen lagged-xor --lags 8,5,5,1", b"", "twice"),
        ("stream --gen lagged-xor --lags 131073,5,3,1", b"", "at most 131072"),
        ("stream --gen lagged-xor --lags 8,5,3,1 --after -", b"1\n1\n", "the last 8 words"),
        ("stream --gen lagged-xor --lags 8,5,3,1 --stream 1", b"", "--skip"),
        ("search --degree 1", b"", "from 2 to 100000"),
        ("search --degree 9-3", b"", "above the last"),
        ("search --degree 3..9", b"", "write 3-9"),
        ("search --degree 9 --exponent 9", b"", "cannot be used with"),
        ("verify 0435", b"", "0o435 if it is octal"),
        ("verify --decimal 0435", b"", "0o435"),
        ("verify --decimal 19,253", b"", "two readings"),
        ("verify --notation sobol 5,16", b"", "below 2^(s - 1)"),
        ("verify", b"n,s\n5.0,NaN\n", "line 2"),
        ("identify", b"# nothing\n", "no outputs"),
        ("verify 1.32E+05,33912", b"", "may have been rounded"),
    ] {
        let run = piped(line, input);
        assert!(
            run.status == Some(2) && run.err.contains(cause) && run.out.is_empty(),
            "{line}: {}",
            run.err
        );
    }
}

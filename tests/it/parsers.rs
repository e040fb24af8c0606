//! What people type is read, and nothing that is read causes a panic.

use crate::common::{chacha, mutated, path};
use rand::RngExt;
use rand_trinomial::family::Add;
use rand_trinomial::params::{BinarySet, TernarySet};
use rand_trinomial::tables::Tables;
use rand_trinomial::verify::{BinaryPolynomial, TernaryPolynomial};
use rand_trinomial::{LaggedFibonacci, Ternary};

#[test]
fn every_spelling_of_a_polynomial() {
    for text in [
        "x^16+x^3+1",
        "1 + X**3 + X**16",
        "x^{16} + x^{3} + 1",
        "16,3",
        "16 3 0",
        "$x^{16}+x^3+1$",
        "x¹⁶ + x³ + 1",
        "(16, 3)",
        "[16, 3, 0]",
        "0;3;16",
        "16\t3",
        " z^16 − z^(3) − z^0 ",
        "\"x^16 + 1*x^3 + 1\",",
        "\"16\",\"3\"",
        "16\u{A0}3",
        "\"16,3\",,",
        "0x0001_0009UL",
        "0B1_0000_0000_0000_1001",
        "17'o200011",
        "'d65545",
        "x\"10009\"",
        "localparam [16:0] POLY = 17'H1_0009;",
        "D16 ⊕ D3 ⊕ 1",
        "p_1(x) := x^16 + x^3 + 1.",
        "x^16 + x^3 + 1 = 0",
        "x^16 + x^3 + 1 (mod 2)",
        "$f(x) = x^{16} + x^3 + 1$",
        "Poly(x**16 + x**3 + 1, x, modulus=2)",
        "\"f = galois.Poly(x^16 + x^3 + 1, GF(2))\",",
    ] {
        assert_eq!(
            text.parse::<BinaryPolynomial>().map(|p| p.exponents().to_vec()),
            Ok(vec![16, 3, 0]),
            "{text}"
        );
    }
    for text in ["132,049\t33,912", "132 049;33 912", "132'049,33'912", "\"132,049\",33912"] {
        assert_eq!(text.parse(), BinaryPolynomial::new(&[132049, 33912, 0]), "{text}");
    }
    assert_eq!("\"607,273\"".parse(), BinaryPolynomial::new(&[607, 273, 0]));
    for text in
        ["x^5 - x + 1", "x^5 + 2x + 1", "2*x^5 + x + 2", "-x^5 + x - 1", "5,1,-1,1", "5 1 2 1"]
    {
        assert_eq!(text.parse(), TernaryPolynomial::new(5, 1, -1, 1), "{text}");
    }
}

#[test]
fn errors_name_the_cause() {
    for (text, cause) in [
        ("", "no polynomial"),
        ("x^16", "two terms"),
        ("0x8E", "which means 8,4,3,2,0 (`parse_taps`)"),
        ("285", "0x11D if it is decimal"),
        ("1011", "0b1011 if it is binary"),
        ("8E", "0x8E if it is hexadecimal"),
        ("0x0", "is 0"),
        ("0b1021", "binary digits"),
        ("8'h11D", "does not fit in 8 bits"),
        ("Poly(x^5 + x + 1, GF(3))", "not GF(2)"),
        ("Poly(x^5 + x + 1, GF(2^8))", "not GF(2)"),
        ("Poly([1, 0, 1, 1])", "coefficients"),
        ("x^7 = x + 1", "at `= x + 1`"),
        ("x^16 + x^3 + x", "constant term"),
        ("x^16 + x^16 + 1", "appears twice"),
        ("x^16 + y^3 + 1", "at `y^3 + 1`"),
        ("x^1 6 + x + 1", "at `6 + x + 1`"),
        ("x 16 + x3 + 1", "`^`"),
        ("x^16 + 2x^3 + 1", "GF(3)"),
        ("x^{16 + x + 1", "`}`"),
        ("x^16 + x^-3 + 1", "an exponent"),
        ("x^16 + x +", "at the end"),
        ("132,049,33,912", "grouped"),
        ("16,3,my register", "a remark, which needs a `#`"),
        ("16,-3", "negative"),
        ("16.5,3", "whole number"),
        ("16 3 1", "constant term"),
        ("136279842,1", "limit 136279841"),
        ("99999999999999999999999,1", "limit 136279841"),
    ] {
        let error = text.parse::<BinaryPolynomial>().unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
    for (text, cause) in
        [("5,1", "signs"), ("x^5 + 3x + 1", "coefficient 3"), ("x^5+x^2+x+1", "only trinomials")]
    {
        assert!(
            text.parse::<TernaryPolynomial>().unwrap_err().to_string().contains(cause),
            "{text}"
        );
    }
}

#[test]
fn a_polynomial_that_parses_prints_as_itself() {
    let (mut rng, mut accepted) = (chacha(1), 0);
    for sample in [
        "x^{16} + X**3 + 1",
        "[8, 4, 3, 2, 0]",
        "2x^5 - x + 1",
        "5,1,-1,1",
        "g(x) = 9'h1_1D",
        "Poly(X3+X+1, GF(2))",
    ]
    .repeat(3000)
    {
        let text = String::from_utf8_lossy(&mutated(&mut rng, sample.as_bytes())).into_owned();
        if let Ok(polynomial) = text.parse::<BinaryPolynomial>() {
            assert_eq!(polynomial.to_string().parse(), Ok(polynomial));
            accepted += 1;
        }
        if let Ok(polynomial) = text.parse::<TernaryPolynomial>() {
            assert_eq!(polynomial.to_string().parse(), Ok(polynomial));
        }
    }
    assert!(accepted > 500);
}

#[test]
fn a_changed_state_never_loads() {
    let mut rng = chacha(2);
    let [lagged, ternary] = ["lagged-add-32", "ternary"]
        .map(|name| std::fs::read(path(&format!("tests/fixtures/state-v1/{name}.bin"))).unwrap());
    for _ in 0..5000 {
        let bytes = mutated(&mut rng, &lagged);
        assert_eq!(
            LaggedFibonacci::<BinarySet, Add, u32>::from_bytes(&bytes).is_ok(),
            bytes == lagged
        );
        let bytes = mutated(&mut rng, &ternary);
        assert_eq!(Ternary::<TernarySet>::from_bytes(&bytes).is_ok(), bytes == ternary);
    }
}

fn fixture_tables(mut edit: impl FnMut(Vec<u8>) -> Vec<u8>) -> Tables {
    Tables::read(|name| {
        std::fs::read(path("tests/fixtures/tables-v1").join(name)).map(|bytes| Some(edit(bytes)))
    })
    .unwrap()
}

#[test]
fn version_1_tables_load_in_any_encoding() {
    let text = |bytes| String::from_utf8(bytes).unwrap();
    let plain = fixture_tables(|bytes| bytes);
    for tables in [
        fixture_tables(|bytes| format!("\u{FEFF}{}", text(bytes).replace('\n', "\r\n")).into()),
        fixture_tables(|bytes| text(bytes).encode_utf16().flat_map(u16::to_le_bytes).collect()),
        fixture_tables(|bytes| {
            format!("\u{FEFF}{}", text(bytes)).encode_utf16().flat_map(u16::to_be_bytes).collect()
        }),
    ] {
        assert_eq!(tables.check_factors(), Ok(()));
        assert_eq!(
            (tables.binary_rows(), tables.ternary_rows()),
            (plain.binary_rows(), plain.ternary_rows())
        );
        assert_eq!(
            tables
                .binary_rows()
                .unwrap()
                .iter()
                .filter(|row| tables.prove_binary(row, |_, _| {}).is_ok())
                .count(),
            4
        );
    }
    let newer = fixture_tables(|bytes| text(bytes).replacen("-2 1", "-2 2", 1).into());
    assert_eq!(
        newer.binary_rows().unwrap_err().to_string(),
        "trinomials-2.tsv:1: format version 2 is not known to this release"
    );
}

#[test]
fn a_changed_table_proves_only_true_rows() {
    let (mut rng, mut proved) = (chacha(3), 0);
    for _ in 0..2000 {
        let tables =
            fixture_tables(
                |bytes| if rng.random_bool(0.4) { mutated(&mut rng, &bytes) } else { bytes },
            );
        let _ = (tables.check_factors(), tables.ternary_rows());
        for row in tables.binary_rows().unwrap_or_default().iter().filter(|row| row.degree() < 1000)
        {
            if tables.prove_binary(row, |_, _| {}).is_ok() {
                let verdict = BinaryPolynomial::new(&[row.degree(), row.s, 0]).unwrap().verify();
                assert_eq!(
                    (&verdict.small_factor, verdict.f.as_ref()),
                    (&row.small_factor, Some(&row.f))
                );
                proved += 1;
            }
        }
    }
    assert!(proved > 1000);
}

#[test]
fn a_row_may_have_bare_commas_but_no_degree_past_the_limit() {
    let with_row = |row: &str| {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        fixture_tables(|bytes| text(bytes).replacen("7\t0\t3\t0\t1", row, 1).into()).binary_rows()
    };
    assert_eq!(
        with_row("7,0,3,0,1").unwrap(),
        fixture_tables(|bytes| bytes).binary_rows().unwrap()
    );
    assert!(with_row("136279841 0 3 0 1").is_ok());
    let error = with_row("136279841 2 3 2,1,0 3").unwrap_err().to_string();
    assert!(error.contains("a degree up to 136279841"), "{error}");
}

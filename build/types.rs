//! Writes the Rust type of each proved row, for `src/params/` to include.

use crate::proof::{BinaryRow, TernaryRow};

/// The least exponents whose periods hold 2^64 streams. The library asserts both.
const STREAMS_FROM_BINARY: usize = 193;
const STREAMS_FROM_TERNARY: usize = 122;

/// Each file's name and text.
pub fn generate(binary: &[BinaryRow], ternary: &[TernaryRow]) -> [(&'static str, String); 3] {
    let mut code = String::new();
    let (mut binary_sets, mut ternary_sets) = (String::new(), String::new());
    for row @ BinaryRow { exponent: r, s, small_factor, .. } in binary {
        let (n, name) = (row.degree(), format!("R{r}S{s}"));
        let kind = if row.increment == 0 { "primitive" } else { "almost primitive" };
        let doc = format!("x^{n} + x^{s} + 1, {kind}: lags {n} and {}, period 2^{r} − 1.", n - s);
        let set = format!("BinarySet::proved_by_build({n}, {s}, &{small_factor:?})");
        code += &declare(&name, (n, *s), &doc, "BinarySet", &set, *r >= STREAMS_FROM_BINARY);
        binary_sets += &format!("{set},");
    }
    for TernaryRow { degree: n, s, a, b, .. } in ternary {
        let [a_sign, b_sign] = [a, b].map(|&sign| if sign < 0 { '−' } else { '+' });
        let doc = format!("x^{n} {a_sign} x^{s} {b_sign} 1 over GF(3): period 3^{n} − 1.");
        let set = format!("TernarySet::proved_by_build({n}, {s}, {a}, {b})");
        code += &declare(
            &format!("T{n}S{s}"),
            (*n, *s),
            &doc,
            "TernarySet",
            &set,
            *n >= STREAMS_FROM_TERNARY,
        );
        ternary_sets += &format!("{set},");
    }
    code += &format!(
        "const _: () = assert!(
            BinarySet::STREAMS_FROM == {STREAMS_FROM_BINARY} && TernarySet::STREAMS_FROM == {STREAMS_FROM_TERNARY}
        );\n"
    );
    let [binary, ternary] = [binary_sets, ternary_sets].map(|sets| format!("&[{sets}]"));
    [("sets.rs", code), ("binary.rs", binary), ("ternary.rs", ternary)]
}

fn declare(
    name: &str,
    degree_and_s: (usize, usize),
    doc: &str,
    set_type: &str,
    set: &str,
    streams: bool,
) -> String {
    let streams = if streams { format!("impl Streams for {name} {{}}") } else { String::new() };
    format!("shipped_set!({doc:?}, {name}, {degree_and_s:?}, {set_type}, {set});{streams}\n")
}

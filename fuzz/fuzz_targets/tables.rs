//! The input as each table in turn, and as a file of the user's factors.
#![no_main]

use rand_trinomial::{tables::Tables, verify::Factors};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = [2, 3].map(|base| Factors::read(base, bytes));
    let only = |wanted: &str, others: Option<&[u8]>| {
        Tables::read(|name| {
            Ok::<_, ()>(if name == wanted { Some(bytes) } else { others }.map(Vec::from))
        })
        .unwrap()
    };
    for name in ["factors-2.tsv", "factors-3.tsv", "mersenne.tsv"] {
        let _ = only(name, Some(b"")).check_factors();
    }
    let tables = only("trinomials-2.tsv", None);
    for row in tables.binary_rows().iter().flatten().filter(|row| row.degree() < 140).take(2) {
        let _ = tables.prove_binary(row, |_, _| {});
    }
    let tables = only("trinomials-3.tsv", None);
    for row in tables.ternary_rows().iter().flatten().take(2) {
        let _ = tables.prove_ternary(row);
    }
});

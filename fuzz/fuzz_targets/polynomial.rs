//! A polynomial that parses prints as itself, and a small one can be verified.
#![no_main]

use rand_trinomial::internal::{Column, Notation, RowFormat, Table, content_lines, decode};
use rand_trinomial::verify::{BinaryPolynomial, TernaryPolynomial};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The length picks the flags, so that every input is also a table.
    let pick = |divisor: usize, count: usize| bytes.len() / divisor % count;
    let notations = [
        None,
        Some(Notation::Taps),
        Some(Notation::Sobol),
        Some(Notation::Crc(None)),
        Some(Notation::Crc(Some(8))),
    ];
    let columns = [vec![], vec![Column::Range(2, None)], vec![Column::Named("n".into())]];
    let format = RowFormat {
        is_ternary: pick(24, 4) == 3,
        notation: notations[pick(1, 5)],
        hex: pick(4, 2) == 1,
        decimal: pick(4, 2) == 0 && pick(192, 2) == 1,
        columns: columns[pick(8, 3)].clone(),
        width_column: (pick(96, 2) == 1).then(|| Column::Named("width".into())),
    };
    if let Ok(table) = Table::new(bytes, &format) {
        assert!(table.entries().count() <= bytes.len());
    }
    for (_, line) in content_lines(&decode(bytes)).take(4) {
        if let Ok(polynomial) = line.parse::<BinaryPolynomial>() {
            assert_eq!(polynomial.to_string().parse().as_ref(), Ok(&polynomial));
            if polynomial.exponents()[0] < 140 {
                assert_ne!(polynomial.cross_check(&polynomial.verify(), |_, _| {}), Some(false));
            }
        }
        if let Ok(polynomial) = line.parse::<TernaryPolynomial>() {
            assert_eq!(polynomial.to_string().parse(), Ok(polynomial));
            if polynomial.degree() < 140 {
                polynomial.verify();
            }
        }
    }
});

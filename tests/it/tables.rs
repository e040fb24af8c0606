//! Random tables of polynomials: each row is read as itself, or refused.

use crate::common::chacha;
use rand::{Rng, RngExt, seq::IndexedRandom};
use rand_trinomial::internal::{Column, Entry, Notation, RowFormat, Table};
use rand_trinomial::verify::{BinaryPolynomial, Polynomial};

/// Falling exponents, of three terms or more.
fn exponents(rng: &mut impl Rng) -> Vec<usize> {
    let degree = *[rng.random_range(6..20), rng.random_range(100..128)].choose(rng).unwrap();
    let mut middle: Vec<usize> =
        (0..rng.random_range(1..5)).map(|_| rng.random_range(1..degree)).collect();
    middle.sort_unstable_by(|a, b| b.cmp(a));
    middle.dedup();
    [&[degree], &middle[..], &[0]].concat()
}

const NOTATIONS: usize = 11;

/// A polynomial in one of the notations, and the flags that this needs.
fn written(exponents: &[usize], notation: usize, comma: &str) -> (String, RowFormat) {
    let (degree, bits) = (exponents[0], exponents.iter().map(|e| 1u128 << e).sum::<u128>());
    let list =
        |numbers: &[usize]| numbers.iter().map(usize::to_string).collect::<Vec<_>>().join(comma);
    let sum = |plus| exponents.iter().map(|e| format!("x^{e}")).collect::<Vec<_>>().join(plus);
    let (text, notation, hex) = match notation {
        0 => (list(exponents), None, false),
        1 => (list(&exponents.iter().rev().copied().collect::<Vec<_>>()), None, false),
        2 if exponents.len() % 2 == 1 => (list(&exponents[..exponents.len() - 1]), None, false),
        2 | 3 => (sum("+"), None, false),
        4 => (sum(" + "), None, false),
        5 => (format!("0x{bits:X}"), None, false),
        6 => (format!("0b{bits:b}"), None, false),
        7 => (format!("{}'h{bits:x}", degree + 1), None, false),
        8 => (format!("0x{:X}", bits >> 1), Some(Notation::Taps), false),
        9 => (format!("{:X}", bits >> 1), Some(Notation::Taps), true),
        _ => (format!("{degree}'h{:X}", bits - (1 << degree)), Some(Notation::Crc(None)), false),
    };
    (text, RowFormat { notation, hex, ..RowFormat::default() })
}

#[test]
fn each_row_is_read_as_itself_or_refused() {
    let mut rng = chacha(5);
    for _ in 0..6000 {
        let separator = *[",", ", ", ";", "\t", " "].choose(&mut rng).unwrap();
        let comma = *[",", ", ", " "].choose(&mut rng).unwrap();
        let (notation, first_index) = (rng.random_range(0..NOTATIONS), rng.random_range(0..2));
        let [index, label, width, note, quoted, header] = [(); 6].map(|()| rng.random_bool(0.4));
        let join = |cells: [&str; 5]| {
            let cells =
                cells.into_iter().zip([index, label, width, true, note]).filter(|cell| cell.1);
            cells.map(|(cell, _)| cell).collect::<Vec<_>>().join(separator) + "\n"
        };
        let polynomials: Vec<_> =
            (0..rng.random_range(1..14)).map(|_| exponents(&mut rng)).collect();
        let mut text =
            if header { join(["index", "name", "width", "taps", "note"]) } else { String::new() };
        let (mut format, mut is_one_cell) = (RowFormat::default(), true);
        for (row, exponents) in (first_index..).zip(&polynomials) {
            let cell;
            (cell, format) = written(exponents, notation, comma);
            is_one_cell &= quoted || !cell.contains([',', ' ']) || [";", "\t"].contains(&separator);
            let cell = if quoted { format!("\"{cell}\"") } else { cell };
            text += &join([
                &row.to_string(),
                &format!("lfsr{row}"),
                &exponents[0].to_string(),
                &cell,
                "ok",
            ]);
        }
        let rows = |format: &RowFormat| -> Vec<Entry> {
            let table = Table::new(text.as_bytes(), format).unwrap();
            table.entries().map(|(_, _, entry)| entry).skip(header.into()).collect()
        };
        let is_itself = |(entry, exponents): (&Entry, &Vec<usize>)| {
            let itself = Polynomial::Binary(BinaryPolynomial::new(exponents).unwrap());
            matches!(entry, Entry::Row(row) if row.polynomial == itself)
        };
        let is_bare = !(index || label || width || note);
        for pair @ (entry, _) in rows(&format).iter().zip(&polynomials) {
            let is_refused = matches!(entry, Entry::Refused(_) | Entry::DoubtfulTitle) && !is_bare;
            assert!(is_itself(pair) || is_refused, "{text}{entry:?}");
        }
        if is_one_cell {
            let column = 1 + [index, label, width].into_iter().filter(|&is| is).count();
            format.columns = vec![if header {
                Column::Named("Taps".into())
            } else {
                Column::Range(column, Some(column))
            }];
            let rows = rows(&format);
            assert!(is_bare || rows.iter().zip(&polynomials).all(is_itself), "{text}{rows:?}");
        }
    }
}

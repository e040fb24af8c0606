//! Joe and Kuo's table for Sobol's sequence: its rows, their proof, and their packed form.
//!
//! A dependent's build runs this unoptimised on 21,200 rows, so it has plain loops on single words.

use super::file::TableError;
use alloc::{format, string::String, vec::Vec};

/// The file's name within the folder of tables.
pub const FILE: &str = "joe-kuo/new-joe-kuo-6.21201";

/// The first dimension needs no row, so there is one dimension more than there are rows.
pub const ROWS: usize = 21_200;

/// The degree of the last polynomials.
pub const MAX_DEGREE: usize = 18;

/// The bytes of a packed row.
pub const PACKED: usize = 24;

/// One dimension's recurrence, and how it starts.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Row {
    /// Bit k is the coefficient of x^k.
    pub polynomial: u32,
    /// Number k, counted from 0, is odd and below 2^(k + 1). Those from the degree on are unused, and are 1.
    pub initial: [u32; MAX_DEGREE],
}

impl Row {
    /// The first 16 bytes have all initial numbers but the last two, each without its lowest bit.
    #[inline]
    pub fn packed(&self) -> [u8; PACKED] {
        let low =
            (0..16).rev().fold(0, |bits: u128, k| bits << k | u128::from(self.initial[k] >> 1));
        let [a, b, c] = [self.polynomial, self.initial[16], self.initial[17]].map(u64::from);
        let mut bytes = [0; PACKED];
        bytes[..16].copy_from_slice(&low.to_le_bytes());
        bytes[16..].copy_from_slice(&(a | b << 20 | c << 40).to_le_bytes());
        bytes
    }

    /// Undoes `packed`.
    #[inline]
    pub fn unpacked(bytes: &[u8; PACKED]) -> Self {
        let mut low = u128::from_le_bytes(*bytes.first_chunk().expect("it is longer"));
        let high = u64::from_le_bytes(*bytes.last_chunk().expect("it is longer"));
        let [polynomial, a, b] = [0, 20, 40].map(|shift| (high >> shift) as u32 & 0xF_FFFF);
        let mut initial = [0; MAX_DEGREE];
        for (k, number) in initial[..16].iter_mut().enumerate() {
            *number = (low as u32 & ((1 << k) - 1)) << 1 | 1;
            low >>= k;
        }
        (initial[16], initial[17]) = (a, b);
        Self { polynomial, initial }
    }
}

/// Reads the table, and proves each row. The first line has the titles, so dimension d is on line d.
#[inline]
pub fn proved_rows(text: &[u8]) -> Result<Vec<Row>, TableError> {
    let (mut rows, mut numbers) = (Vec::<Row>::with_capacity(ROWS), Vec::new());
    for (line, text) in (1..).zip(text.trim_ascii_end().split(|&byte| byte == b'\n')).skip(1) {
        let row = read_numbers(text, &mut numbers).and_then(|()| proved_row(line, &numbers));
        let row = row.map_err(|cause| error(line, cause))?;
        if rows.last().is_some_and(|last| last.polynomial >= row.polynomial) {
            return Err(error(line, "the polynomial does not come after the one before".into()));
        }
        rows.push(row);
    }
    match rows.len() {
        ROWS => Ok(rows),
        count => Err(error(count + 2, format!("the table has {count} rows, not {ROWS}"))),
    }
}

/// Checks, by a search of all polynomials, that these rows have every primitive one up to the greatest degree, in order.
#[inline]
pub fn check_complete(rows: &[Row]) -> Result<(), TableError> {
    let mut listed = rows.iter().map(|row| row.polynomial);
    for (line, found) in
        (2..).zip((3..2 << MAX_DEGREE).step_by(2).filter(|&bits| is_primitive(bits)))
    {
        if listed.next() != Some(found) {
            return Err(error(line, format!("the next primitive polynomial is {found:#x}")));
        }
    }
    listed.next().map_or(Ok(()), |_| Err(error(rows.len() + 1, "there are too many rows".into())))
}

#[inline]
fn error(line: usize, cause: String) -> TableError {
    TableError { file: FILE, line, cause }
}

#[inline]
fn read_numbers(line: &[u8], numbers: &mut Vec<u32>) -> Result<(), String> {
    numbers.clear();
    let (mut at, mut number) = (0, None);
    while at <= line.len() {
        match (if at < line.len() { line[at] } else { b' ' }, number) {
            (digit @ b'0'..=b'9', None) => number = Some((digit - b'0') as u32),
            (digit @ b'0'..=b'9', Some(high @ ..100_000_000)) => {
                number = Some(10 * high + (digit - b'0') as u32)
            }
            (b' ' | b'\t' | b'\r', _) => numbers.extend(number.take()),
            _ => {
                return Err(format!(
                    "field {} is not a whole number below 10^9",
                    numbers.len() + 1
                ));
            }
        }
        at += 1;
    }
    Ok(())
}

/// A row has the dimension d, the degree s, the inner coefficients as the bits of a, and s initial numbers.
#[inline]
fn proved_row(dimension: usize, numbers: &[u32]) -> Result<Row, String> {
    let &[d, s, a, ref given @ ..] = numbers else {
        return Err("expected d, s, a and the initial numbers".into());
    };
    if d as usize != dimension {
        return Err(format!("d is {d}, but this is the line of dimension {dimension}"));
    }
    if !(1..=MAX_DEGREE).contains(&(s as usize)) || a >> (s - 1) != 0 {
        return Err(format!("s must be from 1 to {MAX_DEGREE}, and a below 2^(s - 1)"));
    }
    if given.len() != s as usize {
        return Err(format!("there are {} initial numbers, but the degree is {s}", given.len()));
    }
    if let Some(k) = (0..given.len()).find(|&k| given[k] & 1 == 0 || given[k] >> (k + 1) != 0) {
        return Err(format!("m_{0} is {1}, but it must be odd and below 2^{0}", k + 1, given[k]));
    }
    let mut row = Row { polynomial: 1 << s | a << 1 | 1, initial: [1; MAX_DEGREE] };
    row.initial[..given.len()].copy_from_slice(given);
    match is_primitive(row.polynomial) {
        true => Ok(row),
        false => Err(format!("the polynomial of s = {s} and a = {a} is not primitive")),
    }
}

/// Whether x has the order 2^degree − 1. Then every residue but 0 is a power of x, so the polynomial is irreducible too.
#[inline]
fn is_primitive(polynomial: u32) -> bool {
    let order = (1 << polynomial.ilog2()) - 1;
    // An even number of terms means a factor x + 1.
    if (polynomial.count_ones() & 1 == 0 && order > 1) || power_of_x(order, polynomial) != 1 {
        return false;
    }
    let (mut rest, mut prime) = (order, 3);
    while rest > 1 {
        if prime * prime > rest {
            prime = rest;
        }
        if rest % prime == 0 && power_of_x(order / prime, polynomial) == 1 {
            return false;
        }
        while rest % prime == 0 {
            rest /= prime;
        }
        prime += 2;
    }
    true
}

#[inline]
fn power_of_x(exponent: u32, polynomial: u32) -> u32 {
    let (degree, mut power, mut bit) = (polynomial.ilog2(), 1u64, exponent.ilog2() + 1);
    while bit > 0 {
        bit -= 1;
        // A square has the bits of its root, with a zero after each.
        power = (power | power << 16) & 0x0000_FFFF_0000_FFFF;
        power = (power | power << 8) & 0x00FF_00FF_00FF_00FF;
        power = (power | power << 4) & 0x0F0F_0F0F_0F0F_0F0F;
        power = (power | power << 2) & 0x3333_3333_3333_3333;
        power = ((power | power << 1) & 0x5555_5555_5555_5555) << (exponent >> bit & 1);
        let mut shift = degree;
        while shift > 0 {
            shift -= 1;
            power ^= (power >> (degree + shift) & 1) * ((polynomial as u64) << shift);
        }
    }
    power as u32
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::string::ToString;

    const TEXT: &str = include_str!("../../params/joe-kuo/new-joe-kuo-6.21201");

    #[test]
    fn primitivity_is_the_full_period_of_a_register() {
        for polynomial in (3u32..1 << 11).step_by(2) {
            let step = |&state: &u32| {
                Some((state << 1) ^ ((state << 1 >> polynomial.ilog2()) * polynomial))
            };
            let period =
                core::iter::successors(step(&1), step).position(|state| state == 1).unwrap() + 1;
            assert_eq!(
                is_primitive(polynomial),
                period + 1 == 1 << polynomial.ilog2(),
                "{polynomial}"
            );
        }
    }

    #[test]
    fn the_table_is_complete_and_packs() {
        let mut rows = proved_rows(TEXT.replace('\n', "\r\n").as_bytes()).unwrap();
        assert!(rows.iter().all(|row| Row::unpacked(&row.packed()) == *row));
        assert_eq!(check_complete(&rows), Ok(()));
        rows.remove(3);
        assert_eq!(check_complete(&rows).unwrap_err().line, 5);
    }

    #[test]
    fn a_wrong_row_is_named() {
        for (row, cause) in [
            ("5 3 3 1 1 1", "not primitive"),
            ("5 3 1 1 1 1", "does not come after"),
            ("5 3 4 1 1 1", "a below"),
            ("5 3 2 1 2 1", "m_2 is 2"),
            ("5 3 2 1 1 9", "m_3 is 9"),
            ("5 3 2 1 1", "2 initial numbers"),
            ("6 3 2 1 1 1", "d is 6"),
            ("5 0 0", "s must be"),
            ("5 3 2 1 1 -1", "field 6"),
            ("5 3 99999999999 1 1 1", "field 3"),
            ("", "expected d"),
        ] {
            let lines =
                TEXT.lines().take(9).enumerate().map(|(at, line)| if at == 4 { row } else { line });
            let error = proved_rows(lines.collect::<Vec<_>>().join("\n").as_bytes())
                .unwrap_err()
                .to_string();
            assert!(error.contains("21201:5: ") && error.contains(cause), "{error}");
        }
        assert!(proved_rows(b"d s a m_i\n2 1 0 1\n").unwrap_err().cause.contains("1 rows"));
    }
}

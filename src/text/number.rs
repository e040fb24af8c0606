//! Whole numbers as spreadsheets and pandas write them: `5.0`, or `1.27E+02`.

use super::message::excerpt;
use alloc::{borrow::Cow, format, string::String};

/// The line with each such number in plain digits. It refuses one that may stand for another.
#[inline]
pub fn with_plain_digits(line: &str) -> Result<Cow<'_, str>, String> {
    if !line.contains('.') && !line.contains("E+") && !line.contains("e+") {
        return Ok(line.into());
    }
    let is_end = |c: char| c.is_whitespace() || ",;\"()[]=".contains(c);
    let piece = |piece: &str| {
        let word = piece.trim_end_matches(is_end);
        Ok(plain_digits(word)?.map_or(piece.into(), |digits| digits + &piece[word.len()..]))
    };
    line.split_inclusive(is_end).map(piece).collect::<Result<String, _>>().map(Cow::from)
}

/// `None` unless the word is a whole number with a point or an exponent.
#[inline]
fn plain_digits(word: &str) -> Result<Option<String>, String> {
    let (sign, size) = word.strip_prefix('-').map_or(("", word), |size| ("-", size));
    let (mantissa, power) =
        size.split_once("E+").or(size.split_once("e+")).map_or((size, None), |(a, b)| (a, Some(b)));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_float = is_digits(whole)
        && power.is_none_or(is_digits)
        && (is_digits(fraction) || (power.is_some() && mantissa == whole));
    if !is_float {
        return Ok(None);
    }
    let (shown, shift) =
        (excerpt(word), power.map_or(0, |power| power.parse().unwrap_or(usize::MAX)));
    let Some((moved, rest)) = fraction.split_at_checked(shift) else {
        return Err(format!("`{shown}` may have been rounded, as it does not show all its digits"));
    };
    if rest.bytes().any(|digit| digit != b'0') {
        return Ok(None);
    }
    if power.is_none() && rest.len() == 3 && whole.len() <= 3 && !whole.starts_with('0') {
        return Err(format!("`{shown}` may be {whole}, or {whole}000 with its digits grouped"));
    }
    match format!("{whole}{moved}").parse::<u64>() {
        Ok(number) if number < 1 << 53 => Ok(Some(format!("{sign}{number}"))),
        _ => Err(format!("`{shown}` may have been rounded, as a float holds only 53 bits")),
    }
}

#[test]
fn only_exact_whole_numbers_change() {
    for (line, plain) in [
        ("5.0,\"1.27E+02\";0.0\t-1.00", "5,\"127\";0\t-1"),
        ("1.320490000000000000e+05 3e+00", "132049 3"),
        ("5.5 1.275E+02 x^5.0 1E2 5. .0 é.", "5.5 1.275E+02 x^5.0 1E2 5. .0 é."),
    ] {
        assert_eq!(with_plain_digits(line).unwrap(), plain);
    }
    for (line, cause) in [
        ("1.32E+05", "all its digits"),
        ("1E+99999999999999999999", "all its digits"),
        ("5.000", "or 5000"),
        ("9007199254740993.0", "53 bits"),
    ] {
        assert!(with_plain_digits(line).unwrap_err().contains(cause), "{line}");
    }
}

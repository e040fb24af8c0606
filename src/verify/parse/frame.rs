//! What stands around a polynomial: brackets, a name, `Poly(…)`, or its field.

use super::error::ParseError;
use crate::text::excerpt;
use alloc::format;

/// The polynomial itself, from text in lower case. A field that the text names must be `field`.
#[inline]
pub fn strip(text: &str, field: u8) -> Result<&str, ParseError> {
    let mut text = unbracketed(text);
    if let Some((name, value)) = text.split_once('=') {
        if value.trim() == "0" && name.contains(['+', '-']) {
            text = name;
        } else if name.trim().starts_with(char::is_alphabetic)
            && !name.contains(['+', '^'])
            && is_balanced(name)
        {
            text = value;
        }
    }
    let text = unbracketed(text);
    let call =
        text.split_once("poly(").filter(|(module, _)| module.is_empty() || module.ends_with('.'));
    let (text, named) = match call.and_then(|(_, rest)| rest.strip_suffix(')')) {
        Some(arguments) if arguments.trim_start().starts_with('[') => {
            return Err(ParseError::new("a list of coefficients is not read; give the terms"));
        }
        Some(arguments) => arguments.split_once(',').unwrap_or((arguments, "")),
        None => {
            let suffixes = ["(mod ", " mod ", " over ", " in gf("];
            text.split_at(suffixes.iter().filter_map(|s| text.find(s)).min().unwrap_or(text.len()))
        }
    };
    match named.chars().filter(char::is_ascii_digit).map(|digit| digit as u8 - b'0').eq([field]) {
        false if named.contains(|c: char| c.is_ascii_digit()) => Err(ParseError::new(format!(
            "`{}` is not GF({field}), the field that is asked for",
            excerpt(named.trim())
        ))),
        _ => Ok(unbracketed(text)),
    }
}

#[inline]
fn is_balanced(text: &str) -> bool {
    text.matches('(').count() == text.matches(')').count()
}

#[inline]
fn unbracketed(text: &str) -> &str {
    let text = text.trim_matches(|c: char| c.is_whitespace() || ",;".contains(c));
    let pairs = [('\'', '\''), ('`', '`'), ('$', '$'), ('[', ']'), ('(', ')'), ('{', '}')];
    pairs.into_iter().fold(text.trim_end_matches('.'), |text, (open, close)| {
        text.strip_prefix(open).and_then(|rest| rest.strip_suffix(close)).unwrap_or(text).trim()
    })
}

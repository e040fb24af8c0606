//! Bytes as text, in the encodings that editors save.

use alloc::{string::String, vec::Vec};

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with `\n`.
///
/// What cannot be decoded becomes U+FFFD. Every parser rejects that, so only comments may be
/// in a legacy code page.
pub fn decode(bytes: &[u8]) -> String {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = bytes.as_chunks();
        let units: Vec<u16> = pairs.iter().map(|&pair| unit(pair)).collect();
        String::from_utf16_lossy(&units) + if odd.is_empty() { "" } else { "\u{FFFD}" }
    };
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    // Files joined by `cat` have a mark at the start of each part; DOS ends a file with ^Z.
    let text = text.trim_end_matches('\u{1A}').replace("\n\u{FEFF}", "\n");
    text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n")
}

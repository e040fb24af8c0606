//! Bytes as text, in the encodings that editors save.

use alloc::{borrow::Cow, string::String, vec::Vec};

/// How a file's characters are stored.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Encoding {
    /// UTF-8, or ASCII.
    Utf8,
    /// UTF-16, low byte first.
    Utf16Little,
    /// UTF-16, high byte first.
    Utf16Big,
}

impl Encoding {
    /// From the byte-order mark or, without one, from the zero byte of a first character.
    #[inline]
    pub fn of(bytes: &[u8]) -> Self {
        match bytes {
            [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => Self::Utf16Little,
            [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => Self::Utf16Big,
            _ => Self::Utf8,
        }
    }

    #[inline]
    fn unit_bytes(self) -> usize {
        if self == Self::Utf8 { 1 } else { 2 }
    }

    /// The unit of code that `bytes` start with, if they hold a whole one.
    #[inline]
    fn unit(self, bytes: &[u8]) -> Option<u16> {
        match self {
            Self::Utf8 => bytes.first().copied().map(u16::from),
            Self::Utf16Little => bytes.first_chunk().copied().map(u16::from_le_bytes),
            Self::Utf16Big => bytes.first_chunk().copied().map(u16::from_be_bytes),
        }
    }

    /// The bytes of each line, without its end: LF, CR, or both.
    #[inline]
    pub fn split(self, mut rest: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
        const LF: u16 = 10;
        const CR: u16 = 13;
        let width = self.unit_bytes();
        core::iter::from_fn(move || {
            let mut units = rest.chunks(width).map(|unit| self.unit(unit));
            let (line, end) = match units.position(|unit| matches!(unit, Some(LF | CR))) {
                Some(at) => rest.split_at(at * width),
                None if rest.is_empty() => return None,
                None => return Some(core::mem::take(&mut rest)),
            };
            let is_pair = self.unit(end) == Some(CR) && units.next() == Some(Some(LF));
            rest = &end[if is_pair { 2 * width } else { width }..];
            Some(line)
        })
    }

    /// What cannot be decoded becomes U+FFFD. Every parser rejects that, so only comments may be
    /// in a legacy code page.
    #[inline]
    fn decode_line(self, bytes: &[u8]) -> Cow<'_, str> {
        let line = match self {
            Self::Utf8 => String::from_utf8_lossy(bytes),
            _ => {
                let units = bytes.chunks(2).map(|unit| self.unit(unit).unwrap_or(0xFFFD));
                String::from_utf16_lossy(&units.collect::<Vec<_>>()).into()
            }
        };
        // Files joined by `cat` have a mark at the start of each part, and DOS ends a file with ^Z.
        match line.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}') {
            bare if bare.len() < line.len() => String::from(bare).into(),
            _ => line,
        }
    }
}

/// The lines of a file in UTF-8 or UTF-16, numbered from 1. It decodes one at a time, so a long
/// file is never copied.
#[inline]
pub fn lines(bytes: &[u8]) -> impl Iterator<Item = (usize, Cow<'_, str>)> + Clone {
    let encoding = Encoding::of(bytes);
    (1..).zip(encoding.split(bytes).map(move |line| encoding.decode_line(line)))
}

/// The whole file, with `\n` after every line.
#[inline]
pub fn decode(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len() + 1);
    lines(bytes).for_each(|(_, line)| text.extend([&line, "\n"]));
    text
}

//! The three kinds of table, and their stored bytes. `docs/formats.md` has the layout.

use super::chebyshev::DEGREE;
use super::curve::{KEYS, Piece};
use super::{grid::Grid, steps::Steps};
use crate::sample::distr::inverse::error::{InversionError, ensure};
use crate::sample::distr::method::inverse::tail::HALF_KEY;
use crate::store::crc::crc32;
use alloc::{format, string::String, vec::Vec};

const MAGIC: &str = "rand_trinomial-table";
const VERSION: &str = "1";

#[derive(Clone)]
pub enum Form {
    /// A quantile function, and the ends of its support.
    Curve(Grid, [f64; 2]),
    /// Sorted observations.
    Data(Vec<f64>),
    Steps(Steps),
}

impl Form {
    #[inline]
    pub fn name(&self) -> &'static str {
        match self {
            Self::Curve(..) => "curve",
            Self::Data(_) => "data",
            Self::Steps(_) => "steps",
        }
    }

    /// `value_type` names the type of the table's values.
    #[inline]
    pub fn to_bytes(&self, value_type: &str) -> Vec<u8> {
        let mut bytes = format!("{MAGIC}:{VERSION}:{value_type}:{}:", self.name()).into_bytes();
        let mut put = |word: u64| bytes.extend(word.to_le_bytes());
        match self {
            Self::Curve(grid, support) => {
                support.iter().for_each(|end| put(end.to_bits()));
                for piece in &grid.pieces {
                    put(piece.keys[1]);
                    piece.samples.iter().for_each(|x| put(x.to_bits()));
                }
            }
            Self::Data(sorted) => sorted.iter().for_each(|x| put(x.to_bits())),
            Self::Steps(steps) => [steps.first as u64, (steps.first >> 64) as u64]
                .iter()
                .chain(&steps.keys)
                .for_each(|&word| put(word)),
        }
        bytes.extend(crc32(&bytes).to_le_bytes());
        bytes
    }

    #[inline]
    pub fn from_bytes(bytes: &[u8], value_type: &str) -> Result<Self, InversionError> {
        let mut fields = bytes.splitn(5, |&byte| byte == b':');
        let [magic, version, stored_type, name, body] =
            [(); 5].map(|()| fields.next().unwrap_or_default());
        let text =
            |field: &[u8]| String::from_utf8_lossy(&field[..field.len().min(20)]).into_owned();
        ensure!(magic == MAGIC.as_bytes(), "these bytes are no stored table of rand_trinomial");
        ensure!(
            version == VERSION.as_bytes(),
            "the table has version {}, which this release does not know",
            text(version)
        );
        let is_whole = bytes
            .split_last_chunk()
            .is_some_and(|(rest, &sum)| crc32(rest) == u32::from_le_bytes(sum));
        ensure!(is_whole && body.len() % 8 == 4, "the stored table is damaged or cut short");
        ensure!(
            stored_type == value_type.as_bytes(),
            "the table has values of the type {}, not {value_type}",
            text(stored_type)
        );
        let words: Vec<u64> =
            body.as_chunks().0.iter().map(|&word| u64::from_le_bytes(word)).collect();
        Self::from_words(name, &words).ok_or_else(|| {
            InversionError("the stored table has a right checksum, but is no valid table".into())
        })
    }

    #[inline]
    fn from_words(name: &[u8], words: &[u64]) -> Option<Self> {
        match (name, words) {
            (b"curve", &[low, high, ref rest @ ..]) => {
                let ((records, []), mut start, mut pieces) =
                    (rest.as_chunks::<{ DEGREE + 2 }>(), KEYS[0], Vec::new())
                else {
                    return None;
                };
                for &[end, ref samples @ ..] in records {
                    let samples = samples.map(f64::from_bits);
                    (start < end && samples.iter().all(|x| x.is_finite())).then_some(())?;
                    pieces.push(Piece::new([core::mem::replace(&mut start, end), end], samples));
                }
                let support = [low, high].map(f64::from_bits);
                (start == KEYS[1] && support[0] <= support[1])
                    .then(|| Self::Curve(Grid::new(pieces), support))
            }
            (b"data", [_, ..]) => {
                let sorted: Vec<f64> = words.iter().copied().map(f64::from_bits).collect();
                (sorted.is_sorted() && sorted.iter().all(|x| x.is_finite()))
                    .then_some(Self::Data(sorted))
            }
            (b"steps", &[low, high @ (0 | u64::MAX), ref keys @ ..]) => {
                let first = i128::from(high as i64) << 64 | i128::from(low);
                keys.iter()
                    .all(|&key| key <= 2 * HALF_KEY)
                    .then(|| Self::Steps(Steps::new(first, keys.to_vec())))
            }
            _ => None,
        }
    }
}

//! The names of a row's cells, from a header or from keys such as `width=5`, and what they mean.

use crate::text::sheet;
use alloc::string::String;

/// Names of a column that numbers the rows. Pandas and R leave that name empty.
pub const INDEX_NAMES: [&str; 9] = ["", "#", "index", "idx", "id", "no", "no.", "nr", "row"];

const WIDTH_NAMES: [&str; 9] =
    ["width", "bits", "size", "degree", "deg", "length", "order", "n", "w"];

/// A name in lower case, without quotes or Markdown's emphasis.
pub fn plain(name: &str) -> String {
    sheet::bare(name).trim_matches(['*', '`']).to_lowercase()
}

/// The name and the value of a cell such as `poly=0x05`.
pub fn key_and_value(cell: &str) -> Option<(&str, &str)> {
    let (key, value) = cell.split_once('=')?;
    let key = sheet::bare(key);
    let is_name = |c: char| c.is_alphanumeric() || " _-".contains(c);
    (key.starts_with(char::is_alphabetic) && key.chars().all(is_name)).then(|| (key, value.trim()))
}

/// Whether a name says that its cell is the polynomial.
pub fn is_polynomial(name: &str) -> bool {
    let name = plain(name);
    ["poly", "tap", "mask", "feedback", "generator"].iter().any(|part| name.contains(part))
        || ["p", "f", "g"].contains(&&*name)
}

/// Whether a name says that its cell is the degree.
pub fn is_width(name: &str) -> bool {
    WIDTH_NAMES.contains(&&*plain(name))
}

/// Whether a name says that its cell is some other fact about a register or a CRC.
pub fn is_other_fact(name: &str) -> bool {
    let facts =
        ["init", "seed", "xorout", "check", "residue", "count", "number", "value", "period"];
    is_width(name) || plain(name).split([' ', '_', '-']).any(|word| facts.contains(&word))
}

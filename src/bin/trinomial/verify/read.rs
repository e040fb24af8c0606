//! The polynomials that `verify` is given: its arguments, and then a file's rows.

use super::kept::Kept;
use crate::failure::{Failure, note};
use crate::input::{self, Field};
use rand_trinomial::internal::{self, Column, Entry, Row, RowFormat, Setting, Table, shortened};
use rand_trinomial::tables::MAX_DEGREE;
use rand_trinomial::verify::ParseError;
use std::borrow::Cow;
use std::io::IsTerminal;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct InputFlags {
    /// Such as x^16+x^3+1, '1 + X**3 + X**16', 16,3, '8 4 3 2 0' or 0x11D [default: standard input]
    #[arg(value_name = "POLY")]
    polynomials: Vec<String>,
    /// Read one polynomial a line; - is standard input
    #[arg(long, value_name = "FILE")]
    file: Option<PathBuf>,
    /// Where a row has its polynomial: a number from 1, a name in the header, a key as in poly=0x05, a range such as 2-4 or 2-, or a list of these
    #[arg(long, value_name = "N|NAME", value_delimiter = ',')]
    column: Vec<Column>,
    /// The field of the coefficients
    #[arg(long, default_value = "2")]
    pub field: Field,
    /// What the bits of a hexadecimal or binary number stand for [default: full]
    #[arg(long)]
    notation: Option<Notation>,
    /// The degree of the implied leading term, with --notation crc: a number, or the name of a column or a key that has it
    #[arg(long, value_name = "N|NAME", value_parser = Width::parse)]
    width: Option<Width>,
    /// Read a number without a base, such as 8E, as hexadecimal
    #[arg(long)]
    hex: bool,
    /// Read such a number, such as 285, as decimal; a line may then have several
    #[arg(long, conflicts_with = "hex")]
    decimal: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Notation {
    /// Bit i is the coefficient of x^i
    Full,
    /// Bit i is that of x^(i+1), and the constant is implied: Koopman's lists, Galois masks
    Taps,
    /// Bit i is that of x^i, and the leading term is implied: a CRC's usual constant
    Crc,
    /// Two numbers s and a stand for the bits 2^s + 2a + 1: Joe and Kuo's tables
    Sobol,
}

#[derive(Clone)]
enum Width {
    Bits(usize),
    Named(String),
}

impl Width {
    fn parse(text: &str) -> Result<Self, String> {
        match text.trim().parse() {
            Ok(bits @ 1..=MAX_DEGREE) => Ok(Self::Bits(bits)),
            _ if text.trim().starts_with(char::is_alphabetic) => {
                Ok(Self::Named(text.trim().into()))
            }
            _ => Err(format!("expected a number from 1 to {MAX_DEGREE}, or a name")),
        }
    }
}

/// An error of the library, with our flags for its settings.
fn with_flags(error: &ParseError) -> String {
    use internal::Notation::{Crc, Full, Sobol, Taps};
    internal::worded(error, |setting| {
        Some(match setting {
            Setting::Columns(first, Some(last)) if first == last => format!("--column {first}"),
            Setting::Columns(first, Some(last)) => format!("--column {first}-{last}"),
            Setting::Columns(first, None) => format!("--column {first}-"),
            Setting::Named(name) => format!("--column {name}"),
            Setting::SomeColumns => "--column N".into(),
            Setting::Notation(Full) => "--notation full".into(),
            Setting::Notation(Taps) => "--notation taps".into(),
            Setting::Notation(Crc(Some(width))) => format!("--notation crc --width {width}"),
            Setting::Notation(Crc(None)) => "--notation crc --width N".into(),
            Setting::WidthIn(name) => format!("--notation crc --width {name}"),
            Setting::Notation(Sobol) => "--notation sobol".into(),
            Setting::Decimal => "--decimal".into(),
            Setting::Hex => "--hex".into(),
            Setting::Degree(degree) => format!("`trinomial search --exponent {degree}`"),
        })
    })
}

impl InputFlags {
    fn format(&self) -> Result<RowFormat, Failure> {
        let is_ternary = self.field == Field::Ternary;
        if is_ternary && self.notation.is_some_and(|notation| notation != Notation::Full) {
            return Err(Failure::at("--notation", "taps, crc and sobol are for GF(2) only"));
        }
        if is_ternary && (self.hex || self.decimal) {
            return Err(Failure::at(
                if self.hex { "--hex" } else { "--decimal" },
                "a number is a polynomial over GF(2) only",
            ));
        }
        if self.hex && self.notation == Some(Notation::Sobol) {
            return Err(Failure::at("--hex", "in the notation sobol, s and a are decimal"));
        }
        if self.width.is_some() && self.notation != Some(Notation::Crc) {
            return Err(Failure::at(
                "--width",
                "it is the degree of an implied term, so it needs --notation crc",
            ));
        }
        let (bits, width_column) = match &self.width {
            Some(Width::Named(name)) if self.column.is_empty() => {
                let cause =
                    format!("`{name}` is a column or a key, so the polynomial needs --column");
                return Err(Failure::at("--width", cause));
            }
            Some(Width::Named(name)) => (None, Some(Column::Named(name.clone()))),
            Some(Width::Bits(bits)) => (Some(*bits), None),
            None => (None, None),
        };
        let notation = self.notation.map(|notation| match notation {
            Notation::Full => internal::Notation::Full,
            Notation::Taps => internal::Notation::Taps,
            Notation::Crc => internal::Notation::Crc(bits),
            Notation::Sobol => internal::Notation::Sobol,
        });
        Ok(RowFormat {
            is_ternary,
            notation,
            hex: self.hex,
            decimal: self.decimal && self.notation != Some(Notation::Sobol),
            columns: self.column.clone(),
            width_column,
        })
    }
}

/// The input, parsed.
pub struct Checked {
    /// The polynomials that could be read.
    pub kept: Kept,
    pub total: usize,
    /// How many of the total were refused.
    pub unread: usize,
}

/// The input, unparsed.
pub struct Input {
    format: RowFormat,
    arguments: Vec<String>,
    /// The file's name and bytes.
    file: Option<(String, Vec<u8>)>,
    /// A check must not pass on a guess, so under `--require` a doubt is an error.
    is_strict: bool,
}

/// A line of a file is quoted up to this many characters.
const QUOTED: usize = 200;

impl Input {
    pub fn read(flags: &InputFlags, is_strict: bool) -> Result<Self, Failure> {
        let format = flags.format()?;
        let arguments = if format.hex || format.decimal {
            flags.polynomials.clone()
        } else {
            rejoined(&flags.polynomials)
        };
        let piped = arguments.is_empty() && !std::io::stdin().is_terminal();
        let path = flags.file.clone().or(piped.then(|| "-".into()));
        let file = path
            .map(|path| Ok::<_, Failure>((input::name(&path), input::read_list(&path)?)))
            .transpose()?;
        Ok(Self { format, arguments, file, is_strict })
    }

    fn table(&self) -> Result<Option<Table<'_>>, Failure> {
        let table = self.file.as_ref().map(|(name, bytes)| {
            Table::new(bytes, &self.format).map_err(|cause| Failure::at(name, cause))
        });
        table.transpose()
    }

    /// Each argument and each line: its line's number, if it has one; its text; and what it is.
    fn entries<'a>(
        &'a self,
        table: Option<&'a Table<'a>>,
    ) -> impl Iterator<Item = (Option<usize>, Cow<'a, str>, Entry)> {
        let arguments = self.arguments.iter().flat_map(|text| {
            let rows = self.format.read_all(text, "").into_iter();
            rows.map(move |row| {
                (None, Cow::from(text), row.map_or_else(Entry::Refused, Entry::Row))
            })
        });
        let lines = table.into_iter().flat_map(Table::entries);
        let lines = lines.map(|(number, text, entry)| (Some(number), text, entry));
        arguments.chain(lines)
    }

    /// Reads every polynomial, and names every title, doubt and error.
    pub fn check(self) -> Result<Checked, Failure> {
        let table = self.table()?;
        let name = self.file.as_ref().map_or("", |(name, _)| name);
        let (mut kept, mut total, mut unread) = (Kept::default(), 0, 0);
        // An error waits for the next line, as the error of a lone polynomial needs no summary.
        let mut waiting: Option<String> = None;
        let flush = |waiting: &mut Option<String>| {
            waiting.take().map(|error| note(format_args!("error: {error}")))
        };
        for (number, text, entry) in self.entries(table.as_ref()) {
            flush(&mut waiting);
            let quoted = || shortened(&text, QUOTED);
            let about = |cause: &str| match number {
                Some(number) => {
                    format!("{name}: line {number}: {cause}. The line is `{}`", quoted())
                }
                None => format!("`{}`: {cause}", quoted()),
            };
            let warn = |cause: &str| note(format_args!("warning: {}", about(cause)));
            let read = match entry {
                Entry::Title => {
                    input::note_title(name, number.unwrap_or(0), &quoted());
                    continue;
                }
                Entry::DoubtfulTitle if self.is_strict => Err(
                    "this may be a title (put `#` before it), or hold a polynomial (give --column)"
                        .into(),
                ),
                Entry::DoubtfulTitle => {
                    warn("skipped as a title; if it holds a polynomial, give --column");
                    continue;
                }
                Entry::Row(Row { doubt: Some(doubt), .. }) if self.is_strict => {
                    Err(with_flags(&doubt))
                }
                Entry::Row(row) => {
                    row.doubt.inspect(|doubt| warn(&with_flags(doubt)));
                    Ok(row.polynomial)
                }
                Entry::Refused(error) => Err(with_flags(&error)),
            };
            total += 1;
            match read {
                Ok(polynomial) => kept.push(polynomial),
                Err(cause) => (waiting, unread) = (Some(about(&cause)), unread + 1),
            }
        }
        match (total, &waiting) {
            (0, _) => Err(Failure::input(
                "there is no polynomial to verify; try `trinomial verify x^16+x^3+1`",
            )),
            (1, Some(error)) => Err(Failure::input(error)),
            _ => {
                flush(&mut waiting);
                Ok(Checked { kept, total, unread })
            }
        }
    }
}

/// Without quotes, the shell splits `16 3 0` or `x^16 + x^3 + 1` into several arguments.
fn rejoined(arguments: &[String]) -> Vec<String> {
    let is_number =
        |text: &String| text.trim_end_matches(',').bytes().all(|byte| byte.is_ascii_digit());
    let is_sign = |text: &String| text == "+" || text == "-";
    if arguments.len() > 1 && (arguments.iter().all(is_number) || arguments.iter().any(is_sign)) {
        vec![arguments.join(" ")]
    } else {
        arguments.to_vec()
    }
}

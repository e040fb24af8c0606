//! The polynomials that `verify` is given: its arguments, and then a file's rows.

use crate::failure::{Failure, note};
use crate::input::{self, Field};
use rand_trinomial::internal::{self, Column, Entry, Row, RowFormat, Table, shortened};
use rand_trinomial::tables::MAX_DEGREE;
use rand_trinomial::verify::Polynomial;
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
    /// Where a row has its polynomial: a number from 1, a name in the header, a range such as 2-4 or 2-, or a list of these
    #[arg(long, value_name = "N|NAME", value_delimiter = ',')]
    column: Vec<Column>,
    /// The field of the coefficients
    #[arg(long, default_value = "2")]
    pub field: Field,
    /// What the bits of a hexadecimal or binary number stand for [default: full]
    #[arg(long)]
    notation: Option<Notation>,
    /// The degree of the implied leading term, with --notation crc
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=MAX_DEGREE as i64))]
    width: Option<u32>,
    /// Read a number without a base, such as 8E, as hexadecimal
    #[arg(long)]
    hex: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Notation {
    /// Bit i is the coefficient of x^i
    Full,
    /// Bit i is that of x^(i+1), and the constant is implied: Koopman's lists, Galois masks
    Taps,
    /// Bit i is that of x^i, and the leading term is implied: a CRC's usual constant
    Crc,
}

impl InputFlags {
    fn format(&self) -> Result<RowFormat, Failure> {
        let is_ternary = self.field == Field::Ternary;
        if is_ternary && self.notation.is_some_and(|notation| notation != Notation::Full) {
            return Err(Failure::at("--notation", "taps and crc are for GF(2) only"));
        }
        if is_ternary && self.hex {
            return Err(Failure::at("--hex", "a number is a polynomial over GF(2) only"));
        }
        if self.width.is_some() && self.notation != Some(Notation::Crc) {
            return Err(Failure::at(
                "--width",
                "it is the degree of an implied term, so it needs --notation crc",
            ));
        }
        let notation = self.notation.map(|notation| match notation {
            Notation::Full => internal::Notation::Full,
            Notation::Taps => internal::Notation::Taps,
            Notation::Crc => internal::Notation::Crc(self.width.map(|width| width as usize)),
        });
        Ok(RowFormat { is_ternary, notation, hex: self.hex, columns: self.column.clone() })
    }
}

/// The input, unparsed. It is parsed twice, so that a long table's rows need not be kept.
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
        let arguments =
            if flags.hex { flags.polynomials.clone() } else { rejoined(&flags.polynomials) };
        let piped = arguments.is_empty() && !std::io::stdin().is_terminal();
        let path = flags.file.clone().or(piped.then(|| "-".into()));
        let file = path
            .map(|path| Ok::<_, Failure>((input::name(&path), input::read_list(&path)?)))
            .transpose()?;
        Ok(Self { format, arguments, file, is_strict })
    }

    pub fn table(&self) -> Result<Option<Table<'_>>, Failure> {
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
        let arguments = self.arguments.iter().map(|text| {
            (None, Cow::from(text), self.format.read(text).map_or_else(Entry::Refused, Entry::Row))
        });
        let lines = table.into_iter().flat_map(Table::entries);
        let lines = lines.map(|(number, text, entry)| (Some(number), text, entry));
        arguments.chain(lines).map(|(number, text, entry)| match entry {
            Entry::Row(Row { doubt: Some(doubt), .. }) if self.is_strict => {
                (number, text, Entry::Refused(doubt))
            }
            Entry::DoubtfulTitle if self.is_strict => {
                let cause =
                    "this may be a title (put `#` before it), or hold a polynomial (give --column)";
                (number, text, Entry::Refused(cause.into()))
            }
            _ => (number, text, entry),
        })
    }

    /// Names every title, doubt and error. Returns the number of polynomials, and of those that are refused.
    pub fn check(&self, table: Option<&Table>) -> Result<(usize, usize), Failure> {
        let name = self.file.as_ref().map_or("", |(name, _)| name);
        let (mut total, mut refused) = (0, 0);
        // An error waits for the next line, as the error of a lone polynomial needs no summary.
        let mut waiting: Option<String> = None;
        let flush = |waiting: &mut Option<String>| {
            waiting.take().map(|error| note(format_args!("error: {error}")))
        };
        for (number, text, entry) in self.entries(table) {
            flush(&mut waiting);
            let quoted = || shortened(&text, QUOTED);
            let about = |cause: &str| match number {
                Some(number) => {
                    format!("{name}: line {number}: {cause}. The line is `{}`", quoted())
                }
                None => format!("`{}`: {cause}", quoted()),
            };
            total += usize::from(matches!(entry, Entry::Row(_) | Entry::Refused(_)));
            match entry {
                Entry::Title => input::note_title(name, number.unwrap_or(0), &quoted()),
                Entry::DoubtfulTitle => {
                    note(format_args!(
                        "warning: {}",
                        about("skipped as a title; if it holds a polynomial, give --column")
                    ));
                }
                Entry::Row(Row { doubt: Some(doubt), .. }) => {
                    note(format_args!("warning: {}", about(&doubt)))
                }
                Entry::Row(_) => {}
                Entry::Refused(cause) => (waiting, refused) = (Some(about(&cause)), refused + 1),
            }
        }
        match (total, &waiting) {
            (0, _) => Err(Failure::input(
                "there is no polynomial to verify; try `trinomial verify x^16+x^3+1`",
            )),
            (1, Some(error)) => Err(Failure::input(error)),
            _ => {
                flush(&mut waiting);
                Ok((total, refused))
            }
        }
    }

    /// The polynomials that can be read.
    pub fn polynomials<'a>(
        &'a self,
        table: Option<&'a Table<'a>>,
    ) -> impl Iterator<Item = Polynomial> {
        self.entries(table).filter_map(|(_, _, entry)| match entry {
            Entry::Row(row) => Some(row.polynomial),
            _ => None,
        })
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

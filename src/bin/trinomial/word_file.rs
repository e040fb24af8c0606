//! The file of `--after`: one decimal word a line.

use rand_trinomial::LineError;
use rand_trinomial::internal::{Line, excerpt, line_error, lines, sheet, with_plain_digits};
use std::collections::VecDeque;

/// The lines of words above the numbers. Without any numbers, there are none.
pub fn titles(bytes: &[u8]) -> impl Iterator<Item = Line<'_>> {
    lines(bytes).take(sheet::count_titles(lines(bytes)))
}

/// Checks every word, and returns the last `kept` of them.
pub fn parse(bytes: &[u8], largest: u64, kept: usize) -> Result<Vec<u64>, LineError> {
    let word = |line: usize, text: &str| {
        // Nearly every line is plain digits, which need none of the work below.
        if let Some(word) = text.parse().ok().filter(|&word| word <= largest) {
            return Ok(word);
        }
        sheet::check_values(text).map_err(|cause| line_error(line, cause))?;
        let text = &*with_plain_digits(text).map_err(|cause| line_error(line, cause))?;
        let digits = &match sheet::cells(text)[..] {
            [cell] => sheet::ungrouped(cell),
            _ => text.into(),
        };
        let cause = match digits.parse() {
            Ok(word) if word <= largest => return Ok(word),
            _ if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) => {
                let needed = digits.parse::<u64>().ok().filter(|_| largest % 2 == 1);
                let bits = needed.map(|word| format!("; it has {} bits", word.ilog2() + 1));
                format!("{} is above {largest}, the generator's largest output", excerpt(digits))
                    + &bits.unwrap_or_default()
            }
            _ => format!("expected one unsigned decimal word, found `{}`", excerpt(text)),
        };
        Err(line_error(line, cause))
    };
    let mut last = VecDeque::new();
    for line in lines(bytes).skip(titles(bytes).count()) {
        if last.len() == kept {
            last.pop_front();
        }
        last.push_back(word(line.number, line.content().trim())?);
    }
    Ok(last.into())
}

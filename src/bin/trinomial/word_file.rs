//! The file of `--after`: one decimal word a line.

use rand_trinomial::LineError;
use rand_trinomial::internal::{content_lines, decode, excerpt, line_error};

pub fn parse(bytes: &[u8], largest: u64) -> Result<Vec<u64>, LineError> {
    let word = |(line, text): (usize, &str)| {
        // A spreadsheet may quote its one column, or add empty ones.
        let digits = text.trim_end_matches([',', ';']).trim_matches('"');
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
    content_lines(&decode(bytes)).map(word).collect()
}

//! The file of `--after`: one decimal word a line.

use rand_trinomial::LineError;
use rand_trinomial::internal::{decode, excerpt, line_error, sheet};

pub fn parse(bytes: &[u8], largest: u64) -> Result<Vec<u64>, LineError> {
    let word = |(line, text): (usize, &str)| {
        sheet::check_values(text).map_err(|cause| line_error(line, cause))?;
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
    let text = decode(bytes);
    let [_, rows] = sheet::titles_and_data(&text);
    rows.into_iter().map(word).collect()
}

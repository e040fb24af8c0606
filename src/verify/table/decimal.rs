//! Lines of decimal polynomials, as in Bratley and Fox's list, which has many on a line.

use crate::text::{excerpt, sheet};
use crate::verify::parse::ParseError;
use alloc::{format, string::String, vec, vec::Vec};

/// The numbers of a line. A line with anything else in it stays whole.
pub fn numbers(line: &str) -> Result<Vec<String>, ParseError> {
    let (line, joined) = (line.trim(), sheet::ungrouped(line.trim()));
    let parts: Vec<&str> =
        line.split([',', ';', ' ', '\t']).filter(|part| !part.is_empty()).collect();
    if joined != line {
        // A polynomial's number is odd and has no leading zero, and no one groups the digits of a long list.
        let is_polynomial =
            |part: &&str| !part.starts_with('0') && part.ends_with(['1', '3', '5', '7', '9']);
        match parts.len() {
            _ if parts.len() == 1 || !parts.iter().all(is_polynomial) => return Ok(vec![joined]),
            count @ ..=3 => {
                return Err(ParseError::new("the commas have two readings")
                    .may_be(format!("{count} polynomials (put a blank after each comma)"), [])
                    .may_be(
                        format!(
                            "{} with its digits grouped (leave out the commas)",
                            excerpt(&joined)
                        ),
                        [],
                    ));
            }
            _ => {}
        }
    }
    let cells = if line.contains(['"', ';', '\t']) { sheet::cells(line) } else { parts };
    let cells: Vec<String> = cells.into_iter().map(sheet::ungrouped).collect();
    let is_number = |cell: &String| cell.bytes().all(|byte| byte.is_ascii_digit());
    Ok(if !cells.is_empty() && cells.iter().all(is_number) { cells } else { vec![line.into()] })
}

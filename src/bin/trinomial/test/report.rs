//! The results of a battery, as a table or as JSON.

use crate::failure::Failure;
use crate::output::line;
use rand_trinomial::stats::{Grade, Statistic};
use serde_json::json;

/// Fails if a test did, even where the output cannot be written.
pub fn print(source: &str, results: &[Statistic], json: bool) -> Result<(), Failure> {
    let total = results.len();
    let count = |grade| results.iter().filter(|result| result.grade(total) == grade).count();
    let (failed, suspect) = (count(Grade::Fail), count(Grade::Suspect));
    let print_all = || {
        let width = results.iter().map(|result| result.name.chars().count()).max().unwrap_or(0);
        for result in results {
            let (name, grade) = (&result.name, result.grade(total));
            match json {
                true => line(
                    json!({"test": name, "p_value": result.p_value, "grade": grade.to_string()}),
                ),
                false => {
                    line(format_args!("{name:width$}  {:>11}  {grade}", p_value(result.p_value)))
                }
            }?;
        }
        match json {
            true => line(
                json!({"source": source, "statistics": total, "suspect": suspect, "failed": failed}),
            ),
            false => line(format_args!(
                "{source}: {total} statistics, {suspect} suspect, {failed} failed"
            )),
        }
    };
    let printed = print_all();
    if failed > 0 {
        Err(Failure::Check(format!("{failed} of {total} statistics failed")))
    } else {
        printed
    }
}

/// With the digits that matter at either end.
fn p_value(p: f64) -> String {
    match p {
        ..1e-3 => format!("{p:.1e}"),
        0.999.. => format!("1 - {:.1e}", 1.0 - p),
        _ => format!("{p:.4}"),
    }
}

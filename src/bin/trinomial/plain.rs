//! A verdict in a shift register's terms: reducible or not, maximal or not, and the period.

use crate::output::Remark;
use rand_trinomial::internal::Structure;
use rand_trinomial::verify::{Polynomial, Status, Verdict};
use serde_json::Value;

pub fn remarks(
    polynomial: &Polynomial,
    verdict: &Verdict,
    structure: Option<Structure>,
) -> Vec<Remark> {
    let (q, n) = match polynomial {
        Polynomial::Binary(binary) => (2, binary.exponents()[0]),
        Polynomial::Ternary(ternary) => (3, ternary.degree()),
        _ => return Vec::new(),
    };
    let length = match verdict.status {
        Status::Primitive => "irreducible, of maximal length",
        Status::Irreducible if verdict.primitivity_unknown => {
            "irreducible, not known to be of maximal length"
        }
        Status::Irreducible => "irreducible, not of maximal length",
        _ => "reducible, not of maximal length",
    };
    let (period, degrees) = structure.map_or((None, Vec::new()), |s| (s.period, s.factor_degrees));
    let in_words = match (&period, verdict.exponent.zip(verdict.f.as_ref())) {
        // 2^128 has 39 digits.
        (Some(period), _) if verdict.status == Status::Primitive && period.len() < 40 => {
            format!(", period {period} = {q}^{n} - 1")
        }
        _ if verdict.status == Status::Primitive => format!(", period {q}^{n} - 1"),
        (Some(period), _) if period.len() < 40 => format!(", period {period}"),
        (_, Some((r, f))) => format!(", period {f} * (2^{r} - 1)"),
        (Some(period), None) => format!(", period {period}"),
        (None, None) => ", period unknown".into(),
    };
    let mut remarks = vec![Remark {
        key: "period",
        value: period.map_or(Value::Null, Value::from),
        text: format!("; {length}{in_words}"),
    }];
    if !degrees.is_empty() {
        let list: Vec<String> = degrees.iter().map(usize::to_string).collect();
        let text = match list.split_last() {
            Some((last, others @ [_, ..])) => {
                format!(", factors of degrees {} and {last}", others.join(", "))
            }
            _ => String::new(),
        };
        remarks.push(Remark { key: "factor_degrees", value: degrees.into(), text });
    }
    remarks
}

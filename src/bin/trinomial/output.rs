//! Verdicts, as lines of text or of JSON.

use crate::failure::{Failure, note};
use crate::progress;
use rand_trinomial::search::Found;
use rand_trinomial::verify::{Polynomial, Verdict};
use serde_json::{Map, Value};
use std::fmt::Display;
use std::io::{self, Write};

pub fn line(text: impl Display) -> Result<(), Failure> {
    Ok(progress::suspend(|| writeln!(io::stdout(), "{text}"))?)
}

/// More about a verdict: a JSON key with its value, and the same in words. A null is left out.
pub struct Remark {
    pub key: &'static str,
    pub value: Value,
    pub text: String,
}

pub fn verdict(
    polynomial: &Polynomial,
    verdict: &Verdict,
    remarks: &[Remark],
    json: bool,
) -> Result<(), Failure> {
    if json {
        line(verdict_as_json(polynomial, verdict, remarks))
    } else {
        line(verdict_as_text(polynomial, verdict, remarks))
    }
}

pub fn verdict_as_json(polynomial: &Polynomial, verdict: &Verdict, remarks: &[Remark]) -> Value {
    let mut object = as_json(polynomial, verdict);
    let known = remarks.iter().filter(|remark| !remark.value.is_null());
    object.extend(known.map(|remark| (remark.key.into(), remark.value.clone())));
    Value::Object(object)
}

pub fn verdict_as_text(polynomial: &Polynomial, verdict: &Verdict, remarks: &[Remark]) -> String {
    remarks.iter().fold(as_text(polynomial, verdict), |all, remark| all + &remark.text)
}

pub fn solutions(solutions: &[Found], remarks: &[Remark], json: bool) -> Result<(), Failure> {
    if solutions.is_empty() {
        note("no trinomial found");
    }
    solutions.iter().try_for_each(|found| verdict(&found.polynomial, &found.verdict, remarks, json))
}

fn as_json(polynomial: &Polynomial, verdict: &Verdict) -> Map<String, Value> {
    let mut fields: Vec<(&str, Value)> = match polynomial {
        Polynomial::Binary(polynomial) => match *polynomial.exponents() {
            [degree, s, _] => vec![("degree", degree.into()), ("s", s.into())],
            ref exponents => vec![("degree", exponents[0].into()), ("exponents", exponents.into())],
        },
        Polynomial::Ternary(trinomial) => {
            let (a, b) = trinomial.coefficients();
            vec![
                ("degree", trinomial.degree().into()),
                ("s", trinomial.s().into()),
                ("a", a.into()),
                ("b", b.into()),
            ]
        }
        _ => Vec::new(),
    };
    fields.push(("status", verdict.status.to_string().into()));
    if let Polynomial::Ternary(trinomial) = polynomial {
        fields.push(("discriminant", trinomial.discriminant().into()));
        fields.extend(
            trinomial.factor_count_is_even().map(|even| ("factor_count", parity(even).into())),
        );
    } else if verdict.exponent.is_some() {
        fields.push(("exponent", verdict.exponent.into()));
        fields.push(("increment", verdict.increment().into()));
        fields.push(("small_factor", verdict.small_factor.clone().into()));
        fields.extend(verdict.f.as_deref().map(|f| ("f", f.into())));
    }
    fields.extend(verdict.primitivity_unknown.then(|| ("primitivity", "unknown".into())));
    fields.into_iter().map(|(key, value)| (key.into(), value)).collect()
}

fn parity(even: bool) -> &'static str {
    if even { "even" } else { "odd" }
}

fn as_text(polynomial: &Polynomial, verdict: &Verdict) -> String {
    let mut parts = vec![format!("{polynomial}: {}", verdict.status)];
    if let Polynomial::Ternary(trinomial) = polynomial {
        parts.push(format!("discriminant {}", trinomial.discriminant()));
        parts.push(match trinomial.factor_count_is_even() {
            Some(even) => format!("an {} number of factors", parity(even)),
            None => "a repeated root".into(),
        });
    } else if let Some((exponent, increment)) = verdict.exponent.zip(verdict.increment()) {
        let term = |exponent: &usize| match exponent {
            0 => "1".into(),
            1 => "x".into(),
            _ => format!("x^{exponent}"),
        };
        let small: Vec<String> = verdict.small_factor.iter().map(term).collect();
        parts
            .push(format!("exponent {exponent}, increment {increment}, S = {}", small.join(" + ")));
        if verdict.status.has_primitive_factor() {
            parts.push(verdict.f.as_ref().map_or("f unknown".into(), |f| format!("f = {f}")));
        }
    } else {
        parts.push("no irreducible factor above half its degree".into());
    }
    parts.extend(verdict.primitivity_unknown.then(|| "primitivity unknown (see --factors)".into()));
    parts.join(", ")
}

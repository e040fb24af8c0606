//! The lines of a search log. `docs/formats.md` has what all logs share.
//!
//! A record is the increment, the candidate and the outcome, in any order of records. Over GF(2) the
//! candidate is s. Over GF(3) it is 4s, plus 2 if a = −1, plus 1 if b = −1. Of N shards, candidate c
//! belongs to number ⌊N·h/2^32⌋, where h is the high half of c·0x9E3779B97F4A7C15 mod 2^64.
//!
//! | outcome | meaning |
//! |---|---|
//! | `found HEX` | a solution, and its S; bit i is the coefficient of x^i |
//! | `factor HEX` | a divisor whose degree is above the increment and below the exponent |
//! | `gcd` | gcd(n, s) is even or, where primitivity is wanted, above 1 |
//! | `parity` | the number of factors has the wrong parity |
//! | `increment` | the small factors cannot add up to the increment |
//! | `repeated-root`, `signs` | over GF(3): the discriminant is 0; the signs rule out primitivity |
//! | `reducible`, `not-primitive` | it failed the full test |
//!
//! A search for the exponent 673, 683, or one from 713 to 1200, whose log says `goal=irreducible` resumes with that goal,
//! with or without `--irreducible`: earlier tables lacked those factors.

use super::goal::Goal;
use super::stage::{Outcome, Reason};
use super::{SearchError, Shard};
use crate::algebra::gf2::Poly;
use crate::store::journal::{self, Contents};
use crate::text::{LineError, decode};
use std::collections::BTreeMap;
use std::fs::File;
use std::path::Path;
use std::{fmt::Write, format, string::String, vec::Vec};

pub(super) const FORMAT: &str = "trinomial-search-log 1";

const REASONS: [(Reason, &str); 7] = [
    (Reason::Gcd, "gcd"),
    (Reason::Parity, "parity"),
    (Reason::Increment, "increment"),
    (Reason::RepeatedRoot, "repeated-root"),
    (Reason::Signs, "signs"),
    (Reason::Reducible, "reducible"),
    (Reason::NotPrimitive, "not-primitive"),
];

/// The outcomes of one shard, by increment and candidate, each with its line.
pub(super) type Records = BTreeMap<(usize, usize), (usize, Outcome)>;

pub(super) fn identity(goal: Goal, shard: Shard) -> String {
    let increment = goal.increment.map_or("least".into(), |increment| format!("{increment}"));
    let wanted = if goal.primitive { "primitive" } else { "irreducible" };
    format!(
        "field={} exponent={} increment={increment} goal={wanted} shard={shard}",
        goal.field, goal.exponent
    )
}

fn parse_identity(text: &str) -> Option<(Goal, Shard)> {
    let mut values = text.split(' ').filter_map(|pair| Some(pair.split_once('=')?.1));
    let goal = Goal {
        field: values.next()?.parse().ok().filter(|field| matches!(field, 2 | 3))?,
        exponent: values.next()?.parse().ok()?,
        increment: values.next()?.parse().ok(),
        primitive: values.next()? == "primitive",
    };
    // Not `Shard::new`, whose limit is for new searches.
    let (index, count) = values.next()?.split_once('/')?;
    let shard = Shard { index: index.parse().ok()?, count: count.parse().ok()? };
    (shard.index < shard.count && identity(goal.check().ok()?, shard) == text)
        .then_some((goal, shard))
}

pub(super) fn record(increment: usize, candidate: usize, outcome: &Outcome) -> String {
    let mut line = format!("{increment} {candidate} ");
    let (name, poly) = match outcome {
        Outcome::Found(small) => ("found ", small.words()),
        Outcome::Factor(divisor) => ("factor ", divisor.words()),
        Outcome::Rejected(reason) => (REASONS[*reason as usize].1, &[][..]),
    };
    line += name;
    for (index, word) in poly.iter().rev().enumerate() {
        let _ = write!(line, "{word:0width$x}", width = if index == 0 { 1 } else { 16 });
    }
    line
}

fn parse_poly(hex: &str) -> Option<Poly> {
    let word = |digits| u64::from_str_radix(std::str::from_utf8(digits).ok()?, 16).ok();
    let poly = Poly::from_words(hex.as_bytes().rchunks(16).map(word).collect::<Option<_>>()?);
    poly.words().first().is_some_and(|low| low & 1 == 1).then_some(poly)
}

fn parse_record(goal: Goal, shard: Shard, text: &str) -> Option<((usize, usize), Outcome)> {
    let fields: Vec<&str> = text.split(' ').collect();
    let (increment, candidate) = (fields.first()?.parse().ok()?, fields.get(1)?.parse().ok()?);
    let outcome = match fields[2..] {
        ["found", hex] => {
            Outcome::Found(parse_poly(hex).filter(|small| small.degree() == increment)?)
        }
        ["factor", hex] => Outcome::Factor(parse_poly(hex)?),
        [name] => Outcome::Rejected(REASONS.iter().find(|(_, known)| *known == name)?.0),
        _ => return None,
    };
    let belongs = goal.increment.is_none_or(|only| only == increment)
        && Goal { increment: Some(increment), ..goal }.check().is_ok()
        && goal.candidates(increment).contains(&candidate)
        && shard.has(candidate);
    belongs.then_some(((increment, candidate), outcome))
}

/// A record that stands twice counts once.
pub(super) fn parse_records(
    goal: Goal,
    shard: Shard,
    lines: &[(usize, String)],
) -> Result<Records, LineError> {
    let mut records = Records::new();
    for &(line, ref text) in lines {
        let error = |cause: String| LineError { line, cause };
        let (key, outcome) = parse_record(goal, shard, text)
            .ok_or_else(|| error("it is not a record of this search".into()))?;
        let found = matches!(outcome, Outcome::Found(_));
        if let Some((first, other)) = records.insert(key, (line, outcome))
            && matches!(other, Outcome::Found(_)) != found
        {
            return Err(error(format!("it contradicts line {first}")));
        }
    }
    Ok(records)
}

pub(crate) struct Log {
    pub(super) goal: Goal,
    pub(super) shard: Shard,
    pub(super) records: Records,
}

impl Log {
    pub(crate) fn parse(bytes: &[u8]) -> Result<Self, LineError> {
        let contents = Contents::parse(decode(bytes).as_bytes(), FORMAT)?;
        let (goal, shard) = contents
            .header
            .get(FORMAT.len() + 1..)
            .and_then(parse_identity)
            .ok_or_else(|| LineError { line: 1, cause: "the header names no search".into() })?;
        Ok(Self { goal, shard, records: parse_records(goal, shard, &contents.records)? })
    }

    pub(super) fn read(path: &Path) -> Result<Self, SearchError> {
        let bytes = File::open(path).and_then(|file| journal::read(&file, FORMAT));
        let bytes = bytes.map_err(|cause| SearchError::in_log(path, cause))?;
        Self::parse(&bytes).map_err(|cause| SearchError::in_log(path, cause))
    }

    /// The log, if it is sound and may have a solution. Few have one, so few are parsed.
    pub(super) fn read_if_solved(path: &Path) -> Option<Self> {
        let bytes = journal::read(&File::open(path).ok()?, FORMAT).ok()?;
        decode(&bytes).contains(" found ").then(|| Self::parse(&bytes).ok())?
    }
}

/// The solutions among the records, as increment, candidate and small factor.
pub(super) fn solutions(records: &Records) -> impl Iterator<Item = (usize, usize, &Poly)> {
    records.iter().filter_map(|(&(increment, candidate), (_, outcome))| match outcome {
        Outcome::Found(small) => Some((increment, candidate, small)),
        _ => None,
    })
}

//! A result, and its grade.

use std::{fmt, string::String};

/// A sound generator fails a whole run at most this often.
const FALSE_ALARM: f64 = 1e-4;

/// The tail that TestU01 calls suspect.
const SUSPECT: f64 = 1e-3;

/// One result of a test.
#[derive(Clone, PartialEq, Debug)]
#[non_exhaustive]
pub struct Statistic {
    /// The test, and what it looked at.
    pub name: String,
    /// For a sound generator, uniform between 0 and 1.
    pub p_value: f64,
}

/// What a p-value says, given how many there are.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Grade {
    /// Between 0.001 and 0.999.
    Pass,
    /// Beyond that, as 1 in 500 are by chance: run it again on new seeds.
    Suspect,
    /// So far out that a sound generator shows one in at most 1 of 10,000 runs.
    Fail,
}

impl Statistic {
    /// A result, such as one that was stored.
    pub fn new(name: impl Into<String>, p_value: f64) -> Self {
        Self { name: name.into(), p_value }
    }

    /// Its grade as one of `count` results, by Bonferroni's bound on both tails.
    pub fn grade(&self, count: usize) -> Grade {
        match self.p_value.min(1.0 - self.p_value) {
            tail if tail >= SUSPECT => Grade::Pass,
            tail if tail >= FALSE_ALARM / (2 * count.max(1)) as f64 => Grade::Suspect,
            _ => Grade::Fail,
        }
    }
}

impl fmt::Display for Grade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pass => "pass",
            Self::Suspect => "suspect",
            Self::Fail => "fail",
        })
    }
}

//! Which tests run, and on how much.

use super::lags::{FAST_LAGS, lags, lanes};
use super::source::{PValues, Reader, Source};
use super::{Statistic, counts, linear, spacings};
use crate::params::{ProofError, error::degree_and_s};
use rand_core::TryRng;
use std::{format, vec::Vec};

/// A test and its name. It is given a source, and the size of its sample.
pub(super) type Test<'a> = (&'static str, &'a dyn Fn(&mut dyn Source, usize) -> PValues);

pub(super) const GENERAL: [Test<'static>; 8] = [
    ("frequency", &counts::frequency),
    ("serial", &counts::serial),
    ("gap", &counts::gap),
    ("birthday spacings", &spacings::birthday_spacings),
    ("matrix rank", &linear::matrix_rank),
    ("linear complexity", &linear::linear_complexity),
    ("Hamming weight", &counts::hamming_weight),
    ("random walk", &counts::random_walk),
];

/// The generators that [`Battery::run_across`] interleaves.
const NEIGHBOURS: usize = 64;

/// The battery. It reads a generator's `fill_bytes` as little-endian 64-bit words.
///
/// Each method tells `progress` the tests done and the tests in all.
/// A generator's error ends the run, and is returned.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Battery {
    /// The words that most tests read.
    pub(super) size: usize,
    lags: Option<(usize, usize)>,
}

impl Battery {
    /// Takes about a second, and reads under 140 MiB.
    pub fn quick() -> Self {
        Self { size: 1 << 20, lags: None }
    }

    /// Takes about a minute, and reads under 27 GiB.
    pub fn full() -> Self {
        Self { size: 1 << 28, lags: None }
    }

    /// Adds the test at these two lags, in either order, to [`run`](Self::run).
    /// At 272 and 227, it also tests the lanes of [`FastRng`](crate::FastRng).
    pub fn lags(self, long_lag: usize, short_lag: usize) -> Result<Self, ProofError> {
        let (n, s) = degree_and_s(long_lag, short_lag)?;
        Ok(Self { lags: Some((n, n - s)), ..self })
    }

    /// Tests one generator: frequency, serial, gap, birthday spacings, matrix rank,
    /// linear complexity, Hamming-weight dependence, random walk, and any lags.
    pub fn run<R: TryRng>(
        &self,
        rng: &mut R,
        progress: impl FnMut(usize, usize),
    ) -> Result<Vec<Statistic>, R::Error> {
        let at_lags =
            self.lags.map(|pair| move |source: &mut dyn Source, size| lags(source, size, pair));
        let mut tests = Vec::from(GENERAL);
        tests.extend(at_lags.as_ref().map(|test| ("lags", test as _)));
        if self.lags == Some(FAST_LAGS) {
            tests.push(("lags", &lanes));
        }
        run_tests(&tests, self.size, "", core::slice::from_mut(rng), progress)
    }

    /// Tests that generators, such as those of neighbouring seeds, are unrelated. It interleaves
    /// the first 64 word by word, and tests their first outputs and then a longer run.
    /// `label` starts the name of each result.
    pub fn run_across<R: TryRng>(
        &self,
        label: &str,
        generators: impl IntoIterator<Item = R>,
        progress: impl FnMut(usize, usize),
    ) -> Result<Vec<Statistic>, R::Error> {
        let mut generators: Vec<R> = generators.into_iter().take(NEIGHBOURS).collect();
        let tests: [Test<'_>; 5] = [
            ("first outputs", &|source, _| counts::frequency(source, 128 * NEIGHBOURS)),
            GENERAL[1],
            GENERAL[3],
            GENERAL[6],
            ("triples", &triples),
        ];
        run_tests(&tests, self.size, &format!("{label}: "), &mut generators, progress)
    }

    /// Tests that the third generator's words do not follow from the other two's. It is for the
    /// streams 0, s and n, which a badly chosen stream distance ties together.
    pub fn run_on_three<R: TryRng>(
        &self,
        label: &str,
        mut generators: [R; 3],
    ) -> Result<Vec<Statistic>, R::Error> {
        run_tests(
            &[("triples", &triples)],
            self.size,
            &format!("{label}: "),
            &mut generators,
            |_, _| {},
        )
    }
}

/// The residues of three consecutive whole words.
fn triples(source: &mut dyn Source, size: usize) -> PValues {
    Ok(lags(source, size / 4, (2, 1))?.split_off(7))
}

pub(super) fn run_tests<R: TryRng>(
    tests: &[Test<'_>],
    size: usize,
    prefix: &str,
    generators: &mut [R],
    mut progress: impl FnMut(usize, usize),
) -> Result<Vec<Statistic>, R::Error> {
    let mut results = Vec::new();
    if generators.is_empty() {
        return Ok(results);
    }
    let mut reader = Reader::new(generators);
    for (done, (name, test)) in tests.iter().enumerate() {
        progress(done, tests.len());
        let p_values = test(&mut reader, size)
            .map_err(|_| reader.error.take().expect("a stop leaves its error"))?;
        results.extend(
            p_values
                .into_iter()
                .map(|(detail, p)| Statistic::new(format!("{prefix}{name}: {detail}"), p)),
        );
    }
    progress(tests.len(), tests.len());
    Ok(results)
}

//! SmallCrush, Crush and BigCrush, through the real TestU01 library.
//!
//! TestU01 has global state, so one process runs one test at a time. It prints a summary of each
//! to standard output.

use super::Statistic;
use crate::arch::cpu::cast;
use crate::arch::testu01::Library;
use rand_core::Rng;
use std::path::Path;
use std::{error, fmt, format, string::String, vec::Vec};

/// One of TestU01's batteries.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Crush {
    /// SmallCrush: seconds.
    Small,
    /// Crush: about half an hour.
    Medium,
    /// BigCrush: hours.
    Big,
}

impl Crush {
    /// The number of its tests, which count from 1.
    pub fn tests(self) -> usize {
        match self {
            Self::Small => 10,
            Self::Medium => 96,
            Self::Big => 106,
        }
    }
}

/// The 32 bits that TestU01 gets from each call.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Half {
    /// The high half of each 64-bit word.
    High,
    /// The low half of each 64-bit word.
    Low,
    /// The low half and then the high one, which for a 32-bit generator is each word.
    Both,
}

/// Why TestU01 cannot run.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct TestU01Error(String);

impl fmt::Display for TestU01Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl error::Error for TestU01Error {}

impl From<libloading::Error> for TestU01Error {
    fn from(error: libloading::Error) -> Self {
        Self(format!("TestU01 was found, but cannot be loaded: {}", cause_of(&error)))
    }
}

fn cause_of(error: &libloading::Error) -> String {
    error::Error::source(error).map_or_else(|| format!("{error}"), |cause| format!("{cause}"))
}

/// Whether the library itself is absent, and not one that it needs. For a bare name,
/// only the loader's message can tell.
fn is_missing(path: &Path, error: &libloading::Error) -> bool {
    if path.components().count() > 1 {
        return !path.exists();
    }
    let [cause, name] = [cause_of(error), format!("{}", path.display())].map(|s| s.to_lowercase());
    let is_about_it = cause.contains(&name) && !cause.contains("needed by");
    (is_about_it && cause.contains("no such file")) || cause.contains("os error 126")
}

/// The loaded library.
pub struct TestU01(Library);

impl fmt::Debug for TestU01 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("TestU01")
    }
}

impl TestU01 {
    /// Loads the file that the variable `TESTU01_LIBRARY` names, or the system's TestU01
    /// if that is unset or empty.
    pub fn load() -> Result<Self, TestU01Error> {
        match std::env::var_os("TESTU01_LIBRARY").filter(|path| !path.is_empty()) {
            Some(path) => Self::load_from(path),
            None => Self::load_first(&[
                Path::new("libtestu01.so.0"),
                Path::new(&libloading::library_filename("testu01")),
            ]),
        }
    }

    /// Loads this file, which must be TestU01: its code is run.
    pub fn load_from(path: impl AsRef<Path>) -> Result<Self, TestU01Error> {
        Self::load_first(&[path.as_ref()])
    }

    fn load_first(paths: &[&Path]) -> Result<Self, TestU01Error> {
        let mut broken = None;
        for path in paths {
            match Library::open(path.as_os_str()) {
                Ok(library) => return Ok(Self(library)),
                Err(error) if is_missing(path, &error) => {}
                Err(error) => broken = broken.or(Some(error.into())),
            }
        }
        Err(broken.unwrap_or_else(|| {
            TestU01Error(format!(
                "{} is not found. Install TestU01 1.2.3 as a shared library: Debian's package \
                 libtestu01-0 works (enable the component non-free), or build its source. If it is \
                 not on the library path, set TESTU01_LIBRARY to the path of libtestu01.so",
                paths[0].display()
            ))
        }))
    }

    /// Runs one test of a battery, on the bits in reverse order if `reverse` is set.
    /// A panic in `rng` aborts the process, as it cannot unwind through C.
    pub fn run(
        &self,
        battery: Crush,
        test: usize,
        half: Half,
        reverse: bool,
        rng: &mut impl Rng,
    ) -> Result<Vec<Statistic>, TestU01Error> {
        if !(1..=battery.tests()).contains(&test) {
            return Err(TestU01Error(format!(
                "there is no test {test}: they count from 1 to {}",
                battery.tests()
            )));
        }
        let mut halves = [0u32; 2048];
        let mut refill = |values: &mut [u32; 1024]| {
            if half == Half::Both {
                rng.fill_bytes(cast::bytes_mut(values));
            } else {
                rng.fill_bytes(cast::bytes_mut(&mut halves));
                let pick = |&[low, high]: &[u32; 2]| if half == Half::High { high } else { low };
                values
                    .iter_mut()
                    .zip(halves.as_chunks().0)
                    .for_each(|(value, pair)| *value = pick(pair));
            }
            values.iter_mut().for_each(|value| *value = u32::from_le(*value));
            if reverse {
                values.iter_mut().for_each(|value| *value = value.reverse_bits());
            }
        };
        let function = match battery {
            Crush::Small => "bbattery_RepeatSmallCrush",
            Crush::Medium => "bbattery_RepeatCrush",
            Crush::Big => "bbattery_RepeatBigCrush",
        };
        let results = self.0.run(function, test, &mut refill)?.into_iter();
        // A negative p-value marks a statistic that TestU01 left out.
        Ok(results
            .filter(|&(_, p)| p >= 0.0 || p.is_nan())
            .map(|(name, p)| Statistic::new(format!("{test} {name}"), p))
            .collect())
    }
}

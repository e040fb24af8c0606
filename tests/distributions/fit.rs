//! Each case against its exact distribution. The cases lie on both sides of every switch between
//! methods, and at parameters at which other libraries have failed.

use crate::case::{Argument, Case, List, shares};
use crate::chi_square::p_values;
use crate::exact::*;
use crate::subject::entries;
use core::f64::consts::PI;
use core::ops::RangeInclusive;
use rand::SeedableRng;
use rand_trinomial::FastRng;
use rand_trinomial::distr::{self, Sampler};

const MOST: f64 = f64::MAX;
const INFINITY: f64 = f64::INFINITY;

/// The range of an entry's values, and what makes their cumulative distribution.
#[allow(
    unused_variables,
    clippy::redundant_closure,
    reason = "not every entry needs every argument"
)]
pub fn facts(name: &str, arguments: &str) -> (RangeInclusive<f64>, Box<dyn Fn() -> Cdf>) {
    type F = f64;
    macro_rules! find {
        ($name:expr, ($($argument:ident: $kind:ty),*) -> $value:ty, $new:expr, $each:tt, $peer:tt, $support:expr, $cdf:expr, $cases:expr) => {
            if name == $name {
                let _words = &mut arguments.split_whitespace();
                $(let $argument = <$kind as Argument>::take(_words);)*
                return ($support, Box::new(move || $cdf));
            }
        };
    }
    table!(find);
    panic!("no entry is called {name}");
}

/// Tests the cases that have this mark, or all cases. `only` lists the entries to run, unless it is empty.
/// Of a vector, it tests the last number.
fn check(count: usize, mark: &str, only: &str) {
    let (mut failed, mut streams, mut entries) = (Vec::new(), FastRng::streams(42), entries());
    let is_due = |case: &Case| case.mark(mark).is_some() && case.mark("pin").is_none();
    entries.retain(|entry| entry.cases().any(|case| is_due(&case)));
    let names: Vec<&str> = only.split_terminator(',').collect();
    for name in &names {
        assert!(
            entries.iter().any(|entry| entry.name == *name),
            "`{name}` names no entry with such cases"
        );
    }
    for entry in &entries {
        for case in entry.cases().filter(is_due) {
            let (subject, mut rng) =
                ((entry.new)(case.arguments).unwrap(), streams.next().unwrap());
            if !names.is_empty() && !names.contains(&entry.name) {
                continue;
            }
            let [all, tails] = p_values(count, &facts(entry.name, case.arguments).1(), |out| {
                let bits = subject.filled(&mut rng, out.len());
                let values = bits
                    .chunks(bits.len() / out.len())
                    .map(|value| (entry.real)(value[value.len() - 1]));
                out.iter_mut().zip(values).for_each(|(out, value)| *out = value);
            });
            let width = if entry.is_f32 { "f32" } else { "f64" };
            let name = format!("{}({}) in {width}", entry.name, case.arguments);
            println!("{name}: p = {all:.4}, and {tails:.4} in the tails");
            failed.extend((!(all > 1e-4 && tails > 1e-4)).then_some(name));
        }
    }
    assert!(failed.is_empty(), "{failed:?}");
}

#[test]
fn each_case_fits() {
    check(400_000, "", "");
}

#[test]
#[should_panic = "`Gama` names no entry"]
fn a_misspelt_entry_is_refused() {
    check(400_000, "", "Beta,Gama");
}

/// The variable `DISTRIBUTIONS` may list the entries to run.
#[test]
#[ignore = "takes minutes"]
fn each_method_fits_at_length() {
    check(1_000_000_000, "long", &std::env::var("DISTRIBUTIONS").unwrap_or_default());
}

#[test]
fn the_test_sees_a_small_error() {
    let (mut rng, sampler) = (FastRng::seed_from_u64(1), distr::Gamma::new(2.55, 1.0).unwrap());
    assert!(p_values(400_000, &gamma(2.5, 1.0), |out| sampler.fill(&mut rng, out))[0] < 1e-6);
}

#[test]
fn huge_counts_have_uniform_low_bits() {
    fn check(sampler: impl Sampler<u64>) {
        let (mut rng, mut counts) = (FastRng::seed_from_u64(1), [0; 10_000]);
        let [all, _] = p_values(200_000, &floored(line(0.0, 64.0)), |out| {
            sampler.fill(&mut rng, &mut counts);
            out.iter_mut().zip(counts).for_each(|(out, count)| *out = (count % 64) as f64);
        });
        assert!(all > 1e-4);
    }
    check(distr::Geometric::new(2.5e-18).unwrap());
    check(distr::Binomial::new(1 << 63, 0.5).unwrap());
}

#[test]
fn rare_counts_come_at_their_rate() {
    let (mut rng, mut counts) = (FastRng::seed_from_u64(1), vec![0; 1 << 16]);
    let rare = distr::Binomial::new(50_000_000_000, 5e-17).unwrap();
    let mut total = 0;
    for _ in 0..600 {
        rare.fill(&mut rng, &mut counts);
        total += counts.iter().sum::<u64>();
    }
    // The mean is 98.3.
    assert!((65..135).contains(&total), "{total}");
}

//! Each test is calibrated on ChaCha, and has a generator that it must fail.

use super::battery::{GENERAL, run_tests};
use super::{Battery, Grade, Statistic};
use crate::family::{Add, Sub, Xor};
use crate::params::{BinarySet, R7S1, R127S1, R607S273, R21701S7587};
use crate::testing::rng;
use crate::{LaggedFibonacci, Xorshift};
use rand_core::{Infallible, Rng, SeedableRng, TryRng, utils};
use rayon::prelude::*;
use std::vec::Vec;

/// A generator from a function.
struct Words<F>(F);

impl<F: FnMut() -> u64> TryRng for Words<F> {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(self.0() as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.0())
    }

    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        utils::fill_bytes_via_next_word(out, || self.try_next_u64())
    }
}

/// The Kolmogorov–Smirnov test of each statistic over the runs, at the level 10^−4.
fn assert_uniform(runs: &[Vec<Statistic>]) {
    for (index, Statistic { name, .. }) in runs[0].iter().enumerate() {
        let mut sample: Vec<f64> = runs.iter().map(|run| run[index].p_value).collect();
        sample.sort_by(f64::total_cmp);
        let n = sample.len() as f64;
        let distances = sample
            .iter()
            .enumerate()
            .map(|(rank, p)| (p - (rank as f64 + 0.5) / n).abs() + 0.5 / n);
        let distance = distances.fold(0.0, f64::max) * n.sqrt();
        assert!(distance < 2.23, "{name}: {distance}");
    }
}

fn calibrate(battery: Battery, seeds: u64) {
    let battery = battery.lags(607, 334).unwrap();
    let run = |seed: u64| {
        let others = |start: u64| (0..).map(move |i| rng(seed << 32 | start << 16 | i));
        let Ok(one) = battery.run(&mut rng(seed << 32), |_, _| {});
        let Ok(many) = battery.run_across("seeds", others(1), |_, _| {});
        let Ok(three) =
            battery.run_on_three("three", [2, 3, 4].map(|start| others(start).next().unwrap()));
        [one, many, three].concat()
    };
    let runs: Vec<_> = (0..seeds).into_par_iter().map(run).collect();
    assert_uniform(&runs);
    assert!(
        runs.iter().flatten().all(|result| result.grade(runs.len() * runs[0].len()) != Grade::Fail)
    );
}

#[test]
#[ignore = "long: `-- --ignored long_` runs it"]
fn long_p_values_are_uniform_on_chacha() {
    let mut small = Battery::quick();
    small.size = 1 << 16;
    calibrate(small, 150);
}

#[test]
#[ignore = "takes minutes"]
fn p_values_are_uniform_at_the_quick_size() {
    calibrate(Battery::quick(), 200);
}

fn failures(Ok(results): Result<Vec<Statistic>, Infallible>) -> Vec<std::string::String> {
    results
        .into_iter()
        .filter(|result| result.grade(100) == Grade::Fail)
        .map(|result| result.name)
        .collect()
}

fn assert_fails(name: &str, generator: impl Rng) {
    let test = GENERAL.into_iter().find(|test| test.0 == name).unwrap();
    let results = run_tests(&[test], Battery::quick().size, "", &mut [generator], |_, _| {});
    let count = results.as_ref().map_or(0, Vec::len);
    assert!(count > 0 && failures(results).len() == count, "{name}");
}

#[test]
fn each_general_test_fails_a_flawed_generator() {
    let (mut biased, mut weyl) = (rng(1), 0u64);
    assert_fails("frequency", Words(|| biased.next_u64() | u64::from(biased.next_u32() < 1 << 27)));
    assert_fails(
        "serial",
        LaggedFibonacci::<_, Add, u64>::from_params(BinarySet::prove(2, 1).unwrap(), 1),
    );
    assert_fails("gap", LaggedFibonacci::<R7S1, Sub, u64>::seed_from_u64(1));
    let step = || {
        weyl = weyl.wrapping_add(0x9E37_79B9_7F4A_7C15);
        weyl
    };
    assert_fails("birthday spacings", Words(step));
    assert_fails("matrix rank", Xorshift::<R127S1>::seed_from_u64(1));
    assert_fails("linear complexity", Xorshift::<R21701S7587>::seed_from_u64(1));
    assert_fails("Hamming weight", Xorshift::<R127S1>::seed_from_u64(1));
    assert_fails(
        "random walk",
        LaggedFibonacci::<_, Xor, u32>::from_params(BinarySet::prove(250, 147).unwrap(), 1),
    );
}

#[test]
fn the_test_of_lags_names_the_recurrence() {
    fn assert_found(residue: &str, mut generator: impl Rng) {
        let mut battery = Battery::quick().lags(607, 334).unwrap();
        battery.size = 1 << 16;
        let failed = failures(battery.run(&mut generator, |_, _| {}));
        assert!(failed.contains(&std::format!("lags: {residue}")), "{residue}: {failed:?}");
    }
    for residue in ["bits, xor", "bytes, xor", "32-bit words, xor", "64-bit words, xor"] {
        assert_found(residue, Xorshift::<R607S273>::seed_from_u64(1));
    }
    assert_found("32-bit words, sum", LaggedFibonacci::<R607S273, Add, u32>::seed_from_u64(1));
    assert_found("64-bit words, sum", LaggedFibonacci::<R607S273, Add, u64>::seed_from_u64(1));
    assert_found(
        "32-bit words, difference",
        LaggedFibonacci::<R607S273, Sub, u32>::seed_from_u64(1),
    );
    assert_found(
        "64-bit words, difference",
        LaggedFibonacci::<R607S273, Sub, u64>::seed_from_u64(1),
    );
    for (residue, sign) in [("bytes, sum", 1), ("bytes, difference", 255)] {
        let mut bytes = std::vec![0u8; 607];
        rng(1).fill_bytes(&mut bytes);
        let mut next = || {
            bytes.push(
                bytes[bytes.len() - 607].wrapping_add(bytes[bytes.len() - 334].wrapping_mul(sign)),
            );
            bytes[bytes.len() - 1]
        };
        assert_found(residue, Words(|| u64::from_le_bytes([(); 8].map(|()| next()))));
    }
}

#[test]
fn related_seeds_fail() {
    // Each alone is ChaCha, but a seed only adds a constant.
    let related = (0..).map(|seed: u64| {
        let mut shared = rng(1);
        Words(move || shared.next_u64().wrapping_add(seed << 20))
    });
    assert_eq!(failures(Battery::quick().run_across("seeds", related, |_, _| {})).len(), 9);
}

#[test]
fn streams_a_power_of_two_apart_fail() {
    let first = Xorshift::<R607S273>::seed_from_u64(1);
    let bad = [0, 273, 607].map(|id| {
        let mut stream = first.clone();
        stream.advance(id << 100);
        stream
    });
    assert!(
        failures(Battery::quick().run_on_three("bad", bad))
            .contains(&"bad: triples: 64-bit words, xor".into())
    );
    let ours = [0, 273, 607].map(|id| Xorshift::<R607S273>::stream(1, id));
    assert!(failures(Battery::quick().run_on_three("ours", ours)).is_empty());
}

#[test]
fn grades_allow_for_the_number_of_results() {
    let grade = |p, count| Statistic::new("", p).grade(count);
    assert_eq!(
        [grade(0.5, 1), grade(1e-5, 1), grade(1e-5, 100)],
        [Grade::Pass, Grade::Fail, Grade::Suspect]
    );
    assert_eq!([grade(1.0, 100), grade(f64::NAN, 100)], [Grade::Fail; 2]);
}

#[test]
fn the_test_of_lanes_sees_through_one_round_but_not_two() {
    use super::lags::lanes;
    use crate::{FastRng, arch::aes::round, params::R256S45};
    let with_rounds = |rounds: usize| {
        let mut terms = LaggedFibonacci::<R256S45, Xor, u32>::seed_from_u64(42);
        let rows = core::iter::repeat_with(move || {
            let row = [(); 16].map(|()| terms.next_u32().to_le_bytes());
            [0, 1, 2, 3].map(|b| (0..rounds).fold(row.map(|term| term[b]), |lane, _| round(lane)))
        });
        let lanes = rows.flatten().map(u128::from_le_bytes);
        lanes.flat_map(|lane| [lane as u64, (lane >> 64) as u64])
    };
    let mut fast = FastRng::seed_from_u64(42);
    assert!(with_rounds(2).take(1000).all(|word| word == fast.next_u64()));
    let grades = [0, 1, 2].map(|rounds| {
        let mut words = with_rounds(rounds);
        let generator = &mut [Words(|| words.next().unwrap())];
        let Ok(results) = run_tests(&[("lags", &lanes)], 1 << 20, "", generator, |_, _| {});
        results[0].grade(1)
    });
    assert_eq!(grades, [Grade::Fail, Grade::Fail, Grade::Pass]);
}

//! Older programs against their real outputs, and words of any width.

use crate::common::{chacha, draw, lags, path, rows};
use rand::RngExt;
use rand_trinomial::family::{Add, BinaryFamily, Lagged, Sub, Xor};
use rand_trinomial::legacy::{AnyWidth, Boost607, Glibc, Go, Musl, R250};
use rand_trinomial::{Generator, StateError};

#[test]
fn each_program_gives_its_real_outputs_jumps_and_restores() {
    let rows = rows("tests/data/legacy-seeds.tsv");
    assert!(rows.len() > 30);
    for row in rows {
        macro_rules! check {
            ($type:ty) => {{
                let start = <$type>::new(row[1].parse().unwrap());
                let mut rng = start.clone();
                let mut outputs: Vec<_> = (0..1000).map(|_| rng.next_word().to_string()).collect();
                rng.advance(999_999 - 1000);
                let mut restored = <$type>::from_bytes(&rng.to_bytes()).unwrap();
                outputs.splice(3..999, []);
                outputs.push(restored.next_word().to_string());
                assert_eq!(outputs, row[2..], "{row:?}");
                restored.rewind(1_000_000);
                assert_eq!(restored, start);
            }};
        }
        match &*row[0] {
            "glibc" => check!(Glibc),
            "musl" => check!(Musl),
            "go" => check!(Go),
            "boost607" => check!(Boost607),
            _ => check!(R250),
        }
    }
}

#[test]
fn doubles_are_the_programs_own() {
    let mut go = Go::new(42);
    assert_eq!([go.next_f64(), go.next_f64()], [0.3730283610466326, 0.06600049679351791]);
    assert_eq!(go.next_int63(), 5571782338101878760);
    assert_eq!(Boost607::new(42).next_f64() * 2f64.powi(48), 89809450904098.0);
    assert_eq!(R250::new(42).next_f64() * 2f64.powi(32), 2734351304.0);
}

/// The fixtures are seed 42 after 1000 outputs.
#[test]
fn saved_programs_load_in_every_release_and_only_as_themselves() {
    macro_rules! check {
        ($name:literal, $type:ty, $start:expr) => {{
            let mut expected = $start;
            expected.advance(1000);
            let file = path(concat!("tests/fixtures/state-v1/", $name, ".bin"));
            let bytes = std::fs::read(file).unwrap();
            assert_eq!(<$type>::from_bytes(&bytes).as_ref(), Ok(&expected));
            assert_eq!(expected.to_bytes(), bytes);
            #[cfg(feature = "serde")]
            {
                let json = serde_json::to_string(&expected).unwrap();
                assert_eq!(serde_json::from_str::<$type>(&json).unwrap(), expected);
            }
            bytes
        }};
    }
    check!("glibc", Glibc, Glibc::new(42));
    check!("musl", Musl, Musl::new(42));
    check!("r250", R250, R250::new(42));
    check!("lagged-sub-30", AnyWidth<Sub>, AnyWidth::from_params(lags(100, 37), 30, 42).unwrap());
    let (go, boost) =
        (check!("go", Go, Go::new(42)), check!("boost607", Boost607, Boost607::new(42)));
    assert!(matches!(Go::from_bytes(&boost), Err(StateError::OtherGenerator { .. })));
    assert!(matches!(AnyWidth::<Xor>::from_bytes(&go), Err(StateError::OtherGenerator { .. })));
    let other_lags = AnyWidth::<Add>::from_params(lags(55, 24), 32, 1).unwrap().to_bytes();
    assert!(matches!(Glibc::from_bytes(&other_lags), Err(StateError::OtherSet { .. })));
    assert_eq!(Boost607::from_bytes(&boost[..100]), Err(StateError::Truncated));
}

#[test]
fn every_width_follows_its_recurrence() {
    fn check<Op>(combine: fn(u64, u64) -> u64)
    where
        Lagged<Op, u64>: BinaryFamily<Word = u64>,
        Lagged<Op, u32>: BinaryFamily,
    {
        // This set has a small factor.
        let set = lags(74, 53);
        for bits in 1..=64 {
            let mask = u64::MAX >> (64 - bits);
            let mut words: Vec<u64> =
                chacha(1).random_iter().take(74).map(|w: u64| w & mask).collect();
            let mut rng = AnyWidth::<Op>::after(set.clone(), bits, &words).unwrap();
            assert!(!rng.is_annihilated() && rng.bits() == bits);
            for k in 74..700 {
                words.push(combine(words[k - 74], words[k - 53]) & mask);
                assert_eq!(rng.next_word(), words[k], "{bits} bits");
            }
            assert_eq!(AnyWidth::from_bytes(&rng.to_bytes()).as_ref(), Ok(&rng));

            let mut seeded = AnyWidth::<Op>::from_params(set.clone(), bits, 5).unwrap();
            let wider = match bits {
                ..=32 => {
                    draw(&mut Generator::<Lagged<Op, u32>, _>::from_params(set.clone(), 5), 200)
                }
                _ => draw(&mut Generator::<Lagged<Op, u64>, _>::from_params(set.clone(), 5), 200),
            };
            assert!(
                seeded.is_annihilated() && wider.iter().all(|w| seeded.next_word() == w & mask)
            );
        }
    }
    check::<Xor>(|a, b| a ^ b);
    check::<Add>(u64::wrapping_add);
    check::<Sub>(u64::wrapping_sub);
}

#[test]
fn a_wrong_width_or_word_is_refused() {
    let after = |bits, word| AnyWidth::<Add>::after(lags(7, 6), bits, &[word; 7]).unwrap_err();
    assert_eq!([after(0, 1), after(65, 1)], [StateError::BadWidth(0), StateError::BadWidth(65)]);
    assert_eq!(after(3, 9).to_string(), "9 does not fit in 3 bits");
    assert_eq!(after(3, 2), StateError::ShortCycle);
}

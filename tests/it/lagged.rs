//! Users' own parameters, and other programs' words.

use crate::common::{draw, each_binary_family, lags, rows};
use rand::Rng;
use rand_trinomial::family::{Add, BinaryFamily, Lagged, Xor};
use rand_trinomial::params::{BinarySet, ProofError};
use rand_trinomial::{Generator, LaggedFibonacci, StateError, Xorshift};

fn continues<F: BinaryFamily<Word = u32>>(file: &str, set: BinarySet) {
    let words: Vec<u32> = rows(file).iter().map(|row| row[0].parse().unwrap()).collect();
    for known in [set.degree(), set.degree() + 77] {
        let mut rng = Generator::<F, _>::after(set.clone(), &words[..known]).unwrap();
        assert!(
            rng.is_annihilated() && words[known..].iter().all(|&word| rng.next_u32() == word),
            "{file}"
        );
    }
}

#[test]
fn continues_gsl_and_boost() {
    continues::<Lagged<Xor, u32>>("tests/data/gsl-r250.txt", lags(250, 147));
    continues::<Lagged<Add, u32>>("tests/data/boost-607-273.txt", lags(607, 273));
}

#[test]
fn continues_its_own_words_and_sees_the_small_factor() {
    fn check<F: BinaryFamily<Word: TryFrom<u64>>>(name: &str) {
        let set = lags(74, 53);
        let mut rng = Generator::<F, _>::from_params(set.clone(), 9);
        let mut words = draw(&mut rng, 100);
        let after = |words: &[u64]| {
            let words: Vec<F::Word> =
                words.iter().filter_map(|&word| word.try_into().ok()).collect();
            Generator::<F, _>::after(set.clone(), &words)
        };
        assert!(after(&words).unwrap() == rng && rng.is_annihilated(), "{name}");
        words[99] ^= 1 << 31;
        assert!(!after(&words).unwrap().is_annihilated(), "{name}");
        assert!(
            matches!(after(&words[..1]), Err(StateError::TooFewWords { found: 1, .. })),
            "{name}"
        );
        assert_eq!(after(&[0; 74]), Err(StateError::AllZero), "{name}");
    }
    each_binary_family!(check());
}

#[test]
fn states_on_short_cycles_are_refused() {
    assert_eq!(
        LaggedFibonacci::<_, Add, u32>::after(lags(55, 24), &[2; 55]),
        Err(StateError::ShortCycle)
    );
    // 110110… obeys x² + x + 1, the small factor of x^5 + x + 1.
    assert_eq!(Xorshift::after(lags(5, 4), &[0xB6DB_6DB6_DB6D_B6DB]), Err(StateError::ShortCycle));
}

#[test]
fn classic_lags_are_proved_in_either_order() {
    for (long, short) in [(55, 24), (31, 3), (250, 147), (607, 273), (100, 37)] {
        let set = lags(long, short);
        assert_eq!((set.exponent(), set.s(), &set), (long, long - short, &lags(short, long)));
    }
    assert_eq!(lags(16, 3).small_factor(), [3, 1, 0]);
    assert_eq!(BinarySet::from_table(86243, 2288).unwrap().small_factor(), [2, 1, 0]);
}

#[test]
fn a_set_that_fails_says_why() {
    for (long, short, expected) in [
        (0, 0, ProofError::BadLags),
        (5, 5, ProofError::BadLags),
        (5, 0, ProofError::BadLags),
        (usize::MAX, 1, ProofError::BadLags),
        (56, 24, ProofError::Reducible),
        (12, 11, ProofError::Reducible),
        (44497, 8574, ProofError::Reducible),
        (6, 3, ProofError::NotPrimitive(6)),
        (12, 7, ProofError::NotPrimitive(12)),
        (1201, 171, ProofError::UnknownFactors(1201)),
        (100_000_000, 1, ProofError::UnknownFactors(100_000_000)),
    ] {
        assert_eq!(BinarySet::prove(long, short), Err(expected), "{long},{short}");
    }
    assert_eq!(BinarySet::from_table(607, 1), Err(ProofError::NoSuchRow(vec![105, 147, 273])));
}

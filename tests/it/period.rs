//! The periods, by brute force where they are short, and by jumps where they are not.

use crate::common::{chacha, draw, lags, period_and_primes};
use rand::{RngExt, SeedableRng};
use rand_trinomial::family::{self, Add, BinaryFamily, Lagged, Sub, Xor};
use rand_trinomial::params::{BinarySet, Params, R21701S7587};
use rand_trinomial::tables::Tables;
use rand_trinomial::{Generator, Xorshift};

/// Draws until the first n words, cut to `mask`, come again.
fn cycle_length<F: BinaryFamily>(mut rng: Generator<F, BinarySet>, mask: u64) -> usize {
    let n = rng.params().degree();
    let mut words = Vec::new();
    for length in 1.. {
        if words.len() < length + n {
            words.extend(draw(&mut rng, 4096).iter().map(|word| word & mask));
        }
        if words[length] == words[0] && words[length..length + n] == words[..n] {
            return length;
        }
    }
    unreachable!()
}

fn small_sets(largest: usize) -> impl Iterator<Item = (BinarySet, usize)> {
    let rows = Tables::shipped()
        .binary_rows()
        .unwrap()
        .into_iter()
        .filter(move |row| row.exponent <= largest);
    rows.map(|row| (BinarySet::from_table(row.exponent, row.s).unwrap(), row.f.parse().unwrap()))
}

#[test]
fn a_walk_of_the_whole_cycle() {
    for (set, f) in small_sets(19) {
        let period = (1 << set.exponent()) - 1;
        for seed in [0, 1] {
            assert_eq!(
                cycle_length(Generator::<family::Xorshift, _>::from_params(set.clone(), seed), !0),
                period
            );
            assert_eq!(
                cycle_length(Generator::<family::Scrambled, _>::from_params(set.clone(), seed), !0),
                period
            );
            assert_eq!(
                cycle_length(Generator::<Lagged<Xor, u32>, _>::from_params(set.clone(), seed), !0),
                period
            );
        }
        // A lone 1 has a part in every factor.
        let raw = Xorshift::after(set.clone(), &[1 << 63]).unwrap();
        assert_eq!(raw.is_annihilated(), set.increment() == 0);
        assert_eq!(cycle_length(raw, !0), period * f, "{set:?}");
    }
}

#[test]
fn sums_have_the_full_period_at_small_word_sizes() {
    fn check<F: BinaryFamily<Word: From<u32>>>(set: &BinarySet, f: usize) {
        let impulse: Vec<F::Word> = (0..set.degree()).map(|k| u32::from(k == 0).into()).collect();
        // The low w bits of a sum are the generator of word size w.
        for w in 1..=4 {
            let period = ((1 << set.exponent()) - 1) << (w - 1);
            assert_eq!(
                cycle_length(Generator::<F, _>::from_params(set.clone(), 1), (1 << w) - 1),
                period,
                "{set:?}, w = {w}"
            );
            assert_eq!(
                cycle_length(
                    Generator::<F, _>::after(set.clone(), &impulse).unwrap(),
                    (1 << w) - 1
                ),
                period * f
            );
        }
    }
    for (set, f) in small_sets(13).chain([(lags(16, 3), 7), (lags(7, 1), 1)]) {
        check::<Lagged<Add, u32>>(&set, f);
        check::<Lagged<Sub, u32>>(&set, f);
        check::<Lagged<Add, u64>>(&set, f);
        check::<Lagged<Sub, u64>>(&set, f);
    }
}

fn assert_exact_period<F: BinaryFamily>(set: &BinarySet, twos: usize) {
    let (period, mut primes) = period_and_primes(2, set.exponent());
    primes.extend((twos > 0).then(|| 2u8.into()));
    let (period, start) =
        (period << twos, Generator::<F, _>::from_params(set.clone(), chacha(1).random()));
    let returns = |distance: num_bigint::BigUint| {
        let mut rng = start.clone();
        rng.advance_big(&distance.to_u64_digits());
        rng == start
    };
    assert!(!primes.iter().any(|prime| returns(&period / prime)) && returns(period), "{set:?}");
}

#[test]
fn a_jump_by_the_period_returns_and_no_shorter_one_does() {
    let fermat = BinarySet::built()
        .iter()
        .filter(|set| set.exponent() >= 8 && set.exponent().is_power_of_two());
    assert_eq!(fermat.clone().count(), 14);
    for set in fermat.chain([R21701S7587.set()]) {
        assert_exact_period::<family::Scrambled>(set, 0);
        assert_exact_period::<Lagged<Xor, u32>>(set, 0);
        if set.exponent() <= 128 {
            assert_exact_period::<Lagged<Add, u64>>(set, 63);
            assert_exact_period::<Lagged<Sub, u32>>(set, 31);
        }
    }
}

/// Berlekamp and Massey's algorithm, with polynomials as big integers.
fn linear_complexity(bits: impl Iterator<Item = bool>) -> usize {
    use num_bigint::BigUint;
    let (mut current, mut previous, mut recent) =
        (BigUint::from(1u8), BigUint::from(1u8), BigUint::ZERO);
    let mut complexity = 0;
    for (k, bit) in bits.enumerate() {
        (recent, previous) = (recent << 1 | BigUint::from(bit), previous << 1);
        if (&current & &recent).count_ones() % 2 == 1 {
            let next = &current ^ &previous;
            if 2 * complexity <= k {
                (complexity, previous) = (k + 1 - complexity, current);
            }
            current = next;
        }
    }
    complexity
}

#[test]
fn linear_complexity_is_r_and_not_the_degree() {
    let complexity = |rng: Xorshift<BinarySet>| {
        let words = draw(&mut rng.clone(), rng.params().degree() / 32 + 4);
        linear_complexity(
            words.iter().flat_map(|word| (0..64).map(move |bit| word >> bit & 1 == 1)),
        )
    };
    for set in BinarySet::built()
        .iter()
        .filter(|set| set.increment() > 0 && (32..=21701).contains(&set.exponent()))
    {
        assert_eq!(complexity(Xorshift::from_params(set.clone(), 42)), set.exponent(), "{set:?}");
    }
    let mut impulse = vec![0; 340];
    impulse[339] = 1 << 63;
    assert_eq!(complexity(Xorshift::after(R21701S7587.set().clone(), &impulse).unwrap()), 21704);
    assert!(Xorshift::<R21701S7587>::seed_from_u64(42).is_annihilated());
}

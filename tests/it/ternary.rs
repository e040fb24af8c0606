//! The ternary generator.

use crate::common::{period_and_primes, rows};
use crate::model;
use rand::SeedableRng;
use rand_trinomial::params::{ProofError, TernarySet};
use rand_trinomial::{StateError, Ternary, TernaryRng};

fn trits(rng: &mut Ternary<TernarySet>, count: usize) -> Vec<u8> {
    let mut out = vec![9; count];
    rng.fill_trits(&mut out);
    out
}

fn sets() -> Vec<TernarySet> {
    let own =
        [(5, 1), (8, 3), (73, 1)].map(|(long, short)| TernarySet::prove(long, short).unwrap());
    [TernarySet::built(), &own].concat()
}

#[test]
fn matches_the_model_singly_and_in_bulk() {
    for set in sets() {
        let (n, s, (a, b)) =
            (set.polynomial().degree(), set.polynomial().s(), set.polynomial().coefficients());
        let word = model::expansion([3, 0, 0, 0], n, s);
        let mut expected: Vec<u8> =
            (0..n).map(|j| ((3 * u128::from(word(j))) >> 64) as u8).collect();
        expected[0] += u8::from(expected.iter().all(|&trit| trit == 0));
        for k in 0..20_000 {
            expected.push((-a * expected[k + s] as i8 - b * expected[k] as i8).rem_euclid(3) as u8);
        }
        let mut rng = Ternary::from_params(set.clone(), 3);
        let mut drawn = Vec::new();
        for count in [0, 4095, 1, 9000, 17] {
            drawn.extend(trits(&mut rng, count));
            drawn.push(rng.next_trit());
        }
        assert!(expected.starts_with(&drawn), "{set:?}");
        assert_eq!(Ternary::after_trits(set, &drawn).as_ref(), Ok(&rng));
    }
}

#[test]
fn a_walk_of_the_whole_cycle() {
    for set in sets().into_iter().filter(|set| set.polynomial().degree() <= 13) {
        let (n, period) =
            (set.polynomial().degree(), 3usize.pow(set.polynomial().degree() as u32) - 1);
        // At n = 2, one seed in nine expands to zero.
        for seed in 0..if n < 5 { 50 } else { 1 } {
            let drawn = trits(&mut Ternary::from_params(set.clone(), seed), period + n);
            assert_eq!(
                drawn[1..].windows(n).position(|window| window == &drawn[..n]),
                Some(period - 1),
                "{set:?}"
            );
        }
    }
}

#[test]
fn jumps_match_drawing_and_the_period() {
    for set in sets() {
        let start = Ternary::from_params(set.clone(), 1);
        let moved = |distance: &[u64]| {
            let mut rng = start.clone();
            rng.advance_big(distance);
            rng
        };
        for distance in [0, 1, 4096, 70_000] {
            let (mut drawn, mut skipped) = (start.clone(), start.clone());
            trits(&mut drawn, distance);
            skipped.advance(distance as u128);
            assert!(drawn == skipped && drawn == moved(&[distance as u64]), "{set:?}");
            assert_eq!(Ternary::from_bytes(&drawn.to_bytes()).as_ref(), Ok(&drawn));
            drawn.rewind(distance as u128);
            assert_eq!(drawn, start);
        }
        let (period, primes) = period_and_primes(3, set.polynomial().degree());
        assert!(primes.iter().all(|prime| moved(&(&period / prime).to_u64_digits()) != start));
        assert_eq!(moved(&period.to_u64_digits()), start);
    }
}

#[test]
fn reference_outputs() {
    let rows: Vec<_> =
        rows("tests/fixtures/streams.tsv").into_iter().filter(|row| row[0] == "ternary").collect();
    assert!(!rows.is_empty());
    for row in rows {
        let mut rng = TernaryRng::stream(row[2].parse().unwrap(), row[3].parse().unwrap());
        assert_eq!((0..60).map(|_| rng.next_trit().to_string()).collect::<String>(), row[4]);
    }
}

#[test]
fn bad_input_says_why() {
    assert_eq!(TernarySet::prove(4, 2), Err(ProofError::NotPrimitive(4)));
    assert_eq!(TernarySet::prove(9, 3), Err(ProofError::Reducible));
    assert_eq!(TernarySet::prove(1000, 3), Err(ProofError::UnknownFactors(1000)));
    let params = *TernaryRng::seed_from_u64(0).params();
    assert_eq!(Ternary::after_trits(params, &[3; 263]), Err(StateError::NotATrit(3)));
    assert_eq!(Ternary::after_trits(params, &[0; 263]), Err(StateError::AllZero));
}

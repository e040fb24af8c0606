//! Each sieve against a search without it.

use super::goal::Goal;
use super::sieve::Sieve;
use super::stage::Outcome;
use crate::algebra::gf2::{Modulus, Poly};
use crate::algebra::gf3::Trinomial;
use crate::proof::{QUIET, ternary};
use crate::verify::distinct_degree::SmallFactors;
use crate::verify::{Factors, swan};
use std::{vec, vec::Vec};

/// The degrees and the product of the factors up to `depth`, by a GCD for each degree.
fn plain_factors(modulus: &Modulus, depth: usize) -> (Vec<usize>, Poly) {
    let (mut rest, mut power, mut degrees) = (modulus.dense(), Poly::x(), Vec::new());
    for degree in 1..=depth {
        power = modulus.reduce(&power.square());
        let part = rest.gcd(&(Poly::x() + &power));
        degrees.extend(vec![degree; part.degree() / degree]);
        rest = rest.div_rem(&part).0;
    }
    (degrees, modulus.dense().div_rem(&rest).0)
}

#[test]
fn swan_agrees_with_pari() {
    let rows = include_str!("../../tests/data/gf2-trinomials.tsv")
        .lines()
        .filter(|line| !line.starts_with('#'));
    for row in rows {
        let fields: Vec<usize> =
            row.split('\t').take(3).map(|field| field.parse().unwrap()).collect();
        assert_eq!(
            swan::factor_count_is_even(fields[0], fields[1]),
            fields[2].is_multiple_of(2),
            "{row}"
        );
    }
}

#[test]
fn the_residue_sieve_finds_exactly_the_small_factors() {
    for (n, depth) in [(16, 9), (127, 12), (255, 10), (1023, 11), (1279, 16), (401, 20)] {
        let sieve = Sieve::new(n, depth);
        for s in (1..=n / 2).filter(|s| (n | s) % 2 == 1) {
            let factors: Vec<Poly> = sieve.factors(s).collect();
            let product = factors.iter().fold(Poly::one(), |product, factor| &product * factor);
            let degrees = factors.iter().map(Poly::degree).collect();
            assert_eq!(
                (degrees, product),
                plain_factors(&Modulus::trinomial(n, s), depth),
                "n = {n}, s = {s}"
            );
        }
    }
}

/// A bug in their sieve hid the first of these from Kumada et al.
#[test]
fn the_sieve_keeps_both_trinomials_of_degree_859433() {
    let sieve = Sieve::new(859_433, Sieve::best_depth(859_433, 1));
    assert_eq!([170_340, 288_477].map(|s| sieve.factors(s).count()), [0, 0]);
}

#[test]
fn blocking_finds_exactly_the_small_factors() {
    for (n, depth) in [(101, 50), (1000, 333), (4423, 101)] {
        for s in (1..60).step_by(2) {
            let modulus = Modulus::trinomial(n, s);
            let mut found = SmallFactors::new(&modulus, Poly::one(), 0);
            while found.depth < depth {
                found.deepen(depth);
            }
            assert_eq!(found.product, plain_factors(&modulus, depth).1, "n = {n}, s = {s}");
        }
    }
}

#[test]
fn a_stage_keeps_exactly_what_plain_factoring_does() {
    for n in (2..=130).chain([257, 300]) {
        let factored =
            |s| ((n | s) % 2 == 1).then(|| plain_factors(&Modulus::trinomial(n, s), n / 2).1);
        let small: Vec<Option<Poly>> = (1..=n / 2).map(factored).collect();
        for increment in 0..n.div_ceil(2).min(40) {
            let goal = Goal {
                field: 2,
                exponent: n - increment,
                increment: Some(increment),
                primitive: false,
            };
            let stage = goal.stage(increment, None, 1);
            for (s, small) in (1..).zip(&small) {
                let (outcome, expected) =
                    (stage.decide(s), small.clone().filter(|small| small.degree() == increment));
                assert!(stage.confirm(s, &outcome));
                let found = if let Outcome::Found(small) = outcome { Some(small) } else { None };
                assert_eq!(found, expected, "n = {n}, s = {s}, increment {increment}");
            }
        }
    }
}

#[test]
fn the_ternary_shortcuts_skip_no_solution() {
    for n in 61..=90 {
        let factors = Factors::default().get(3, n).unwrap();
        for primitive in [false, true] {
            let goal = Goal { field: 3, exponent: n, increment: None, primitive };
            let stage = goal.stage(0, Some(&factors), 1);
            for candidate in goal.candidates(0) {
                let [a, b] = [2, 1].map(|bit| if candidate & bit == 0 { 1 } else { -1 });
                let trinomial = Trinomial { n, s: candidate / 4, a, b };
                let expected = ternary::is_irreducible(trinomial, QUIET)
                    && (!primitive || ternary::is_primitive(trinomial, &factors));
                assert_eq!(
                    matches!(stage.decide(candidate), Outcome::Found(_)),
                    expected,
                    "{trinomial:?}"
                );
            }
        }
    }
}

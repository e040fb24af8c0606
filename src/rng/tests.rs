use super::recurrence::Recurrence;
use super::sums;
use crate::algebra::gf2::Poly;
use crate::arch::words::Combine;
use crate::params::BinarySet;
use crate::proof::period::sums_have_full_period;
use std::{vec, vec::Vec};

/// x^n ∓ x^s − 1 over the lifted S, mod 2^64. The division must be exact.
fn lifted_large_factor(set: &BinarySet, combine: Combine) -> Vec<u64> {
    let (n, s) = (set.degree(), set.s());
    let small = sums::lift(Recurrence { n, s, width: 64, combine }.sums(), set.small_factor());
    let mut rest = vec![0u64; n + 1];
    (rest[n], rest[s], rest[0]) = (1, if combine == Combine::Add { !0 } else { 1 }, !0);
    let mut quotient = vec![0; set.exponent() + 1];
    for low in (0..quotient.len()).rev() {
        quotient[low] = rest[low + set.increment()];
        for (i, coefficient) in small.iter().enumerate() {
            rest[low + i] = rest[low + i].wrapping_sub(coefficient.wrapping_mul(quotient[low]));
        }
    }
    assert!(rest.iter().all(|&coefficient| coefficient == 0), "{set:?}: the lift does not divide");
    quotient
}

/// Brent's Condition S as he states it: Q(t)² + Q(−t)² = 2 q_r Q(t²) mod 8.
fn meets_condition_s(q: &[u8]) -> bool {
    let r = q.len() - 1;
    let terms: Vec<usize> = (0..=r).filter(|&i| q[i] != 0).collect();
    (0..=r).all(|m| {
        let pairs = terms.iter().take_while(|&&i| i <= 2 * m).filter(|&&i| 2 * m - i <= r);
        let square = pairs.fold(0u8, |sum, &i| sum.wrapping_add(q[i].wrapping_mul(q[2 * m - i])));
        square.wrapping_sub(q[r].wrapping_mul(q[m])) % 4 == 0
    })
}

/// Whether neither Q(t) nor Q(−t) meets Condition S.
fn escapes_condition_s(q: &[u8]) -> bool {
    let negate = |(i, c): (usize, &u8)| if i % 2 == 1 { c.wrapping_neg() } else { *c };
    let negated: Vec<u8> = q.iter().enumerate().map(negate).collect();
    !meets_condition_s(q) && !meets_condition_s(&negated)
}

/// No usable set meets the condition, so here a short factor stands in for the large one.
#[test]
fn the_sparse_test_of_sums_agrees_with_condition_s() {
    let mut exceptions = Vec::new();
    // With two even exponents, the trinomial is a square.
    let trinomials =
        (5..50).flat_map(|n| (1..n).map(move |s| (n, s))).filter(|(n, s)| (n | s) % 2 == 1);
    for (n, s) in trinomials {
        for factor in [[2, 1, 0], [3, 1, 0], [4, 1, 0], [4, 3, 0], [6, 1, 0], [6, 3, 0]] {
            let (cofactor, remainder) =
                Poly::from_exponents(&[n, s, 0]).div_rem(&Poly::from_exponents(&factor));
            if !remainder.is_zero() {
                continue;
            }
            let escapes = [Combine::Add, Combine::Sub].into_iter().all(|combine| {
                let q = sums::lift(Recurrence { n, s, width: 8, combine }.sums(), &factor);
                escapes_condition_s(&q.iter().map(|&c| c as u8).collect::<Vec<_>>())
            });
            assert_eq!(sums_have_full_period(n, s, &cofactor), escapes, "{n}, {s}, {factor:?}");
            exceptions.extend((!escapes).then_some((n, s, factor[0])));
        }
    }
    // Only the term x^2s makes x^s a cube root of 1 here, so this pins that exponent.
    assert!(exceptions.iter().any(|&(_, s, degree)| s > 2 && degree > 2), "{exceptions:?}");
    assert!(exceptions.contains(&(5, 1, 2)), "x⁵ + x + 1 has x² + x + 1: {exceptions:?}");
}

#[test]
fn no_lifted_large_factor_meets_condition_s() {
    assert!(meets_condition_s(&[1, 255, 1]), "x² − x + 1 is Brent's smallest exception");
    for set in BinarySet::built() {
        for combine in [Combine::Add, Combine::Sub] {
            let q: Vec<u8> = lifted_large_factor(set, combine).iter().map(|&c| c as u8).collect();
            assert!(escapes_condition_s(&q), "{set:?}");
        }
    }
}

#[test]
fn trinomial_rng_stays_within_its_memory() {
    use super::{family::Scrambled, reader::Source, scrambled_words::ScrambledWords};
    use crate::arch::cursor::Buffer;
    use crate::params::{Params, R21701S7587};
    let ring = ScrambledWords::<Scrambled>::new(R21701S7587.set());
    // Up to seven words are skipped for alignment.
    let heap = size_of_val(&ring) + 8 * (ring.words().len() + 7);
    assert!(size_of::<crate::TrinomialRng>() + heap <= 6144);
}

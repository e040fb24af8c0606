use super::recurrence::Recurrence;
use super::sums;
use crate::arch::words::Combine;
use crate::params::BinarySet;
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

#[test]
fn no_lifted_large_factor_meets_condition_s() {
    assert!(meets_condition_s(&[1, 255, 1]), "x² − x + 1 is Brent's smallest exception");
    for set in BinarySet::built() {
        for combine in [Combine::Add, Combine::Sub] {
            let q: Vec<u8> = lifted_large_factor(set, combine).iter().map(|&c| c as u8).collect();
            let negated: Vec<u8> = q
                .iter()
                .enumerate()
                .map(|(i, c)| if i % 2 == 1 { c.wrapping_neg() } else { *c })
                .collect();
            assert!(!meets_condition_s(&q) && !meets_condition_s(&negated), "{set:?}");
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

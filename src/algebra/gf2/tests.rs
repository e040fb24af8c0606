use super::product::{FFT_FROM, add_product};
use super::{Modulus, Poly, fft::Fft};
use crate::arch::poly::Multiplier;
use crate::testing::{product, remainder, rng, words};
use rand::{Rng, RngExt};
use std::{vec, vec::Vec};

/// With a constant term.
fn random_poly(rng: &mut impl Rng, degree: usize) -> Poly {
    let middle = Poly::from_words(words(rng, degree / 64 + 1)).slice(0, degree.saturating_sub(1));
    if degree == 0 {
        Poly::one()
    } else {
        middle.shifted_up(1) + &Poly::from_exponents(&[degree, 0])
    }
}

/// The schoolbook product, with rows from a table of the bit-by-bit products by each byte.
fn schoolbook(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut out = vec![0; a.len() + b.len()];
    for place in 0..8 {
        let mut rows = vec![vec![0; b.len() + 1]];
        for bit in 0..8 {
            let term = product(&[1 << (8 * place + bit)], b);
            let more = rows.iter().map(|row| row.iter().zip(&term).map(|(x, y)| x ^ y).collect());
            rows.extend(more.collect::<Vec<Vec<u64>>>());
        }
        for (i, word) in a.iter().enumerate() {
            let row = &rows[usize::from((word >> (8 * place)) as u8)];
            out[i..].iter_mut().zip(row).for_each(|(sum, term)| *sum ^= term);
        }
    }
    out
}

#[test]
fn the_fft_matches_schoolbook_at_each_number_of_tiles() {
    let mut rng = rng(1);
    for multiplier in Multiplier::available() {
        for tiles in 1..=9 {
            let total = tiles * multiplier.tile_len() / 2 + [0, 1, 0][tiles % 3];
            let split = [total / 2, 1, total / 3][tiles / 2 % 3];
            let (a, b) = (words(&mut rng, total - split), words(&mut rng, split));
            let (fft, mut out) = (Fft::new(multiplier, total), vec![0; total]);
            let mut room = fft.room();
            let [of_a, of_b, spare] = room.each_mut();
            fft.transform(of_a, &a);
            fft.transform(of_b, &b);
            fft.add_products(&mut out, &[[of_a, of_b]], spare);
            assert!(out == schoolbook(&a, &b), "{multiplier:?}, {total} words");
        }
    }
}

#[test]
fn products_match_schoolbook_around_the_threshold() {
    let mut rng = rng(5);
    for multiplier in Multiplier::available() {
        let n = FFT_FROM;
        for (a, b) in [(0, 5), (n - 1, n), (n, n), (n + 1, n), (4 * n, n), (n, 4 * n + 1)] {
            let (a, b, mut out) = (words(&mut rng, a), words(&mut rng, b), vec![0; a + b]);
            add_product(multiplier, &mut out, &a, &b);
            assert!(out == schoolbook(&a, &b), "{multiplier:?}, {} by {}", a.len(), b.len());
        }
    }
}

/// Past 2^16 points the change of basis has one more level. Schoolbook would take too long,
/// so the product is checked modulo a trinomial.
#[test]
fn the_longest_products_have_the_right_remainder() {
    let (mut rng, modulus) = (rng(6), Modulus::trinomial(607, 273));
    let reduced = |words: &[u64]| modulus.reduce(&Poly::from_words(words.to_vec()));
    for multiplier in Multiplier::available() {
        for (a, b) in [(16_384, 16_384), (33_000, 16_385)] {
            let (a, b, mut out) = (words(&mut rng, a), words(&mut rng, b), vec![0; a + b]);
            add_product(multiplier, &mut out, &a, &b);
            let expected = reduced(&product(reduced(&a).words(), reduced(&b).words()));
            assert_eq!(reduced(&out), expected, "{multiplier:?}");
        }
    }
}

#[test]
fn gcd_matches_euclid() {
    let mut rng = rng(2);
    for _ in 0..300 {
        let [a, b, common] = [700, 700, 200].map(|most| {
            let degree = rng.random_range(0..most);
            random_poly(&mut rng, degree)
        });
        let (a, b) = (&a * &common, (&b * &common).shifted_up(rng.random_range(0..100)));
        let (mut expected, mut rest) = (a.clone(), b.clone());
        while !rest.is_zero() {
            (rest, expected) = (expected.rem(&rest), rest);
        }
        for multiplier in Multiplier::available() {
            assert_eq!(a.gcd_by(multiplier, &b), expected, "{multiplier:?}");
        }
        assert_eq!(a.gcd(&Poly::default()), a);
    }
}

#[test]
fn recursive_gcd_finds_a_planted_factor() {
    let mut rng = rng(3);
    for (degree, other, planted) in [
        (30_000, 900, 3),
        (100_000, 1, 5000),
        (40, 60_000, 70_000),
        (3, 130_000, 0),
        (25_550, 1, 40),
        (25_600, 1, 1),
        (47_800, 1, 9),
        (420_000, 1, 77),
    ] {
        // Any a is coprime to a b + 1.
        let (a, common) = (random_poly(&mut rng, degree), random_poly(&mut rng, planted));
        let b = &a * &random_poly(&mut rng, other) + &Poly::one();
        for multiplier in Multiplier::available() {
            let found = (&a * &common).gcd_by(multiplier, &(&b * &common));
            assert!(found == common, "{multiplier:?}, degree {degree}");
        }
    }
    // (x^a + 1, x^b + 1) = x^gcd(a, b) + 1.
    let binomial = |degree| Poly::from_exponents(&[degree, 0]);
    assert_eq!(binomial(7 * 17_711).gcd(&binomial(7 * 10_946)), binomial(7));
}

#[test]
fn sparse_arithmetic_matches_long_division() {
    let mut rng = rng(4);
    for exponents in [
        vec![2, 1, 0],
        vec![64, 63, 0],
        vec![128, 64, 0],
        vec![607, 334, 0],
        vec![607, 273, 0],
        vec![3, 1, 0],
        vec![128, 1, 0],
        vec![255, 127, 0],
        vec![571, 570, 10, 2, 0],
    ] {
        let modulus = Modulus::new(exponents.clone());
        let reduced = |words| Poly::from_words(remainder(words, &exponents));
        let long = words(&mut rng, 30);
        let a = reduced(long.clone());
        assert_eq!(modulus.reduce(&Poly::from_words(long)), a);
        assert_eq!(modulus.frobenius(&a, 1), reduced(product(a.words(), a.words())));
        let exponent = words(&mut rng, 2);
        assert_eq!(modulus.pow_x(&exponent), Poly::x().pow_mod(&exponent, &modulus.dense()));
        assert!(modulus.is_multiple_of(&modulus.dense()) && modulus.is_multiple_of(&Poly::one()));
        for word in 2..64 {
            let factor = Poly::from_words(vec![word]);
            assert_eq!(modulus.is_multiple_of(&factor), modulus.dense().rem(&factor).is_zero());
        }
    }
}

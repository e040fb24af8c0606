use super::{Modulus, Poly};
use crate::testing::{product, remainder, rng, words};
use rand::{Rng, RngExt};
use std::vec;

/// With a constant term.
fn random_poly(rng: &mut impl Rng, degree: usize) -> Poly {
    let middle = Poly::from_words(words(rng, degree / 64 + 1)).slice(0, degree.saturating_sub(1));
    if degree == 0 {
        Poly::one()
    } else {
        middle.shifted_up(1) + &Poly::from_exponents(&[degree, 0])
    }
}

#[test]
fn karatsuba_matches_schoolbook() {
    let mut rng = rng(1);
    for (a, b) in
        [(0, 5), (41, 41), (41, 1), (81, 41), (81, 42), (83, 80), (340, 340), (500, 45), (333, 170)]
    {
        let (a, b) = (words(&mut rng, a), words(&mut rng, b));
        assert_eq!(
            &Poly::from_words(a.clone()) * &Poly::from_words(b.clone()),
            Poly::from_words(product(&a, &b))
        );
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
        assert_eq!(a.gcd(&b), expected);
        assert_eq!(a.gcd(&Poly::default()), a);
    }
}

#[test]
fn recursive_gcd_finds_a_planted_factor() {
    let mut rng = rng(3);
    for (degree, other, planted) in
        [(30_000, 900, 3), (100_000, 1, 5000), (40, 60_000, 70_000), (3, 130_000, 0)]
    {
        // Any a is coprime to a b + 1.
        let (a, common) = (random_poly(&mut rng, degree), random_poly(&mut rng, planted));
        let b = &a * &random_poly(&mut rng, other) + &Poly::one();
        assert_eq!((&a * &common).gcd(&(&b * &common)), common);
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

//! The implicit field against dense arithmetic modulo D.

use crate::common::{chacha, period_and_primes};
use num_bigint::BigUint;
use rand::RngExt;
use rand_trinomial::field::{Element, Field};
use rand_trinomial::params::{BinarySet, R13S3, R21701S7587};

fn div_rem(mut a: BigUint, b: &BigUint) -> (BigUint, BigUint) {
    let mut quotient = BigUint::ZERO;
    while let Some(shift) = a.bits().checked_sub(b.bits()) {
        a ^= b << shift;
        quotient.set_bit(shift, true);
    }
    (quotient, a)
}

fn product(a: &BigUint, b: &BigUint) -> BigUint {
    (0..a.bits()).filter(|&at| a.bit(at)).fold(BigUint::ZERO, |sum, at| sum ^ b << at)
}

fn canonical(element: &Element<'_>) -> BigUint {
    BigUint::from_bytes_le(
        &element.to_words().iter().flat_map(|word| word.to_le_bytes()).collect::<Vec<_>>(),
    )
}

#[test]
fn matches_dense_arithmetic() {
    let mut rng = chacha(1);
    let sum_of_powers =
        |exponents: &[usize]| exponents.iter().map(|&e| BigUint::from(1u8) << e).sum::<BigUint>();
    for set in BinarySet::built().iter().filter(|set| set.exponent() <= 4096) {
        let small = sum_of_powers(set.small_factor());
        let (large, _) = div_rem(sum_of_powers(&[set.degree(), set.s(), 0]), &small);
        let reduced = |value| div_rem(value, &large).1;
        let field = Field::new(set);
        let element = |value: &BigUint| field.element(&value.to_u64_digits());
        let [a, b] = [(); 2]
            .map(|()| BigUint::new((0..set.degree() / 20 + 1).map(|_| rng.random()).collect()));
        // A multiple of S has no inverse modulo T, but has one in the field.
        for a in [product(&a, &small), a, small.clone()] {
            let (x, y) = (element(&a), element(&b));
            assert_eq!(canonical(&x), reduced(a.clone()), "{set:?}");
            assert_eq!(canonical(&(&x + &y)), reduced(&a ^ &b));
            assert_eq!(canonical(&(&x * &y)), reduced(product(&a, &b)));
            assert_eq!(canonical(&x.square()), reduced(product(&a, &a)));
            assert_eq!(
                canonical(&x.pow(&[5])),
                (0..5).fold(1u8.into(), |power, _| reduced(product(&power, &a)))
            );
            let check = x.inverse().map(|inverse| reduced(product(&canonical(&inverse), &a)));
            assert_eq!(check, (!x.is_zero()).then(|| 1u8.into()));
            assert!(x == element(&(&a ^ &large)) && x != &x + &field.one());
        }
        assert!(element(&large) == field.zero() && element(&large).inverse().is_none());
        assert_eq!(
            field.generator().pow(&period_and_primes(2, field.exponent()).0.to_u64_digits()),
            field.one()
        );
    }
}

#[test]
fn elements_of_different_fields_differ() {
    let (small, large) = (Field::new(&R13S3), Field::new(&R21701S7587));
    assert_ne!(small.one(), large.one());
    let x = large.element(&[0xDEAD, 0xBEEF]);
    assert_eq!(&x * &x.inverse().unwrap(), large.one());
}

//! The verifier against PARI/GP, and against the papers.

use crate::common::rows;
use rand_trinomial::verify::{BinaryPolynomial, Status, TernaryPolynomial, Verdict};

fn verify(text: &str) -> Verdict {
    text.parse::<BinaryPolynomial>().unwrap().verify()
}

#[test]
fn agrees_with_every_small_trinomial_over_gf2() {
    let rows = rows("tests/data/gf2-trinomials.tsv");
    assert_eq!(rows.len(), 2500);
    for row in rows {
        let [n, s] = [0, 1].map(|i| row[i].parse::<usize>().unwrap());
        let polynomial = BinaryPolynomial::new(&[n, s, 0]).unwrap();
        let verdict = polynomial.verify();
        let small: Vec<String> = verdict.small_factor.iter().map(usize::to_string).collect();
        let fields = [
            Some(verdict.status.to_string()),
            verdict.exponent.map(|r| r.to_string()),
            verdict.exponent.map(|_| small.join(",")),
            verdict.f.clone(),
        ];
        assert_eq!(fields.map(|field| field.unwrap_or("-".into())), row[3..], "{polynomial}");
        assert_ne!(polynomial.cross_check(&verdict, |_, _| {}), Some(false), "{polynomial}");

        let mirrored = BinaryPolynomial::new(&[n, n - s, 0]).unwrap().verify();
        assert_eq!(
            (mirrored.status, mirrored.exponent, mirrored.f),
            (verdict.status, verdict.exponent, verdict.f)
        );
    }
}

#[test]
fn agrees_with_every_small_trinomial_over_gf3() {
    let rows = rows("tests/data/gf3-trinomials.tsv");
    assert_eq!(rows.len(), 7080);
    for row in rows {
        let polynomial: TernaryPolynomial = row[..4].join(",").parse().unwrap();
        let even = (row[5] == "1").then(|| row[4].parse::<u32>().unwrap() % 2 == 0);
        assert_eq!(polynomial.factor_count_is_even(), even, "{polynomial}");
        assert_eq!(polynomial.discriminant() == 0, even.is_none(), "{polynomial}");
        assert_eq!(polynomial.verify().status.to_string(), row[6], "{polynomial}");
    }
}

/// Brute force on every polynomial up to degree 11, repeated factors and even weights included.
#[test]
fn agrees_with_trial_division() {
    let div_rem = |mut a: u32, b: u32| {
        let mut quotient = 0;
        while let Some(shift) = a.checked_ilog2().and_then(|top| top.checked_sub(b.ilog2())) {
            (a, quotient) = (a ^ b << shift, quotient | 1 << shift);
        }
        (quotient, a)
    };
    let period = |p: u32| {
        1 + std::iter::successors(Some(2), |x| Some(div_rem(x << 1, p).1))
            .take_while(|&x| x != 1)
            .count()
    };
    for p in (5..4096u32).step_by(2) {
        let mut large = p;
        while let Some(factor) = (2..large).find(|&factor| div_rem(large, factor).1 == 0) {
            large = div_rem(large, factor).0;
        }
        let r = large.ilog2() as usize;
        let exponent = (2 * r > p.ilog2() as usize).then_some(r);
        let f = exponent
            .filter(|_| period(large) == (1 << r) - 1)
            .map(|_| (period(p) / period(large)).to_string());
        let polynomial =
            BinaryPolynomial::new(&(0..12).filter(|i| p >> i & 1 == 1).collect::<Vec<_>>())
                .unwrap();
        let verdict = polynomial.verify();
        assert_eq!(
            (verdict.exponent, verdict.status.has_primitive_factor(), &verdict.f),
            (exponent, f.is_some(), &f),
            "{polynomial}"
        );
        assert_ne!(polynomial.cross_check(&verdict, |_, _| {}), Some(false), "{polynomial}");
    }
}

/// PARI/GP finds each primitive.
#[test]
fn the_tables_reach_past_degree_712() {
    for text in ["865,1", "879,11", "881,78", "1023,7"] {
        assert_eq!(verify(text).status, Status::Primitive, "{text}");
    }
}

#[test]
fn pentanomials() {
    assert_eq!(verify("x^8 + x^4 + x^3 + x^2 + 1").status, Status::Primitive);
    assert_eq!(verify("x^8 + x^4 + x^3 + x + 1").status, Status::Irreducible);
    // NIST's binary fields; PARI/GP finds each primitive.
    for nist in ["163,7,6,3", "233,74", "283,12,7,5", "409,87", "571,10,5,2"] {
        assert_eq!(verify(nist).status, Status::Primitive, "{nist}");
    }
    for kumada in ["86243 62833 50942 11754 0", "86243 64043 41667 19434 0"] {
        assert_eq!(verify(kumada).status, Status::Primitive);
    }
}

#[test]
fn primitivity_is_unknown_without_the_factors() {
    let verdict = verify("1953,529");
    assert_eq!(
        (verdict.status, verdict.exponent, verdict.primitivity_unknown),
        (Status::AlmostIrreducible, Some(1930), true)
    );
    assert!(!verify("6,3").primitivity_unknown);
}

#[test]
fn the_cross_check_catches_a_wrong_verdict() {
    let [good, bad] = ["607,273", "607,274"].map(|text| text.parse::<BinaryPolynomial>().unwrap());
    let check =
        |polynomial: &BinaryPolynomial, verdict| polynomial.cross_check(&verdict, |_, _| {});
    assert_eq!([check(&good, good.verify()), check(&bad, bad.verify())], [Some(true); 2]);
    assert_eq!([check(&good, bad.verify()), check(&bad, good.verify())], [Some(false); 2]);
    assert_eq!(check(&"55,24".parse().unwrap(), verify("55,24")), None);
}

#[cfg(feature = "search")]
#[test]
fn supplied_factors_are_checked() {
    use rand_trinomial::verify::Factors;
    let error = |text: &str| Factors::read(2, text.as_bytes()).unwrap_err().to_string();
    assert_eq!(error("# r, primes\n11 2047"), "line 2: 2047 is not prime");
    assert_eq!(error("11 23"), "line 1: the factors do not multiply out to 2^11 - 1");
    assert_eq!(error("11 23 89 7"), "line 1: 7 does not divide 2^11 - 1");
    assert_eq!(error("136279841 3"), "line 1: the factors do not multiply out to 2^136279841 - 1");
    assert!(error("11 23 1").contains("above 1") && error("r primes").contains("exponent"));
    assert!(Factors::read(2, b"6: 3 * 3 * 7\r\n12 3^2 5 7 13\n").is_ok());

    // The tables lack 2^1637 − 1, which is 81679753 times a prime.
    let cofactor = ((num_bigint::BigUint::from(1u8) << 1637u32) - 1u8) / 81679753u32;
    let factors = Factors::read(2, format!("1637 81679753 {cofactor}").as_bytes()).unwrap();
    let polynomial: BinaryPolynomial = "1637,16,6,1".parse().unwrap();
    assert!(polynomial.verify().primitivity_unknown);
    assert_eq!(polynomial.verify_with(&factors, |_, _| {}).status, Status::Primitive);
}

/// Testing either large number for primality would take minutes.
#[cfg(feature = "search")]
#[test]
fn a_typo_in_the_factors_does_not_wait_for_a_large_prime() {
    use rand_trinomial::verify::Factors;
    let all_ones = |r: u32| (num_bigint::BigUint::from(1u8) << r) - 1u8;
    let read =
        |text: String| Factors::read(2, text.as_bytes()).map(drop).map_err(|e| e.to_string());
    assert_eq!(read(format!("44497 {}", all_ones(44497))), Ok(()));
    assert!(read(format!("44497 {}", all_ones(44497) + 2u8)).unwrap_err().contains("not divide"));
    let later = read(format!("44501 {}\n11 23 87", all_ones(44501)));
    assert_eq!(later.unwrap_err(), "line 2: 87 does not divide 2^11 - 1");
}

#[test]
fn a_dense_polynomial_has_the_verdict_of_its_sparse_image() {
    // To put x + 1 for x keeps the degrees of the factors, and makes many terms.
    for (n, s) in [(127, 63), (511, 10), (1023, 7), (1021, 255), (1023, 511), (503, 3), (255, 31)] {
        let is_term = |&k: &usize| (n & k == k) ^ (s & k == k) ^ (k == 0);
        let dense = BinaryPolynomial::new(&(0..=n).filter(is_term).collect::<Vec<_>>()).unwrap();
        let sparse = BinaryPolynomial::new(&[n, s, 0]).unwrap();
        assert!(dense.exponents().len() > 50);
        assert_eq!(dense.verify().exponent, sparse.verify().exponent, "{n}, {s}");
    }
}

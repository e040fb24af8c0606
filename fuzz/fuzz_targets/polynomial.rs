//! A polynomial that parses prints as itself, and a small one can be verified.
#![no_main]

use rand_trinomial::internal::{content_lines, decode};
use rand_trinomial::verify::{BinaryPolynomial, TernaryPolynomial};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for (_, line) in content_lines(&decode(bytes)).take(4) {
        if let Ok(polynomial) = line.parse::<BinaryPolynomial>() {
            assert_eq!(polynomial.to_string().parse().as_ref(), Ok(&polynomial));
            if polynomial.exponents()[0] < 140 {
                assert_ne!(polynomial.cross_check(&polynomial.verify(), |_, _| {}), Some(false));
            }
        }
        if let Ok(polynomial) = line.parse::<TernaryPolynomial>() {
            assert_eq!(polynomial.to_string().parse(), Ok(polynomial));
            if polynomial.degree() < 140 {
                polynomial.verify();
            }
        }
    }
});

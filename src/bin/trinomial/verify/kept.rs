//! The polynomials that wait for their verdicts, packed so that a long table takes little memory.

use rand_trinomial::verify::{BinaryPolynomial, Polynomial, TernaryPolynomial};

/// A run has one field, so one of the two lists is empty.
#[derive(Default)]
pub struct Kept {
    /// Each binary polynomial is its degree, and then the gaps between its exponents down to 0.
    /// A number takes seven bits a byte, and the top bit says that more follow.
    binary: Vec<u8>,
    ternary: Vec<TernaryPolynomial>,
}

impl Kept {
    pub fn push(&mut self, polynomial: Polynomial) {
        match polynomial {
            Polynomial::Binary(binary) => {
                let exponents = binary.exponents();
                let gaps = exponents.windows(2).map(|pair| pair[0] - pair[1]);
                for mut number in [exponents[0]].into_iter().chain(gaps) {
                    while number >= 0x80 {
                        self.binary.push(number as u8 | 0x80);
                        number >>= 7;
                    }
                    self.binary.push(number as u8);
                }
            }
            Polynomial::Ternary(ternary) => self.ternary.push(ternary),
            _ => unreachable!("a row is of no other kind"),
        }
    }

    /// The polynomials, in the order in which they came.
    pub fn polynomials(&self) -> impl Iterator<Item = Polynomial> {
        let value =
            |bytes: &[u8]| bytes.iter().rfold(0, |n, byte| n << 7 | usize::from(byte & 0x7F));
        let mut numbers = self.binary.split_inclusive(|&byte| byte < 0x80).map(value);
        let binary = std::iter::from_fn(move || {
            let mut exponents = vec![numbers.next()?];
            while let [.., last @ (1..)] = exponents[..] {
                exponents.push(last - numbers.next()?);
            }
            Some(Polynomial::Binary(BinaryPolynomial::new(&exponents).expect("it was one")))
        });
        binary.chain(self.ternary.iter().copied().map(Polynomial::Ternary))
    }
}

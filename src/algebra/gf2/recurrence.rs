//! The shortest linear recurrence of some bits.
//!
//! Berlekamp and Massey's algorithm is the GCD's division steps on 1 and the bits' power series. So the
//! fast GCD finds it, in time that is nearly linear.

use super::gcd::Steps;
use super::{Poly, bits};
use crate::arch::poly::Multiplier;

impl Poly {
    /// For the first `len` coefficients s, the least L and a C with C_0 = 1, such that the sum of
    /// C_i s_(k − i) is 0 for all k from L on. C has a degree of at most L.
    #[inline]
    pub fn shortest_recurrence(&self, len: usize) -> (usize, Self) {
        let mut steps = Steps { multiplier: Multiplier::fastest(), excess: 1 };
        let (whole, mut series) = (len / 64, self.words().to_vec());
        series.resize(whole + 1, 0);
        // The matrix's second column has the multiples of the series in f and in g.
        let (mut f, mut g, [mut earlier, mut current]) = match whole {
            0 => (1, series[0], [Self::default(), Self::one()]),
            _ => {
                let mut matrix = steps.matrix([&[1], &series], whole);
                let [f, g] =
                    matrix.apply([&[1], &series]).map(|words| bits::word_at(&words, 64 * whole));
                (f, g, matrix.apply([&[], &[1]]).map(Self::from_words))
            }
        };
        for _ in 0..len % 64 {
            if g & 1 == 1 {
                if steps.excess > 0 {
                    (f, g, earlier, current, steps.excess) =
                        (g, f, current, earlier, -steps.excess);
                }
                (g, current) = (g ^ f, current + &earlier);
            }
            (g, earlier, steps.excess) = (g >> 1, earlier.shifted_up(1), steps.excess + 1);
        }
        ((len as isize + 1 - steps.excess) as usize / 2, current)
    }
}

#[test]
fn it_agrees_with_berlekamp_and_masseys_own_steps() {
    use alloc::{vec, vec::Vec};
    use rand::RngExt;
    fn model(terms: &[bool]) -> usize {
        let (mut current, mut earlier, mut length) = (vec![false; terms.len() + 1], vec![true], 0);
        current[0] = true;
        for k in 0..terms.len() {
            earlier.insert(0, false);
            if (0..=length).fold(false, |sum, i| sum ^ (current[i] & terms[k - i])) {
                let before = current.clone();
                current.iter_mut().zip(&earlier).for_each(|(own, other)| *own ^= other);
                if 2 * length <= k {
                    (length, earlier) = (k + 1 - length, before);
                }
            }
        }
        length
    }
    let mut rng = crate::testing::rng(1);
    for (len, density) in (0..200)
        .chain([7936, 8000, 9001])
        .flat_map(|len| [(len, 0.5), (len, 2.0 / (len + 4) as f64)])
    {
        let terms: Vec<bool> = (0..len).map(|_| rng.random_bool(density)).collect();
        let series = Poly::from_exponents(&(0..len).filter(|&at| terms[at]).collect::<Vec<_>>());
        let (length, taps) = series.shortest_recurrence(len);
        assert_eq!((length, taps.words()[0] & 1), (model(&terms), 1), "{len}");
        assert!(
            taps.degree() <= length && (&taps * &series).slice(length, len - length).is_zero(),
            "{len}"
        );
    }
}

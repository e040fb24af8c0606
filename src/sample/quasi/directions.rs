//! A dimension's direction numbers, and their scramble. A point is the xor of some of those numbers.

use crate::proof::sobol::{PACKED, ROWS, Row};
use crate::rng::KeyedRng;
use core::array;
use rand_core::Rng;

/// The rows that the build script has proved.
static TABLE: &[u8; ROWS * PACKED] = include_bytes!(concat!(env!("OUT_DIR"), "/sobol.bin"));

/// The 64 direction numbers of a dimension. Number k has bit 63 − k as its lowest.
#[inline(always)]
pub fn unscrambled(dimension: usize) -> [u64; 64] {
    let mut numbers = array::from_fn(|k| 1 << (63 - k));
    let Some(index) = dimension.checked_sub(1) else { return numbers };
    let Row { polynomial, initial } = Row::unpacked(&TABLE.as_chunks().0[index]);
    let degree = polynomial.ilog2() as usize;
    (0..degree).for_each(|k| numbers[k] *= u64::from(initial[k]));
    for k in degree..64 {
        let (earlier, mut terms) = (&numbers[k - degree..k], polynomial ^ 1 << degree);
        let mut sum = earlier[0] >> degree;
        while terms != 0 {
            sum ^= earlier[terms.trailing_zeros() as usize];
            terms &= terms - 1;
        }
        numbers[k] = sum;
    }
    numbers
}

/// Matoušek's scramble, from the next 65 words. Returns the digital shift, and the numbers times a random lower triangular matrix.
#[inline(always)]
pub fn scrambled(numbers: &[u64; 64], rng: &mut KeyedRng) -> (u64, [u64; 64]) {
    let (shift, mut products) = (rng.next_u64(), [0; 64]);
    for digit in 0..64 {
        // A digit keeps its place, and changes the lower ones at random.
        let column = (rng.next_u64() >> 1 | 1 << 63) >> digit;
        for (product, number) in products.iter_mut().zip(numbers) {
            *product ^= column & ((number << digit) as i64 >> 63) as u64;
        }
    }
    (shift, products)
}

//! The GCD, by Bernstein and Yang's division steps.
//!
//! A step clears the lowest bit of g and divides it by x. The next k steps depend only on the
//! k lowest bits of f and g, so they are found in a word, or recursively, and applied at once.

use super::{Poly, bits};
use crate::arch::poly::clmul;
use alloc::{vec, vec::Vec};

/// The steps whose matrix fits in one word an entry.
const BATCH: usize = 63;

/// Up to this many words, or batches, the quadratic method is faster.
const QUADRATIC: usize = 320;

type Column = [Poly; 2];

/// The degree bound of f minus that of g, which decides when they change places.
struct Excess(isize);

impl Poly {
    /// The GCD with `other`. The constant term of `self` must be 1.
    pub fn gcd(&self, other: &Self) -> Self {
        debug_assert!(bits::word_at(self.words(), 0) & 1 == 1);
        let mut excess = Excess(self.degree() as isize - other.degree() as isize);
        let mut pair = [self.clone(), other.clone()];
        loop {
            let words = pair[0].words().len().max(pair[1].words().len());
            if pair[1].is_zero() {
                return core::mem::take(&mut pair[0]);
            } else if words <= QUADRATIC {
                return excess.finish(&pair);
            }
            let batches = words / 2;
            pair = apply(&excess.matrix(&pair, batches), &pair)
                .map(|p| p.shifted_down(BATCH * batches));
        }
    }
}

impl Excess {
    /// The matrix M of one batch, with M (f, g) = x^BATCH (f', g').
    fn batch(&mut self, mut f: u64, mut g: u64) -> clmul::Matrix {
        let (mut u, mut v, mut q, mut r) = (1u64, 0u64, 0u64, 1u64);
        let mut left = BATCH as u32;
        loop {
            let zeros = (g | 1 << left).trailing_zeros();
            (g, u, v) = (g >> zeros, u << zeros, v << zeros);
            self.0 += zeros as isize;
            left -= zeros;
            if left == 0 {
                return [[u, v], [q, r]];
            }
            // Masks, as a branch here cannot be predicted.
            let swap = -isize::from(self.0 > 0);
            self.0 = (self.0 ^ swap) - swap;
            (g, q, r) = (g ^ f, q ^ u, r ^ v);
            let swap = swap as i64 as u64;
            (f, u, v) = (f ^ g & swap, u ^ q & swap, v ^ r & swap);
        }
    }

    /// Steps until g is zero.
    fn finish(&mut self, pair: &Column) -> Poly {
        let mut sweep = Sweep::new(pair, usize::MAX);
        while sweep.g[sweep.start / 64..sweep.end].iter().any(|&word| word != 0) {
            sweep.batch(self);
        }
        Poly::from_words(sweep.f).shifted_down(sweep.start)
    }

    /// The columns of the matrix of the next `batches` batches.
    fn matrix(&mut self, pair: &Column, batches: usize) -> [Column; 2] {
        let low = pair.each_ref().map(|p| p.slice(0, BATCH * batches));
        if batches > QUADRATIC {
            let half = batches / 2;
            let first = self.matrix(&low, half);
            let rest = apply(&first, &low).map(|p| p.shifted_down(BATCH * half));
            let second = self.matrix(&rest, batches - half);
            return first.each_ref().map(|column| apply(&second, column));
        }
        let mut sweep = Sweep::new(&low, batches + 1);
        let mut columns = [[Poly::one(), Poly::default()], [Poly::default(), Poly::one()]]
            .map(|column| Sweep::new(&column, usize::MAX));
        for _ in 0..batches {
            let matrix = sweep.batch(self);
            columns.iter_mut().for_each(|column| column.transform(matrix));
        }
        columns.map(|column| [column.f, column.g].map(Poly::from_words))
    }
}

fn apply([left, right]: &[Column; 2], [f, g]: &Column) -> Column {
    [0, 1].map(|row| &left[row] * f + &(&right[row] * g))
}

/// A pair that is transformed in place. Dividing by x only moves `start`.
struct Sweep {
    f: Vec<u64>,
    g: Vec<u64>,
    /// The bit that holds the constant terms.
    start: usize,
    /// The words in use.
    end: usize,
    /// Words from here on are not needed.
    limit: usize,
}

impl Sweep {
    fn new(pair: &Column, limit: usize) -> Self {
        let end = pair[0].words().len().max(pair[1].words().len());
        let [f, g] = pair.each_ref().map(|p| {
            let mut words = vec![0; 2 * end + 8];
            words[..p.words().len()].copy_from_slice(p.words());
            words
        });
        Self { f, g, start: 0, end, limit }
    }

    fn batch(&mut self, excess: &mut Excess) -> clmul::Matrix {
        let matrix =
            excess.batch(bits::word_at(&self.f, self.start), bits::word_at(&self.g, self.start));
        self.transform(matrix);
        self.start += BATCH;
        matrix
    }

    fn transform(&mut self, matrix: clmul::Matrix) {
        let first = self.start / 64 / 4 * 4;
        self.end = (self.end + 1).min(self.limit).next_multiple_of(4);
        if self.end > self.f.len() {
            self.f.resize(2 * self.end, 0);
            self.g.resize(2 * self.end, 0);
        }
        clmul::Multiplier::fastest().transform(
            matrix,
            &mut self.f[first..self.end],
            &mut self.g[first..self.end],
        );
        while self.end > first && self.f[self.end - 1] | self.g[self.end - 1] == 0 {
            self.end -= 1;
        }
    }
}

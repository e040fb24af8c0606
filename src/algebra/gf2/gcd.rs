//! The GCD, by Bernstein and Yang's division steps.
//!
//! A step clears the lowest bit of g and divides it by x. The next k steps depend only on the
//! k lowest bits of f and g, so they are found in a word, or recursively, and applied at once.

use super::Poly;
use super::bits::{self, part};
use super::matrix::{Column, Matrix};
use crate::arch::cpu::AlignedWords;
use crate::arch::poly::{self, Multiplier, WIDEST};

/// Up to this many words, a whole GCD is faster by the quadratic method.
const QUADRATIC: usize = 400;

/// The same for a matrix, in words of steps.
const SWEPT: usize = 124;

impl Poly {
    /// The GCD with `other`. The constant term of `self` must be 1.
    pub fn gcd(&self, other: &Self) -> Self {
        self.gcd_by(Multiplier::fastest(), other)
    }

    pub(super) fn gcd_by(&self, multiplier: Multiplier, other: &Self) -> Self {
        debug_assert!(bits::word_at(self.words(), 0) & 1 == 1);
        let excess = self.degree() as isize - other.degree() as isize;
        let mut steps = Steps { multiplier, excess };
        let mut pair = [self, other].map(|poly| poly.words().to_vec());
        loop {
            let words = pair[0].len().max(pair[1].len());
            if pair[1].is_empty() {
                return Self::from_words(core::mem::take(&mut pair[0]));
            } else if words <= QUADRATIC {
                return steps.finish(&pair);
            }
            let taken = words / 3;
            let pair_as_slices = [&pair[0][..], &pair[1]];
            pair = steps.matrix(pair_as_slices, taken).apply(pair_as_slices);
            for words in &mut pair {
                words.drain(..taken.min(words.len()));
                bits::trim(words);
            }
        }
    }
}

pub(super) struct Steps {
    pub multiplier: Multiplier,
    /// The degree bound of f minus that of g, which decides when they change places.
    pub excess: isize,
}

impl Steps {
    /// The M with M (f, g) = x^k (f', g'), for the next k = 64 · `words` steps.
    pub fn matrix(&mut self, pair: [&[u64]; 2], words: usize) -> Matrix {
        if words <= SWEPT {
            return self.sweep(pair.map(|poly| part(poly, 0, words)), words);
        }
        let half = words / 2;
        let mut first = self.matrix(pair, half);
        // Lower words than these do not reach the second half.
        let start = half.saturating_sub(first.words());
        let rest = first.apply(pair.map(|poly| part(poly, start, words)));
        let rest = rest.each_ref().map(|poly| part(poly, half - start, words - start));
        self.matrix(rest, words - half).after(first)
    }

    /// [`Self::matrix`], a word's worth of steps at a time.
    fn sweep(&mut self, pair: [&[u64]; 2], words: usize) -> Matrix {
        let mut pair = Sweep::new(pair, words);
        let mut columns =
            [[&[1][..], &[]], [&[], &[1]]].map(|column| Sweep::new(column, words + 1));
        while pair.start < 64 * words {
            let matrix = self.batch(&mut pair, 64 * words);
            columns.iter_mut().for_each(|column| column.transform(self.multiplier, matrix));
        }
        Matrix::new(self.multiplier, columns.map(|column| column.into_column()))
    }

    /// Steps until g is zero.
    fn finish(&mut self, pair: &Column) -> Poly {
        // There are at most as many steps as both have bits, and neither grows longer.
        let words = 3 * pair[0].len().max(pair[1].len()) + 4;
        let mut sweep = Sweep::new([&pair[0], &pair[1]], words);
        while part(&sweep.pair[1], sweep.start / 64, sweep.end).iter().any(|&word| word != 0) {
            self.batch(&mut sweep, usize::MAX);
        }
        Poly::from_words(bits::slice(&sweep.pair[0], sweep.start, 64 * sweep.end - sweep.start))
    }

    /// Steps on, but not past bit `end`.
    fn batch(&mut self, sweep: &mut Sweep, end: usize) -> poly::Matrix {
        let low = sweep
            .pair
            .each_ref()
            .map(|poly| [0, 64].map(|at| bits::word_at(poly, sweep.start + at)));
        let (steps, matrix) = self.multiplier.batch(&mut self.excess, low, end - sweep.start);
        sweep.transform(self.multiplier, matrix);
        sweep.start += steps;
        matrix
    }
}

/// A pair that is transformed in place. Dividing by x only moves `start`.
struct Sweep {
    pair: [AlignedWords; 2],
    /// The bit that holds the constant terms.
    start: usize,
    /// The words in use.
    end: usize,
}

impl Sweep {
    /// What grows beyond `room` words is dropped.
    fn new(pair: [&[u64]; 2], room: usize) -> Self {
        let end = pair[0].len().max(pair[1].len());
        let pair = pair.map(|poly| {
            let mut words = AlignedWords::zeroed(room.next_multiple_of(WIDEST));
            words[..poly.len()].copy_from_slice(poly);
            words
        });
        Self { pair, start: 0, end }
    }

    fn transform(&mut self, multiplier: Multiplier, matrix: poly::Matrix) {
        let [f, g] = &mut self.pair;
        while self.end > 0 && f[self.end - 1] | g[self.end - 1] == 0 {
            self.end -= 1;
        }
        self.end = f.len().min(self.end + 1);
        let end = self.end.next_multiple_of(WIDEST);
        let words = end.min(self.start / 64 / WIDEST * WIDEST)..end;
        multiplier.transform(matrix, &mut f[words.clone()], &mut g[words]);
    }

    fn into_column(self) -> Column {
        self.pair.map(|poly| poly[..self.end].to_vec())
    }
}

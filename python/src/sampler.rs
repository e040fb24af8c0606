//! A call with its parameters, as a sampler for the crate's own fills, on any threads and any words.

use crate::arch::strided::Strided;
use rand_trinomial::binding::{BLOCK, Feed};
use rand_trinomial::distr::Sampler;
use rand_trinomial::rand_core::Rng;
use std::marker::PhantomData;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// One of NumPy's methods, with `N` parameters. A *row* has the bits of each parameter, as an `f64` or an `i64`.
pub trait Method<const N: usize>: Sync {
    type Value: bytemuck::Pod + Send;

    /// The words of a value, if both NumPy and the crate take these parameters. The others are only
    /// called with such parameters.
    fn words(row: [u64; N]) -> Option<usize>;

    fn one(row: [u64; N], rng: &mut impl Rng) -> Self::Value;

    fn fill(row: [u64; N], feed: &mut (impl Feed + Rng), out: &mut [Self::Value]);

    /// Sets each element from its own row. If `words` is given, each must take so many.
    /// Returns false if a row is invalid, as another thread has changed it since the check.
    #[must_use]
    fn fill_each(
        rows: &[[u64; N]],
        feed: &mut (impl Feed + Rng),
        out: &mut [Self::Value],
        words: Option<usize>,
    ) -> bool;
}

pub enum Column<'a> {
    One(u64),
    Many(Strided<'a>),
}

pub struct Call<'a, M, const N: usize> {
    columns: [Column<'a>; N],
    /// The most words that a value takes, and whether all take so many.
    words: usize,
    pub is_even: bool,
    /// Whether a value that takes fewer words must skip the rest. Keyed draws give each id the same number.
    pads: bool,
    is_spoiled: AtomicBool,
    method: PhantomData<M>,
}

impl<'a, M: Method<N>, const N: usize> Call<'a, M, N> {
    /// Checks the parameters of all `len` values. `len` must be at least 1.
    #[inline]
    pub fn new(columns: [Column<'a>; N], len: usize, pads: bool) -> Option<Self> {
        let mut call = Self {
            columns,
            words: 0,
            is_even: true,
            pads,
            is_spoiled: false.into(),
            method: PhantomData,
        };
        if let Some(row) = call.one_row() {
            return M::words(row).map(|words| Self { words, ..call });
        }
        let (mut seen, mut rows) = (0u8, vec![[0; N]; len.min(BLOCK)]);
        for first in (0..len).step_by(BLOCK) {
            for &row in call.rows(first, &mut rows[..BLOCK.min(len - first)]) {
                // A value takes one word or two, so each case can have a bit.
                seen |= M::words(row).map_or(4, |words| words as u8);
            }
        }
        (call.words, call.is_even) = (seen.min(2).into(), seen < 3);
        (seen < 4).then_some(call)
    }

    /// Draws the values from number `first` on, one at a time. Each takes only the words that it needs.
    pub fn fill_singly_from(&self, first: usize, rng: &mut impl Rng, out: &mut [M::Value]) {
        for (at, out) in (first..).zip(out) {
            let row = self.rows(at, &mut [[0; N]])[0];
            if M::words(row).is_none() {
                return self.is_spoiled.store(true, Relaxed);
            }
            *out = M::one(row, rng);
        }
    }

    /// Whether a fill met a parameter that has become invalid. Its values are then no use.
    pub fn is_spoiled(&self) -> bool {
        self.is_spoiled.load(Relaxed)
    }

    /// The parameters of all values, if they are the same.
    #[inline]
    fn one_row(&self) -> Option<[u64; N]> {
        let mut row = [0; N];
        for (bits, column) in row.iter_mut().zip(&self.columns) {
            let Column::One(one) = column else { return None };
            *bits = *one;
        }
        Some(row)
    }

    /// Copies the parameters of a block of values. A broadcast array is never copied whole.
    fn rows<'r>(&self, first: usize, rows: &'r mut [[u64; N]]) -> &'r [[u64; N]] {
        for (at, column) in self.columns.iter().enumerate() {
            match column {
                Column::One(one) => rows.iter_mut().for_each(|row| row[at] = *one),
                Column::Many(array) => array.copy_to(first, rows, |row| &mut row[at]),
            }
        }
        rows
    }
}

impl<M: Method<N>, const N: usize> Sampler<M::Value> for Call<'_, M, N> {
    fn words_per_value(&self) -> usize {
        self.words
    }

    /// The definition. `Source` calls `fill_part`, which gives the same values faster.
    fn fill<R: Rng + ?Sized>(&self, mut rng: &mut R, out: &mut [M::Value]) {
        self.fill_singly_from(0, &mut rng, out);
    }

    fn fill_part<R: Feed + Rng>(&self, first: usize, feed: &mut R, out: &mut [M::Value]) {
        if let Some(row) = self.one_row() {
            return M::fill(row, feed, out);
        }
        let mut rows = vec![[0; N]; out.len().min(BLOCK)];
        for (first, out) in (first..).step_by(BLOCK).zip(out.chunks_mut(BLOCK)) {
            let rows = self.rows(first, &mut rows[..out.len()]);
            if !M::fill_each(rows, feed, out, self.pads.then_some(self.words)) {
                return self.is_spoiled.store(true, Relaxed);
            }
        }
    }
}

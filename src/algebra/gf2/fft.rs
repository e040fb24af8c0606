//! Multiplication by a truncated additive FFT over GF(2^64).
//!
//! Each 32 bits of a factor are a coefficient, so that no product of two needs reducing.
//! The points are Cantor's, the butterflies are those of Lin, Chung and Han, and the truncation,
//! which makes the cost smooth between powers of two, is van der Hoeven's.

use super::basis;
use crate::arch::cpu::{AlignedWords, cast, vectorized};
use crate::arch::poly::{Butterfly, Multiplier, ROW, point};
use alloc::{vec, vec::Vec};

/// A number of points, which is whole tiles.
#[derive(Clone, Copy)]
pub(super) struct Fft {
    multiplier: Multiplier,
    points: usize,
}

/// Room for several spectra: a polynomial's values at the points of an [`Fft`]. It is one block,
/// which allocators keep for the next product, where they would give several back to the system.
pub(super) struct Spectra<const N: usize>(AlignedWords);

impl<const N: usize> Spectra<N> {
    pub fn each(&self) -> [&[u64]; N] {
        let mut parts = self.0.chunks(self.0.len() / N);
        [(); N].map(|()| parts.next().expect("there are N"))
    }

    pub fn each_mut(&mut self) -> [&mut [u64]; N] {
        let len = self.0.len() / N;
        let mut parts = self.0.chunks_mut(len);
        [(); N].map(|()| parts.next().expect("there are N"))
    }
}

impl Fft {
    /// For products of at least this many words.
    pub fn new(multiplier: Multiplier, words: usize) -> Self {
        Self { multiplier, points: (2 * words.max(1)).next_multiple_of(multiplier.tile_len()) }
    }

    /// The most words of two factors together.
    pub fn words(self) -> usize {
        self.points / 2
    }

    pub fn room<const N: usize>(self) -> Spectra<N> {
        Spectra(AlignedWords::zeroed(N * self.points.next_power_of_two()))
    }

    /// Sets `values` to the spectrum of a polynomial.
    pub fn transform(self, values: &mut [u64], words: &[u64]) {
        let mut halves: Vec<[u32; 2]> = vec![[0; 2]; words.len()];
        vectorized(|| {
            halves.iter_mut().zip(words).for_each(|(to, &w)| *to = [w as u32, (w >> 32) as u32]);
        });
        // Sums only, so the change of basis can work on the narrow form.
        let halves = halves.as_flattened_mut();
        basis::convert::<u32, false>(self.multiplier, halves);
        let (low, high) = values.split_at_mut(halves.len());
        vectorized(|| low.iter_mut().zip(&*halves).for_each(|(to, &half)| *to = half.into()));
        high.fill(0);
        self.forward(values, 0);
    }

    /// Adds the sum of the products of pairs of spectra to `out`, as far as that goes.
    /// `values` is room for one more.
    pub fn add_products(self, out: &mut [u64], pairs: &[[&[u64]; 2]], values: &mut [u64]) {
        self.multiplier.dot(&mut values[..self.points], pairs);
        values[self.points..].fill(0);
        self.back(values, 0);
        let values = &mut values[..self.points];
        basis::convert::<u64, true>(self.multiplier, values);
        let pairs = values.as_chunks::<2>().0;
        vectorized(|| {
            out.iter_mut().zip(pairs).for_each(|(sum, [even, odd])| *sum ^= even ^ odd << 32);
            out.iter_mut().skip(1).zip(pairs).for_each(|(sum, [_, odd])| *sum ^= odd >> 32);
        });
    }

    /// From coefficients to the values at the points from `start` on, as far as those are needed.
    fn forward(self, node: &mut [u64], start: usize) {
        if node.len() == self.multiplier.tile_len() {
            for level in 0..(node.len() / ROW).ilog2() {
                self.join_all(Butterfly::Forward, node, start, level);
            }
            return self.multiplier.tile::<false>(node, start / ROW);
        }
        let half = node.len() / 2;
        let needs_high = start + half < self.points;
        self.join(if needs_high { Butterfly::Forward } else { Butterfly::LowOnly }, node, start, 0);
        self.forward(&mut node[..half], start);
        if needs_high {
            self.forward(&mut node[half..], start + half);
        }
    }

    /// The inverse. Past the last point, a node has its coefficients in place of values.
    fn back(self, node: &mut [u64], start: usize) {
        let (half, values) = (node.len() / 2, self.points - start);
        if node.len() == self.multiplier.tile_len() {
            self.multiplier.tile::<true>(node, start / ROW);
            for level in (0..(node.len() / ROW).ilog2()).rev() {
                self.join_all(Butterfly::Back, node, start, level);
            }
        } else if values <= half {
            self.join(Butterfly::LowOnly, node, start, values);
            self.back(&mut node[..half], start);
            self.join(Butterfly::LowOnly, node, start, 0);
        } else {
            let (low, high) = node.split_at_mut(half);
            self.back(low, start);
            let known = half.min(values - half);
            self.add(&mut high[known..], &mut low[known..]);
            self.back(high, start + half);
            self.join(Butterfly::Back, node, start, 0);
        }
    }

    /// The butterflies of all the nodes `level` below this one.
    fn join_all(self, kind: Butterfly, node: &mut [u64], start: usize, level: u32) {
        let len = node.len() >> level;
        for (index, lower) in node.chunks_mut(len).enumerate() {
            self.join(kind, lower, start + index * len, 0);
        }
    }

    /// The butterflies between a node's halves, from place `first` of each on.
    fn join(self, kind: Butterfly, node: &mut [u64], start: usize, first: usize) {
        let (low, high) = node.split_at_mut(node.len() / 2);
        let (factor, low, high) = (point(start / low.len()), &mut low[first..], &mut high[first..]);
        match (factor, kind) {
            (0, Butterfly::LowOnly) => {}
            (0, _) => self.add(high, low),
            _ => self.multiplier.butterflies(kind, low, high, factor),
        }
    }

    fn add(self, sum: &mut [u64], term: &mut [u64]) {
        self.multiplier.add_bytes(cast::bytes_mut(sum), cast::bytes_mut(term));
    }
}

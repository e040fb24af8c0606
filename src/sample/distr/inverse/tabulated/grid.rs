//! The fast form of a curve: a short polynomial for each equal part of each octave of the tails.
//!
//! The top bits of a tail are the number of its row, so there is no search. A row that is not accurate
//! enough, and the far tails, fall back on the curve's pieces.

use super::chebyshev::cosine;
use super::curve::{KEYS, Piece};
use crate::arch::cpu::Kernel;
use crate::sample::columns::{Scratch, for_look_ups, indices_where, map};
use crate::sample::distr::method::inverse::tail::{HALF_KEY, Tail};
use crate::sample::distr::method::math::greater;
use alloc::{vec, vec::Vec};

/// The octaves of each tail that have rows. The others hold 1 value in 2^12.
const OCTAVES: u64 = 12;

/// A polynomial on [−1, 1], lowest power first, in one line of the cache.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Row([f64; 8]);

const MISSING: Row = Row([f64::NAN; 8]);

#[derive(Clone)]
pub struct Grid {
    pub pieces: Vec<Piece>,
    /// An octave has 2^`bits` rows.
    bits: u32,
    /// They are in the order of the keys. The first and the last are missing, and stand for the far tails.
    rows: Vec<Row>,
}

impl Row {
    #[inline(always)]
    fn at(&self, t: f64) -> f64 {
        let (c, square) = (&self.0, t * t);
        c[0] + (c[1] * t
            + square
                * ((c[2] + c[3] * t) + square * ((c[4] + c[5] * t) + square * (c[6] + c[7] * t))))
    }

    /// The row for 2^`shift` keys from `start` on, if they lie in this piece and a row can follow it.
    #[inline]
    fn new(piece: &Piece, start: u64, shift: u32) -> Option<Self> {
        if start + (1 << shift) > piece.keys[1] {
            return None;
        }
        let points: [f64; 10] =
            core::array::from_fn(|at| cosine([1, 3, 5, 7, 9, 11, 13, 15, 16, 0][at]));
        let (offset, half) = ((start - piece.keys[0]) as f64, (1u64 << (shift - 1)) as f64);
        let [ref values @ .., first, last] =
            piece.at_each(points.map(|t| offset + half * (1.0 + t)));
        let c: [f64; 8] = core::array::from_fn(|k| {
            0.25 * (0..8).map(|at| (values[at] - first) * cosine(k * (2 * at + 1))).sum::<f64>()
        });
        // This turns Chebyshev's basis into powers.
        let row = Self([
            first + (0.5 * c[0] - c[2] + c[4] - c[6]),
            c[1] - 3.0 * c[3] + 5.0 * c[5] - 7.0 * c[7],
            2.0 * c[2] - 8.0 * c[4] + 18.0 * c[6],
            4.0 * c[3] - 20.0 * c[5] + 56.0 * c[7],
            8.0 * c[4] - 48.0 * c[6],
            16.0 * c[5] - 112.0 * c[7],
            32.0 * c[6],
            64.0 * c[7],
        ]);
        // The error is greatest at the ends. It may be that of rounding, or 1 part in 10^12 of the tail.
        let rounding = 2.0 * f64::EPSILON * greater(first.abs(), last.abs());
        let allowed = greater(rounding, 1e-12 * (last - first) * (1u64 << (52 - shift)) as f64);
        // The row is not clamped, so it must keep clear of an end of the support, where the curve is flat.
        let has_room = first == last || last - first > 1000.0 * rounding;
        (has_room
            && (row.at(-1.0) - first).abs() <= allowed
            && (row.at(1.0) - last).abs() <= allowed)
            .then_some(row)
    }
}

impl Grid {
    /// The pieces must cover all the keys, in order. Steep curves get more rows, until few values miss them.
    #[inline]
    pub fn new(pieces: Vec<Piece>) -> Self {
        let mut grid = Self { pieces, bits: 4, rows: Vec::new() };
        loop {
            let (shift, mut missed) = (52 - grid.bits, 0.0);
            let mut rows = vec![MISSING; 2 + ((2 * OCTAVES as usize) << grid.bits)];
            for (at, row) in (0..(2 * OCTAVES) << grid.bits).zip(&mut rows[1..]) {
                let start = HALF_KEY - (OCTAVES << 52) + (at << shift);
                match Row::new(grid.piece_of(start), start, shift) {
                    Some(fitted) => *row = fitted,
                    None => {
                        missed += (Tail::from_key(start + (1 << shift)).size()
                            - Tail::from_key(start).size())
                        .abs()
                    }
                }
            }
            if missed < 0.02 || grid.bits == 7 {
                return Self { rows, ..grid };
            }
            grid.bits += 1;
        }
    }

    #[inline]
    fn piece_of(&self, key: u64) -> &Piece {
        &self.pieces[self.pieces.partition_point(|piece| piece.keys[0] <= key) - 1]
    }

    /// The number of a tail's row, and its place in that row, from −1 to 1.
    #[inline(always)]
    fn locate(bits: u32, tail: Tail) -> (u64, f64) {
        let (key, first) = (tail.key(), ((HALF_KEY - (OCTAVES << 52)) >> (52 - bits)) - 1);
        (
            (key >> (52 - bits)).wrapping_sub(first),
            f64::from_bits(2f64.to_bits() | key << (12 + bits) >> 12) - 3.0,
        )
    }

    /// The value from a row, or NaN if that is missing.
    #[inline(always)]
    fn by_row(rows: &[Row], (row, t): (u64, f64)) -> f64 {
        rows[row.min(rows.len() as u64 - 1) as usize].at(t)
    }

    #[cold]
    #[inline]
    fn by_piece(&self, tail: Tail) -> f64 {
        let key = tail.key().clamp(KEYS[0], KEYS[1]);
        let piece = self.piece_of(key);
        piece.at_each([(key - piece.keys[0]) as f64])[0]
    }

    #[inline(always)]
    pub fn quantile(&self, tail: Tail) -> f64 {
        let value = Self::by_row(&self.rows, Self::locate(self.bits, tail));
        if value.is_nan() { self.by_piece(tail) } else { value }
    }

    /// [`quantile`](Self::quantile) for each of up to `BLOCK` tails.
    #[inline]
    pub fn quantiles(&self, kernel: Kernel, tails: &[f64], out: &mut [f64]) {
        let (rows, bits) = (&self.rows[..], self.bits);
        let mut buffer = Scratch::default();
        map!(kernel, tails, buffer.first(out.len()), |tail| Self::locate(bits, Tail(tail)).0);
        map!(kernel, tails, &mut *out, |tail| Self::locate(bits, Tail(tail)).1);
        map!(for_look_ups(kernel), &*buffer.first(out.len()), &mut *out, |row, t| Self::by_row(
            rows,
            (row, t)
        ));
        for &mut at in indices_where(kernel, &*out, out.len(), &mut Scratch::default(), f64::is_nan)
        {
            out[usize::from(at)] = self.by_piece(Tail(tails[usize::from(at)]));
        }
    }
}

//! The symmetric matrix that Cholesky's method works on.
//!
//! Each step of that method subtracts a column's outer product from the matrix. One pass over a large matrix
//! for each column would be bound by memory, so several columns wait, and are subtracted in one pass. Each cell
//! still has them subtracted one at a time and in order, so the result is the same to the last bit.

use crate::arch::cpu::vectorized;
use alloc::{vec, vec::Vec};
use core::array;

/// The most columns that wait. Together they should fit the second-level cache.
const MOST_WAITING: usize = 40;

/// The rows and the columns of a tile, whose cells stay in registers.
const HEIGHT: usize = 4;
const WIDTH: usize = 8;

/// The lower half of a symmetric matrix, from which components are removed one by one.
pub struct Triangle {
    /// The components that have a row, in rising order. Removed ones stay until the next `settle`.
    components: Vec<usize>,
    is_removed: Vec<bool>,
    /// Where each component is in `components`.
    positions: Vec<usize>,
    /// The rows, one after another. Row i has i + 1 cells. A tile may read past the last, so there is padding.
    cells: Vec<f64>,
    /// The columns that are yet to be subtracted, each with an element for each row.
    waiting: Vec<Vec<f64>>,
}

#[inline]
fn row_start(row: usize) -> usize {
    row * (row + 1) / 2
}

impl Triangle {
    /// `cell` is called for each row and each column up to it, in order.
    #[inline]
    pub fn new<E>(len: usize, cell: impl Fn(usize, usize) -> Result<f64, E>) -> Result<Self, E> {
        let mut cells = Vec::with_capacity(row_start(len) + WIDTH);
        for row in 0..len {
            for column in 0..=row {
                cells.push(cell(row, column)?);
            }
        }
        cells.extend([0.0; WIDTH]);
        let (components, positions) = ((0..len).collect(), (0..len).collect());
        Ok(Self { components, is_removed: vec![false; len], positions, cells, waiting: Vec::new() })
    }

    /// The cell of two components, as of the last `settle`.
    #[inline]
    pub fn cell(&self, one: usize, other: usize) -> f64 {
        self.cells[row_start(self.positions[one.max(other)]) + self.positions[one.min(other)]]
    }

    /// Removes a component, and subtracts the outer product of its column over `root`. Returns that column.
    /// It has an element for each of the first components, and 0 for those that were removed before.
    #[inline]
    pub fn eliminate(&mut self, pivot: usize, root: f64) -> Vec<f64> {
        let (own, mut whole) = (self.positions[pivot], vec![0.0; self.positions.len()]);
        let mut column: Vec<f64> = self.components.iter().map(|&at| self.cell(pivot, at)).collect();
        vectorized(
            #[inline(always)]
            || {
                for earlier in &self.waiting {
                    let weight = earlier[own];
                    column.iter_mut().zip(earlier).for_each(|(cell, x)| *cell -= weight * x);
                }
                column.iter_mut().for_each(|cell| *cell /= root);
            },
        );
        for (&at, &x) in
            self.components.iter().zip(&column).filter(|pair| !self.is_removed[*pair.0])
        {
            whole[at] = x;
        }
        self.is_removed[pivot] = true;
        self.waiting.push(column);
        if self.waiting.len() == MOST_WAITING {
            self.settle();
        }
        whole
    }

    /// Drops the removed components' rows and columns, and subtracts the columns that wait.
    #[inline]
    pub fn settle(&mut self) {
        let (kept, gone): (Vec<usize>, Vec<usize>) =
            (0..self.components.len()).partition(|&at| !self.is_removed[self.components[at]]);
        // Each panel has `WIDTH` neighbouring elements of every column that waits.
        let (depth, mut panels) = (self.waiting.len(), Vec::<[f64; WIDTH]>::new());
        for places in kept.chunks(WIDTH) {
            let part =
                |column: &Vec<f64>| array::from_fn(|k| places.get(k).map_or(0.0, |&at| column[at]));
            panels.extend(self.waiting.iter().map(part));
        }
        // A few rows are moved, and then updated while they are in the cache.
        for (first, old_rows) in (0..).step_by(HEIGHT).zip(kept.chunks(HEIGHT)) {
            for (row, &old) in (first..).zip(old_rows) {
                let (mut to, mut from) = (row_start(row), 0);
                for end in gone.iter().copied().take_while(|&at| at < old).chain([old + 1]) {
                    self.cells.copy_within(row_start(old) + from..row_start(old) + end, to);
                    (to, from) = (to + end - from, end + 1);
                }
            }
            subtract(&mut self.cells, first..first + old_rows.len(), &panels, depth);
        }
        self.components.retain(|&at| !self.is_removed[at]);
        self.components
            .iter()
            .enumerate()
            .for_each(|(position, &at)| self.positions[at] = position);
        self.waiting.clear();
    }
}

/// Updates up to `HEIGHT` rows. The first one's number is a multiple of that.
#[inline]
fn subtract(
    cells: &mut [f64],
    rows: core::ops::Range<usize>,
    panels: &[[f64; WIDTH]],
    depth: usize,
) {
    let panel = |at: usize| &panels[at / WIDTH * depth..][..depth];
    let starts: [usize; HEIGHT] = array::from_fn(|k| row_start((rows.start + k).min(rows.end - 1)));
    vectorized(
        #[inline(always)]
        || {
            for left in (0..rows.end).step_by(WIDTH) {
                let mut tile = [[0.0; WIDTH]; HEIGHT];
                for (line, start) in tile.iter_mut().zip(starts) {
                    line.copy_from_slice(&cells[start + left..][..WIDTH]);
                }
                for (weights, xs) in panel(rows.start).iter().zip(panel(left)) {
                    let weights = &weights.as_chunks::<HEIGHT>().0[rows.start % WIDTH / HEIGHT];
                    for (line, weight) in tile.iter_mut().zip(weights) {
                        line.iter_mut().zip(xs).for_each(|(cell, x)| *cell -= weight * x);
                    }
                }
                if left + WIDTH <= rows.start {
                    for (line, start) in tile.iter().zip(starts).take(rows.len()) {
                        cells[start + left..][..WIDTH].copy_from_slice(line);
                    }
                } else {
                    // The tile crosses the diagonal, where the rows end.
                    for (row, line) in rows.clone().zip(tile) {
                        let own = &mut cells[row_start(row) + left..row_start(row + 1)];
                        own.iter_mut().zip(line).for_each(|(cell, new)| *cell = new);
                    }
                }
            }
        },
    );
}

#[test]
fn it_rounds_as_one_pass_for_each_column_does() {
    use rand::{RngExt, seq::SliceRandom};
    let mut rng = crate::testing::rng(1);
    for len in [1, 2, 5, 8, 13, 41, 131] {
        let mut plain: Vec<Vec<f64>> =
            (0..len).map(|_| (0..len).map(|_| rng.random()).collect()).collect();
        (0..len).for_each(|row| (0..row).for_each(|at| plain[at][row] = plain[row][at]));
        let mut triangle = Triangle::new(len, |row, at| Ok::<_, ()>(plain[row][at])).unwrap();
        let mut open: Vec<usize> = (0..len).collect();
        open.shuffle(&mut rng);
        while let Some(&pivot) = open.last() {
            let mut column = vec![0.0; len];
            open.iter().for_each(|&at| column[at] = plain[pivot][at] / 9.0);
            assert_eq!(triangle.eliminate(pivot, 9.0), column);
            open.pop();
            (0..len)
                .for_each(|row| (0..len).for_each(|at| plain[row][at] -= column[row] * column[at]));
            if open.len() % 50 == 3 {
                triangle.settle();
                assert!(
                    open.iter().all(|&row| open
                        .iter()
                        .all(|&at| triangle.cell(row, at) == plain[row][at]))
                );
            }
        }
    }
}

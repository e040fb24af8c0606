//! The words of the points, in Gray's order.

use crate::arch::cpu::{Kernel, vectorized_into};
use alloc::vec::Vec;
use core::ops::Range;

/// A position among the words of some dimensions, which are read point by point.
pub struct Walk<'a> {
    pub kernel: Kernel,
    /// Direction number k of the first of those dimensions is at k times `stride`.
    directions: &'a [u64],
    stride: usize,
    index: u64,
    point: Vec<u64>,
    /// How many of the point's words have been read.
    read: usize,
}

impl<'a> Walk<'a> {
    /// Starts at point `index`. `origin` is point 0, and `directions` has 64 rows of that length.
    #[inline]
    pub fn new(
        kernel: Kernel,
        origin: &[u64],
        directions: &'a [u64],
        dimensions: Range<usize>,
        index: u64,
    ) -> Self {
        let (directions, stride) = (&directions[dimensions.start..], origin.len());
        let (mut point, gray) = (origin[dimensions].to_vec(), index ^ index >> 1);
        for k in (0..64).filter(|k| gray >> k & 1 == 1) {
            point.iter_mut().zip(&directions[k * stride..]).for_each(|(word, step)| *word ^= step);
        }
        Self { kernel, directions, stride, index, point, read: 0 }
    }

    /// Sets `out` to `convert` of the next words.
    #[inline]
    pub fn fill<T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T + Copy) {
        // The closure owns `convert`, or the compiler would fear that a store changes it.
        vectorized_into(
            self.kernel,
            out,
            #[inline(always)]
            move |out| {
                let started = (self.point.len() - self.read) % self.point.len();
                let (head, rest) = out.split_at_mut(started.min(out.len()));
                let (whole, tail) = rest.split_at_mut(rest.len() - rest.len() % self.point.len());
                self.part_of_a_point(head, convert);
                match self.point.len() {
                    1 => self.short_points::<1, T>(whole, convert),
                    2 => self.short_points::<2, T>(whole, convert),
                    3 => self.short_points::<3, T>(whole, convert),
                    4 => self.short_points::<4, T>(whole, convert),
                    len => whole.chunks_exact_mut(len).for_each(
                        #[inline(always)]
                        |out| self.part_of_a_point(out, convert),
                    ),
                }
                self.part_of_a_point(tail, convert);
            },
        );
    }

    /// What the point after number `index` differs by: the direction numbers of the lowest 0 in that number.
    #[inline(always)]
    fn steps(&self, index: u64) -> &'a [u64] {
        // The last point has no 0, and no point follows it.
        &self.directions[index.trailing_ones().min(63) as usize * self.stride..]
    }

    /// Reads words up to the end of the current point, at most.
    #[inline(always)]
    fn part_of_a_point<T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        let (steps, len) = (&self.steps(self.index)[self.read..], out.len());
        step(out, &mut self.point[self.read..], steps, convert);
        self.read += len;
        if self.read == self.point.len() {
            (self.index, self.read) = (self.index.wrapping_add(1), 0);
        }
    }

    /// A point of a few dimensions stays in registers.
    #[inline(always)]
    fn short_points<const N: usize, T>(
        &mut self,
        out: &mut [T],
        convert: impl Fn(u64) -> T + Copy,
    ) {
        let (mut point, mut index) =
            (*self.point.first_chunk::<N>().expect("it has so many"), self.index);
        for out in out.as_chunks_mut::<N>().0 {
            step(out, &mut point, &self.steps(index)[..N], convert);
            index = index.wrapping_add(1);
        }
        self.point.copy_from_slice(&point);
        self.index = index;
    }
}

/// As arguments, the slices are known not to overlap.
#[inline(always)]
fn step<T>(out: &mut [T], words: &mut [u64], steps: &[u64], convert: impl Fn(u64) -> T) {
    for ((out, word), step) in out.iter_mut().zip(words).zip(steps) {
        (*out, *word) = (convert(*word), *word ^ step);
    }
}

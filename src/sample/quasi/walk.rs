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
    pub fn fill<T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        let Self { kernel, directions, stride, mut index, mut read, .. } = *self;
        let point = &mut self.point[..];
        // The next point differs by the direction number of the lowest 0 in this one's number. The last has none.
        let steps = |index: u64| &directions[index.trailing_ones().min(63) as usize * stride..];
        vectorized_into(
            kernel,
            out,
            #[inline(always)]
            |mut out| {
                if let [word] = point {
                    // One dimension's word stays in a register.
                    let mut own = *word;
                    for out in out {
                        (*out, own, index) =
                            (convert(own), own ^ steps(index)[0], index.wrapping_add(1));
                    }
                    *word = own;
                    return;
                }
                while !out.is_empty() {
                    let count = out.len().min(point.len() - read);
                    let part = out.split_off_mut(..count).expect("they are counted");
                    for ((out, word), step) in
                        part.iter_mut().zip(&mut point[read..]).zip(&steps(index)[read..])
                    {
                        (*out, *word) = (convert(*word), *word ^ step);
                    }
                    read += count;
                    if read == point.len() {
                        (index, read) = (index.wrapping_add(1), 0);
                    }
                }
            },
        );
        (self.index, self.read) = (index, read);
    }
}

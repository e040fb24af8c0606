//! Swaps the rows of an array in place, whatever its type and its layout.

use super::claim::Claim;
use super::strided::{Axis, axes, merged, offset};
use pyo3::buffer::PyUntypedBuffer;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use std::mem::MaybeUninit;

/// A writable array, as the rows of its first axis.
pub struct Rows {
    buffer: PyUntypedBuffer,
    rows: Axis,
    /// A row is runs of `run_bytes` bytes, which lie on these axes.
    runs: Vec<Axis>,
    run_bytes: usize,
}

/// Swaps two rows of [`Rows`]. It exists only while their memory is claimed.
pub struct Swapper<'a>(&'a Rows);

impl Rows {
    pub fn new(array: &Bound<'_, PyAny>) -> PyResult<Self> {
        let buffer = PyUntypedBuffer::get(array)?;
        let all = axes(&buffer)?;
        let Some((&rows, inner)) = all.split_first().filter(|_| !buffer.readonly()) else {
            return Err(PyValueError::new_err("the array is read-only, or has no axis"));
        };
        let (mut runs, size) = (merged(inner), buffer.item_size());
        let run_items = runs.pop_if(|axis| axis.1 == size as isize).map_or(1, |axis| axis.0);
        Ok(Self { buffer, rows, runs, run_bytes: run_items * size })
    }

    pub fn len(&self) -> usize {
        self.rows.0
    }

    /// Lends a [`Swapper`] to `swaps`, once no other call of ours is writing this memory.
    pub fn swapping(&self, py: Python, swaps: impl FnOnce(Swapper) + Send) {
        let reaches = self.runs.iter().chain([&self.rows]);
        let reaches = reaches.map(|&(len, stride)| len.saturating_sub(1) as isize * stride);
        let end = |reach: isize| self.buffer.buf_ptr().addr().wrapping_add_signed(reach);
        let low = end(reaches.clone().map(|reach| reach.min(0)).sum());
        let high = end(reaches.map(|reach| reach.max(0)).sum()) + self.run_bytes;
        let _claim = Claim::new(py, low..high);
        // Anything but plain bytes may hold pointers to objects, which no thread may see half swapped.
        match self.buffer.format() == c"B" {
            true => py.detach(|| swaps(Swapper(self))),
            false => swaps(Swapper(self)),
        }
    }
}

impl Swapper<'_> {
    #[inline]
    pub fn swap(&self, one: usize, other: usize) {
        let Rows { buffer, rows: (len, stride), runs, run_bytes } = self.0;
        assert!(one < *len && other < *len);
        for run in 0..runs.iter().map(|axis| axis.0).product() {
            let start = buffer.buf_ptr().cast::<u8>().wrapping_offset(offset(runs, run));
            let [one, other] = [one, other].map(|row| start.wrapping_offset(row as isize * stride));
            let words = run_bytes / 8 * 8;
            // SAFETY: both runs are within the buffer, which is writable and claimed.
            unsafe {
                (0..words).step_by(8).for_each(|at| swap::<8>(one.add(at), other.add(at)));
                (words..*run_bytes).for_each(|at| swap::<1>(one.add(at), other.add(at)));
            }
        }
    }
}

/// # Safety
/// Both must point to `N` writable bytes. They may overlap.
#[inline]
unsafe fn swap<const N: usize>(one: *mut u8, other: *mut u8) {
    // SAFETY: the caller's promise. This type needs no alignment, and may hold padding or a pointer.
    unsafe { one.cast::<MaybeUninit<[u8; N]>>().swap(other.cast()) }
}

//! Swaps the rows of an array in place, whatever its type and its layout.

use super::claim::Claim;
use super::strided::{Axis, addresses, axes, is_writable, merged, offset, start};
use numpy::{PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use std::mem::MaybeUninit;

/// The rows of an array's first axis. It exists only while their memory is claimed.
pub struct Rows {
    start: *mut u8,
    rows: Axis,
    /// A row is runs of `run_bytes` bytes, which lie on these axes.
    runs: Vec<Axis>,
    run_bytes: usize,
}

// SAFETY: the memory is claimed, and only one thread at a time gets this.
unsafe impl Send for Rows {}

/// Lends an array's rows to `swaps`, once no other call of ours is writing its memory.
pub fn swapping(
    array: &Bound<'_, PyUntypedArray>,
    swaps: impl FnOnce(&mut Rows) + Send,
) -> PyResult<()> {
    let _claim = Claim::new(array.py(), addresses(array));
    let (all, dtype) = (axes(array), array.dtype());
    let Some((&rows, inner)) = all.split_first().filter(|_| is_writable(array)) else {
        return Err(PyValueError::new_err("the array is read-only, or has no axis"));
    };
    let (mut runs, size) = (merged(inner), dtype.itemsize());
    let run_bytes = size * runs.pop_if(|axis| axis.1 == size as isize).map_or(1, |axis| axis.0);
    let rows = &mut Rows { start: start(array), rows, runs, run_bytes };
    // No thread may see pointers to objects half swapped. A short shuffle is not worth giving up the GIL.
    match dtype.has_object() || array.len() < 2048 {
        true => swaps(rows),
        false => array.py().detach(|| swaps(rows)),
    }
    Ok(())
}

impl Rows {
    pub fn len(&self) -> usize {
        self.rows.0
    }

    #[inline]
    pub fn swap(&mut self, one: usize, other: usize) {
        let Self { start, rows: (len, stride), runs, run_bytes } = &*self;
        assert!(one < *len && other < *len);
        for run in 0..runs.iter().map(|axis| axis.0).product() {
            let start = start.wrapping_offset(offset(runs, run));
            let [one, other] = [one, other].map(|row| start.wrapping_offset(row as isize * stride));
            let words = run_bytes / 8 * 8;
            // SAFETY: both runs are within the array, which is writable and claimed.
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

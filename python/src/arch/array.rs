//! The memory of NumPy's arrays, as slices.
//!
//! Another Python thread can write to an array while we use it, as it can under NumPy's own
//! methods. The items are plain numbers that we never use as addresses, so that only garbles values.

use pyo3::buffer::{Element, PyBuffer};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use std::ops::Range;
use std::slice;

/// A contiguous, aligned array of `T`, which cannot be freed or resized while this exists.
pub struct Array<T: Element>(PyBuffer<T>);

impl<T: Element> Array<T> {
    pub fn new(array: &Bound<'_, PyAny>) -> PyResult<Self> {
        // This checks the type and the alignment of the items.
        let buffer = PyBuffer::get(array)?;
        match buffer.is_c_contiguous() {
            true => Ok(Self(buffer)),
            false => Err(PyValueError::new_err("the array is not contiguous")),
        }
    }

    pub fn addresses(&self) -> Range<usize> {
        self.0.buf_ptr().addr()..self.0.buf_ptr().addr() + self.0.len_bytes()
    }

    pub fn items(&self) -> &[T] {
        match self.0.item_count() {
            0 => &[],
            // SAFETY: `new` checked that the buffer is so many aligned items in a row.
            len => unsafe { slice::from_raw_parts(self.0.buf_ptr().cast(), len) },
        }
    }

    /// `inputs` are the addresses of every other array that is in use.
    pub fn items_mut(&mut self, inputs: &[Range<usize>]) -> PyResult<&mut [T]> {
        let own = self.addresses();
        if self.0.readonly()
            || inputs.iter().any(|input| input.start < own.end && own.start < input.end)
        {
            return Err(PyValueError::new_err(
                "the array is read-only, or shares memory with a parameter",
            ));
        }
        Ok(match self.0.item_count() {
            0 => &mut [],
            // SAFETY: `new` checked that the buffer is so many aligned items in a row. It is
            // writable, and no slice of ours overlaps it, as checked above.
            len => unsafe { slice::from_raw_parts_mut(self.0.buf_ptr().cast(), len) },
        })
    }
}

//! The memory of an array that we fill, as a slice.

use super::claim::Claim;
use pyo3::buffer::{Element, PyBuffer};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use std::slice;

/// A writable, contiguous, aligned array of `T`, which cannot be freed or resized while this exists.
pub struct Array<T: Element>(PyBuffer<T>);

impl<T: Element> Array<T> {
    pub fn new(array: &Bound<'_, PyAny>) -> PyResult<Self> {
        // This checks the type and the alignment of the items.
        let buffer = PyBuffer::get(array)?;
        match buffer.is_c_contiguous() && !buffer.readonly() {
            true => Ok(Self(buffer)),
            false => Err(PyValueError::new_err("the array is read-only, or not contiguous")),
        }
    }

    /// Lends the items to `write`, once no other call of ours is writing them.
    pub fn write<R>(&self, py: Python, write: impl FnOnce(&mut [T]) -> R) -> R {
        let (start, len) = (self.0.buf_ptr(), self.0.item_count());
        if len == 0 {
            return write(&mut []);
        }
        let _claim = Claim::new(py, start.addr()..start.addr() + self.0.len_bytes());
        // SAFETY: `new` checked that the buffer is so many aligned, writable items in a row. The
        // claim keeps out every other slice of ours, as parameters are only ever copied.
        write(unsafe { slice::from_raw_parts_mut(start.cast(), len) })
    }
}

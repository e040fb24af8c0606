//! Arrays in any layout, such as a row that is broadcast to a matrix.

use pyo3::buffer::{Element, PyBuffer, PyUntypedBuffer};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

/// The length of an axis, and the bytes from one of its items to the next.
pub(super) type Axis = (usize, isize);

/// The axes of a buffer, outermost first.
pub(super) fn axes(buffer: &PyUntypedBuffer) -> PyResult<Vec<Axis>> {
    match buffer.suboffsets() {
        Some(_) => Err(PyValueError::new_err("the buffer is an array of pointers")),
        None => Ok(buffer.shape().iter().copied().zip(buffer.strides().iter().copied()).collect()),
    }
}

/// The same items in the same order, on the fewest axes. There is always at least one.
pub(super) fn merged(axes: &[Axis]) -> Vec<Axis> {
    let mut merged = vec![(1, 0)];
    for &(len, stride) in axes.iter().filter(|axis| axis.0 != 1) {
        match merged.last_mut() {
            Some(outer) if outer.0 == 1 || outer.1 == stride * len as isize => {
                *outer = (outer.0 * len, stride)
            }
            _ => merged.push((len, stride)),
        }
    }
    merged
}

/// The bytes from the first item to item `index`, counted in C's order. No axis may be empty.
pub(super) fn offset(axes: &[Axis], mut index: usize) -> isize {
    let mut offset = 0;
    for &(len, stride) in axes.iter().rev() {
        offset += (index % len) as isize * stride;
        index /= len;
    }
    offset
}

/// An array of `T` that we read, which cannot be freed or resized while this exists.
pub struct Strided<T: Element> {
    buffer: PyBuffer<T>,
    axes: Vec<Axis>,
}

impl<T: Element> Strided<T> {
    pub fn new(array: &Bound<'_, PyAny>) -> PyResult<Self> {
        let buffer = PyBuffer::get(array)?;
        Ok(Self { axes: merged(&axes(&buffer)?), buffer })
    }

    pub fn len(&self) -> usize {
        self.buffer.item_count()
    }

    /// Copies the items from `first` on, in C's order, until `out` is full.
    pub fn copy_to(&self, mut first: usize, mut out: &mut [T]) {
        assert!(first <= self.len() && out.len() <= self.len() - first);
        let (len, stride) = self.axes[self.axes.len() - 1];
        while !out.is_empty() {
            let run =
                out.split_off_mut(..out.len().min(len - first % len)).expect("it is no longer");
            let start =
                self.buffer.buf_ptr().cast::<T>().wrapping_byte_offset(offset(&self.axes, first));
            // SAFETY: the items are within the buffer, as asserted, and the run stays on the last axis.
            let item = |at: usize, stride| unsafe {
                start.byte_offset(at as isize * stride).read_unaligned()
            };
            // With a constant stride, the compiler makes vectors of the loop.
            match stride == size_of::<T>() as isize {
                true => (0..)
                    .zip(&mut *run)
                    .for_each(|(at, out)| *out = item(at, size_of::<T>() as isize)),
                false => (0..).zip(&mut *run).for_each(|(at, out)| *out = item(at, stride)),
            }
            first += run.len();
        }
    }
}

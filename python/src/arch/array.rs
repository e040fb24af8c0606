//! The memory of an array that we fill, as a slice.

use super::claim::Claim;
use bytemuck::Pod;
use numpy::npyffi::{NpyTypes, PY_ARRAY_API, get_type_object};
use numpy::{
    Element, PyArrayDescr, PyArrayDescrMethods, PyArrayDyn, PyUntypedArray, PyUntypedArrayMethods,
};
use pyo3::prelude::*;
use std::marker::PhantomData;
use std::ops::Range;
use std::{ptr, slice};

/// A writable, aligned array without gaps, whose items have the size of `T`.
pub struct Array<'py, T> {
    pub array: Bound<'py, PyUntypedArray>,
    start: *mut u8,
    len: usize,
    /// No one else has it yet.
    is_new: bool,
    item: PhantomData<T>,
}

impl<'py, T: Pod> Array<'py, T> {
    /// As `numpy.empty` makes it. The dtype must be a number of the size of `T`.
    #[inline]
    pub fn empty(dtype: Bound<'py, PyArrayDescr>, shape: &[usize]) -> PyResult<Self> {
        let py = dtype.py();
        assert!(dtype.itemsize() == size_of::<T>() && !dtype.has_object());
        // SAFETY: the call takes the dtype's reference, and only reads the shape. It refuses too many
        // axes, and a length that is negative as an `isize`. It gives a new array, or null and an error.
        let array: Bound<PyUntypedArray> = unsafe {
            let (kind, axes) =
                (get_type_object(py, NpyTypes::PyArray_Type), shape.len().min(1000) as i32);
            let (lengths, none) = (shape.as_ptr().cast_mut().cast(), ptr::null_mut());
            let made = PY_ARRAY_API.PyArray_NewFromDescr(
                py,
                kind,
                dtype.into_dtype_ptr(),
                axes,
                lengths,
                none,
                none.cast(),
                0,
                none.cast(),
            );
            Bound::from_owned_ptr_or_err(py, made)?.cast_into_unchecked()
        };
        Ok(Self::of(array, true))
    }

    /// The user's own array, if it is such a one, of `T`s.
    pub fn given(array: &Bound<'py, PyAny>) -> Option<Self>
    where
        T: Element,
    {
        let array = array.cast::<PyArrayDyn<T>>().ok()?.as_any().cast::<PyUntypedArray>().ok()?;
        (super::strided::is_writable(array) && array.is_aligned() && array.is_contiguous())
            .then(|| Self::of(array.clone(), false))
    }

    #[inline]
    fn of(array: Bound<'py, PyUntypedArray>, is_new: bool) -> Self {
        Self {
            start: super::strided::start(&array),
            len: array.len(),
            array,
            is_new,
            item: PhantomData,
        }
    }

    pub fn addresses(&self) -> Range<usize> {
        self.start.addr()..self.start.addr() + self.len * size_of::<T>()
    }

    /// Lends the items to `write`, once no other call of ours is writing them.
    #[inline]
    pub fn write<R>(&mut self, write: impl FnOnce(&mut [T]) -> R) -> R {
        if self.len == 0 {
            return write(&mut []);
        }
        let _claim = (!self.is_new).then(|| Claim::new(self.array.py(), self.addresses()));
        // SAFETY: the array is so many aligned, writable items in a row, and any bits are a `T`. It is new
        // or claimed, which keeps out every other slice of ours, as parameters are only ever copied.
        write(unsafe { slice::from_raw_parts_mut(self.start.cast(), self.len) })
    }
}

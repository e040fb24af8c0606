//! Arrays in any layout, such as a row that is broadcast to a matrix.

use numpy::npyffi::{_PyArray_GET_ITEM_DATA, NPY_ARRAY_WRITEABLE};
use numpy::{PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::prelude::*;
use std::marker::PhantomData;
use std::ops::Range;

/// The length of an axis, and the bytes from one of its items to the next.
pub(super) type Axis = (usize, isize);

/// The address of an array's first item.
#[inline]
pub(super) fn start(array: &Bound<'_, PyUntypedArray>) -> *mut u8 {
    // SAFETY: it is an array, and we have the GIL.
    unsafe { (*_PyArray_GET_ITEM_DATA(array.as_array_ptr())).data.cast() }
}

pub(super) fn is_writable(array: &Bound<'_, PyUntypedArray>) -> bool {
    // SAFETY: it is an array, and we have the GIL.
    unsafe { (*_PyArray_GET_ITEM_DATA(array.as_array_ptr())).flags & NPY_ARRAY_WRITEABLE != 0 }
}

pub(super) fn axes(array: &Bound<'_, PyUntypedArray>) -> Vec<Axis> {
    array.shape().iter().copied().zip(array.strides().iter().copied()).collect()
}

/// The addresses from the lowest to past the highest of an array's items.
pub fn addresses(array: &Bound<'_, PyUntypedArray>) -> Range<usize> {
    let reaches =
        axes(array).into_iter().map(|(len, stride)| len.saturating_sub(1) as isize * stride);
    let end = |reach: isize| start(array).addr().wrapping_add_signed(reach);
    end(reaches.clone().map(|reach| reach.min(0)).sum())
        ..end(reaches.map(|reach| reach.max(0)).sum()) + array.dtype().itemsize()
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

/// An array of 64-bit numbers that we read, broadcast to some shape.
pub struct Strided<'a> {
    start: *const u64,
    axes: Vec<Axis>,
    len: usize,
    array: PhantomData<&'a ()>,
}

// SAFETY: it only reads plain numbers, of an array that is borrowed for as long as it exists.
unsafe impl Sync for Strided<'_> {}

impl<'a> Strided<'a> {
    /// It is `None` if the array does not broadcast to this shape, or has other items.
    pub fn new(array: &'a Bound<'_, PyUntypedArray>, shape: &[usize]) -> Option<Self> {
        let (own, dtype) = (axes(array), array.dtype());
        let missing = shape
            .len()
            .checked_sub(own.len())
            .filter(|_| dtype.itemsize() == 8 && !dtype.has_object())?;
        let own = std::iter::repeat_n((1, 0), missing).chain(own);
        let axis = |((own, stride), &len): (Axis, &usize)| {
            if own == len { Some((len, stride)) } else { (own == 1).then_some((len, 0)) }
        };
        let (axes, len) = (
            own.zip(shape).map(axis).collect::<Option<Vec<_>>>()?,
            shape.iter().try_fold(1usize, |all, &len| all.checked_mul(len))?,
        );
        Some(Self { start: start(array).cast(), axes: merged(&axes), len, array: PhantomData })
    }

    /// Copies the bits of the items from `first` on, in C's order, to the `part` of each element of `out`.
    #[inline]
    pub fn copy_to<T>(
        &self,
        mut first: usize,
        mut out: &mut [T],
        part: impl Fn(&mut T) -> &mut u64,
    ) {
        assert!(first <= self.len && out.len() <= self.len - first);
        let (len, stride) = self.axes[self.axes.len() - 1];
        while !out.is_empty() {
            let run =
                out.split_off_mut(..out.len().min(len - first % len)).expect("it is no longer");
            let start = self.start.wrapping_byte_offset(offset(&self.axes, first));
            // SAFETY: the items are within the array, as asserted, and the run stays on the last axis.
            let item = |at: usize, stride| unsafe {
                start.byte_offset(at as isize * stride).read_unaligned()
            };
            // With a constant stride, the compiler makes vectors of the loop.
            match stride {
                8 => (0..).zip(&mut *run).for_each(|(at, out)| *part(out) = item(at, 8)),
                _ => (0..).zip(&mut *run).for_each(|(at, out)| *part(out) = item(at, stride)),
            }
            first += run.len();
        }
    }
}

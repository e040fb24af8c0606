//! Other views of slices of plain numbers.

use core::slice;

/// A number without padding, for which every bit pattern is valid.
pub trait Plain: Copy + Send + Sync {}

macro_rules! plain {
    ($($number:ty),*) => { $(impl Plain for $number {})* };
}

plain!(f64, f32, u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

#[inline]
pub fn bytes_mut<T: Plain>(values: &mut [T]) -> &mut [u8] {
    // SAFETY: the same memory and borrow; `T` is `Plain`, and bytes need no alignment.
    unsafe { slice::from_raw_parts_mut(values.as_mut_ptr().cast(), size_of_val(values)) }
}

#[inline]
pub fn bytes<T: Plain>(values: &[T]) -> &[u8] {
    // SAFETY: the same memory and borrow; `T` is `Plain`, and bytes need no alignment.
    unsafe { slice::from_raw_parts(values.as_ptr().cast(), size_of_val(values)) }
}

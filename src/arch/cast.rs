//! Other views of slices of plain numbers.

use core::slice;

/// A number without padding, for which every bit pattern is valid.
pub(crate) trait Plain: Copy {}
impl Plain for u32 {}
impl Plain for u64 {}
impl Plain for f64 {}

#[inline]
pub(crate) fn bytes_mut<T: Plain>(values: &mut [T]) -> &mut [u8] {
    // SAFETY: the same memory and borrow; `T` is `Plain`, and bytes need no alignment.
    unsafe { slice::from_raw_parts_mut(values.as_mut_ptr().cast(), size_of_val(values)) }
}

/// Copies the little-endian bytes of `words`, from byte `start` on, to fill `out`.
#[inline]
pub(crate) fn copy_le_bytes(words: &[u64], start: usize, out: &mut [u8]) {
    if cfg!(target_endian = "little") {
        // SAFETY: the same memory and borrow; words have no padding.
        let bytes = unsafe { slice::from_raw_parts(words.as_ptr().cast(), size_of_val(words)) };
        out.copy_from_slice(&bytes[start..][..out.len()]);
    } else {
        for (at, byte) in (start..).zip(out) {
            *byte = words[at / 8].to_le_bytes()[at % 8];
        }
    }
}

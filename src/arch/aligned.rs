//! Words on a cache-line boundary, so that vector stores never straddle two lines.

use alloc::{boxed::Box, vec};
use core::ops::{Deref, DerefMut};
use core::slice;

#[derive(Clone, Copy)]
#[repr(C, align(64))]
struct Line([u64; 8]);

#[derive(Clone)]
pub(crate) struct AlignedWords(Box<[Line]>);

impl AlignedWords {
    /// Zeros; `len` is rounded up to a multiple of 8.
    pub(crate) fn zeroed(len: usize) -> Self {
        Self(vec![Line([0; 8]); len.div_ceil(8)].into_boxed_slice())
    }
}

impl Deref for AlignedWords {
    type Target = [u64];

    #[inline(always)]
    fn deref(&self) -> &[u64] {
        // SAFETY: a `Line` is exactly 8 words, without padding.
        unsafe { slice::from_raw_parts(self.0.as_ptr().cast(), self.0.len() * 8) }
    }
}

impl DerefMut for AlignedWords {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u64] {
        // SAFETY: a `Line` is exactly 8 words, without padding.
        unsafe { slice::from_raw_parts_mut(self.0.as_mut_ptr().cast(), self.0.len() * 8) }
    }
}

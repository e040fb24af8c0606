//! Words on a cache-line boundary, so that vector stores never straddle two lines.

use alloc::{vec, vec::Vec};
use core::ops::{Deref, DerefMut};
use core::slice;

/// It skips to the boundary within a plain allocation, which allocators serve much faster
/// than an aligned one.
pub struct AlignedWords {
    storage: Vec<u64>,
    /// The words before the boundary, which are at most `SPARE`.
    skip: usize,
}

const SPARE: usize = 7;

impl AlignedWords {
    pub fn zeroed(len: usize) -> Self {
        let storage = vec![0; len + SPARE];
        Self { skip: storage.as_ptr().addr().wrapping_neg() % 64 / 8, storage }
    }

    /// The address of the first word. Unlike a pointer from a slice, it stays valid while the words
    /// are borrowed and changed.
    #[inline(always)]
    pub fn start(&self) -> *const u64 {
        self.storage.as_ptr().wrapping_add(self.skip)
    }
}

impl Clone for AlignedWords {
    fn clone(&self) -> Self {
        let mut copy = Self::zeroed(self.len());
        copy.copy_from_slice(self);
        copy
    }
}

impl Deref for AlignedWords {
    type Target = [u64];

    #[inline(always)]
    fn deref(&self) -> &[u64] {
        // SAFETY: the storage has SPARE words more, and at most those are skipped.
        unsafe { slice::from_raw_parts(self.start(), self.storage.len() - SPARE) }
    }
}

impl DerefMut for AlignedWords {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u64] {
        // SAFETY: the storage has SPARE words more, and at most those are skipped.
        unsafe {
            slice::from_raw_parts_mut(
                self.storage.as_mut_ptr().add(self.skip),
                self.storage.len() - SPARE,
            )
        }
    }
}

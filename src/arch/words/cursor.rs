//! A buffer with a read position, for single draws: a comparison, a load and an addition.

use super::Rule;
use crate::arch::cpu::AlignedWords;
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};

/// It reads the 32- or 64-bit words of the generator `R`.
pub(crate) struct Cursor<R> {
    words: AlignedWords,
    /// Within `words` or at its end, at a multiple of `WORD_BYTES`.
    next: *const u8,
    end: *const u8,
    rule: PhantomData<R>,
}

// SAFETY: the pointers only read the words that the cursor owns.
unsafe impl<R> Send for Cursor<R> {}
// SAFETY: as above, and a shared cursor changes nothing.
unsafe impl<R> Sync for Cursor<R> {}

impl<R: Rule> Cursor<R> {
    const WORD_BYTES: usize = if R::WORD_BITS == 32 { 4 } else { 8 };

    /// At the start of `words`.
    pub fn new(words: AlignedWords) -> Self {
        let next = words.start().cast::<u8>();
        Self { next, end: next.wrapping_add(8 * words.len()), words, rule: PhantomData }
    }

    /// In bytes.
    #[inline]
    pub fn position(&self) -> usize {
        self.next.addr() - self.words.start().addr()
    }

    /// In bytes.
    #[inline]
    pub fn remaining(&self) -> usize {
        self.end.addr() - self.next.addr()
    }

    #[inline]
    pub fn seek(&mut self, position: usize) {
        assert!(position <= 8 * self.words.len() && position.is_multiple_of(Self::WORD_BYTES));
        self.next = self.words.start().cast::<u8>().wrapping_add(position);
    }

    /// The next word, or `None` at the end. The low half of a `u64` comes first.
    #[inline(always)]
    pub fn take(&mut self) -> Option<u64> {
        let at = self.next;
        if at == self.end {
            return None;
        }
        // SAFETY: `at` is aligned and short of the end, so the `u64` around it is in the buffer.
        unsafe {
            self.next = at.add(Self::WORD_BYTES);
            Some(match Self::WORD_BYTES {
                8 => at.cast::<u64>().read(),
                _ if cfg!(target_endian = "big") => {
                    at.map_addr(|at| at ^ 4).cast::<u32>().read().into()
                }
                _ => at.cast::<u32>().read().into(),
            })
        }
    }

    /// Fills `out` with the next little-endian bytes, which must be there, and moves on
    /// to a whole word.
    #[inline]
    pub fn read(&mut self, out: &mut [u8]) {
        assert!(out.len() <= self.remaining());
        let step = out.len().next_multiple_of(Self::WORD_BYTES);
        if cfg!(target_endian = "little") {
            // SAFETY: so many bytes remain in the buffer, whose words have no padding.
            out.copy_from_slice(unsafe { core::slice::from_raw_parts(self.next, out.len()) });
        } else {
            for (at, byte) in (self.position()..).zip(out) {
                *byte = self.words[at / 8].to_le_bytes()[at % 8];
            }
        }
        self.next = self.next.wrapping_add(step);
    }
}

impl<R: Rule> Clone for Cursor<R> {
    fn clone(&self) -> Self {
        let mut copy = Self::new(self.words.clone());
        copy.seek(self.position());
        copy
    }
}

impl<R> Deref for Cursor<R> {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        &self.words
    }
}

impl<R> DerefMut for Cursor<R> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u64] {
        &mut self.words
    }
}

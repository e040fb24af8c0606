//! A read position in a buffer, for single draws: a comparison, a load and an addition.
#![allow(unsafe_code)]

use crate::arch::cpu::AlignedWords;
use alloc::boxed::Box;

/// A buffer whose unread words are always at its end.
pub trait Buffer {
    /// The width of an output word, 32 or 64.
    const WORD_BITS: usize;

    fn words(&self) -> &AlignedWords;

    /// Makes more words, and returns how many bytes of them there are.
    fn refill(&mut self) -> usize;
}

/// It reads the 32- or 64-bit words of a buffer.
///
/// The buffer is in a box, and a refill is given only that, and returns the new position. So the
/// compiler knows that no call changes the position, and keeps it in a register in a caller's loop.
pub(crate) struct Cursor<B> {
    unread: Unread,
    buffer: Box<B>,
}

/// The end of the buffer's words, and a place at or before it, at a whole word of the generator.
struct Unread {
    next: *const u8,
    end: *const u8,
}

// SAFETY: the pointers only read the words that the cursor owns.
unsafe impl Send for Unread {}
// SAFETY: as above, and a shared cursor changes nothing.
unsafe impl Sync for Unread {}

const NOTHING: Unread = Unread { next: core::ptr::dangling(), end: core::ptr::dangling() };

impl<B: Buffer> Cursor<B> {
    const WORD_BYTES: usize = if B::WORD_BITS == 32 { 4 } else { 8 };

    pub fn new(buffer: B, remaining: usize) -> Self {
        let buffer = Box::new(buffer);
        Self { unread: Self::last_bytes(&buffer, remaining), buffer }
    }

    #[inline]
    fn last_bytes(buffer: &B, count: usize) -> Unread {
        let words = buffer.words();
        assert!(count <= 8 * words.len() && count.is_multiple_of(Self::WORD_BYTES));
        let end = words.start().wrapping_add(words.len()).cast::<u8>();
        Unread { next: end.wrapping_sub(count), end }
    }

    #[inline]
    pub fn buffer(&self) -> &B {
        &self.buffer
    }

    /// Lets `change` work on the buffer. It returns how many bytes are then unread.
    #[inline]
    pub fn update(&mut self, change: impl FnOnce(&mut B) -> usize) {
        // If `change` panics, no pointer into the old words may be left.
        self.unread = NOTHING;
        let remaining = change(&mut self.buffer);
        self.unread = Self::last_bytes(&self.buffer, remaining);
    }

    /// The bytes that are unread.
    #[inline]
    pub fn remaining(&self) -> usize {
        self.unread.end.addr() - self.unread.next.addr()
    }

    #[cold]
    #[inline(never)]
    fn refilled(buffer: &mut B) -> Unread {
        let count = buffer.refill();
        assert!(count > 0);
        Self::last_bytes(buffer, count)
    }

    /// The next word. The low half of a `u64` comes first.
    #[inline(always)]
    pub fn take(&mut self) -> u64 {
        if self.unread.next == self.unread.end {
            self.unread = Self::refilled(&mut self.buffer);
        }
        let at = self.unread.next;
        // SAFETY: `at < end`, as tested above or asserted by `refilled`. `last_bytes` checked that
        // `at` is a whole number of words before the end, so the `u64` around it is in the buffer.
        unsafe {
            self.unread.next = at.add(Self::WORD_BYTES);
            match Self::WORD_BYTES {
                8 => at.cast::<u64>().read(),
                _ if cfg!(target_endian = "big") => {
                    at.map_addr(|at| at ^ 4).cast::<u32>().read().into()
                }
                _ => at.cast::<u32>().read().into(),
            }
        }
    }

    /// Takes up to `most` of the whole 64-bit words that remain.
    #[inline]
    pub fn take_words(&mut self, most: usize) -> &[u64] {
        let (words, remaining) = (self.buffer.words(), self.remaining() / 8);
        let taken = &words[words.len() - remaining..][..most.min(remaining)];
        self.unread.next = self.unread.next.wrapping_add(8 * taken.len());
        taken
    }

    /// Fills `out` with the next little-endian bytes, which must be there, and moves on
    /// to a whole word.
    #[inline]
    pub fn read(&mut self, out: &mut [u8]) {
        assert!(out.len() <= self.remaining());
        let (next, step) = (self.unread.next, out.len().next_multiple_of(Self::WORD_BYTES));
        if cfg!(target_endian = "little") {
            // SAFETY: `out.len() <= self.remaining()`, as asserted above.
            out.copy_from_slice(unsafe { core::slice::from_raw_parts(next, out.len()) });
        } else {
            let words = self.buffer.words();
            for (at, byte) in (8 * words.len() - self.remaining()..).zip(out) {
                *byte = words[at / 8].to_le_bytes()[at % 8];
            }
        }
        self.unread.next = next.wrapping_add(step);
    }
}

impl<B: Buffer + Clone> Clone for Cursor<B> {
    fn clone(&self) -> Self {
        Self::new(B::clone(&self.buffer), self.remaining())
    }
}

//! The state of a binary generator: a ring, and the place in it of the next output.

use super::family::sealed::Binary;
use super::recurrence::Recurrence;
use super::ring::Ring;
use crate::algebra::gf2::bits;
use crate::arch::cpu::{Kernel, cast};
use crate::arch::cursor::{Buffer, Cursor};
use crate::arch::words::{PAST_CACHES, STRIDE, unscramble};
use alloc::{vec, vec::Vec};

pub struct Reader<F>(Cursor<Ring<F>>);

impl<F: Binary> Clone for Reader<F> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<F: Binary> Reader<F> {
    pub(super) fn new(recurrence: Recurrence, window: &[u64]) -> Self {
        let mut reader = Self(Cursor::new(Ring::new(recurrence), 0));
        reader.restart(window);
        reader
    }

    pub(super) fn restart(&mut self, window: &[u64]) {
        self.0.update(|ring| ring.restart(window));
    }

    pub(crate) fn kernel(&self) -> Kernel {
        self.0.buffer().kernel
    }

    pub(super) fn set_kernel(&mut self, kernel: Kernel) {
        let remaining = self.0.remaining();
        self.0.update(|ring| {
            ring.kernel = kernel;
            remaining
        });
    }

    /// The window that starts at the next output.
    pub(super) fn window(&self) -> Vec<u64> {
        let len = self.0.buffer().recurrence.window_bits();
        let mut window = vec![0; len.div_ceil(64)];
        self.clone().fill(cast::bytes_mut(&mut window));
        for word in &mut window {
            *word =
                if F::SCRAMBLED { unscramble(u64::from_le(*word)) } else { u64::from_le(*word) };
        }
        bits::resize(&mut window, len);
        window
    }

    #[inline(always)]
    pub(super) fn next_word(&mut self) -> u64 {
        self.0.take()
    }

    #[inline]
    pub(super) fn fill(&mut self, out: &mut [u8]) {
        if out.len() <= self.0.remaining() { self.0.read(out) } else { self.fill_past_buffer(out) }
    }

    /// Passes the next `count` 64-bit words to `take`, straight from the buffer.
    #[inline]
    pub(crate) fn with_words(&mut self, mut count: usize, mut take: impl FnMut(&[u64])) {
        while count > 0 {
            if self.0.remaining() == 0 {
                self.0.update(Ring::refill);
            }
            if F::WORD_BITS == 64 || self.0.remaining().is_multiple_of(8) {
                let words = self.0.take_words(count);
                count -= words.len();
                take(words);
            } else {
                // After an odd number of 32-bit words, each pair spans two of the buffer's.
                let words = &mut [0; 64][..count.min(64)];
                words.fill_with(|| self.next_word() | self.next_word() << 32);
                count -= words.len();
                take(words);
            }
        }
    }

    #[inline(never)]
    fn fill_past_buffer(&mut self, mut out: &mut [u8]) {
        if F::SCRAMBLED && out.len() >= PAST_CACHES && out.as_ptr().addr().is_multiple_of(8) {
            // A new block from the start of a cache line puts every stride on one.
            let head;
            (head, out) = out.split_at_mut(out.as_ptr().addr().wrapping_neg() % 64);
            self.fill(head);
            self.restart(&self.window());
        }
        let (head, rest) = out.split_at_mut(self.0.remaining());
        self.0.read(head);
        let (whole, tail) = rest.split_at_mut(rest.len() - rest.len() % (8 * STRIDE));
        if whole.len() >= self.0.buffer().least_direct() {
            self.0.update(|ring| {
                ring.fill_direct(whole);
                if tail.is_empty() { 0 } else { ring.refill_a_little() }
            });
            return self.0.read(tail);
        }
        for part in rest.chunks_mut(8 * self.0.buffer().block) {
            self.0.update(Ring::refill);
            self.0.read(part);
        }
    }

    /// Discards `count` words if they are at most a few blocks, and says whether it did.
    pub(super) fn skip(&mut self, count: u128) -> bool {
        if count > 8 * self.0.buffer().block as u128 {
            return false;
        }
        let (bytes, mut made) = (count as usize * F::WORD_BITS / 8, self.0.remaining());
        self.0.update(|ring| {
            while made < bytes {
                made += ring.refill();
            }
            made - bytes
        });
        true
    }
}

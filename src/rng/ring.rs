//! The buffer that the binary families draw from.

use super::family::sealed::Binary;
use super::recurrence::Recurrence;
use crate::algebra::gf2::bits;
use crate::arch::cpu::{AlignedWords, Kernel, cast};
use crate::arch::words::{self, Combine, STRIDE, Taps};
use crate::arch::words::{Cursor, unscramble};
use alloc::{vec, vec::Vec};

/// The least words in a block, so that a refill's fixed cost is shared by many.
const MIN_BLOCK: usize = 256;

/// Short lags are doubled up to this many bits. Longer lags keep a vector's loads clear of
/// the latest stores, and whole bytes need no shift.
const DOUBLED_BITS: usize = 32_768;

/// A scrambled fill of at least this many bytes skips the buffer.
const MIN_DIRECT_BYTES: usize = 1024;

pub struct Ring<F> {
    /// The kernel's ring and, if `F` scrambles, a block of scrambled words. Either way
    /// the output block comes last, so that one comparison finds its end.
    words: Cursor<F>,
    block: usize,
    /// The word of the ring's block that is computed next. Without a scrambler it is always 0.
    at: usize,
    recurrence: Recurrence,
    taps: Taps,
    pub(super) kernel: Kernel,
}

impl<F: Binary> Clone for Ring<F> {
    fn clone(&self) -> Self {
        Self { words: self.words.clone(), ..*self }
    }
}

impl<F: Binary> Ring<F> {
    pub(super) fn new(recurrence: Recurrence, window: &[u64]) -> Self {
        let mut taps = recurrence.taps();
        while F::COMBINE == Combine::Xor && (taps.short < 64 || taps.long <= DOUBLED_BITS / 2) {
            taps = Taps { long: 2 * taps.long, short: 2 * taps.short };
        }
        let block = taps.long.div_ceil(64).max(MIN_BLOCK).next_multiple_of(STRIDE);
        let words = Cursor::new(AlignedWords::zeroed(
            STRIDE + if F::SCRAMBLED { 2 * block } else { block },
        ));
        let kernel = Kernel::fastest();
        let mut ring = Self { words, block, at: 0, recurrence, taps, kernel };
        ring.restart(window);
        ring
    }

    /// Makes `window` the start of the current block.
    pub(super) fn restart(&mut self, window: &[u64]) {
        let (raw, scrambled) = self.words[STRIDE..].split_at_mut(self.block);
        raw[..window.len()].copy_from_slice(window);
        raw[window.len()..].fill(0);
        self.recurrence.extend(raw);
        self.at = 0;
        if F::SCRAMBLED {
            words::scramble_strides(self.kernel, Some(raw), scrambled);
        }
        self.words.seek(self.first());
    }

    /// The window that starts at the next output.
    pub(super) fn window(&self) -> Vec<u64> {
        let len = self.recurrence.window_bits();
        let mut window = vec![0; len.div_ceil(64)];
        self.clone().fill(cast::bytes_mut(&mut window));
        for word in &mut window {
            *word =
                if F::SCRAMBLED { unscramble(u64::from_le(*word)) } else { u64::from_le(*word) };
        }
        bits::resize(&mut window, len);
        window
    }

    /// The position of the output block.
    fn first(&self) -> usize {
        8 * (self.words.len() - self.block)
    }

    /// A sum of 32-bit words with lag 1 is the one recurrence that no kernel's word fits.
    fn has_kernel(&self) -> bool {
        self.taps.short >= 64
    }

    #[cold]
    #[inline(never)]
    fn refill(&mut self) {
        if F::SCRAMBLED {
            return self.refill_scrambled(self.block);
        }
        if self.has_kernel() {
            words::generate::<F>(self.kernel, self.taps, &mut self.words, self.block / STRIDE);
        } else {
            let len = self.recurrence.window_bits();
            let last = bits::slice(&self.words, 64 * self.words.len() - len, len);
            self.restart(&self.recurrence.next_window(&last));
        }
        self.words.seek(self.first());
    }

    /// Puts the next `count` words, which are whole strides, at the end of the output block.
    #[inline]
    fn refill_scrambled(&mut self, count: usize) {
        let (ring, buffer) = self.words.split_at_mut(STRIDE + self.block);
        let out = &mut buffer[self.block - count..];
        words::generate_scrambled::<F>(
            self.kernel,
            self.taps,
            ring,
            &mut self.at,
            cast::bytes_mut(out),
        );
        out.iter_mut().for_each(|word| *word = u64::from_le(*word));
        self.words.seek(8 * (self.words.len() - count));
    }

    #[inline(always)]
    pub(super) fn next_word(&mut self) -> u64 {
        // As a loop, the position stays in a register across the caller's draws.
        loop {
            if let Some(word) = self.words.take() {
                return word;
            }
            self.refill();
        }
    }

    #[inline]
    pub(super) fn fill(&mut self, out: &mut [u8]) {
        if out.len() <= self.words.remaining() {
            self.words.read(out);
        } else {
            self.fill_past_buffer(out);
        }
    }

    #[inline(never)]
    fn fill_past_buffer(&mut self, out: &mut [u8]) {
        let (head, rest) = out.split_at_mut(self.words.remaining());
        self.words.read(head);
        let (whole, tail) = rest.split_at_mut(rest.len() - rest.len() % (8 * STRIDE));
        let buffered = if F::SCRAMBLED && whole.len() >= MIN_DIRECT_BYTES {
            let ring = &mut self.words[..STRIDE + self.block];
            words::generate_scrambled::<F>(self.kernel, self.taps, ring, &mut self.at, whole);
            if !tail.is_empty() {
                // No more than this, or the next long fill would have to copy it.
                self.refill_scrambled(STRIDE);
                self.words.read(tail);
            }
            return;
        } else if !F::SCRAMBLED
            && whole.len() >= 8 * self.block
            && self.has_kernel()
            && cfg!(target_endian = "little")
        {
            words::fill_raw::<F>(self.kernel, self.taps, &mut self.words, whole);
            tail
        } else {
            rest
        };
        for part in buffered.chunks_mut(8 * self.block) {
            self.refill();
            self.words.read(part);
        }
    }

    /// Discards `count` words if they are at most a few blocks, and says whether it did.
    pub(super) fn skip(&mut self, count: u128) -> bool {
        if count > 8 * self.block as u128 {
            return false;
        }
        let mut bytes = count as usize * F::WORD_BITS / 8;
        while bytes > self.words.remaining() {
            bytes -= self.words.remaining();
            self.refill();
        }
        self.words.seek(self.words.position() + bytes);
        true
    }
}

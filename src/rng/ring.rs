//! The buffer that the binary families draw from.

use super::family::sealed::Binary;
use super::recurrence::Recurrence;
use crate::arch::block::{self, Combine, STRIDE, Taps};
use crate::arch::{AlignedWords, Kernel, cast, cursor::Cursor};
use crate::gf2::bits;
use alloc::vec::Vec;

/// The least words in a block, so that a refill's fixed cost is shared by many.
const MIN_BLOCK: usize = 256;

/// Short lags are doubled up to this many bits. Longer lags keep a vector's loads clear of
/// the latest stores, and whole bytes need no shift.
const DOUBLED_BITS: usize = 32_768;

pub struct Ring<F> {
    /// The kernel's ring and, if `F` scrambles, the scrambled block. Either way
    /// the output block comes last, so that one comparison finds its end.
    words: Cursor<F>,
    block: usize,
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
        let mut ring = Self { words, block, recurrence, taps, kernel };
        ring.restart(window);
        ring
    }

    /// Makes `window` the start of the current block.
    pub(super) fn restart(&mut self, window: &[u64]) {
        let (raw, scrambled) = self.words[STRIDE..].split_at_mut(self.block);
        raw[..window.len()].copy_from_slice(window);
        raw[window.len()..].fill(0);
        self.recurrence.extend(raw);
        if F::SCRAMBLED {
            block::scramble_strides(self.kernel, Some(raw), scrambled);
        }
        self.words.seek(self.first());
    }

    /// The window that starts at the next output.
    pub(super) fn window(&self) -> Vec<u64> {
        let mut ahead = self.clone();
        ahead.refill();
        let both = [self, &ahead].map(|ring| &ring.words[STRIDE..][..self.block]).concat();
        bits::slice(
            &both,
            8 * (self.words.position() - self.first()),
            self.recurrence.window_bits(),
        )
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
        let has_kernel = self.has_kernel();
        let (ring, scrambled) = self.words.split_at_mut(STRIDE + self.block);
        if F::SCRAMBLED {
            block::generate::<F>(self.kernel, self.taps, ring, cast::bytes_mut(scrambled));
            scrambled.iter_mut().for_each(|word| *word = u64::from_le(*word));
        } else if has_kernel {
            block::generate::<F>(self.kernel, self.taps, ring, &mut []);
        } else {
            let len = self.recurrence.window_bits();
            let last = bits::slice(ring, 64 * ring.len() - len, len);
            self.restart(&self.recurrence.next_window(&last));
        }
        self.words.seek(self.first());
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
        let (head, mut rest) = out.split_at_mut(self.words.remaining());
        self.words.read(head);
        let block_bytes = 8 * self.block;
        if F::SCRAMBLED {
            if rest.len() >= block_bytes {
                let whole;
                (whole, rest) = rest.split_at_mut(rest.len() - rest.len() % block_bytes);
                let ring = &mut self.words[..STRIDE + self.block];
                block::generate::<F>(self.kernel, self.taps, ring, whole);
            }
        } else if rest.len() >= 2 * block_bytes
            && self.has_kernel()
            && cfg!(target_endian = "little")
        {
            let whole;
            (whole, rest) = rest.split_at_mut(rest.len() - rest.len() % (8 * STRIDE));
            self.fill_raw(whole);
        }
        for part in rest.chunks_mut(block_bytes) {
            self.refill();
            self.words.read(part);
        }
    }

    /// Only the first and the last block of a long fill pass through the ring.
    fn fill_raw(&mut self, out: &mut [u8]) {
        let block_bytes = 8 * self.block;
        self.refill();
        self.words.read(&mut out[..block_bytes]);
        block::extend::<F>(self.kernel, self.taps, out, block_bytes);
        cast::bytes_mut(&mut self.words[STRIDE..]).copy_from_slice(&out[out.len() - block_bytes..]);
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

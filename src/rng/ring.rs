//! The buffer that the binary families draw from.

use super::family::sealed::Binary;
use super::recurrence::Recurrence;
use crate::arch::block::{self, Combine, STRIDE, Sink, Taps};
use crate::arch::{AlignedWords, Kernel, cast};
use crate::gf2::bits;
use alloc::vec::Vec;
use core::marker::PhantomData;

/// The least words in a block, so that a refill's fixed cost is shared by many.
const MIN_BLOCK: usize = 256;

/// Short lags are doubled up to this many bits. Longer lags keep a vector's loads clear of
/// the latest stores, and whole bytes need no shift.
const DOUBLED_BITS: usize = 32_768;

pub struct Ring<F> {
    /// The kernel's ring and, if `F` scrambles, the scrambled block. Either way
    /// the output block comes last, so that one comparison finds its end.
    words: AlignedWords,
    /// The next output, counted in the family's words from the start of `words`.
    next: usize,
    block: usize,
    recurrence: Recurrence,
    taps: Taps,
    pub(super) kernel: Kernel,
    family: PhantomData<fn() -> F>,
}

impl<F> Clone for Ring<F> {
    fn clone(&self) -> Self {
        Self { words: self.words.clone(), ..*self }
    }
}

impl<F: Binary> Ring<F> {
    const WORD_BYTES: usize = F::WORD_BITS / 8;
    const PER_U64: usize = 64 / F::WORD_BITS;

    pub(super) fn new(recurrence: Recurrence, window: &[u64]) -> Self {
        let mut taps = recurrence.taps();
        while F::COMBINE == Combine::Xor && (taps.short < 64 || taps.long <= DOUBLED_BITS / 2) {
            taps = Taps { long: 2 * taps.long, short: 2 * taps.short };
        }
        let block = taps.long.div_ceil(64).max(MIN_BLOCK).next_multiple_of(STRIDE);
        let words = AlignedWords::zeroed(STRIDE + if F::SCRAMBLED { 2 * block } else { block });
        let kernel = Kernel::fastest();
        let mut ring =
            Self { words, next: 0, block, recurrence, taps, kernel, family: PhantomData };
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
            scrambled.copy_from_slice(raw);
            block::scramble_all(self.kernel, scrambled);
        }
        self.next = self.first();
    }

    /// The window that starts at the next output.
    pub(super) fn window(&self) -> Vec<u64> {
        let mut ahead = self.clone();
        ahead.next_block();
        let both = [self, &ahead].map(|ring| &ring.words[STRIDE..][..self.block]).concat();
        bits::slice(&both, (self.next - self.first()) * F::WORD_BITS, self.recurrence.window_bits())
    }

    /// The position of the output block.
    #[inline]
    fn first(&self) -> usize {
        (self.words.len() - self.block) * Self::PER_U64
    }

    /// A sum of 32-bit words with lag 1 is the one recurrence that no kernel's word fits.
    fn has_kernel(&self) -> bool {
        self.taps.short >= 64
    }

    fn next_block(&mut self) {
        let (ring, scrambled) = self.words.split_at_mut(STRIDE + self.block);
        if F::SCRAMBLED {
            block::generate::<F>(
                self.kernel,
                self.taps,
                ring,
                Sink::Bytes(cast::bytes_mut(scrambled)),
            );
            scrambled.iter_mut().for_each(|word| *word = u64::from_le(*word));
        } else if self.taps.short >= 64 {
            block::generate::<F>(self.kernel, self.taps, ring, Sink::Ring);
        } else {
            let len = self.recurrence.window_bits();
            let last = bits::slice(ring, 64 * ring.len() - len, len);
            self.restart(&self.recurrence.next_window(&last));
        }
    }

    /// Returns the new position, so that a caller's loop can keep it in a register.
    #[cold]
    #[inline(never)]
    fn refill(&mut self) -> usize {
        self.next_block();
        self.first()
    }

    #[inline]
    pub(super) fn next_word(&mut self) -> u64 {
        let mut next = self.next;
        let packed = match self.words.get(next / Self::PER_U64) {
            Some(&packed) => packed,
            None => {
                next = self.refill();
                self.words[next / Self::PER_U64]
            }
        };
        self.next = next + 1;
        packed >> (next % Self::PER_U64 * F::WORD_BITS) & bits::low_mask(F::WORD_BITS)
    }

    #[inline]
    fn buffered_bytes(&self) -> usize {
        8 * self.words.len() - self.next * Self::WORD_BYTES
    }

    #[inline]
    fn take_buffered(&mut self, out: &mut [u8]) {
        cast::copy_le_bytes(&self.words, self.next * Self::WORD_BYTES, out);
        self.next += out.len().div_ceil(Self::WORD_BYTES);
    }

    #[inline]
    pub(super) fn fill(&mut self, out: &mut [u8]) {
        if out.len() <= self.buffered_bytes() {
            self.take_buffered(out)
        } else {
            self.fill_past_buffer(out)
        }
    }

    #[inline(never)]
    fn fill_past_buffer(&mut self, out: &mut [u8]) {
        let (head, mut rest) = out.split_at_mut(self.buffered_bytes());
        self.take_buffered(head);
        let block_bytes = 8 * self.block;
        if rest.len() >= block_bytes && self.has_kernel() {
            let whole;
            (whole, rest) = rest.split_at_mut(rest.len() / block_bytes * block_bytes);
            block::generate::<F>(
                self.kernel,
                self.taps,
                &mut self.words[..STRIDE + self.block],
                Sink::Bytes(whole),
            );
        }
        for part in rest.chunks_mut(block_bytes) {
            self.next = self.refill();
            self.take_buffered(part);
        }
    }

    /// Discards `count` words if they are at most a few blocks, and says whether it did.
    pub(super) fn skip(&mut self, count: u128) -> bool {
        let (end, per_block) = (self.words.len() * Self::PER_U64, self.block * Self::PER_U64);
        if count > 16 * per_block as u128 {
            return false;
        }
        self.next += count as usize;
        while self.next > end {
            let beyond = self.next - end;
            self.next = self.refill() + beyond;
        }
        true
    }
}

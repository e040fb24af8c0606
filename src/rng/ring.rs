//! The ring of a binary generator, and the words beside it that are ready to be drawn.

use super::family::sealed::Binary;
use super::recurrence::Recurrence;
use crate::algebra::gf2::bits;
use crate::arch::cpu::{AlignedWords, Kernel, cast};
use crate::arch::cursor::Buffer;
use crate::arch::words::{self, Combine, STRIDE, Taps};
use core::marker::PhantomData;

/// The least words in a block, so that a refill's fixed cost is shared by many.
const LEAST_BLOCK: usize = 256;

/// Short lags are doubled up to this many bits. Longer lags keep a vector's loads clear of
/// the latest stores, and whole bytes need no shift.
const DOUBLED_BITS: usize = 32_768;

pub(super) struct Ring<F> {
    /// The kernel's ring and, if `F` scrambles, a block of scrambled words. Either way
    /// the output block comes last, so that one comparison finds its end.
    words: AlignedWords,
    pub block: usize,
    /// The word of the ring's block that is computed next. Without a scrambler it is always 0.
    at: usize,
    pub recurrence: Recurrence,
    taps: Taps,
    pub kernel: Kernel,
    family: PhantomData<fn() -> F>,
}

impl<F> Clone for Ring<F> {
    fn clone(&self) -> Self {
        Self { words: self.words.clone(), ..*self }
    }
}

impl<F: Binary> Ring<F> {
    /// It has no words until it is restarted.
    pub fn new(recurrence: Recurrence) -> Self {
        let mut taps = recurrence.taps();
        while F::COMBINE == Combine::Xor && (taps.short < 64 || taps.long <= DOUBLED_BITS / 2) {
            taps = Taps { long: 2 * taps.long, short: 2 * taps.short };
        }
        let block = taps.long.div_ceil(64).max(LEAST_BLOCK).next_multiple_of(STRIDE);
        let words = AlignedWords::zeroed(STRIDE + if F::SCRAMBLED { 2 * block } else { block });
        let kernel = Kernel::fastest();
        Self { words, block, at: 0, recurrence, taps, kernel, family: PhantomData }
    }

    /// Makes `window` the start of the current block, and returns the block's bytes.
    pub fn restart(&mut self, window: &[u64]) -> usize {
        let (raw, scrambled) = self.words[STRIDE..].split_at_mut(self.block);
        raw[..window.len()].copy_from_slice(window);
        raw[window.len()..].fill(0);
        self.recurrence.extend(raw);
        self.at = 0;
        if F::SCRAMBLED {
            words::scramble_strides(self.kernel, Some(raw), scrambled);
        }
        8 * self.block
    }

    /// A sum of 32-bit words with lag 1 is the one recurrence that no kernel's word fits.
    fn has_kernel(&self) -> bool {
        self.taps.short >= 64
    }

    /// The least bytes that are worth making in the caller's buffer, and not copying there.
    pub fn least_direct(&self) -> usize {
        match F::SCRAMBLED {
            true => 1024,
            false if self.has_kernel() && cfg!(target_endian = "little") => 8 * self.block,
            false => usize::MAX,
        }
    }

    /// Fills whole strides, at least [`Self::least_direct`], with the words after the last made.
    pub fn fill_direct(&mut self, out: &mut [u8]) {
        let ring = &mut self.words[..STRIDE + self.block];
        match F::SCRAMBLED {
            true => words::generate_scrambled::<F>(self.kernel, self.taps, ring, &mut self.at, out),
            false => words::fill_raw::<F>(self.kernel, self.taps, ring, out),
        }
    }

    /// A refill of as few words as can be, so that the next long fill has little to copy.
    pub fn refill_a_little(&mut self) -> usize {
        if F::SCRAMBLED { self.refill_scrambled(STRIDE) } else { self.refill() }
    }

    /// Puts the next `count` words, which are whole strides, at the end of the output block.
    #[inline]
    fn refill_scrambled(&mut self, count: usize) -> usize {
        let (ring, buffer) = self.words.split_at_mut(STRIDE + self.block);
        let out = &mut buffer[self.block - count..];
        let bytes = cast::bytes_mut(out);
        words::generate_scrambled::<F>(self.kernel, self.taps, ring, &mut self.at, bytes);
        out.iter_mut().for_each(|word| *word = u64::from_le(*word));
        8 * count
    }
}

impl<F: Binary> Buffer for Ring<F> {
    type Rule = F;

    #[inline]
    fn words(&self) -> &AlignedWords {
        &self.words
    }

    #[inline]
    fn refill(&mut self) -> usize {
        if F::SCRAMBLED {
            self.refill_scrambled(self.block)
        } else if self.has_kernel() {
            words::generate::<F>(self.kernel, self.taps, &mut self.words, self.block / STRIDE);
            8 * self.block
        } else {
            let len = self.recurrence.window_bits();
            let last = bits::slice(&self.words, 64 * self.words.len() - len, len);
            self.restart(&self.recurrence.next_window(&last))
        }
    }
}

//! The source of a raw generator, whose outputs are read where they are made: in the ring.

use super::reader::{Source, upcoming};
use super::recurrence::Recurrence;
use super::ring::Ring;
use crate::algebra::gf2::bits;
use crate::arch::cpu::{AlignedWords, Kernel};
use crate::arch::cursor::Buffer;
use crate::arch::words::{self, Rule, STRIDE};
use crate::params::BinarySet;
use alloc::vec::Vec;
use core::marker::PhantomData;

pub struct RawWords<R>(Ring, PhantomData<fn() -> R>);

impl<R> Clone for RawWords<R> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<R> RawWords<R> {
    /// Kernels need a short lag of at least 64 bits. Only a sum of 32-bit words with lag 1 has
    /// less.
    fn has_kernel(&self) -> bool {
        self.0.taps.short >= 64
    }
}

impl<R: Rule> Buffer for RawWords<R> {
    const WORD_BITS: usize = R::WORD_BITS;

    #[inline]
    fn words(&self) -> &AlignedWords {
        &self.0.words
    }

    #[inline]
    fn refill(&mut self) -> usize {
        if self.has_kernel() {
            let Ring { words, block, taps, kernel, .. } = &mut self.0;
            words::generate::<R>(*kernel, *taps, words, *block / STRIDE);
            return 8 * *block;
        }
        let Ring { words, recurrence, .. } = &self.0;
        let len = recurrence.window_bits();
        let last = bits::slice(words, 64 * words.len() - len, len);
        self.restart(&recurrence.next_window(&last))
    }
}

impl<R: Rule> Source for RawWords<R> {
    fn new(set: &BinarySet) -> Self {
        Self(Ring::new(Recurrence::of::<R>(set), 1), PhantomData)
    }

    fn restart(&mut self, window: &[u64]) -> usize {
        self.0.load(window);
        8 * self.0.block
    }

    fn window(&self, unread: usize) -> Vec<u64> {
        let len = self.0.recurrence.window_bits();
        let mut window = upcoming(self, unread, len.div_ceil(64));
        bits::resize(&mut window, len);
        window
    }

    fn kernel(&self) -> Kernel {
        self.0.kernel
    }

    fn set_kernel(&mut self, kernel: Kernel) {
        self.0.kernel = kernel;
    }

    fn fill_direct(&mut self, out: &mut [u8]) -> usize {
        let len = out.len() - out.len() % (8 * STRIDE);
        if len < 8 * self.0.block || !self.has_kernel() || cfg!(target_endian = "big") {
            return 0;
        }
        words::fill_raw::<R>(self.0.kernel, self.0.taps, &mut self.0.words, &mut out[..len]);
        len
    }
}

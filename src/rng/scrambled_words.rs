//! The source of a scrambled generator: a ring of raw words, and a block of outputs after it.

use super::reader::{Source, upcoming};
use super::recurrence::Recurrence;
use super::ring::Ring;
use crate::algebra::gf2::bits;
use crate::arch::cpu::{AlignedWords, Kernel, cast};
use crate::arch::cursor::Buffer;
use crate::arch::words::{self, PAST_CACHES, Rule, STRIDE, unscramble};
use crate::params::BinarySet;
use alloc::vec::Vec;
use core::marker::PhantomData;

/// From this many bytes, words are worth making in the caller's buffer, and not copying there.
const LEAST_DIRECT: usize = 1024;

pub struct ScrambledWords<R> {
    ring: Ring,
    /// The word of the ring's block that is computed next.
    at: usize,
    rule: PhantomData<fn() -> R>,
}

impl<R> Clone for ScrambledWords<R> {
    fn clone(&self) -> Self {
        Self { ring: self.ring.clone(), ..*self }
    }
}

impl<R: Rule> ScrambledWords<R> {
    /// Puts the next `count` words, which are whole strides, at the end of the block of outputs.
    #[inline]
    fn make(&mut self, count: usize) -> usize {
        let Ring { words, block, taps, kernel, .. } = &mut self.ring;
        let (ring, outputs) = words.split_at_mut(STRIDE + *block);
        let out = &mut outputs[*block - count..];
        words::generate_scrambled::<R>(*kernel, *taps, ring, &mut self.at, cast::bytes_mut(out));
        out.iter_mut().for_each(|word| *word = u64::from_le(*word));
        8 * count
    }
}

impl<R: Rule> Buffer for ScrambledWords<R> {
    const WORD_BITS: usize = 64;

    #[inline]
    fn words(&self) -> &AlignedWords {
        &self.ring.words
    }

    #[inline]
    fn refill(&mut self) -> usize {
        self.make(self.ring.block)
    }
}

impl<R: Rule> Source for ScrambledWords<R> {
    const ALIGNS_FROM: usize = PAST_CACHES;

    fn new(set: &BinarySet) -> Self {
        Self { ring: Ring::new(Recurrence::of::<R>(set), 2), at: 0, rule: PhantomData }
    }

    fn restart(&mut self, window: &[u64]) -> usize {
        self.ring.load(window);
        self.at = 0;
        let (raw, outputs) = self.ring.words[STRIDE..].split_at_mut(self.ring.block);
        words::scramble_strides(self.ring.kernel, Some(raw), outputs);
        8 * self.ring.block
    }

    fn window(&self, unread: usize) -> Vec<u64> {
        let len = self.ring.recurrence.window_bits();
        let mut window = upcoming(self, unread, len.div_ceil(64));
        window.iter_mut().for_each(|word| *word = unscramble(*word));
        bits::resize(&mut window, len);
        window
    }

    fn kernel(&self) -> Kernel {
        self.ring.kernel
    }

    fn set_kernel(&mut self, kernel: Kernel) {
        self.ring.kernel = kernel;
    }

    fn fill_direct(&mut self, out: &mut [u8]) -> usize {
        if out.len() < LEAST_DIRECT {
            return 0;
        }
        let Ring { words, block, taps, kernel, .. } = &mut self.ring;
        let ring = &mut words[..STRIDE + *block];
        words::generate_scrambled::<R>(*kernel, *taps, ring, &mut self.at, out);
        out.len() - out.len() % (8 * STRIDE)
    }

    fn refill_a_little(&mut self) -> usize {
        self.make(STRIDE)
    }
}

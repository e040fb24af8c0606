//! The source of `FastRng`: its state in lanes, and a buffer of outputs.

use super::terms::{self, ROW_WORDS, WORDS};
use crate::arch::aes::{self, Turn};
use crate::arch::cpu::{AlignedWords, Kernel, cast};
use crate::arch::cursor::Buffer;
use crate::arch::memory;
use crate::params::BinarySet;
use crate::rng::reader::Source;
use alloc::vec::Vec;

#[derive(Clone)]
pub struct FastWords {
    /// The next 17 rows, and then the outputs of the 17 before them.
    words: AlignedWords,
    kernel: Kernel,
}

impl FastWords {
    /// The state, and the buffer of outputs.
    #[inline]
    fn parts(words: &mut [u64]) -> (&mut Turn, &mut [u64]) {
        let (state, outputs) = words.split_at_mut(WORDS);
        let rows = cast::bytes_mut(state).as_chunks_mut().0;
        (rows.try_into().expect("the state is whole rows"), &mut outputs[..WORDS])
    }
}

impl Buffer for FastWords {
    const WORD_BITS: usize = 64;

    #[inline]
    fn words(&self) -> &AlignedWords {
        &self.words
    }

    #[inline]
    fn refill(&mut self) -> usize {
        let (state, outputs) = Self::parts(&mut self.words);
        aes::generate(self.kernel, state, turns(cast::bytes_mut(outputs)));
        outputs.iter_mut().for_each(|word| *word = u64::from_le(*word));
        8 * WORDS
    }
}

impl Source for FastWords {
    const HAS_SHORT_BUFFER: bool = true;

    fn new(_: &BinarySet) -> Self {
        Self { words: AlignedWords::zeroed(2 * WORDS), kernel: Kernel::fastest() }
    }

    fn restart(&mut self, window: &[u64]) -> usize {
        terms::to_rows(window, Self::parts(&mut self.words).0);
        self.refill() - 8 * window[WORDS] as usize
    }

    fn window(&self, unread: usize) -> Vec<u64> {
        let state = cast::bytes(&self.words).as_chunks().0.first_chunk().expect("it comes first");
        // The state is ahead of the next output by each row that is not wholly drawn.
        let ahead = (unread / 8).div_ceil(ROW_WORDS);
        let mut window = terms::from_rows(state, ahead);
        window[WORDS] = (ahead * ROW_WORDS - unread / 8) as u64;
        window
    }

    fn kernel(&self) -> Kernel {
        self.kernel
    }

    fn set_kernel(&mut self, kernel: Kernel) {
        self.kernel = kernel;
    }

    #[inline]
    fn fill_direct(&mut self, out: &mut [u8]) -> usize {
        let (kernel, state) = (self.kernel, Self::parts(&mut self.words).0);
        let done =
            memory::stream(out, 8 * WORDS, |stage| aes::generate(kernel, state, turns(stage)));
        let turns = turns(&mut out[done..]);
        if !turns.is_empty() {
            aes::generate(kernel, state, turns);
        }
        done + size_of_val(turns)
    }

    #[inline]
    fn maps_directly(&self) -> bool {
        aes::has_wide_rows(self.kernel)
    }

    #[inline]
    fn map_directly(&mut self, out: &mut [f64], step: impl Fn(u64) -> f64 + Copy) -> usize {
        let (kernel, state) = (self.kernel, Self::parts(&mut self.words).0);
        let mut generate = |out: &mut [f64]| {
            aes::generate_mapped(kernel, state, turns(cast::bytes_mut(out)), move |word| {
                step(word).to_bits()
            })
        };
        let done = memory::stream(out, WORDS, &mut generate);
        generate(&mut out[done..]);
        out.len() / WORDS * WORDS
    }
}

/// The whole turns at the start of these bytes.
#[inline]
fn turns(bytes: &mut [u8]) -> &mut [Turn] {
    bytes.as_chunks_mut().0.as_chunks_mut().0
}

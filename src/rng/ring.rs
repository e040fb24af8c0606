//! The buffer of a generator that reads its two earlier terms from memory. It holds a *block*: the
//! latest words of the sequence, enough for the long lag.

use super::recurrence::Recurrence;
use crate::arch::cpu::{AlignedWords, Kernel};
use crate::arch::words::{Combine, STRIDE, Taps};

/// The least words in a block, so that a refill's fixed cost is shared by many.
const LEAST_BLOCK: usize = 256;

/// With xor, a sequence also obeys its lags doubled, so short ones are doubled up to this many
/// bits. Longer lags keep a vector's loads clear of the latest stores, and whole bytes need no
/// shift.
const DOUBLED_BITS: usize = 32_768;

/// The latest block of the sequence, which the next block overwrites from the front.
#[derive(Clone)]
pub(super) struct Ring {
    /// `STRIDE` spare words for the kernels, the block, and then any room that the owner asked for.
    pub words: AlignedWords,
    /// The words in a block: whole strides, enough to hold the long lag.
    pub block: usize,
    pub recurrence: Recurrence,
    pub taps: Taps,
    pub kernel: Kernel,
}

impl Ring {
    /// It has room for `blocks` blocks, and no terms until it is loaded.
    pub fn new(recurrence: Recurrence, blocks: usize) -> Self {
        let mut taps = recurrence.taps();
        while recurrence.combine == Combine::Xor
            && (taps.short < 64 || taps.long <= DOUBLED_BITS / 2)
        {
            taps = Taps { long: 2 * taps.long, short: 2 * taps.short };
        }
        let block = taps.long.div_ceil(64).max(LEAST_BLOCK).next_multiple_of(STRIDE);
        let words = AlignedWords::zeroed(STRIDE + blocks * block);
        Self { words, block, recurrence, taps, kernel: Kernel::fastest() }
    }

    /// Makes `window` the start of the block.
    pub fn load(&mut self, window: &[u64]) {
        let block = &mut self.words[STRIDE..][..self.block];
        block[..window.len()].copy_from_slice(window);
        block[window.len()..].fill(0);
        self.recurrence.extend(block);
    }
}

//! The words that a test reads.

use crate::arch::cpu::cast;
use rand_core::TryRng;
use std::{vec, vec::Vec};

/// The generator failed. Its error waits in the [`Reader`].
pub(super) struct Stopped;

/// A test's p-values, each with what it looked at.
pub(super) type PValues = Result<Vec<(&'static str, f64)>, Stopped>;

pub(super) trait Source {
    fn fill(&mut self, words: &mut [u64]) -> Result<(), Stopped>;
}

impl dyn Source + '_ {
    /// Calls `visit` on `count` groups of `size` words.
    pub fn groups(
        &mut self,
        count: usize,
        size: usize,
        mut visit: impl FnMut(&mut [u64]),
    ) -> Result<(), Stopped> {
        let at_once = (4096 / size).max(1);
        let mut buffer = vec![0; at_once * size];
        for done in (0..count).step_by(at_once) {
            let words = &mut buffer[..at_once.min(count - done) * size];
            self.fill(words)?;
            words.chunks_exact_mut(size).for_each(&mut visit);
        }
        Ok(())
    }
}

/// Little-endian words from the bytes of one generator, or of several in turn.
pub(super) struct Reader<'a, R: TryRng> {
    generators: &'a mut [R],
    turn: usize,
    pub error: Option<R::Error>,
}

impl<'a, R: TryRng> Reader<'a, R> {
    pub fn new(generators: &'a mut [R]) -> Self {
        Self { generators, turn: 0, error: None }
    }
}

impl<R: TryRng> Source for Reader<'_, R> {
    fn fill(&mut self, words: &mut [u64]) -> Result<(), Stopped> {
        let count = self.generators.len();
        for part in words.chunks_mut(if count == 1 { usize::MAX } else { 1 }) {
            self.error = self.generators[self.turn].try_fill_bytes(cast::bytes_mut(part)).err();
            if self.error.is_some() {
                return Err(Stopped);
            }
            self.turn = (self.turn + 1) % count;
        }
        words.iter_mut().for_each(|word| *word = u64::from_le(*word));
        Ok(())
    }
}

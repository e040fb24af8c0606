//! The state of a binary generator: a source of words, and the place of the next output in its
//! buffer. Draws and fills are written here once, for every source.

use crate::arch::cpu::{Kernel, cast, vectorized_on};
use crate::arch::cursor::{Buffer, Cursor};
use crate::params::BinarySet;
use alloc::{vec, vec::Vec};

/// What makes a family's outputs. It owns the output function and the layout of its buffer.
pub trait Source: Buffer + Clone + Send + Sync {
    /// A fill of this many bytes is faster if `fill_direct` starts on a cache line.
    const ALIGNS_FROM: usize = usize::MAX;

    /// Whether a refill makes too few words to share its fixed cost in a long run.
    const HAS_SHORT_BUFFER: bool = false;

    /// A source without words. [`restart`](Self::restart) gives it some.
    fn new(set: &BinarySet) -> Self;

    /// Starts again from a *window*, which is the sequence's next n terms. Returns how many bytes
    /// of the buffer are unread.
    fn restart(&mut self, window: &[u64]) -> usize;

    /// The window of the next output, while `unread` bytes of the buffer are still to be drawn.
    fn window(&self, unread: usize) -> Vec<u64>;

    fn kernel(&self) -> Kernel;

    fn set_kernel(&mut self, kernel: Kernel);

    /// Writes the next outputs straight to the start of `out`, while nothing is unread.
    /// Returns how many bytes: none if `out` is too short for that to pay.
    fn fill_direct(&mut self, out: &mut [u8]) -> usize;

    /// Whether `map_directly` is faster than a second pass over the words.
    #[inline]
    fn maps_directly(&self) -> bool {
        false
    }

    /// Like `fill_direct`, but it writes `step` of each word, and returns how many words.
    #[inline]
    fn map_directly(&mut self, _out: &mut [f64], _step: impl Fn(u64) -> f64 + Copy) -> usize {
        0
    }

    /// A refill that covers what `fill_direct` left. The fewer words it makes, the less the next
    /// long fill has to copy.
    fn refill_a_little(&mut self) -> usize {
        self.refill()
    }
}

/// The next `count` 64-bit words of a source that has `unread` bytes in its buffer.
pub(super) fn upcoming<S: Source>(source: &S, unread: usize, count: usize) -> Vec<u64> {
    let mut words = vec![0; count];
    Reader(Cursor::new(source.clone(), unread)).fill_words(&mut words);
    words
}

#[derive(Clone)]
pub struct Reader<S: Source>(Cursor<S>);

impl<S: Source> Reader<S> {
    pub(super) fn new(set: &BinarySet, window: &[u64]) -> Self {
        let mut source = S::new(set);
        let unread = source.restart(window);
        Self(Cursor::new(source, unread))
    }

    pub(super) fn restart(&mut self, window: &[u64]) {
        self.0.update(|source| source.restart(window));
    }

    pub(crate) fn kernel(&self) -> Kernel {
        self.0.buffer().kernel()
    }

    pub(super) fn set_kernel(&mut self, kernel: Kernel) {
        let remaining = self.0.remaining();
        self.0.update(|source| {
            source.set_kernel(kernel);
            remaining
        });
    }

    /// The window that starts at the next output.
    pub(super) fn window(&self) -> Vec<u64> {
        self.0.buffer().window(self.0.remaining())
    }

    #[inline(always)]
    pub(super) fn next_word(&mut self) -> u64 {
        self.0.take()
    }

    #[inline]
    pub(super) fn fill(&mut self, out: &mut [u8]) {
        if out.len() <= self.0.remaining() { self.0.read(out) } else { self.fill_past_buffer(out) }
    }

    #[inline]
    pub(super) fn fill_words(&mut self, out: &mut [u64]) {
        self.fill(cast::bytes_mut(out));
        out.iter_mut().for_each(|word| *word = u64::from_le(*word));
    }

    /// The next 64-bit words: all that fit in `stage`, or a smaller multiple of `unit` that lie in
    /// the buffer, and need no copy.
    #[inline]
    pub(crate) fn words<'a>(&'a mut self, stage: &'a mut [u64], unit: usize) -> &'a [u64] {
        // A short run that is cut in two would pay the fixed cost of a block twice.
        const LEAST_TO_CUT: usize = 256;
        if self.0.remaining() == 0 && (!S::HAS_SHORT_BUFFER || stage.len() <= 64) {
            self.0.update(S::refill);
        }
        // After an odd number of 32-bit draws, each 64-bit word spans two of the buffer's.
        let ready = if self.0.remaining().is_multiple_of(8) { self.0.remaining() / 8 } else { 0 };
        if ready >= stage.len() {
            self.0.take_words(stage.len())
        } else if ready >= unit && stage.len() >= LEAST_TO_CUT {
            self.0.take_words(ready - ready % unit)
        } else {
            self.fill_words(stage);
            stage
        }
    }

    /// The words of a 64-bit source that its buffer holds, which are at least one. They stay unread.
    #[inline]
    pub(super) fn upcoming_words(&mut self) -> &[u64] {
        self.buffered(0);
        let words = self.0.buffer().words();
        &words[words.len() - self.0.remaining() / 8..]
    }

    /// Up to `most` of the next words, and at least one if any are asked for,
    /// straight from the buffer of a 64-bit source.
    #[inline]
    pub(crate) fn buffered(&mut self, most: usize) -> &[u64] {
        if self.0.remaining() == 0 {
            self.0.update(S::refill);
        }
        self.0.take_words(most)
    }

    /// Sets the first places of `out` to `step` of the next words, and returns how many. They are
    /// those that the source can make with no buffer between, after what the buffer still holds.
    #[inline]
    pub(crate) fn map_directly(
        &mut self,
        out: &mut [f64],
        step: impl Fn(u64) -> f64 + Copy,
    ) -> usize {
        if out.len() < 2 * self.0.buffer().words().len() || !self.0.buffer().maps_directly() {
            return 0;
        }
        let (kernel, words) = (self.kernel(), self.0.take_words(usize::MAX));
        let (head, rest) = out.split_at_mut(words.len());
        vectorized_on(
            kernel,
            #[inline(always)]
            move || {
                for (out, &word) in head.iter_mut().zip(words) {
                    *out = step(word);
                }
            },
        );
        let mut done = words.len();
        self.0.update(|source| {
            done += source.map_directly(rest, step);
            0
        });
        done
    }

    #[inline(never)]
    fn fill_past_buffer(&mut self, mut out: &mut [u8]) {
        if out.len() >= S::ALIGNS_FROM && out.as_ptr().addr().is_multiple_of(8) {
            // This fills up to the next cache line, and restarts there. The buffer then holds whole
            // cache lines, so the direct fill that follows it starts on one too.
            let head;
            (head, out) = out.split_at_mut(out.as_ptr().addr().wrapping_neg() % 64);
            self.fill(head);
            self.restart(&self.window());
        }
        let (head, mut rest) = out.split_at_mut(self.0.remaining());
        self.0.read(head);
        let mut done = 0;
        self.0.update(|source| {
            done = source.fill_direct(rest);
            if 0 < done && done < rest.len() { source.refill_a_little() } else { 0 }
        });
        rest = &mut rest[done..];
        while !rest.is_empty() {
            if self.0.remaining() == 0 {
                self.0.update(S::refill);
            }
            let part;
            (part, rest) = rest.split_at_mut(rest.len().min(self.0.remaining()));
            self.0.read(part);
        }
    }

    /// Discards `count` words if they are at most a few buffers, and says whether it did.
    pub(super) fn skip(&mut self, count: u128) -> bool {
        if count > 8 * self.0.buffer().words().len() as u128 {
            return false;
        }
        let (bytes, mut made) = (count as usize * S::WORD_BITS / 8, self.0.remaining());
        self.0.update(|source| {
            while made < bytes {
                made += source.refill();
            }
            made - bytes
        });
        true
    }
}

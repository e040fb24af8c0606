//! A buffer on the stack, for words on their way to a sampler.

/// This is eight refills of `FastRng`: enough to share the cost of a call, and few enough to fit in
/// the first-level cache beside a sampler's tables.
const WORDS: usize = 1088;

/// Aligned, so that no vector spans two cache lines.
#[repr(align(64))]
pub(crate) struct Stage([u64; WORDS]);

impl Stage {
    /// Fewer words than this do not repay the clearing of the buffer.
    pub const LEAST: usize = 512;

    /// Passes `count` words to `take`, a buffer at a time. `fill` makes them.
    #[inline]
    pub fn each(count: usize, mut fill: impl FnMut(&mut [u64]), mut take: impl FnMut(&[u64])) {
        let mut stage = Self([0; WORDS]);
        for done in (0..count).step_by(WORDS) {
            let words = &mut stage.0[..WORDS.min(count - done)];
            fill(words);
            take(words);
        }
    }
}

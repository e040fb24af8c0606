//! The musl C library.

use super::program::program;

program! {
    /// musl's `random()`, as on Alpine Linux. Its `rand()` is another generator. **It fails statistical tests.**
    ///
    /// It has glibc's recurrence, and another seeding.
    Musl: Add, lags 31 and 3, 32 bits
}

impl Musl {
    /// As after `srandom(seed)`. A program that does not call that has seed 1.
    #[inline]
    pub fn new(seed: u32) -> Self {
        let mut state = u64::from(seed);
        let mut terms: [u64; 31] = core::array::from_fn(|_| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            state >> 32
        });
        terms[0] |= 1;
        terms.rotate_left(3);
        Self::after(&terms)
    }

    /// `random()`: 31 bits, as the lowest of each sum is dropped.
    #[inline]
    pub fn next_word(&mut self) -> u32 {
        (self.0.next_word() >> 1) as u32
    }
}

//! The GNU C library.

use super::program::{lehmer, program};

program! {
    /// glibc's `rand()` and `random()`. **It fails statistical tests.**
    Glibc: Add, lags 31 and 3, 32 bits
}

impl Glibc {
    /// As after `srand(seed)`. Seed 0 is seed 1, which a program also has without `srand`.
    #[inline]
    pub fn new(seed: u32) -> Self {
        let seed = seed.max(1);
        // glibc takes the seed as a signed number.
        let mut step = lehmer(16807, (seed as i32).into());
        let mut terms: [u64; 31] =
            core::array::from_fn(|i| if i == 0 { seed.into() } else { step() });
        terms.rotate_left(3);
        let mut rng = Self::after(&terms);
        rng.advance(310);
        rng
    }

    /// `rand()`: 31 bits, as the lowest of each sum is dropped.
    #[inline]
    pub fn next_word(&mut self) -> u32 {
        (self.0.next_word() >> 1) as u32
    }
}

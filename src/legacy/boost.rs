//! Boost.Random.

use super::program::{M, lehmer, program};

program! {
    /// Boost's `lagged_fibonacci607`. **It fails statistical tests.**
    Boost607: Add, lags 607 and 273, 48 bits
}

impl Boost607 {
    /// As `lagged_fibonacci607(seed)`. The seed counts mod 2^31 − 1, and 0 is 1.
    /// Boost's default is 331.
    #[inline]
    pub fn new(seed: u32) -> Self {
        let mut step = lehmer(16807, (i64::from(seed) % M).max(1));
        Self::after(&[(); 607].map(|()| step() | (step() & 0xFFFF) << 32))
    }

    /// The 48 bits of the next double.
    #[inline]
    pub fn next_word(&mut self) -> u64 {
        self.0.next_word()
    }

    /// The program's own output, in \[0, 1).
    #[inline]
    pub fn next_f64(&mut self) -> f64 {
        self.next_word() as f64 / (1u64 << 48) as f64
    }
}

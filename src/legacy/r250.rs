//! The GNU Scientific Library.

use super::program::program;

program! {
    /// GSL's `gsl_rng_r250`. **It fails statistical tests**, and has given wrong physics.
    R250: Xor, lags 250 and 147, 32 bits
}

impl R250 {
    /// As after `gsl_rng_set(rng, seed)`. Seed 0 is seed 1, and of others only the low 32 bits count.
    #[inline]
    pub fn new(seed: u64) -> Self {
        let mut x = seed.max(1) as u32;
        let mut terms = [(); 250].map(|()| {
            x = x.wrapping_mul(69069);
            u64::from(x)
        });
        // A triangle of bits, which makes the 32 columns independent.
        for i in 0..32 {
            terms[7 * i + 3] = terms[7 * i + 3] & 0xFFFF_FFFF >> i | 1 << (31 - i);
        }
        Self::after(&terms)
    }

    /// `gsl_rng_get`.
    #[inline]
    pub fn next_word(&mut self) -> u32 {
        self.0.next_word() as u32
    }

    /// `gsl_rng_uniform`, in \[0, 1).
    #[inline]
    pub fn next_f64(&mut self) -> f64 {
        f64::from(self.next_word()) / (1u64 << 32) as f64
    }
}

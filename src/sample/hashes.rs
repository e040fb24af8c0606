//! The further randomness of a rejected word: SplitMix64, seeded with that word.
//!
//! The generators' scrambler would not do: on a counter, the differences of its outputs take
//! too few values.

/// Output number `count`, from 1 on, of SplitMix64 with this seed.
#[inline(always)]
pub(super) fn hash(seed: u64, count: u64) -> u64 {
    let state = seed.wrapping_add(count.wrapping_mul(0x9E37_79B9_7F4A_7C15));
    let mixed = (state ^ state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    mixed ^ mixed >> 31
}

/// The outputs of [`hash`] in turn.
pub(super) struct Hashes {
    seed: u64,
    count: u64,
}

impl Hashes {
    #[inline]
    pub fn of(seed: u64) -> Self {
        Self { seed, count: 0 }
    }

    #[inline]
    pub fn word(&mut self) -> u64 {
        self.count += 1;
        hash(self.seed, self.count)
    }

    /// An odd multiple of 2^−53 in (0, 1).
    #[inline]
    pub fn unit(&mut self) -> f64 {
        (self.word() >> 11 | 1) as i64 as f64 / (1u64 << 53) as f64
    }
}

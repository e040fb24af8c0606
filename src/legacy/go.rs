//! Go's `math/rand`.

use super::program::{M, lehmer, program};
use core::sync::atomic::{AtomicBool, AtomicU32, Ordering};

program! {
    /// Go's `rand.New(rand.NewSource(seed))`, of `math/rand` and not of `math/rand/v2`.
    /// **It fails statistical tests.**
    Go: Add, lags 607 and 273, 64 bits
}

const LEN: usize = 607;

impl Go {
    /// The seed counts mod 2^31 − 1, and 0 is 89482311. The first call takes some milliseconds.
    #[inline]
    pub fn new(seed: i64) -> Self {
        let seed = match seed.rem_euclid(M) {
            0 => 89_482_311,
            seed => seed,
        };
        let (terms, constants) = (terms(seed, 20), constants());
        Self::after(&core::array::from_fn::<_, LEN, _>(|j| terms[j] ^ constants[j]))
    }

    /// `Uint64`.
    #[inline]
    pub fn next_word(&mut self) -> u64 {
        self.0.next_word()
    }

    /// `Int63`: the low 63 bits of a word.
    #[inline]
    pub fn next_int63(&mut self) -> i64 {
        (self.next_word() & u64::MAX >> 1) as i64
    }

    /// `Float64`, in \[0, 1). Like Go, it skips the one word in 2^54 that would round to 1.
    #[inline]
    pub fn next_f64(&mut self) -> f64 {
        loop {
            let value = self.next_int63() as f64 / (1u64 << 63) as f64;
            if value < 1.0 {
                return value;
            }
        }
    }
}

/// A seed's terms, oldest first. Each is three steps, `shift` bits apart.
fn terms(seed: i64, shift: u32) -> [u64; LEN] {
    let mut step = lehmer(48271, seed);
    (0..20).for_each(|_| _ = step());
    let vector = [(); LEN].map(|()| step() << (2 * shift) ^ step() << shift ^ step());
    core::array::from_fn(|j| vector[(LEN + 333 - j) % LEN])
}

/// What Go xors into the terms, oldest first. It ships them as a table: the state of this same
/// recurrence after 7.8·10^12 steps.
#[inline]
fn constants() -> [u64; LEN] {
    const STEPS: u64 = 7_800_000_000_000;
    // Threads that race store the same values.
    static HALVES: [[AtomicU32; 2]; LEN] = [const { [AtomicU32::new(0), AtomicU32::new(0)] }; LEN];
    static KNOWN: AtomicBool = AtomicBool::new(false);
    if !KNOWN.load(Ordering::Acquire) {
        let mut rng = Go::after(&terms(1, 10));
        rng.advance((STEPS - LEN as u64).into());
        for t in STEPS - LEN as u64..STEPS {
            let ([low, high], word) = (&HALVES[(t % LEN as u64) as usize], rng.next_word());
            low.store(word as u32, Ordering::Relaxed);
            high.store((word >> 32) as u32, Ordering::Relaxed);
        }
        KNOWN.store(true, Ordering::Release);
    }
    let load = |half: &AtomicU32| u64::from(half.load(Ordering::Relaxed));
    HALVES.each_ref().map(|[low, high]| load(high) << 32 | load(low))
}

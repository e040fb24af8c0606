//! The choice of instruction set, made at run time.

use super::lanes::Lanes;
use super::pair::Pair;
#[cfg(x86_kernels)]
use super::x86;
use alloc::vec::Vec;
use core::fmt;

/// An instruction set that this CPU supports.
///
/// Generators pick the fastest one by themselves, and all give the same stream.
/// This type is for benchmarks and tests.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Kernel(Level);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    /// One word at a time, for the shortest lags and the unoptimised build script.
    Scalar,
    Portable,
    Avx2,
    Avx512,
}

/// An algorithm that is generic over the vector type.
pub(super) trait Job {
    /// Implementations are `#[inline(always)]`, to be compiled with the caller's features.
    ///
    /// # Safety
    /// The CPU must support `V`.
    unsafe fn run<V: Lanes>(self);
}

impl Kernel {
    pub(crate) const SCALAR: Self = Self(Level::Scalar);

    /// The kernel that generators pick on this CPU.
    #[inline]
    pub fn fastest() -> Self {
        // There, AVX2's products are slower than scalar ones.
        #[cfg(x86_kernels)]
        if x86::has_narrow_units() {
            return Self(Level::Portable);
        }
        Self::widest()
    }

    /// The kernel with the widest vectors that this CPU has.
    #[inline]
    pub(crate) fn widest() -> Self {
        #[cfg(x86_kernels)]
        if x86::has_avx2() {
            return Self(if x86::has_avx512() { Level::Avx512 } else { Level::Avx2 });
        }
        Self(if cfg!(library) { Level::Portable } else { Level::Scalar })
    }

    /// Every kernel that this CPU can run, the portable one first.
    pub fn available() -> Vec<Self> {
        let levels = [Level::Portable, Level::Avx2, Level::Avx512];
        let usable = levels.into_iter().filter(|&level| level <= Self::widest().0);
        usable.map(Self).collect()
    }

    /// This kernel or a narrower one, whose vectors have at most `bits` bits.
    pub(super) fn at_most(self, bits: usize) -> Self {
        Self(self.0.min(match bits {
            512.. => Level::Avx512,
            256.. => Level::Avx2,
            128.. => Level::Portable,
            _ => Level::Scalar,
        }))
    }

    #[inline]
    pub(super) fn run(self, job: impl Job) {
        // SAFETY: a level above `Portable` comes only from `widest`, which asked the CPU.
        unsafe {
            match self.0 {
                #[cfg(x86_kernels)]
                Level::Avx512 => x86::run_avx512(job),
                #[cfg(x86_kernels)]
                Level::Avx2 => x86::run_avx2(job),
                Level::Scalar => job.run::<u64>(),
                _ => job.run::<Pair>(),
            }
        }
    }
}

/// Runs a plain loop where the compiler may use the widest vectors for it.
#[inline]
pub(crate) fn vectorized(body: impl FnOnce()) {
    struct Plain<F>(F);
    impl<F: FnOnce()> Job for Plain<F> {
        #[inline(always)]
        unsafe fn run<V: Lanes>(self) {
            self.0();
        }
    }
    Kernel::widest().run(Plain(body));
}

impl fmt::Display for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self.0 {
            Level::Scalar => "scalar",
            Level::Portable => "portable",
            Level::Avx2 => "avx2",
            Level::Avx512 => "avx512",
        })
    }
}

impl fmt::Debug for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

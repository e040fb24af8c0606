//! The choice of instruction set, made at run time.

use super::{AnyJob, Job, Lanes, Pair};
#[cfg(x86_kernels)]
use super::{Avx2, Avx512, x86};
use crate::arch::IN_BUILD_SCRIPT;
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
    /// One word at a time, for the shortest lags.
    Scalar,
    Portable,
    Avx2,
    Avx512,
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
        Self(Level::Portable)
    }

    /// Every kernel that this CPU can run, the portable one first.
    pub fn available() -> Vec<Self> {
        let levels = [Level::Portable, Level::Avx2, Level::Avx512];
        let usable = levels.into_iter().filter(|&level| level <= Self::widest().0);
        usable.map(Self).collect()
    }

    #[inline]
    pub(in crate::arch) fn run(self, job: impl AnyJob) {
        // SAFETY: a level above `Portable` comes only from `widest`, which asked the CPU.
        unsafe {
            // Unoptimised, one word at a time is fastest, and the other instances go uncompiled.
            if IN_BUILD_SCRIPT {
                return Job::<u64>::run(job);
            }
            match self.0 {
                #[cfg(x86_kernels)]
                Level::Avx512 => run_avx512(job),
                #[cfg(x86_kernels)]
                Level::Avx2 => run_avx2(job),
                Level::Scalar => Job::<u64>::run(job),
                _ => Job::<Pair>::run(job),
            }
        }
    }
}

/// `kernel` or a narrower one, whose vectors have at most `bits` bits.
pub fn at_most(kernel: Kernel, bits: usize) -> Kernel {
    Kernel(kernel.0.min(match bits {
        512.. => Level::Avx512,
        256.. => Level::Avx2,
        128.. => Level::Portable,
        _ => Level::Scalar,
    }))
}

#[cfg(x86_kernels)]
#[target_feature(enable = "avx2")]
fn run_avx2(job: impl Job<Avx2>) {
    // SAFETY: this function has the features.
    unsafe { job.run() }
}

#[cfg(x86_kernels)]
#[target_feature(enable = "avx512f,avx512dq,avx512bw")]
fn run_avx512(job: impl Job<Avx512>) {
    // SAFETY: this function has the features.
    unsafe { job.run() }
}

/// Runs a plain loop where the compiler may use the widest vectors for it.
#[inline]
pub fn vectorized(body: impl FnOnce()) {
    vectorized_on(Kernel::widest(), body);
}

/// Runs a plain loop where the compiler may use the vectors of `kernel` for it.
#[inline]
pub fn vectorized_on(kernel: Kernel, body: impl FnOnce()) {
    struct Plain<F>(F);
    impl<V: Lanes, F: FnOnce()> Job<V> for Plain<F> {
        #[inline(always)]
        unsafe fn run(self) {
            self.0();
        }
    }
    kernel.run(Plain(body));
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

//! The x86-64 instances, and the entry points that enable their instructions.

use super::kernel::Job;

/// Lane-wise operations that are one intrinsic each.
macro_rules! lanewise {
    ($($name:ident: $intrinsic:ident),* $(,)?) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            // SAFETY: `self` exists, so the CPU has the instruction.
            Self(unsafe { $intrinsic(self.0, other.0) })
        }
    )*};
}

mod avx2;
mod avx512;
pub(super) mod clmul;

cpufeatures::new!(cpu_avx2, "avx2", "pclmulqdq");
cpufeatures::new!(cpu_avx512, "avx512f", "avx512dq", "avx512bw");
cpufeatures::new!(cpu_vpclmul, "avx2", "vpclmulqdq");

pub(super) use {cpu_avx2::get as has_avx2, cpu_avx512::get as has_avx512};

/// For `pshufb`: each nibble's bits, moved to the even places of a byte.
const SPREAD_NIBBLE: [u8; 16] = [0, 1, 4, 5, 16, 17, 20, 21, 64, 65, 68, 69, 80, 81, 84, 85];

/// # Safety
/// The CPU must have AVX2.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn run_avx2(job: impl Job) {
    // SAFETY: the caller's promise.
    unsafe { job.run::<avx2::Avx2>() }
}

/// # Safety
/// The CPU must have AVX-512 F, DQ and BW.
#[target_feature(enable = "avx512f,avx512dq,avx512bw")]
pub(super) unsafe fn run_avx512(job: impl Job) {
    // SAFETY: the caller's promise.
    unsafe { job.run::<avx512::Avx512>() }
}

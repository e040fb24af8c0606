//! What an x86-64 CPU has, and what its vector types share.

use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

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

pub(super) use lanewise;

cpufeatures::new!(cpu_aes, "aes", "ssse3");
cpufeatures::new!(cpu_vaes, "avx2", "vaes");
cpufeatures::new!(cpu_avx2, "avx2");
cpufeatures::new!(cpu_avx512, "avx512f", "avx512dq", "avx512bw");
cpufeatures::new!(cpu_vpclmul, "avx2", "bmi1", "bmi2", "pclmulqdq", "vpclmulqdq");
cpufeatures::new!(cpu_gfni, "avx512vbmi", "avx512vbmi2", "gfni");
cpufeatures::new!(cpu_pclmul, "avx2", "bmi1", "bmi2", "pclmulqdq");

#[cfg_attr(unoptimised, allow(unused_imports, reason = "the wide multipliers are left out"))]
pub use {
    cpu_aes::get as has_aes, cpu_avx2::get as has_avx2, cpu_avx512::get as has_avx512,
    cpu_gfni::get as has_gfni, cpu_pclmul::get as has_pclmul, cpu_vaes::get as has_vaes,
    cpu_vpclmul::get as has_vpclmul,
};

/// Whether the CPU splits each AVX2 instruction in two, as AMD's did before Zen 2.
#[inline]
pub fn has_narrow_units() -> bool {
    // 0 until the CPU has been asked, which is slow in a virtual machine.
    static ANSWER: AtomicU8 = AtomicU8::new(0);
    #[cold]
    #[allow(unused_unsafe, reason = "`__cpuid` is unsafe in older Rust")]
    fn ask() -> bool {
        const HINTS: u32 = 0x8000_001A;
        // SAFETY: every x86-64 CPU has CPUID, though an enclave and Miri forbid it.
        let leaf = |number| unsafe { core::arch::x86_64::__cpuid(number) }.eax;
        !cfg!(any(target_env = "sgx", miri)) && leaf(0x8000_0000) >= HINTS && leaf(HINTS) & 1 == 1
    }
    if ANSWER.load(Relaxed) == 0 {
        ANSWER.store(1 + u8::from(ask()), Relaxed);
    }
    ANSWER.load(Relaxed) == 2
}

/// For `pshufb`: each nibble's bits, moved to the even places of a byte.
pub(super) const SPREAD_NIBBLE: [u8; 16] =
    [0, 1, 4, 5, 16, 17, 20, 21, 64, 65, 68, 69, 80, 81, 84, 85];

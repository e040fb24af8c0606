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

/// A fact about the CPU that is asked only once, as CPUID is slow in a virtual machine.
struct Answer(AtomicU8);

impl Answer {
    const fn unknown() -> Self {
        Self(AtomicU8::new(0))
    }

    #[inline]
    fn get(&self, ask: fn() -> bool) -> bool {
        if self.0.load(Relaxed) == 0 {
            // An enclave and Miri forbid CPUID.
            self.0.store(1 + u8::from(!cfg!(any(target_env = "sgx", miri)) && ask()), Relaxed);
        }
        self.0.load(Relaxed) == 2
    }
}

#[cold]
#[allow(unused_unsafe, reason = "`__cpuid` is unsafe in older Rust")]
fn leaf(number: u32) -> core::arch::x86_64::CpuidResult {
    // SAFETY: every x86-64 CPU has CPUID.
    unsafe { core::arch::x86_64::__cpuid(number) }
}

/// Whether the CPU splits each AVX2 instruction in two, as AMD's did before Zen 2.
#[inline]
pub fn has_narrow_units() -> bool {
    const HINTS: u32 = 0x8000_001A;
    static ANSWER: Answer = Answer::unknown();
    ANSWER.get(|| leaf(0x8000_0000).eax >= HINTS && leaf(HINTS).eax & 1 == 1)
}

/// Whether a gather beats separate loads, on a CPU with AVX-512. AMD's gathers are slow, and so are
/// Intel's where microcode guards against Downfall. AVX512-FP16 marks the Intel CPUs after those.
#[inline]
pub fn has_fast_gathers() -> bool {
    static ANSWER: Answer = Answer::unknown();
    ANSWER.get(|| leaf(0).ebx.to_le_bytes() == *b"Genu" && leaf(7).edx >> 23 & 1 == 1)
}

/// For `pshufb`: each nibble's bits, moved to the even places of a byte.
pub(super) const SPREAD_NIBBLE: [u8; 16] =
    [0, 1, 4, 5, 16, 17, 20, 21, 64, 65, 68, 69, 80, 81, 84, 85];

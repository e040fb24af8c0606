//! The choice of vectors for a kernel.

#[cfg(arm_kernels)]
use super::arm;
use super::blocks::BlockJob;
use super::tables;
#[cfg(x86_kernels)]
use super::x86;
#[cfg(x86_kernels)]
use crate::arch::cpu::Vectors;
use crate::arch::cpu::{Aes, Kernel};

/// Runs a job on the vectors of `kernel`.
#[inline]
pub(super) fn run<J: BlockJob>(kernel: Kernel, job: J) -> J::Output {
    // SAFETY: a kernel has only instructions that the CPU has, and each arm needs no others.
    unsafe {
        match kernel.parts() {
            #[cfg(x86_kernels)]
            (Vectors::Avx512, Aes::Wide) => x86::vaes_512(job),
            #[cfg(x86_kernels)]
            (Vectors::Avx2, Aes::Wide) => x86::vaes_256(job),
            #[cfg(x86_kernels)]
            (Vectors::Avx2 | Vectors::Avx512, Aes::Block) => x86::aes_ni_with_avx(job),
            #[cfg(x86_kernels)]
            (Vectors::Scalar | Vectors::Portable, Aes::Block | Aes::Wide) => x86::aes_ni(job),
            #[cfg(arm_kernels)]
            (_, Aes::Block) => arm::armv8(job),
            (_, Aes::Tables) => job.run::<tables::Lane>(),
        }
    }
}

/// Whether a vector is a whole row. Only then do the registers hold the state and a further step.
#[inline]
pub(crate) fn has_wide_rows(_kernel: Kernel) -> bool {
    #[cfg(x86_kernels)]
    return !crate::arch::IS_UNOPTIMISED && _kernel.parts() == (Vectors::Avx512, Aes::Wide);
    #[cfg(not(x86_kernels))]
    false
}

/// Runs a job on a kernel that [`has_wide_rows`]. It is not even compiled for the others.
#[inline]
pub(super) fn run_wide(kernel: Kernel, _job: impl BlockJob<Output = ()>) {
    assert!(has_wide_rows(kernel));
    #[cfg(x86_kernels)]
    if !crate::arch::IS_UNOPTIMISED {
        // SAFETY: a kernel has only instructions that the CPU has, and this one has AVX-512 and VAES.
        unsafe { x86::vaes_512(_job) }
    }
}

//! The kernel of `FastRng`: x^272 + x^45 + 1 on bytes, under two AES rounds.
//!
//! A *row* is 64 bytes, in four *lanes* of 16. A lane holds 16 consecutive terms of a sequence of
//! bytes, and is also one AES block. The state is 17 rows, which are 272 terms of each sequence.
#![allow(unsafe_code)]

#[cfg(arm_kernels)]
mod arm;
mod rows;
mod tables;
mod transpose;
#[cfg(x86_kernels)]
mod x86;

#[cfg(test)]
mod tests;

pub(crate) use rows::{ROWS, Row, Turn};
pub(crate) use tables::undo_round;
#[cfg(feature = "stats")]
pub(crate) use tables::unmix_column;
#[cfg(test)]
pub(crate) use tables::{S_BOX, mix_column, round};
pub(crate) use transpose::{row_of, terms_of};

#[cfg(x86_kernels)]
use super::cpu::Vectors;
use super::cpu::{Aes, Kernel};

/// Writes the outputs of the next `out.len()` turns, and moves the state on by as many.
#[inline]
#[allow(unused_unsafe, reason = "some targets have only the portable kernel")]
pub(crate) fn generate(kernel: Kernel, state: &mut Turn, out: &mut [Turn]) {
    // SAFETY: a kernel has only instructions that the CPU has, and each arm needs no others.
    unsafe {
        match kernel.parts() {
            #[cfg(x86_kernels)]
            (Vectors::Avx512, Aes::Wide) => x86::vaes_512(state, out),
            #[cfg(x86_kernels)]
            (Vectors::Avx2, Aes::Wide) => x86::vaes_256(state, out),
            #[cfg(x86_kernels)]
            (Vectors::Avx2 | Vectors::Avx512, Aes::Block) => x86::aes_ni_with_avx(state, out),
            #[cfg(x86_kernels)]
            (_, Aes::Block | Aes::Wide) => x86::aes_ni(state, out),
            #[cfg(arm_kernels)]
            (_, Aes::Block) => arm::armv8(state, out),
            (_, Aes::Tables) => tables::portable(state, out),
        }
    }
}

//! The kernels that use AES rounds: that of keyed draws, and that of `FastRng`, which is
//! x^272 + x^45 + 1 on bytes under two rounds.
//!
//! A *row* is 64 bytes, in four *lanes* of 16. A lane holds 16 consecutive terms of a sequence of
//! bytes, and is also one AES block. The state is 17 rows, which are 272 terms of each sequence.
#![allow(unsafe_code)]

#[cfg(arm_kernels)]
mod arm;
mod blocks;
mod dispatch;
mod keyed;
mod rows;
mod tables;
mod transpose;
#[cfg(x86_kernels)]
mod x86;

#[cfg(test)]
mod tests;

pub(crate) use dispatch::has_wide_rows;
pub(crate) use keyed::Keys;
pub(crate) use rows::{ROWS, Row, Turn};
pub(crate) use tables::undo_round;
#[cfg(feature = "stats")]
pub(crate) use tables::unmix_column;
#[cfg(test)]
pub(crate) use tables::{S_BOX, mix_column, round};
pub(crate) use transpose::{row_of, terms_of};

use super::cpu::{Aes, Kernel};
use blocks::{BlockJob, Blocks};

/// Writes the outputs of the next `out.len()` turns, and moves the state on by as many.
pub(crate) fn generate(kernel: Kernel, state: &mut Turn, out: &mut [Turn]) {
    struct Outputs<'a>(&'a mut Turn, &'a mut [Turn]);
    impl BlockJob for Outputs<'_> {
        type Output = ();

        #[inline(always)]
        unsafe fn run<V: Blocks>(self) {
            // SAFETY: the caller promises the CPU.
            unsafe {
                let zero = V::splat(&[0; 2]);
                rows::generate(self.0, self.1, |row: V| row.round(zero).round(zero));
            }
        }
    }
    match kernel.parts().1 == Aes::Tables {
        true => tables::portable(state, out),
        false => dispatch::run(kernel, Outputs(state, out)),
    }
}

/// Like [`generate`], but each word passes through `step` while it is still in a register.
/// The kernel must be one that [`has_wide_rows`].
#[inline]
pub(crate) fn generate_mapped(
    kernel: Kernel,
    state: &mut Turn,
    out: &mut [Turn],
    step: impl Fn(u64) -> u64,
) {
    struct Mapped<'a, F>(&'a mut Turn, &'a mut [Turn], F);
    impl<F: Fn(u64) -> u64> BlockJob for Mapped<'_, F> {
        type Output = ();

        #[inline(always)]
        unsafe fn run<V: Blocks>(self) {
            // SAFETY: the caller promises the CPU.
            unsafe {
                let zero = V::splat(&[0; 2]);
                rows::generate(
                    self.0,
                    self.1,
                    #[inline(always)]
                    |row: V| {
                        // The compiler makes vector instructions of this loop, and no stores.
                        let mut words = [0; 8];
                        row.round(zero).round(zero).write_words(&mut words);
                        for word in &mut words[..V::WORDS] {
                            *word = self.2(*word);
                        }
                        V::of_words(&words)
                    },
                );
            }
        }
    }
    dispatch::run_wide(kernel, Mapped(state, out, step));
}

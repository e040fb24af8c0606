//! Turns words into values, a block at a time. None of it is generic over the generator.

use super::columns::{Columns, map};
use super::uniform::{below_u32, unit_f32, unit_f64};
use super::ziggurat::{self, Curve, Exponential, Normal};
use crate::arch::cpu::Kernel;

pub(super) fn f64s(kernel: Kernel, words: &[u64], out: &mut [f64]) {
    map!(kernel, words, out, |word| unit_f64(word));
}

pub(super) fn f32s(kernel: Kernel, words: &[u64], out: &mut [f32]) {
    #[cfg(x86_kernels)]
    let (words, out) = {
        let done = crate::arch::floats::f32s(kernel, words, out);
        (&words[done..], &mut out[done..])
    };
    map!(kernel, words, out, |word| unit_f32((word >> 32) as u32));
}

pub(super) fn below(kernel: Kernel, words: &[u64], out: &mut [u32], n: u32) {
    map!(kernel, words, out, |word| below_u32(word, n));
}

pub(super) fn less_than(kernel: Kernel, words: &[u64], out: &mut [bool], limit: u64) {
    map!(kernel, words, out, |word| word < limit);
}

pub(super) fn normals(kernel: Kernel, words: &[u64], out: &mut [f64]) {
    from_ziggurat::<Normal, _, _>(kernel, (), words, out, |(), z, _| z);
}

pub(super) fn exponentials(kernel: Kernel, words: &[u64], out: &mut [f64]) {
    from_ziggurat::<Exponential, _, _>(kernel, (), words, out, |(), x, _| x);
}

/// Fills up to `BLOCK` elements from the ziggurat of the curve `L`. `finish` makes each element from its row,
/// the ziggurat's value, and the word.
#[inline(always)]
pub(super) fn from_ziggurat<L: Curve, C: Columns, T>(
    #[cfg_attr(not(any(x86_kernels, arm_kernels)), allow(unused_variables))] kernel: Kernel,
    rows: C,
    words: &[u64],
    out: &mut [T],
    finish: impl Fn(C::Row, f64, u64) -> T + Copy,
) {
    let singly = |at: usize| finish(rows.row(at), ziggurat::value::<L>(words[at]), words[at]);
    #[cfg(any(x86_kernels, arm_kernels))]
    if !cfg!(unoptimised) {
        use super::columns::inlined;
        use crate::arch::cpu::cast::bytes_mut;
        use crate::arch::ziggurat::{GROUP, Groups, values};
        let (mut masks, whole) = (super::columns::Masks::default(), words.as_chunks().0);
        let groups =
            Groups { words: whole, out: out.as_chunks_mut().0, rejected: bytes_mut(&mut masks) };
        let finish_group = inlined(
            #[inline(always)]
            move |number: usize, xs: [f64; GROUP], out: &mut [T; GROUP]| {
                let (rows, words) = (rows.part(GROUP * number, GROUP), &whole[number]);
                // All are read before any is written, so the compiler need not fear that they overlap.
                let one = inlined(
                    #[inline(always)]
                    |at: usize| finish(rows.row(at), xs[at], words[at]),
                );
                *out = [one(0), one(1), one(2), one(3), one(4), one(5), one(6), one(7)];
            },
        );
        let is_done = match L::SIGNED {
            true => values::<true, T>(kernel, &L::TABLES.x, groups, finish_group),
            false => values::<false, T>(kernel, &L::TABLES.x, groups, finish_group),
        };
        if is_done {
            // The few rejected words are redone together, so that they never stop the loop.
            super::columns::for_set_bits(
                &masks,
                #[inline(always)]
                |at| {
                    out[at] =
                        finish(rows.row(at), ziggurat::rejected_value::<L>(words[at]), words[at]);
                },
            );
            return (GROUP * whole.len()..out.len()).for_each(|at| out[at] = singly(at));
        }
    }
    out.iter_mut().enumerate().for_each(|(at, out)| *out = singly(at));
}

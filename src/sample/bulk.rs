//! Turns words into values, a slice at a time. None of it is generic over the generator,
//! so it is compiled once.

use super::uniform::{below_u32, unit_f32, unit_f64};
use super::ziggurat::{self, Curve, Exponential, Normal};
use crate::arch::cpu::{Kernel, vectorized_on};

/// Sets each place of `out` to `value` of its word, in the kernel's vectors.
#[inline(always)]
pub(super) fn map<W: Copy, T>(kernel: Kernel, words: &[W], out: &mut [T], value: impl Fn(W) -> T) {
    vectorized_on(
        kernel,
        #[inline(always)]
        move || {
            // An iterator's `for_each` might not be inlined, and would then lose the vectors.
            for (out, &word) in out.iter_mut().zip(words) {
                *out = value(word);
            }
        },
    );
}

/// Replaces each of `values` by `change` of its partner and itself, in the kernel's vectors.
#[cfg(feature = "rand")]
#[inline(always)]
pub(super) fn update<P: Copy>(
    kernel: Kernel,
    partners: &[P],
    values: &mut [f64],
    change: impl Fn(P, f64) -> f64,
) {
    vectorized_on(
        kernel,
        #[inline(always)]
        move || {
            for (value, &partner) in values.iter_mut().zip(partners) {
                *value = change(partner, *value);
            }
        },
    );
}

pub(super) fn f64s(kernel: Kernel, words: &[u64], out: &mut [f64]) {
    map(kernel, words, out, unit_f64);
}

pub(super) fn f32s(kernel: Kernel, words: &[u64], out: &mut [f32]) {
    #[cfg(x86_kernels)]
    let (words, out) = {
        let done = crate::arch::floats::f32s(kernel, words, out);
        (&words[done..], &mut out[done..])
    };
    map(kernel, words, out, |word| unit_f32((word >> 32) as u32));
}

pub(super) fn below(kernel: Kernel, words: &[u64], out: &mut [u32], n: u32) {
    map(kernel, words, out, move |word| below_u32(word, n));
}

pub(super) fn less_than(kernel: Kernel, words: &[u64], out: &mut [bool], limit: u64) {
    map(kernel, words, out, move |word| word < limit);
}

pub(super) fn normals(kernel: Kernel, words: &[u64], out: &mut [f64]) {
    ziggurat_values::<Normal>(kernel, words, out);
}

pub(super) fn exponentials(kernel: Kernel, words: &[u64], out: &mut [f64]) {
    ziggurat_values::<Exponential>(kernel, words, out);
}

fn ziggurat_values<L: Curve>(kernel: Kernel, words: &[u64], out: &mut [f64]) {
    #[cfg(any(x86_kernels, arm_kernels))]
    let (words, out) = {
        use crate::arch::ziggurat::{Layers, values};
        let layers = Layers { steps: &L::TABLES.x, rejected: ziggurat::rejected_value::<L> };
        let in_vectors = if L::SIGNED { values::<true> } else { values::<false> };
        let done = in_vectors(kernel, layers, words, out);
        (&words[done..], &mut out[done..])
    };
    map(kernel, words, out, ziggurat::value::<L>);
}

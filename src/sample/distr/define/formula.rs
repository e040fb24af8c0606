//! Distributions whose value is a formula in one standard value. The formula is all that they
//! write, and the same loop serves their fills and their `each`.

use crate::arch::cpu::Kernel;
use crate::sample::columns::{BLOCK, Columns, Scratch, map};
use crate::sample::{bulk, uniform, ziggurat};

/// A standard value, which takes one word.
pub trait Standard {
    fn value(word: u64) -> f64;

    /// Sets each element of `out` to `formula` of its row, its word's value, and the word itself.
    fn values<C: Columns, T>(
        kernel: Kernel,
        rows: C,
        words: &[u64],
        out: &mut [T],
        formula: impl Fn(C::Row, f64, u64) -> T + Copy,
    );
}

/// A uniform multiple of 2^−53 in \[0, 1).
pub enum Unit {}

impl Standard for Unit {
    #[inline(always)]
    fn value(word: u64) -> f64 {
        uniform::unit_f64_singly(word)
    }

    #[inline(always)]
    fn values<C: Columns, T>(
        kernel: Kernel,
        rows: C,
        words: &[u64],
        out: &mut [T],
        formula: impl Fn(C::Row, f64, u64) -> T + Copy,
    ) {
        map!(kernel, (rows, words), out, |(row, word)| formula(row, uniform::unit_f64(word), word));
    }
}

impl<L: ziggurat::Curve> Standard for L {
    #[inline(always)]
    fn value(word: u64) -> f64 {
        ziggurat::value::<L>(word)
    }

    #[inline(always)]
    fn values<C: Columns, T>(
        kernel: Kernel,
        rows: C,
        words: &[u64],
        out: &mut [T],
        formula: impl Fn(C::Row, f64, u64) -> T + Copy,
    ) {
        bulk::from_ziggurat::<L, C, T>(kernel, rows, words, out, formula);
    }
}

/// The values of the curve `L`, made in a pass of their own. That is faster for a long formula.
pub struct TwoPass<L>(core::marker::PhantomData<L>);

impl<L: ziggurat::Curve> Standard for TwoPass<L> {
    #[inline(always)]
    fn value(word: u64) -> f64 {
        ziggurat::value::<L>(word)
    }

    #[inline(always)]
    fn values<C: Columns, T>(
        kernel: Kernel,
        rows: C,
        words: &[u64],
        out: &mut [T],
        formula: impl Fn(C::Row, f64, u64) -> T + Copy,
    ) {
        let mut buffer = Scratch::default();
        let standard = buffer.first(out.len());
        if L::SIGNED {
            bulk::normals(kernel, words, standard)
        } else {
            bulk::exponentials(kernel, words, standard)
        }
        map!(kernel, (rows, &*standard, words), out, |(row, x, word)| formula(row, x, word));
    }
}

/// Sets each element of `out` to `formula` of its row, the normals of its two words, and the first word.
#[inline(always)]
pub fn normal_pairs<C: Columns, T>(
    kernel: Kernel,
    rows: C,
    words: &[u64],
    out: &mut [T],
    formula: impl Fn(C::Row, [f64; 2], u64) -> T,
) {
    let mut buffer = crate::arch::scratch::Scratch::<f64, { 2 * BLOCK }>::default();
    let normals = buffer.first(words.len());
    words
        .chunks(BLOCK)
        .zip(normals.chunks_mut(BLOCK))
        .for_each(|(words, out)| bulk::normals(kernel, words, out));
    let pairs = (rows, normals.as_chunks::<2>().0, words.as_chunks::<2>().0);
    map!(kernel, pairs, out, |(row, normals, words)| formula(row, normals, words[0]));
}

/// Implements `Definition` for a `Parametric` type with a method `transform(&self, standard: f64, word: u64)`.
/// With `from two normals`, `transform` takes both normals, and the first of their two words.
macro_rules! formula {
    (impl[$($generics:tt)*] $type:ty => $value:ty, from two normals) => {
        const _: () = {
            use $crate::arch::cpu::Kernel;
            use $crate::sample::distr::define::definition::{Definition, Parametric, Rows};
            use $crate::sample::distr::define::formula::normal_pairs;
            use $crate::sample::{columns::Same, ziggurat};

            impl<$($generics)*> Definition<$value> for $type {
                #[inline(always)]
                fn words(&self) -> usize {
                    2
                }

                #[inline(always)]
                fn value(&self, mut next_word: impl FnMut() -> u64) -> $value {
                    let (first, second) = (next_word(), next_word());
                    self.transform([ziggurat::value::<ziggurat::Normal>(first), ziggurat::value::<ziggurat::Normal>(second)], first)
                }

                fn values(&self, kernel: Kernel, words: &[u64], out: &mut [$value]) {
                    normal_pairs(kernel, Same(*self), words, out, #[inline(always)] |this, normals, word| this.transform(normals, word));
                }

                fn each_values(kernel: Kernel, rows: impl Rows<Self>, words: &[u64], out: &mut [$value]) {
                    normal_pairs(kernel, rows, words, out, #[inline(always)] |row, normals, word| match Self::from_arguments(row) {
                        Ok(this) => this.transform(normals, word),
                        Err(_) => <$value>::default(),
                    });
                }
            }
        };
    };
    (impl[$($generics:tt)*] $type:ty => $value:ty, from $standard:ty) => {
        const _: () = {
            use $crate::arch::cpu::Kernel;
            use $crate::sample::columns::Same;
            use $crate::sample::distr::define::definition::{Definition, Parametric, Rows};
            use $crate::sample::distr::define::formula::Standard;

            impl<$($generics)*> Definition<$value> for $type {
                #[inline(always)]
                fn value(&self, mut next_word: impl FnMut() -> u64) -> $value {
                    let word = next_word();
                    self.transform(<$standard>::value(word), word)
                }

                #[inline]
                fn values(&self, kernel: Kernel, words: &[u64], out: &mut [$value]) {
                    <$standard>::values(kernel, Same(*self), words, out, #[inline(always)] |this, x, word| this.transform(x, word));
                }

                #[inline]
                fn each_values(
                    kernel: Kernel,
                    arguments: impl Rows<Self>,
                    words: &[u64],
                    out: &mut [$value],
                ) {
                    <$standard>::values(kernel, arguments, words, out, #[inline(always)] |row, x, word| match Self::from_arguments(row) {
                        Ok(this) => this.transform(x, word),
                        Err(_) => <$value>::default(),
                    });
                }
            }
        };
    };
}
pub(crate) use formula;

//! A short way to a `Definition`, where a value is a formula in a standard value such as a normal.

use super::definition::{ArgumentsOf, Definition, Parametric};
use crate::arch::cpu::Kernel;
use crate::sample::columns::{BLOCK, Columns, Same, Scratch, map};
use crate::sample::{bulk, uniform, ziggurat};

/// A distribution that writes only its formula. It gets a [`Definition`], whose fills run in vectors.
pub trait Formula: Parametric<Value: Default> + Copy {
    /// What the formula starts from.
    type Standard: Standard;

    /// The value for this standard value. `word` is the first word that went into that.
    fn transform(&self, standard: <Self::Standard as Standard>::Value, word: u64) -> Self::Value;
}

impl<D: Formula> Definition<D::Value> for D {
    #[inline(always)]
    fn words(&self) -> usize {
        D::Standard::WORDS
    }

    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> D::Value {
        let word = next_word();
        self.transform(D::Standard::value(word, next_word), word)
    }

    #[inline]
    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [D::Value]) {
        D::Standard::values(
            kernel,
            Same(*self),
            words,
            out,
            #[inline(always)]
            |this, x, word| this.transform(x, word),
        );
    }

    #[inline]
    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<D>>,
        words: &[u64],
        out: &mut [D::Value],
    ) {
        D::Standard::values(
            kernel,
            rows,
            words,
            out,
            #[inline(always)]
            |row, x, word| match D::from_arguments(row) {
                Ok(this) => this.transform(x, word),
                Err(_) => D::Value::default(),
            },
        );
    }
}

/// A standard value, which has no parameters.
pub trait Standard {
    type Value;
    const WORDS: usize = 1;

    /// The value of this word, and of any more that it needs.
    fn value(word: u64, more: impl FnMut() -> u64) -> Self::Value;

    /// Fills up to `BLOCK` elements. `formula` makes each from its row, its standard value, and its first word.
    fn values<C: Columns, T>(
        kernel: Kernel,
        rows: C,
        words: &[u64],
        out: &mut [T],
        formula: impl Fn(C::Row, Self::Value, u64) -> T + Copy,
    );
}

/// A uniform multiple of 2^−53 in \[0, 1).
pub enum Unit {}

impl Standard for Unit {
    type Value = f64;

    #[inline(always)]
    fn value(word: u64, _: impl FnMut() -> u64) -> f64 {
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
    type Value = f64;

    #[inline(always)]
    fn value(word: u64, _: impl FnMut() -> u64) -> f64 {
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

/// The ziggurat's values too, but all made in a first pass, before the formula runs. That is faster for a long formula.
pub struct TwoPass<L>(core::marker::PhantomData<L>);

impl<L: ziggurat::Curve> Standard for TwoPass<L> {
    type Value = f64;

    #[inline(always)]
    fn value(word: u64, _: impl FnMut() -> u64) -> f64 {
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

/// Two normals, from a word each.
pub enum TwoNormals {}

impl Standard for TwoNormals {
    type Value = [f64; 2];
    const WORDS: usize = 2;

    #[inline(always)]
    fn value(word: u64, mut more: impl FnMut() -> u64) -> [f64; 2] {
        let second = more();
        [ziggurat::value::<ziggurat::Normal>(word), ziggurat::value::<ziggurat::Normal>(second)]
    }

    #[inline(always)]
    fn values<C: Columns, T>(
        kernel: Kernel,
        rows: C,
        words: &[u64],
        out: &mut [T],
        formula: impl Fn(C::Row, [f64; 2], u64) -> T + Copy,
    ) {
        let mut buffer = crate::arch::scratch::Scratch::<f64, { 2 * BLOCK }>::default();
        let normals = buffer.first(words.len());
        for (words, out) in words.chunks(BLOCK).zip(normals.chunks_mut(BLOCK)) {
            bulk::normals(kernel, words, out);
        }
        let pairs = (rows, normals.as_chunks::<2>().0, words.as_chunks::<2>().0);
        map!(kernel, pairs, out, |(row, normals, words)| formula(row, normals, words[0]));
    }
}

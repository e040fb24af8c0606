//! The table's distributions behind one interface, so that each test is written once.

use crate::case::{Argument, Case, List, Narrow, fine, positive, shares};
use alloc::string::{String, ToString};
use alloc::{boxed::Box, vec, vec::Vec};
use core::marker::PhantomData;
use rand_trinomial::distr::{self, Distribution, Sampler};
use rand_trinomial::{FastRng, rand_core::Rng};

/// A type of value. Tests see the bits of each of its numbers.
pub trait Value {
    fn push_bits(&self, out: &mut Vec<u64>);

    /// One of its numbers, from its bits.
    fn real(bits: u64) -> f64;
}

macro_rules! values {
    ($($type:ty: |$value:ident| $bits:expr, |$word:ident| $real:expr;)*) => {$(
        impl Value for $type {
            fn push_bits(&self, out: &mut Vec<u64>) {
                let $value = *self;
                out.push($bits);
            }

            fn real($word: u64) -> f64 {
                $real
            }
        }
    )*};
}

values! {
    f64: |x| x.to_bits(), |bits| f64::from_bits(bits);
    f32: |x| x.to_bits().into(), |bits| f32::from_bits(bits as u32).into();
    u64: |k| k, |bits| bits as f64;
    i64: |k| k as u64, |bits| bits as i64 as f64;
    usize: |k| k as u64, |bits| bits as f64;
}

impl<T: Value, const N: usize> Value for [T; N] {
    fn push_bits(&self, out: &mut Vec<u64>) {
        self.iter().for_each(|value| value.push_bits(out));
    }

    fn real(bits: u64) -> f64 {
        T::real(bits)
    }
}

impl<T: Value> Value for Vec<T> {
    fn push_bits(&self, out: &mut Vec<u64>) {
        self.iter().for_each(|value| value.push_bits(out));
    }

    fn real(bits: u64) -> f64 {
        T::real(bits)
    }
}

/// What a fill writes for such a value: the value itself, or the numbers of a vector.
pub trait Filled {
    type Place: Value + Copy + Default;
}

impl<T: Value + Copy + Default> Filled for Vec<T> {
    type Place = T;
}

macro_rules! themselves {
    ($($type:ty),*) => {$(
        impl Filled for $type {
            type Place = Self;
        }
    )*};
}

themselves!(f64, f32, u64, i64, usize, [f64; 2], [f64; 3], [f32; 2], [f32; 3]);

/// A distribution with its arguments. Each method gives the bits of `count` values.
pub trait Subject {
    fn words_per_value(&self) -> usize;
    fn singly(&self, rng: &mut dyn Rng, count: usize) -> Vec<u64>;
    fn filled(&self, rng: &mut FastRng, count: usize) -> Vec<u64>;
    fn filled_from_any(&self, rng: &mut dyn Rng, count: usize) -> Vec<u64>;
}

struct Typed<D, T>(D, PhantomData<T>);

impl<T: Value + Filled, D: Distribution<T> + Sampler<T::Place>> Subject for Typed<D, T> {
    fn words_per_value(&self) -> usize {
        self.0.words_per_value()
    }

    fn singly(&self, rng: &mut dyn Rng, count: usize) -> Vec<u64> {
        let mut bits = Vec::new();
        (0..count).for_each(|_| self.0.sample(rng).push_bits(&mut bits));
        bits
    }

    fn filled(&self, rng: &mut FastRng, count: usize) -> Vec<u64> {
        filled(&self.0, rng, count)
    }

    fn filled_from_any(&self, rng: &mut dyn Rng, count: usize) -> Vec<u64> {
        filled(&self.0, rng, count)
    }
}

pub fn filled<T: Value + Copy + Default>(
    sampler: &impl Sampler<T>,
    rng: &mut (impl Rng + ?Sized),
    count: usize,
) -> Vec<u64> {
    let (mut values, mut bits) =
        (vec![T::default(); count * sampler.places_per_value()], Vec::with_capacity(count));
    sampler.fill(rng, &mut values);
    values.push_bits(&mut bits);
    bits
}

/// An entry of the table, in `f64` or in `f32`.
pub struct Entry {
    pub name: &'static str,
    pub is_f32: bool,
    /// The type of each argument, as the table writes it.
    pub kinds: &'static [&'static str],
    pub new: fn(&str) -> Result<Box<dyn Subject>, String>,
    pub real: fn(u64) -> f64,
    text: &'static str,
}

impl Entry {
    pub fn cases(&self) -> impl Iterator<Item = Case> {
        Case::all(self.text).filter(|case| case.mark("f32").is_some() == self.is_f32)
    }
}

/// Each entry in `f64`, and in `f32` too if it has such a case.
pub fn entries() -> Vec<Entry> {
    let mut all = Vec::new();
    macro_rules! add {
        ($name:expr, ($($argument:ident: $kind:ty),*) -> $value:ty, $new:expr, $each:tt, $peer:tt, $support:expr, $cdf:expr, $cases:expr) => {
            all.push(Entry {
                name: $name,
                is_f32: size_of::<F>() == 4,
                kinds: &[$(stringify!($kind)),*],
                new: |text| {
                    let _words = &mut text.split_whitespace();
                    $(let $argument = <$kind as Argument>::take(_words);)*
                    let distribution = $new.map_err(|error| error.to_string())?;
                    Ok(Box::new(Typed::<_, $value>(distribution, PhantomData)))
                },
                real: <$value>::real,
                text: $cases,
            })
        };
    }
    {
        type F = f64;
        table!(add);
    }
    {
        type F = f32;
        table!(add);
    }
    all.retain(|entry| entry.cases().next().is_some());
    all
}

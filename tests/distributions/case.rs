//! Reads the text of the table's cases.

use alloc::vec::Vec;
use core::convert::Infallible;

/// A line of an entry's text.
#[derive(Clone, Copy, Debug)]
pub struct Case {
    pub arguments: &'static str,
    pub checksum: u32,
    marks: &'static str,
}

impl Case {
    pub fn all(text: &'static str) -> impl Iterator<Item = Self> {
        text.lines().filter(|line| !line.trim().is_empty()).map(|line| {
            let mut parts = line.split(';').map(str::trim);
            let mut next = || parts.next().unwrap_or_default();
            Self { arguments: next(), checksum: next().parse().unwrap(), marks: next() }
        })
    }

    /// What follows a mark, if the case has it.
    pub fn mark(&self, name: &str) -> Option<&'static str> {
        self.marks.split(", ").find_map(|mark| mark.strip_prefix(name)).map(str::trim)
    }
}

/// The result of a distribution that needs no `new`.
pub fn fine<D>(distribution: D) -> Result<D, Infallible> {
    Ok(distribution)
}

/// A type of argument.
pub trait Argument: Copy {
    fn take<'a>(words: &mut impl Iterator<Item = &'a str>) -> Self;
}

macro_rules! numbers {
    ($($number:ty),*) => {$(
        impl Argument for $number {
            fn take<'a>(words: &mut impl Iterator<Item = &'a str>) -> Self {
                words.next().unwrap().parse().unwrap()
            }
        }
    )*};
}

numbers!(f64, f32, u64, i64);

/// The numbers up to a `|`. `1..9` stands for 1 to 9.
pub type List = &'static [f64];

impl Argument for List {
    fn take<'a>(words: &mut impl Iterator<Item = &'a str>) -> Self {
        let mut list = Vec::new();
        for word in words.take_while(|&word| word != "|") {
            match word.split_once("..") {
                Some((first, last)) => list
                    .extend((first.parse::<u32>().unwrap()..=last.parse().unwrap()).map(f64::from)),
                None => list.push(word.parse().unwrap()),
            }
        }
        // A distribution may borrow it.
        list.leak()
    }
}

/// A type of float that a list can be turned into.
pub trait Narrow: Sized {
    fn all(list: List) -> impl core::ops::Deref<Target = [Self]>;
}

impl Narrow for f64 {
    fn all(list: List) -> impl core::ops::Deref<Target = [f64]> {
        list
    }
}

impl Narrow for f32 {
    fn all(list: List) -> impl core::ops::Deref<Target = [f32]> {
        list.iter().map(|&x| x as f32).collect::<Vec<_>>()
    }
}

/// Weights as chances.
pub fn shares(weights: List) -> Vec<f64> {
    weights.iter().map(|weight| weight / weights.iter().sum::<f64>()).collect()
}

/// The weights, unless all are 0. A tree takes those too, but cannot draw from them.
pub fn positive(weights: List) -> Result<List, rand_trinomial::distr::weighted::Error> {
    weights
        .iter()
        .any(|&weight| weight > 0.0)
        .then_some(weights)
        .ok_or(rand_trinomial::distr::weighted::Error::InsufficientNonZero)
}

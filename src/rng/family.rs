//! The kinds of generator, as the first type parameter of [`Generator`](crate::Generator).

use crate::arch::words::{Combine, Rule};
use core::marker::PhantomData;

/// A kind of generator. No other crate can implement it.
pub trait Family: sealed::Engine {}

impl<F: sealed::Engine> Family for F {}

/// A kind of generator whose output is 32- or 64-bit words: all but [`Ternary`].
pub trait BinaryFamily: sealed::Binary {
    /// `u32` or `u64`.
    type Word: Copy + Into<u64>;
}

/// The kind of [`crate::Scrambled`].
#[derive(Debug)]
pub enum Scrambled {}

/// The kind of [`crate::Xorshift`].
#[derive(Debug)]
pub enum Xorshift {}

/// The kind of [`crate::LaggedFibonacci`].
#[derive(Debug)]
pub struct Lagged<Op, W>(PhantomData<(Op, W)>);

/// The kind of [`crate::Ternary`].
#[derive(Debug)]
pub enum Ternary {}

/// u\[k\] = u\[k−n\] ^ u\[k−l\].
#[derive(Debug)]
pub enum Xor {}

/// u\[k\] = u\[k−n\] + u\[k−l\] mod 2^w.
#[derive(Debug)]
pub enum Add {}

/// u\[k\] = u\[k−n\] − u\[k−l\] mod 2^w.
#[derive(Debug)]
pub enum Sub {}

macro_rules! binary_families {
    ($($family:ty: $name:literal, $combine:ident, $word:ty, $term_bits:literal, $scrambled:literal;)*) => {$(
        impl Rule for $family {
            const COMBINE: Combine = Combine::$combine;
            const WORD_BITS: usize = <$word>::BITS as usize;
            const TERM_BITS: usize = $term_bits;
            const SCRAMBLED: bool = $scrambled;
        }

        impl sealed::Binary for $family {
            const LABEL: &'static str = $name;
        }

        impl BinaryFamily for $family {
            type Word = $word;
        }
    )*};
}

binary_families! {
    Scrambled: "scrambled", Xor, u64, 1, true;
    Xorshift: "xorshift", Xor, u64, 1, false;
    Lagged<Xor, u32>: "lagged-xor-32", Xor, u32, 32, false;
    Lagged<Xor, u64>: "lagged-xor-64", Xor, u64, 64, false;
    Lagged<Add, u32>: "lagged-add-32", Add, u32, 32, false;
    Lagged<Add, u64>: "lagged-add-64", Add, u64, 64, false;
    Lagged<Sub, u32>: "lagged-sub-32", Sub, u32, 32, false;
    Lagged<Sub, u64>: "lagged-sub-64", Sub, u64, 64, false;
}

pub(super) mod sealed {
    use crate::arch::words::Rule;
    use crate::rng::StateError;
    use alloc::vec::Vec;

    pub trait Binary: Rule + 'static {
        /// [`Engine::NAME`].
        const LABEL: &'static str;
    }

    #[derive(Clone, Copy, PartialEq, Eq, Debug)]
    pub enum Direction {
        Forward,
        Back,
    }

    /// What the common methods of `Generator` need of a family.
    pub trait Engine: 'static {
        type Set: crate::params::sealed::Set;
        type State: Clone + Send + Sync;

        /// Its name in a saved state.
        const NAME: &'static str;
        /// The bits that one term takes in a window.
        const BITS_PER_TERM: usize;

        fn seeded_window(set: &Self::Set, seed: [u8; 32]) -> Vec<u64>;
        /// Refuses a non-zero window that does not lie on a long cycle.
        fn check_window(set: &Self::Set, window: &[u64]) -> Result<(), StateError>;
        fn start(set: &Self::Set, window: Vec<u64>) -> Self::State;
        fn window(set: &Self::Set, state: &Self::State) -> Vec<u64>;

        /// The power of x, modulo the trinomial, that moves by `distance` outputs.
        fn power(set: &Self::Set, distance: &[u64], direction: Direction) -> Vec<u64>;
        fn jump(set: &Self::Set, state: &mut Self::State, power: &[u64], direction: Direction);
        /// Discards outputs, if that is cheaper than a jump, and says whether it did.
        fn skip(state: &mut Self::State, count: u128) -> bool;
    }
}

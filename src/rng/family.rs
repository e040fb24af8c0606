//! The kinds of generator, as the first type parameter of [`Generator`](crate::Generator).

use core::marker::PhantomData;

/// A kind of generator. No other crate can implement it.
pub trait Family: sealed::Engine {}

impl<F: sealed::Engine> Family for F {}

/// A kind of generator whose output is 32- or 64-bit words: all but [`Ternary`].
pub trait BinaryFamily: sealed::Binary {
    /// `u32` or `u64`.
    type Word: Copy + Into<u64>;
}

/// The kind of [`crate::FastRng`]. Its kernel is built round one set, so a generator of this kind
/// on any type but [`R256S45`](crate::params::R256S45) does not compile.
///
/// ```compile_fail,E0080
/// use rand_trinomial::{Generator, family::Fast, params::R607S273};
///
/// Generator::<Fast, _>::from_params(R607S273, 42);
/// ```
#[derive(Debug)]
pub enum Fast {}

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

pub(super) mod sealed {
    use crate::arch::words::Rule;
    use crate::params::BinarySet;
    use crate::rng::reader::{Reader, Source};
    use crate::rng::state_error::StateError;
    use alloc::vec::Vec;

    /// What the methods that draw words need of a family.
    pub trait Binary:
        Rule + Engine<Set = BinarySet, State = Reader<<Self as Binary>::Source>>
    {
        type Source: Source;

        /// The window that follows these outputs.
        fn window_after(
            set: &BinarySet,
            outputs: &[impl Copy + Into<u64>],
        ) -> Result<Vec<u64>, StateError>;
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
        /// The degree and s of the one set that it works on, if it does not work on all.
        const ONLY_SET: Option<(usize, usize)> = None;

        /// The bits of a window, on a set of this degree.
        fn window_bits(degree: u64) -> u64;
        fn seeded_window(set: &Self::Set, seed: [u8; 32]) -> Vec<u64>;
        /// Refuses a non-zero window that does not lie on a long cycle.
        fn check_window(set: &Self::Set, window: &[u64]) -> Result<(), StateError>;
        fn start(set: &Self::Set, window: Vec<u64>) -> Self::State;
        fn window(set: &Self::Set, state: &Self::State) -> Vec<u64>;
        /// Words that two states share exactly if they will give the same outputs.
        fn identity(set: &Self::Set, state: &Self::State) -> Vec<u64> {
            Self::window(set, state)
        }

        /// The power of x, modulo the trinomial, that moves by `distance` outputs.
        fn power(set: &Self::Set, distance: &[u64], direction: Direction) -> Vec<u64>;
        fn jump(set: &Self::Set, state: &mut Self::State, power: &[u64], direction: Direction);
        /// Discards outputs, if that is cheaper than a jump, and says whether it did.
        fn skip(state: &mut Self::State, count: u128) -> bool;
    }
}

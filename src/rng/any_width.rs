//! Lagged-Fibonacci generators whose words have any width.

use super::family::sealed::Engine;
use super::family::{BinaryFamily, Lagged};
use super::recurrence::Recurrence;
use super::saved::{self, Parts};
use super::{Generator, NoStreams, StateError};
use crate::algebra::gf2::bits;
use crate::params::BinarySet;
use crate::params::sealed::Set;
use alloc::{format, string::String, vec::Vec};
use core::fmt;
use rand_core::Rng;

/// [`LaggedFibonacci`](crate::LaggedFibonacci) on words of 1 to 64 bits, with the same periods.
/// `Op` is [`Xor`](crate::family::Xor), [`Add`](crate::family::Add) or [`Sub`](crate::family::Sub).
///
/// ```
/// use rand_trinomial::{family::Xor, legacy::AnyWidth, params::BinarySet};
///
/// let mut prbs7 = AnyWidth::<Xor>::after(BinarySet::prove(7, 6)?, 1, &[1; 7])?;
/// assert_eq!([(); 8].map(|()| prbs7.next_word()), [0, 0, 0, 0, 0, 0, 1, 0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct AnyWidth<Op>
where
    Lagged<Op, u64>: BinaryFamily,
{
    /// Its low bits do not depend on the higher ones, so they are the narrower generator.
    wide: Generator<Lagged<Op, u64>, BinarySet>,
    bits: usize,
}

impl<Op> AnyWidth<Op>
where
    Lagged<Op, u64>: BinaryFamily<Word = u64>,
{
    /// Its words are the low `bits` of those of the 32-bit generator of this seed or, if they are
    /// wider, of the 64-bit one.
    pub fn from_params(set: BinarySet, bits: u32, seed: u64) -> Result<Self, StateError>
    where
        Lagged<Op, u32>: BinaryFamily,
    {
        let window = if bits <= 32 {
            let packed = Generator::<Lagged<Op, u32>, _>::from_params(set.clone(), seed).window();
            Self::recurrence(&set, 32).unpack(&packed, set.degree())
        } else {
            Generator::<Lagged<Op, u64>, _>::from_params(set.clone(), seed).window()
        };
        Ok(Self { bits: checked(bits)?, wide: Generator::from_window(set, window)? })
    }

    /// Continues a sequence from its last n outputs, oldest first.
    pub fn after(set: BinarySet, bits: u32, outputs: &[u64]) -> Result<Self, StateError> {
        let mask = bits::low_mask(checked(bits)?);
        match outputs.iter().find(|&&word| word > mask) {
            Some(&word) => Err(StateError::TooWide { word, bits }),
            None => Ok(Self { wide: Generator::after(set, outputs)?, bits: bits as usize }),
        }
    }

    /// The width of a word.
    pub fn bits(&self) -> u32 {
        self.bits as u32
    }

    /// The next output.
    #[inline]
    pub fn next_word(&mut self) -> u64 {
        self.wide.next_u64() & bits::low_mask(self.bits)
    }

    /// Skips `distance` outputs, in time that grows with its logarithm.
    pub fn advance(&mut self, distance: u128) {
        self.wide.advance(distance);
    }

    /// [`advance`](Self::advance) by a big integer: 64-bit digits, lowest first.
    pub fn advance_big(&mut self, distance: &[u64]) {
        self.wide.advance_big(distance);
    }

    /// Steps back by `distance` outputs.
    pub fn rewind(&mut self, distance: u128) {
        self.wide.rewind(distance);
    }

    /// As [`Generator::into_stream`].
    pub fn into_stream(self, id: u64) -> Result<Self, NoStreams> {
        Ok(Self { wide: self.wide.into_stream(id)?, ..self })
    }

    /// As [`Generator::is_annihilated`].
    pub fn is_annihilated(&self) -> bool {
        let set = self.wide.params();
        Self::recurrence(set, self.bits).is_annihilated(&self.window(), set.small_factor())
    }

    /// The state, in a form that every later release reads, on any CPU.
    pub fn to_bytes(&self) -> Vec<u8> {
        saved::encode(
            &Self::name(self.bits),
            self.wide.params(),
            |degree| degree * self.bits as u64,
            self.window(),
        )
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote, and proves its set again.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, StateError> {
        let width = Parts::split(bytes)?.family.rsplit('-').next().and_then(|w| w.parse().ok());
        let bits = width.and_then(|bits| checked(bits).ok()).unwrap_or(64);
        let (name, packed) =
            saved::decode(bytes, &Self::name(bits), |degree| degree * bits as u64)?;
        let set: BinarySet = saved::params(name)?;
        let window = Self::recurrence(&set, bits).unpack(&packed, set.degree());
        Ok(Self { wide: Generator::from_window(set, window)?, bits })
    }

    /// [`after`](Self::after) exactly n terms, for a program whose seeds may give a shorter cycle.
    pub(crate) fn after_any(set: BinarySet, bits: usize, terms: &[u64]) -> Self {
        let window = Self::recurrence(&set, 64).next_window(terms);
        Self { wide: Generator::unchecked(set, window), bits }
    }

    /// [`from_bytes`](Self::from_bytes) for such a program, with only its set and its width.
    pub(crate) fn restore_any(
        set: BinarySet,
        bits: usize,
        bytes: &[u8],
    ) -> Result<Self, StateError> {
        let (name, packed) =
            saved::decode(bytes, &Self::name(bits), |degree| degree * bits as u64)?;
        if name != set.name() {
            return Err(StateError::OtherSet { found: name.into(), expected: set.name() });
        } else if packed.iter().all(|&word| word == 0) {
            return Err(StateError::AllZero);
        }
        let window = Self::recurrence(&set, bits).unpack(&packed, set.degree());
        Ok(Self { wide: Generator::unchecked(set, window), bits })
    }

    fn name(bits: usize) -> String {
        format!("{}{bits}", Lagged::<Op, u64>::NAME.trim_end_matches("64"))
    }

    fn recurrence(set: &BinarySet, width: usize) -> Recurrence {
        Recurrence { width, ..Recurrence::of::<Lagged<Op, u64>>(set) }
    }

    /// The next n terms, packed with `bits` bits each.
    fn window(&self) -> Vec<u64> {
        Self::recurrence(self.wide.params(), self.bits).pack(self.wide.window())
    }
}

fn checked(bits: u32) -> Result<usize, StateError> {
    if (1..=64).contains(&bits) { Ok(bits as usize) } else { Err(StateError::BadWidth(bits)) }
}

impl<Op> Clone for AnyWidth<Op>
where
    Lagged<Op, u64>: BinaryFamily,
{
    fn clone(&self) -> Self {
        Self { wide: self.wide.clone(), bits: self.bits }
    }
}

impl<Op> PartialEq for AnyWidth<Op>
where
    Lagged<Op, u64>: BinaryFamily<Word = u64>,
{
    fn eq(&self, other: &Self) -> bool {
        (self.bits, self.wide.params()) == (other.bits, other.wide.params())
            && self.window() == other.window()
    }
}

impl<Op> Eq for AnyWidth<Op> where Lagged<Op, u64>: BinaryFamily<Word = u64> {}

impl<Op> fmt::Debug for AnyWidth<Op>
where
    Lagged<Op, u64>: BinaryFamily<Word = u64>,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AnyWidth")
            .field("family", &Self::name(self.bits))
            .field("set", self.wide.params())
            .finish_non_exhaustive()
    }
}

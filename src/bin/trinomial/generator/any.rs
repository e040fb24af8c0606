//! Any generator behind one type, as the flags choose it at run time.

use rand_trinomial::family::{self, BinaryFamily, Family, Lagged};
use rand_trinomial::legacy::AnyWidth;
use rand_trinomial::params::{BinarySet, Params, R256S45, TernarySet};
use rand_trinomial::rand_core::{Infallible, Rng, TryRng};
use rand_trinomial::{Generator, NoStreams};

pub type Boxed = Box<dyn AnyGenerator>;

pub trait AnyGenerator: Fill {
    fn with_seed(&self, seed: u64) -> Boxed;
    fn nth_stream(&self, id: u64) -> Result<Boxed, NoStreams>;
    fn all_streams(&self) -> Result<Box<dyn Iterator<Item = Boxed>>, NoStreams>;
}

#[derive(Clone, Copy, PartialEq)]
pub enum Distribution {
    Uniform,
    Normal,
    Exponential,
}

pub trait Fill {
    /// The bits of one output.
    fn bits(&self) -> u32;
    /// The bytes of one output.
    fn width(&self) -> usize {
        bytes_of_a_word(self.bits())
    }
    fn skip(&mut self, distance: &[u64]);
    fn fill(&mut self, out: &mut [u8]);
    /// Why it has no values of this distribution, if so.
    fn fill_reals(
        &mut self,
        distribution: Distribution,
        out: &mut [f64],
    ) -> Result<(), &'static str>;
}

/// The types that the flags can give a binary set. A trait of our own tells the compiler that the
/// ternary set is none of them.
trait BinaryParams: Params<Set = BinarySet> {}
impl BinaryParams for BinarySet {}
impl BinaryParams for R256S45 {}

impl<F: BinaryFamily, P: BinaryParams> Fill for Generator<F, P> {
    fn bits(&self) -> u32 {
        8 * size_of::<F::Word>() as u32
    }

    fn skip(&mut self, distance: &[u64]) {
        skip(self, distance);
    }

    fn fill(&mut self, out: &mut [u8]) {
        self.fill_bytes(out);
    }

    fn fill_reals(
        &mut self,
        distribution: Distribution,
        out: &mut [f64],
    ) -> Result<(), &'static str> {
        match distribution {
            Distribution::Uniform => self.fill_f64(out),
            Distribution::Normal => self.fill_normal(out),
            Distribution::Exponential => self.fill_exponential(out),
        }
        Ok(())
    }
}

impl Fill for Generator<family::Ternary, TernarySet> {
    fn bits(&self) -> u32 {
        2
    }

    fn skip(&mut self, distance: &[u64]) {
        skip(self, distance);
    }

    fn fill(&mut self, out: &mut [u8]) {
        self.fill_trits(out);
    }

    fn fill_reals(&mut self, _: Distribution, _: &mut [f64]) -> Result<(), &'static str> {
        Err("the ternary generator gives trits; use dec")
    }
}

impl<Op> Fill for AnyWidth<Op>
where
    Lagged<Op, u64>: BinaryFamily<Word = u64>,
{
    fn bits(&self) -> u32 {
        self.bits()
    }

    fn skip(&mut self, distance: &[u64]) {
        self.advance_big(distance);
    }

    fn fill(&mut self, out: &mut [u8]) {
        fill_words(out, self.width(), || self.next_word());
    }

    fn fill_reals(
        &mut self,
        distribution: Distribution,
        out: &mut [f64],
    ) -> Result<(), &'static str> {
        if distribution != Distribution::Uniform {
            return Err("this distribution needs words of 32 or 64 bits");
        }
        let unused = 64 - self.bits();
        out.fill_with(|| fraction(self.next_word() << unused));
        Ok(())
    }
}

/// The bytes that a raw stream gives to a word of so many bits.
pub fn bytes_of_a_word(bits: u32) -> usize {
    bits.div_ceil(8).next_power_of_two() as usize
}

/// The top 53 bits, as a number in [0, 1).
pub fn fraction(word: u64) -> f64 {
    (word >> 11) as f64 / (1u64 << 53) as f64
}

/// Little-endian, `width` bytes each.
pub fn fill_words(out: &mut [u8], width: usize, mut next: impl FnMut() -> u64) {
    for bytes in out.chunks_exact_mut(width) {
        bytes.copy_from_slice(&next().to_le_bytes()[..width]);
    }
}

fn skip<F: Family, P: Params<Set = F::Set>>(generator: &mut Generator<F, P>, distance: &[u64]) {
    match *distance {
        [] => {}
        [small] => generator.advance(small.into()),
        _ => generator.advance_big(distance),
    }
}

impl<F: Family, P: Params<Set = F::Set>> AnyGenerator for Generator<F, P>
where
    Self: Fill,
{
    fn with_seed(&self, seed: u64) -> Boxed {
        Box::new(Self::from_params(self.params().clone(), seed))
    }

    fn nth_stream(&self, id: u64) -> Result<Boxed, NoStreams> {
        Ok(Box::new(self.clone().into_stream(id)?))
    }

    fn all_streams(&self) -> Result<Box<dyn Iterator<Item = Boxed>>, NoStreams> {
        Ok(Box::new(self.clone().into_streams()?.map(|stream| Box::new(stream) as Boxed)))
    }
}

/// A source of bytes as a `rand_core` generator.
pub struct Bytes<T>(pub T);

/// What [`Bytes`] draws from.
pub trait ByteSource {
    type Error: std::error::Error;

    fn read_into(&mut self, out: &mut [u8]) -> Result<(), Self::Error>;
}

impl ByteSource for Boxed {
    type Error = Infallible;

    fn read_into(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        self.fill(out);
        Ok(())
    }
}

impl<T: ByteSource> TryRng for Bytes<T> {
    type Error = T::Error;

    fn try_next_u32(&mut self) -> Result<u32, T::Error> {
        rand_trinomial::rand_core::utils::next_word_via_fill(self)
    }

    fn try_next_u64(&mut self) -> Result<u64, T::Error> {
        rand_trinomial::rand_core::utils::next_word_via_fill(self)
    }

    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), T::Error> {
        self.0.read_into(out)
    }
}

/// A word of up to 8 bytes.
pub fn little_endian(bytes: &[u8]) -> u64 {
    bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}

//! [`distr`](crate::distr) for `rand` 0.8, in place of `rand_distr` 0.4. The values are the same.
//!
//! So are the types, but for the five whose constructors `rand_distr` 0.4 had in another form. Those
//! wrap ours, and for `each` you take the type in `distr`.
//!
//! ```
//! # use rand_08 as rand;
//! use rand::{Rng, SeedableRng};
//! use rand_trinomial::{FastRng, distr_08::Uniform}; // was rand_distr
//!
//! let die = FastRng::seed_from_u64(42).sample(Uniform::new_inclusive(1, 6));
//! ```

use crate::sample::distr;
#[doc(no_inline)]
pub use crate::sample::distr::{multi::DirichletError, *};
use alloc::{vec, vec::Vec};
use core::ops::{Range, RangeInclusive};
use rand_08::distributions::uniform::{SampleBorrow, SampleUniform};
#[doc(no_inline)]
pub use rand_08::distributions::{
    Alphanumeric, Bernoulli, BernoulliError, DistIter, Distribution, Open01, OpenClosed01,
    Standard, WeightedError, WeightedIndex, uniform,
};

super::adapt::older_sampler!(rand_08);

/// The module in which `rand_distr` 0.4 has its alias table.
pub mod weighted_alias {
    pub use super::WeightedAliasIndex;
    #[doc(no_inline)]
    pub use crate::sample::distr::weighted::AliasableWeight;
}

/// Defines a type that draws and is stored as one of ours.
macro_rules! wrapper {
    ($(#[$attribute:meta])* $name:ident<$generic:ident: $bound:path>($inner:ty) => $value:ty, in $place:ty) => {
        $(#[$attribute])*
        #[derive(Clone, PartialEq, Debug)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
        pub struct $name<$generic: $bound>($inner);

        impl<$generic: $bound> Distribution<$value> for $name<$generic> {
            #[inline(always)]
            fn sample<R: rand_08::Rng + ?Sized>(&self, rng: &mut R) -> $value {
                Distribution::sample(&self.0, rng)
            }
        }

        impl<$generic: $bound> distr::Sampler<$place> for $name<$generic> {
            fn words_per_value(&self) -> usize {
                distr::Sampler::words_per_value(&self.0)
            }

            fn places_per_value(&self) -> usize {
                distr::Sampler::places_per_value(&self.0)
            }

            fn fill<R: rand::Rng + ?Sized>(&self, rng: &mut R, out: &mut [$place]) {
                distr::Sampler::fill(&self.0, rng, out);
            }
        }
    };
}

wrapper! {
    /// [`distr::Uniform`], whose constructors panic on an empty or infinite range, as `rand` 0.8's do.
    #[derive(Copy)]
    Uniform<X: UniformValue>(distr::Uniform<X>) => X, in X
}

impl<X: UniformValue + SampleUniform> Uniform<X> {
    /// The values from `low` on that are below `high`.
    #[inline]
    #[track_caller]
    pub fn new(low: impl SampleBorrow<X>, high: impl SampleBorrow<X>) -> Self {
        Self(
            distr::Uniform::<X>::new(*low.borrow(), *high.borrow())
                .expect("low must be below high, at a finite distance"),
        )
    }

    /// The values from `low` to `high`, both included.
    #[inline]
    #[track_caller]
    pub fn new_inclusive(low: impl SampleBorrow<X>, high: impl SampleBorrow<X>) -> Self {
        Self(
            distr::Uniform::<X>::new_inclusive(*low.borrow(), *high.borrow())
                .expect("low must be at most high, at a finite distance"),
        )
    }
}

impl<X: UniformValue + SampleUniform> From<Range<X>> for Uniform<X> {
    fn from(range: Range<X>) -> Self {
        Self::new(range.start, range.end)
    }
}

impl<X: UniformValue + SampleUniform> From<RangeInclusive<X>> for Uniform<X> {
    fn from(range: RangeInclusive<X>) -> Self {
        Self::new_inclusive(range.start(), range.end())
    }
}

wrapper! {
    /// [`distr::Pert`], without a builder.
    #[derive(Copy)]
    Pert<F: Float>(distr::Pert<F>) => F, in F
}

impl<F: Float> Pert<F> {
    /// With the usual shape, 4.
    #[inline]
    pub fn new(min: F, max: F, mode: F) -> Result<Self, PertError> {
        distr::Pert::new(min, max).with_mode(mode).map(Self)
    }

    /// A greater shape keeps the values nearer to the mode.
    #[inline]
    pub fn new_with_shape(min: F, max: F, mode: F, shape: F) -> Result<Self, PertError> {
        distr::Pert::new(min, max).with_shape(shape).with_mode(mode).map(Self)
    }
}

wrapper! {
    /// [`distr::Zipf`], with an integer n.
    #[derive(Copy)]
    Zipf<F: Float>(distr::Zipf<F>) => F, in F
}

impl<F: Float> Zipf<F> {
    /// n must be 1 or more, and is rounded down to an `F`. s must not be negative.
    #[inline]
    pub fn new(n: u64, s: F) -> Result<Self, ZipfError> {
        let digits = 1 + ((1.0 / F::PRECISION) as u64).ilog2();
        let lost = (u64::BITS - n.leading_zeros()).saturating_sub(digits);
        distr::Zipf::new(F::rounded((n >> lost << lost) as f64), s).map(Self)
    }
}

wrapper! {
    /// [`multi::Dirichlet`].
    Dirichlet<F: Float>(multi::Dirichlet<F>) => Vec<F>, in F
}

impl<F: Float> Dirichlet<F> {
    /// There must be two alphas or more. Each must be positive and finite, and not subnormal.
    pub fn new(alpha: &[F]) -> Result<Self, DirichletError> {
        multi::Dirichlet::new(alpha).map(Self)
    }

    /// With so many equal alphas.
    pub fn new_with_size(alpha: F, size: usize) -> Result<Self, DirichletError> {
        Self::new(&vec![alpha; size])
    }
}

wrapper! {
    /// [`weighted::WeightedAliasIndex`], with `rand` 0.8's error.
    WeightedAliasIndex<W: weighted::AliasableWeight>(weighted::WeightedAliasIndex<W>) => usize, in usize
}

impl<W: weighted::AliasableWeight> WeightedAliasIndex<W> {
    /// Each weight must be finite and not negative, and one must be positive.
    pub fn new(weights: Vec<W>) -> Result<Self, WeightedError> {
        let is_empty = weights.is_empty();
        weighted::WeightedAliasIndex::new(weights).map(Self).map_err(|error| match error {
            weighted::Error::InvalidInput if is_empty => WeightedError::NoItem,
            weighted::Error::InvalidInput => WeightedError::TooMany,
            weighted::Error::InsufficientNonZero => WeightedError::AllWeightsZero,
            _ => WeightedError::InvalidWeight,
        })
    }
}

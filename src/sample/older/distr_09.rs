//! [`distr`](crate::distr) for `rand` 0.9, in place of `rand_distr` 0.5. The types and the values are the same.
//!
//! ```
//! # use rand_09 as rand;
//! use rand::{Rng, SeedableRng};
//! use rand_trinomial::{FastRng, distr_09::Normal}; // was rand_distr
//!
//! let height = FastRng::seed_from_u64(42).sample(Normal::new(170.0, 8.0)?);
//! # Ok::<(), rand_trinomial::distr_09::NormalError>(())
//! ```

#[doc(no_inline)]
pub use crate::sample::distr::{multi::DirichletError, *};
#[doc(no_inline)]
pub use rand_09::distr::{
    Alphanumeric, Bernoulli, BernoulliError, Distribution, Iter, Open01, OpenClosed01,
    StandardUniform,
};

super::adapt::older_sampler!(rand_09);

/// `rand` 0.9's module, but with the error of our `Uniform`.
pub mod uniform {
    #[doc(no_inline)]
    pub use {rand::distr::uniform::Error, rand_09::distr::uniform::*};
}

/// Our weighted indices and their error, beside `rand` 0.9's `WeightedIndex`.
pub mod weighted {
    #[doc(no_inline)]
    pub use crate::sample::distr::weighted::*;
    #[doc(no_inline)]
    pub use rand_09::distr::weighted::{Weight, WeightedIndex};
}

/// [`multi::Dirichlet`], on arrays.
#[derive(Clone, PartialEq, Debug)]
pub struct Dirichlet<F, const N: usize>(multi::Dirichlet<F>);

impl<F: Float, const N: usize> Dirichlet<F, N> {
    /// There must be two alphas or more. Each must be positive and finite, and not subnormal.
    pub fn new(alpha: [F; N]) -> Result<Self, DirichletError> {
        multi::Dirichlet::new(&alpha).map(Self)
    }
}

impl<F: Float, const N: usize> Distribution<[F; N]> for Dirichlet<F, N> {
    fn sample<R: rand_09::Rng + ?Sized>(&self, rng: &mut R) -> [F; N] {
        let mut shares = [F::default(); N];
        self.0.fill(rng, &mut shares);
        shares
    }
}

//! Dirichlet's distribution.

use super::vectors::{MOST_WORDS, Vectors, in_blocks};
use crate::sample::columns::BLOCK;
use crate::sample::distr::define::*;
use crate::sample::distr::method::gamma::unit::{
    UnitGamma, boost, boosts, is_boosted, unit_gammas,
};
use crate::sample::distr::method::math::{exp, greater, lesser};
use crate::sample::feed::Feed;
use alloc::{vec, vec::Vec};

/// Dirichlet's distribution: shares that sum to 1, whose means are in proportion to the alphas.
///
/// - **Density:** in proportion to the product of x_i^(α_i − 1).
/// - **Parameters:** there are two alphas or more, each positive and finite. Their sum is A.
/// - **Support:** shares from 0 to 1 that sum to 1. **Mean:** α_i / A. **Variance:** α_i (A − α_i) / (A² (A + 1)).
/// - **Method:** a [`Gamma`](crate::distr::Gamma) value for each alpha, over their sum. The factors of alphas below 1
///   are divided in logarithms, so that none gives 0/0.
/// - **[Words](crate::distr#words):** one for each component.
/// - **Accuracy:** that of [`Gamma`](crate::distr::Gamma). A share too near 0 or 1 for `F` is that end itself.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let shares: Vec<f64> = multi::Dirichlet::new(&[1.0, 2.0, 0.5])?.sample(&mut rng);
/// # Ok::<(), multi::DirichletError>(())
/// ```
#[derive(Clone, PartialEq, Debug)]
pub struct Dirichlet<F> {
    alphas: Vec<f64>,
    /// The gamma distribution of each alpha. It is empty for a long vector, to save memory.
    gammas: Vec<UnitGamma>,
    /// The least alpha that is boosted, if one is. The inverses of the alphas might overflow, so
    /// boosts are compared in units of this.
    least: Option<f64>,
    /// A factor that keeps the sum from overflowing.
    scale: f64,
    float: core::marker::PhantomData<F>,
}

error! {
    /// The error of [`Dirichlet`].
    DirichletError {
        AlphaTooShort: "there are fewer than two alphas",
        AlphaTooSmall: "an alpha is not a positive number",
        AlphaSubnormal: "an alpha is so small that it has lost digits",
        AlphaInfinite: "an alpha is infinite",
    }
}

impl<F: Float> Dirichlet<F> {
    /// There must be two alphas or more. Each must be positive and finite, and not subnormal.
    #[inline]
    pub fn new(alpha: &[F]) -> Result<Self, DirichletError> {
        require(alpha.len() >= 2, DirichletError::AlphaTooShort)?;
        let (mut least, mut greatest) = (1.0, 0.0);
        for alpha in alpha.iter().map(|&alpha| alpha.into()) {
            require(alpha > 0.0, DirichletError::AlphaTooSmall)?;
            require(alpha >= F::LEAST_NORMAL, DirichletError::AlphaSubnormal)?;
            require(is_finite(alpha), DirichletError::AlphaInfinite)?;
            (least, greatest) = (
                if is_boosted(alpha) { lesser(least, alpha) } else { least },
                greater(greatest, alpha),
            );
        }
        let prepared = if alpha.len() > MOST_WORDS { &[] } else { alpha };
        Ok(Self {
            alphas: alpha.iter().map(|&alpha| alpha.into()).collect(),
            gammas: prepared.iter().map(|&alpha| UnitGamma::new(alpha.into())).collect(),
            least: (least < 1.0).then_some(least),
            scale: if greatest > 1e280 { 1e-20 } else { 1.0 },
            float: core::marker::PhantomData,
        })
    }

    /// Makes one vector with no other memory. `out` holds the bits of the words, then the gamma values, and then the shares.
    fn in_place(&self, feed: &mut dyn Feed, out: &mut [f64]) {
        let (kernel, mut buffers) = (feed.kernel(), (Scratch::default(), Scratch::default()));
        let mut least_decay = f64::INFINITY;
        in_blocks(feed, out, |first, words, out| {
            out.iter_mut().zip(words).for_each(|(out, &word)| *out = f64::from_bits(word));
            let Some(least) = self.least else { return };
            for (words, shapes) in words.chunks(BLOCK).zip(self.alphas[first..].chunks(BLOCK)) {
                for (&boost, &shape) in boosts(kernel, words, &mut buffers.0).iter().zip(shapes) {
                    least_decay = lesser(least_decay, decay(boost, shape, least));
                }
            }
        });
        for (out, shapes) in out.chunks_mut(BLOCK).zip(self.alphas.chunks(BLOCK)) {
            let words: &mut [u64] = buffers.1.first(out.len());
            words.iter_mut().zip(&*out).for_each(|(word, held)| *word = held.to_bits());
            unit_gammas(kernel, shapes, words, out);
            if let Some(least) = self.least {
                map!(
                    kernel,
                    (boosts(kernel, words, &mut buffers.0), shapes),
                    out,
                    |(boost, shape), value| value
                        * exp(-(decay(boost, shape, least) - least_decay) / least)
                );
            }
        }
        let sum: f64 = out.iter().map(|value| value * self.scale).sum();
        out.iter_mut().for_each(|value| *value = *value * self.scale / sum);
    }

    /// Divides one vector's values by their sum.
    #[inline(always)]
    fn normalise(&self, values: &[f64], out: &mut [F]) {
        let sum: f64 = values.iter().map(|value| value * self.scale).sum();
        out.iter_mut()
            .zip(values)
            .for_each(|(out, value)| *out = F::rounded(value * self.scale / sum));
    }
}

/// The factor of a shape below 1 is exp(−boost / shape). This is boost / shape, in units of 1 / `least`.
#[inline(always)]
fn decay(boost: f64, shape: f64, least: f64) -> f64 {
    if is_boosted(shape) { boost * (least / shape) } else { 0.0 }
}

/// Subtracts the least exponent from all, so that one factor is 1 and the sum cannot underflow.
#[inline(always)]
fn level(exponents: &mut [f64]) {
    let least = exponents.iter().copied().fold(f64::INFINITY, lesser);
    exponents.iter_mut().for_each(|exponent| *exponent -= least);
}

impl<F: Float> Vectors<F> for Dirichlet<F> {
    #[inline]
    fn components(&self) -> usize {
        self.alphas.len()
    }

    #[inline]
    fn vector(&self, mut next_word: impl FnMut() -> u64, out: &mut [F]) {
        let (len, mut on_stack, mut on_heap) =
            (out.len(), crate::arch::scratch::Scratch::<f64, 128>::default(), Vec::new());
        let both = if len <= 64 {
            on_stack.first(2 * len)
        } else {
            on_heap.resize(2 * len, 0.0);
            &mut on_heap
        };
        let (values, exponents) = both.split_at_mut(len);
        for (at, (value, its_exponent)) in values.iter_mut().zip(&mut *exponents).enumerate() {
            let gamma =
                self.gammas.get(at).copied().unwrap_or_else(|| UnitGamma::new(self.alphas[at]));
            let word = next_word();
            *value = gamma.value(word);
            if let Some(least) = self.least {
                *its_exponent = decay(boost(word), gamma.shape, least);
            }
        }
        if let Some(least) = self.least {
            level(exponents);
            values
                .iter_mut()
                .zip(exponents)
                .for_each(|(value, exponent)| *value *= exp(-*exponent / least));
        }
        self.normalise(values, out);
    }

    fn long_vector(&self, feed: &mut dyn Feed, out: &mut [F]) {
        if let Some(out) = F::as_f64s(out) {
            return self.in_place(feed, out);
        }
        let mut wide = vec![0.0; out.len()];
        self.in_place(feed, &mut wide);
        out.iter_mut().zip(wide).for_each(|(out, share)| *out = F::rounded(share));
    }

    fn vectors(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        let (len, mut values) = (self.components(), vec![0.0; words.len()]);
        let shapes = self.alphas.repeat(words.len() / len);
        let blocks = || shapes.chunks(BLOCK).zip(words.chunks(BLOCK));
        for ((shapes, words), values) in blocks().zip(values.chunks_mut(BLOCK)) {
            unit_gammas(kernel, shapes, words, values);
        }
        if let Some(least) = self.least {
            let (mut exponents, mut buffer) = (vec![0.0; words.len()], Scratch::default());
            for ((shapes, words), exponents) in blocks().zip(exponents.chunks_mut(BLOCK)) {
                map!(
                    kernel,
                    (boosts(kernel, words, &mut buffer), shapes),
                    exponents,
                    |(boost, shape)| decay(boost, shape, least)
                );
            }
            exponents.chunks_mut(len).for_each(level);
            map!(kernel, &exponents[..], &mut values, |exponent, value| value
                * exp(-exponent / least));
        }
        values
            .chunks(len)
            .zip(out.chunks_mut(len))
            .for_each(|(values, out)| self.normalise(values, out));
    }
}

sampler!(impl[F: Float] Dirichlet<F> => vectors of F);
stored!(
    Dirichlet<F: Float> as Dirichlet,
    |it| { alpha: Vec<F> = it.alphas.iter().map(|&alpha| F::rounded(alpha)).collect() },
    Self::new(&alpha)
);

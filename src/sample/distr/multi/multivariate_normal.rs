//! The normal distribution of vectors.

use super::vectors::Vectors;
use crate::sample::columns::BLOCK;
use crate::sample::distr::define::*;
use crate::sample::distr::inverse::inverted::{ByInversion, Sealed, tail_of, tails_of};
use crate::sample::distr::method::cholesky::{self, Fault};
use alloc::vec::Vec;

/// The normal distribution of vectors, with any covariance, singular ones too.
///
/// - **Density:** exp(−(x − μ)ᵀ C⁻¹ (x − μ) / 2) / √det(2πC), unless C is singular.
/// - **Parameters:** the mean μ is finite. The covariance C is finite, symmetric and positive semi-definite.
/// - **Support:** μ plus any combination of the columns of C. **Mean:** μ. **Variance:** the diagonal of C.
/// - **Method:** the mean plus a factor times standard normals, in the arithmetic of `F`. The factor is
///   Cholesky's, with pivoting on the correlations, in a fixed order. So every machine gives the same values.
/// - **[Words](crate::distr#words):** one for each component.
/// - **Accuracy:** the factor leaves out only variance that the rounding of the matrix could have made. `new`
///   accepts correlations that are asymmetric or indefinite by up to √ε, where ε is the precision of `F`. It also
///   accepts a matrix that is so by up to 2.3e-10 of its greatest variance, or 3.5e-4 for `f32`.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let covariance = [1.0, 0.6, 0.6, 4.0];
/// let pair: Vec<f64> = multi::MultivariateNormal::new(&[0.0, 5.0], &covariance)?.sample(&mut rng);
/// # Ok::<(), multi::MultivariateNormalError>(())
/// ```
#[derive(Clone, PartialEq, Debug)]
pub struct MultivariateNormal<F> {
    mean: Vec<F>,
    covariance: Vec<F>,
    /// What each normal adds to each component, one normal after another. A singular covariance uses fewer normals.
    factor: Vec<F>,
}

error! {
    /// The error of [`MultivariateNormal`].
    MultivariateNormalError {
        BadMean: "the mean is empty, or has a number that is not finite",
        WrongSize: "the covariance's length is not the square of the mean's",
        CovarianceNotFinite: "the covariance has a number that is not finite",
        NotSymmetric: "the covariance is not symmetric",
        NotSemiDefinite: "the covariance is not positive semi-definite",
    }
}

impl<F: Float> MultivariateNormal<F> {
    /// The covariance is a matrix, row by row. It must be symmetric and positive semi-definite, within rounding.
    pub fn new(mean: &[F], covariance: &[F]) -> Result<Self, MultivariateNormalError> {
        use MultivariateNormalError::*;
        require(!mean.is_empty() && mean.iter().all(|&x| is_finite(x)), BadMean)?;
        require(mean.len().checked_mul(mean.len()) == Some(covariance.len()), WrongSize)?;
        require(covariance.iter().all(|&x| is_finite(x)), CovarianceNotFinite)?;
        let factor = cholesky::pivoted(covariance, F::PRECISION).map_err(|fault| match fault {
            Fault::Asymmetric => NotSymmetric,
            Fault::Indefinite => NotSemiDefinite,
        })?;
        // Adding 0 turns −0 into 0. After that, a term of 0 changes no bit, and may be left out.
        let mean = mean.iter().map(|&x| x + F::default()).collect();
        Ok(Self {
            mean,
            covariance: covariance.to_vec(),
            factor: factor.into_iter().map(F::rounded).collect(),
        })
    }
}

impl<F: Float> Vectors<F> for MultivariateNormal<F> {
    #[inline]
    fn components(&self) -> usize {
        self.mean.len()
    }

    #[inline]
    fn vector(&self, mut next_word: impl FnMut() -> u64, out: &mut [F]) {
        self.combine(|| F::rounded(ziggurat::value::<ziggurat::Normal>(next_word())), out);
    }

    fn vectors(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        for (words, out) in words.chunks(BLOCK).zip(out.chunks_mut(BLOCK)) {
            ziggurat::Normal::values(kernel, (), words, out, |(), z, _| F::rounded(z));
        }
        self.combine_all(kernel, out);
    }
}

impl<F: Float> MultivariateNormal<F> {
    /// Makes one vector from standard normals.
    #[inline(always)]
    fn combine(&self, mut next_normal: impl FnMut() -> F, out: &mut [F]) {
        out.copy_from_slice(&self.mean);
        let mut columns = self.factor.chunks_exact(out.len());
        for _ in 0..out.len() {
            let (z, column) = (next_normal(), columns.next().unwrap_or_default());
            out.iter_mut().zip(column).for_each(|(out, &weight)| *out = *out + weight * z);
        }
    }

    /// Turns standard normals into vectors, in place. Each component is summed for all the vectors together.
    fn combine_all(&self, kernel: Kernel, out: &mut [F]) {
        let (len, count) = (self.components(), out.len() / self.components());
        let (mut normals, mut buffer) = (Vec::with_capacity(out.len()), Scratch::default());
        if count < 16 {
            normals.extend_from_slice(out);
            let mut normals = normals.into_iter();
            return out
                .chunks_mut(len)
                .for_each(|out| self.combine(|| normals.next().unwrap_or_default(), out));
        }
        (0..len).for_each(|at| normals.extend(out.chunks_exact(len).map(|vector| vector[at])));
        for (component, &mean) in self.mean.iter().enumerate() {
            let sums = buffer.first(count);
            sums.fill(mean);
            for (column, normals) in self.factor.chunks_exact(len).zip(normals.chunks_exact(count))
            {
                let weight = column[component];
                if weight != F::default() {
                    map!(kernel, normals, &mut *sums, |z, sum| sum + weight * z);
                }
            }
            out.chunks_exact_mut(len).zip(sums).for_each(|(vector, sum)| vector[component] = *sum);
        }
    }

    /// The same distribution, from normals by inversion and a factor without pivots.
    pub fn inverted(&self) -> InvertedNormal<F> {
        let pivoted =
            cholesky::pivoted(&self.covariance, F::PRECISION).ok().expect("`new` has checked it");
        let factor =
            cholesky::triangular(&pivoted, self.mean.len()).into_iter().map(F::rounded).collect();
        InvertedNormal(Self {
            mean: self.mean.clone(),
            covariance: self.covariance.clone(),
            factor,
        })
    }
}

/// A [`MultivariateNormal`] that is drawn by inversion.
///
/// Its factor is lower triangular. So component i depends only on the first i words, rises with word i, and
/// moves little when the covariance does. Put the components that matter most first.
#[derive(Clone, PartialEq, Debug)]
pub struct InvertedNormal<F>(MultivariateNormal<F>);

impl<F: Float> InvertedNormal<F> {
    /// Turns standard normals into vectors, in place. This is for the Python package, and is not part of the API.
    #[doc(hidden)]
    pub fn from_normals(&self, values: &mut [F]) {
        values
            .chunks_mut(256 * self.components())
            .for_each(|values| self.0.combine_all(Kernel::fastest(), values));
    }
}

impl<F: Float> Vectors<F> for InvertedNormal<F> {
    #[inline]
    fn components(&self) -> usize {
        self.0.components()
    }

    #[inline]
    fn vector(&self, mut next_word: impl FnMut() -> u64, out: &mut [F]) {
        self.0.combine(|| F::rounded(inverse::normal::quantile(tail_of(next_word()))), out);
    }

    fn vectors(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        let (mut tails, mut normals) = (Scratch::default(), Scratch::default());
        for (words, out) in words.chunks(BLOCK).zip(out.chunks_mut(BLOCK)) {
            inverse::normal::quantiles(
                kernel,
                tails_of(kernel, words, &mut tails),
                normals.first(out.len()),
            );
            map!(kernel, &*normals.first(out.len()), out, |z| F::rounded(z));
        }
        self.0.combine_all(kernel, out);
    }
}

impl<F> Sealed for InvertedNormal<F> {}
impl<F: Float> ByInversion<F> for InvertedNormal<F> {}

sampler!(impl[F: Float] InvertedNormal<F> => vectors of F);
sampler!(impl[F: Float] MultivariateNormal<F> => vectors of F);
stored!(
    MultivariateNormal<F: Float> as MultivariateNormal,
    |it| { mean: Vec<F> = it.mean.clone(), covariance: Vec<F> = it.covariance.clone() },
    Self::new(&mean, &covariance)
);

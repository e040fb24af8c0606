//! Sobol' points as the words of a sampler, and fills on all cores.

use super::{error::QuasiError, sobol::Sobol, walk::Walk};
use crate::arch::cpu::Kernel;
use crate::sample::distr::ByInversion;
use crate::sample::feed::{Feed, Sealed};
use core::convert::Infallible;
use rand::{Rng, TryRng};

/// Fills of other distributions. They take only samplers by inversion, as the others would lose the points' evenness.
impl Sobol {
    /// Fills `out` with the points from number `first` on, with each coordinate drawn by the sampler.
    /// A vector takes as many coordinates as it has components. A sampler from `each` needs parameters for all of `out`.
    ///
    /// ```
    /// use rand_trinomial::{Sobol, distr::*};
    ///
    /// let mut normals = vec![0.0; 256 * 1024];
    /// Sobol::new(256, 42)?.fill(&StandardNormal.inverted(), 0, &mut normals)?;
    /// # Ok::<(), rand_trinomial::quasi::QuasiError>(())
    /// ```
    ///
    /// ```compile_fail
    /// # use rand_trinomial::{Sobol, distr::*};
    /// Sobol::new(1, 42).unwrap().fill(&StandardNormal, 0, &mut [0.0]); // It is not inverted.
    /// ```
    pub fn fill<T>(
        &self,
        sampler: &impl ByInversion<T>,
        first: u64,
        out: &mut [T],
    ) -> Result<(), QuasiError> {
        check_sampler(sampler, self.dimensions(), out.len())?;
        self.fill_part(sampler, first, 0, out)
    }

    /// The same for one coordinate of each point, so that each dimension can have its own distribution. Dimensions count from 0.
    pub fn fill_dimension<T>(
        &self,
        dimension: usize,
        sampler: &impl ByInversion<T>,
        first: u64,
        out: &mut [T],
    ) -> Result<(), QuasiError> {
        if dimension >= self.dimensions() {
            return Err(QuasiError::NoSuchDimension(dimension));
        }
        check_sampler(sampler, 1, out.len())?;
        sampler.fill_part(0, &mut self.walk(dimension..dimension + 1, first, out.len())?, out);
        Ok(())
    }

    /// `before` is the number of elements of the whole fill that come before `out`.
    fn fill_part<T>(
        &self,
        sampler: &impl ByInversion<T>,
        first: u64,
        before: usize,
        out: &mut [T],
    ) -> Result<(), QuasiError> {
        let mut walk = self.walk(0..self.dimensions(), first, out.len())?;
        sampler.fill_part(before / sampler.places_per_value(), &mut walk, out);
        Ok(())
    }
}

fn check_sampler<T>(
    sampler: &impl ByInversion<T>,
    dimensions: usize,
    len: usize,
) -> Result<(), QuasiError> {
    let fits = dimensions.is_multiple_of(sampler.places_per_value())
        && sampler.value_count().is_none_or(|count| count == len);
    if fits { Ok(()) } else { Err(QuasiError::SamplerDoesNotFit) }
}

/// Fills on the threads of rayon's current pool, with the feature `rayon`. Each gives the values of its namesake.
#[cfg(feature = "rayon")]
impl Sobol {
    /// [`fill`](Self::fill) on all cores.
    pub fn par_fill<T: Send>(
        &self,
        sampler: &(impl ByInversion<T> + Sync),
        first: u64,
        out: &mut [T],
    ) -> Result<(), QuasiError> {
        check_sampler(sampler, self.dimensions(), out.len())?;
        self.in_parts(first, out, |first, before, out| self.fill_part(sampler, first, before, out))
    }

    /// [`fill_f64`](Self::fill_f64) on all cores.
    pub fn par_fill_f64(&self, first: u64, out: &mut [f64]) -> Result<(), QuasiError> {
        self.in_parts(first, out, |first, _, out| self.fill_f64(first, out))
    }

    /// [`fill_f32`](Self::fill_f32) on all cores.
    pub fn par_fill_f32(&self, first: u64, out: &mut [f32]) -> Result<(), QuasiError> {
        self.in_parts(first, out, |first, _, out| self.fill_f32(first, out))
    }

    fn in_parts<T: Send>(
        &self,
        first: u64,
        out: &mut [T],
        fill: impl Fn(u64, usize, &mut [T]) -> Result<(), QuasiError> + Sync,
    ) -> Result<(), QuasiError> {
        use rayon::prelude::*;
        super::sobol::check_points(self.dimensions(), first, out.len())?;
        let Some(values) = crate::sample::distr::fill::parallel::values_per_part(out.len()) else {
            return fill(first, 0, out);
        };
        let points = values.div_ceil(self.dimensions());
        let len = points * self.dimensions();
        out.par_chunks_mut(len)
            .enumerate()
            .try_for_each(|(at, out)| fill(first + (at * points) as u64, at * len, out))
    }
}

impl Sealed for Walk<'_> {}

impl Feed for Walk<'_> {
    #[inline]
    fn kernel(&self) -> Kernel {
        self.kernel
    }

    fn words<'a>(&'a mut self, stage: &'a mut [u64], _: usize) -> &'a [u64] {
        self.fill(stage, |word| word);
        stage
    }
}

/// Samplers need this of a feed. It is private, so no user can take the points for a generator.
impl TryRng for Walk<'_> {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok((self.next_u64() >> 32) as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.words(&mut [0], 1)[0])
    }

    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        rand_core::utils::fill_bytes_via_next_word(out, || self.try_next_u64())
    }
}

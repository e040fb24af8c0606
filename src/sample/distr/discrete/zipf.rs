//! Zipf's distribution, and the zeta distribution, which is Zipf's without an end.

use crate::sample::columns::any;
use crate::sample::distr::define::*;
use crate::sample::distr::method::math::floor;
use crate::sample::distr::method::rejection;
use crate::sample::distr::method::rejection::power_law::PowerLaw;

/// Zipf's distribution: a rank k from 1 to n, with a probability in proportion to k^−s.
/// As in `rand_distr`, a value is a whole number of the type `F`.
///
/// - **Probability of k:** k^(−s) / H(s), where H(s) is the sum of j^(−s) for j from 1 to n.
/// - **Parameters:** n is 1 or more, and s is not negative. If n is infinite, s is above 1.
/// - **Support:** 1 to n. **Mean:** H(s − 1) / H(s). **Variance:** H(s − 2) / H(s), less the square of the mean.
/// - **Method:** rejection from a continuous power law, after Hörmann and Derflinger (1996). It accepts more than 98%.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** each probability is right to 10^−14, so the ranks that are rarer than that are right only on
///   average. A rank above 2^53, or 2^24 for `f32`, is rounded to `F`.
/// - **Quantiles:** a rank is exact only while its own probability is above 10^−12 of the nearer tail.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let word = Zipf::new(50_000.0, 1.07)?.sample(&mut rng) as usize;
/// # Ok::<(), ZipfError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Zipf<F> {
    n: F,
    s: F,
    ranks: PowerLaw,
}

error! {
    /// The error of [`Zipf`].
    ZipfError {
        STooSmall: "the exponent s is negative, or not a number",
        NTooSmall: "n is below 1, or not a number",
        IllDefined: "n is infinite, and the exponent s is not above 1",
    }
}

impl<F: Float> Zipf<F> {
    /// n must be 1 or more, and is rounded down. s must not be negative. If n is infinite, s must be above 1.
    #[inline(always)]
    pub fn new(n: F, s: F) -> Result<Self, ZipfError> {
        require(s.into() >= 0.0, ZipfError::STooSmall)?;
        require(n.into() >= 1.0, ZipfError::NTooSmall)?;
        require(is_finite(n) | (s.into() > 1.0), ZipfError::IllDefined)?;
        Ok(Self { n, s, ranks: PowerLaw::new(n.into(), s.into()) })
    }
}

impl<F: Float> Definition<F> for Zipf<F> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        F::saturated(rejection::value(&self.ranks, next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        with_one_exponent(kernel, self.ranks, words, out);
    }

    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [F],
    ) {
        let n = rows.row(0).0;
        if !any(kernel, rows, out.len(), move |row| row.0 != n) {
            return with_each_exponent(
                kernel,
                n.into(),
                Mapped(rows, |row: (F, F)| row.1.into()),
                words,
                out,
            );
        }
        for (at, (out, &word)) in out.iter_mut().zip(words).enumerate() {
            let (n, s) = rows.row(at);
            *out = F::saturated(rejection::value(&PowerLaw::new(n.into(), s.into()), word));
        }
    }
}

impl<F: Float> Quantiles for Zipf<F> {
    type Value = F;
    const IS_DISCRETE: bool = true;

    #[inline]
    fn support(&self) -> [F; 2] {
        [1.0, floor(self.n.into())].map(F::rounded)
    }

    #[inline]
    fn split(&self, k: F) -> Split {
        inverse::power_sums::PowerSums::new(self.n.into(), self.s.into()).split(floor(k.into()))
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> F {
        F::saturated(
            inverse::power_sums::PowerSums::new(self.n.into(), self.s.into()).quantile(tail),
        )
    }
}

sampler!(impl[F: Float] Zipf<F> => F);
parametric!(Zipf<F: Float>(n: F, s: F) -> Result<F, ZipfError>, by new);
stored!(
    Zipf<F: Float> as Zipf,
    |it| { n: MaybeInfinite<F, true> = MaybeInfinite(Some(it.n)), s: MaybeInfinite<F, true> = MaybeInfinite(Some(it.s)) },
    Self::new(n.or(f64::INFINITY), s.or(f64::INFINITY))
);

/// The zeta distribution: any k from 1 on, with a probability in proportion to k^−s.
///
/// - **Probability of k:** k^(−s) / ζ(s), where ζ is Riemann's function.
/// - **Parameters:** s is finite, and above 1.
/// - **Support:** 1, 2, 3, …. **Mean:** ζ(s − 1) / ζ(s), if s > 2. **Variance:** ζ(s − 2) / ζ(s), less the square of the mean, if s > 3.
/// - **Method:** that of [`Zipf`], with an infinite n.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** that of [`Zipf`]. Past the range
///   of `F`, a value is the greatest finite one. Most are, if s is very near 1.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let links = Zeta::new(2.5)?.sample(&mut rng) as u64;
/// # Ok::<(), ZetaError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Zeta<F> {
    s: F,
    ranks: PowerLaw,
}

error! {
    /// The error of [`Zeta`].
    ZetaError {
        STooSmall: "the exponent s is not a finite number above 1",
    }
}

#[allow(non_upper_case_globals, reason = "it stands in for a variant")]
impl ZetaError {
    /// The name that `rand_distr` 0.4 has for [`STooSmall`](Self::STooSmall).
    pub const ATooSmall: Self = Self::STooSmall;
}

impl<F: Float> Zeta<F> {
    /// s must be finite, and above 1.
    #[inline(always)]
    pub fn new(s: F) -> Result<Self, ZetaError> {
        require(is_positive(s.into() - 1.0), ZetaError::STooSmall)?;
        Ok(Self { s, ranks: PowerLaw::new(f64::INFINITY, s.into()) })
    }
}

impl<F: Float> Definition<F> for Zeta<F> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        F::saturated(rejection::value(&self.ranks, next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        with_one_exponent(kernel, self.ranks, words, out);
    }

    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [F],
    ) {
        with_each_exponent(kernel, f64::INFINITY, Mapped(rows, |(s,): (F,)| s.into()), words, out);
    }
}

impl<F: Float> Quantiles for Zeta<F> {
    type Value = F;
    const IS_DISCRETE: bool = true;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(1.0)
    }

    #[inline]
    fn split(&self, k: F) -> Split {
        inverse::power_sums::PowerSums::new(f64::INFINITY, self.s.into()).split(floor(k.into()))
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> F {
        F::saturated(
            inverse::power_sums::PowerSums::new(f64::INFINITY, self.s.into()).quantile(tail),
        )
    }
}

sampler!(impl[F: Float] Zeta<F> => F);
parametric!(Zeta<F: Float>(s: F) -> Result<F, ZetaError>, stored as Zeta);

/// A block of values with one n and one exponent.
#[inline(always)]
fn with_one_exponent<F: Float>(kernel: Kernel, ranks: PowerLaw, words: &[u64], out: &mut [F]) {
    let mut buffer = Scratch::default();
    rejection::values(kernel, Same(0.0), move |_| ranks, words, buffer.first(out.len()));
    map!(kernel, &*buffer.first(out.len()), out, |x| F::saturated(x));
}

/// A block of values with one n, and an exponent for each.
#[inline(always)]
fn with_each_exponent<F: Float>(
    kernel: Kernel,
    n: f64,
    exponents: impl Columns<Row = f64>,
    words: &[u64],
    out: &mut [F],
) {
    let mut buffer = Scratch::default();
    rejection::values(
        kernel,
        exponents,
        #[inline(always)]
        move |s| PowerLaw::new(n, s),
        words,
        buffer.first(out.len()),
    );
    map!(kernel, &*buffer.first(out.len()), out, |x| F::saturated(x));
}

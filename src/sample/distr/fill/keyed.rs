//! Fills in which each value has the words of its own id.

use super::ids::{Ids, Numbers, Steps};
use super::sampler::{Sampler, values_in};
use crate::arch::cpu::Kernel;
use crate::rng::{Keyed, KeyedRng};
use crate::sample::columns::{BLOCK, Scratch};
use crate::sample::feed::{Feed, Sealed};
use core::convert::Infallible;
use rand::{Rng, TryRng};

/// Fills, with the feature `rand`.
impl Keyed {
    /// Sets value i of `out` to the first that the sampler gives from [`rng(ids[i], step)`](Self::rng).
    /// The ids may be sparse, repeated, and in any order. [`at`](Self::at) takes them in more forms.
    ///
    /// **Every fill starts from each id's first word.** So two fills at one step are not independent: give each
    /// kind of event its own `Keyed`, or take [`KeyedDraws::fill_several`].
    ///
    /// ```
    /// use rand_trinomial::{Keyed, distr::*};
    ///
    /// let (luck, agents, mut contacts) = (Keyed::new(42, &[0]), [7, 1_000_003, 7], [0.0; 3]);
    /// luck.fill(&Poisson::each(&[4.0, 0.5, 4.0])?, &agents, 17, &mut contacts);
    /// assert_eq!(contacts[0], contacts[2]);
    /// # Ok::<(), EachError<PoissonError>>(())
    /// ```
    ///
    /// # Panics
    /// If `out` does not have one value for each id, or the sampler has parameters for another number.
    #[track_caller]
    pub fn fill<T, S: Sampler<T>>(&self, sampler: &S, ids: &[u64], step: u64, out: &mut [T]) {
        self.at(ids, step).fill(sampler, out);
    }

    /// [`fill`](Self::fill) on the threads of rayon's current pool, with the same values.
    #[cfg(feature = "rayon")]
    #[track_caller]
    pub fn par_fill<T: Send, S: Sampler<T> + Sync>(
        &self,
        sampler: &S,
        ids: &[u64],
        step: u64,
        out: &mut [T],
    ) {
        self.at(ids, step).par_fill(sampler, out);
    }

    /// The draws of these ids: a range, or a slice of any unsigned type. The step is a `u64`, or one for each id.
    ///
    /// ```
    /// use rand_trinomial::{Keyed, distr::*};
    ///
    /// let (luck, fell_ill_on, mut days_ill) = (Keyed::new(42, &[0]), [3u16, 17, 4], [0.0; 3]);
    /// luck.at(0..3u32, &fell_ill_on).fill(&Gamma::new(2.5, 4.0)?, &mut days_ill);
    /// # Ok::<(), GammaError>(())
    /// ```
    #[inline]
    pub fn at<'a>(&'a self, ids: impl Into<Ids<'a>>, step: impl Into<Steps<'a>>) -> KeyedDraws<'a> {
        KeyedDraws { keyed: self, ids: ids.into().0, steps: step.into().0 }
    }
}

/// The draws of some ids at their steps, from [`Keyed::at`].
///
/// **Every fill starts from each id's first word.** So two fills are not independent: give each kind of event
/// its own `Keyed`, or take [`fill_several`](Self::fill_several).
///
/// # Panics
/// A fill panics if `out`, the steps or the sampler's parameters do not fit the number of ids.
#[derive(Clone, Copy, Debug)]
pub struct KeyedDraws<'a> {
    keyed: &'a Keyed,
    ids: Numbers<'a>,
    steps: Numbers<'a>,
}

impl KeyedDraws<'_> {
    /// Gives each id the first value that the sampler draws from its [`rng`](Keyed::rng).
    #[track_caller]
    pub fn fill<T>(&self, sampler: &impl Sampler<T>, out: &mut [T]) {
        self.fill_several(sampler, 1, out);
    }

    /// Gives each id its first `count` values, which are independent. Those of one id lie side by side in `out`.
    #[track_caller]
    pub fn fill_several<T>(&self, sampler: &impl Sampler<T>, count: usize, out: &mut [T]) {
        self.check_lengths(sampler, count, out.len());
        self.fill_part(sampler, count, 0, out);
    }

    /// [`fill`](Self::fill) on the threads of rayon's current pool, with the same values.
    #[cfg(feature = "rayon")]
    #[track_caller]
    pub fn par_fill<T: Send>(&self, sampler: &(impl Sampler<T> + Sync), out: &mut [T]) {
        self.par_fill_several(sampler, 1, out);
    }

    /// [`fill_several`](Self::fill_several) on the threads of rayon's current pool, with the same values.
    #[cfg(feature = "rayon")]
    #[track_caller]
    pub fn par_fill_several<T: Send>(
        &self,
        sampler: &(impl Sampler<T> + Sync),
        count: usize,
        out: &mut [T],
    ) {
        use rayon::prelude::*;
        let Some(values) =
            super::parallel::values_per_part(self.check_lengths(sampler, count, out.len()))
        else {
            return self.fill_part(sampler, count, 0, out);
        };
        let ids = values.div_ceil(count);
        let parts = out.par_chunks_mut(ids * count * sampler.places_per_value());
        parts.enumerate().for_each(|(index, out)| self.fill_part(sampler, count, index * ids, out));
    }

    /// Fills the values of the ids from number `first` on.
    fn fill_part<T>(&self, sampler: &impl Sampler<T>, count: usize, first: usize, out: &mut [T]) {
        let mut feed = IdWords {
            draws: *self,
            next: first,
            words_each: count * sampler.words_per_value(),
            current: None,
        };
        sampler.fill_part(first * count, &mut feed, out);
    }

    /// Returns the number of values.
    #[track_caller]
    fn check_lengths<T>(&self, sampler: &impl Sampler<T>, count: usize, len: usize) -> usize {
        let (values, ids) = (values_in(sampler, len), self.ids.len().unwrap_or(1));
        let steps = self.steps.len().unwrap_or(ids);
        assert!(steps == ids, "there are {steps} steps, but {ids} ids");
        assert!(
            count > 1 || values == ids * count,
            "`out` has room for {values} values, but there are {ids} ids"
        );
        assert!(
            Some(values) == ids.checked_mul(count),
            "`out` has room for {values} values, but there are {ids} ids with {count} each"
        );
        values
    }
}

/// The first `words_each` words of each id, one id after another.
struct IdWords<'a> {
    draws: KeyedDraws<'a>,
    /// The number of the first id that has not been started.
    next: usize,
    words_each: usize,
    /// The generator of an id that is partly drawn, and how many of its words are left.
    current: Option<(KeyedRng, usize)>,
}

impl Sealed for IdWords<'_> {}

impl Feed for IdWords<'_> {
    #[inline]
    fn kernel(&self) -> Kernel {
        self.draws.keyed.kernel
    }

    #[inline]
    fn words<'a>(&'a mut self, stage: &'a mut [u64], _: usize) -> &'a [u64] {
        let (KeyedDraws { keyed, ids, steps }, each) = (self.draws, self.words_each);
        // A stage may start or end within an id's words.
        let (head, rest) = stage
            .split_at_mut(self.current.as_ref().map_or(0, |current| current.1).min(stage.len()));
        head.fill_with(|| self.next_u64());
        let (whole, tail) = rest.split_at_mut(rest.len() / each * each);
        let (mut id_buffer, mut step_buffer) = (Scratch::default(), Scratch::default());
        for out in whole.chunks_mut(BLOCK * each) {
            let count = out.len() / each;
            let (ids, steps) = (
                ids.block(self.next, id_buffer.first(count)),
                steps.block(self.next, step_buffer.first(count)),
            );
            match each {
                1 => keyed.keys.first_words::<1>(keyed.kernel, ids, steps, out.as_chunks_mut().0),
                2 => keyed.keys.first_words::<2>(keyed.kernel, ids, steps, out.as_chunks_mut().0),
                _ => {
                    for ((words, &id), &step) in
                        out.chunks_mut(each).zip(ids).zip(steps.iter().cycle())
                    {
                        let mut rng = keyed.rng(id, step);
                        words.fill_with(|| rng.next_u64());
                    }
                }
            }
            self.next += count;
        }
        tail.fill_with(|| self.next_u64());
        stage
    }
}

impl TryRng for IdWords<'_> {
    type Error = Infallible;

    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok((self.next_u64() >> 32) as u32)
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        let (rng, left) = self.current.get_or_insert_with(|| {
            let [id, step] = [self.draws.ids, self.draws.steps]
                .map(|numbers| numbers.block(self.next, &mut [0])[0]);
            self.next += 1;
            (self.draws.keyed.rng(id, step), self.words_each)
        });
        let word = rng.next_u64();
        *left -= 1;
        if *left == 0 {
            self.current = None;
        }
        Ok(word)
    }

    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        rand_core::utils::fill_bytes_via_next_word(out, || self.try_next_u64())
    }
}

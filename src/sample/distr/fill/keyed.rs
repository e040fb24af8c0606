//! Fills in which each value has the words of its own id.

use super::sampler::{Sampler, values_in};
use crate::arch::cpu::Kernel;
use crate::rng::{Keyed, KeyedRng};
use crate::sample::feed::{Feed, Sealed};
use core::convert::Infallible;
use rand::{Rng, TryRng};

/// Fills, with the feature `rand`.
impl Keyed {
    /// Sets value i of `out` to the first that the sampler gives from [`rng(ids[i], step)`](Self::rng).
    /// The ids may be sparse, repeated, and in any order.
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
        check_lengths(sampler, ids, out.len());
        sampler.fill_part(0, &mut IdWords::new(self, ids, step, sampler.words_per_value()), out);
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
        use rayon::prelude::*;
        check_lengths(sampler, ids, out.len());
        let Some(part) = super::parallel::values_per_part(ids.len()) else {
            return self.fill(sampler, ids, step, out);
        };
        let parts = out.par_chunks_mut(part * sampler.places_per_value()).zip(ids.par_chunks(part));
        parts.enumerate().for_each(|(index, (out, ids))| {
            sampler.fill_part(
                index * part,
                &mut IdWords::new(self, ids, step, sampler.words_per_value()),
                out,
            );
        });
    }
}

#[track_caller]
fn check_lengths<T>(sampler: &impl Sampler<T>, ids: &[u64], places: usize) {
    let count = values_in(sampler, places);
    assert!(
        count == ids.len(),
        "`out` has room for {count} values, but there are {} ids",
        ids.len()
    );
}

/// The first `words_each` words of each id, one id after another.
struct IdWords<'a> {
    keyed: &'a Keyed,
    ids: &'a [u64],
    step: u64,
    words_each: usize,
    /// The generator of an id that is partly drawn, and how many of its words are left.
    current: Option<(KeyedRng, usize)>,
}

impl<'a> IdWords<'a> {
    #[inline]
    fn new(keyed: &'a Keyed, ids: &'a [u64], step: u64, words_each: usize) -> Self {
        Self { keyed, ids, step, words_each, current: None }
    }
}

impl Sealed for IdWords<'_> {}

impl Feed for IdWords<'_> {
    #[inline]
    fn kernel(&self) -> Kernel {
        self.keyed.kernel
    }

    #[inline]
    fn words<'a>(&'a mut self, stage: &'a mut [u64], unit: usize) -> &'a [u64] {
        let (Keyed { keys, kernel }, step) = (self.keyed, self.step);
        if unit != self.words_each || self.current.is_some() {
            stage.fill_with(|| self.next_u64());
            return stage;
        }
        let ids = self.ids.split_off(..stage.len() / unit).expect("the ids are counted");
        match unit {
            1 => keys.first_words::<1>(*kernel, ids, step, stage.as_chunks_mut().0),
            2 => keys.first_words::<2>(*kernel, ids, step, stage.as_chunks_mut().0),
            _ => {
                for (words, &id) in stage.chunks_mut(unit).zip(ids) {
                    let mut rng = self.keyed.rng(id, step);
                    words.fill_with(|| rng.next_u64());
                }
            }
        }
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
            let id =
                self.ids.split_off_first().expect("a sampler takes no more words than it says");
            (self.keyed.rng(*id, self.step), self.words_each)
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

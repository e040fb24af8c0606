//! A generator that any thread may use, and fills from it.

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rand_trinomial::FastRng;
use rand_trinomial::distr::{Distribution, Sampler};
use rayon::{ThreadPool, ThreadPoolBuilder, prelude::*};
use std::sync::{Mutex, MutexGuard, PoisonError};

pub struct Shared(pub Mutex<FastRng>);

/// Fewer values than this do not repay the start of a thread.
const LEAST_FOR_A_THREAD: usize = 1 << 16;

impl Shared {
    pub fn lock(&self) -> MutexGuard<'_, FastRng> {
        // A generator is whole after a panic, so the poison says nothing.
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Sets each place of `out` from its own parameters, where a slice of one serves every place.
    /// Returns false, and draws nothing, if `new` refuses any.
    ///
    /// With several `threads`, every sampler that `new` makes must take the same number of words.
    pub fn fill<A: Copy + Sync, B: Copy + Sync, T: Send, S: Sampler<T> + Distribution<T> + Sync>(
        &self,
        (firsts, seconds): (&[A], &[B]),
        new: impl Fn(A, B) -> Option<S> + Sync,
        out: &mut [T],
        threads: usize,
    ) -> PyResult<bool> {
        let fits = |len| len == 1 || (len == out.len() && len > 0);
        let Some(first) = (fits(firsts.len()) && fits(seconds.len()))
            .then(|| new(firsts[0], seconds[0]))
            .flatten()
        else {
            return Ok(false);
        };
        let (pool, mut rng) = (pool(threads.min(out.len() / LEAST_FOR_A_THREAD))?, self.lock());
        if firsts.len() == 1 && seconds.len() == 1 {
            let rng = &mut *rng;
            match pool {
                Some(pool) => pool.install(|| rng.par_fill(&first, out)),
                None => first.fill(rng, out),
            }
            return Ok(true);
        }
        // Each part draws from a copy, so that a refusal leaves the generator as it was.
        let (start, part) = (&*rng, if pool.is_some() { LEAST_FOR_A_THREAD } else { out.len() });
        let fill_part = |(index, out): (usize, &mut [T])| {
            let mut rng = start.clone();
            rng.advance((index * part) as u128 * first.words_per_value() as u128);
            for (index, value) in (index * part..).zip(out) {
                // A sampler is large, so it is used where it is made, and not moved.
                let sampler = new(item(firsts, index), item(seconds, index));
                *value = sampler.as_ref()?.sample(&mut rng);
            }
            Some(rng)
        };
        let end = match pool {
            Some(pool) => pool.install(|| {
                let parts = out.par_chunks_mut(part).enumerate().map(fill_part);
                parts.reduce_with(Option::and).flatten()
            }),
            None => fill_part((0, out)),
        };
        Ok(end.map(|end| *rng = end).is_some())
    }
}

/// The parameter of a place.
fn item<A: Copy>(parameters: &[A], index: usize) -> A {
    parameters[index.min(parameters.len() - 1)]
}

/// A pool for one fill. A lasting one would have no threads after a `fork`, and would hang.
fn pool(threads: usize) -> PyResult<Option<ThreadPool>> {
    let pool = (threads > 1).then(|| ThreadPoolBuilder::new().num_threads(threads).build());
    pool.transpose()
        .map_err(|cause| PyRuntimeError::new_err(format!("can't start {threads} threads: {cause}")))
}

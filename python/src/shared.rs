//! A generator that any thread may use, and fills from it.

use crate::parameter::Parameter;
use pyo3::buffer::Element;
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

    /// Sets each place of `out` from its own parameters. Returns false, and neither draws nor
    /// writes, if `new` refuses any.
    ///
    /// With several `threads`, every sampler that `new` makes must take the same number of words.
    pub fn fill<A: Number, B: Number, T: Send, S: Sampler<T> + Distribution<T> + Sync>(
        &self,
        parameters: (&Parameter<A>, &Parameter<B>),
        new: impl Fn(A, B) -> Option<S> + Sync,
        out: &mut [T],
        threads: usize,
    ) -> PyResult<bool> {
        if let (&Parameter::One(a), &Parameter::One(b)) = parameters {
            let Some(sampler) = new(a, b) else { return Ok(false) };
            return self.fill_from(&sampler, out, threads).map(|()| true);
        }
        let mut words = 0;
        let check = |_, a, b| new(a, b).map(|sampler| words = sampler.words_per_value());
        let fits = parameters.0.fits(out.len()) && parameters.1.fits(out.len());
        if !fits || each_pair(parameters, 0..out.len(), check).is_none() {
            return Ok(false);
        }
        let (pool, mut rng) = (pool(threads.min(out.len() / LEAST_FOR_A_THREAD))?, self.lock());
        let (start, part) = (&*rng, if pool.is_some() { LEAST_FOR_A_THREAD } else { out.len() });
        let fill_part = |(index, out): (usize, &mut [T])| {
            let (mut rng, first) = (start.clone(), index * part);
            rng.advance(first as u128 * words as u128);
            each_pair(parameters, first..first + out.len(), |at, a, b| {
                // A sampler is large, so it is used where it is made, and not moved.
                new(a, b).as_ref().map(|sampler| out[at - first] = sampler.sample(&mut rng))
            })?;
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

    /// Fills `out` from one sampler.
    pub fn fill_from<T: Send>(
        &self,
        sampler: &(impl Sampler<T> + Sync),
        out: &mut [T],
        threads: usize,
    ) -> PyResult<()> {
        let (pool, rng) = (pool(threads.min(out.len() / LEAST_FOR_A_THREAD))?, &mut *self.lock());
        match pool {
            Some(pool) => pool.install(|| rng.par_fill(sampler, out)),
            None => sampler.fill(rng, out),
        }
        Ok(())
    }
}

/// A type of parameter.
pub trait Number: Element + Default + Sync {}

impl<T: Element + Default + Sync> Number for T {}

/// Visits each place with its two parameters, until `visit` refuses.
fn each_pair<A: Number, B: Number>(
    (a, b): (&Parameter<A>, &Parameter<B>),
    places: std::ops::Range<usize>,
    mut visit: impl FnMut(usize, A, B) -> Option<()>,
) -> Option<()> {
    const BLOCK: usize = 256;
    let (mut firsts, mut seconds) = ([A::default(); BLOCK], [B::default(); BLOCK]);
    for start in places.clone().step_by(BLOCK) {
        let len = BLOCK.min(places.end - start);
        a.copy_to(start, &mut firsts[..len]);
        b.copy_to(start, &mut seconds[..len]);
        (0..len).try_for_each(|at| visit(start + at, firsts[at], seconds[at]))?;
    }
    Some(())
}

/// A pool for one fill. A lasting one would have no threads after a `fork`, and would hang.
fn pool(threads: usize) -> PyResult<Option<ThreadPool>> {
    let pool = (threads > 1).then(|| ThreadPoolBuilder::new().num_threads(threads).build());
    pool.transpose()
        .map_err(|cause| PyRuntimeError::new_err(format!("can't start {threads} threads: {cause}")))
}

//! Where a call's words come from: a bit generator's stream, or the keyed words of some ids.

use crate::arch::bitgen;
use crate::ids::Ids;
use crate::state::Core;
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::{intern, prelude::*};
use rand_trinomial::FastRng;
use rand_trinomial::distr::Sampler;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// A bit generator's state, and its lock.
#[pyclass(frozen)]
pub struct Stream {
    core: Py<Core>,
    acquire: Py<PyAny>,
    release: Py<PyAny>,
}

#[pymethods]
impl Stream {
    /// Also points the bit generator at the state.
    #[new]
    fn new(core: Py<Core>, bit_generator: &Bound<'_, PyAny>) -> PyResult<Self> {
        bitgen::attach(core.get().0, bit_generator)?;
        let lock = bit_generator.getattr("lock")?;
        Ok(Self {
            core,
            acquire: lock.getattr("acquire")?.unbind(),
            release: lock.getattr("release")?.unbind(),
        })
    }

    /// The saved state, so many words further on. A distance is 64-bit digits, lowest first.
    fn save(&self, py: Python, distance: Vec<u64>) -> PyResult<Vec<u8>> {
        let mut rng = self.with(py, 0, |rng| rng.clone())?;
        rng.advance_big(&distance);
        Ok(rng.to_bytes())
    }

    fn load(&self, py: Python, saved: &[u8]) -> PyResult<()> {
        let loaded =
            FastRng::from_bytes(saved).map_err(|cause| PyValueError::new_err(cause.to_string()))?;
        self.with(py, 0, |rng| *rng = loaded)
    }

    /// The saved state in hexadecimal. Python's own conversions take several times as long.
    fn save_hex(&self, py: Python) -> PyResult<String> {
        Ok(const_hex::encode(self.with(py, 0, |rng| rng.to_bytes())?))
    }

    /// Returns false, and changes nothing, unless the text is only pairs of digits.
    fn load_hex(&self, py: Python, text: &str) -> PyResult<bool> {
        const_hex::decode(text).map_or(Ok(false), |saved| self.load(py, &saved).map(|()| true))
    }

    fn advance(&self, py: Python, distance: Vec<u64>) -> PyResult<()> {
        self.with(py, 0, |rng| rng.advance_big(&distance))
    }
}

/// For fewer values than this, the GIL is kept, as to give it up would take longer than they do.
const LEAST_WITHOUT_GIL: usize = 2048;

impl Stream {
    /// Runs `draw`, which makes about so many values, under the lock. Before NumPy 2.4 a thread cannot
    /// take that twice, so no Python code may run meanwhile, not even a signal's handler.
    #[inline]
    pub fn with<T: Send>(
        &self,
        py: Python,
        count: usize,
        draw: impl FnOnce(&mut FastRng) -> T + Send,
    ) -> PyResult<T> {
        let run = || draw(&mut self.core.get().0.lock().rng);
        self.acquire.call0(py)?;
        let value = if count < LEAST_WITHOUT_GIL { run() } else { py.detach(run) };
        self.release.call0(py).map(|_| value)
    }
}

pub enum Source<'py> {
    Stream(Bound<'py, Stream>),
    Ids(Bound<'py, Ids>),
}

/// Fewer values than this do not repay the start of a thread.
pub const LEAST_FOR_A_THREAD: usize = 1 << 16;

/// A pool for one call, unless one thread will do. A lasting pool would have no threads after a `fork`, and would hang.
pub fn pool(threads: usize) -> PyResult<Option<ThreadPool>> {
    let pool =
        (threads > 1).then(|| ThreadPoolBuilder::new().num_threads(threads).build()).transpose();
    pool.map_err(|cause| PyRuntimeError::new_err(format!("can't start {threads} threads: {cause}")))
}

impl<'py> Source<'py> {
    /// The source of the generator, or of the keyed draws, whose method is called.
    #[inline]
    pub fn of(owner: &Bound<'py, PyAny>) -> PyResult<Self> {
        match owner.getattr(intern!(owner.py(), "_source"))?.cast_into_exact() {
            Ok(stream) => Ok(Self::Stream(stream)),
            Err(other) => Ok(Self::Ids(other.into_inner().cast_into_exact()?)),
        }
    }

    /// With several `threads`, each of the sampler's values must take the same number of words.
    pub fn fill<T: Send>(
        &self,
        sampler: &(impl Sampler<T> + Sync),
        out: &mut [T],
        threads: usize,
    ) -> PyResult<()> {
        let (len, threads) =
            (out.len(), threads.min(out.len() / sampler.places_per_value() / LEAST_FOR_A_THREAD));
        let pool = pool(threads)?;
        match self {
            Self::Stream(stream) => stream.get().with(stream.py(), len, |rng| match pool {
                Some(pool) => pool.install(|| rng.par_fill(sampler, out)),
                None => sampler.fill_part(0, rng, out),
            }),
            Self::Ids(ids) => {
                let (py, draws) = (ids.py(), ids.get().draws());
                let count = ids.get().values_each(len / sampler.places_per_value());
                let fill = || match pool {
                    Some(pool) => pool.install(|| draws.par_fill_several(sampler, count, out)),
                    None => draws.fill_several(sampler, count, out),
                };
                if len < LEAST_WITHOUT_GIL {
                    fill()
                } else {
                    py.detach(fill)
                }
                Ok(())
            }
        }
    }
}

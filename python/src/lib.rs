//! The private native module of the Python package. It only moves the crate's values into
//! NumPy's arrays. The Python side has the signatures, the broadcasting and the errors.

mod arch;
mod parameter;
mod samplers;
mod shared;

use arch::array::Array;
use parameter::{Parameter, number};
use pyo3::buffer::Element;
use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyCapsule;
use rand_trinomial::FastRng;
use rand_trinomial::distr::{Distribution, Sampler, Uniform, weighted::WeightedAliasIndex};
use rand_trinomial::rand_core::SeedableRng;
use samplers::{Count, CountKind, Kind, Real};
use shared::Shared;

type Object<'py> = Bound<'py, PyAny>;

/// `acquire` and `release` of the bit generator's lock. To call them from here is faster than a
/// `with` in Python, which would be a third of the time of a single draw.
type Lock<'py> = (Object<'py>, Object<'py>);

/// A `FastRng`, whose address never changes. A draw gives `None`, and a fill `False`, for
/// parameters that it does not take.
#[pyclass(frozen)]
struct Core(Shared);

#[pymethods]
impl Core {
    #[new]
    fn new() -> Self {
        Self(Shared(FastRng::seed_from_u64(0).into()))
    }

    fn attach(&self, capsule: &Bound<'_, PyCapsule>) -> PyResult<()> {
        arch::bitgen::attach(&self.0, capsule)
    }

    fn seed(&self, seed: [u8; 32]) {
        *self.0.lock() = FastRng::from_seed(seed);
    }

    fn seed_substream(&self, seed: u64, path: Vec<u64>) {
        *self.0.lock() = FastRng::substream(seed, &path);
    }

    fn save(&self) -> Vec<u8> {
        self.0.lock().to_bytes()
    }

    fn load(&self, saved: &[u8]) -> PyResult<()> {
        *self.0.lock() =
            FastRng::from_bytes(saved).map_err(|cause| PyValueError::new_err(cause.to_string()))?;
        Ok(())
    }

    /// The distance is 64-bit digits, lowest first.
    fn advance(&self, distance: Vec<u64>) {
        self.0.lock().advance_big(&distance);
    }

    fn real(&self, lock: Lock, kind: Kind, a: &Object, b: &Object) -> PyResult<Option<f64>> {
        let real = number(a).zip(number(b)).and_then(|(a, b)| Real::new(kind, a, b));
        real.map(|real| self.draw(lock, &real)).transpose()
    }

    fn count(
        &self,
        lock: Lock,
        kind: CountKind,
        trials: &Object,
        x: &Object,
    ) -> PyResult<Option<i64>> {
        let count =
            number(trials).zip(number(x)).and_then(|(trials, x)| Count::new(kind, trials, x));
        count.map(|count| self.draw(lock, &count)).transpose()
    }

    fn integer(&self, lock: Lock, low: i64, last: i64) -> PyResult<i64> {
        let range = Uniform::<i64>::new_inclusive(low, last)
            .map_err(|_| PyValueError::new_err("low > high"))?;
        self.draw(lock, &range)
    }

    fn fill_reals(
        &self,
        kind: Kind,
        a: &Object,
        b: &Object,
        out: &Object,
        threads: usize,
    ) -> PyResult<bool> {
        match Array::<f64>::new(out) {
            Ok(out) => self.fill((a, b), |a, b| Real::new(kind, a, b), out, threads),
            Err(_) => {
                self.fill((a, b), |a, b| Real::new(kind, a, b), Array::<f32>::new(out)?, threads)
            }
        }
    }

    fn fill_counts(
        &self,
        kind: CountKind,
        trials: &Object,
        x: &Object,
        out: &Object,
        threads: usize,
    ) -> PyResult<bool> {
        self.fill((trials, x), |trials, x| Count::new(kind, trials, x), Array::new(out)?, threads)
    }

    /// Both bounds are included, and have the type of `out`.
    fn fill_integers(
        &self,
        low: &Object,
        last: &Object,
        out: &Object,
        threads: usize,
    ) -> PyResult<bool> {
        // Arrays of bounds may mix ranges of one word and of two, so no part's start is known.
        let threads =
            if number::<i128>(low).and(number::<i128>(last)).is_some() { threads } else { 1 };
        macro_rules! each_type {
            ($($integer:ty),*) => {$(
                if let Ok(out) = Array::<$integer>::new(out) {
                    let new = |low: $integer, last: $integer| Uniform::<$integer>::new_inclusive(low, last).ok();
                    return self.fill((low, last), new, out, threads);
                }
            )*};
        }
        each_type!(i64, u64, i32, u32, i16, u16, i8, u8);
        Err(PyValueError::new_err("expected an array of integers"))
    }

    fn fill_weighted(
        &self,
        py: Python,
        weights: &Object,
        out: &Object,
        threads: usize,
    ) -> PyResult<bool> {
        let weights = Array::<f64>::new(weights)?;
        check_memory(weights.items().len(), 128)?;
        let Ok(table) = WeightedAliasIndex::new(weights.items().to_vec()) else { return Ok(false) };
        let mut out = Array::new(out)?;
        let out = out.items_mut(&[weights.addresses()])?;
        py.detach(|| {
            self.0.fill((&[()], &[()]), |(), ()| Some(Count::Weighted(&table)), out, threads)
        })
    }

    /// Fills `out` with different numbers below `n`.
    fn fill_distinct(&self, py: Python, n: usize, out: &Object) -> PyResult<bool> {
        let mut out = Array::<i64>::new(out)?;
        let out = out.items_mut(&[])?;
        if out.len() > n {
            return Ok(false);
        }
        check_memory(out.len(), 80)?;
        py.detach(|| {
            let chosen = self.0.lock().sample_indices(n, out.len());
            out.iter_mut().zip(chosen).for_each(|(out, index)| *out = index as i64);
        });
        Ok(true)
    }

    fn shuffle(&self, py: Python, items: &Object) -> PyResult<()> {
        macro_rules! each_type {
            ($($integer:ty),*) => {$(
                if let Ok(mut items) = Array::<$integer>::new(items) {
                    let items = items.items_mut(&[])?;
                    py.detach(|| self.0.lock().shuffle(items));
                    return Ok(());
                }
            )*};
        }
        each_type!(i64, i32, i16, i8);
        Err(PyValueError::new_err("expected an array of signed integers"))
    }
}

impl Core {
    fn draw<T>(
        &self,
        (acquire, release): Lock,
        distribution: &impl Distribution<T>,
    ) -> PyResult<T> {
        acquire.call0()?;
        let value = distribution.sample(&mut *self.0.lock());
        release.call0().map(|_| value)
    }

    fn fill<'py, A, B, T: Element + Send, S: Sampler<T> + Distribution<T> + Sync>(
        &self,
        (a, b): (&Object<'py>, &Object<'py>),
        new: impl Fn(A, B) -> Option<S> + Send + Sync,
        mut out: Array<T>,
        threads: usize,
    ) -> PyResult<bool>
    where
        A: Element + Sync + FromPyObjectOwned<'py>,
        B: Element + Sync + FromPyObjectOwned<'py>,
    {
        let (py, a, b) = (a.py(), Parameter::new(a)?, Parameter::new(b)?);
        let (parameters, out) =
            ((a.items(), b.items()), out.items_mut(&[a.addresses(), b.addresses()])?);
        py.detach(|| self.0.fill(parameters, new, out, threads))
    }
}

/// An allocation that fails in Rust aborts the process, so this asks for that much first.
fn check_memory(items: usize, bytes_each: usize) -> PyResult<()> {
    let (mut room, bytes) = (Vec::<u8>::new(), items.saturating_mul(bytes_each));
    let result = room.try_reserve_exact(bytes);
    // The compiler may leave out an allocation that is never used.
    std::hint::black_box(room);
    result.map_err(|_| PyMemoryError::new_err(format!("Unable to allocate {bytes} bytes")))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{Core, CountKind, Kind};
}

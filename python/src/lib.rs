//! The private native module of the Python package. It only moves the crate's values into
//! NumPy's arrays. The Python side has the signatures, the broadcasting and the errors.

mod arch;
mod parameter;
mod samplers;
mod shared;
mod shuffle;
mod slot;

use arch::{array::Array, rows::Rows};
use parameter::{Parameter, number};
use pyo3::buffer::{Element, PyBuffer};
use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;
use rand_trinomial::FastRng;
use rand_trinomial::distr::{Distribution, Sampler, Uniform, weighted::WeightedAliasIndex};
use rand_trinomial::rand_core::SeedableRng;
use samplers::{Count, CountKind, Kind, Real};
use shared::Number;
use slot::Slot;

type Object<'py> = Bound<'py, PyAny>;

/// `acquire` and `release` of the bit generator's lock.
type Lock<'py> = (Object<'py>, Object<'py>);

/// Runs `draw` under the lock. Before NumPy 2.4 a thread cannot take that twice, so no Python code
/// may run meanwhile, not even a signal's handler. That is why no `with` in Python takes it.
fn locked<T>((acquire, release): &Lock, draw: impl FnOnce() -> T) -> PyResult<T> {
    acquire.call0()?;
    let value = draw();
    release.call0().map(|_| value)
}

/// A `FastRng`, whose address never changes. A draw gives `None`, and a fill `False`, for
/// parameters that it does not take.
#[pyclass(frozen)]
struct Core(Slot);

#[pymethods]
impl Core {
    #[new]
    fn new() -> Self {
        Self(Slot::new())
    }

    fn attach(&self, bit_generator: &Object) -> PyResult<()> {
        arch::bitgen::attach(self.0.0, bit_generator)
    }

    fn seed(&self, seed: [u8; 32]) {
        *self.0.lock() = FastRng::from_seed(seed);
    }

    fn seed_substream(&self, seed: u64, path: Vec<u64>) {
        *self.0.lock() = FastRng::substream(seed, &path);
    }

    fn save(&self, lock: Lock) -> PyResult<Vec<u8>> {
        locked(&lock, || self.0.lock().to_bytes())
    }

    fn load(&self, lock: Lock, saved: &[u8]) -> PyResult<()> {
        let rng =
            FastRng::from_bytes(saved).map_err(|cause| PyValueError::new_err(cause.to_string()))?;
        locked(&lock, || *self.0.lock() = rng)
    }

    /// The distance is 64-bit digits, lowest first.
    fn advance(&self, lock: Lock, distance: Vec<u64>) -> PyResult<()> {
        locked(&lock, || self.0.lock().advance_big(&distance))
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
        lock: Lock,
        kind: Kind,
        a: &Object,
        b: &Object,
        out: &Object,
        threads: usize,
    ) -> PyResult<bool> {
        match Array::<f64>::new(out) {
            Ok(out) => self.fill(&lock, (a, b), |a, b| Real::new(kind, a, b), out, threads),
            Err(_) => self.fill(
                &lock,
                (a, b),
                |a, b| Real::new(kind, a, b),
                Array::<f32>::new(out)?,
                threads,
            ),
        }
    }

    fn fill_counts(
        &self,
        lock: Lock,
        kind: CountKind,
        trials: &Object,
        x: &Object,
        out: &Object,
        threads: usize,
    ) -> PyResult<bool> {
        self.fill(
            &lock,
            (trials, x),
            |trials, x| Count::new(kind, trials, x),
            Array::new(out)?,
            threads,
        )
    }

    /// Both bounds are included, and have the type of `out`.
    fn fill_integers(
        &self,
        lock: Lock,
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
                    return self.fill(&lock, (low, last), new, out, threads);
                }
            )*};
        }
        each_type!(i64, u64, i32, u32, i16, u16, i8, u8);
        Err(PyValueError::new_err("expected an array of integers"))
    }

    fn fill_weighted(
        &self,
        lock: Lock,
        weights: &Object,
        out: &Object,
        threads: usize,
    ) -> PyResult<bool> {
        let (py, weights) = (out.py(), PyBuffer::<f64>::get(weights)?);
        check_memory(weights.item_count(), 128)?;
        let Ok(table) = WeightedAliasIndex::new(weights.to_vec(py)?) else { return Ok(false) };
        let fill = |out: &mut [i64]| self.0.fill_from(&Count::Weighted(&table), out, threads);
        write(&lock, Array::new(out)?, fill)?.map(|()| true)
    }

    /// Fills `out` with different numbers below `n`.
    fn fill_distinct(&self, lock: Lock, n: usize, out: &Object) -> PyResult<bool> {
        write(&lock, Array::<i64>::new(out)?, |out| {
            if out.len() > n {
                return Ok(false);
            }
            check_memory(out.len(), 80)?;
            let chosen = self.0.lock().sample_indices(n, out.len());
            out.iter_mut().zip(chosen).for_each(|(out, index)| *out = index as i64);
            Ok(true)
        })?
    }

    /// Shuffles a contiguous array of signed integers.
    fn shuffle(&self, lock: Lock, items: &Object) -> PyResult<()> {
        macro_rules! each_type {
            ($($integer:ty),*) => {$(
                if let Ok(items) = Array::<$integer>::new(items) {
                    return write(&lock, items, |items| self.0.lock().shuffle(items));
                }
            )*};
        }
        each_type!(i64, i32, i16, i8);
        Err(PyValueError::new_err("expected an array of signed integers"))
    }

    /// Puts the rows of each array in the same random order.
    fn shuffle_rows(&self, py: Python, lock: Lock, arrays: Vec<Object>) -> PyResult<()> {
        let arrays = arrays.iter().map(Rows::new).collect::<PyResult<Vec<_>>>()?;
        let start = self.take_words(&lock, arrays.first().map_or(0, Rows::len))?;
        for rows in arrays {
            rows.swapping(py, |swapper| {
                shuffle::swaps(&mut start.clone(), rows.len()).for_each(|(a, b)| swapper.swap(a, b))
            });
        }
        Ok(())
    }

    fn shuffle_sequence(&self, lock: Lock, items: &Object) -> PyResult<()> {
        let len = items.len()?;
        shuffle::sequence(&mut self.take_words(&lock, len)?, items, len)
    }
}

impl Core {
    fn draw<T>(&self, lock: Lock, distribution: &impl Distribution<T>) -> PyResult<T> {
        locked(&lock, || distribution.sample(&mut *self.0.lock()))
    }

    /// Skips the words of a shuffle of `len` items, and returns a generator that has them. The
    /// swaps can then be made without the lock.
    fn take_words(&self, lock: &Lock, len: usize) -> PyResult<FastRng> {
        locked(lock, || {
            let mut rng = self.0.lock();
            let start = rng.clone();
            rng.advance(len.saturating_sub(1) as u128);
            start
        })
    }

    fn fill<'py, A, B, T: Element + Send, S: Sampler<T> + Distribution<T> + Sync>(
        &self,
        lock: &Lock,
        (a, b): (&Object<'py>, &Object<'py>),
        new: impl Fn(A, B) -> Option<S> + Send + Sync,
        out: Array<T>,
        threads: usize,
    ) -> PyResult<bool>
    where
        A: Number + FromPyObjectOwned<'py>,
        B: Number + FromPyObjectOwned<'py>,
    {
        let (a, b) = (Parameter::new(a)?, Parameter::new(b)?);
        write(lock, out, |out| self.0.fill((&a, &b), new, out, threads))?
    }
}

/// Runs `fill` on the items of `out`, under the lock and without the GIL.
fn write<T: Element + Send, R: Send>(
    lock: &Lock,
    out: Array<T>,
    fill: impl FnOnce(&mut [T]) -> R + Send,
) -> PyResult<R> {
    let py = lock.0.py();
    locked(lock, || out.write(py, |items| py.detach(|| fill(items))))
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

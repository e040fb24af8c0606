//! The points, the bridge and the rounds behind Python's module `qmc`.

use crate::arch::array::Array;
use crate::argument::{Object, thread_count};
use crate::source::{LEAST_FOR_A_THREAD, pool};
use numpy::PyUntypedArrayMethods;
use pyo3::{exceptions::PyValueError, prelude::*};
use rand_trinomial::quasi::{BrownianBridge, Goal, QuasiError, Sobol, estimate_by};

/// An error of the crate's, or one that the user's function raised.
pub struct Failure(PyErr);

impl From<QuasiError> for Failure {
    fn from(cause: QuasiError) -> Self {
        Self(PyValueError::new_err(cause.to_string()))
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self(error)
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        failure.0
    }
}

fn floats<'py>(out: &Object<'py>) -> PyResult<Array<'py, f64>> {
    let array = Array::given(out).filter(|array| array.array.is_c_contiguous());
    array.ok_or_else(|| PyValueError::new_err("expected a new array of float64"))
}

#[pyclass(frozen)]
pub struct Points(Sobol);

#[pymethods]
impl Points {
    /// Without a seed, they are unscrambled.
    #[new]
    fn new(dimensions: usize, seed: Option<u64>, replicate: u64) -> Result<Self, Failure> {
        Ok(Self(match seed {
            Some(seed) => Sobol::replicate(dimensions, seed, replicate)?,
            None => Sobol::unscrambled(dimensions)?,
        }))
    }

    fn fill(&self, py: Python, first: u64, out: &Object, threads: i128) -> Result<(), Failure> {
        let mut out = floats(out)?;
        let pool = pool(thread_count(threads)?.min(out.array.len() / LEAST_FOR_A_THREAD))?;
        Ok(out.write(|out| {
            py.detach(|| match pool {
                Some(pool) => pool.install(|| self.0.par_fill_f64(first, out)),
                None => self.0.fill_f64(first, out),
            })
        })?)
    }
}

/// Turns the normals along the last axis into the motion, in place.
#[pyfunction]
pub fn bridge(py: Python, times: Vec<f64>, paths: &Object) -> Result<(), Failure> {
    let bridge = BrownianBridge::new(&times)?;
    Ok(floats(paths)?.write(|paths| py.detach(|| bridge.transform(paths)))?)
}

/// `sums(first, count)` gives a list of each replicate's sum. The result has the fields of `Estimate`.
#[pyfunction]
pub fn rounds(
    tolerance: f64,
    budget: u64,
    sums: &Object,
) -> Result<(f64, f64, f64, u64, bool), Failure> {
    // The dimensions and the seed matter only to `sums`.
    let goal = Goal::new(1, tolerance).budget(budget);
    let result =
        estimate_by::<Failure>(goal, |first, count| Ok(sums.call1((first, count))?.extract()?))?;
    Ok((result.mean, result.low, result.high, result.points, result.converged))
}

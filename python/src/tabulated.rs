//! The native side of Python's `Tabulated`.

use crate::argument::Object;
use crate::inverted::in_place;
use numpy::{PyArray1, PyReadonlyArray1};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use rand_trinomial::binding::{BLOCK, quantiles};
use rand_trinomial::distr::{InverseCdf, InversionError, Tabulated, Truncated, Variate};

/// A table, and its truncation if it has one.
struct Typed<T: Variate>(Tabulated<T>, Option<Truncated<Tabulated<T>>>);

impl<T: Variate + bytemuck::Pod> Typed<T> {
    fn fill(&self, ps: &[f64], out: &mut [u64]) {
        match &self.1 {
            Some(truncated) => quantiles(truncated, ps, bytemuck::cast_slice_mut(out)),
            None => quantiles(&self.0, ps, bytemuck::cast_slice_mut(out)),
        }
    }

    fn truncated(&self, low: T, high: T) -> PyResult<Self> {
        Ok(Self(self.0.clone(), Some(self.0.clone().truncated(low, high).map_err(value_error)?)))
    }
}

enum Values {
    Reals(Typed<f64>),
    Counts(Typed<i64>),
    Indices(Typed<usize>),
}

#[pyclass(frozen)]
pub struct Table(Values);

fn value_error(cause: InversionError) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

/// Lets `build` call a Python function on arrays. An exception of that function comes out as it is.
fn with_function<T>(
    function: &Object,
    build: impl FnOnce(&mut dyn FnMut(&[f64]) -> Option<Vec<f64>>) -> Result<T, InversionError>,
) -> PyResult<T> {
    let mut raised = None;
    let call = |points: &[f64]| -> PyResult<Vec<f64>> {
        let values: PyReadonlyArray1<f64> =
            function.call1((PyArray1::from_slice(function.py(), points),))?.extract()?;
        Ok(values.as_array().to_vec())
    };
    let result = build(&mut |points| call(points).map_err(|error| raised = Some(error)).ok());
    raised.map_or_else(|| result.map_err(value_error), Err)
}

fn reals(table: Tabulated<f64>) -> Table {
    Table(Values::Reals(Typed(table, None)))
}

#[pymethods]
impl Table {
    #[staticmethod]
    fn from_quantiles(quantiles: &Object, support: [f64; 2]) -> PyResult<Self> {
        with_function(quantiles, |quantiles| Tabulated::from_quantiles(quantiles, support))
            .map(reals)
    }

    #[staticmethod]
    fn from_counts(tails: &Object, first: i64, last: i64) -> PyResult<Self> {
        let table = with_function(tails, |tails| {
            Tabulated::from_counts([first.into(), last.into()], |counts| {
                tails(&counts.map(|k| k as f64).collect::<Vec<_>>())
            })
        })?;
        Ok(Self(Values::Counts(Typed(table, None))))
    }

    #[staticmethod]
    fn from_density(density: &Object, points: Vec<f64>) -> PyResult<Self> {
        with_function(density, |density| Tabulated::from_densities(density, &points)).map(reals)
    }

    #[staticmethod]
    fn from_data(data: PyReadonlyArray1<f64>) -> PyResult<Self> {
        Tabulated::from_data(data.as_slice()?).map(reals).map_err(value_error)
    }

    #[staticmethod]
    fn from_weights(weights: PyReadonlyArray1<f64>) -> PyResult<Self> {
        let table = Tabulated::from_weights(weights.as_slice()?).map_err(value_error)?;
        Ok(Self(Values::Indices(Typed(table, None))))
    }

    #[staticmethod]
    fn from_bytes(bytes: &[u8]) -> PyResult<Self> {
        Ok(Self(match bytes.splitn(4, |&byte| byte == b':').nth(2) {
            Some(b"i64") => {
                Values::Counts(Typed(Tabulated::from_bytes(bytes).map_err(value_error)?, None))
            }
            Some(b"usize") => {
                Values::Indices(Typed(Tabulated::from_bytes(bytes).map_err(value_error)?, None))
            }
            _ => Values::Reals(Typed(Tabulated::from_bytes(bytes).map_err(value_error)?, None)),
        }))
    }

    /// The whole table, without any truncation.
    fn to_bytes(&self) -> Vec<u8> {
        match &self.0 {
            Values::Reals(typed) => typed.0.to_bytes(),
            Values::Counts(typed) => typed.0.to_bytes(),
            Values::Indices(typed) => typed.0.to_bytes(),
        }
    }

    #[getter]
    fn is_whole(&self) -> bool {
        !matches!(self.0, Values::Reals(_))
    }

    /// The whole table, kept to these bounds.
    fn truncated(&self, low: f64, high: f64) -> PyResult<Self> {
        let (first, last) = (low.ceil(), high.floor());
        if self.is_whole()
            && !(first <= last && (last >= 0.0 || matches!(self.0, Values::Counts(_))))
        {
            return Err(PyValueError::new_err(format!(
                "the range from {low} to {high} has no mass: it holds no value of the table"
            )));
        }
        Ok(Self(match &self.0 {
            Values::Reals(typed) => Values::Reals(typed.truncated(low, high)?),
            Values::Counts(typed) => Values::Counts(typed.truncated(first as i64, last as i64)?),
            Values::Indices(typed) => {
                Values::Indices(typed.truncated(first as usize, last as usize)?)
            }
        }))
    }

    /// Replaces a new array's probabilities by the bits of their quantiles.
    fn invert(&self, probabilities: &Object, threads: i128) -> PyResult<()> {
        in_place(probabilities, threads, &|_, ps, out| {
            match &self.0 {
                Values::Reals(typed) => typed.fill(ps, out),
                Values::Counts(typed) => typed.fill(ps, out),
                Values::Indices(Typed(whole, truncated)) => {
                    let indices = &mut [0; BLOCK][..ps.len()];
                    match truncated {
                        Some(truncated) => quantiles(truncated, ps, indices),
                        None => quantiles(whole, ps, indices),
                    }
                    out.iter_mut().zip(indices).for_each(|(out, index)| *out = *index as u64);
                }
            }
            Ok(())
        })
    }
}

//! The keys, the ids and the steps behind Python's `Keyed`.

use crate::arch::strided::Strided;
use crate::argument::Object;
use numpy::{PyArrayDyn, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::{prelude::*, types::PyInt};
use rand_trinomial::{Keyed, KeyedRng, distr::KeyedDraws};

#[pyclass(frozen)]
pub struct Keys(Keyed);

/// The items of an array of 64-bit integers, in C's order.
fn items(array: &Bound<'_, PyUntypedArray>) -> PyResult<Option<Vec<u64>>> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(array.len())
        .map_err(|cause| PyMemoryError::new_err(cause.to_string()))?;
    copy.resize(array.len(), 0);
    Ok(Strided::new(array, array.shape()).map(|strided| {
        strided.copy_to(0, &mut copy, |item| item);
        copy
    }))
}

#[pymethods]
impl Keys {
    #[new]
    fn new(seed: u64, path: Vec<u64>) -> Self {
        Self(Keyed::new(seed, &path))
    }

    /// Both are arrays of `uint64`. The steps have the shape of the ids, or no axes.
    fn at(
        keys: Py<Self>,
        ids: &Bound<'_, PyUntypedArray>,
        steps: &Bound<'_, PyUntypedArray>,
    ) -> PyResult<Ids> {
        let (shape, fits) =
            (ids.shape().to_vec(), steps.ndim() == 0 || steps.shape() == ids.shape());
        match (items(ids)?, items(steps)?) {
            (Some(ids), Some(steps)) if fits => Ok(Ids { keys, ids, shape, steps }),
            _ => Err(PyValueError::new_err("expected 64-bit ids, and their steps")),
        }
    }

    /// The usual case, without Python's checks: an `int` or a plain array of 64-bit ids, and an `int` as the step.
    fn at_plain(keys: Py<Self>, ids: &Object, step: &Object) -> PyResult<Option<Ids>> {
        let word = |number: &Object| number.cast_exact::<PyInt>().ok()?.extract::<u64>().ok();
        let Some(step) = word(step) else { return Ok(None) };
        let (ids, shape) = if let Some(id) = word(ids) {
            (Some(vec![id]), vec![])
        } else if let Ok(array) = ids.cast_exact::<PyUntypedArray>() {
            let is_signed = array.cast::<PyArrayDyn<i64>>().is_ok();
            if !is_signed && array.cast::<PyArrayDyn<u64>>().is_err() {
                return Ok(None);
            }
            let is_valid =
                |ids: &Vec<u64>| !is_signed || ids.iter().fold(0, |all, id| all | id) >> 63 == 0;
            (items(array)?.filter(is_valid), array.shape().to_vec())
        } else {
            return Ok(None);
        };
        Ok(ids.map(|ids| Ids { keys, ids, shape, steps: vec![step] }))
    }
}

/// Some ids at their steps.
#[pyclass(frozen)]
pub struct Ids {
    keys: Py<Keys>,
    ids: Vec<u64>,
    pub shape: Vec<usize>,
    /// One for all ids, or one for each.
    steps: Vec<u64>,
}

impl Ids {
    pub fn draws(&self) -> KeyedDraws<'_> {
        match self.steps[..] {
            [step] => self.keys.get().0.at(&self.ids, step),
            _ => self.keys.get().0.at(&self.ids, &self.steps),
        }
    }

    /// Each id's generator, with its equal part of `out`.
    pub fn split<'a, T>(
        &'a self,
        out: &'a mut [T],
    ) -> impl Iterator<Item = (KeyedRng, &'a mut [T])> {
        let pairs = self.ids.iter().zip(self.steps.iter().cycle());
        let each = self.values_each(out.len()).max(1);
        pairs.map(|(&id, &step)| self.keys.get().0.rng(id, step)).zip(out.chunks_mut(each))
    }

    /// How many of so many values each id has.
    pub fn values_each(&self, values: usize) -> usize {
        values.checked_div(self.ids.len()).unwrap_or(1)
    }
}

#[pymethods]
impl Ids {
    #[getter]
    fn shape(&self) -> Vec<usize> {
        self.shape.clone()
    }

    /// The ids and the steps, as little-endian bytes.
    fn parts(&self) -> [Vec<u8>; 2] {
        [&self.ids, &self.steps]
            .map(|all| all.iter().flat_map(|number| number.to_le_bytes()).collect())
    }
}

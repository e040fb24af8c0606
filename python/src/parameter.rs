//! A distribution's parameter, as Python passes it.

use crate::arch::strided::Strided;
use pyo3::buffer::Element;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt};

/// One number for all values, or an array of one for each.
pub enum Parameter<T: Element> {
    One(T),
    Each(Strided<T>),
}

/// The value of a plain number that fits `T`. An array of one item would convert too, but is no such number.
pub fn number<'py, T: FromPyObjectOwned<'py>>(object: &Bound<'py, PyAny>) -> Option<T> {
    let is_plain = object.is_instance_of::<PyFloat>() || object.is_instance_of::<PyInt>();
    is_plain.then(|| object.extract().ok()).flatten()
}

impl<T: Element> Parameter<T> {
    pub fn new<'py>(object: &Bound<'py, PyAny>) -> PyResult<Self>
    where
        T: FromPyObjectOwned<'py>,
    {
        number(object)
            .map_or_else(|| Strided::new(object).map(Self::Each), |one| Ok(Self::One(one)))
    }

    /// Whether it serves exactly so many values.
    pub fn fits(&self, len: usize) -> bool {
        match self {
            Self::One(_) => true,
            Self::Each(array) => array.len() == len && len > 0,
        }
    }

    /// Fills `out` with the parameters of the values from `first` on.
    pub fn copy_to(&self, first: usize, out: &mut [T]) {
        match self {
            Self::One(one) => out.fill(*one),
            Self::Each(array) => array.copy_to(first, out),
        }
    }
}

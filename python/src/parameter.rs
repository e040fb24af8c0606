//! A distribution's parameter, as Python passes it.

use crate::arch::array::Array;
use pyo3::buffer::Element;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt};
use std::ops::Range;

/// One number for all values, or an array of one for each.
pub enum Parameter<T: Element> {
    One([T; 1]),
    Each(Array<T>),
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
            .map_or_else(|| Array::new(object).map(Self::Each), |one| Ok(Self::One([one])))
    }

    pub fn items(&self) -> &[T] {
        match self {
            Self::One(one) => one,
            Self::Each(array) => array.items(),
        }
    }

    pub fn addresses(&self) -> Range<usize> {
        match self {
            Self::One(_) => 0..0,
            Self::Each(array) => array.addresses(),
        }
    }
}

//! Reads the arguments of a call by NumPy's rules. What those do not cover is `None`, and is left to NumPy.

use numpy::{Element, PyArrayDyn, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBool, PyFloat, PyInt};

pub type Object<'py> = Bound<'py, PyAny>;

/// An argument that has a default. Unlike an `Option`, it tells a `None` that is given from nothing.
pub enum Given<'py> {
    Default(f64),
    Object(Object<'py>),
}

impl<'py> FromPyObject<'_, 'py> for Given<'py> {
    type Error = PyErr;

    #[inline]
    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        Ok(Self::Object(object.to_owned()))
    }
}

impl<'py> Given<'py> {
    pub fn object(&self, py: Python<'py>) -> Object<'py> {
        match self {
            Self::Default(number) => PyFloat::new(py, *number).into_any(),
            Self::Object(object) => object.clone(),
        }
    }
}

/// A parameter as the bits of 64-bit numbers: one for all values, or an array.
pub enum Parameter<'py> {
    One(u64),
    Many(Bound<'py, PyUntypedArray>),
}

/// A type of parameter.
pub trait Number: Element + Copy + for<'a, 'py> FromPyObject<'a, 'py> {
    /// The name of NumPy's type for it, and the tests for the plain numbers that convert to it.
    const DTYPE: &str;
    fn is_plain(object: &Object) -> PyResult<bool>;

    fn from_bits(bits: u64) -> Self;
    fn to_bits(self) -> u64;

    /// `dtype` names the type that an array must convert to without loss.
    #[inline]
    fn read<'py>(given: &Given<'py>, dtype: &str) -> PyResult<Option<Parameter<'py>>> {
        let object = match given {
            Given::Default(number) => return Ok(Some(Parameter::One(number.to_bits()))),
            Given::Object(object) => object,
        };
        if Self::is_plain(object)? {
            return Ok(object
                .extract::<Self>()
                .ok()
                .map(|number| Parameter::One(number.to_bits())));
        }
        let array = match object.cast_exact::<PyUntypedArray>() {
            Ok(array) if array.ndim() > 0 && object.cast::<PyArrayDyn<Self>>().is_ok() => {
                array.clone()
            }
            _ => match in_python(object.py(), "parameter")?
                .call1((object, dtype))?
                .cast_into::<PyUntypedArray>()
            {
                Ok(array) => array,
                Err(other) => {
                    return Ok(other
                        .into_inner()
                        .extract::<Self>()
                        .ok()
                        .map(|number| Parameter::One(number.to_bits())));
                }
            },
        };
        Ok(Some(Parameter::Many(array)))
    }
}

impl Number for f64 {
    const DTYPE: &str = "float64";

    #[inline]
    fn is_plain(object: &Object) -> PyResult<bool> {
        static FLOATING: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        Ok(object.is_instance_of::<PyFloat>()
            || object.is_instance_of::<PyInt>()
            || object.get_type().is_subclass(FLOATING.import(
                object.py(),
                "numpy",
                "floating",
            )?)?
            || i64::is_plain(object)?)
    }

    fn from_bits(bits: u64) -> Self {
        Self::from_bits(bits)
    }

    fn to_bits(self) -> u64 {
        self.to_bits()
    }
}

impl Number for i64 {
    const DTYPE: &str = "int64";

    #[inline]
    fn is_plain(object: &Object) -> PyResult<bool> {
        static INTEGER: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        Ok(object.is_instance_of::<PyInt>()
            || object.get_type().is_subclass(INTEGER.import(object.py(), "numpy", "integer")?)?)
    }

    fn from_bits(bits: u64) -> Self {
        bits as Self
    }

    fn to_bits(self) -> u64 {
        self as u64
    }
}

/// A function of the package's `_arrays`, which has the conversions that are rare.
pub fn in_python<'py>(py: Python<'py>, name: &str) -> PyResult<Object<'py>> {
    static MODULE: PyOnceLock<Py<PyModule>> = PyOnceLock::new();
    MODULE
        .get_or_try_init(py, || py.import("rand_trinomial._arrays").map(Bound::unbind))?
        .bind(py)
        .getattr(name)
}

/// The shape that a `size` asks for.
#[inline]
pub fn shape(size: &Object) -> Option<Vec<usize>> {
    let length = |object: &Object| {
        if object.is_exact_instance_of::<PyBool>() { None } else { object.extract().ok() }
    };
    if size.is_instance_of::<PyInt>() {
        return length(size).map(|len| vec![len]);
    }
    match size.extract::<Vec<Object>>() {
        Ok(lengths) => lengths.iter().map(length).collect(),
        Err(_) => length(size).map(|len| vec![len]),
    }
}

/// The shape that these shapes broadcast to, if they do. Whoever reads an array checks that.
pub fn broadcast<'a>(shapes: impl Iterator<Item = &'a [usize]>) -> Vec<usize> {
    let mut all: Vec<usize> = Vec::new();
    for shape in shapes {
        all.splice(..0, std::iter::repeat_n(1, shape.len().saturating_sub(all.len())));
        all.iter_mut()
            .rev()
            .zip(shape.iter().rev())
            .filter(|(len, _)| **len == 1)
            .for_each(|(len, &other)| *len = other);
    }
    all
}

pub fn broadcasts_to(own: &[usize], shape: &[usize]) -> bool {
    own.len() <= shape.len()
        && own.iter().rev().zip(shape.iter().rev()).all(|(own, len)| own == len || *own == 1)
}

#[inline]
pub fn thread_count(threads: i128) -> PyResult<usize> {
    match threads {
        1.. => Ok(threads.min(1024) as usize),
        _ => Err(PyValueError::new_err(format!("threads must be 1 or more, not {threads}"))),
    }
}

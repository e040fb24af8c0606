//! The one route from a call's arguments to its values.

use crate::arch::array::Array;
use crate::arch::strided::{Strided, addresses};
use crate::argument::{self, Object, Parameter};
use crate::sampler::{Call, Column, Method};
use crate::source::Source;
use numpy::{Element, PyArrayDescr, PyArrayDyn, PyUntypedArrayMethods};
use pyo3::exceptions::{PyRuntimeError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

/// What a call asks for, besides its parameters.
pub struct Request<'a, 'py> {
    pub owner: &'a Object<'py>,
    pub size: &'a Option<Object<'py>>,
    pub out: &'a Option<Object<'py>>,
    pub threads: i128,
}

pub enum Drawn<'py, T> {
    One(T),
    Array(Object<'py>),
    /// The arguments are left to NumPy, which raises its usual exception or handles the case.
    Unusual,
}

impl<'py> Request<'_, 'py> {
    /// Nothing is drawn or written before all the arguments are checked. A new array has this `dtype`.
    #[inline]
    pub fn draw<M: Method<N, Value: Element>, const N: usize>(
        &self,
        parameters: [Option<Parameter<'py>>; N],
        dtype: fn(Python<'py>) -> Bound<'py, PyArrayDescr>,
    ) -> PyResult<Drawn<'py, M::Value>> {
        let (py, source, threads) =
            (self.owner.py(), Source::of(self.owner)?, argument::thread_count(self.threads)?);
        if parameters.iter().any(Option::is_none) {
            return Ok(Drawn::Unusual);
        }
        let mut parameters = parameters.map(|parameter| parameter.expect("none is missing"));
        let arrays = parameters.iter().filter_map(|parameter| {
            if let Parameter::Many(array) = parameter { Some(array.shape()) } else { None }
        });
        let has_arrays = arrays.clone().next().is_some();
        if let (Source::Stream(stream), None, None, false) =
            (&source, self.size, self.out, has_arrays)
        {
            let row = parameters
                .map(|parameter| if let Parameter::One(bits) = parameter { bits } else { 0 });
            return match M::words(row) {
                Some(_) => stream.get().with(py, 1, |rng| M::one(row, rng)).map(Drawn::One),
                None => Ok(Drawn::Unusual),
            };
        }
        let Some(shape) = self.shape(&source, arrays)? else { return Ok(Drawn::Unusual) };
        if let (Source::Ids(_), Some(out)) = (&source, self.out)
            && !keyed_out::<M::Value>(out, &shape)?.array.is_c_contiguous()
        {
            // The ids are in C's order, so the values are made in that order, and then moved.
            let in_c_order = Some(Array::<M::Value>::empty(dtype(py), &shape)?.array.into_any());
            let request = Request { out: &in_c_order, ..*self };
            return match request.draw::<M, N>(parameters.map(Some), dtype)? {
                Drawn::Array(values) => {
                    out.set_item(py.Ellipsis(), values).map(|()| Drawn::Array(out.clone()))
                }
                other => Ok(other),
            };
        }
        let mut out = match self.out.as_ref().map(Array::<M::Value>::given) {
            None => Array::empty(dtype(py), &shape)?,
            // Values go in the order of memory, and parameters in C's, so the two must agree.
            Some(Some(out))
                if out.array.shape() == shape && (!has_arrays || out.array.is_c_contiguous()) =>
            {
                out
            }
            Some(_) => return Ok(Drawn::Unusual),
        };
        let len = out.array.len();
        if len == 0 {
            let is_keyed = matches!(source, Source::Ids(_));
            return Ok(if is_keyed { Drawn::Array(out.array.into_any()) } else { Drawn::Unusual });
        }
        for parameter in parameters.iter_mut().filter(|_| self.out.is_some()) {
            if let Parameter::Many(array) = parameter
                && (addresses(array).start < out.addresses().end
                    && out.addresses().start < addresses(array).end)
            {
                *array = array.call_method0("copy")?.cast_into()?;
            }
        }
        let columns = parameters.each_ref().map(|parameter| match parameter {
            Parameter::One(bits) => Some(Column::One(*bits)),
            Parameter::Many(array) => Strided::new(array, &shape).map(Column::Many),
        });
        if columns.iter().any(Option::is_none) {
            return Ok(Drawn::Unusual);
        }
        let columns = columns.map(|column| column.expect("none is missing"));
        let Some(call) = Call::<M, N>::new(columns, len, matches!(source, Source::Ids(_))) else {
            return Ok(Drawn::Unusual);
        };
        let first = out.write(|out| {
            match &source {
                // Padding would move an id's later values, by a number of words that depends on the other ids.
                Source::Ids(ids) if !call.is_even && ids.get().values_each(len) > 1 => {
                    let mut next = 0;
                    for (mut rng, out) in ids.get().split(out) {
                        call.fill_singly_from(next, &mut rng, out);
                        next += out.len();
                    }
                }
                Source::Stream(_) if !call.is_even => source.fill(&call, out, 1)?,
                _ => source.fill(&call, out, threads)?,
            }
            PyResult::Ok(out[0])
        })?;
        if call.is_spoiled() {
            return Err(PyRuntimeError::new_err(
                "another thread made a parameter invalid during the call",
            ));
        }
        let is_one = shape.is_empty() && self.size.is_none() && self.out.is_none();
        Ok(if is_one { Drawn::One(first) } else { Drawn::Array(out.array.into_any()) })
    }

    /// The shape of the values. `parameters` has the shapes of the parameters.
    pub fn shape<'s>(
        &self,
        source: &Source,
        mut parameters: impl Iterator<Item = &'s [usize]>,
    ) -> PyResult<Option<Vec<usize>>> {
        let asked = self.size.as_ref().map(argument::shape);
        Ok(match (source, asked, self.out) {
            (Source::Ids(ids), asked, _) => {
                let own = &ids.get().shape;
                let shape = asked.unwrap_or_else(|| Some(own.clone()));
                let Some(shape) = shape.filter(|shape| shape.starts_with(own)) else {
                    return Err(PyValueError::new_err(format!(
                        "size must be None, or start with the shape of the ids, {own:?}"
                    )));
                };
                if let Some(given) =
                    parameters.find(|given| !argument::broadcasts_to(given, &shape))
                {
                    let (name, hint) = if shape == *own {
                        ("shape of the ids", "")
                    } else {
                        (
                            "size",
                            "; a parameter for each id needs a new axis, as in `means[:, None]`",
                        )
                    };
                    return Err(PyValueError::new_err(format!(
                        "a parameter of the shape {given:?} does not broadcast to the {name}, {shape:?}{hint}"
                    )));
                }
                Some(shape)
            }
            (_, Some(asked), _) => asked,
            (_, None, Some(out)) => {
                out.cast::<numpy::PyUntypedArray>().ok().map(|out| out.shape().to_vec())
            }
            (_, None, None) => Some(argument::broadcast(parameters)),
        })
    }

    /// The result of a method whose single value is a plain Python number. `arguments` has all of its own.
    #[inline]
    pub fn result<T: IntoPyObject<'py>, const N: usize>(
        &self,
        drawn: Drawn<'py, T>,
        name: &str,
        arguments: impl FnOnce() -> [Option<Object<'py>>; N],
    ) -> PyResult<Object<'py>> {
        match drawn {
            Drawn::One(value) => pyo3::IntoPyObjectExt::into_bound_py_any(value, self.owner.py()),
            Drawn::Array(array) => Ok(array),
            Drawn::Unusual => self
                .owner
                .call_method1("_unusual", (name, PyTuple::new(self.owner.py(), arguments())?)),
        }
    }
}

/// The `out` of a keyed draw, or the exception that NumPy has for such a fault.
fn keyed_out<'py, T: Element + bytemuck::Pod>(
    out: &Object<'py>,
    shape: &[usize],
) -> PyResult<Array<'py, T>> {
    if out.cast::<PyArrayDyn<T>>().is_err() {
        let dtype = numpy::dtype::<T>(out.py());
        return Err(PyTypeError::new_err(format!("out must be an array of {dtype}")));
    }
    Array::given(out).filter(|out| out.array.shape() == shape).ok_or_else(|| {
        PyValueError::new_err(format!(
            "out must be writable, aligned and contiguous, with the shape of the ids or the size, {shape:?}"
        ))
    })
}

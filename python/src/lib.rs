//! The private native module of the Python package: the methods of its generators.
//!
//! `methods.rs` names each method's distribution. `call.rs` is the one route from a call's
//! arguments to its values, and `sampler.rs` hands those to the crate's fills.

#[macro_use]
mod define;
#[macro_use]
mod help;

mod arch;
mod argument;
mod call;
mod choice;
mod ids;
mod integers;
mod inverted;
mod methods;
mod quasi;
mod sampler;
mod source;
mod state;
mod tabulated;
mod vectors;

use pyo3::prelude::*;

/// A function of this module, as a method of a Python class. Built-in functions do not bind by themselves.
#[pyclass(frozen)]
struct BoundOnUse(Py<PyAny>);

#[pymethods]
impl BoundOnUse {
    fn __get__<'py>(
        &self,
        py: Python<'py>,
        instance: Option<Bound<'py, PyAny>>,
        _owner: Option<Bound<'py, PyAny>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        static METHOD_TYPE: pyo3::sync::PyOnceLock<Py<PyAny>> = pyo3::sync::PyOnceLock::new();
        match instance {
            Some(instance) => {
                METHOD_TYPE.import(py, "types", "MethodType")?.call1((&self.0, instance))
            }
            None => Ok(self.0.bind(py).clone()),
        }
    }

    #[new]
    fn new(function: Py<PyAny>) -> Self {
        Self(function)
    }
}

// The lists of claims and of free states, and the reads of an array's fields, rely on the GIL.
#[pymodule(gil_used = true)]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<BoundOnUse>()?;
    module.add_class::<state::Core>()?;
    module.add_class::<source::Stream>()?;
    module.add_class::<ids::Keys>()?;
    module.add_class::<ids::Ids>()?;
    module.add_class::<tabulated::Table>()?;
    module.add_function(wrap_pyfunction!(inverted::invert, module)?)?;
    module.add_function(wrap_pyfunction!(inverted::correlate, module)?)?;
    module.add_function(wrap_pyfunction!(methods::open_uniform, module)?)?;
    module.add_class::<quasi::Points>()?;
    module.add_function(wrap_pyfunction!(quasi::bridge, module)?)?;
    module.add_function(wrap_pyfunction!(quasi::rounds, module)?)?;
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    let mut scalars = methods::all(module)?;
    scalars.push(wrap_pyfunction!(integers::integers, module)?);
    module.add("SCALAR_METHODS", scalars)?;
    module.add("VECTOR_METHODS", vectors::all(module)?)?;
    choice::add(module)
}

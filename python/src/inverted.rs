//! Turns probabilities into quantiles, in place. Python's class `Inverted` brings NumPy's arguments to the crate's.

use crate::arch::{array::Array, strided::Strided};
use crate::argument::{Object, thread_count};
use crate::source::{LEAST_FOR_A_THREAD, pool};
use numpy::{PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;
use rand_trinomial::binding::{BLOCK, each_quantiles, quantiles};
use rand_trinomial::distr::*;
use rayon::prelude::*;

/// Each parameter of a block: the bits of one number, or of one for each value.
type Columns<'a> = &'a [Vec<u64>];

/// Checks a block's parameters, and sets `out` to the bits of the quantiles of these probabilities, if there are any.
type Method = fn(Columns, &[f64], &mut [u64]) -> Result<(), String>;

fn parameter<T: bytemuck::Pod>(column: &[u64]) -> Parameter<'_, T> {
    match bytemuck::cast_slice(column) {
        &[one] => Parameter::One(one),
        each => Parameter::Each(each),
    }
}

/// The index in a block would mean nothing to the user.
fn cause<E: ToString>(error: EachError<E>) -> String {
    match error {
        EachError::Parameter { cause, .. } => cause.to_string(),
        _ => "the parameters do not fit together".into(),
    }
}

fn method(name: &str) -> Option<Method> {
    macro_rules! table {
        ($($type:ident$(<$float:ty>)?($($at:literal),*)),*) => {
            match name {
                $(stringify!($type) => Some(|columns, ps, out| {
                    let each = <$type$(<$float>)?>::each($(parameter(&columns[$at])),*).map_err(cause)?;
                    each_quantiles(&each, ps, bytemuck::cast_slice_mut(out));
                    Ok(())
                }),)*
                "StandardNormal" => Some(|_, ps, out| {
                    quantiles(&StandardNormal, ps, bytemuck::cast_slice_mut(out));
                    Ok(())
                }),
                "UpTo" => Some(up_to),
                _ => None,
            }
        };
    }
    table!(
        Uniform<f64>(0, 1), Normal<f64>(0, 1), LogNormal<f64>(0, 1), TruncatedNormal<f64>(0, 1, 2, 3), Exp<f64>(0),
        Gamma<f64>(0, 1), ChiSquared<f64>(0), StudentT<f64>(0), FisherF<f64>(0, 1), Beta<f64>(0, 1), Cauchy<f64>(0, 1),
        Gumbel<f64>(0, 1), Laplace<f64>(0, 1), Logistic<f64>(0, 1), Lomax<f64>(0), Weibull<f64>(0, 1),
        Triangular<f64>(0, 1, 2), VonMises<f64>(0, 1), InverseGaussian<f64>(0, 1), Poisson<f64>(0), Zipf<f64>(0, 1),
        Binomial(0, 1), Geometric(0), NegativeBinomial(0, 1), Hypergeometric(0, 1, 2)
    )
}

/// Whole numbers from 0 to the parameter. The crate's `each` has no included bound.
fn up_to(columns: Columns, ps: &[f64], out: &mut [u64]) -> Result<(), String> {
    for ((out, &p), &last) in out.iter_mut().zip(ps).zip(columns[0].iter().cycle()) {
        *out = Uniform::<u64>::new_inclusive(0, last)
            .map_err(|error| error.to_string())?
            .try_inverse_cdf(p)
            .unwrap_or(0);
    }
    Ok(())
}

type Convert<'a> = dyn Fn(usize, &[f64], &mut [u64]) -> Result<(), String> + Sync + 'a;

/// Calls `convert` with the index, the probabilities and the elements of each block of the array.
pub fn in_place(probabilities: &Object, threads: i128, convert: &Convert) -> PyResult<()> {
    let array = Array::<f64>::given(probabilities).filter(|array| array.array.is_c_contiguous());
    let mut array =
        array.ok_or_else(|| PyValueError::new_err("expected a new array of float64"))?;
    let pool = pool(thread_count(threads)?.min(array.array.len() / (LEAST_FOR_A_THREAD / 16)))?;
    let block = |(index, out): (usize, &mut [f64])| {
        let ps = out.to_vec();
        convert(index * BLOCK, &ps, bytemuck::cast_slice_mut(out))
    };
    // A part is short enough that Ctrl-C is answered soon.
    const PART: usize = 256;
    array.write(|all| {
        (0..).step_by(PART).zip(all.chunks_mut(PART * BLOCK)).try_for_each(|(first, part)| {
            let moved = |(index, out)| block((first + index, out));
            let result = probabilities.py().detach(|| match &pool {
                Some(pool) => {
                    pool.install(|| part.par_chunks_mut(BLOCK).enumerate().try_for_each(moved))
                }
                None => part.chunks_mut(BLOCK).enumerate().try_for_each(moved),
            });
            result.map_err(|_| {
                PyRuntimeError::new_err("another thread made a parameter invalid during the call")
            })?;
            probabilities.py().check_signals()
        })
    })
}

/// Checks the parameters, which are arrays of 64-bit numbers that broadcast to `shape`. Only then does it call
/// `draw` for a new array of probabilities. It returns that array, which now holds the bits of the values.
#[pyfunction]
pub fn invert<'py>(
    name: &str,
    parameters: Vec<Bound<'py, PyUntypedArray>>,
    shape: Vec<usize>,
    draw: Object<'py>,
    threads: i128,
) -> PyResult<Object<'py>> {
    let unknown =
        || PyValueError::new_err("expected a distribution, and its parameters in this shape");
    let (method, len) = (method(name).ok_or_else(unknown)?, shape.iter().product::<usize>());
    let strided = parameters.iter().map(|array| {
        Strided::new(array, if array.ndim() == 0 { &[] } else { &shape })
            .map(|items| (items, array.ndim() == 0))
    });
    let arrays = strided.collect::<Option<Vec<_>>>().ok_or_else(unknown)?;
    let columns = |first: usize, len: usize| -> Vec<Vec<u64>> {
        let column = |(items, is_one): &(Strided, bool)| {
            let mut column = vec![0; if *is_one { 1 } else { len }];
            items.copy_to(if *is_one { 0 } else { first }, &mut column, |bits| bits);
            column
        };
        arrays.iter().map(column).collect()
    };
    let checked = if arrays.iter().all(|array| array.1) { 1 } else { len };
    for first in (0..checked).step_by(BLOCK) {
        method(&columns(first, BLOCK.min(checked - first)), &[], &mut [])
            .map_err(PyValueError::new_err)?;
    }
    thread_count(threads)?;
    let values = draw.call0()?;
    in_place(&values, threads, &|first, ps, out| method(&columns(first, ps.len()), ps, out))?;
    Ok(values)
}

/// The same for normal vectors, which lie along the last axis. `draw` gives standard normals.
#[pyfunction]
pub fn correlate<'py>(
    mean: Vec<f64>,
    covariance: numpy::PyReadonlyArray1<f64>,
    draw: Object<'py>,
) -> PyResult<Object<'py>> {
    let normal = multi::MultivariateNormal::new(&mean, covariance.as_slice()?)
        .map_err(|cause| PyValueError::new_err(cause.to_string()))?;
    let values = draw.call0()?;
    let array = Array::<f64>::given(&values)
        .filter(|array| array.array.shape().last() == Some(&mean.len()));
    let mut array =
        array.ok_or_else(|| PyValueError::new_err("expected a new array of vectors"))?;
    array.write(|normals| values.py().detach(|| normal.inverted().from_normals(normals)));
    Ok(values)
}

//! The methods that draw vectors. Each vector lies along the result's last axis.

use crate::arch::{array::Array, strided::Strided};
use crate::argument::{self, Given, Number, Object, Parameter};
use crate::call::{Drawn, Request};
use crate::source::{Source, Stream};
use numpy::{Element, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::prelude::*;
use pyo3::types::{PyCFunction, PyDict};
use rand_trinomial::distr::Sampler;
use rand_trinomial::distr::multi::{Dirichlet, MultiDistribution, Multinomial, MultivariateNormal};
use rand_trinomial::rand_core::Rng;

/// An argument as an array of floats.
fn array<'py>(argument: &Given<'py>) -> PyResult<Option<Bound<'py, PyUntypedArray>>> {
    Ok(if let Some(Parameter::Many(array)) = f64::read(argument, f64::DTYPE)? {
        Some(array)
    } else {
        None
    })
}

/// The items of such an array, in C's order, if it has so many axes.
fn items(array: Option<&Bound<'_, PyUntypedArray>>, axes: usize) -> Option<Vec<f64>> {
    let (array, mut items) = (array.filter(|array| array.ndim() == axes)?, Vec::new());
    items.try_reserve_exact(array.len()).ok()?;
    items.resize(array.len(), 0.0);
    Strided::new(array, array.shape())?.copy_to(0, &mut items, bytemuck::cast_mut);
    Some(items)
}

/// Draws as many vectors as `size` asks for, as an array of `T`.
fn draw<'py, T: Element, V: bytemuck::Pod + Send>(
    request: &Request<'_, 'py>,
    sampler: Option<impl Sampler<V> + Sync>,
) -> PyResult<Drawn<'py, f64>> {
    let (source, threads) = (Source::of(request.owner)?, argument::thread_count(request.threads)?);
    let Some((sampler, mut shape)) = sampler.zip(request.shape(&source, std::iter::empty())?)
    else {
        return Ok(Drawn::Unusual);
    };
    shape.push(sampler.places_per_value());
    let mut out = Array::empty(numpy::dtype::<T>(request.owner.py()), &shape)?;
    out.write(|out| source.fill(&sampler, out, threads))?;
    Ok(Drawn::Array(out.array.into_any()))
}

#[doc = "dirichlet(self, /, alpha, size=None, *, threads=1)\n--\n"]
/// Shares that sum to 1, whose means are in proportion to `alpha`.
#[doc = help!(dirichlet, "")]
#[pyfunction]
#[pyo3(signature = (owner, /, alpha, size = None, *, threads = 1), text_signature = None)]
fn dirichlet<'py>(
    owner: &Object<'py>,
    alpha: Given<'py>,
    size: Option<Object<'py>>,
    threads: i128,
) -> PyResult<Object<'py>> {
    let request = Request { owner, size: &size, out: &None, threads };
    let sampler = items(array(&alpha)?.as_ref(), 1).and_then(|alpha| Dirichlet::new(&alpha).ok());
    request.result(draw::<f64, _>(&request, sampler)?, "dirichlet", || {
        [Some(alpha.object(owner.py())), size.clone()]
    })
}

/// In NumPy, the last outcome has whatever probability the others leave.
fn outcomes(n: u64, p: &mut [f64]) -> Option<Multinomial> {
    if i64::try_from(n).is_err() || !p.iter().all(|p| (0.0..=1.0).contains(p)) {
        return None;
    }
    Multinomial::new(n, p).ok().or_else(|| {
        let (last, others) = p.split_last_mut()?;
        *last = f64::max(1.0 - others.iter().sum::<f64>(), 0.0);
        Multinomial::new(n, p).ok()
    })
}

/// From so many outcomes on, a jump over the words that are left is faster than making them.
const MANY_OUTCOMES: usize = 8192;

/// Many outcomes are mostly 0. The system gives zeros without touching their memory, so those are not written again.
fn sparse_multinomial<'py>(
    request: &Request<'_, 'py>,
    stream: &Bound<'py, Stream>,
    sampler: &Multinomial,
) -> PyResult<Drawn<'py, f64>> {
    let (py, len) = (stream.py(), sampler.sample_len());
    let Some(shape) = request.shape(&Source::Stream(stream.clone()), std::iter::empty())? else {
        return Ok(Drawn::Unusual);
    };
    let zeros =
        py.import("numpy")?.call_method1("zeros", ([&shape[..], &[len]].concat(), "int64"))?;
    let Some(mut out) = Array::<i64>::given(&zeros) else { return Ok(Drawn::Unusual) };
    out.write(|out| {
        stream.get().with(py, out.len(), |rng| {
            for vector in bytemuck::cast_slice_mut(out).chunks_mut(len) {
                let spare = sampler.sample_into_zeros(rng, vector);
                rng.advance(spare as u128);
            }
        })
    })?;
    Ok(Drawn::Array(zeros))
}

/// Multinomials whose trials or probabilities differ from vector to vector.
fn each_multinomial<'py>(
    request: &Request<'_, 'py>,
    n: &Parameter<'py>,
    p: &Bound<'py, PyUntypedArray>,
) -> PyResult<Drawn<'py, f64>> {
    let (source, (&len, own)) =
        (Source::of(request.owner)?, p.shape().split_last().expect("it is no scalar"));
    let trials = if let Parameter::Many(array) = n { array.shape() } else { &[] };
    let Some(shape) = request.shape(&source, [trials, own].into_iter())? else {
        return Ok(Drawn::Unusual);
    };
    let whole = [&shape[..], &[len]].concat();
    let mut out = Array::<u64>::empty(numpy::dtype::<i64>(p.py()), &whole)?;
    let (trials, one) = match n {
        Parameter::Many(array) => (Strided::new(array, &shape).map(Some), 0),
        Parameter::One(n) => (Some(None), *n),
    };
    if matches!(source, Source::Ids(_)) && len > 0 && out.array.is_empty() {
        return Ok(Drawn::Array(out.array.into_any()));
    }
    let (Some(trials), Some(probabilities), 1..) =
        (trials, Strided::new(p, &whole), out.array.len())
    else {
        return Ok(Drawn::Unusual);
    };
    // Draws the vectors from number `first` on.
    let fill = |first: usize, rng: &mut dyn Rng, out: &mut [u64]| {
        let (mut n, mut p) = ([one], vec![0.0; len]);
        for (at, out) in (first..).zip(out.chunks_mut(len)) {
            trials.iter().for_each(|trials| trials.copy_to(at, &mut n, |n| n));
            probabilities.copy_to(at * len, &mut p, bytemuck::cast_mut);
            outcomes(n[0], &mut p)?.sample_to_slice(rng, out);
        }
        Some(())
    };
    let done = out.write(|out| match &source {
        Source::Stream(stream) => stream.get().with(stream.py(), out.len(), |rng| {
            // A copy draws, so that a refusal leaves the generator as it was.
            let mut copy = rng.clone();
            fill(0, &mut copy, out).map(|()| *rng = copy)
        }),
        Source::Ids(ids) => Ok(ids
            .get()
            .split(out)
            .enumerate()
            .try_for_each(|(at, (mut rng, out))| fill(at * out.len() / len, &mut rng, out))),
    })?;
    Ok(done.map_or(Drawn::Unusual, |()| Drawn::Array(out.array.into_any())))
}

#[doc = "multinomial(self, /, n, pvals, size=None, *, threads=1)\n--\n"]
/// How many of `n` trials fall on each outcome. The last outcome has the probability that the others leave.
#[doc = help!(multinomial, "")]
#[pyfunction]
#[pyo3(signature = (owner, /, n, pvals, size = None, *, threads = 1), text_signature = None)]
fn multinomial<'py>(
    owner: &Object<'py>,
    n: Given<'py>,
    pvals: Given<'py>,
    size: Option<Object<'py>>,
    threads: i128,
) -> PyResult<Object<'py>> {
    let request = Request { owner, size: &size, out: &None, threads };
    let drawn = match (i64::read(&n, i64::DTYPE)?, array(&pvals)?) {
        (Some(Parameter::One(n)), Some(p)) if p.ndim() == 1 => {
            match (items(Some(&p), 1).and_then(|mut p| outcomes(n, &mut p)), Source::of(owner)?) {
                (Some(sampler), Source::Stream(stream))
                    if p.len() >= MANY_OUTCOMES && threads == 1 =>
                {
                    sparse_multinomial(&request, &stream, &sampler)?
                }
                (sampler, _) => draw::<i64, _>(&request, sampler)?,
            }
        }
        (Some(n), Some(p)) => each_multinomial(&request, &n, &p)?,
        _ => Drawn::Unusual,
    };
    request.result(drawn, "multinomial", || {
        [Some(n.object(owner.py())), Some(pvals.object(owner.py())), size.clone()]
    })
}

#[doc = "multivariate_normal(self, /, mean, cov, size=None, check_valid='warn', tol=1e-8, *, method='svd', threads=1)\n--\n"]
/// Normal vectors. Whatever the `method`, the factor is Cholesky's with pivoting, which is the same on every machine.
#[doc = help!(multivariate_normal, "")]
#[pyfunction]
#[pyo3(signature = (owner, /, mean, cov, size = None, check_valid = "warn", tol = Given::Default(1e-8), *, method = "svd", threads = 1), text_signature = None)]
#[allow(clippy::too_many_arguments, reason = "they are NumPy's")]
fn multivariate_normal<'py>(
    owner: &Object<'py>,
    mean: Given<'py>,
    cov: Given<'py>,
    size: Option<Object<'py>>,
    check_valid: &str,
    tol: Given<'py>,
    method: &str,
    threads: i128,
) -> PyResult<Object<'py>> {
    let (py, request) = (owner.py(), Request { owner, size: &size, out: &None, threads });
    let is_known = ["warn", "raise", "ignore"].contains(&check_valid)
        && ["svd", "eigh", "cholesky"].contains(&method);
    let (means, matrix) = (items(array(&mean)?.as_ref(), 1), array(&cov)?);
    let matrix =
        matrix.filter(|matrix| is_known && matrix.shape().first() == matrix.shape().last());
    let sampler = means
        .zip(items(matrix.as_ref(), 2))
        .and_then(|(means, matrix)| MultivariateNormal::new(&means, &matrix).ok());
    if let Drawn::Array(array) = draw::<f64, _>(&request, sampler)? {
        return Ok(array);
    }
    let keywords = PyDict::new(py);
    keywords.set_item("method", method)?;
    owner.call_method(
        "_unusual",
        (
            "multivariate_normal",
            (mean.object(py), cov.object(py), &size, check_valid, tol.object(py)),
        ),
        Some(&keywords),
    )
}

pub fn all<'py>(module: &Bound<'py, PyModule>) -> PyResult<Vec<Bound<'py, PyCFunction>>> {
    [
        wrap_pyfunction!(dirichlet, module),
        wrap_pyfunction!(multinomial, module),
        wrap_pyfunction!(multivariate_normal, module),
    ]
    .into_iter()
    .collect()
}

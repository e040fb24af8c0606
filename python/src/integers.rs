//! The method `integers`, in each of NumPy's types.

use crate::argument::{Number, Object, Parameter, in_python};
use crate::call::{Drawn, Request};
use crate::sampler::Method;
use numpy::{PyArrayDescr, PyArrayDescrMethods, PyUntypedArray};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyInt};
use rand_trinomial::binding::{Feed, fill_from_feed};
use rand_trinomial::distr::{Distribution, Sampler, Uniform};
use rand_trinomial::rand_core::Rng;

/// Its parameters are the least and the greatest value, which both fit `T`.
struct Between<T>(T);

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Between<$integer> {
            #[inline(always)]
            fn uniform([low, last]: [u64; 2]) -> Option<Uniform<$integer>> {
                Uniform::<$integer>::new_inclusive(low as $integer, last as $integer).ok()
            }
        }

        impl Method<2> for Between<$integer> {
            type Value = $integer;

            #[inline(always)]
            fn words(row: [u64; 2]) -> Option<usize> {
                Self::uniform(row).map(|uniform| uniform.words_per_value())
            }

            #[inline(always)]
            fn one(row: [u64; 2], rng: &mut impl Rng) -> $integer {
                Self::uniform(row).map_or(0, |uniform| uniform.sample(rng))
            }

            fn fill(row: [u64; 2], feed: &mut (impl Feed + Rng), out: &mut [$integer]) {
                fill_from_feed(&Self::uniform(row).expect("they are checked"), feed, out);
            }

            /// The crate's `each` has no included bound, and mixes no ranges of one word and of two.
            fn fill_each(rows: &[[u64; 2]], feed: &mut (impl Feed + Rng), out: &mut [$integer], words: Option<usize>) -> bool {
                for (out, &row) in out.iter_mut().zip(rows) {
                    let Some(uniform) = Self::uniform(row) else { return false };
                    let Some(spare) = words.map_or(Some(0), |words| words.checked_sub(uniform.words_per_value())) else { return false };
                    *out = uniform.sample(feed);
                    if spare > 0 {
                        feed.next_u64();
                    }
                }
                true
            }
        }
    )*};
}

integers!(i64, u64, i32, u32, i16, u16, i8, u8);

/// The least and the greatest value, if they lie in this range.
fn bounds<'py>(
    low: &Object<'py>,
    high: Option<&Object<'py>>,
    endpoint: bool,
    range: [i128; 2],
) -> PyResult<[Option<Parameter<'py>>; 2]> {
    let zero = PyInt::new(low.py(), 0).into_any();
    let (low, high) = high.map_or((&zero, low), |high| (low, high));
    let number = |bound: &Object| {
        bound.extract::<i64>().map(i128::from).or_else(|_| bound.extract::<i128>()).ok()
    };
    let one = |bound: Option<i128>| {
        bound
            .filter(|bound| (range[0]..=range[1]).contains(bound))
            .map(|bound| Parameter::One(bound as u64))
    };
    if i64::is_plain(low)? && i64::is_plain(high)? {
        return Ok([
            one(number(low)),
            one(number(high).and_then(|high| high.checked_sub((!endpoint).into()))),
        ]);
    }
    let both: [Object; 2] =
        in_python(low.py(), "bounds")?.call1((low, high, endpoint, range))?.extract()?;
    Ok(both.map(|bound| {
        bound
            .cast::<PyUntypedArray>()
            .map_or_else(|_| one(number(&bound)), |array| Some(Parameter::Many(array.clone())))
    }))
}

#[doc = "integers(self, /, low, high=None, size=None, dtype='int64', endpoint=False, *, threads=1)\n--\n"]
/// Integers in [low, high), or in [0, low) without `high`. With `endpoint`, the end is included.
#[doc = help!(integers, "")]
#[pyfunction]
#[pyo3(signature = (owner, /, low, high = None, size = None, dtype = None, endpoint = None, *, threads = 1), text_signature = None)]
pub fn integers<'py>(
    owner: &Object<'py>,
    low: Object<'py>,
    high: Option<Object<'py>>,
    size: Option<Object<'py>>,
    dtype: Option<Object<'py>>,
    endpoint: Option<Object<'py>>,
    threads: i128,
) -> PyResult<Object<'py>> {
    let (py, request) = (owner.py(), Request { owner, size: &size, out: &None, threads });
    let asked = dtype
        .as_ref()
        .map_or_else(|| Ok(numpy::dtype::<i64>(py)), |dtype| PyArrayDescr::new(py, dtype))?;
    let is_closed = endpoint.as_ref().map_or(Ok(false), Object::is_truthy)?;
    let arguments = || {
        [
            Some(low.clone()),
            high.clone(),
            size.clone(),
            dtype.clone().or(Some(asked.clone().into_any())),
            endpoint.clone(),
        ]
    };
    // One value has the type that was asked for: NumPy's, or Python's own.
    let own_type = dtype
        .as_ref()
        .filter(|dtype| dtype.is(py.get_type::<PyInt>()) || dtype.is(py.get_type::<PyBool>()));
    macro_rules! draw {
        ($integer:ty, $stored:ty, $greatest:expr) => {{
            let bounds =
                bounds(&low, high.as_ref(), is_closed, [<$integer>::MIN.into(), $greatest.into()])?;
            match request.draw::<Between<$integer>, 2>(bounds, numpy::dtype::<$stored>)? {
                Drawn::One(value) => own_type
                    .cloned()
                    .unwrap_or_else(|| numpy::dtype::<$stored>(py).typeobj().into_any())
                    .call1((value,)),
                other => request.result(other, "integers", arguments),
            }
        }};
        ($integer:ty) => {
            draw!($integer, $integer, <$integer>::MAX)
        };
    }
    match (asked.kind(), asked.itemsize(), asked.is_native_byteorder()) {
        (_, _, Some(false)) => request.result(Drawn::<i64>::Unusual, "integers", arguments),
        (b'i', 8, _) => draw!(i64),
        (b'u', 8, _) => draw!(u64),
        (b'i', 4, _) => draw!(i32),
        (b'u', 4, _) => draw!(u32),
        (b'i', 2, _) => draw!(i16),
        (b'u', 2, _) => draw!(u16),
        (b'i', 1, _) => draw!(i8),
        (b'u', 1, _) => draw!(u8),
        (b'b', 1, _) => draw!(u8, bool, 1),
        _ => request.result(Drawn::<i64>::Unusual, "integers", arguments),
    }
}

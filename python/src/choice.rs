//! The draws behind `choice`, `shuffle` and `permutation`. Python reads their arguments.

use crate::arch::{array::Array, rows};
use crate::argument::{Object, thread_count};
use crate::source::{Source, Stream};
use numpy::{PyReadonlyArray1, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyList;
use rand_trinomial::FastRng;
use rand_trinomial::binding::{alias_without_table, shuffle_partner};
use rand_trinomial::distr::weighted::WeightedAliasIndex;
use rand_trinomial::rand_core::Rng;

fn indices<'py>(out: &Object<'py>) -> PyResult<Array<'py, i64>> {
    Array::given(out).ok_or_else(|| PyValueError::new_err("expected an array of int64"))
}

/// An allocation that fails in Rust aborts the process, so this asks for that much first.
fn check_memory(items: usize, bytes_each: usize) -> PyResult<()> {
    let (mut buffer, bytes) = (Vec::<u8>::new(), items.saturating_mul(bytes_each));
    let result = buffer.try_reserve_exact(bytes);
    // The compiler may leave out an allocation that is never used.
    std::hint::black_box(buffer);
    result.map_err(|_| PyMemoryError::new_err(format!("Unable to allocate {bytes} bytes")))
}

/// Fills `out` with weighted indices, or returns false if a weight is bad.
#[pyfunction]
fn fill_weighted(
    owner: &Object,
    weights: PyReadonlyArray1<f64>,
    out: &Object,
    threads: i128,
) -> PyResult<bool> {
    check_memory(weights.len(), 32)?;
    let (source, threads) = (Source::of(owner)?, thread_count(threads)?);
    if let (Source::Stream(stream), Ok(weights), 1) =
        (&source, weights.as_slice(), indices(out)?.array.len())
    {
        let Ok(index_of) = alias_without_table(weights) else { return Ok(false) };
        let word = stream.get().with(owner.py(), 1, |rng| rng.next_u64())?;
        indices(out)?.write(|out| out[0] = index_of(word) as i64);
        return Ok(true);
    }
    let Ok(table) = WeightedAliasIndex::new(weights.as_array().to_vec()) else { return Ok(false) };
    indices(out)?.write(|out| match bytemuck::try_cast_slice_mut::<_, usize>(out) {
        Ok(same) if size_of::<usize>() == 8 => source.fill(&table, same, threads),
        _ => {
            let mut narrow = vec![0; out.len()];
            source
                .fill(&table, &mut narrow, threads)
                .map(|()| out.iter_mut().zip(narrow).for_each(|(out, index)| *out = index as i64))
        }
    })?;
    Ok(true)
}

/// Fills `out`, or each id's part of it, with different numbers below `n`. Returns false if there are too few.
#[pyfunction]
fn fill_distinct(owner: &Object, n: usize, out: &Object) -> PyResult<bool> {
    let source = Source::of(owner)?;
    let copy = |chosen: Vec<usize>, out: &mut [i64]| {
        out.iter_mut().zip(chosen).for_each(|(out, index)| *out = index as i64)
    };
    indices(out)?.write(|out| {
        let k = if let Source::Ids(ids) = &source {
            ids.get().values_each(out.len())
        } else {
            out.len()
        };
        if k > n {
            return Ok(false);
        }
        check_memory(k, 80)?;
        match &source {
            Source::Stream(stream) => {
                copy(stream.get().with(owner.py(), k, |rng| rng.sample_indices(n, k))?, out)
            }
            Source::Ids(ids) => {
                ids.get().split(out).for_each(|(mut rng, out)| copy(rng.sample_indices(n, k), out))
            }
        }
        Ok(true)
    })
}

/// Skips the words of a shuffle of `len` items, and returns a generator that has them. The swaps can
/// then be made without the lock.
fn words_of_a_shuffle(py: Python, stream: &Stream, len: usize) -> PyResult<FastRng> {
    stream.with(py, 0, |rng| {
        let start = rng.clone();
        rng.advance(len.saturating_sub(1) as u128);
        start
    })
}

/// The swaps that `FastRng::shuffle` makes on `len` items.
fn swaps(mut rng: FastRng, len: usize) -> impl Iterator<Item = (usize, usize)> {
    (1..len).map(move |at| (at, shuffle_partner(rng.next_u64(), at)))
}

/// Puts the rows of each array in the same random order.
#[pyfunction]
fn shuffle_rows(
    py: Python,
    stream: &Stream,
    arrays: Vec<Bound<'_, PyUntypedArray>>,
) -> PyResult<()> {
    macro_rules! as_a_slice {
        ($($number:ty),*) => {$(
            if let [array] = &arrays[..]
                && array.ndim() == 1
                && let Some(mut items) = Array::<$number>::given(array)
            {
                return items.write(|items| stream.with(py, items.len(), |rng| rng.shuffle(items)));
            }
        )*};
    }
    as_a_slice!(i64, f64, i32, f32);
    let len = arrays.first().and_then(|array| array.shape().first().copied()).unwrap_or(0);
    let start = words_of_a_shuffle(py, stream, len)?;
    arrays.iter().try_for_each(|array| {
        rows::swapping(array, |rows| {
            swaps(start.clone(), rows.len()).for_each(|(a, b)| rows.swap(a, b))
        })
    })
}

/// Shuffles a sequence by swaps, so that it has all its items whenever it is interrupted.
#[pyfunction]
fn shuffle_sequence(py: Python, stream: &Stream, items: &Object) -> PyResult<()> {
    let (len, list) = (items.len()?, items.cast_exact::<PyList>().ok());
    let get = |at: usize| list.map_or_else(|| items.get_item(at), |list| list.get_item(at));
    let set = |at: usize, item: &Object| {
        list.map_or_else(|| items.set_item(at, item), |list| list.set_item(at, item))
    };
    for (one, other) in swaps(words_of_a_shuffle(py, stream, len)?, len) {
        let (first, second) = (get(one)?, get(other)?);
        let set_both = |a, b| set(one, a).and_then(|()| set(other, b));
        // A `__setitem__` in Python can be interrupted half way through a swap.
        set_both(&second, &first).inspect_err(|_| drop(set_both(&first, &second)))?;
        if one % 4096 == 0 {
            py.check_signals()?;
        }
    }
    Ok(())
}

pub fn add(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(fill_weighted, module)?)?;
    module.add_function(wrap_pyfunction!(fill_distinct, module)?)?;
    module.add_function(wrap_pyfunction!(shuffle_rows, module)?)?;
    module.add_function(wrap_pyfunction!(shuffle_sequence, module)?)
}

"""Choices and shuffles. What these do not cover raises `Unusual`."""

import math
import operator
from collections.abc import MutableSequence
from typing import Any

import numpy as np

from . import _native
from ._arrays import Array, Unusual, converted
from ._methods import ScalarMethods
from ._native import Stream


def choice(rng: Any, a: Any, size: Any, replace: bool, p: Any, axis: int, threads: int) -> Any:
    """For keyed draws, the size must start with the shape of the ids."""
    try:
        items = None if type(a) is int else np.asarray(a)
        if items is not None and items.ndim == 0:
            a, items = operator.index(items.item()), None
        count = a if items is None else items.shape[axis]
        weights = None if p is None else _probabilities(p, count)
        if not 0 < count < 2**63:
            raise Unusual
        indices = _choose(rng, count, size, replace, weights, threads)
    except (TypeError, IndexError, MemoryError) as error:
        raise Unusual from error
    if items is None:
        return int(indices) if size is None else indices
    if size is not None and indices.ndim == 0 and items.ndim == 1:
        # A size of () asks for an array, where `take` would give a scalar.
        return items.take(indices.reshape(1)).reshape(())
    return items.take(indices, axis)


def _probabilities(p: Any, count: int) -> Array:
    weights = converted(p, np.float64)
    if weights.shape != (count,):
        raise Unusual
    # NumPy allows the sum to be off by the square root of the precision.
    is_float_array = isinstance(p, np.ndarray) and p.dtype.kind == "f"
    precision = np.finfo(p.dtype).eps if is_float_array else 2.0**-52
    if not abs(weights.sum() - 1) <= precision**0.5:
        raise Unusual
    return weights


def _choose(rng: Any, count: int, size: Any, replace: bool, weights: Array | None, threads: int) -> Any:
    if weights is None and replace:
        return ScalarMethods.integers(rng, count, None, size, threads=threads)
    out = np.empty(() if size is None else size, np.int64)
    if weights is None:
        is_done = _native.fill_distinct(rng, count, out)
    elif replace:
        is_done = _native.fill_weighted(rng, weights, out, threads)
    else:
        is_done = _fill_by_waits(rng, weights, out, threads)
    if not is_done:
        raise Unusual
    return out


def _fill_by_waits(rng: Any, weights: Array, out: Array, threads: int) -> bool:
    """Each item waits an exponential time, at its weight's rate. They are chosen as their times come."""
    ids = () if isinstance(rng._source, Stream) else tuple(rng._source.shape)
    count, least = math.prod(out.shape[len(ids) :]), weights.min()
    possible = None if least > 0 else np.flatnonzero(weights)
    rates = weights if possible is None else weights[possible]
    if least < 0 or len(rates) < count:
        return False
    waits = ScalarMethods.standard_exponential(rng, (*ids, len(rates)), threads=threads)
    for own, chosen in zip(waits.reshape(-1, len(rates)), out.reshape(math.prod(ids), count), strict=True):
        first = _earliest(own, rates, count)
        chosen[:] = first if possible is None else possible[first]
    return True


def _earliest(waits: Array, rates: Array, count: int) -> Array:
    with np.errstate(over="ignore"):
        times = waits / rates
    # Only the early times are sorted. The rates sum to 1, so up to one item comes in each unit of time.
    # If a few items have most of the weight, a partial selection finds the last time that matters.
    early = np.flatnonzero(times <= 2 * count + 20)
    if len(early) < count and (last := np.partition(times, count - 1)[count - 1]) < np.inf:
        early = np.flatnonzero(times <= last)
    if len(early) >= count:
        return early[np.argsort(times[early], kind="stable")[:count]]
    chosen = np.argsort(times, kind="stable")
    # The times of tiny weights overflow. Those come last, and are put in order on a smaller scale.
    late = chosen[np.count_nonzero(np.isfinite(times)) :]
    late[:] = late[np.argsort(waits[late] / (rates[late] * 2.0**500), kind="stable")]
    return chosen[:count]


def order(stream: Stream, count: int) -> Array:
    indices = np.arange(count, dtype=np.int64)
    _native.shuffle_rows(stream, [indices])
    return indices


def shuffle(stream: Stream, x: Any, axis: int) -> None:
    if not isinstance(x, np.ndarray):
        if not isinstance(x, MutableSequence) or axis != 0:
            raise Unusual
        _native.shuffle_sequence(stream, x)
    elif not (x.flags.writeable and -x.ndim <= operator.index(axis) < x.ndim):
        raise Unusual
    elif type(x) is np.ndarray:
        _native.shuffle_rows(stream, [x.swapaxes(0, axis) if axis else x])
    elif isinstance(x, np.ma.MaskedArray):
        parts = [part for part in (x.data, x.mask) if part is not np.ma.nomask]
        _native.shuffle_rows(stream, [np.asarray(part).swapaxes(0, axis) for part in parts])
    elif type(x).__setitem__ is np.ndarray.__setitem__:
        shuffle(stream, np.asarray(x), axis)
    else:
        # Only the subclass's own methods know how to move its items.
        x[...] = x.take(order(stream, x.shape[axis]), axis)


def permutation(stream: Stream, x: Any, axis: int) -> Array:
    if type(x) is int:
        return order(stream, x).astype(int, copy=False)
    if type(x) is np.ndarray and x.ndim == 1 and axis == 0:
        shuffled = x.copy()
        _native.shuffle_rows(stream, [shuffled])
        return shuffled
    if isinstance(x, int | np.integer):
        return order(stream, int(x)).astype(np.arange(x - x).dtype, copy=False)
    items = np.asarray(x)
    if not -items.ndim <= operator.index(axis) < items.ndim:
        raise Unusual
    return items.take(order(stream, items.shape[axis]), axis)

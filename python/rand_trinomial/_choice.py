"""Choices and shuffles. What these do not cover raises `Unusual`."""

import operator
from collections.abc import MutableSequence
from typing import Any

import numpy as np

from ._arrays import Array, Unusual, converted
from ._native import Core, Kind


def choice(
    core: Core, lock: object, a: Any, size: Any, replace: bool, p: Any, axis: int, threads: int
) -> Any:
    try:
        items = np.asarray(a)
        count = operator.index(items.item()) if items.ndim == 0 else items.shape[axis]
        indices = np.empty(() if size is None else size, np.int64)
        weights = None if p is None else _probabilities(p, count)
    except (TypeError, ValueError, IndexError, MemoryError) as error:
        raise Unusual from error
    if not (0 < count < 2**63 and _choose(core, lock, count, replace, weights, indices.reshape(-1), threads)):
        raise Unusual
    if items.ndim == 0:
        return indices.item() if size is None else indices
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


def _choose(
    core: Core, lock: object, count: int, replace: bool, weights: Array | None, out: Array, threads: int
) -> bool:
    if weights is None:
        return (
            core.fill_integers(lock, 0, count - 1, out, threads)
            if replace
            else core.fill_distinct(lock, count, out)
        )
    if replace:
        return core.fill_weighted(lock, weights, out, threads)
    possible = np.flatnonzero(weights)
    if weights.min() < 0 or len(possible) < len(out):
        return False
    # Each item waits an exponential time, at its weight's rate. They are chosen as their times come.
    waits = np.empty(len(possible))
    core.fill_reals(lock, Kind.Gamma, 1.0, 1.0, waits, threads)
    with np.errstate(over="ignore"):
        times = waits / weights[possible]
    chosen = np.argsort(times, kind="stable")
    # The times of tiny weights overflow. Those come last, and are put in order on a smaller scale.
    late = chosen[np.count_nonzero(np.isfinite(times)) :]
    late[:] = late[np.argsort(waits[late] / (weights[possible[late]] * 2.0**500), kind="stable")]
    out[:] = possible[chosen[: len(out)]]
    return True


def order(core: Core, lock: object, count: int) -> Array:
    indices = np.arange(count, dtype=np.int64)
    core.shuffle(lock, indices)
    return indices


def shuffle(core: Core, lock: object, x: Any, axis: int) -> None:
    if isinstance(x, np.ndarray):
        if not (x.flags.writeable and -x.ndim <= operator.index(axis) < x.ndim):
            raise Unusual
        is_plain = type(x) is np.ndarray and x.ndim == 1 and x.dtype.kind in "biuf" and x.itemsize <= 8
        if is_plain and x.flags.c_contiguous and x.flags.aligned:
            core.shuffle(lock, x.view(f"i{x.itemsize}"))
        elif (arrays := _memory_of(x)) and (x.dtype.kind == "O" or not x.dtype.hasobject):
            core.shuffle_rows(lock, [_as_bytes(array.swapaxes(0, axis)) for array in arrays])
        else:
            indices = order(core, lock, x.shape[axis])
            for array in arrays or [x]:
                array[...] = array.take(indices, axis)
    elif isinstance(x, MutableSequence) and axis == 0:
        core.shuffle_sequence(lock, x)
    else:
        raise Unusual


def _memory_of(x: Array) -> list[Array] | None:
    """The plain arrays that hold the items of `x`, or None if only its own methods can move them."""
    if isinstance(x, np.ma.MaskedArray):
        return [np.asarray(part) for part in (x.data, x.mask) if part is not np.ma.nomask]
    return [np.asarray(x)] if type(x).__setitem__ is np.ndarray.__setitem__ else None


def _as_bytes(array: Array) -> Array:
    """A view that has the buffer protocol, which dates lack. Objects stay as they are."""
    return array if array.dtype.hasobject or not array.itemsize else array[..., None].view(np.uint8)


def permutation(core: Core, lock: object, x: Any, axis: int) -> Array:
    if isinstance(x, int | np.integer):
        return order(core, lock, int(x)).astype(np.arange(x - x).dtype, copy=False)
    items = np.asarray(x)
    if not -items.ndim <= operator.index(axis) < items.ndim:
        raise Unusual
    return items.take(order(core, lock, items.shape[axis]), axis)

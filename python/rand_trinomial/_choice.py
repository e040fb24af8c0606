"""Choices and shuffles. What these do not cover raises `Unusual`."""

import operator
from collections.abc import MutableSequence
from typing import Any

import numpy as np

from ._arrays import Array, Unusual
from ._native import Core, Kind


def choice(core: Core, a: Any, size: Any, replace: bool, p: Any, axis: int, threads: int) -> Any:
    try:
        items = np.asarray(a)
        count = operator.index(items.item()) if items.ndim == 0 else items.shape[axis]
        indices = np.empty(() if size is None else size, np.int64)
        weights = None if p is None else _probabilities(p, count)
    except (TypeError, ValueError, IndexError, MemoryError) as error:
        raise Unusual from error
    if not (0 < count < 2**63 and _choose(core, count, replace, weights, indices.reshape(-1), threads)):
        raise Unusual
    if items.ndim == 0:
        return indices.item() if size is None else indices
    if size is not None and indices.ndim == 0 and items.ndim == 1:
        # A size of () asks for an array, where `take` would give a scalar.
        return items.take(indices.reshape(1)).reshape(())
    return items.take(indices, axis)


def _probabilities(p: Any, count: int) -> Array:
    given = np.asarray(p)
    if given.shape != (count,) or not np.can_cast(given.dtype, np.float64):
        raise Unusual
    weights = np.array(given, np.float64)
    # NumPy allows the sum to be off by the square root of the precision.
    precision = np.finfo(given.dtype).eps if given.dtype.kind == "f" and given is p else 2.0**-52
    if not abs(weights.sum() - 1) <= precision**0.5:
        raise Unusual
    return weights


def _choose(core: Core, count: int, replace: bool, weights: Array | None, out: Array, threads: int) -> bool:
    if weights is None:
        return core.fill_integers(0, count - 1, out, threads) if replace else core.fill_distinct(count, out)
    if replace:
        return core.fill_weighted(weights, out, threads)
    possible = np.flatnonzero(weights)
    if weights.min() < 0 or len(possible) < len(out):
        return False
    # Each item waits an exponential time, at its weight's rate. They are chosen as their times come.
    waits = np.empty(len(possible))
    core.fill_reals(Kind.Gamma, 1.0, 1.0, waits, threads)
    with np.errstate(over="ignore"):
        out[:] = possible[np.argsort(waits / weights[possible], kind="stable")[: len(out)]]
    return True


def order(core: Core, count: int) -> Array:
    indices = np.arange(count, dtype=np.int64)
    core.shuffle(indices)
    return indices


def shuffle(core: Core, x: Any, axis: int) -> None:
    if isinstance(x, np.ndarray):
        if not (x.flags.writeable and -x.ndim <= operator.index(axis) < x.ndim):
            raise Unusual
        is_plain = type(x) is np.ndarray and x.ndim == 1 and x.dtype.kind in "biuf" and x.itemsize <= 8
        if is_plain and x.flags.c_contiguous and x.flags.aligned:
            core.shuffle(x.view(f"i{x.itemsize}"))
        else:
            x[...] = x.take(order(core, x.shape[axis]), axis)
    elif isinstance(x, MutableSequence) and axis == 0:
        items = list(x)
        for place, index in enumerate(order(core, len(items)).tolist()):
            x[place] = items[index]
    else:
        raise Unusual


def permutation(core: Core, x: Any, axis: int) -> Array:
    if isinstance(x, int | np.integer):
        return order(core, int(x)).astype(np.arange(x - x).dtype, copy=False)
    items = np.asarray(x)
    if not -items.ndim <= operator.index(axis) < items.ndim:
        raise Unusual
    return items.take(order(core, items.shape[axis]), axis)

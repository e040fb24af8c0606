"""NumPy's rules for parameters, sizes and `out`, as the flat arrays that the native module takes.

What they do not cover raises `Unusual`. The caller then passes its arguments to NumPy's own method,
which raises its usual exception, or handles the case.
"""

import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


class Unusual(Exception):
    """These arguments are left to NumPy."""


def thread_count(threads: int) -> int:
    if operator.index(threads) < 1:
        raise ValueError(f"threads must be 1 or more, not {threads}")
    return min(operator.index(threads), 1024)


def parameter(value: Any, dtype: Any) -> Any:
    """A plain number, or an array of `dtype`."""
    if type(value) is float and dtype is not np.int64:
        return value
    array = converted(value, dtype)
    return array if array.ndim else array.item()


def converted(value: Any, dtype: Any) -> Array:
    """As in NumPy, a number or a list of any type is converted, and an array only if nothing is lost."""
    # One masked number is NaN to NumPy, or an error, and a string is no number.
    if isinstance(value, str | bytes) or (np.ma.isMaskedArray(value) and value.ndim == 0 and value.mask):
        raise Unusual
    if not isinstance(value, np.generic) and hasattr(value, "__array__"):
        value = np.asarray(value)
        if dtype is not np.float32 and not np.can_cast(value.dtype, dtype):
            raise Unusual
    try:
        if dtype is np.float32 and not isinstance(value, np.ndarray):
            value = np.asarray(value, np.float64)
        array = np.asarray(value, dtype)
    except (TypeError, ValueError, OverflowError) as error:
        raise Unusual from error
    return array if array.flags.aligned else array.copy()


def whole(array: Array) -> Array:
    """An array of integers, from one that may hold them as floats."""
    if array.dtype.kind in "iu":
        return array
    if array.dtype.kind == "O" and all(isinstance(item, int | np.integer) for item in array.flat):
        return np.array([int(item) for item in array.flat], object).reshape(array.shape)
    if array.dtype.kind not in "bf" or not np.all(
        (np.abs(array) < 2.0**63) & (array == np.floor(array * 1.0))
    ):
        raise Unusual
    return array.astype(np.int64)


def bounds(low: Any, high: Any, endpoint: bool, dtype: np.dtype[Any]) -> tuple[Any, Any]:
    """The least and the greatest value of `integers`: plain numbers, or arrays of `dtype`."""
    if not (type(low) is int and type(high) is int):
        low, high = np.asarray(low), np.asarray(high)
        if low.ndim == high.ndim == 0 and {low.dtype.kind, high.dtype.kind} <= set("biufO"):
            low, high = int(low), int(high)
        else:
            low, high = whole(low), whole(high)
    count = 2 if dtype.kind == "b" else 256**dtype.itemsize
    least = -count // 2 if dtype.kind == "i" else 0
    excess = 0 if endpoint else 1
    for bound, shift in (low, 0), (high, excess):
        ends = [bound] if type(bound) is int else [int(bound.min()), int(bound.max())] if bound.size else []
        if not all(least <= end - shift < least + count for end in ends):
            raise Unusual
    if type(low) is int:
        return low, high - excess
    stored = np.uint8 if dtype.kind == "b" else dtype
    if high.dtype.kind == "O":
        high, excess = np.asarray(high - excess, object), 0
    # The bound itself may not fit, but then it wraps round, and the subtraction brings it back.
    return low.astype(stored), np.asarray(np.subtract(high.astype(stored), excess, dtype=stored))


def filled(fill: Callable[[Any, Any, Array], bool], a: Any, b: Any, size: Any, dtype: Any, out: Any) -> Any:
    """The array that `fill` writes, or its one value if nothing gives a shape."""
    shapes = [value.shape for value in (a, b) if isinstance(value, np.ndarray)]
    try:
        if out is None:
            result = np.empty(
                np.broadcast_shapes(*shapes) if size is None and shapes else () if size is None else size,
                dtype,
            )
        else:
            result = _checked(out, size, dtype, in_any_order=not shapes)
        if shapes:
            a, b = (_spread(value, result) for value in (a, b))
    except (TypeError, ValueError) as error:
        raise Unusual from error
    flat = np.asarray(result).ravel("K")
    if not fill(a, b, flat.view(np.uint8) if flat.dtype.kind == "b" else flat):
        raise Unusual
    return result[()] if size is None and out is None and not shapes else result


def _checked(out: Any, size: Any, dtype: Any, in_any_order: bool) -> Array:
    if not (isinstance(out, np.ndarray) and out.dtype == dtype and out.flags.writeable and out.flags.aligned):
        raise Unusual
    if not (out.flags.c_contiguous or in_any_order and out.flags.f_contiguous):
        raise Unusual
    if size is not None and tuple(np.atleast_1d(size)) != out.shape:
        raise Unusual
    return out


def _spread(value: Any, result: Array) -> Any:
    """A parameter for each place of `result`. It is a view, unless `result` would overwrite it."""
    if not isinstance(value, np.ndarray):
        return value
    if np.may_share_memory(value, result):
        value = value.copy()
    spread = value if value.shape == result.shape else np.broadcast_to(value, result.shape)
    return value.item() if value.size == 1 else spread

"""NumPy's rules for the arguments that are not plain numbers or arrays. The native module reads those itself.

What these do not cover is None, or raises `Unusual`. The arguments then go to NumPy's own method, which raises its
usual exception, or handles the case.
"""

import operator
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]


class Unusual(Exception):
    """These arguments are left to NumPy."""


def word(name: str, number: SupportsIndex) -> int:
    value = operator.index(number)
    if not 0 <= value < 2**64:
        raise ValueError(f"{name} must be from 0 to 2**64 - 1, not {value}")
    return value


def reals(parameter: ArrayLike) -> Array:
    array = np.asarray(parameter)
    if array.dtype.kind not in "biufO" or (
        type(parameter) is np.ma.MaskedArray and np.ma.is_masked(parameter)
    ):
        raise TypeError(f"a parameter must be real numbers, none of them masked, not {array.dtype}")
    return array.astype(np.float64, copy=False)


def parameter(value: Any, dtype: str) -> Any:
    """A plain number, or an array of 64-bit numbers that each fit `dtype`."""
    try:
        array = converted(value, getattr(np, dtype))
    except Unusual:
        return None
    return array.item() if array.ndim == 0 else array.astype(np.float64) if dtype == "float32" else array


def converted(value: Any, dtype: Any) -> Array:
    """As in NumPy, a number or a list of any type is converted, and an array only if nothing is lost."""
    if isinstance(value, str | bytes):
        raise Unusual
    if not isinstance(value, np.generic) and hasattr(value, "__array__"):
        array = np.asarray(value)
        if dtype is not np.float32 and not np.can_cast(array.dtype, dtype):
            raise Unusual
        # NumPy asks a single number to convert itself. A masked one then gives NaN, or an error.
        value = array if array.ndim else int(value) if dtype is np.int64 else float(value)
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


def bounds(low: Any, high: Any, endpoint: bool, limits: list[int]) -> tuple[Any, Any]:
    """The least and the greatest value of `integers`, if all are within the limits: plain numbers, or arrays of 64 bits."""
    low, high, excess = np.asarray(low), np.asarray(high), 0 if endpoint else 1
    if low.ndim == high.ndim == 0 and {low.dtype.kind, high.dtype.kind} <= set("biufO"):
        return int(low), int(high) - excess
    try:
        return _bound(whole(low), 0, limits), _bound(whole(high), excess, limits)
    except Unusual:
        return None, None


def _bound(numbers: Array, excess: int, limits: list[int]) -> Any:
    if numbers.ndim == 0:
        return int(numbers) - excess
    if numbers.size and (int(numbers.min()) - excess < limits[0] or int(numbers.max()) - excess > limits[1]):
        raise Unusual
    if numbers.dtype.kind == "O":
        return ((numbers - excess) % 2**64).astype(np.uint64)
    # A negative number wraps round, and keeps its bits.
    return np.subtract(numbers, excess, dtype=np.uint64, casting="unsafe")

"""The subclass of NumPy's `Generator`."""

import copy
from typing import Any, Self

import numpy as np

from . import _arrays, _choice, _pickle
from ._arrays import Unusual, parameter, thread_count
from ._bit_generator import FastRng
from ._native import CountKind, Kind

# As in NumPy: a number or an array of numbers; and a length, a shape or None.
Numbers = Any
Size = Any

# A global is faster to look up than a class's attribute, which shows in a call for one value.
_UNIFORM, _NORMAL, _LOGNORMAL, _GAMMA = Kind.Uniform, Kind.Normal, Kind.LogNormal, Kind.Gamma
_CHI_SQUARED, _STUDENT_T, _BETA = Kind.ChiSquared, Kind.StudentT, Kind.Beta
_FLOAT64, _INT64 = np.float64, np.int64


class Generator(np.random.Generator):
    """`numpy.random.Generator` on a `FastRng`.

    The methods below have NumPy's arguments, and Rust's values, which never change. `threads` fills
    an array on that many threads, with the same values. All other methods are NumPy's own.
    """

    __slots__ = ("_core", "_locking")

    def __init__(self, bit_generator: FastRng) -> None:
        if not isinstance(bit_generator, FastRng):
            raise TypeError(f"this Generator needs a FastRng, not {type(bit_generator).__name__}")
        super().__init__(bit_generator)
        self._core, self._locking = bit_generator._core, bit_generator._locking

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickle.load_generator, (_pickle.of_generator(self),)

    def __copy__(self) -> Self:
        stored = _pickle.of_generator(self) | {"bit_generator": copy.copy(self.bit_generator)}
        copied: Self = _pickle.load_generator(stored)
        return copied

    def _reals(
        self, kind: Kind, a: Any, b: Any, size: Size, threads: int, dtype: Any = _FLOAT64, out: Any = None
    ) -> Any:
        """The values, or None if the arguments are left to NumPy."""
        if size is None and out is None and dtype is _FLOAT64 and threads == 1:
            value = self._core.real(self._locking, kind, a, b)
            if value is not None:
                return value
        dtype = np.dtype(dtype)
        if dtype not in (np.float64, np.float32):
            return None
        return self._filled(
            self._core.fill_reals, kind, (a, dtype.type), (b, dtype.type), size, threads, dtype, out
        )

    def _counts(self, kind: CountKind, trials: Any, x: Any, size: Size, threads: int) -> Any:
        """The same, for counts."""
        if size is None and threads == 1:
            value = self._core.count(self._locking, kind, trials, x)
            if value is not None:
                return value
        return self._filled(
            self._core.fill_counts, kind, (trials, _INT64), (x, _FLOAT64), size, threads, _INT64, None
        )

    def _filled(
        self,
        native: Any,
        kind: object,
        a: tuple[Any, Any],
        b: tuple[Any, Any],
        size: Size,
        threads: int,
        dtype: Any,
        out: Any,
    ) -> Any:
        """The general case of both. Each parameter comes with its type."""
        threads = thread_count(threads)

        def fill(a: Any, b: Any, flat: _arrays.Array) -> Any:
            return native(self._locking, kind, a, b, flat, threads)

        try:
            values = _arrays.filled(fill, parameter(*a), parameter(*b), size, dtype, out)
        except Unusual:
            return None
        return values if isinstance(values, np.ndarray) else values.item()

    def random(self, size: Size = None, dtype: Any = np.float64, out: Any = None, *, threads: int = 1) -> Any:
        """Floats in [0, 1)."""
        values = self._reals(_UNIFORM, 0.0, 1.0, size, threads, dtype, out)
        return super().random(size, dtype, out) if values is None else values

    def uniform(self, low: Numbers = 0.0, high: Numbers = 1.0, size: Size = None, *, threads: int = 1) -> Any:
        """Floats in [low, high)."""
        values = self._reals(_UNIFORM, low, high, size, threads)
        return super().uniform(low, high, size) if values is None else values

    def integers(
        self,
        low: Numbers,
        high: Numbers = None,
        size: Size = None,
        dtype: Any = np.int64,
        endpoint: bool = False,
        *,
        threads: int = 1,
    ) -> Any:
        """Integers in [low, high), or in [0, low) without `high`. With `endpoint`, the end is included."""
        start, end = (0, low) if high is None else (low, high)
        is_plain = size is None and dtype is _INT64 and threads == 1 and type(start) is type(end) is int
        if is_plain and -(2**63) <= start < end < 2**63:
            return _INT64(self._core.integer(self._locking, start, end if endpoint else end - 1))
        threads, stored = thread_count(threads), np.dtype(dtype)

        def fill(low: Any, last: Any, flat: _arrays.Array) -> bool:
            return self._core.fill_integers(self._locking, low, last, flat, threads)

        if stored.kind in "biu" and stored.isnative:
            # C has two names for 64 bits, and NumPy's results always have the usual one.
            stored = np.dtype(stored.str)
            try:
                values = _arrays.filled(
                    fill, *_arrays.bounds(start, end, endpoint, stored), size, stored, None
                )
                is_python_type = dtype is int or dtype is bool
                return dtype(values) if is_python_type and not isinstance(values, np.ndarray) else values
            except Unusual:
                pass
        return super().integers(low, high, size, dtype, endpoint)

    def standard_normal(
        self, size: Size = None, dtype: Any = np.float64, out: Any = None, *, threads: int = 1
    ) -> Any:
        """Normals of mean 0 and variance 1."""
        values = self._reals(_NORMAL, 0.0, 1.0, size, threads, dtype, out)
        return super().standard_normal(size, dtype, out) if values is None else values

    def normal(self, loc: Numbers = 0.0, scale: Numbers = 1.0, size: Size = None, *, threads: int = 1) -> Any:
        """Normals of mean `loc` and standard deviation `scale`."""
        values = self._reals(_NORMAL, loc, scale, size, threads)
        return super().normal(loc, scale, size) if values is None else values

    def standard_exponential(
        self,
        size: Size = None,
        dtype: Any = np.float64,
        method: Any = "zig",
        out: Any = None,
        *,
        threads: int = 1,
    ) -> Any:
        """Exponentials of mean 1. The method `inv` is NumPy's own."""
        values = self._reals(_GAMMA, 1.0, 1.0, size, threads, dtype, out) if method == "zig" else None
        return super().standard_exponential(size, dtype, method, out) if values is None else values

    def exponential(self, scale: Numbers = 1.0, size: Size = None, *, threads: int = 1) -> Any:
        """Exponentials of mean `scale`."""
        values = self._reals(_GAMMA, 1.0, scale, size, threads)
        return super().exponential(scale, size) if values is None else values

    def lognormal(
        self, mean: Numbers = 0.0, sigma: Numbers = 1.0, size: Size = None, *, threads: int = 1
    ) -> Any:
        """Values whose logarithm is normal, with this mean and standard deviation."""
        values = self._reals(_LOGNORMAL, mean, sigma, size, threads)
        return super().lognormal(mean, sigma, size) if values is None else values

    def standard_gamma(
        self, shape: Numbers, size: Size = None, dtype: Any = np.float64, out: Any = None, *, threads: int = 1
    ) -> Any:
        """Gamma values of scale 1."""
        # Unlike its other methods, NumPy's takes no `out` in Fortran's order.
        is_fortran = isinstance(out, np.ndarray) and not out.flags.c_contiguous
        values = None if is_fortran else self._reals(_GAMMA, shape, 1.0, size, threads, dtype, out)
        return super().standard_gamma(shape, size, dtype, out) if values is None else values

    def gamma(self, shape: Numbers, scale: Numbers = 1.0, size: Size = None, *, threads: int = 1) -> Any:
        """Gamma values, whose mean is shape * scale."""
        values = self._reals(_GAMMA, shape, scale, size, threads)
        return super().gamma(shape, scale, size) if values is None else values

    def chisquare(self, df: Numbers, size: Size = None, *, threads: int = 1) -> Any:
        """Chi-squared values, with `df` degrees of freedom."""
        values = self._reals(_CHI_SQUARED, df, 0.0, size, threads)
        return super().chisquare(df, size) if values is None else values

    def standard_t(self, df: Numbers, size: Size = None, *, threads: int = 1) -> Any:
        """Student's t values, with `df` degrees of freedom."""
        values = self._reals(_STUDENT_T, df, 0.0, size, threads)
        return super().standard_t(df, size) if values is None else values

    def beta(self, a: Numbers, b: Numbers, size: Size = None, *, threads: int = 1) -> Any:
        """Beta values, whose mean is a / (a + b)."""
        values = self._reals(_BETA, a, b, size, threads)
        return super().beta(a, b, size) if values is None else values

    def poisson(self, lam: Numbers = 1.0, size: Size = None, *, threads: int = 1) -> Any:
        """Poisson counts of mean `lam`."""
        values = self._counts(CountKind.Poisson, 0, lam, size, threads)
        return super().poisson(lam, size) if values is None else values

    def binomial(self, n: Numbers, p: Numbers, size: Size = None, *, threads: int = 1) -> Any:
        """The successes in `n` trials of probability `p`."""
        values = self._counts(CountKind.Binomial, n, p, size, threads)
        return super().binomial(n, p, size) if values is None else values

    def geometric(self, p: Numbers, size: Size = None, *, threads: int = 1) -> Any:
        """The trials up to and including the first success, so 1 or more."""
        values = self._counts(CountKind.Geometric, 0, p, size, threads)
        return super().geometric(p, size) if values is None else values

    def choice(
        self,
        a: Any,
        size: Size = None,
        replace: bool = True,
        p: Any = None,
        axis: int = 0,
        shuffle: bool = True,
        *,
        threads: int = 1,
    ) -> Any:
        """Items of `a`, or of `range(a)`. They come in a random order, even without `shuffle`."""
        try:
            return _choice.choice(self._core, self._locking, a, size, replace, p, axis, thread_count(threads))
        except Unusual:
            pass
        return super().choice(a, size, replace, p, axis, shuffle)

    def shuffle(self, x: Any, axis: int = 0) -> None:
        """Puts an array or a list in a random order, in place."""
        try:
            return _choice.shuffle(self._core, self._locking, x, axis)
        except Unusual:
            pass
        return super().shuffle(x, axis)

    def permutation(self, x: Any, axis: int = 0) -> Any:
        """A copy of `x`, or `arange(x)`, in a random order."""
        try:
            return _choice.permutation(self._core, self._locking, x, axis)
        except Unusual:
            pass
        return super().permutation(x, axis)

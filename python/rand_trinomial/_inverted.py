"""Values by inversion: each rises with its probability, and moves little when its parameters do."""

import operator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import _native
from ._arrays import Array, Unusual, bounds, reals, whole
from ._methods import ScalarMethods
from ._probabilities import FromStream, Given, Shape, Size, as_shape

_GREATEST_COUNT = 2**63 - 1


def quantiles(probabilities: ArrayLike) -> "Inverted":
    """The methods of `Inverted`, at these probabilities. They broadcast with the parameters, and must be from 0 to 1.

    >>> quantiles([0.025, 0.5, 0.975]).poisson(10)
    array([ 4, 10, 17])
    """
    return Inverted(Given(probabilities))


class Inverted:
    """NumPy's methods, by inversion. Get it as `rng.inverted`, `keyed.at(ids, step).inverted` or `quantiles(u)`.

    Each value takes one word, and is the quantile of the probability that `random()` gives for that word.
    So two scenarios that draw from the same words stay paired.
    """

    __slots__ = ("_probabilities",)

    def __init__(self, probabilities: FromStream) -> None:
        self._probabilities = probabilities

    def _values(self, name: str, parameters: list[Any], size: Size, threads: int, counts: int = 0) -> Any:
        """The quantiles of one of Rust's distributions. The first `counts` parameters are arrays of integers already."""
        arrays = [*parameters[:counts], *map(reals, parameters[counts:])]
        shapes = [array.shape for array in arrays if array.ndim]
        shape = self._probabilities.shape(size, np.broadcast_shapes(*shapes) if shapes else ())
        values = _native.invert(
            name, arrays, shape, lambda: self._probabilities.draw(shape, threads), threads
        )
        if name in ("Binomial", "Geometric", "Hypergeometric", "NegativeBinomial", "UpTo"):
            values = values.view(np.uint64)
        return values if shape or size is not None else values.item()

    def _drawn(self, size: Size, threads: int, components: Shape = ()) -> Array:
        return self._probabilities.draw(self._probabilities.shape(size, (), components) + components, threads)

    def random(
        self, size: Size = None, dtype: DTypeLike = np.float64, out: Array | None = None, *, threads: int = 1
    ) -> Any:
        """The probability itself. From a word, it is never 0 or 1."""
        values = self._drawn(_size(size, out, dtype), threads)
        if np.dtype(dtype) == np.float32:
            values = np.where(values < 1, np.minimum(values, 1 - 2.0**-24), 1)
        return _stored(values if values.ndim or size is not None else values.item(), dtype, out)

    def uniform(
        self, low: ArrayLike = 0.0, high: ArrayLike = 1.0, size: Size = None, *, threads: int = 1
    ) -> Any:
        """Floats in [low, high)."""
        is_point = (reals(low) == reals(high)) & np.isfinite(reals(low))
        return _or_point(
            self._values("Uniform", [np.where(is_point, 0, low), np.where(is_point, 1, high)], size, threads),
            is_point,
            low,
        )

    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: Size = None,
        dtype: DTypeLike = np.int64,
        endpoint: bool = False,
        *,
        threads: int = 1,
    ) -> Any:
        """Integers in [low, high), or in [0, low) without `high`. With `endpoint`, the end is included."""
        kind, (low, high) = np.dtype(dtype), (0, low) if high is None else (low, high)
        if kind.kind not in "iub":
            raise TypeError(f"Unsupported dtype {kind!r} for integers")
        limits = [0, 1] if kind.kind == "b" else [int(np.iinfo(kind.name).min), int(np.iinfo(kind.name).max)]
        ends = bounds(low, high, endpoint, limits)
        if any(end is None or (isinstance(end, int) and not limits[0] <= end <= limits[1]) for end in ends):
            raise ValueError(f"low and high must be whole numbers within the bounds of {kind}")
        least, last = (np.asarray(end % 2**64 if isinstance(end, int) else end, np.uint64) for end in ends)
        if np.any(least.astype(kind) > last.astype(kind)):
            raise ValueError("low > high" if endpoint else "low >= high")
        steps = self._values("UpTo", [np.asarray(np.subtract(last, least))], size, threads, 1)
        values = np.add(least, np.asarray(steps, np.uint64)).astype(kind)
        return values if size is None else np.asarray(values)

    def standard_normal(
        self, size: Size = None, dtype: DTypeLike = np.float64, out: Array | None = None, *, threads: int = 1
    ) -> Any:
        """Normals of mean 0 and variance 1."""
        return _stored(self._values("StandardNormal", [], _size(size, out, dtype), threads), dtype, out)

    def normal(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size = None, *, threads: int = 1
    ) -> Any:
        """Normals of mean `loc` and standard deviation `scale`."""
        return self._values("Normal", [loc, _nonnegative("scale", scale)], size, threads)

    def truncated_normal(
        self,
        loc: ArrayLike,
        scale: ArrayLike,
        low: ArrayLike,
        high: ArrayLike,
        size: Size = None,
        *,
        threads: int = 1,
    ) -> Any:
        """Such normals, kept to the values from `low` to `high`."""
        return self._values("TruncatedNormal", [loc, scale, low, high], size, threads)

    def lognormal(
        self, mean: ArrayLike = 0.0, sigma: ArrayLike = 1.0, size: Size = None, *, threads: int = 1
    ) -> Any:
        """Values whose logarithm is normal, with this mean and standard deviation."""
        return self._values("LogNormal", [mean, _nonnegative("sigma", sigma)], size, threads)

    def standard_exponential(
        self,
        size: Size = None,
        dtype: DTypeLike = np.float64,
        method: str = "inv",
        out: Array | None = None,
        *,
        threads: int = 1,
    ) -> Any:
        """Exponentials of mean 1. Either `method` gives the same values."""
        if method not in ("zig", "inv"):
            raise ValueError(f"method must be 'zig' or 'inv', not {method!r}")
        return _stored(self._values("Exp", [1], _size(size, out, dtype), threads), dtype, out)

    def exponential(self, scale: ArrayLike = 1.0, size: Size = None, *, threads: int = 1) -> Any:
        """Exponentials of mean `scale`."""
        scale = _nonnegative("scale", scale)
        return _scaled(self._values("Exp", [np.ones_like(scale)], size, threads), scale)

    def rayleigh(self, scale: ArrayLike = 1.0, size: Size = None, *, threads: int = 1) -> Any:
        """Rayleigh values, whose mode is `scale`."""
        scale = _nonnegative("scale", scale)
        return _scaled(np.sqrt(self._values("Exp", [np.full_like(scale, 0.5)], size, threads)), scale)

    def standard_gamma(
        self,
        shape: ArrayLike,
        size: Size = None,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
        *,
        threads: int = 1,
    ) -> Any:
        """Gamma values of scale 1."""
        return _stored(self.gamma(shape, 1, _size(size, out, dtype), threads=threads), dtype, out)

    def gamma(self, shape: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, *, threads: int = 1) -> Any:
        """Gamma values, whose mean is shape * scale."""
        shape, scale = _nonnegative("shape", shape), _nonnegative("scale", scale)
        return _or_point(
            self._values("Gamma", [_or_one(shape), _or_one(scale)], size, threads),
            (shape == 0) | (scale == 0),
            0,
        )

    def chisquare(self, df: ArrayLike, size: Size = None, *, threads: int = 1) -> Any:
        """Chi-squared values, with `df` degrees of freedom."""
        return self._values("ChiSquared", [df], size, threads)

    def standard_t(self, df: ArrayLike, size: Size = None, *, threads: int = 1) -> Any:
        """Student's t values, with `df` degrees of freedom."""
        return self._values("StudentT", [df], size, threads)

    def f(self, dfnum: ArrayLike, dfden: ArrayLike, size: Size = None, *, threads: int = 1) -> Any:
        """F values, with these degrees of freedom above and below."""
        return self._values("FisherF", [dfnum, dfden], size, threads)

    def beta(self, a: ArrayLike, b: ArrayLike, size: Size = None, *, threads: int = 1) -> Any:
        """Beta values, whose mean is a / (a + b)."""
        return self._values("Beta", [a, b], size, threads)

    def power(self, a: ArrayLike, size: Size = None, *, threads: int = 1) -> Any:
        """Values in [0, 1] whose density is a * x**(a - 1)."""
        return self._values("Beta", [a, 1], size, threads)

    def standard_cauchy(self, size: Size = None, *, threads: int = 1) -> Any:
        """Cauchy values of median 0 and scale 1."""
        return self._values("Cauchy", [0, 1], size, threads)

    def pareto(self, a: ArrayLike, size: Size = None, *, threads: int = 1) -> Any:
        """Pareto values of shape `a` and scale 1, less 1, so that they start at 0."""
        return self._values("Lomax", [a], size, threads)

    def vonmises(self, mu: ArrayLike, kappa: ArrayLike, size: Size = None, *, threads: int = 1) -> Any:
        """Angles from -pi to pi, which gather around `mu` with the concentration `kappa`."""
        return self._values("VonMises", [mu, kappa], size, threads)

    def wald(self, mean: ArrayLike, scale: ArrayLike, size: Size = None, *, threads: int = 1) -> Any:
        """Inverse Gaussian values, with this mean, and `scale` for their shape."""
        return self._values("InverseGaussian", [mean, scale], size, threads)

    def gumbel(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size = None, *, threads: int = 1
    ) -> Any:
        """Gumbel values, whose mode is `loc`."""
        scale = _nonnegative("scale", scale)
        return _or_point(self._values("Gumbel", [loc, _or_one(scale)], size, threads), scale == 0, loc)

    def laplace(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size = None, *, threads: int = 1
    ) -> Any:
        """Laplace values: an exponential of mean `scale` on each side of `loc`."""
        scale = _nonnegative("scale", scale)
        return _or_point(self._values("Laplace", [loc, _or_one(scale)], size, threads), scale == 0, loc)

    def logistic(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size = None, *, threads: int = 1
    ) -> Any:
        """Logistic values, whose mean is `loc`."""
        scale = _nonnegative("scale", scale)
        return _or_point(self._values("Logistic", [loc, _or_one(scale)], size, threads), scale == 0, loc)

    def weibull(self, a: ArrayLike, size: Size = None, *, threads: int = 1) -> Any:
        """Weibull values of shape `a` and scale 1."""
        a = _nonnegative("a", a)
        return _or_point(self._values("Weibull", [1, _or_one(a)], size, threads), a == 0, 0)

    def triangular(
        self, left: ArrayLike, mode: ArrayLike, right: ArrayLike, size: Size = None, *, threads: int = 1
    ) -> Any:
        """Values whose density rises in a line from `left` to `mode`, and falls in a line to `right`."""
        if np.any(reals(left) == reals(right)):
            raise ValueError("left == right")
        return self._values("Triangular", [left, right, mode], size, threads)

    def poisson(self, lam: ArrayLike = 1.0, size: Size = None, *, threads: int = 1) -> Any:
        """Poisson counts of mean `lam`."""
        if np.any(reals(lam) > 9.223372006484771e18):
            raise ValueError("lam value too large")
        return _counts(self._values("Poisson", [lam], size, threads))

    def binomial(self, n: ArrayLike, p: ArrayLike, size: Size = None, *, threads: int = 1) -> Any:
        """The successes in `n` trials of probability `p`."""
        return _counts(self._values("Binomial", [_naturals("n", n), p], size, threads, 1))

    def geometric(self, p: ArrayLike, size: Size = None, *, threads: int = 1) -> Any:
        """The trials up to and including the first success, so 1 or more."""
        return _counts(self._values("Geometric", [p], size, threads), 1)

    def negative_binomial(self, n: ArrayLike, p: ArrayLike, size: Size = None, *, threads: int = 1) -> Any:
        """The failures before `n` successes of probability `p`."""
        return _counts(self._values("NegativeBinomial", [n, p], size, threads))

    def hypergeometric(
        self, ngood: ArrayLike, nbad: ArrayLike, nsample: ArrayLike, size: Size = None, *, threads: int = 1
    ) -> Any:
        """The good items in a sample of `nsample`, without replacement."""
        good, bad, drawn = _naturals("ngood", ngood), _naturals("nbad", nbad), _naturals("nsample", nsample)
        return _counts(
            self._values("Hypergeometric", [np.asarray(good + bad), good, drawn], size, threads, 3)
        )

    def zipf(self, a: ArrayLike, size: Size = None, *, threads: int = 1) -> Any:
        """Whole numbers k from 1 on, with probabilities in proportion to k**-a, as far as an int64 goes."""
        if not np.all(reals(a) > 1):
            raise ValueError("a <= 1 or a is NaN")
        return _counts(self._values("Zipf", [2.0**63 - 1024, a], size, threads))

    def choice(
        self,
        a: ArrayLike,
        size: Size = None,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
        *,
        threads: int = 1,
    ) -> Any:
        """Items of `a`, or of `range(a)`. A later item comes from a greater probability.

        a: the items, or their number.
        size: the shape of the result.
        replace: it must be true.
        p: each item's probability. Without it, all are equally likely.
        axis: the axis of a that the items lie along.
        shuffle: it is NumPy's, and changes nothing.
        threads: how many threads fill a large result.

        >>> rng = rand_trinomial.default_rng(42)
        >>> rng.inverted.choice(3, size=5, p=[0.5, 0.3, 0.2])
        array([0, 1, 1, 2, 2])
        """
        if not replace:
            raise ValueError("a choice by inversion takes one word, so it cannot be without replacement")
        items = np.asarray(a)
        count = items.shape[axis] if items.ndim else operator.index(items.item())
        if count <= 0:
            raise ValueError("a must have an item, or be a positive integer")
        if p is None:
            indices = np.asarray(self.integers(count, size=size, threads=threads))
        else:
            weights, precision = reals(p), 2.0**-23 if getattr(p, "dtype", None) == np.float32 else 2.0**-52
            if weights.shape != (count,):
                raise ValueError(f"p must have the shape ({count},), as a has, not {weights.shape}")
            table = _native.Table.from_weights(np.ascontiguousarray(weights))
            if not abs(weights.sum() - 1) <= precision**0.5:
                raise ValueError(f"the probabilities p sum to {weights.sum()}, not to 1")
            indices = self._drawn(size, threads)
            table.invert(indices, threads)
            indices = indices.view(np.int64)
        if items.ndim:
            return items.take(indices, axis)
        return indices if indices.ndim or size is not None else indices.item()

    def multivariate_normal(
        self,
        mean: ArrayLike,
        cov: ArrayLike,
        size: Size = None,
        check_valid: str = "warn",
        tol: float = 1e-8,
        *,
        method: str = "svd",
        threads: int = 1,
    ) -> Any:
        """Normal vectors, along the last axis. Component i depends only on the first i probabilities, and rises with the last of those.

        mean: a vector.
        cov: the covariance matrix. One that is not positive semi-definite is always an error.
        check_valid, tol, method: they are NumPy's, and change nothing.
        size: the shape of the result, without the vectors' own axis.
        threads: how many threads fill a large result.

        >>> rng = rand_trinomial.default_rng(42)
        >>> rng.inverted.multivariate_normal([0, 5], [[1, 0.6], [0.6, 4]]).round(2)
        array([-0.93,  5.25])
        """
        mean, cov = reals(mean), reals(cov)
        if mean.ndim != 1 or cov.shape != 2 * mean.shape:
            raise ValueError(
                f"mean must be a vector, and cov a square matrix of its length, not of the shapes {mean.shape} and {cov.shape}"
            )
        shape = self._probabilities.shape(size, (), mean.shape) + mean.shape

        def inner() -> Array:
            values = self._probabilities.draw(shape, threads)
            if values.size and not 0 < values.min() <= values.max() < 1:
                raise ValueError(
                    "a probability is 0 or 1, whose normal is infinite, and cannot be part of a vector"
                )
            return values

        return _native.correlate(
            mean.tolist(), cov.ravel(), lambda: _native.invert("StandardNormal", [], shape, inner, threads)
        )


def _share_the_help() -> None:
    """A method has the parameters of the plain one, so it takes their text and the example's call from there."""
    for name, method in vars(Inverted).items():
        if hasattr(ScalarMethods, name) and not name.startswith("_"):
            _, parameters, example = getattr(ScalarMethods, name).__doc__.split("\n\n")
            seeding, call, _ = example.replace("rng.", "values = rng.inverted.").split("\n")
            method.__doc__ = f"{method.__doc__}\n\n{parameters}\n\n{seeding}\n{call}"


_share_the_help()


def _nonnegative(name: str, parameter: ArrayLike) -> Array:
    array = reals(parameter)
    if not (array.ndim == 0 and 0 <= array.item() < np.inf) and not np.all((array >= 0) & (array < np.inf)):
        raise ValueError(f"{name} is negative, or not finite")
    return array


def _naturals(name: str, parameter: ArrayLike) -> Array:
    try:
        array = whole(np.asarray(parameter))
    except Unusual:
        raise ValueError(f"{name} must be whole numbers") from None
    if array.size and not 0 <= int(array.min()) <= int(array.max()) <= _GREATEST_COUNT:
        raise ValueError(f"{name} is negative, or too large for an int64")
    return array.astype(np.uint64)


def _or_one(parameter: Array) -> Array:
    """NumPy allows a scale or a shape of 0, which gives a constant. It is drawn with 1, and then replaced."""
    return parameter if parameter.all() else np.where(parameter == 0, 1, parameter)


def _or_point(values: Any, is_point: Any, point: ArrayLike) -> Any:
    if not is_point.any():
        return values
    replaced = np.where(is_point, reals(point), values)
    return replaced if isinstance(values, np.ndarray) else replaced.item()


def _scaled(values: Any, scale: Array) -> Any:
    """As in Rust, only the probability 1 gives infinity."""
    with np.errstate(over="ignore", invalid="ignore"):
        scaled = np.where(np.isinf(values), np.inf, np.minimum(values * scale, np.finfo(float).max))
    return _or_point(scaled if isinstance(values, np.ndarray) else scaled.item(), scale == 0, 0)


def _counts(values: Any, first: int = 0) -> Any:
    """As int64. The probability 1 gives the greatest of those, if the distribution has no greatest count."""
    if not isinstance(values, np.ndarray):
        return int(min(values + first, _GREATEST_COUNT))
    if not values.size or values.max() < 2.0**62:
        counts = values.astype(np.int64) if values.dtype.kind == "f" else values.view(np.int64)
        return np.add(counts, first, out=counts) if first else counts
    unsigned = np.minimum(values, 2.0**63).astype(np.uint64) if values.dtype.kind == "f" else values
    return np.asarray(np.minimum(unsigned, np.uint64(_GREATEST_COUNT - first)).astype(np.int64) + first)


def _size(size: Size, out: Array | None, dtype: DTypeLike) -> Size:
    """Checks `out` and `dtype`, before anything is drawn."""
    if np.dtype(dtype) not in (np.float32, np.float64):
        raise TypeError(f"Unsupported dtype {np.dtype(dtype)!r}")
    if out is None:
        return size
    if not isinstance(out, np.ndarray) or out.dtype != dtype:
        raise TypeError(f"out must be an array of {np.dtype(dtype)}")
    if not out.flags.writeable or (size is not None and as_shape(size) != out.shape):
        raise ValueError("out must be writable, and size must match its shape")
    return out.shape


def _stored(values: Any, dtype: DTypeLike, out: Array | None) -> Any:
    if out is not None:
        out[...] = values
        return out
    return (
        values.astype(dtype, copy=False)
        if isinstance(values, np.ndarray)
        else np.dtype(dtype).type(values).item()
    )

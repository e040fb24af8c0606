# mypy: disable-error-code="overload-overlap"
# ruff: noqa: PYI001
from collections.abc import Sequence
from typing import Any, Generic, Literal, SupportsIndex, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray
from typing_extensions import TypeVar

Real: TypeAlias = float | np.floating[Any] | np.integer[Any]
Whole: TypeAlias = int | np.integer[Any]
Size: TypeAlias = SupportsIndex | Sequence[SupportsIndex]
Floats: TypeAlias = NDArray[np.float64]
Counts: TypeAlias = NDArray[np.int64]
AnyFloats: TypeAlias = NDArray[np.floating[Any]]

# What a call with plain numbers and no size returns: one value from a generator, but an array from keyed draws.
Float = TypeVar("Float", default=Any)
Count = TypeVar("Count", default=Any)
Integer = TypeVar("Integer", default=Any)

# In each pair, the first is for such a call, and the second for an array.
class ScalarMethods(Generic[Float, Count, Integer]):
    @overload
    def uniform(self, low: Real = 0.0, high: Real = 1.0, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def uniform(
        self, low: ArrayLike = 0.0, high: ArrayLike = 1.0, size: Size | None = None, *, threads: int = 1
    ) -> Floats: ...
    @overload
    def normal(self, loc: Real = 0.0, scale: Real = 1.0, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def normal(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size | None = None, *, threads: int = 1
    ) -> Floats: ...
    @overload
    def truncated_normal(
        self, loc: Real, scale: Real, low: Real, high: Real, size: None = None, *, threads: int = 1
    ) -> Float: ...
    @overload
    def truncated_normal(
        self,
        loc: ArrayLike,
        scale: ArrayLike,
        low: ArrayLike,
        high: ArrayLike,
        size: Size | None = None,
        *,
        threads: int = 1,
    ) -> Floats: ...
    @overload
    def lognormal(
        self, mean: Real = 0.0, sigma: Real = 1.0, size: None = None, *, threads: int = 1
    ) -> Float: ...
    @overload
    def lognormal(
        self, mean: ArrayLike = 0.0, sigma: ArrayLike = 1.0, size: Size | None = None, *, threads: int = 1
    ) -> Floats: ...
    @overload
    def exponential(self, scale: Real = 1.0, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def exponential(
        self, scale: ArrayLike = 1.0, size: Size | None = None, *, threads: int = 1
    ) -> Floats: ...
    @overload
    def gamma(self, shape: Real, scale: Real = 1.0, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def gamma(
        self, shape: ArrayLike, scale: ArrayLike = 1.0, size: Size | None = None, *, threads: int = 1
    ) -> Floats: ...
    @overload
    def chisquare(self, df: Real, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def chisquare(self, df: ArrayLike, size: Size | None = None, *, threads: int = 1) -> Floats: ...
    @overload
    def standard_t(self, df: Real, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def standard_t(self, df: ArrayLike, size: Size | None = None, *, threads: int = 1) -> Floats: ...
    @overload
    def f(self, dfnum: Real, dfden: Real, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def f(
        self, dfnum: ArrayLike, dfden: ArrayLike, size: Size | None = None, *, threads: int = 1
    ) -> Floats: ...
    @overload
    def beta(self, a: Real, b: Real, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def beta(self, a: ArrayLike, b: ArrayLike, size: Size | None = None, *, threads: int = 1) -> Floats: ...
    @overload
    def power(self, a: Real, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def power(self, a: ArrayLike, size: Size | None = None, *, threads: int = 1) -> Floats: ...
    @overload
    def standard_cauchy(self, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def standard_cauchy(self, size: Size | None = None, *, threads: int = 1) -> Floats: ...
    @overload
    def gumbel(self, loc: Real = 0.0, scale: Real = 1.0, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def gumbel(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size | None = None, *, threads: int = 1
    ) -> Floats: ...
    @overload
    def laplace(
        self, loc: Real = 0.0, scale: Real = 1.0, size: None = None, *, threads: int = 1
    ) -> Float: ...
    @overload
    def laplace(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size | None = None, *, threads: int = 1
    ) -> Floats: ...
    @overload
    def logistic(
        self, loc: Real = 0.0, scale: Real = 1.0, size: None = None, *, threads: int = 1
    ) -> Float: ...
    @overload
    def logistic(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size | None = None, *, threads: int = 1
    ) -> Floats: ...
    @overload
    def pareto(self, a: Real, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def pareto(self, a: ArrayLike, size: Size | None = None, *, threads: int = 1) -> Floats: ...
    @overload
    def weibull(self, a: Real, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def weibull(self, a: ArrayLike, size: Size | None = None, *, threads: int = 1) -> Floats: ...
    @overload
    def rayleigh(self, scale: Real = 1.0, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def rayleigh(self, scale: ArrayLike = 1.0, size: Size | None = None, *, threads: int = 1) -> Floats: ...
    @overload
    def triangular(
        self, left: Real, mode: Real, right: Real, size: None = None, *, threads: int = 1
    ) -> Float: ...
    @overload
    def triangular(
        self,
        left: ArrayLike,
        mode: ArrayLike,
        right: ArrayLike,
        size: Size | None = None,
        *,
        threads: int = 1,
    ) -> Floats: ...
    @overload
    def vonmises(self, mu: Real, kappa: Real, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def vonmises(
        self, mu: ArrayLike, kappa: ArrayLike, size: Size | None = None, *, threads: int = 1
    ) -> Floats: ...
    @overload
    def wald(self, mean: Real, scale: Real, size: None = None, *, threads: int = 1) -> Float: ...
    @overload
    def wald(
        self, mean: ArrayLike, scale: ArrayLike, size: Size | None = None, *, threads: int = 1
    ) -> Floats: ...
    @overload
    def poisson(self, lam: Real = 1.0, size: None = None, *, threads: int = 1) -> Count: ...
    @overload
    def poisson(self, lam: ArrayLike = 1.0, size: Size | None = None, *, threads: int = 1) -> Counts: ...
    @overload
    def binomial(self, n: Whole, p: Real, size: None = None, *, threads: int = 1) -> Count: ...
    @overload
    def binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size | None = None, *, threads: int = 1
    ) -> Counts: ...
    @overload
    def geometric(self, p: Real, size: None = None, *, threads: int = 1) -> Count: ...
    @overload
    def geometric(self, p: ArrayLike, size: Size | None = None, *, threads: int = 1) -> Counts: ...
    @overload
    def negative_binomial(self, n: Real, p: Real, size: None = None, *, threads: int = 1) -> Count: ...
    @overload
    def negative_binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size | None = None, *, threads: int = 1
    ) -> Counts: ...
    @overload
    def hypergeometric(
        self, ngood: Whole, nbad: Whole, nsample: Whole, size: None = None, *, threads: int = 1
    ) -> Count: ...
    @overload
    def hypergeometric(
        self,
        ngood: ArrayLike,
        nbad: ArrayLike,
        nsample: ArrayLike,
        size: Size | None = None,
        *,
        threads: int = 1,
    ) -> Counts: ...
    @overload
    def zipf(self, a: Real, size: None = None, *, threads: int = 1) -> Count: ...
    @overload
    def zipf(self, a: ArrayLike, size: Size | None = None, *, threads: int = 1) -> Counts: ...
    @overload
    def random(
        self, size: None = None, dtype: DTypeLike = ..., out: None = None, *, threads: int = 1
    ) -> Float: ...
    @overload
    def random(
        self,
        size: Size | None = None,
        dtype: DTypeLike = ...,
        out: AnyFloats | None = None,
        *,
        threads: int = 1,
    ) -> AnyFloats: ...
    @overload
    def standard_normal(
        self, size: None = None, dtype: DTypeLike = ..., out: None = None, *, threads: int = 1
    ) -> Float: ...
    @overload
    def standard_normal(
        self,
        size: Size | None = None,
        dtype: DTypeLike = ...,
        out: AnyFloats | None = None,
        *,
        threads: int = 1,
    ) -> AnyFloats: ...
    @overload
    def standard_exponential(
        self,
        size: None = None,
        dtype: DTypeLike = ...,
        method: Literal["zig", "inv"] = "zig",
        out: None = None,
        *,
        threads: int = 1,
    ) -> Float: ...
    @overload
    def standard_exponential(
        self,
        size: Size | None = None,
        dtype: DTypeLike = ...,
        method: Literal["zig", "inv"] = "zig",
        out: AnyFloats | None = None,
        *,
        threads: int = 1,
    ) -> AnyFloats: ...
    @overload
    def standard_gamma(
        self, shape: Real, size: None = None, dtype: DTypeLike = ..., out: None = None, *, threads: int = 1
    ) -> Float: ...
    @overload
    def standard_gamma(
        self,
        shape: ArrayLike,
        size: Size | None = None,
        dtype: DTypeLike = ...,
        out: AnyFloats | None = None,
        *,
        threads: int = 1,
    ) -> AnyFloats: ...
    @overload
    def integers(
        self,
        low: Whole,
        high: Whole | None = None,
        size: None = None,
        dtype: DTypeLike = ...,
        endpoint: bool = False,
        *,
        threads: int = 1,
    ) -> Integer: ...
    @overload
    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: Size | None = None,
        dtype: DTypeLike = ...,
        endpoint: bool = False,
        *,
        threads: int = 1,
    ) -> NDArray[np.integer[Any]]: ...

class VectorMethods:
    def dirichlet(self, alpha: ArrayLike, size: Size | None = None, *, threads: int = 1) -> Floats: ...
    def multinomial(
        self, n: ArrayLike, pvals: ArrayLike, size: Size | None = None, *, threads: int = 1
    ) -> Counts: ...
    def multivariate_normal(
        self,
        mean: ArrayLike,
        cov: ArrayLike,
        size: Size | None = None,
        check_valid: Literal["warn", "raise", "ignore"] = "warn",
        tol: float = 1e-8,
        *,
        method: Literal["svd", "eigh", "cholesky"] = "svd",
        threads: int = 1,
    ) -> Floats: ...

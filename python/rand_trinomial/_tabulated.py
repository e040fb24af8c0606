"""Tables of quantiles, for any distribution of one number."""

from collections.abc import Callable
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from . import _pickle
from ._arrays import Array
from ._inverted import Inverted, quantiles
from ._native import Table
from ._probabilities import Size, as_shape
from .random import default_rng


class Tabulated:
    """A distribution as a table of its quantiles. After the set-up, a value takes a few nanoseconds.

    `distribution` is a frozen distribution of SciPy's, or anything with its `ppf` and `isf`. The table is right to 1 part
    in 10**11 of the value or of the nearer tail, if those functions are. A pickle gives the same values on every machine.

    >>> table = Tabulated.from_density(lambda x: x * np.exp(-x), [0, np.inf])
    >>> round(table.ppf(0.5), 6)
    1.678347
    """

    __slots__ = ("_bounds", "_table")
    _bounds: list[float] | None
    _table: Table

    def __init__(self, distribution: Any) -> None:
        names = ("icdf", "iccdf", "ccdf") if hasattr(distribution, "icdf") else ("ppf", "isf", "sf")
        if not all(hasattr(distribution, name) for name in names[:2]):
            raise TypeError(
                "expected a frozen SciPy distribution; for a function, data or weights, take a method `from_…`"
            )
        ppf, isf = (getattr(distribution, name) for name in names[:2])
        median = ppf(0.5)
        if np.ndim(median) or np.isnan(median):
            raise ValueError("the distribution must have one valid set of parameters")
        self._bounds = None
        if hasattr(distribution, "pmf") and distribution.pmf(median) > 0:
            self._table = _of_counts(
                distribution, float(ppf(2.0**-53)), float(median), getattr(distribution, names[2])
            )
            return

        def at_tails(tails: Array) -> Array:
            values, is_upper = np.empty_like(tails), np.signbit(tails)
            for function, side in (ppf, ~is_upper), (isf, is_upper):
                if side.any():
                    values[side] = function(np.abs(tails[side]))
            return values

        self._table = Table.from_quantiles(_on_arrays(at_tails), [float(ppf(0.0)), float(ppf(1.0))])

    @classmethod
    def _from(cls, table: Table, bounds: list[float] | None = None) -> Self:
        made = cls.__new__(cls)
        made._table, made._bounds = table if bounds is None else table.truncated(*bounds), bounds
        return made

    @classmethod
    def from_density(cls, density: Callable[[Array], ArrayLike], points: ArrayLike) -> Self:
        """The table of a density, which need not be normalised, and is called on arrays. It is right to 1e-11 in p.

        `points` rise from the low end of its range to the high end, and those two may be infinite. Further points mark poles,
        jumps and narrow modes. The search finds a mode only if it is at least 1/500 as wide as its distance from a point or from 0.

        density: a function of an array.
        points: the ends of its range, and any poles, jumps and narrow modes between them.

        >>> table = rand_trinomial.Tabulated.from_density(lambda x: x, [0, 1])
        >>> round(table.ppf(0.25), 6)
        0.5
        """
        return cls._from(Table.from_density(_on_arrays(density), _vector("points", points).tolist()))

    @classmethod
    def from_data(cls, data: ArrayLike) -> Self:
        """The distribution whose quantiles are those that `numpy.quantile` gives for the data.

        data: the observations, which must be finite.

        >>> rand_trinomial.Tabulated.from_data([3, 1, 4]).ppf([0.25, 0.5])
        array([2., 3.])
        """
        return cls._from(Table.from_data(_vector("data", data)))

    @classmethod
    def from_weights(cls, weights: ArrayLike) -> Self:
        """Indices, each drawn in proportion to its weight.

        weights: a number for each index, none of them negative.

        >>> rand_trinomial.Tabulated.from_weights([6, 3, 1]).ppf([0.5, 0.7, 0.95])
        array([0, 1, 2])
        """
        return cls._from(Table.from_weights(_vector("weights", weights)))

    def truncated(self, low: float, high: float) -> Self:
        """The distribution of its values from `low` to `high`, both included.

        low, high: the bounds. Either may be infinite.

        >>> table = rand_trinomial.Tabulated.from_data([0, 10])
        >>> round(table.truncated(2, 4).ppf(0.5), 6)
        3.0
        """
        least, greatest = self._bounds or (-np.inf, np.inf)
        return self._from(self._table, [float(max(low, least)), float(min(high, greatest))])

    def ppf(self, q: ArrayLike, *, threads: int = 1) -> Any:
        """The quantiles of these probabilities, which must be from 0 to 1.

        q: the probabilities, in any shape.
        threads: how many threads fill a large result.

        >>> table = rand_trinomial.Tabulated.from_data([0, 10])
        >>> table.ppf([0.25, 0.5])
        array([2.5, 5. ])
        """
        return self.rvs(None, quantiles(q), threads=threads)

    def rvs(self, size: Size = None, random_state: Any = None, *, threads: int = 1) -> Any:
        """Values by inversion. `random_state` is a seed, any generator, or keyed draws, which give one value for each id.

        size: the shape of the result.
        random_state: where the words come from.
        threads: how many threads fill a large result.

        >>> table = rand_trinomial.Tabulated.from_data([0, 10])
        >>> table.rvs(3, random_state=42).round(2)
        array([1.75, 6.64, 5.75])
        """
        if not isinstance(random_state, Inverted | np.random.RandomState) and not hasattr(
            random_state, "inverted"
        ):
            random_state = default_rng(random_state)
        if isinstance(inverted := getattr(random_state, "inverted", random_state), Inverted):
            values = inverted._drawn(size, threads)
        else:
            integers = getattr(random_state, "integers", None) or random_state.randint
            words = integers(0, 2**64, () if size is None else as_shape(size), np.uint64)
            values = np.array((words >> np.uint64(11) | np.uint64(1)) * 2.0**-53)
        self._table.invert(values, threads)
        values = values.view(np.int64) if self._table.is_whole else values
        return values if values.ndim or size is not None else values.item()

    def __reduce__(self) -> tuple[Any, ...]:
        stored = {
            "version": _pickle.VERSION,
            "class": type(self),
            "table": self._table.to_bytes(),
            "bounds": self._bounds,
        }
        return load, (stored,), getattr(self, "__dict__", None)


def load(stored: _pickle.Stored) -> Any:
    """Stored pickles name this function, so it must stay."""
    _pickle.check_version(stored)
    return stored["class"]._from(Table.from_bytes(stored["table"]), stored["bounds"])


def _of_counts(distribution: Any, first: float, median: float, sf: Callable[[Any], Any]) -> Table:
    # SciPy's `isf` is not reliable this far out, so the end is found from `sf`.
    reach = 1
    while reach < 2**16 and sf(median + reach) > 2.0**-53:
        reach *= 2
    if not (first.is_integer() and abs(first) < 2**53):
        raise ValueError(
            f"a discrete distribution must have whole numbers as its values, but it starts at {first}"
        )
    counts = first + np.arange(min(median + reach - first, 2**16) + 1)
    above = sf(counts)
    last = first + np.count_nonzero(above > 2.0**-53)
    if last <= counts[-1] and not abs(distribution.pmf(counts).sum() - 1) < 1e-6:
        raise ValueError("a discrete distribution must have whole numbers as its values")

    def tails(counts: Array) -> Array:
        own = above[: len(counts)]
        return np.asarray(np.where(own < 0.5, -own, np.minimum(distribution.cdf(counts), 0.5)))

    return Table.from_counts(_on_arrays(tails), int(first), int(last))


def _on_arrays(function: Callable[[Array], ArrayLike]) -> Callable[[Array], Array]:
    def call(points: Array) -> Array:
        # The search goes far out, where a formula may overflow to no harm.
        with np.errstate(all="ignore"):
            values = np.asarray(function(points))
        if values.shape not in ((), points.shape) or values.dtype.kind not in "biuf":
            raise ValueError(
                f"the function must give a real number for each of {len(points)} points, not {values.dtype} of the shape {values.shape}"
            )
        copy: Array = np.array(np.broadcast_to(values, points.shape), np.float64)
        return copy

    return call


def _vector(name: str, numbers: ArrayLike) -> Array:
    if np.ma.is_masked(numbers):
        raise ValueError(f"some {name} are masked; leave those out with `compressed()`")
    if np.ndim(numbers) != 1:
        raise ValueError(f"{name} must have one axis, not the shape {np.shape(numbers)}")
    return np.array(numbers, np.float64)

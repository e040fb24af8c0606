"""The mean of a function over Sobol' points, with an error bar."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _native
from .._arrays import word
from ._seed import dimensions, seed_of

_REPLICATES = 16

# The function gets about so many coordinates at a time, so memory does not grow with the points.
_BATCH = 1 << 16


@dataclass(frozen=True)
class Estimate:
    """A mean and its 95% interval, from so many points. If it has not converged, the budget ended first."""

    mean: float
    low: float
    high: float
    points: int
    converged: bool


def estimate(
    f: Callable[[NDArray[np.float64]], ArrayLike],
    d: SupportsIndex,
    *,
    tolerance: float,
    rng: Any = None,
    budget: SupportsIndex = 2**26,
) -> Estimate:
    """The mean of f over the unit cube of d dimensions, which is its integral there.

    f: takes an array with a point in each row, and gives one real number for each.
    tolerance: the work ends when the 95% interval reaches no further than this to either side of the mean.
    rng: a seed or a generator, as for `Sobol`.
    budget: the most points.

    It doubles the points of 16 replicates until then. The interval cannot know of an event that no point has met.

    >>> result = estimate(lambda x: x[:, 0] ** 2, 1, tolerance=1e-6, rng=42)
    >>> result.converged, round(result.mean, 5)
    (True, 0.33333)
    """
    d, seed, budget = dimensions(d), seed_of(rng), word("budget", budget)
    replicates = [_native.Points(d, seed, at) for at in range(_REPLICATES)]

    def points(replicate: int, first: int, count: int) -> NDArray[np.float64]:
        array = np.empty((count, d))
        replicates[replicate].fill(first, array, 1)
        return array

    def total(replicate: int, first: int, count: int) -> float:
        values = np.asanyarray(f(points(replicate, first, count)))
        if values.shape != (count,) or values.dtype.kind not in "biuf" or np.ma.is_masked(values):
            raise ValueError(
                f"f must give one real number for each of its {count} rows, none of them masked, "
                f"not {values.dtype} of the shape {values.shape}"
            )
        if not np.isfinite(values).all():
            at = int(np.argmin(np.isfinite(values)))
            raise ValueError(
                f"the function gave {values[at]} at point {first + at} of replicate {replicate}, "
                f"which is {points(replicate, first + at, 1)[0]}"
            )
        return float(values.sum(dtype=np.float64))

    def sums(first: int, count: int) -> list[float]:
        rows, all_sums = min(count, max(16, _BATCH >> (d - 1).bit_length())), [0.0] * _REPLICATES
        for replicate in range(_REPLICATES):
            for start in range(first, first + count, rows):
                all_sums[replicate] += total(replicate, start, rows)
        return all_sums

    return Estimate(*_native.rounds(tolerance, budget, sums))

"""Sobol's sequence, as one of SciPy's engines."""

import operator
import os
import warnings
from typing import TYPE_CHECKING, Any, Self, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from .. import _native, _pickle
from .._arrays import word
from ._seed import dimensions, seed_of

if TYPE_CHECKING:
    _Engine = object
else:
    try:
        from scipy.stats.qmc import QMCEngine as _Engine
    except ImportError:
        _Engine = object


class Sobol(_Engine):
    """Rust's `Sobol`, with the arguments and the methods of `scipy.stats.qmc.Sobol`. Where SciPy is installed, it is a `QMCEngine`.

    d: the number of dimensions, up to 21201.
    scramble: if false, the points are SciPy's, bit for bit. If true, no coordinate is 0 or 1.
    bits: at most 2**bits points may be drawn. A coordinate always has 53 bits.
    rng, or seed: a number fixes the points for ever. A generator gives one word as the seed.
    optimization: as in SciPy, which it needs.
    replicate: one of the seed's independent scrambles.

    >>> Sobol(2, scramble=False).random_base2(2).tolist()
    [[0.0, 0.0], [0.5, 0.5], [0.75, 0.25], [0.25, 0.75]]
    """

    MAXDIM = 21201

    def __init__(
        self,
        d: SupportsIndex,
        *,
        scramble: bool = True,
        bits: int | None = None,
        rng: Any = None,
        optimization: str | None = None,
        seed: Any = None,
        replicate: SupportsIndex = 0,
    ) -> None:
        if rng is not None and seed is not None:
            raise TypeError("rng and seed are two names of one argument, so give only one")
        self.d, self.scramble, self.bits = (
            dimensions(d),
            bool(scramble),
            64 if bits is None else operator.index(bits),
        )
        if not 1 <= self.bits <= 64:
            raise ValueError(f"bits must be from 1 to 64, not {bits}")
        self.maxn, self.num_generated = 1 << self.bits, 0
        self._seed, self._replicate = seed_of(seed if rng is None else rng), word("replicate", replicate)
        self._points = _native.Points(self.d, self._seed if scramble else None, self._replicate)
        # SciPy's `qmc_quad` makes further engines from these arguments.
        self._init_quad = {"d": self.d, "scramble": True, "bits": bits, "optimization": optimization}
        if _Engine is not object:
            engine: Any = super()
            # Its later versions keep their constructor's work in `_initialize`.
            getattr(engine, "_initialize", engine.__init__)(
                self.d, **_engine_arguments(optimization, self._seed)
            )
        elif optimization is not None:
            raise ValueError("optimization needs SciPy, which is not installed")

    def _random(self, n: SupportsIndex = 1, *, workers: int = 1) -> NDArray[np.float64]:
        count = self._count(n)
        if self.num_generated == 0 and count & (count - 1):
            warnings.warn(
                "The balance properties of Sobol' points require n to be a power of 2.", stacklevel=3
            )
        points = np.empty((count, self.d))
        if count:
            self._points.fill(self.num_generated, points, (os.cpu_count() or 1) if workers == -1 else workers)
        return points

    def _count(self, n: SupportsIndex) -> int:
        count = operator.index(n)
        if count < 0:
            raise ValueError(f"n must be 0 or more, not {count}")
        if self.num_generated + count > self.maxn:
            raise ValueError(f"there are 2**{self.bits} points, and {self.num_generated} + {count} is more")
        return count

    def random(self, n: SupportsIndex = 1, *, workers: int = 1) -> NDArray[np.float64]:
        """The next points, as rows.

        n: how many. Only a power of two of them, from the start, is fully even.
        workers: how many threads fill them, or -1 for all. The values are the same on any number.

        >>> Sobol(5, rng=42).random(1024).shape
        (1024, 5)
        """
        points = self._random(n, workers=workers)
        self.num_generated += len(points)
        optimize = getattr(self, "optimization_method", None)
        return points if optimize is None else optimize(points)

    def random_base2(self, m: SupportsIndex) -> NDArray[np.float64]:
        """The next 2**m points. With those drawn before, they must be a power of two.

        m: the logarithm of their number, from 0 to 64.

        >>> Sobol(5, rng=42).random_base2(10).shape
        (1024, 5)
        """
        if not 0 <= operator.index(m) <= 64:
            raise ValueError(f"m must be from 0 to 64, not {m}")
        count = 1 << operator.index(m)
        total = self.num_generated + count
        if total & (total - 1):
            raise ValueError(
                f"The balance properties of Sobol' points require n to be a power of 2, but {self.num_generated} "
                f"points and {count} more are {total}. `random` draws any number."
            )
        return self.random(count)

    def reset(self) -> Self:
        """Goes back to point 0.

        >>> Sobol(2, rng=42).fast_forward(8).reset().num_generated
        0
        """
        if _Engine is not object:
            engine: Any = super()
            engine.reset()
        self.num_generated = 0
        return self

    def fast_forward(self, n: SupportsIndex) -> Self:
        """Skips n points, at once however many they are.

        n: how many to skip.

        >>> Sobol(1, scramble=False).fast_forward(2**40).random(1).shape
        (1, 1)
        """
        self.num_generated += self._count(n)
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        arguments = self._init_quad | {
            "scramble": self.scramble,
            "rng": self._seed,
            "replicate": self._replicate,
        }
        return load, (
            {
                "version": _pickle.VERSION,
                "class": type(self),
                "arguments": arguments,
                "next": self.num_generated,
            },
        )


def _engine_arguments(optimization: str | None, seed: int) -> dict[str, Any]:
    """SciPy 1.15 renamed the engine's seed."""
    return {"optimization": optimization, "rng" if hasattr(_Engine, "_initialize") else "seed": seed}


def load(stored: _pickle.Stored) -> Sobol:
    """Stored pickles name this function, so it must stay."""
    _pickle.check_version(stored)
    sobol: Sobol = object.__new__(stored["class"])
    Sobol.__init__(sobol, **stored["arguments"])
    return sobol.fast_forward(stored["next"])

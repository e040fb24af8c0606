"""The functions that make a generator.

dask looks for `random.default_rng` in the package of a bit generator, so this module has that name.
"""

from collections.abc import Iterable
from typing import Any, SupportsIndex, overload

import numpy as np

# A program may set `numpy.random.default_rng` to ours, even before this import. The name here stays NumPy's.
from numpy.random._generator import default_rng as _numpys_default_rng

from ._bit_generator import FastRng, Seed
from ._generator import Generator


@overload
def default_rng(seed: Seed | FastRng | Generator = None) -> Generator: ...
@overload
def default_rng(
    seed: np.random.BitGenerator | np.random.Generator | np.random.RandomState,
) -> np.random.Generator: ...
def default_rng(seed: Any = None) -> np.random.Generator:
    """A `Generator` on `FastRng`, from any seed that `numpy.random.default_rng` takes.

    An integer below 2**64 gives the values of Rust's `seed_from_u64`. As in NumPy, a generator is
    returned as it is, and another kind of bit generator keeps its own stream.

    seed: a number, a list of numbers or a `SeedSequence`. Without it, the seed is fresh.

    >>> rand_trinomial.default_rng(42).integers(1, 7, size=3)
    array([2, 4, 4])
    """
    if isinstance(seed, FastRng):
        return Generator(seed)
    if isinstance(seed, np.random.BitGenerator | np.random.Generator | np.random.RandomState):
        return _numpys_default_rng(seed)
    return Generator(FastRng(seed))


def stream(seed: SupportsIndex, id: SupportsIndex) -> Generator:
    """Stream `id` of `seed`, as in Rust. The streams of one seed do not overlap.

    seed, id: whole numbers from 0 to 2**64 - 1.

    >>> rand_trinomial.stream(42, 7).integers(1, 7, size=3)
    array([3, 2, 4])
    """
    return substream(seed, [id])


def substream(seed: SupportsIndex, path: Iterable[SupportsIndex]) -> Generator:
    """The generator of a task within a task, as in Rust. Each path has its own numbers.

    seed: a whole number from 0 to 2**64 - 1.
    path: any number of such ids.

    >>> rand_trinomial.substream(42, [3, 5]).integers(1, 7, size=3)
    array([5, 1, 4])
    """
    return Generator(FastRng._substream(seed, path))

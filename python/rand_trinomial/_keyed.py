"""Keyed draws: numbers that belong to an id and a step."""

from collections.abc import Iterable
from typing import Any, NoReturn, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arrays import word
from ._methods import ScalarMethods

_PICKLE_VERSION = 1


class Keyed:
    """Rust's `Keyed`: an agent's draws stay the same when others are added, removed or reordered.

    Make one for each kind of event, each with its own path. It is not cryptographic.

    >>> infection = Keyed(42, [0, 1])
    >>> infection.at([7, 1_000_003], step=17).poisson([4.0, 0.5]).shape
    (2,)
    """

    __slots__ = ("_keys", "_path", "_seed")

    def __init__(self, seed: SupportsIndex, path: Iterable[SupportsIndex] = ()) -> None:
        self._seed, self._path = word("seed", seed), [word("an id", id) for id in path]
        self._keys = _native.Keys(self._seed, self._path)

    def at(self, ids: ArrayLike, step: SupportsIndex) -> "KeyedDraws":
        """The draws of these ids at this step. The ids are integers from 0 to 2**64 - 1, in any shape."""
        array = np.asarray(ids)
        if array.dtype.kind not in "iu":
            # A list that has ids from 2**63 on has become floats or objects.
            items = np.asarray(ids, object)
            array = np.array([word("an id", id) for id in items.flat], np.uint64).reshape(items.shape)
        elif array.dtype.kind == "i" and array.size:
            word("an id", array.min())
        return KeyedDraws(self._keys.at(array.astype(np.uint64, copy=False), word("step", step)))

    def __reduce__(self) -> tuple[Any, ...]:
        return load, ({"version": _PICKLE_VERSION, "seed": self._seed, "path": self._path},)

    def __repr__(self) -> str:
        return f"Keyed({self._seed}, {self._path})"


def load(stored: dict[str, Any]) -> Keyed:
    """Stored pickles name this function, so it must stay."""
    if stored["version"] != _PICKLE_VERSION:
        raise ValueError(f"pickle version {stored['version']} is not known to this release of rand_trinomial")
    return Keyed(stored["seed"], stored["path"])


class KeyedDraws(ScalarMethods):
    """The methods of `Generator` that draw numbers. Each gives one value for each id.

    Every call starts from each id's first word. So two calls are not independent: give each kind of event its own `Keyed`.
    """

    __slots__ = ("_source",)

    def __init__(self, source: _native.Ids) -> None:
        self._source = source

    def _unusual(self, name: str, arguments: tuple[object, ...]) -> NoReturn:
        # If NumPy refuses the arguments too, its exception names the cause.
        getattr(np.random.default_rng(0), name)(*arguments)
        raise ValueError(
            f"keyed draws of {name} need finite parameters that broadcast to the shape of the ids, and NumPy's default method"
        )

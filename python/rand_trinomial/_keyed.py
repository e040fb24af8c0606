"""Keyed draws: numbers that belong to an id and a step."""

from collections.abc import Iterable
from typing import Any, NoReturn, SupportsIndex, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native, _pickle
from ._arrays import word
from ._inverted import Inverted
from ._methods import Count, Float, Integer, ScalarMethods
from ._probabilities import FromIds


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

    @overload
    def at(
        self, ids: int | np.integer[Any], step: SupportsIndex
    ) -> "KeyedDraws[float, int, np.integer[Any]]": ...
    @overload
    def at(
        self, ids: ArrayLike, step: SupportsIndex
    ) -> "KeyedDraws[NDArray[np.float64], NDArray[np.int64], NDArray[np.integer[Any]]]": ...
    def at(self, ids: ArrayLike, step: SupportsIndex) -> "KeyedDraws":
        """The draws of these ids at this step. The ids are integers from 0 to 2**64 - 1, in any shape."""
        return KeyedDraws(self._keys.at(_ids(ids), word("step", step)), self)

    def __reduce__(self) -> tuple[Any, ...]:
        return load, ({"version": _pickle.VERSION, "seed": self._seed, "path": self._path},)

    def __repr__(self) -> str:
        return f"Keyed({self._seed}, {self._path})"


def _ids(ids: ArrayLike) -> NDArray[np.uint64]:
    if np.ma.is_masked(ids):
        raise TypeError("some ids are masked; leave those out with `compressed()`")
    array = np.asarray(ids)
    if array.dtype.kind in "mM":
        raise TypeError(f"ids must be integers, not dates or times of the type {array.dtype}")
    if array.dtype.kind not in "iu":
        # A list that has ids from 2**63 on has become floats or objects.
        items = np.asarray(ids, object)
        if array.dtype.kind == "b" or any(isinstance(item, bool | np.bool_) for item in items.flat):
            raise TypeError(
                "ids must be integers, not booleans; `np.flatnonzero(mask)` gives the ids of a mask"
            )
        return np.array([word("an id", id) for id in items.flat], np.uint64).reshape(items.shape)
    if array.dtype.kind == "i" and array.size:
        word("an id", array.min())
    return array.astype(np.uint64, copy=False)


class KeyedDraws(ScalarMethods[Float, Count, Integer]):
    """The methods of `Generator` that draw numbers. Each gives one value for each id.

    Every call starts from each id's first word. So two calls are not independent: give each kind of event its own `Keyed`.
    """

    __slots__ = ("_keyed", "_source")

    def __init__(self, source: _native.Ids, keyed: Keyed) -> None:
        self._source, self._keyed = source, keyed

    def __reduce__(self) -> tuple[Any, ...]:
        ids, shape, step = self._source.parts()
        stored = {"version": _pickle.VERSION, "keyed": self._keyed, "ids": ids, "shape": shape, "step": step}
        return load_draws, (stored,)

    @property
    def inverted(self) -> Inverted:
        """The same methods by inversion. Take these to compare scenarios whose parameters differ."""
        return Inverted(FromIds(self))

    def _unusual(self, name: str, arguments: tuple[Any, ...]) -> NoReturn:
        if name == "truncated_normal":
            self.inverted.truncated_normal(*arguments)
        # If NumPy refuses the arguments too, its exception names the cause. It gets a copy of any `out`.
        copies = [item.copy("K") if isinstance(item, np.ndarray) else item for item in arguments]
        getattr(np.random.Generator(np.random.PCG64(0)), name)(*copies)
        parameters = [np.asarray(item) for item in (arguments[:1] if name in _WITH_OUT else arguments)]
        is_finite = all(np.isfinite(array).all() for array in parameters if array.dtype.kind == "f")
        need = _NEEDS.get(name, f"other arguments than {arguments}") if is_finite else "finite parameters"
        raise ValueError(f"keyed draws of {name} need {need}")


_WITH_OUT = "random", "standard_normal", "standard_exponential", "standard_gamma"

# What our methods ask for beyond NumPy's.
_NEEDS = {
    "geometric": "a probability p of 2.5e-18 or more",
    "integers": "whole numbers as bounds, and a dtype in the machine's byte order",
    "negative_binomial": "parameters whose counts fit 64 bits",
    "standard_exponential": "the default method, 'zig'",
    "vonmises": "a mean mu below 1e15 in absolute value",
}


def load(stored: _pickle.Stored) -> Keyed:
    """Stored pickles name this function, so it must stay."""
    _pickle.check_version(stored)
    return Keyed(stored["seed"], stored["path"])


def load_draws(stored: _pickle.Stored) -> Any:
    """Stored pickles name this function too."""
    _pickle.check_version(stored)
    return stored["keyed"].at(np.frombuffer(stored["ids"], "<u8").reshape(stored["shape"]), stored["step"])

"""Keyed draws: numbers that belong to an id and a step."""

from collections.abc import Iterable
from typing import Any, NoReturn, SupportsIndex, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _choice, _native, _pickle
from ._arrays import Unusual, word
from ._inverted import Inverted
from ._methods import Count, Float, Integer, ScalarMethods, VectorMethods
from ._probabilities import FromIds, Size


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
        self, ids: int | np.integer[Any], step: int | np.integer[Any]
    ) -> "KeyedDraws[float, int, np.integer[Any]]": ...
    @overload
    def at(
        self, ids: ArrayLike, step: SupportsIndex | ArrayLike
    ) -> "KeyedDraws[NDArray[np.float64], NDArray[np.int64], NDArray[np.integer[Any]]]": ...
    def at(self, ids: ArrayLike, step: SupportsIndex | ArrayLike) -> "KeyedDraws":
        """The draws of these ids at this step, or at a step for each id.

        ids, step: integers from 0 to 2**64 - 1, in any shapes that broadcast together.

        Every call on the result starts from each id's first word, so two calls are not independent.
        Give each kind of event its own `Keyed`.

        >>> Keyed(42).at([7, 8, 9], step=[3, 17, 4]).gamma(2.5).shape
        (3,)
        """
        return KeyedDraws(self._keys.at_plain(ids, step) or self._checked(ids, step), self)

    def _checked(self, ids: ArrayLike, step: Any) -> _native.Ids:
        if (
            isinstance(ids, list)
            and set(map(type, ids)) == {int}
            and (plain := self._keys.at_plain(np.array(ids), step))
        ):
            return plain
        words, steps = (
            _words(ids, "an id"),
            _words(step, "step") if np.ndim(step) else np.array(word("step", step), np.uint64),
        )
        if steps.ndim and steps.shape != words.shape:
            try:
                words, steps = np.broadcast_arrays(words, steps)
            except ValueError:
                raise ValueError(
                    f"steps of the shape {steps.shape} do not fit ids of the shape {words.shape}"
                ) from None
        return self._keys.at(words, steps)

    def __reduce__(self) -> tuple[Any, ...]:
        return load, ({"version": _pickle.VERSION, "seed": self._seed, "path": self._path},)

    def __repr__(self) -> str:
        return f"Keyed({self._seed}, {self._path})"


def _words(numbers: ArrayLike, name: str) -> NDArray[np.uint64]:
    plural = "steps" if name == "step" else "ids"
    if np.ma.is_masked(numbers):
        raise TypeError(f"some {plural} are masked; leave those out with `compressed()`")
    array = np.asarray(numbers)
    if array.dtype.kind in "mM":
        raise TypeError(f"{plural} must be integers, not dates or times of the type {array.dtype}")
    if array.dtype.kind not in "iu":
        # A list that has numbers from 2**63 on has become floats or objects.
        items = np.asarray(numbers, object)
        if array.dtype.kind == "b" or any(isinstance(item, bool | np.bool_) for item in items.flat):
            raise TypeError(
                f"{plural} must be integers, not booleans; `np.flatnonzero(mask)` gives the indices of a mask"
            )
        return np.array([word(name, item) for item in items.flat], np.uint64).reshape(items.shape)
    if array.dtype.kind == "i" and array.size:
        word(name, array.min())
    return array.astype(np.uint64, copy=not array.flags.aligned)


class KeyedDraws(ScalarMethods[Float, Count, Integer], VectorMethods):
    """The methods of `Generator`, with one value for each id. An id's value is the same in any batch.

    **Every call starts from each id's first word, so two calls are not independent.** Give each kind of event
    its own `Keyed`. For k independent values of one kind, pass `size=(len(ids), k)`.
    """

    __slots__ = ("_keyed", "_source")

    def __init__(self, source: _native.Ids, keyed: Keyed) -> None:
        self._source, self._keyed = source, keyed

    def __reduce__(self) -> tuple[Any, ...]:
        ids, steps = self._source.parts()
        stored = {"version": _pickle.VERSION, "keyed": self._keyed, "ids": ids, "shape": self._source.shape}
        stored["step"] = int.from_bytes(steps, "little") if len(steps) == 8 else steps
        return load_draws, (stored,)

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
        """An item of `a`, or of `range(a)`, for each id. Without `replace`, each id's own items differ.

        a: the items, or their number.
        size: the shape of the ids, and then of each id's own items.
        replace: whether an item may be chosen again.
        p: each item's probability. Without it, all are equally likely.
        axis: the axis of a that the items lie along.
        shuffle: it is NumPy's, and changes nothing.
        threads: how many threads fill a large result.

        >>> Keyed(42).at([7, 8, 9], 0).choice(100, size=(3, 5), replace=False).shape
        (3, 5)
        """
        shape = FromIds(self).shape(size, ())
        try:
            return _choice.choice(
                self, a, shape if shape or size is not None else None, replace, p, axis, threads
            )
        except Unusual:
            self._unusual("choice", (a, shape[len(self._source.shape) :], replace, p, axis, shuffle))

    @property
    def inverted(self) -> Inverted:
        """The same methods by inversion. Take these to compare scenarios whose parameters differ."""
        return Inverted(FromIds(self))

    def _unusual(self, name: str, arguments: tuple[Any, ...], **keywords: object) -> NoReturn:
        if name == "truncated_normal":
            self.inverted.truncated_normal(*arguments)
        # If NumPy refuses the arguments too, its exception names the cause. It gets a copy of any `out`.
        copies = [item.copy("K") if isinstance(item, np.ndarray) else item for item in arguments]
        if name == "multivariate_normal":
            copies[3] = "raise" if copies[3] in ("warn", "ignore") else copies[3]
        getattr(np.random.Generator(np.random.PCG64(0)), name)(*copies, **keywords)
        parameters = [np.asarray(item) for item in (arguments[:1] if name in _WITH_OUT else arguments)]
        is_finite = all(np.isfinite(array).all() for array in parameters if array.dtype.kind == "f")
        need = _NEEDS.get(name, f"other arguments than {arguments}") if is_finite else "finite parameters"
        raise ValueError(f"keyed draws of {name} need {need}")


_WITH_OUT = "random", "standard_normal", "standard_exponential", "standard_gamma"

# What our methods ask for beyond NumPy's.
_NEEDS = {
    "dirichlet": "two alphas or more, all above 0",
    "geometric": "a probability p of 2.5e-18 or more",
    "integers": "whole numbers as bounds, and a dtype in the machine's byte order",
    "multivariate_normal": "a covariance that is symmetric and positive semi-definite",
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
    ids, step = (
        np.frombuffer(part, "<u8").reshape(stored["shape"]) if isinstance(part, bytes) else part
        for part in (stored["ids"], stored["step"])
    )
    return stored["keyed"].at(ids, step)

"""The subclass of NumPy's `Generator`."""

import copy
from collections.abc import MutableSequence, Sequence
from typing import TYPE_CHECKING, Any, Self, SupportsIndex, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _choice, _pickle
from ._arrays import Unusual
from ._bit_generator import FastRng
from ._inverted import Inverted
from ._methods import ScalarMethods, VectorMethods
from ._native import shuffle_sequence
from ._probabilities import FromStream

Size = SupportsIndex | Sequence[SupportsIndex]


class Generator(ScalarMethods[float, int, "np.integer[Any]"], VectorMethods, np.random.Generator):  # type: ignore[misc]
    """`numpy.random.Generator` on a `FastRng`.

    The methods that take `threads`, and the shuffles, have NumPy's arguments and Rust's values, which never
    change. `threads` fills an array on that many threads, with the same values. The few others are NumPy's own.
    """

    __slots__ = ("_source",)

    def __init__(self, bit_generator: FastRng) -> None:
        if not isinstance(bit_generator, FastRng):
            raise TypeError(f"this Generator needs a FastRng, not {type(bit_generator).__name__}")
        super().__init__(bit_generator)
        self._source = bit_generator._stream

    if TYPE_CHECKING:
        # NumPy's own do this, but its stubs have the base classes.
        @property
        def bit_generator(self) -> FastRng: ...
        def spawn(self, n_children: int) -> list[Self]: ...  # type: ignore[override]

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickle.load_generator, (_pickle.of_generator(self),)

    def __copy__(self) -> Self:
        stored = _pickle.of_generator(self) | {"bit_generator": copy.copy(self.bit_generator)}
        copied: Self = _pickle.load_generator(stored)
        return copied

    @property
    def inverted(self) -> Inverted:
        """The same methods by inversion, so that a value rises with its word. They draw from this generator."""
        return Inverted(FromStream(self))

    def _unusual(self, name: str, arguments: tuple[Any, ...], **keywords: object) -> object:
        """NumPy raises its usual exception for these arguments, or handles the case."""
        if name == "truncated_normal":
            # NumPy lacks it. This raises, unless there are no values to draw.
            return self.inverted.truncated_normal(*arguments)
        return getattr(np.random.Generator, name)(self, *arguments, **keywords)

    @overload  # type: ignore[override]
    def choice(
        self,
        a: int,
        size: None = None,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
        *,
        threads: int = 1,
    ) -> int: ...
    @overload
    def choice(
        self,
        a: ArrayLike,
        size: Size,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
        *,
        threads: int = 1,
    ) -> NDArray[Any]: ...
    @overload
    def choice(
        self,
        a: ArrayLike,
        size: None = None,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
        *,
        threads: int = 1,
    ) -> Any: ...
    def choice(
        self,
        a: ArrayLike,
        size: Size | None = None,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
        *,
        threads: int = 1,
    ) -> Any:
        """Items of `a`, or of `range(a)`. They come in a random order, even without `shuffle`.

        a: the items, or their number.
        size: the shape of the result.
        replace: whether an item may be chosen again.
        p: each item's probability. Without it, all are equally likely.
        axis: the axis of a that the items lie along.
        shuffle: it is NumPy's, and changes nothing.
        threads: how many threads fill a large result.

        >>> rng = rand_trinomial.default_rng(42)
        >>> rng.choice(3, size=5, p=[0.5, 0.3, 0.2])
        array([2, 0, 2, 0, 0])
        """
        try:
            return _choice.choice(self, a, size, replace, p, axis, threads)
        except Unusual:
            return self._unusual("choice", (a, size, replace, p, axis, shuffle))

    def shuffle(self, x: NDArray[Any] | MutableSequence[Any], axis: int = 0) -> None:
        """Puts an array or a list in a random order, in place.

        x: the array or the list.
        axis: the axis whose slices change places.

        >>> rng = rand_trinomial.default_rng(42)
        >>> cards = ["ace", "king", "queen"]
        >>> rng.shuffle(cards)
        >>> cards
        ['king', 'queen', 'ace']
        """
        if type(x) is list and axis == 0:
            return shuffle_sequence(self._source, x)
        try:
            _choice.shuffle(self._source, x, axis)
        except Unusual:
            self._unusual("shuffle", (x, axis))

    def permutation(self, x: int | ArrayLike, axis: int = 0) -> NDArray[Any]:
        """A copy of `x`, or `arange(x)`, in a random order.

        x: an array, or a number of items.
        axis: the axis whose slices change places.

        >>> rng = rand_trinomial.default_rng(42)
        >>> rng.permutation(5)
        array([1, 2, 3, 0, 4])
        """
        try:
            return _choice.permutation(self._source, x, axis)
        except Unusual:
            return np.asarray(self._unusual("permutation", (x, axis)))

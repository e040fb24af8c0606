"""Where the probabilities behind values by inversion come from: a stream, some ids, or the user."""

import operator
from collections.abc import Sequence
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arrays import Array

Shape = tuple[int, ...]
Size = SupportsIndex | Sequence[SupportsIndex] | None


def as_shape(size: Any) -> Shape:
    shape = tuple(map(operator.index, size if np.iterable(size) else [size]))
    if any(length < 0 for length in shape):
        raise ValueError("negative dimensions are not allowed")
    return shape


def require_broadcast(parameters: Shape, shape: Shape, name: str) -> Shape:
    if len(parameters) > len(shape) or any(
        own not in (1, length) for own, length in zip(parameters[::-1], shape[::-1], strict=False)
    ):
        raise ValueError(f"parameters of the shape {parameters} do not broadcast to {name}, {shape}")
    return shape


class FromStream:
    """The next words of a generator."""

    def __init__(self, owner: Any) -> None:
        self.owner = owner

    def shape(self, size: Size, parameters: Shape, components: Shape = ()) -> Shape:
        """The shape of the values, for parameters of that shape. A vector has a last axis, `components`, besides."""
        return parameters if size is None else require_broadcast(parameters, as_shape(size), "the size")

    def draw(self, shape: Shape, threads: int) -> Array:
        """A new array of probabilities."""
        return _native.open_uniform(self.owner, shape, threads)


class FromIds(FromStream):
    """The first words of each id."""

    def shape(self, size: Size, parameters: Shape, components: Shape = ()) -> Shape:
        own = tuple(self.owner._source.shape)
        if size is not None and as_shape(size)[: len(own)] != own:
            raise ValueError(f"size must be None, or start with the shape of the ids, {own}")
        return require_broadcast(parameters, own if size is None else as_shape(size), "the shape of the ids")


class Given(FromStream):
    """The user's own, which broadcast with the parameters."""

    def __init__(self, probabilities: ArrayLike) -> None:
        if np.ma.is_masked(probabilities):
            raise ValueError("some probabilities are masked")
        self.given = np.asarray(probabilities, np.float64)
        if self.given.size and not (self.given.min() >= 0 and self.given.max() <= 1):
            index = np.unravel_index(np.argmin((self.given >= 0) & (self.given <= 1)), self.given.shape)
            place = f" at index {', '.join(map(str, index))}" if index else ""
            raise ValueError(f"the probability{place} is {self.given[index]}, which is not from 0 to 1")

    def shape(self, size: Size, parameters: Shape, components: Shape = ()) -> Shape:
        if components and self.given.shape[-1:] != components:
            raise ValueError(
                f"the last axis of the probabilities must have {components[0]} of them, one for each component"
            )
        own = self.given.shape[:-1] if components else self.given.shape
        return super().shape(size, np.broadcast_shapes(own, parameters))

    def draw(self, shape: Shape, threads: int) -> Array:
        return np.array(
            self.given if self.given.shape == shape else np.broadcast_to(self.given, shape), order="C"
        )

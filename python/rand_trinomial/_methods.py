"""The native methods, as two classes to inherit from. `_methods.pyi` has their types."""

from typing import Generic, TypeVar

from . import _native

Float = TypeVar("Float")
Count = TypeVar("Count")
Integer = TypeVar("Integer")


class ScalarMethods(Generic[Float, Count, Integer]):
    """The methods that draw numbers, from the words of `_source`. They leave what they do not cover to `_unusual`."""

    __slots__ = ()


class VectorMethods:
    """The same, for vectors."""

    __slots__ = ()


for kind, functions in (ScalarMethods, _native.SCALAR_METHODS), (VectorMethods, _native.VECTOR_METHODS):
    for function in functions:
        setattr(kind, function.__name__, _native.BoundOnUse(function))

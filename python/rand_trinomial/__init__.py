"""A faster NumPy Generator, whose values never change. It is not cryptographic.

>>> import rand_trinomial
>>> rng = rand_trinomial.default_rng(42)  # was numpy.random.default_rng
>>> rng.standard_normal(3).shape
(3,)
"""

from importlib import import_module
from typing import TYPE_CHECKING

from . import _native
from ._bit_generator import FastRng
from ._generator import Generator
from ._inverted import Inverted, quantiles
from ._keyed import Keyed, KeyedDraws
from ._tabulated import Tabulated
from .random import default_rng, stream, substream

__all__ = [
    "FastRng",
    "Generator",
    "Inverted",
    "Keyed",
    "KeyedDraws",
    "Tabulated",
    "default_rng",
    "quantiles",
    "stream",
    "substream",
]

__version__: str = _native.VERSION

if TYPE_CHECKING:
    from . import qmc as qmc
else:

    def __getattr__(name: str) -> object:
        """`qmc` imports SciPy, which takes a second, so it is loaded on its first use."""
        if name != "qmc":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return import_module(".qmc", __name__)

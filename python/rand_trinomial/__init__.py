"""A faster NumPy Generator, whose values never change. It is not cryptographic.

>>> import rand_trinomial
>>> rng = rand_trinomial.default_rng(42)  # was numpy.random.default_rng
>>> rng.standard_normal(3).shape
(3,)
"""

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

"""The arguments that `Sobol` and `estimate` share."""

import operator
from typing import Any, SupportsIndex

import numpy as np


def dimensions(d: SupportsIndex) -> int:
    if not 1 <= operator.index(d) <= 21201:
        raise ValueError(f"Sobol' points have from 1 to 21201 dimensions, not {d}")
    return operator.index(d)


def seed_of(rng: Any) -> int:
    """A 64-bit number is Rust's seed itself. A generator gives one word, and None gives a fresh seed."""
    if isinstance(rng, int | np.integer) and 0 <= int(rng) < 2**64:
        return int(rng)
    if isinstance(rng, np.random.RandomState):
        return int.from_bytes(rng.bytes(8), "little")
    return int.from_bytes(np.random.default_rng(rng).bytes(8), "little")

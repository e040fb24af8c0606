"""The pickled form. Stored pickles name this module and its two loaders, so they must stay.

A pickle holds only plain values, so that it loads under any version of NumPy.
"""

from typing import Any

import numpy as np

VERSION = 1

Stored = dict[str, Any]


def _of(instance: object, **parts: object) -> Stored:
    # A subclass may have attributes of its own.
    return {
        "version": VERSION,
        "class": type(instance),
        "attributes": getattr(instance, "__dict__", {}),
        **parts,
    }


def of_bit_generator(bit_generator: np.random.BitGenerator) -> Stored:
    """All but its state, which pickle sets afterwards."""
    seed: Any = bit_generator.seed_seq
    if type(seed) is np.random.SeedSequence:
        seed = {key: _plain(value) for key, value in seed.state.items()}
    return _of(bit_generator, seed=seed)


def _plain(numbers: Any) -> Any:
    if isinstance(numbers, list | tuple | np.ndarray):
        return [_plain(number) for number in numbers]
    return int(numbers) if isinstance(numbers, np.integer) else numbers


def _flat(numbers: Any) -> Any:
    """NumPy reads nested lists of seeds as one list, but from version 2.5 it refuses them."""
    if not isinstance(numbers, list):
        return numbers
    return [number for part in numbers for number in (_flat(part) if isinstance(part, list) else [part])]


def check_version(stored: Stored) -> None:
    if stored["version"] != VERSION:
        raise ValueError(f"pickle version {stored['version']} is not known to this release of rand_trinomial")


def of_generator(generator: np.random.Generator) -> Stored:
    return _of(generator, bit_generator=generator.bit_generator)


def _load(stored: Stored, part: str) -> Any:
    check_version(stored)
    argument, kind = stored[part], stored["class"]
    if isinstance(argument, dict):
        argument = np.random.SeedSequence(**{key: _flat(value) for key, value in argument.items()})
    instance = kind.__new__(kind)
    # A subclass's own constructor may take other arguments, so ours is called.
    ours = next(base for base in kind.__mro__ if base.__module__.startswith("rand_trinomial."))
    ours.__init__(instance, argument)
    for name, value in stored["attributes"].items():
        setattr(instance, name, value)
    return instance


def load_bit_generator(stored: Stored) -> Any:
    return _load(stored, "seed")


def load_generator(stored: Stored) -> Any:
    return _load(stored, "bit_generator")

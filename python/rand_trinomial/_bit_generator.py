"""The bit generator: its seeds, its state and its jumps."""

import functools
import operator
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Self, SupportsIndex

import numpy as np
from numpy.random.bit_generator import ISeedSequence, ISpawnableSeedSequence
from numpy.typing import NDArray

from . import _pickle
from ._arrays import word
from ._native import Core, Stream

Seed = int | np.integer[Any] | Sequence[int] | NDArray[np.integer[Any]] | ISeedSequence | None

# Both count outputs. The second is the distance between Rust's streams.
_PERIOD = 8 * (2**256 - 1)
_STREAM_DISTANCE = 2**128 + 0x9E3779B97F4A7C15F39CC0605CEDC835


class _SeedOfState(ISpawnableSeedSequence):
    """The `SeedSequence` of a saved state. It takes longer to make than a jump does, so it is made on its first use."""

    def __init__(self, saved: bytes) -> None:
        self._saved = saved

    @functools.cached_property
    def sequence(self) -> np.random.SeedSequence:
        return np.random.SeedSequence(np.frombuffer(self._saved, "<u2").astype(np.uint32))

    def generate_state(self, n_words: int, dtype: Any = np.uint32) -> Any:
        return self.sequence.generate_state(n_words, dtype)

    def spawn(self, n_children: int) -> Any:
        return self.sequence.spawn(n_children)

    def __getattr__(self, name: str) -> Any:
        """Some libraries reach past `seed_seq`, and read this object's `entropy`."""
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(self.sequence, name)


class FastRng(np.random.BitGenerator):
    """Rust's `FastRng`, as a NumPy bit generator. It takes the seeds that NumPy's take.

    Its period is 2**256 - 1 rows of eight 64-bit outputs. It is not cryptographic.
    """

    __slots__ = ("_core", "_stream")
    _core: Core
    _stream: Stream

    def __init__(self, seed: Seed = None) -> None:
        super().__init__(seed)  # type: ignore[arg-type]
        self._attach()
        self._core.seed(_key(self.seed_seq))

    def _attach(self) -> None:
        # NumPy's generators keep the core's address, so a second call must keep the core.
        core = getattr(self, "_core", None) or Core()
        object.__setattr__(self, "_core", core)
        object.__setattr__(self, "_stream", Stream(core, self))

    def __setattr__(self, name: str, value: object) -> None:
        if name == "_core":
            raise AttributeError("NumPy points to this state, so it cannot be replaced")
        super().__setattr__(name, value)

    def __delattr__(self, name: str) -> None:
        if name == "_core":
            raise AttributeError("NumPy points to this state, so it cannot be deleted")
        super().__delattr__(name)

    @classmethod
    def _substream(cls, seed: SupportsIndex, path: Iterable[SupportsIndex]) -> Self:
        return cls._continuing(Core.substream(word("seed", seed), [word("an id", id) for id in path]))

    @classmethod
    def _continuing(cls, saved: bytes) -> Self:
        """One that goes on from a saved state. Its children are seeded from that, so they are its own."""
        seed = _SeedOfState(saved)
        if cls is FastRng:
            # The constructor's seeding would take a third of the time, only to be replaced.
            made = cls.__new__(cls)
            np.random.BitGenerator.__init__(made, seed)
            made._attach()
        else:
            made = cls(seed.sequence)
        made._stream.load(saved)
        return made

    @property
    def seed_seq(self) -> Any:
        """The `SeedSequence` that its children come from."""
        seed = super().seed_seq
        return seed.sequence if isinstance(seed, _SeedOfState) else seed

    @property
    def state(self) -> dict[str, Any]:
        """The name `FastRng`, and Rust's saved generator in hexadecimal."""
        return {"bit_generator": "FastRng", "state": self._stream.save_hex()}

    @state.setter
    def state(self, value: Mapping[str, Any]) -> None:
        if not isinstance(value, dict):
            raise TypeError("state must be a dict")
        if value.get("bit_generator") != "FastRng":
            raise ValueError("state must be for a FastRng")
        if not self._stream.load_hex(value["state"]):
            # This allows spaces, and names the place of any other character.
            self._stream.load(bytes.fromhex(value["state"]))

    def advance(self, delta: SupportsIndex) -> Self:
        """Skips `delta` 64-bit outputs, or steps back if it is negative. Returns this generator.

        delta: any whole number. The time grows only with its digits.

        >>> rand_trinomial.FastRng(42).advance(10**30).random_raw(1) > 0
        array([ True])
        """
        self._stream.advance(_digits(operator.index(delta)))
        return self

    def jumped(self, jumps: SupportsIndex = 1) -> Self:
        """A new bit generator, so many streams further on. Jumps add, so nest with `spawn` instead.

        jumps: how many streams to move on by.

        >>> jumped = rand_trinomial.FastRng(42).jumped(7)
        >>> jumped.state == rand_trinomial.stream(42, 7).bit_generator.state
        True
        """
        return self._continuing(self._stream.save(_digits(operator.index(jumps) * _STREAM_DISTANCE)))

    def __reduce__(self) -> tuple[Any, ...]:
        # NumPy 1.26 pickles its own generators through this, and needs one argument and a state.
        return _pickle.load_bit_generator, (_pickle.of_bit_generator(self),), self.state


def _key(sequence: ISeedSequence) -> bytes:
    """Rust's 32-byte seed. That of a 64-bit number is the number itself."""
    if isinstance(sequence, np.random.SeedSequence) and not sequence.spawn_key:
        # As in NumPy, a list of one number is that number.
        numbers = np.asarray(sequence.entropy, object).ravel()
        if len(numbers) == 1 and isinstance(numbers[0], int | np.integer) and int(numbers[0]) < 2**64:
            return int(numbers[0]).to_bytes(32, "little")
    return sequence.generate_state(8, np.uint32).astype("<u4").tobytes()


def _digits(distance: int) -> list[int]:
    """The same move as a distance forward, in 64-bit digits, lowest first."""
    forward = distance % _PERIOD
    return [forward >> shift & 2**64 - 1 for shift in range(0, forward.bit_length(), 64)]

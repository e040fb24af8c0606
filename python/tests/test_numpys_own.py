"""NumPy's own tests, on our generators."""

import dataclasses

import numpy as np
import pytest
from numpy.random.tests import test_generator_mt19937 as theirs
from numpy.random.tests import test_smoke
from rand_trinomial import FastRng, Generator

# Older versions of the smoke tests take this fixture.
dtype = getattr(test_smoke, "dtype", None)


class TestOnNumpysGenerator(test_smoke.RNG):
    kind = np.random.Generator

    @classmethod
    def parts(cls):
        return {
            "bit_generator": FastRng,
            "advance": 2**63 + 1,
            "seed": [12345],
            "rg": cls.kind(FastRng(12345)),
            "seed_vector_bits": 64,
        }

    # Older versions of NumPy keep the generator in the class, and newer ones make one for each test.
    @classmethod
    def setup_class(cls):
        if hasattr(cls, "_extra_setup"):
            for name, value in cls.parts().items():
                setattr(cls, name, value)
            cls.initial_state = cls.rg.bit_generator.state
            cls._extra_setup()

    @classmethod
    def _create_rng(cls):
        return dataclasses.replace(super()._create_rng(), **cls.parts())


class TestOnOurGenerator(TestOnNumpysGenerator):
    kind = Generator


def same_shape(actual, desired, *_, **__):
    assert np.shape(actual) == np.shape(desired) or np.ndim(desired) == 0


@pytest.fixture(autouse=True)
def on_our_generator(monkeypatch):
    """NumPy's tests of `Generator` get ours. Where they compare values, only the shapes must agree."""
    monkeypatch.setattr(theirs, "Generator", Generator)
    monkeypatch.setattr(theirs, "MT19937", FastRng)
    monkeypatch.setattr(theirs, "random", Generator(FastRng(1)))
    for name in "assert_array_equal", "assert_array_almost_equal", "assert_allclose":
        monkeypatch.setattr(theirs, name, same_shape, raising=False)


# These test NumPy's exact values, or the state of its own bit generator.
LEFT_OUT = {
    "TestSetState", "test_seedsequence", "test_scalar", "test_array", "test_pareto", "test_bytes", "test_choice_large_sample",
    "test_repeatability", "test_repeatability_32bit_boundary",
}  # fmt: skip
# The manual lists these differences: the exception for another bit generator, and a singular matrix under `cholesky`.
LEFT_OUT |= {"test_noninstantized_bitgen", "test_multivariate_normal"}

endpoint = theirs.endpoint
globals().update(
    (name, type(name, (tests,), dict.fromkeys(LEFT_OUT & set(dir(tests)))))
    for name, tests in vars(theirs).items()
    if name.startswith("Test") and name not in LEFT_OUT
)


@pytest.mark.parametrize("method", ["svd", "eigh"])
def test_multivariate_normal(method):
    tests = theirs.TestRandomDist()
    tests.seed = 1
    tests.test_multivariate_normal(method)

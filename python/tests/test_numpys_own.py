"""NumPy's own tests, on our generators."""

import dataclasses
import linecache
import re
import sys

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


OTHER_LISTS = {
    "test_choice_array_size_empty_tuple",
    "test_permuted_with_strides",
    "test_vonmises_large_kappa",
}


def relaxed(check):
    def compare(actual, desired, *arguments, **keywords):
        # A test lists NumPy's own values only for a generator that it seeds, and mostly under these names.
        test = sys._getframe(1)
        has_name = re.search("desired|expected|tgt", linecache.getline(theirs.__file__, test.f_lineno))
        if test.f_code.co_name in OTHER_LISTS or (has_name and "MT19937" in test.f_code.co_names):
            assert np.shape(actual) == np.shape(desired)
        else:
            check(actual, desired, *arguments, **keywords)

    return compare


@pytest.fixture(autouse=True)
def on_our_generator(monkeypatch):
    """NumPy's tests of `Generator` get ours. Where they list NumPy's own values, only the shapes must agree."""
    monkeypatch.setattr(theirs, "Generator", Generator)
    monkeypatch.setattr(theirs, "MT19937", FastRng)
    monkeypatch.setattr(theirs, "random", Generator(FastRng(1)))
    for name in "assert_array_equal", "assert_array_almost_equal", "assert_allclose":
        monkeypatch.setattr(theirs, name, relaxed(getattr(np.testing, name)), raising=False)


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


def test_an_invariant_of_numpys_tests_can_fail(monkeypatch):
    monkeypatch.setattr(Generator, "binomial", lambda _, n, p: np.ones_like(n) if np.ndim(n) else 0)
    with pytest.raises(AssertionError):
        theirs.TestBinomial().test_n_zero()

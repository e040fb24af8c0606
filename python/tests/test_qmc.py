"""Sobol' points are SciPy's, work where SciPy's do, and give honest error bars."""

import pickle
import signal
import subprocess
import sys
import tracemalloc
import zlib
from pathlib import Path

import numpy as np
import pytest
import rand_trinomial as rt
from rand_trinomial import qmc
from scipy import integrate
from scipy.stats import qmc as theirs

FIXTURES = Path(__file__).parents[2] / "tests" / "fixtures"


@pytest.mark.parametrize(("d", "m"), [(1, 14), (100, 10), (21201, 6)])
def test_unscrambled_points_are_scipys(d, m):
    ours, other = qmc.Sobol(d, scramble=False), theirs.Sobol(d, scramble=False)
    assert np.array_equal(ours.random_base2(m), other.random_base2(m))
    assert np.array_equal(ours.fast_forward(77).random(5), other.fast_forward(77).random(5))
    assert np.array_equal(ours.reset().random(4), other.reset().random(4))


def test_a_seed_gives_rusts_points_on_any_threads():
    checksum = zlib.crc32(qmc.Sobol(5, rng=42, replicate=7).random(512).astype("<f8").tobytes())
    assert f"f64\t5\t0\t512\t{checksum}\n" in (FIXTURES / "sobol.tsv").read_text()
    assert np.array_equal(qmc.Sobol(9, rng=0).random(2**15), qmc.Sobol(9, seed=0).random(2**15, workers=3))
    for rng in None, np.random.default_rng(1), rt.default_rng(1), np.random.RandomState(1):
        assert qmc.Sobol(1, rng=rng).random() != qmc.Sobol(1, rng=rng).random()


def test_scipy_takes_it_as_an_engine():
    result = integrate.qmc_quad(lambda x: x[0] * x[1], [0, 0], [1, 2], qrng=qmc.Sobol(2, rng=1))
    assert abs(result.integral - 1) < 5 * result.standard_error < 1e-3
    cov = [[2.0, 1.0], [1.0, 3.0]]
    normals = theirs.MultivariateNormalQMC([0, 0], cov, engine=qmc.Sobol(2, rng=1)).random(4096)
    assert np.allclose(np.cov(normals.T), cov, atol=0.02)
    assert sorted(qmc.Sobol(1, rng=1).integers(8, n=8).ravel()) == list(range(8))
    plain, better = (qmc.Sobol(3, rng=1, optimization=how).random(16) for how in (None, "random-cd"))
    assert theirs.discrepancy(better) < theirs.discrepancy(plain)


def test_it_works_without_scipy():
    code = """
import sys
sys.modules["scipy"] = None
import rand_trinomial as rt
print(rt.qmc.Sobol(2, rng=1).fast_forward(4).reset().random_base2(1).tolist())
"""
    printed = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert printed == f"{qmc.Sobol(2, rng=1).random(2).tolist()}\n"


def test_it_pickles():
    sobol = qmc.Sobol(3, rng=42, replicate=2, bits=50).fast_forward(2**40)
    copies = [
        pickle.loads(stored)
        for stored in (pickle.dumps(sobol), (FIXTURES / "sobol-pickle-v1.pkl").read_bytes())
    ]
    expected = sobol.random(4)
    assert all(np.array_equal(copy.random(4), expected) and copy.bits == 50 for copy in copies)


def test_bad_input_is_named_and_moves_nothing():
    with pytest.warns(UserWarning, match="power of 2"):
        qmc.Sobol(2).random(3)
    sobol = qmc.Sobol(2, bits=4).fast_forward(4)
    for call, cause in [
        (lambda: qmc.Sobol(0), "not 0"),
        (lambda: qmc.Sobol(21202), "not 21202"),
        (lambda: qmc.Sobol(1, bits=65), "bits"),
        (lambda: sobol.random(13), r"2\*\*4 points"),
        (lambda: sobol.fast_forward(-1), "0 or more"),
        (lambda: sobol.random_base2(1), "power of 2"),
        (lambda: qmc.brownian_bridge(np.zeros(2), [1, 1]), "index 1"),
        (lambda: qmc.brownian_bridge(np.zeros((2, 3)), [1, 2]), "last axis"),
        (lambda: qmc.estimate(lambda x: x, 2, tolerance=1), "one real number"),
        (lambda: qmc.estimate(lambda x: x[:, 0], 2, tolerance=-1), "tolerance"),
        (
            lambda: qmc.estimate(lambda x: np.where(x[:, 0] > 0.99, np.nan, 0), 2, tolerance=1),
            r"nan at point \d+ .* \[0.99",
        ),
    ]:
        with pytest.raises(ValueError, match=cause):
            call()
    assert sobol.num_generated == 4


def test_a_bridge_prices_the_asian_option():
    times = np.arange(1, 257) / 256

    def payoff(points):
        motion = qmc.brownian_bridge(rt.quantiles(points).standard_normal(), times)
        return np.exp(-0.05) * np.maximum(100 * np.exp(0.03 * times + 0.2 * motion).mean(axis=1) - 100, 0)

    result = qmc.estimate(payoff, 256, tolerance=3e-3, rng=1)
    assert result.converged and result.low < 5.7816 < result.high and result.points <= 2**16


def test_memory_does_not_grow_and_a_signal_ends_the_work():
    def interrupt(*_):
        raise KeyboardInterrupt

    tracemalloc.start()
    result = qmc.estimate(lambda x: x[:, 0] < x[:, 1], 4, tolerance=0, budget=2**23, rng=1)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (result.points, result.converged) == (2**23, False) and peak < 2e6
    before = signal.signal(signal.SIGALRM, interrupt)
    with pytest.raises(KeyboardInterrupt):
        signal.setitimer(signal.ITIMER_REAL, 0.1)
        qmc.estimate(lambda x: x[:, 0] < x[:, 1], 4, tolerance=0, budget=2**40)
    signal.signal(signal.SIGALRM, before)

"""Libraries that take a generator."""

import dask.array as da
import numba
import numpy as np
import pandas as pd
import pymc as pm
from rand_trinomial import FastRng, default_rng
from scipy import stats
from sklearn.model_selection import train_test_split


def test_scipy():
    assert np.array_equal(
        stats.gamma.rvs(2.5, size=9, random_state=default_rng(1)), default_rng(1).gamma(2.5, size=9)
    )
    assert stats.qmc.Sobol(2, seed=default_rng(1)).random(4).shape == (4, 2)
    sample = stats.multivariate_normal([0, 5]).rvs(4000, random_state=default_rng(1))
    assert np.allclose(sample.mean(axis=0), [0, 5], atol=0.1)


def test_pandas():
    numbers = pd.Series(range(100))
    chosen = numbers.sample(5, random_state=default_rng(1))
    assert chosen.tolist() == default_rng(1).choice(100, 5, replace=False).tolist()
    assert numbers.sample(5, random_state=FastRng(1)).is_unique


def test_numba():
    assert numba.njit(lambda rng: rng.random())(default_rng(1)) == default_rng(1).random()


def test_dask():
    def values():
        rng = da.random.default_rng(FastRng(1))
        return da.concatenate([rng.normal(5, 1, 4000, chunks=1000), rng.choice(9, 10, chunks=5)]).compute()

    first_chunk = default_rng(1).spawn(1)[0].normal(5, 1, 1000)
    assert np.array_equal(values(), values()) and np.array_equal(values()[:1000], first_chunk)


def test_pymc_takes_a_seed_that_we_draw():
    def draws():
        with pm.Model():
            pm.Normal("x")
            seed = default_rng(1).integers(2**30)
            trace = pm.sample(20, tune=20, chains=1, random_seed=seed, compute_convergence_checks=False)
        return trace.posterior["x"].values

    assert np.array_equal(draws(), draws())


def test_scikit_learn():
    first, second = (
        train_test_split(range(100), random_state=np.random.RandomState(FastRng(1))) for _ in range(2)
    )
    assert first == second and sorted(first[0] + first[1]) == list(range(100)) != first[0] + first[1]

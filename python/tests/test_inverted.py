"""Values by inversion, against SciPy's quantiles and Rust's pinned values."""

import pickle

import numpy as np
import pytest
from rand_trinomial import Keyed, Tabulated, default_rng, quantiles
from scipy import stats
from test_values import FIXTURES, checksum, rows

EXACT = {
    "uniform": ((1, 3), stats.uniform(1, 2)),
    "integers": ((-2, 9), stats.randint(-2, 9)),
    "standard_normal": ((), stats.norm()),
    "normal": ((1, 3), stats.norm(1, 3)),
    "truncated_normal": ((1, 2, 19, np.inf), stats.truncnorm(9, np.inf, 1, 2)),
    "lognormal": ((1, 0.5), stats.lognorm(0.5, scale=np.e)),
    "standard_exponential": ((), stats.expon()),
    "exponential": ((3,), stats.expon(scale=3)),
    "rayleigh": ((2,), stats.rayleigh(scale=2)),
    "standard_gamma": ((2.5,), stats.gamma(2.5)),
    "gamma": ((0.3, 2), stats.gamma(0.3, scale=2)),
    "chisquare": ((3,), stats.chi2(3)),
    "standard_t": ((3,), stats.t(3)),
    "f": ((3, 20), stats.f(3, 20)),
    "beta": ((2, 0.7), stats.beta(2, 0.7)),
    "power": ((2.5,), stats.powerlaw(2.5)),
    "standard_cauchy": ((), stats.cauchy()),
    "pareto": ((1.5,), stats.lomax(1.5)),
    "vonmises": ((0, 4), stats.vonmises(4)),
    "wald": ((2, 3), stats.invgauss(2 / 3, scale=3)),
    "gumbel": ((1, 2), stats.gumbel_r(1, 2)),
    "laplace": ((1, 2), stats.laplace(1, 2)),
    "logistic": ((1, 2), stats.logistic(1, 2)),
    "weibull": ((1.5,), stats.weibull_min(1.5)),
    "triangular": ((2, 4, 10), stats.triang(0.25, 2, 8)),
    "poisson": ((30,), stats.poisson(30)),
    "binomial": ((40, 0.6), stats.binom(40, 0.6)),
    "geometric": ((0.3,), stats.geom(0.3)),
    "negative_binomial": ((2.5, 0.3), stats.nbinom(2.5, 0.3)),
    "hypergeometric": ((30, 20, 15), stats.hypergeom(50, 30, 15)),
    "zipf": ((3,), stats.zipf(3)),
}


@pytest.mark.parametrize("name", EXACT)
def test_each_method_is_the_quantile_of_random_by_every_way(name):
    arguments, exact = EXACT[name]
    u, values = (
        default_rng(1).inverted.random(100),
        getattr(default_rng(1).inverted, name)(*arguments, size=100),
    )
    is_count = hasattr(exact.dist, "pmf")
    assert values.dtype == (np.int64 if is_count else np.float64)
    np.testing.assert_allclose(values, exact.ppf(u), rtol=1e-8)
    assert np.array_equal(getattr(quantiles(u), name)(*[np.full(100, x) for x in arguments]), values)
    one = getattr(default_rng(1).inverted, name)(*arguments)
    assert one == values[0] and isinstance(one, int | np.integer if is_count else float)
    draws = Keyed(1).at(np.arange(20_000).reshape(-1, 2), 3).inverted
    assert np.array_equal(
        getattr(draws, name)(*arguments, threads=2), getattr(quantiles(draws.random()), name)(*arguments)
    )
    assert getattr(default_rng(1).inverted, name)(*arguments, size=(0, 3)).shape == (0, 3)


@pytest.mark.parametrize(
    ("name", "arguments", "method"),
    [
        ("Gamma", "2.5 4", lambda draws, **size: draws.gamma(2.5, 4, **size)),
        ("Poisson", "100", lambda draws, **size: draws.poisson(100, **size)),
        ("Binomial", "1000 0.51", lambda draws, **size: draws.binomial(1000, 0.51, **size)),
        ("StandardNormal", "", lambda draws, **size: draws.standard_normal(**size)),
    ],
)
def test_the_values_are_rusts(name, arguments, method):
    values = method(default_rng(42).inverted, size=600).astype(float)
    words = default_rng(42).bit_generator.random_raw(600)
    assert np.array_equal(values, method(quantiles((words >> np.uint64(11) | np.uint64(1)) * 2.0**-53)))
    [pinned] = [row[2] for row in rows("inverted.tsv") if row[:2] == [name, arguments]]
    assert (
        checksum(np.append(values, method(quantiles([2**-53, 2**-17, 0.5, 1 - 2**-17, 1 - 2**-53]))))
        == pinned
    )


def test_scenarios_stay_paired():
    draws = Keyed(42).at(np.arange(5000), 0).inverted
    for name, first, second in [
        ("binomial", (1, 0.49), (1, 0.51)),
        ("hypergeometric", (49, 51, 10), (51, 49, 10)),
        ("poisson", (11,), (13,)),
        ("gamma", (1,), (1.1,)),
        ("truncated_normal", (0, 1, -0.01, np.inf), (0, 1, 0.01, np.inf)),
    ]:
        change = getattr(draws, name)(*second) - getattr(draws, name)(*first)
        assert change.min() >= 0 and change.max() > 0
    before, after = (draws.multivariate_normal([0, 0], np.diag([variance, 1])) for variance in (1, 2))
    assert before.shape == (5000, 2) and np.allclose(before * [2**0.5, 1], after, rtol=1e-14)
    assert np.array_equal(draws.choice(["a", "b", "c"], p=[0.2, 0, 0.8]) == "c", draws.random() > 0.2)


def test_the_ends_and_constants():
    ends = quantiles([0, 1])
    assert ends.normal().tolist() == [-np.inf, np.inf] and ends.exponential(2).tolist() == [0, np.inf]
    assert ends.poisson(3).tolist() == [0, 2**63 - 1] and ends.geometric(0.5).tolist() == [1, 2**63 - 1]
    assert ends.integers(0, 2**64, dtype=np.uint64).tolist() == [0, 2**64 - 1]
    for values in ends.gamma(0), ends.exponential(0), ends.poisson(0), ends.laplace(0, 0), ends.normal(0, 0):
        assert values.tolist() == [0, 0]
    assert quantiles(1 - 2**-53).random(dtype="f4") < 1
    assert quantiles([[0.5], [0.6]]).normal([1, 2, 3]).shape == (2, 3)


def test_bad_input_is_named_and_draws_nothing():
    rng = default_rng(1)
    for call, cause in [
        (lambda: quantiles([0.5, np.nan]), "at index 1 is nan"),
        (lambda: quantiles(1.5), "is 1.5"),
        (lambda: rng.inverted.gamma([1, -1]), "shape"),
        (lambda: rng.inverted.normal(np.nan), "mean"),
        (lambda: rng.inverted.binomial(1.5, 0.5), "whole"),
        (lambda: rng.inverted.binomial(3, np.append(np.zeros(999), 2)), "above 1"),
        (lambda: rng.inverted.normal([1, 2], size=3), "broadcast"),
        (lambda: rng.inverted.integers(3, 3), "low >= high"),
        (lambda: rng.inverted.choice(2, p=[0.5, 0.6]), "sum to 1.1"),
        (lambda: rng.inverted.multivariate_normal([0, 0], [[1, 2], [2, 1]]), "semi-definite"),
        (lambda: rng.truncated_normal(0, 1, 2, 1), "low"),
        (lambda: Keyed(1).at([1], 0).truncated_normal(0, 0, 1, 2), "standard deviation"),
    ]:
        with pytest.raises(ValueError, match=cause):
            call()
    assert rng.random() == default_rng(1).random()


def test_plain_truncated_normals():
    for values in (
        default_rng(1).truncated_normal(0, 1, 9, np.inf, 50_000),
        Keyed(1).at(range(50_000), 0).truncated_normal(0, 1, 9, np.inf),
    ):
        assert values.min() > 9 and abs(values.mean() - 9.10852) < 0.002


P = np.append(default_rng(1).random(500), [1e-12, 1 - 2**-40])


@pytest.mark.parametrize(
    "exact",
    [
        stats.gamma(2.5),
        stats.t(3),
        stats.beta(0.5, 0.5),
        stats.rice(2),
        stats.poisson(4),
        stats.binom(50, 0.7, loc=-60),
    ],
)
def test_a_table_of_scipys_distribution(exact):
    table = Tabulated(exact)
    np.testing.assert_allclose(table.ppf(P[:-1]), exact.ppf(P[:-1]), rtol=1e-8)
    low, high = exact.ppf([0.3, 0.9])
    kept = pickle.loads(pickle.dumps(table.truncated(low, high)))
    assert kept.ppf([0, 1]).tolist() == [low, high]
    assert np.array_equal(kept.rvs(99, 1), table.truncated(low, high).ppf(default_rng(1).inverted.random(99)))


def test_tables_of_densities_data_and_weights():
    two = Tabulated.from_density(lambda x: stats.norm.pdf(x) + stats.norm.pdf(x, 20), [-np.inf, np.inf])
    assert np.abs((stats.norm.cdf(two.ppf(P)) + stats.norm.cdf(two.ppf(P), 20)) / 2 - P).max() < 1e-11
    data = default_rng(2).normal(size=37)
    np.testing.assert_allclose(Tabulated.from_data(data).ppf(P), np.quantile(data, P), atol=1e-14)
    table = Tabulated.from_weights([1, 0, 3])
    assert np.array_equal(table.ppf(P), 2 * (P > 0.25)) and table.ppf(0.5) == 2
    for source in np.random.default_rng(1), np.random.RandomState(1), Keyed(1).at(range(4000), 0), None:
        assert abs(table.rvs(4000, source).mean() - 1.5) < 0.09
    stored = pickle.loads((FIXTURES / "tabulated-v1" / "truncated.pkl").read_bytes())
    assert stored.ppf([0, 0.5, 1]).tolist() == [2, 2.75, 3.5]


def test_a_bad_table_is_named():
    for call, error, cause in [
        (lambda: Tabulated.from_density(lambda x: 1 - x, [0, 2]), ValueError, "negative at x = 1"),
        (lambda: Tabulated.from_density(lambda x: 1 / 0, [0, 2]), ZeroDivisionError, "division"),
        (lambda: Tabulated.from_density(lambda x: x[:3], [0, 2]), ValueError, "for each of"),
        (lambda: Tabulated.from_data([1, np.nan]), ValueError, "index 1"),
        (lambda: Tabulated.from_weights([1, 2]).truncated(0.2, 0.8), ValueError, "no mass"),
        (lambda: Tabulated(stats.norm(0, -1)), ValueError, "valid"),
        (lambda: Tabulated(stats.poisson(4, loc=0.5)), ValueError, "whole"),
        (lambda: Tabulated(stats.geom(1e-9)), ValueError, "at most 65536"),
        (lambda: Tabulated(np.exp), TypeError, "frozen"),
    ]:
        with pytest.raises(error, match=cause):
            call()

"""The values are Rust's, by the fixtures that Rust's own tests read."""

import pickle
import re
import zlib
from pathlib import Path

import numpy as np
import pytest
from rand_trinomial import FastRng, Keyed, default_rng, stream, substream

FIXTURES = Path(__file__).parents[2] / "tests" / "fixtures"


def rows(name):
    lines = (FIXTURES / name).read_text().splitlines()
    return [line.split("\t") for line in lines if not line.startswith("#")]


def checksum(values):
    return str(zlib.crc32(values.view(f"u{values.itemsize}").astype("<u8").tobytes()))


@pytest.mark.parametrize(("seed", "id", "pinned"), rows("fast-rng.tsv"))
def test_words(seed, id, pinned):
    words = stream(int(seed), int(id)).bit_generator.random_raw(1_000_000)
    assert [f"{words[at]:016x}" for at in (0, 1, 2, 8, 999, 999_999)] == pinned.split()
    assert FastRng(int(seed)).jumped(int(id)).advance(999).random_raw() == words[999]


@pytest.mark.parametrize("row", rows("substreams.tsv"))
def test_substreams(row):
    first, _, seed, *path = map(int, " ".join(row).split())
    assert substream(seed, path).bit_generator.random_raw() == first


METHODS = {
    "normal": lambda rng, n: rng.standard_normal(n),
    "exponential": lambda rng, n: rng.standard_exponential(n),
    "below": lambda rng, n: rng.integers(100_000, size=n),
    "f64": lambda rng, n: rng.random(n),
    "f32": lambda rng, n: rng.random(n, np.float32),
    "shuffle": lambda rng, n: rng.permutation(n),
}


@pytest.mark.parametrize("name", METHODS)
def test_the_generators_methods(name):
    [pinned] = [row[-1] for row in rows("checksums.tsv") if " ".join(row[:-1]) == f"fast-rng {name}"]
    assert checksum(METHODS[name](default_rng(42), 100_000)) == pinned


NAMES = {
    "Uniform": "uniform",
    "Uniform i64": "integers",
    "Normal": "normal",
    "LogNormal": "lognormal",
    "Gamma": "gamma",
    "ChiSquared": "chisquare",
    "StudentT": "standard_t",
    "Beta": "beta",
    "Poisson": "poisson",
    "Binomial": "binomial",
    "Geometric": "geometric",
}
# NumPy has no binomial of more than 2**63 - 1 trials.
PINNED = [row for row in rows("distributions.tsv") if row[0] in NAMES and str(2**64 - 1) not in row[1]]


@pytest.mark.parametrize(("name", "arguments", "pinned"), PINNED)
def test_distributions_singly_in_bulk_and_from_arrays(name, arguments, pinned):
    numbers = [int(text) if text.lstrip("-").isdigit() else float(text) for text in arguments.split()]

    def method():
        return getattr(default_rng(42), NAMES[name])

    values = method()(*numbers, size=50_000)
    in_rust = values - 1 if name == "Geometric" else values.astype(float) if name == "Poisson" else values
    assert checksum(in_rust) == pinned
    singly = method()
    assert [singly(*numbers) for _ in range(300)] == values[:300].tolist()
    assert method()(np.full(300, numbers[0]), *numbers[1:]).tolist() == values[:300].tolist()


@pytest.mark.parametrize(("call", "pinned"), rows("python-values.tsv"))
def test_the_values_that_only_python_has(call, pinned):
    names = {"np": np, "rng": default_rng(42), "default_rng": default_rng, "stream": stream}
    assert checksum(eval(call, names)) == pinned


def table(name):
    """The arguments and the checksum of each of an entry's cases in Rust's table."""
    text = (FIXTURES.parent / "distributions" / "table.rs").read_text()
    lines = (
        re.search(rf'entry!\(\$entry, "?{name}\b.*?, "\n(.*?)"\);', text, re.DOTALL)[1].strip().splitlines()
    )
    cells = [[cell.strip() for cell in line.split(";")] for line in lines if "; f32" not in line]
    return [
        ([[float(word) for word in part.split()] for part in row[0].split("|")], row[1])
        for row in cells
        if ".." not in row[0]
    ]


IN_RUST = {
    "FisherF": lambda rng, x: rng.f(*x, 10_000),
    "Gumbel": lambda rng, x: rng.gumbel(*x, 10_000),
    "Laplace": lambda rng, x: rng.laplace(*x, 10_000),
    "Logistic": lambda rng, x: rng.logistic(*x, 10_000),
    "Lomax": lambda rng, x: rng.pareto(*x, 10_000),
    "Cauchy": lambda rng, x: x[0] + x[1] * rng.standard_cauchy(10_000),
    "Weibull": lambda rng, x: x[0] * rng.weibull(x[1], 10_000),
    "Triangular": lambda rng, x: rng.triangular(x[0], x[2], x[1], 10_000),
    "VonMises": lambda rng, x: rng.vonmises(*x, 10_000),
    "InverseGaussian": lambda rng, x: rng.wald(*x, 10_000),
    "NegativeBinomial": lambda rng, x: rng.negative_binomial(*x, 10_000),
    "Hypergeometric": lambda rng, x: rng.hypergeometric(int(x[1]), int(x[0] - x[1]), int(x[2]), 10_000),
    "Dirichlet": lambda rng, x: rng.dirichlet(x, 10_000),
    "Multinomial": lambda rng, x: rng.multinomial(int(x[0]), np.divide(x[1:], sum(x[1:])), 10_000),
    "MultivariateNormal": lambda rng, mean, cov: rng.multivariate_normal(
        mean, np.reshape(cov, (len(mean), -1)), 10_000
    ),
}


@pytest.mark.parametrize("name", IN_RUST)
def test_the_further_methods_have_rusts_values(name):
    cases = table(name)[:2]
    assert cases and [checksum(IN_RUST[name](default_rng(42), *arguments)) for arguments, _ in cases] == [
        pinned for _, pinned in cases
    ]


@pytest.mark.parametrize(("seed", "path", "id", "step", "pinned"), rows("keyed.tsv"))
def test_keyed_draws_have_rusts_words(seed, path, id, step, pinned):
    keyed = pickle.loads(pickle.dumps(Keyed(int(seed), [int(path)])))
    assert keyed.at([0, int(id)], int(step)).random()[1] == (int(pinned.split()[0], 16) >> 11) / 2**53


def test_the_keyed_pickle_of_version_1_loads():
    keyed = pickle.loads((FIXTURES / "keyed-pickle-v1.pkl").read_bytes())
    assert keyed.at(3, 5).random() == (0xE66664DF2F06D769 >> 11) / 2**53


def test_a_covariance_keeps_its_small_variances_and_may_have_rounding_errors():
    values = default_rng(1).multivariate_normal(np.zeros(1000), np.eye(1000) + 1e12, 200)
    assert abs(np.diff(values).var() - 2) < 0.03
    # These are Cholesky's values, and so not NumPy's.
    expected = default_rng(1).standard_normal((5, 2)) * [1, 0]
    assert np.array_equal(default_rng(1).multivariate_normal([0, 0], [[1, 0], [0, -1e-17]], 5), expected)
    x = np.linspace(0, 1, 50)
    for length in 0.05, 0.2, 1:
        prior, known = np.exp(-0.5 * (np.subtract.outer(x, x) / length) ** 2), [4, 20, 44]
        cov = prior - prior[:, known] @ np.linalg.inv(prior[known][:, known]) @ prior[known]
        rng = default_rng(1)
        values = rng.multivariate_normal(0 * x, cov, 20_000)
        assert rng.bit_generator.state == FastRng(1).advance(values.size).state
        assert np.abs(np.cov(values.T) - cov).max() < 0.05 * cov.max()


def test_choices():
    pinned = {(name, arguments): crc for name, arguments, crc in rows("distributions.tsv")}
    distinct = default_rng(42).choice(10**9, 1000, replace=False)
    assert checksum(distinct) == pinned["sample_indices", "1000000000 1000"]
    weights = np.array([6, 0, 3, 0.001, 1])
    weighted = default_rng(42).choice(5, 50_000, p=weights / weights.sum())
    assert checksum(weighted) == pinned["WeightedAliasIndex", "6 0 3 0.001 1"]


def test_weights_without_replacement_are_drawn_one_after_another():
    rng, p = default_rng(1), np.array([0.6, 0.0, 0.3, 0.1])
    counts = np.zeros((4, 4))
    for _ in range(20_000):
        counts[tuple(rng.choice(4, 2, replace=False, p=p))] += 1
    exact = np.outer(p / (1 - p), p) * (1 - np.eye(4))
    assert np.abs(counts / 20_000 - exact).max() < 0.012


@pytest.mark.parametrize("count", [0, 1, 10, 499, 1000])
@pytest.mark.parametrize("fall", [0, 1, 4, 50])
def test_weights_without_replacement_come_in_the_order_of_a_whole_sort(count, fall):
    weights = np.arange(1.0, 1001) ** -fall
    p = weights / weights.sum()
    times = default_rng(1).standard_exponential(1000) / p
    assert np.array_equal(default_rng(1).choice(1000, count, replace=False, p=p), np.argsort(times)[:count])


@pytest.mark.parametrize(
    "draw",
    [
        lambda rng, **k: rng.standard_normal(400_001, **k),
        lambda rng, **k: rng.random(400_001, np.float32, **k),
        lambda rng, **k: rng.beta(np.linspace(0.1, 9, 400_001), 2, **k),
        lambda rng, **k: rng.poisson(np.arange(400_001) % 30, **k),
        lambda rng, **k: rng.integers(2**40, size=400_001, **k),
        lambda rng, **k: rng.integers(2 ** (np.arange(400_001) % 60), **k),
        lambda rng, **k: rng.choice(3, 400_001, p=[0.5, 0.2, 0.3], **k),
    ],
)
def test_any_number_of_threads_gives_the_same(draw):
    alone, together = default_rng(1), default_rng(1)
    assert np.array_equal(draw(alone), draw(together, threads=3))
    assert alone.bit_generator.state == together.bit_generator.state


def test_every_container_gets_the_same_shuffle():
    order = default_rng(1).permutation(20).tolist()
    numbers = np.arange(20)
    for items in list(range(20)), numbers.astype("f4"), np.repeat(numbers, 2)[::2], numbers.astype(object):
        default_rng(1).shuffle(items)
        assert list(items) == order
    table = np.tile(numbers, (3, 1))
    default_rng(1).shuffle(table, axis=1)
    assert table.tolist() == [order] * 3


@pytest.mark.parametrize("trials", [0, 3, 10**6])
def test_a_multinomial_of_many_outcomes_has_the_same_values_by_each_route(trials):
    p = np.arange(1.0, 9001) ** -2
    rngs = [default_rng(1) for _ in range(3)]
    sparse = rngs[0].multinomial(trials, p / p.sum(), 5)
    assert np.array_equal(sparse, rngs[1].multinomial(trials, p / p.sum(), 5, threads=2))
    assert np.array_equal(sparse, rngs[2].multinomial([trials] * 5, p / p.sum()))
    assert len({rng.random() for rng in rngs}) == 1


def test_one_weighted_choice_is_the_first_of_many():
    p, rng = default_rng(1).dirichlet(np.ones(1000)), default_rng(2)
    assert [rng.choice(1000, p=p) for _ in range(300)] == default_rng(2).choice(1000, 300, p=p).tolist()

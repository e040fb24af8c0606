"""Each call gives what NumPy's gives: the same type, shape and distribution, or the same exception."""

import inspect
import pydoc
import warnings

import numpy as np
import pytest
from rand_trinomial import FastRng, Generator, Keyed, default_rng
from scipy import stats

NAN, INF = float("nan"), float("inf")
PARAMETERS = {
    "uniform": (1.0, 3.0),
    "integers": (2, 9),
    "normal": (1.0, 3.0),
    "exponential": (3.0,),
    "lognormal": (1.0, 0.5),
    "standard_gamma": (2.5,),
    "gamma": (0.3, 2.0),
    "chisquare": (3.0,),
    "standard_t": (3.0,),
    "beta": (2.0, 0.7),
    "poisson": (30.0,),
    "binomial": (40, 0.4),
    "geometric": (0.3,),
    "f": (3.0, 20.0),
    "power": (2.5,),
    "gumbel": (1.0, 2.0),
    "laplace": (1.0, 2.0),
    "logistic": (1.0, 2.0),
    "pareto": (1.5,),
    "weibull": (1.5,),
    "rayleigh": (2.0,),
    "triangular": (-2.0, 0.5, 9.0),
    "vonmises": (2.5, 1.5),
    "wald": (0.5, 3.0),
    "negative_binomial": (2.5, 0.3),
    "hypergeometric": (30, 70, 20),
    "zipf": (1.7,),
    "standard_cauchy": (),
    "random": (),
    "standard_normal": (),
    "standard_exponential": (),
}
VECTORS = {
    "dirichlet": ([1.0, 0.3, 4.0],),
    "multinomial": (20, [0.2, 0.5, 0.1]),
    "multivariate_normal": ([0.0, 5.0], [[1.0, 0.6], [0.6, 4.0]]),
}
ODD_NUMBERS = [
    0,
    -0.0,
    -1,
    1,
    5.0,
    0.5,
    True,
    NAN,
    INF,
    -INF,
    1e19,
    1e-320,
    2**63,
    10**30,
    np.float32(1),
    np.uint8(1),
]
ODD_OBJECTS = [
    None,
    "a",
    1j,
    [],
    [1],
    [0, 1],
    [1, -1],
    [1.0, NAN],
    [[1], [1]],
    np.array(1),
    np.ones(2, "f4"),
    np.ones(6)[::3],
]
SIZES = [None, (), 0, 2, (3, 2), [2, 0], np.int8(2), -1, 2.0, "a", 10**15, 10**30]


def outcome(rng, name, *arguments, **keywords):
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            result = getattr(rng, name)(*arguments, **keywords)
    except Exception as error:  # noqa: BLE001
        return type(error)
    return type(result), np.shape(result), getattr(result, "dtype", None)


def check(name, *arguments, **keywords):
    ours, theirs = (
        outcome(rng, name, *arguments, **keywords) for rng in (default_rng(1), np.random.default_rng(1))
    )
    assert ours == theirs, (name, arguments, keywords)


@pytest.mark.parametrize("name", PARAMETERS)
def test_parameters_and_sizes(name):
    usual = PARAMETERS[name]
    for size in SIZES:
        check(name, *usual, size=size)
    for place in range(len(usual)):
        # NumPy 1.26 never ends for these.
        for odd in [odd for odd in ODD_NUMBERS if name != "zipf" or not odd > 1000] + ODD_OBJECTS:
            for size in None, (3, 2), 3:
                check(name, *usual[:place], odd, *usual[place + 1 :], size=size)


@pytest.mark.parametrize("name", PARAMETERS)
def test_the_distribution_is_numpys(name):
    ours, theirs = (
        getattr(rng, name)(*PARAMETERS[name], size=20_000)
        for rng in (default_rng(1), np.random.default_rng(1))
    )
    assert stats.ks_2samp(ours, theirs, method="asymp").pvalue > 1e-4


@pytest.mark.parametrize("name", [*PARAMETERS, *VECTORS, "choice", "shuffle", "permutation"])
def test_the_signature_is_numpys(name):
    theirs = getattr(np.random.Generator, name).__doc__.strip().split(")")[0].split("(")[1]
    ours = [
        key
        for key in inspect.signature(getattr(Generator, name)).parameters
        if key not in ("self", "threads")
    ]
    assert ours == [part.split("=")[0].strip() for part in theirs.split(",") if part.strip() != "*"]
    lines, shown = inspect.getdoc(getattr(Generator, name)).splitlines(), pydoc.render_doc(Generator)
    assert len(lines[0]) > 10 and all(line in shown for line in lines)


@pytest.mark.parametrize("dtype", [*"?bBhHiIlLqQfd", int, bool, ">i4", "nonsense"])
def test_integers_of_each_type(dtype):
    for low, high in (
        (0, 2),
        (-1, 1),
        (0, 256),
        (3, 3),
        (0, 2**63),
        (0, 2**64),
        (-(2**63), 2**63),
        ([0, 1], 2),
        (0, [256, 1]),
    ):
        for size in None, 2:
            for endpoint in False, True:
                check("integers", low, high, size, dtype, endpoint)


def test_integers_reach_both_ends():
    rng = default_rng(1)
    values = rng.integers([254, 0], [256, 1], (500, 2), np.uint8)
    assert [set(column) for column in values.T] == [{254, 255}, {0}]
    assert {rng.integers(-1, 1, endpoint=True) for _ in range(200)} == {-1, 0, 1}


def test_a_parameter_of_zero_keeps_the_other_values():
    for name in "poisson", "exponential", "standard_gamma":
        with_zero, without = (getattr(default_rng(1), name)([first, 4.0]) for first in (0.0, 1.0))
        assert with_zero.tolist() == [0, without[1]]


def test_a_refused_call_draws_nothing():
    rng = default_rng(1)
    with pytest.raises(ValueError, match="scale"):
        rng.normal(0, [1, 1, -1])
    with pytest.raises(ValueError, match="threads"):
        rng.normal(threads=0)
    assert rng.random() == default_rng(1).random()


@pytest.mark.parametrize("name", ["random", "standard_normal", "standard_exponential", "standard_gamma"])
@pytest.mark.parametrize("dtype", ["f8", "f4", "f2", ">f8", int])
def test_out(name, dtype):
    read_only = np.zeros(6)
    read_only.flags.writeable = False
    unaligned = np.zeros(49, np.uint8)[1:].view("f8")
    others = [np.zeros(12)[::2], np.zeros((2, 3), order="F"), np.zeros(()), np.zeros(0), [0.0] * 6]
    for out in [
        read_only,
        unaligned,
        *others,
        *(np.zeros(6, kind) for kind in ("f8", "f4", ">f8", "i8", "O")),
    ]:
        for size in None, 6, (2, 3):
            check(name, *PARAMETERS[name], size=size, dtype=dtype, out=out)
    assert not read_only.any() and not unaligned.any()
    check(name, *PARAMETERS[name], dtype=dtype)


def test_out_is_filled_and_may_be_the_parameter():
    shapes = np.arange(1.0, 100.0)
    expected = default_rng(1).standard_gamma(shapes)
    assert default_rng(1).standard_gamma(shapes, out=shapes) is shapes
    assert np.array_equal(shapes, expected)


def test_choice():
    for a in (
        3,
        0,
        -1,
        2.5,
        10**30,
        [],
        [7, 8, 9],
        ["a", "b", "c"],
        [None, None, None],
        np.eye(3),
        np.array(3),
    ):
        for size in None, (), 0, 2, (2, 2), -1, 10**15:
            for p in (
                None,
                [0.5, 0.5, 0],
                [0.5, 0.6, -0.1],
                [0.5, 0.4, 0],
                [NAN, 0, 1],
                [1],
                np.full(3, 1 / 3, "f4"),
            ):
                for replace in True, False:
                    # NumPy 1.26 fails on this one pair by mistake.
                    if np.ndim(a) < 2 or size != ():
                        check("choice", a, size, replace, p)
    for axis in 1, -1, 2:
        check("choice", np.ones((2, 3)), 4, axis=axis)


def test_shuffle_and_permutation():
    read_only = np.broadcast_to(1, 3)
    for x in (
        3,
        -1,
        np.uint8(3),
        2.5,
        "abc",
        (1, 2),
        [1, 2],
        [],
        np.array(1),
        np.ones((2, 3)),
        np.ones((0, 2)),
        read_only,
    ):
        for axis in 0, 1, -1, 5:
            check("permutation", x, axis)
            check("shuffle", x, axis)
    masked = np.ma.masked_equal(np.arange(9), 4)
    default_rng(1).shuffle(masked)
    assert sorted(masked.compressed()) == [0, 1, 2, 3, 5, 6, 7, 8]


@pytest.mark.parametrize("name", VECTORS)
def test_vectors(name):
    usual = VECTORS[name]
    for size in SIZES:
        check(name, *usual, size=size)
    for place in range(len(usual)):
        for odd in [*ODD_NUMBERS, *ODD_OBJECTS, [0.5, 0.6, 0.1], [[0.5, 0.5], [0.1, 0.9]], [[1, 2], [2, 1]]]:
            for size in None, (3, 2):
                check(name, *usual[:place], odd, *usual[place + 1 :], size=size)
    ours, theirs = (
        getattr(rng, name)(*usual, size=20_000) for rng in (default_rng(1), np.random.default_rng(1))
    )
    assert all(
        stats.ks_2samp(*pair, method="asymp").pvalue > 1e-4 for pair in zip(ours.T, theirs.T, strict=True)
    )


def test_multinomials_broadcast():
    rng, twin, trials, chances = (
        default_rng(1),
        default_rng(1),
        [[5], [900]],
        [[0.5, 0.5], [0.1, 0.9], [1, 0]],
    )
    assert rng.multinomial(trials, chances).tolist() == [
        [twin.multinomial(n, p).tolist() for p in chances] for [n] in trials
    ]


@pytest.mark.parametrize("name", PARAMETERS)
def test_a_plain_generator_keeps_numpys_values(name):
    # Its values are NumPy's own on our words, as those of a method that has since become ours were.
    plain = getattr(np.random.Generator(FastRng(1)), name)(*PARAMETERS[name], size=9)
    assert np.array_equal(
        plain, getattr(np.random.Generator, name)(default_rng(1), *PARAMETERS[name], size=9)
    )


@pytest.mark.parametrize("name", PARAMETERS)
def test_keyed_draws_belong_to_their_ids(name):
    keyed, ids, usual = Keyed(42, [1]), np.arange(140_000).reshape(-1, 2) ** 3, PARAMETERS[name]
    values = getattr(keyed.at(ids, 5), name)(*usual)
    assert (
        values.shape == ids.shape
        and stats.ks_2samp(values.ravel(), getattr(default_rng(1), name)(*usual, size=20_000)).pvalue > 1e-4
    )
    arrays = [np.full(2, number) for number in usual]
    assert np.array_equal(getattr(keyed.at(ids[::-1], 5), name)(*arrays, threads=2), values[::-1])
    assert getattr(keyed.at(27, 5), name)(*usual) == values[1, 1]
    assert getattr(keyed.at([], 5), name)(*usual).shape == (0,)


def test_keyed_draws_refuse_what_has_no_value():
    keyed = Keyed(42, [1])
    for call, cause in [
        (lambda: keyed.at([1, -1], 0), "an id"),
        (lambda: keyed.at([1, 2**64], 0), "an id"),
        (lambda: keyed.at([1], -1), "step"),
        (lambda: keyed.at([1, 2], 0).normal(0, -1), "scale"),
        (lambda: keyed.at([1, 2], 0).normal([0, 1, 2]), "shape of the ids"),
        (lambda: keyed.at([1, 2], 0).normal(size=3), "shape of the ids"),
        (lambda: keyed.at([1, 2], 0).normal(NAN), "finite"),
    ]:
        with pytest.raises(ValueError, match=cause):
            call()
    with pytest.raises(TypeError):
        keyed.at([1.5], 0)
    highs = [5, 2**40, 7]
    assert keyed.at([1, 2, 3], 0).integers(highs).tolist() == [
        keyed.at(1 + at, 0).integers(high) for at, high in enumerate(highs)
    ]

"""Each call gives what NumPy's gives: the same type, shape and distribution, or the same exception."""

import inspect
import warnings

import numpy as np
import pytest
from rand_trinomial import Generator, default_rng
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
    "random": (),
    "standard_normal": (),
    "standard_exponential": (),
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
        for odd in ODD_NUMBERS + ODD_OBJECTS:
            for size in None, (3, 2), 3:
                check(name, *usual[:place], odd, *usual[place + 1 :], size=size)


@pytest.mark.parametrize("name", PARAMETERS)
def test_the_distribution_is_numpys(name):
    ours, theirs = (
        getattr(rng, name)(*PARAMETERS[name], size=20_000)
        for rng in (default_rng(1), np.random.default_rng(1))
    )
    assert stats.ks_2samp(ours, theirs, method="asymp").pvalue > 1e-4


@pytest.mark.parametrize("name", [*PARAMETERS, "choice", "shuffle", "permutation"])
def test_the_signature_is_numpys(name):
    theirs = getattr(np.random.Generator, name).__doc__.strip().split(")")[0].split("(")[1]
    ours = [
        key for key in inspect.signature(vars(Generator)[name]).parameters if key not in ("self", "threads")
    ]
    assert ours == [part.split("=")[0].strip() for part in theirs.split(",")]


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

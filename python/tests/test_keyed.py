"""Keyed draws give each id its own value, or an error that names the cause."""

import pickle
from pathlib import Path

import numpy as np
import pytest
from rand_trinomial import Keyed

FIXTURES = Path(__file__).parents[2] / "tests" / "fixtures"
IDS = np.arange(6).reshape(2, 3).T


@pytest.mark.parametrize("name", ["random", "standard_normal", "standard_exponential"])
@pytest.mark.parametrize("dtype", ["f8", "f4"])
@pytest.mark.parametrize("order", "CF")
def test_out_in_any_order_gets_each_ids_value(name, dtype, order):
    method, out = getattr(Keyed(1).at(IDS, 0), name), np.empty(IDS.shape, dtype, order)
    assert method(dtype=dtype, out=out) is out and np.array_equal(out, method(dtype=dtype))


@pytest.mark.parametrize(
    ("ids", "cause"),
    [
        (np.array([True, False]), "flatnonzero"),
        ([True, False], "flatnonzero"),
        (True, "flatnonzero"),
        (np.array([True, False], object), "flatnonzero"),
        (np.array([1, 2], "M8[ns]"), "dates"),
        (np.array([1, 2], "m8[ns]"), "dates"),
        (np.ma.array([1, 2], mask=[False, True]), "masked"),
    ],
)
def test_what_only_looks_like_ids_is_refused(ids, cause):
    with pytest.raises(TypeError, match=cause):
        Keyed(1).at(ids, 0)


def test_an_error_names_its_cause_and_leaves_out_alone():
    draws, out = Keyed(1).at([1, 2], 0), np.zeros(3)
    for call, error, cause in [
        (lambda: draws.random(out=out), ValueError, "out must .* shape of the ids"),
        (lambda: draws.random(out=np.zeros(4)[::2]), ValueError, "out must .* contiguous"),
        (lambda: draws.random(out=np.zeros(2, int)), TypeError, "out must be an array of float64"),
        (lambda: draws.standard_exponential(method="inv", out=out[:2]), ValueError, "'zig'"),
        (lambda: draws.geometric(1e-19), ValueError, "2.5e-18"),
        (lambda: Keyed(1).at([], 0).normal([1, 2]), ValueError, "shape of the ids"),
    ]:
        with pytest.raises(error, match=cause):
            call()
    assert not out.any()


def test_no_ids_give_an_empty_array():
    values = Keyed(1).at([], 0).integers(np.array([], int), 5)
    assert (values.shape, values.dtype) == ((0,), np.int64)


def test_draws_pickle():
    stored = pickle.loads((FIXTURES / "keyed-draws-pickle-v1.pkl").read_bytes())
    assert np.array_equal(stored.random(), Keyed(42, [1]).at([[3], [2**64 - 1]], 5).random())
    for ids in IDS, 7, []:
        draws = Keyed(1, [2]).at(ids, 3)
        assert np.array_equal(pickle.loads(pickle.dumps(draws)).normal(), draws.normal())


CALLS = [
    ("random", ()),
    ("poisson", (4.0,)),
    ("beta", (2.0, 5.0)),
    ("integers", (0, 2**40)),
    ("choice", (50,)),
    ("dirichlet", ([1.0, 0.5, 2.0],)),
    ("multinomial", (9, [0.5, 0.3, 0.2])),
    ("multivariate_normal", ([0.0, 1.0], [[2.0, 1.0], [1.0, 3.0]])),
]


@pytest.mark.parametrize(("name", "arguments"), CALLS)
def test_an_ids_values_are_the_same_in_any_batch_and_of_any_count(name, arguments):
    keyed, ids, steps = Keyed(5), np.arange(700) * 3, np.arange(700) % 11
    several = getattr(keyed.at(ids, steps), name)(*arguments, size=(700, 40))
    assert np.array_equal(several[:, 0], getattr(keyed.at(ids, steps), name)(*arguments))
    for at in 0, 345, 699:
        alone = getattr(keyed.at(int(ids[at]), int(steps[at])), name)
        assert np.array_equal(several[at, :3], alone(*arguments, size=3))
        assert np.array_equal(several[at, 0], alone(*arguments))
    first, second = several.reshape(700, 40, -1)[:, :2, 0].T
    assert abs(np.corrcoef(first, second)[0, 1]) < 0.15
    assert getattr(keyed.at([], 0), name)(*arguments, size=(0, 2)).shape[:2] == (0, 2)
    assert getattr(keyed.at([1, 2], 0), name)(*arguments, size=(2, 0)).shape[:2] == (2, 0)


def test_parameters_for_each_id_do_not_move_the_others_values():
    keyed, ends, trials = Keyed(5), np.array([[7], [2**50], [9]]), np.array([[5], [0], [80]])
    together = keyed.at([1, 2, 3], 0)
    for at in range(3):
        alone = keyed.at(at + 1, 0)
        assert np.array_equal(together.integers(ends, size=(3, 4))[at], alone.integers(ends[at, 0], size=4))
        counts = together.multinomial(trials, [0.2, 0.8], size=(3, 4))[at]
        assert np.array_equal(counts, alone.multinomial(trials[at, 0], [0.2, 0.8], size=4))
    with pytest.raises(ValueError, match=r"means\[:, None\]"):
        together.poisson([1, 2, 3], size=(3, 4))


@pytest.mark.parametrize("p", [None, [0.4, 0.0, 0.3, 0.1, 0.1, 0.05, 0.05]])
@pytest.mark.parametrize("replace", [True, False])
def test_a_choice_by_id_has_its_probabilities(p, replace):
    chosen = Keyed(1).at(np.arange(4000), 2).choice(7, (4000, 2), replace, p)
    assert np.allclose(np.bincount(chosen[:, 0]) / 4000, p or 1 / 7, atol=0.03)
    assert replace == (chosen[:, 0] == chosen[:, 1]).any()
    assert np.array_equal(chosen[77], Keyed(1).at(77, 2).choice(7, 2, replace, p))
    with pytest.raises(ValueError, match="larger sample"):
        Keyed(1).at([1, 2], 2).choice(7, (2, 8), False, p)


def test_steps_are_checked_as_ids_are_and_pickle():
    for steps, error, cause in [
        ([1, 2, 3], ValueError, "do not fit"),
        ([1, -2], ValueError, "step must be from 0"),
        (-1, ValueError, "step must be from 0"),
        ([True, False], TypeError, "steps must be integers"),
        ([1.5, 2.0], TypeError, "integer"),
    ]:
        with pytest.raises(error, match=cause):
            Keyed(1).at(np.array([1, 2]), steps)
    with pytest.raises(ValueError, match="an id must be from 0"):
        Keyed(1).at(np.array([1, -2]), 0)
    draws = Keyed(42, [1]).at([[3], [4]], [5, 2**64 - 1])
    for stored in pickle.dumps(draws), (FIXTURES / "keyed-steps-pickle-v1.pkl").read_bytes():
        assert np.array_equal(pickle.loads(stored).random(), draws.random())

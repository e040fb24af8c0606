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

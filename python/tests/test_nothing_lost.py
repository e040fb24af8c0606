"""Interruptions, threads and odd arguments lose nothing, and change no value."""

import collections
import decimal
import fractions
import gc
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from rand_trinomial import FastRng, default_rng


@pytest.mark.parametrize("kind", [list, collections.UserList])
def test_an_interrupted_shuffle_leaves_a_permutation(kind):
    items, rng = kind(range(200_000)), default_rng(1)
    previous = signal.signal(signal.SIGALRM, signal.default_int_handler)
    try:
        for delay in np.linspace(0.001, 0.02, 12):
            with pytest.raises(KeyboardInterrupt):
                signal.setitimer(signal.ITIMER_REAL, delay)
                while True:
                    rng.shuffle(items)
            assert len(set(items)) == len(items) == 200_000
    finally:
        signal.signal(signal.SIGALRM, previous)


def test_the_state_outlives_what_python_does_to_its_owner():
    bits = FastRng(1)
    plain = np.random.Generator(bits)
    for change in lambda: delattr(bits, "_core"), lambda: setattr(bits, "_core", FastRng(2)._core):
        with pytest.raises(AttributeError, match="NumPy points"):
            change()
    assert plain.random() == default_rng(1).random()
    object.__delattr__(bits, "_core")
    kind = type(bits._stream)
    del bits._stream
    gc.collect()
    litter = [b"\xff" * size for size in range(16, 4096, 8) for _ in range(4)]
    assert plain.random(1000).tolist() == default_rng(1).random(1001)[1:].tolist(), len(litter)
    with pytest.raises(TypeError):
        kind(FastRng(1)._core, FastRng(2).capsule)


def test_two_threads_take_turns_at_one_array():
    out = np.empty(2_000_000)
    whole = [default_rng(seed).standard_gamma(2.5, len(out)) for seed in (1, 2)]
    with ThreadPoolExecutor(2) as pool:
        for _ in range(5):
            list(pool.map(lambda seed: default_rng(seed).standard_gamma(2.5, out=out), (1, 2)))
            assert any(np.array_equal(out, values) for values in whole)
        rows = np.arange(400_000).reshape(-1, 2)
        list(pool.map(lambda seed: default_rng(seed).shuffle(rows), range(6)))
    assert np.array_equal(np.sort(rows, axis=None), np.arange(400_000))


def test_a_parameter_that_is_spoiled_during_a_call_is_an_error():
    shapes, rng, start = np.full(10_000_000, 0.3), default_rng(1), threading.Event()
    thread = threading.Thread(target=lambda: start.wait() and shapes.__setitem__(-1, -1))
    interval = sys.getswitchinterval()
    thread.start()
    # With this interval, the other thread runs only when the call gives up the GIL, which is after its check.
    sys.setswitchinterval(1000)
    try:
        with pytest.raises(RuntimeError, match="another thread"):
            start.set()
            rng.gamma(shapes)
    finally:
        sys.setswitchinterval(interval)
        thread.join()


def test_nothing_is_written_before_all_is_checked():
    shapes = np.append(np.arange(1.0, 1000.0), np.nan)
    expected = np.random.Generator(FastRng(1)).standard_gamma(shapes)
    assert np.array_equal(default_rng(1).standard_gamma(shapes, out=shapes), expected, equal_nan=True)
    out = np.zeros(1000)
    with pytest.raises(ValueError):
        default_rng(1).standard_gamma(np.append(np.ones(999), -1), out=out)
    assert not out.any()


DRAWS_WITHIN_DRAWS = """
import collections, numpy as np, rand_trinomial
rng = rand_trinomial.default_rng(1)
class Lazy:
    def __array__(self, dtype=None, copy=None):
        return np.array([0.5, 0.5]) + 0 * rng.random()
    def __index__(self):
        return int(rng.integers(1))
class Noisy(collections.UserList):
    def __setitem__(self, place, item):
        self.data[place] = item + 0 * rng.random()
rng.choice(Lazy(), p=Lazy(), axis=Lazy()), rng.permutation(Lazy(), Lazy()), rng.normal(Lazy())
rng.shuffle(Noisy([1, 2, 3])), rng.shuffle(np.eye(2), Lazy()), rng.bit_generator.advance(Lazy())
"""


def test_an_argument_may_draw_from_the_generator():
    subprocess.run([sys.executable, "-c", DRAWS_WITHIN_DRAWS], check=True, timeout=120)


def test_tiny_weights_keep_their_order():
    rng = default_rng(1)
    assert all(rng.choice(3, 2, False, [1, 1e-322, 1e-313]).tolist() == [0, 2] for _ in range(200))
    seconds = [rng.choice(3, 2, False, [1, 1e-320, 3e-320])[1] for _ in range(2000)]
    assert abs(seconds.count(2) - 1500) < 80


@pytest.mark.parametrize(
    "kind", [np.uint64, np.uint8, np.float32, np.longdouble, float, fractions.Fraction, decimal.Decimal]
)
def test_a_numbers_type_does_not_change_its_values(kind):
    def values(number, one):
        rng = default_rng(1)
        draws = [rng.binomial(number, 0.3, 5), rng.normal(0, number, 5), rng.poisson([number] * 5)]
        draws += [rng.integers(number, size=5), rng.choice(2, 5, p=[one / 4, 3 * one / 4])]
        return [*np.concatenate(draws), rng.gamma(number), rng.standard_gamma(number, dtype="f4")]

    assert values(kind(100), kind(1)) == values(100, 1)


def test_a_huge_integer_is_a_float():
    assert np.array_equal(default_rng(1).normal(0, 10**20, 5), default_rng(1).normal(0, 1e20, 5))


@pytest.mark.filterwarnings("ignore:Warning. converting a masked")
def test_a_masked_parameter_is_what_numpy_makes_of_it():
    for rng in np.random.default_rng(1), default_rng(1):
        assert np.isnan([rng.normal(np.ma.masked), *rng.normal(np.ma.array(5.0, mask=True), size=2)]).all()
        assert np.isnan(rng.normal([0.0, np.ma.masked])).tolist() == [False, True]
        assert rng.normal(np.ma.array([5.0, 7.0], mask=[False, True]), 0).tolist() == [5, 7]


PEAK = """
import numpy as np, rand_trinomial, re
def peak():
    return 1024 * int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
rng = rand_trinomial.default_rng(1)
{}
before = peak()
{}
print(peak() - before)
"""


def added_memory(setup, call):
    """How far a call raises a new process's peak of memory. Unlike `tracemalloc`, that counts Rust's too."""
    return int(subprocess.check_output([sys.executable, "-c", PEAK.format(setup, call)], timeout=120))


def test_broadcasts_and_shuffles_take_no_copy():
    # The keyed draws copy their ids in Rust, which shows that such a copy is seen.
    assert added_memory("ids = np.ones(4_000_000, 'u8')", "rand_trinomial.Keyed(1).at(ids, 0)") > 25e6
    assert added_memory("x = np.ones(2000)", "rng.normal(x[:, None], x)") < 1.25 * 32e6
    for table, axis in ("(2_000_000, 2)", 0), ("(2, 2_000_000)", 1), ("(2000, 2000), 'O'", 0):
        assert added_memory(f"table = np.ones({table})", f"rng.shuffle(table, {axis})") < 32e6 / 5


def test_broadcast_parameters_give_the_values_of_whole_ones():
    column, row = np.arange(700.0)[:, None], np.arange(1.0, 601.0)
    copies = [np.array(part) for part in np.broadcast_arrays(column, row[::-1])]
    assert np.array_equal(default_rng(2).normal(column, row[::-1]), default_rng(2).normal(*copies))


@pytest.mark.parametrize("dtype", ["f8", "i2", "U3", "M8[s]", "O", "i1,f8", "i1,O", "c16"])
def test_rows_of_any_type_and_layout_get_the_same_order(dtype):
    for view in lambda a: a, lambda a: a.T, lambda a: a[::-1, ::2, 1:], lambda a: a[:, :0], np.ma.array:
        for axis in 0, 1, -1:
            table, rng, twin = (
                view(np.arange(210).reshape(5, 6, 7).astype(dtype)),
                default_rng(1),
                default_rng(1),
            )
            expected = np.asarray(table).take(twin.permutation(table.shape[axis]), axis)
            rng.shuffle(table, axis)
            assert table.tolist() == expected.tolist() and rng.random() == twin.random()

"""Seeds, children, states, pickles and threads."""

import copy
import json
import pickle
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from rand_trinomial import FastRng, Generator, _pickle, default_rng, stream, substream

FIXTURES = Path(__file__).parents[2] / "tests" / "fixtures"


def test_the_seeds_are_numpys():
    sequence = np.random.SeedSequence
    for same in np.uint8(42), sequence(42), FastRng(42):
        assert default_rng(same).random() == default_rng(42).random()
    seeds = [None, None, 0, 2**64 - 1, 2**64, [1, 2], np.array([1, 3]), sequence(0, spawn_key=(1,))]
    assert len({default_rng(seed).random() for seed in seeds}) == len(seeds)
    for generator in default_rng(1), np.random.default_rng(1):
        assert default_rng(generator) is generator
    for bad, error in (-1, ValueError), (1.5, TypeError), ("a", TypeError):
        with pytest.raises(error):
            default_rng(bad)
    with pytest.raises(ValueError, match="an id"):
        stream(1, 2**64)
    with pytest.raises(TypeError, match="FastRng"):
        Generator(np.random.PCG64())


def family():
    roots = [default_rng(1), stream(1, 1), substream(1, [0, 0]), Generator(FastRng(1).jumped(2))]
    everyone, latest = list(roots), roots
    for _ in range(3):
        latest = [child for parent in latest for child in parent.spawn(2) + parent.spawn(1)]
        everyone += latest
    assert all(type(rng) is Generator for rng in everyone)
    return np.concatenate([rng.bit_generator.random_raw(50) for rng in everyone])


def test_children_never_repeat_and_are_reproducible():
    words = family()
    assert len(np.unique(words)) == len(words) and np.array_equal(words, family())


def test_the_state_is_rusts_and_a_damaged_one_is_refused():
    bits = FastRng(42).advance(1500).advance(-500)
    state = json.loads(json.dumps(bits.state))
    assert bytes.fromhex(state["state"]) == (FIXTURES / "state-v1" / "fast.bin").read_bytes()
    text = state["state"]
    for damaged in text[:-2], text[:200] + "ff" + text[202:], "", "zz":
        with pytest.raises(ValueError):
            bits.state = state | {"state": damaged}
    for wrong, error in (
        (None, TypeError),
        (np.random.PCG64().state, ValueError),
        (state | {"state": 1}, TypeError),
    ):
        with pytest.raises(error):
            bits.state = wrong
    assert bits.state == state


class Labelled(Generator):
    def __init__(self, label):
        super().__init__(FastRng([3, 4]))
        self.label = label


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy, lambda it: pickle.loads(pickle.dumps(it))])
def test_a_copy_continues_as_the_same_class(duplicate):
    for rng in default_rng(1), stream(1, 2), Labelled("a"):
        rng.normal(size=3), rng.spawn(2)
        twin = duplicate(rng)
        assert type(twin) is type(rng) and getattr(twin, "label", None) == getattr(rng, "label", None)
        assert (twin.gamma(2), twin.spawn(1)[0].random()) == (rng.gamma(2), rng.spawn(1)[0].random())


@pytest.mark.parametrize("kind", [np.random.Generator, np.random.RandomState])
def test_numpys_own_classes_pickle_on_it(kind):
    rng = kind(FastRng(1))
    rng.random()
    assert pickle.loads(pickle.dumps(rng)).random() == rng.random()


def test_the_pickle_of_version_1_loads():
    # It is seed 42, after 1000 outputs and two children.
    stored = pickle.loads((FIXTURES / "pickle-v1.pkl").read_bytes())
    expected = Generator(FastRng(42).advance(1000))
    assert type(stored) is Generator and stored.normal() == expected.normal()
    child = expected.spawn(3)[2].bit_generator.random_raw()
    assert stored.spawn(1)[0].bit_generator.random_raw() == child == 2956233323037789887


def test_a_pickle_of_nested_seeds_loads():
    # NumPy 2.5 refuses such seeds, but earlier versions took them, and they are in pickles.
    stored = _pickle.of_bit_generator(FastRng([42, 1, 2, 3]))
    stored["seed"]["entropy"] = [42, [1, [2]], 3]
    loaded = _pickle.load_bit_generator(stored)
    assert loaded.seed_seq.entropy == [42, 1, 2, 3]
    assert loaded.spawn(1)[0].random_raw() == FastRng([42, 1, 2, 3]).spawn(1)[0].random_raw()


def test_it_can_take_the_place_of_numpys_default_rng(monkeypatch):
    theirs = np.random.default_rng(1)
    monkeypatch.setattr(np.random, "default_rng", default_rng)
    assert np.random.default_rng(theirs) is theirs
    assert np.random.default_rng(np.random.PCG64(1)).random() == theirs.random()


def test_a_later_pickle_is_refused():
    with pytest.raises(ValueError, match="version 2"):
        _pickle.load_generator({"version": 2})


def test_threads_on_one_generator_share_out_its_words():
    rng = default_rng(1)
    draws = [
        lambda: rng.random(20_000),
        lambda: np.random.Generator.random(rng, 20_000),
        lambda: [rng.random() for _ in range(500)],
        lambda: [np.random.Generator.random(rng) for _ in range(500)],
    ]
    with ThreadPoolExecutor(4) as pool:
        values = np.concatenate(list(pool.map(lambda draw: draw(), draws * 10)))
    assert np.array_equal(np.sort(values), np.sort(default_rng(1).random(len(values))))


def test_threads_that_take_no_lock_get_only_the_streams_words():
    rng = default_rng(1)
    raw = rng.bit_generator.ctypes
    draws = [
        lambda: [raw.next_double(raw.state) for _ in range(5000)],
        lambda: [rng.random() for _ in range(5000)],
    ]
    with ThreadPoolExecutor(4) as pool:
        values = np.concatenate(list(pool.map(lambda draw: draw(), draws * 4)))
    assert np.isin(values, default_rng(1).random(1_000_000)).all()


def test_our_methods_and_numpys_take_turns_at_the_words():
    rng, values = default_rng(1), []
    for size in [1, 2, 135, 136, 137, 1, 1000, 3] * 3:
        values += [*np.random.Generator.random(rng, size), *rng.random(size % 7)]
        assert rng.bit_generator.state == FastRng(1).advance(len(values)).state
        values += [*np.random.Generator.random(rng, size)]
    assert values == default_rng(1).random(len(values)).tolist()


def test_seeding_again_keeps_earlier_generators_working():
    bits = FastRng(1)
    plain = np.random.Generator(bits)
    bits.__init__(2)
    del bits
    assert plain.random() == default_rng(2).random()

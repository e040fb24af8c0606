#!/usr/bin/env python3
"""NumPy and randompack as peers, by the protocol of src/remote.rs."""

import sys
import time

import numpy as np

VALUES = 32768


def aligned(dtype):
    raw = np.zeros(VALUES * 8 + 64, np.uint8)
    return raw[-raw.ctypes.data % 64 :].view(dtype)[:VALUES]


doubles, floats, integers = aligned(np.float64), aligned(np.float32), aligned(np.int32)


def numpy_cases(rng):
    return {
        "fill_normal": lambda: rng.standard_normal(out=doubles),
        "fill_exponential": lambda: rng.standard_exponential(out=doubles),
        "fill_below": lambda: rng.integers(100000, size=VALUES, dtype=np.uint32),
        "fill_f64": lambda: rng.random(out=doubles),
        "shuffle": lambda: rng.shuffle(doubles),
    }


def randompack_cases(rng):
    return {
        "fill_normal": lambda: rng.normal(out=doubles),
        "fill_exponential": lambda: rng.exp(out=doubles),
        "fill_below": lambda: rng.int(0, 99999, out=integers),
        "fill_f64": lambda: rng.unif(out=doubles),
        "fill_f32": lambda: rng.unif(out=floats),
        "fill lognormal": lambda: rng.lognormal(out=doubles),
        "fill gamma 2": lambda: rng.gamma(shape=2.0, out=doubles),
        "fill gamma 0.3": lambda: rng.gamma(shape=0.3, out=doubles),
        "fill beta": lambda: rng.beta(a=2.0, b=5.0, out=doubles),
    }


# Each peer is timed on its fastest engines, and the best counts.
engines = [np.random.SFC64(1), np.random.PCG64(1)]
peers = {"NumPy": [numpy_cases(np.random.Generator(engine)) for engine in engines]}
try:
    import randompack

    names = ["x256++simd", "sfc64simd"]
    peers["randompack"] = [randompack_cases(randompack.Rng(name)) for name in names]
except ImportError:
    pass


def nanoseconds(once):
    once()
    start, times = time.perf_counter_ns(), 0
    while (elapsed := time.perf_counter_ns() - start) < 1_000_000:
        once()
        times += 1
    return elapsed / times / VALUES


for line in sys.stdin:
    work, who = line.rstrip("\n").split("\t")
    times = [nanoseconds(cases[work]) for cases in peers.get(who, []) if work in cases]
    print(min(times, default=""), flush=True)

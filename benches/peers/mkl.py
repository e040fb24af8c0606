#!/usr/bin/env python3
"""Intel's MKL as a peer, by the protocol of src/remote.rs. `pip install mkl` brings its library.

It takes slower paths on AMD's CPUs, so only its times on Intel's say anything.
"""

import ctypes.util
import os
import sys
import time
from ctypes import byref, c_double, c_float, c_void_p
from pathlib import Path

VALUES, MANY = 32768, 10_000_000
# Its two fastest generators, by their numbers in mkl_vsl_defines.h.
SFMT19937, ARS5 = 13 << 20, 15 << 20

# The function, its exact methods, the number of values, and its parameters.
CASES = {
    "fill_f64": ("vdRngUniform", [0], VALUES, [0.0, 1.0]),
    "fill_f32": ("vsRngUniform", [0], VALUES, [0.0, 1.0]),
    "fill 10^7 uniforms": ("vdRngUniform", [0], MANY, [0.0, 1.0]),
    "fill_normal": ("vdRngGaussian", [1, 2], VALUES, [0.0, 1.0]),
    "fill standard normal f32": ("vsRngGaussian", [1, 2], VALUES, [0.0, 1.0]),
    "fill_exponential": ("vdRngExponential", [0], VALUES, [0.0, 1.0]),
    "fill lognormal": ("vdRngLognormal", [0, 1], VALUES, [0.5, 0.8, 0.0, 1.0]),
    "fill gamma 2": ("vdRngGamma", [0], VALUES, [2.0, 0.0, 1.0]),
    "fill gamma 0.3": ("vdRngGamma", [0], VALUES, [0.3, 0.0, 2.0]),
    "fill beta": ("vdRngBeta", [0], VALUES, [2.0, 5.0, 0.0, 1.0]),
    "fill geometric": ("viRngGeometric", [0], VALUES, [0.1]),
    "fill Poisson 100": ("viRngPoisson", [0], VALUES, [100.0]),
    "fill binomial": ("viRngBinomial", [0], VALUES, [100, 0.3]),
}


def load():
    os.environ["MKL_THREADING_LAYER"] = "SEQUENTIAL"
    path = next(Path(sys.prefix, "lib").glob("libmkl_rt.*"), None) or ctypes.util.find_library("mkl_rt")
    return ctypes.CDLL(str(path)) if path else None


def nanoseconds(function, *arguments):
    if function(*arguments) != 0:
        sys.exit(f"MKL refused {function.__name__}")
    start, times = time.perf_counter_ns(), 0
    while (elapsed := time.perf_counter_ns() - start) < 500_000:
        function(*arguments)
        times += 1
    return elapsed / times


def best(name, methods, count, parameters):
    """Its best generator and method count. The time of a call from Python is taken off."""
    function, real = getattr(mkl, name), c_float if name.startswith("vs") else c_double
    rest = [out, *(real(number) if isinstance(number, float) else number for number in parameters)]
    return min(
        (
            nanoseconds(function, method, stream, count, *rest)
            - nanoseconds(function, method, stream, 1, *rest)
        )
        / count
        for stream in streams
        for method in methods
    )


if mkl := load():
    memory, streams = ctypes.create_string_buffer(8 * MANY + 64), [c_void_p(), c_void_p()]
    out = c_void_p(ctypes.addressof(memory) + -ctypes.addressof(memory) % 64)
    for stream, generator in zip(streams, (SFMT19937, ARS5), strict=True):
        if mkl.vslNewStream(byref(stream), generator, 1) != 0:
            sys.exit("MKL refused vslNewStream")

for line in sys.stdin:
    work, who = line.rstrip("\n").split("\t")
    print(best(*CASES[work]) if mkl and who == "MKL" else "", flush=True)

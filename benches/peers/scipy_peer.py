#!/usr/bin/env python3
"""SciPy's quantiles, tables and Sobol' points as a peer, by the protocol of src/remote.rs."""

import math
import sys
import time

import numpy as np
from scipy import special, stats
from scipy.stats import qmc
from scipy.stats.sampling import NumericalInversePolynomial

VALUES = 16384
rng = np.random.Generator(np.random.SFC64(1))
u = rng.random(VALUES)


def spread(low, high):
    return low * (high / low) ** rng.random(VALUES)


class Gamma:
    def pdf(self, x):
        return x**1.5 * math.exp(-x)


def table():
    return NumericalInversePolynomial(Gamma(), domain=(0, np.inf), center=1.5, random_state=rng)


shapes, others, means, ps = spread(0.5, 20), spread(0.5, 20), spread(0.1, 1000), spread(0.01, 0.99)
made = table()
POINT_VALUES = 102_400


def points(engine, dimensions):
    """It goes on from call to call, as a reset takes long. Its first point takes a slower path."""
    engine.random(1)
    return POINT_VALUES, lambda: engine.random(POINT_VALUES // dimensions)


# Each has its units and its work. SciPy gets its uniform numbers for nothing, and its special functions where it has them.
CASES = {
    "inverted normals": (VALUES, lambda: special.ndtri(u)),
    "inverted each gamma": (VALUES, lambda: special.gammaincinv(shapes, u)),
    "inverted each beta": (VALUES, lambda: special.betaincinv(shapes, others, u)),
    "inverted each Poisson": (VALUES, lambda: stats.poisson.ppf(u, means)),
    "inverted each binomial": (VALUES, lambda: stats.binom.ppf(u, 100, ps)),
    "inverted by a table": (VALUES, lambda: made.rvs(VALUES)),
    "inverted: a table's set-up": (1, table),
    "Sobol' points, 100 dimensions": points(qmc.Sobol(100, rng=1), 100),
    "Sobol' points, 4 dimensions": points(qmc.Sobol(4, rng=1), 4),
    "Sobol' normals": points(qmc.MultivariateNormalQMC(np.zeros(100), rng=1), 100),
    "Sobol' set-up, 1000 dimensions": (1, lambda: qmc.Sobol(1000, rng=rng)),
}


def nanoseconds(units, once):
    start, times = time.perf_counter_ns(), 0
    while (elapsed := time.perf_counter_ns() - start) < 2_000_000:
        once()
        times += 1
    return elapsed / times / units


for line in sys.stdin:
    work, who = line.rstrip("\n").split("\t")
    print(nanoseconds(*CASES[work]) if who == "SciPy" and work in CASES else "", flush=True)

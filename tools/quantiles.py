#!/usr/bin/env python3
"""Computes the last two columns of tests/data/quantiles.tsv from the first three, with mpmath.

Each function gives the probabilities of at most x and of more, and the density or the probability of x.
They use closed forms, plain sums and plain integrals, and none of the crate's methods.
"""

from multiprocessing import Pool
from pathlib import Path

import mpmath as mp
from mpmath import exp, inf, log, loggamma, mpf, ncdf, npdf, pi, sqrt

mp.mp.dps = 60


def integral(density, start, end, scale):
    """From `start` towards `end`, on panels that grow from this scale, until the rest is negligible."""
    total, sign, unit = 0, mp.sign(end - start), density(start) or 1
    while start != end:
        stop = start + sign * scale if abs(end - start) > scale else end
        part = abs(mp.quad(lambda x: density(x) / unit, [start, stop], method="gauss-legendre", maxdegree=3))
        total, start, scale = total + part, stop, 1.5 * scale
        if part < total * 1e-22:
            break
    return total * unit


def by_integral(density, x, middle, scale, ends=(-inf, inf)):
    tail = integral(density, x, ends[x > middle], scale)
    return (1 - tail, tail, density(x)) if x > middle else (tail, 1 - tail, density(x))


def moved(standard, x, location, scale):
    below, above, density = standard((x - location) / scale)
    return below, above, density / scale


def from_exponential(e, slope, is_falling=False):
    """A distribution in which e, a function of x with this slope, is exponential."""
    tails = -mp.expm1(-e), exp(-e)
    return *(tails[::-1] if is_falling else tails), slope * exp(-e)


def normal(z):
    return ncdf(z), ncdf(-z), npdf(z)


def gamma(a, x):
    def density(x):
        return exp((a - 1) * log(x) - x - loggamma(a))

    if a > 500:
        return by_integral(density, x, a, sqrt(a) / 8)
    return mp.gammainc(a, 0, x, regularized=True), mp.gammainc(a, x, inf, regularized=True), density(x)


def beta(a, b, odds):
    def density(u):
        return exp(a * u - (a + b) * mp.log1p(exp(u)) + loggamma(a + b) - loggamma(a) - loggamma(b))

    x, y = odds / (1 + odds), 1 / (1 + odds)
    if min(a, b) >= 1:
        tails = by_integral(density, log(odds), log(a / b), sqrt(1 / a + 1 / b) / 8)[:2]
    elif x < y:
        tails = (below := mp.betainc(a, b, 0, x, regularized=True)), 1 - below
    else:
        tails = 1 - (above := mp.betainc(b, a, 0, y, regularized=True)), above
    return *tails, density(log(odds)) / (x * y)


def fisher(x, m, n):
    below, above, density = beta(m / 2, n / 2, m * x / n)
    return below, above, density * m * n / (n + m * x) ** 2


def student(t, n):
    _, both, density = fisher(t * t, 1, n)
    return *((both / 2, 1 - both / 2) if t < 0 else (1 - both / 2, both / 2)), density * abs(t)


def wald(x, m, shape):
    near, far = sqrt(shape / x) * (x / m - 1), sqrt(shape / x) * (x / m + 1)
    extra = exp(2 * shape / m) * ncdf(-far)
    return ncdf(near) + extra, ncdf(-near) - extra, sqrt(shape / x**3) * npdf(near)


def normal_inverse_gaussian(x, a, b):
    # It is a normal whose variance is an inverse Gaussian value.
    g = sqrt(a * a - b * b)
    with mp.workdps(25):
        step = min(mpf(1) / 24, 1 / (8 * sqrt(a * sqrt(1 + x * x))))
        variances = [
            sqrt(1 + x * x) / a * exp(step * k)
            for k in range(-int(min(30 / step, 4000)), int(min(30 / step, 4000)))
        ]
        terms = [(step * npdf((g * v - 1) / sqrt(v)) / sqrt(v), (x - b * v) / sqrt(v), v) for v in variances]
        terms = [term for term in terms if term[0] > 1e-60]
        return [
            mp.fsum(w * f(z, v) for w, z, v in terms)
            for f in (lambda z, _: ncdf(z), lambda z, _: ncdf(-z), lambda z, v: npdf(z) / sqrt(v))
        ]


def triangular(x, a, b, c):
    if x <= c and c > a:
        return (below := (x - a) ** 2 / ((b - a) * (c - a))), 1 - below, 2 * below / (x - a)
    return 1 - (above := (b - x) ** 2 / ((b - a) * (b - c))), above, 2 * above / (b - x)


def truncated(whole, x, low, high):
    (below, above, density), start, end = whole(x), whole(low), whole(high)
    parts = (below - start[0], end[0] - below) if below < above else (start[1] - above, above - end[1])
    return parts[0] / sum(parts), parts[1] / sum(parts), density / sum(parts)


def von_mises(x, m, k):
    def density(x):
        return exp(-2 * k * mp.sin((x - m) / 2) ** 2) / total

    total, scale = 2 * pi * mp.besseli(0, k) * exp(-k), 1 / sqrt(k + 1) / 8
    # The density may rise again towards the far end, so the whole way is integrated.
    tail = (
        abs(mp.quad(lambda y: density(y) / density(x), mp.linspace(x, pi if x > m else -pi, 40))) * density(x)
        if k < 1e6
        else None
    )
    if tail is None:
        return by_integral(density, x, m, scale)
    return (1 - tail, tail, density(x)) if x > m else (tail, 1 - tail, density(x))


def zipf(k, n, s):
    def rest(k):
        return 0 if k == inf else -mp.harmonic(k) if s == 1 else mp.zeta(s, k + 1)

    total = rest(0) - rest(mp.floor(n))
    return (rest(0) - rest(k)) / total, (rest(k) - rest(mp.floor(n))) / total, k**-s / total


def hypergeometric(k, n, marked, drawn):
    def probability(j):
        return mp.binomial(marked, j) * mp.binomial(n - marked, drawn - j) / mp.binomial(n, drawn)

    below = mp.fsum(map(probability, range(int(max(0, marked + drawn - n)), int(k) + 1)))
    return below, 1 - below, probability(k)


def poisson(k, mean):
    return (
        (1, 0, 0) if k == inf else (*gamma(k + 1, mean)[1::-1], exp(k * log(mean) - mean - loggamma(k + 1)))
    )


def geometric(k, p):
    return 1 - (1 - p) ** (k + 1), (1 - p) ** (k + 1), p * (1 - p) ** k


EXACT = {
    "Beta": lambda x, a, b: beta(a, b, x / (1 - x)),
    "Cauchy": lambda *all: moved(lambda z: (mp.atan2(1, -z) / pi, mp.atan2(1, z) / pi, 1 / (pi * (1 + z * z))), *all),
    "ChiSquared": lambda x, k: moved(lambda x: gamma(k / 2, x), x, 0, 2),
    "Exp": lambda x, rate: from_exponential(x * rate, rate),
    "Exp1": lambda x: from_exponential(x, 1),
    "FisherF": fisher,
    "Frechet": lambda x, m, s, a: moved(lambda z: from_exponential(z**-a, a * z ** (-a - 1), True), x, m, s),
    "Gamma": lambda x, a, s: moved(lambda x: gamma(a, x), x, 0, s),
    "Gumbel": lambda *all: moved(lambda z: from_exponential(exp(-z), exp(-z), True), *all),
    "InverseGaussian": wald,
    "Laplace": lambda *all: moved(lambda z: (*(exp(-abs(z)) / 2, 1 - exp(-abs(z)) / 2)[:: 1 if z < 0 else -1], exp(-abs(z)) / 2), *all),
    "LogNormal": lambda x, m, s: (*normal(z := (log(x) - m) / s)[:2], npdf(z) / (s * x)),
    "Logistic": lambda *all: moved(lambda z: (1 / (1 + exp(-z)), 1 / (1 + exp(z)), 1 / (2 + 2 * mp.cosh(z))), *all),
    "Lomax": lambda x, a: from_exponential(a * mp.log1p(x), a / (1 + x)),
    "Normal": lambda x, m, s: moved(normal, x, m, abs(s)),
    "StandardNormal": normal,
    "NormalInverseGaussian": normal_inverse_gaussian,
    "Pareto": lambda x, s, a: from_exponential(a * log(x / s), a / x),
    "SkewNormal": lambda x, m, s, a: moved(lambda z: by_integral(lambda z: 2 * npdf(z) * ncdf(a * z), z, 0, 1 / (8 + 8 * abs(a))), x, m, s),
    "StudentT": student,
    "Triangular": triangular,
    "TruncatedNormal": lambda x, m, s, a, b: truncated(lambda x: moved(normal, x, m, s), x, a, b),
    "VonMises": von_mises,
    "Weibull": lambda x, s, k: from_exponential((x / s) ** k, k / s * (x / s) ** (k - 1)),
    "Uniform": lambda x, a, b: ((x - a) / (b - a), (b - x) / (b - a), 1 / (b - a)),
    "Pert": lambda x, a, b, c, s: moved(lambda u: beta(1 + s * (c - a) / (b - a), 1 + s * (b - c) / (b - a), (x - a) / (b - x)), x, a, b - a),
    "Poisson": poisson,
    "Zipf": zipf,
    "Zeta": lambda k, s: zipf(k, inf, s),
    "Binomial": lambda k, n, p: (*beta(k + 1, n - k, p / (1 - p))[1::-1], mp.binomial(n, k) * p**k * (1 - p) ** (n - k)),
    "Geometric": geometric,
    "StandardGeometric": lambda k: geometric(k, mpf(0.5)),
    "Hypergeometric": hypergeometric,
    "NegativeBinomial": lambda k, r, p: (*beta(r, k + 1, p / (1 - p))[:2], mp.binomial(k + r - 1, k) * p**r * (1 - p) ** k),
    "Uniform i64": lambda k, a, b: ((k + 1 - a) / (b - a), (b - 1 - k) / (b - a), 1 / (b - a)),
    "Bernoulli": lambda _, p: (1 - p, p, 1 - p),
}  # fmt: skip


def completed(row):
    if row.startswith("#"):
        return row
    name, arguments, x = row.split("\t")[:3]
    numbers = [mpf(int(word) if word.isdigit() else float(word)) for word in [x, *arguments.split()]]
    below, above, density = EXACT[name](*numbers)
    return "\t".join(
        [
            name,
            arguments,
            x,
            repr(float(below if below <= above else -above)),
            f"{float(min(density, 1e308)):.2e}",
        ]
    )


if __name__ == "__main__":
    path = Path(__file__).parents[1] / "tests" / "data" / "quantiles.tsv"
    with Pool() as pool:
        path.write_text("\n".join(pool.map(completed, path.read_text().splitlines(), 8)) + "\n")

#!/usr/bin/env python3
"""Prints src/sample/distr/method/inverse/coefficients.rs. It needs mpmath.

Released values depend on every digit of that file, so this only shows where they come from.
"""

import mpmath as mp

mp.mp.dps = 250


def fit(function, low, high, above, below, offset=0):
    """A rational function of these degrees, by weighted least squares, and its greatest relative error in doubles."""
    ends, count = [mp.log(end + offset) for end in (low, high)], 4 * (above + below)

    def points(count):
        cosines = (mp.cospi(mp.mpf(at) / (count - 1)) for at in range(count))
        return [mp.exp((ends[0] * (1 + c) + ends[1] * (1 - c)) / 2) - offset for c in cosines]

    xs = points(count)
    ys, bottom = [function(x) for x in xs], [mp.binomial(below, k) for k in range(below + 1)]
    for _ in range(5):
        weights = [1 / (y * mp.polyval(bottom[::-1], x)) for x, y in zip(xs, ys, strict=True)]
        rows = mp.matrix(
            [
                [w * x**k for k in range(above + 1)] + [-w * y * x**k for k in range(1, below + 1)]
                for x, y, w in zip(xs, ys, weights, strict=True)
            ]
        )
        sizes = mp.diag([1 / mp.norm(rows[:, k]) for k in range(rows.cols)])
        rows *= sizes
        solved = list(
            sizes
            * mp.lu_solve(
                rows.T * rows, rows.T * mp.matrix([w * y for w, y in zip(weights, ys, strict=True)])
            )
        )
        top, bottom = solved[: above + 1], [1, *solved[above + 1 :]]
    top, bottom = [[float(c) for c in part] for part in (top, bottom)]
    errors = (mp.polyval(top[::-1], x) / mp.polyval(bottom[::-1], x) / function(x) - 1 for x in points(301))
    return top, bottom, max(map(abs, errors))


def upper_quantile(t):
    return mp.findroot(lambda z: mp.log(mp.ncdf(-z)) + t * t, max(mp.sqrt(2) * t - 0.6, 0))


def central(r):
    half = mp.sqrt(max(0.25 - r, mp.mpf(10) ** -60))
    return mp.sqrt(2) * mp.erfinv(2 * half) / half


def stirling(a):
    return mp.loggamma(a + 1) - (a + 0.5) * mp.log(a) + a - mp.log(2 * mp.pi) / 2


def bessel(root):
    with mp.workdps(40):
        return root**2 * mp.exp(root**2) * mp.besselk(1, root**2)


FITS = [
    ("CENTRAL", "The normal's quantile over p − 1/2, in p (1 − p), for p from 2^−8 to 1 − 2^−8", central, 255 / 65536, 0.25, 12, 12, 0),
    ("OUTER", "The normal's upper quantile, in √(−ln p), for p below 2^−8", upper_quantile, 2.35, 27.3, 10, 9, 0),
    ("MILLS", "The normal's upper tail over its density, in z from 0 to 10^4", lambda z: mp.ncdf(-z) / mp.npdf(z), 0, 1e4, 10, 11, 1),
    ("STIRLING", "What Stirling's formula leaves out of ln a!, in a from 1 to 10^4", stirling, 1, 1e4, 9, 10, 0),
    ("BESSEL", "z e^z K₁(z), in √z from 0 to 10^4", bessel, 0, 1e4, 16, 15, 0.003),
]  # fmt: skip

print("//! Rational functions and a rule of integration, from `tools/coefficients.py`.\n")
print("/// The coefficients of a numerator and of a denominator, lowest power first.")
print("pub type Rational<const M: usize, const N: usize> = ([f64; M], [f64; N]);")
for name, about, function, *arguments in FITS:
    top, bottom, error = fit(function, *arguments)
    print(f"\n/// {about}. It is right to {float(error):.0e}.\n#[rustfmt::skip]")
    print(f"pub const {name}: Rational<{len(top)}, {len(bottom)}> = (")
    for part in top, bottom:
        lines = (", ".join(map(repr, part[at : at + 4])) for at in range(0, len(part), 4))
        print("    [" + ",\n     ".join(lines) + "],")
    print(");")
print("\n/// The positive nodes of Gauss and Legendre's rule of 32 points on [−1, 1], each with its weight.")
print("pub const GAUSS: [[f64; 2]; 16] = [")
for at in range(16):
    x = mp.findroot(lambda x: mp.legendre(32, x), mp.cospi((at + 0.75) / 32.5), solver="newton")
    print(f"    [{float(x)!r}, {float(2 * (1 - x * x) / (32 * mp.legendre(31, x)) ** 2)!r}],")
print("];")

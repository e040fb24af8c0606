"""mypy accepts the manual's examples, and infers the types that the calls return."""

from mypy import api
from test_manual import EXAMPLES

CALLS = """
from typing import assert_type
import numpy as np
from numpy.typing import NDArray
from rand_trinomial import FastRng, Keyed, KeyedDraws, default_rng

rng, draws = default_rng(1), Keyed(1).at(np.arange(3), 0)
assert_type(rng.random(), float)
assert_type(rng.bit_generator.jumped(1), FastRng)
assert_type(rng.spawn(2)[0].normal(size=3, threads=2), NDArray[np.float64])
assert_type(draws.random(), NDArray[np.float64])
assert_type(draws.poisson(4), NDArray[np.int64])
assert_type(Keyed(1).at(7, 0).random(), float)
named: KeyedDraws = draws
"""


def test_types(tmp_path):
    assert EXAMPLES
    for name, code in (EXAMPLES | {"calls": CALLS}).items():
        (tmp_path / f"{name}.py").write_text(code)
    # An example's own functions need no annotations, but their bodies are checked.
    options = ["--strict", "--allow-untyped-defs", "--disable-error-code=import-untyped"]
    report, errors, status = api.run([*options, f"--cache-dir={tmp_path / 'cache'}", str(tmp_path)])
    assert status == 0, report + errors

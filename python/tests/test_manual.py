"""The examples in the manual, the README and the docstrings run."""

import doctest
import importlib
import inspect
import pkgutil
import re
from pathlib import Path

import numpy as np
import pytest
import rand_trinomial

ROOT = Path(__file__).parents[2]
EXAMPLES = {
    f"{page.stem}_{number}": code
    for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
    for number, code in enumerate(re.findall(r"```python\n(.*?)```", page.read_text(), re.DOTALL))
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_runs(name):
    exec(EXAMPLES[name], {})  # noqa: S102


def test_the_docstrings_examples_run():
    names = [module.name for module in pkgutil.walk_packages(rand_trinomial.__path__, "rand_trinomial.")]
    modules = [rand_trinomial, *map(importlib.import_module, names)]
    results = [doctest.testmod(module, extraglobs={"rand_trinomial": rand_trinomial}) for module in modules]
    assert sum(result.attempted for result in results) > 100 and not any(result.failed for result in results)


def methods():
    rng, draws = rand_trinomial.default_rng(1), rand_trinomial.Keyed(1).at(1, 1)
    table, sobol = rand_trinomial.Tabulated.from_data([0, 1]), rand_trinomial.qmc.Sobol(1)
    for owner in rng, rng.inverted, rng.bit_generator, rand_trinomial.Keyed(1), draws, table, sobol:
        ours = [base for base in type(owner).__mro__ if base.__module__.startswith("rand_trinomial")]
        for name in sorted({name for base in ours for name in vars(base) if not name.startswith("_")}):
            if inspect.ismethod(method := getattr(owner, name)):
                yield pytest.param(method, id=f"{type(owner).__name__}.{name}")


@pytest.mark.parametrize("method", list(methods()))
def test_help_has_each_parameter_and_an_example_that_runs(method):
    text = inspect.getdoc(method)
    described = ", ".join(re.findall(r"^([\w, ]+): ", text, re.MULTILINE)).split(", ")
    assert set(inspect.signature(method).parameters) <= set(described)
    example = doctest.DocTestParser().get_doctest(text, vars(rand_trinomial) | globals(), "help", None, 0)
    example.globs["Sobol"] = rand_trinomial.qmc.Sobol
    result = doctest.DocTestRunner().run(example)
    assert result.attempted and not result.failed


def test_the_version_is_the_crates():
    assert f'\nversion = "{rand_trinomial.__version__}"\n' in (ROOT / "Cargo.toml").read_text()


def test_the_legacy_functions_can_draw_our_bits():
    before = np.random.get_bit_generator()
    np.random.set_bit_generator(rand_trinomial.FastRng(42))
    value = np.random.random()
    np.random.set_bit_generator(before)
    assert value == rand_trinomial.default_rng(42).random()

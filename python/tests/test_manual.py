"""The examples in the manual, the README and the docstrings run."""

import doctest
import re
from pathlib import Path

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
    results = [
        doctest.testmod(module)
        for module in (
            rand_trinomial,
            rand_trinomial._keyed,
            rand_trinomial._inverted,
            rand_trinomial._tabulated,
        )
    ]
    assert all(result.attempted and not result.failed for result in results)

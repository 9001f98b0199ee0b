from pathlib import Path

import pytest
import yaml

from tests.simulated import simulate
from tests.support import charged, mark

CASES = yaml.safe_load(Path(__file__).with_name("styles.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_style(case):
    result = mark(case["problem"], {"ask": "steps"}, case["answer"])
    places = [" ".join(str(x) for x in (f.code, f.step, f.row, f.column) if x) for f in result.findings if f.cost]
    expected = case.get("waits", False), case.get("charged", [])
    assert (result.waiting, places) == expected, [f.message for f in result.findings]


@pytest.mark.parametrize(("seed", "mistakes"), [(6213, 1), (77369, 1), (7747, 0), (118522, 0)])
def test_simulated_workings_that_are_easy_to_misjudge(seed, mistakes):
    """Two go on after a pivot that clears an artificial variable. In the third, a ratio follows the label x2+.

    The last has an equation and an inequality with the same numbers, and its slacks are called x.
    """
    working = simulate(seed, mistakes=mistakes)
    result = mark(working.problem, working.part, working.text)
    assert (result.waiting, charged(result)) == (False, [mistake.code for mistake in working.mistakes])


def test_a_term_in_a_rows_own_variable_is_shown_to_be_none():
    case = next(case for case in CASES if "its own row's variable" in case["name"])
    grid = mark(case["problem"], {"ask": "steps"}, case["answer"]).grids[1]
    assert [right for _, _, right in grid.wrong] == ["0", "-4/5"]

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


@pytest.mark.parametrize(
    ("seed", "mistakes"),
    [
        (6213, 1),  # these two go on after a pivot that clears an artificial variable
        (77369, 1),
        (7747, 0),  # a ratio follows the label x2+
        (410717, 0),  # the ratio 1 follows the label x
        (118522, 0),  # an equation and an inequality have the same numbers, and the slacks are called x
        (419216, 1),  # a pivot the wrong way looks like a dual Phase I
        (417919, 1),  # a slip in rounded work makes the problem seem infeasible
    ],
)
def test_simulated_workings_that_are_easy_to_misjudge(seed, mistakes):
    working = simulate(seed, mistakes=mistakes)
    result = mark(working.problem, working.part, working.text)
    assert (result.waiting, charged(result)) == (False, [mistake.code for mistake in working.mistakes])


def test_a_term_in_a_rows_own_variable_is_shown_to_be_none():
    case = next(case for case in CASES if "its own row's variable" in case["name"])
    grid = mark(case["problem"], {"ask": "steps"}, case["answer"]).grids[1]
    assert [right for _, _, right in grid.wrong] == ["0", "-4/5"]

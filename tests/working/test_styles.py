from pathlib import Path

import pytest
import yaml

from grader.lp.rational import Q
from grader.parts.policy import Policy
from grader.reading.shown import Cell
from grader.working.pivots.precision import Precision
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


def test_a_slip_that_ends_phase_one_as_infeasible_does_not_earn_phase_two():
    problem = {"maximize": "3 x1 + 2 x2", "subject_to": ["2 x1 + x2 >= 18", "x1 + x2 = 10"]}
    rows = (
        "W 3 2 -1 0 0 28, a1 2 1 -1 1 0 18, a2 1 1 0 0 1 10",
        "W 0 1/2 1/2 -3/2 0 10, x1 1 1/2 -1/2 1/2 0 9, a2 0 1/2 1/2 -1/2 1 1",
        "W 0 0 0 -1 -1 9, x1 1 0 -1 1 -1 8, x2 0 1 1 -1 2 2",
    )
    answer = "".join(f"B x1 x2 s1 a1 a2 b, {each},\n".replace(",", "\n") for each in rows)
    (finding,) = mark(problem, {"ask": "steps"}, answer).findings
    assert (finding.found, finding.expected) == ("10", "1")
    assert finding.message.endswith("The work then ends with 1 pivot of the real problem not done.")


def test_a_large_problem_is_searched_for_in_fewer_blocks():
    total = " + ".join(f"x{j}" for j in range(1, 11))
    problem = {"maximize": total, "subject_to": [f"{total} + {i} x{i} <= {100 + i}" for i in range(1, 11)]}
    answer = "".join(f"Some numbers:\n{k} 7 8\n9 {k} 6\n" for k in range(20, 32))
    assert "more than 8 blocks" in mark(problem, {"ask": "steps"}, answer).findings[0].message


@pytest.mark.parametrize(("exact", "is_coarse"), [(Q(999999, 10**6), False), (Q(31, 30), True)])
def test_one_place_beside_six_is_coarse_only_if_two_would_differ(exact, is_coarse):
    assert Precision(Policy(), 6).too_coarse(Cell("1.0", Q(1), places=1), Q(1), exact) == is_coarse


def test_an_objective_that_is_never_priced_out_is_charged():
    case = next(case for case in CASES if "copied down through Phase I" in case["name"])
    answer = case["answer"].replace("0   0   -7/3  -4/3  -4/3", "-1  5   0     0     0")
    assert mark(case["problem"], {"ask": "steps"}, answer).verdict == "partial"

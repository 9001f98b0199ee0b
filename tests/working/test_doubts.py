"""What goes to a person, and what they are told."""

import pytest

from tests.simulated import simulate
from tests.support import charged, mark

WOOD = {"maximize": "3 x1 + 4 x2", "subject_to": ["2 x1 + 4 x2 <= 120", "2 x1 + 2 x2 <= 80"]}
FIRST = "B x1 x2 s1 s2 b\ns1 2 4 1 0 120\ns2 2 2 0 1 80\nz -3 -4 0 0 0\n\n"
SECOND = "B x1 x2 s1 s2 b\nx2 1/2 1 1/4 0 30\ns2 1 0 -1/2 1 20\nz -1 0 1 0 120\n\n"
THIRD = "B x1 x2 s1 s2 b\nx2 0 1 1/2 -1/2 20\nx1 1 0 -1/2 1 20\nz 0 0 1/2 1 140\n\n"
STEPS = {"ask": "steps"}


def doubt(result):
    assert result.waiting, result.findings
    (finding,) = [finding for finding in result.findings if finding.code in ("unreadable", "manual")]
    return finding.line, finding.message


def test_a_cell_that_is_no_number_is_quoted_with_what_was_understood():
    last = "| B | x1 | x2 | s1 | s2 | b |\n| x2 | 0 | 1 | 1/2 | -1/2 | 2O |\n| x1 | 1 | 0 | -1/2 | 1 | 20 |\n"
    line, message = doubt(mark(WOOD, STEPS, FIRST + SECOND + last + "| z | 0 | 0 | 1/2 | 1 | 140 |"))
    assert line == 12
    assert '"2O"' in message
    assert message.endswith("Tableaus 1, 2 were read, with no mistake found.")


def test_an_absence_is_charged_only_where_no_numbers_could_fill_it():
    assert charged(mark(WOOD, STEPS, FIRST + SECOND + "That is as far as I got.")) == ["stopped-early"]
    rest = "The rows are now (0, 1, 1/2, -1/2, 20) and (1, 0, -1/2, 1, 20), and the last is (0, 0, 1/2, 1, 140)."
    line, message = doubt(mark(WOOD, STEPS, FIRST + SECOND + rest))
    assert line == 11
    assert message.startswith('What begins at "The rows are now (0, 1, 1/2')


def test_matrices_after_the_end_are_no_later_attempt():
    matrix = "\\begin{{pmatrix}} {} \\end{{pmatrix}}\n".format
    after = matrix(r"1/2 & -1/2 \\ -1/2 & 1") + matrix(r"4 & 2 & 1 \\ 2 & 2 & 7")
    assert mark(WOOD, STEPS, FIRST + SECOND + THIRD + after).verdict == "correct"


def test_terms_that_stand_apart_are_not_left_out_of_their_row():
    problem = {"maximize": "x1", "subject_to": ["x1 + x2 <= 3"]}
    working = "s1 = 3 - x1 - x2\nz = x1\n\nx1 = 3 - x2 ? - s1\nz = 3 - x2 - s1"
    line, message = doubt(mark(problem, STEPS, working))
    assert line == 4
    assert '"- s1" stands apart' in message


def test_stopping_beside_a_column_that_only_phase_one_bars():
    problem = {"maximize": "x1 + 2 x2", "subject_to": ["x1 + x2 <= 4", "-x2 = 0"]}
    rows = ["s1 1 1 1 0 4\na1 0 -1 0 1 0\nw 0 1 0 0 0", "s1 1 1 1 0 4\na1 0 -1 0 1 0\nz -1 -2 0 0 0"]
    rows.append("x1 1 1 1 0 4\na1 0 -1 0 1 0\nz 0 -1 1 0 4")
    working = "\n\n".join(f"B x1 x2 s1 a1 b\n{each}" for each in rows)
    assert "x2 still improving" in doubt(mark(problem, STEPS, working))[1]


def test_the_search_for_a_reading_is_bounded():
    rows = ("\n".join(" ".join(str(k * i + j * j) for j in range(6)) for i in range(2)) for k in range(2, 130))
    result = mark(WOOD, STEPS, FIRST + "\n\nAgain:\n\n".join(rows))
    assert "more than 100 blocks" in doubt(result)[1]


@pytest.mark.parametrize(("seed", "mistakes"), [(91113, 1), (92427, 0)])
def test_endings_that_are_neither_passed_nor_charged(seed, mistakes):
    """One stops while its Phase I row still improves. The other's last tableau has no columns left."""
    working = simulate(seed, mistakes=mistakes)
    assert mark(working.problem, working.part, working.text).waiting


def test_a_last_dictionary_given_only_by_its_objective_is_not_charged_as_missing():
    problem = {"maximize": "3 x1 + 4 x2", "subject_to": ["2 x1 + 4 x2 <= 120", "2 x1 + 2 x2 <= 80"]}
    first = "z = 3 x1 + 4 x2\nx3 = 120 - 2 x1 - 4 x2\nx4 = 80 - 2 x1 - 2 x2"
    second = "z = 120 + x1 - x3\nx2 = 30 - 1/2 x1 - 1/4 x3\nx4 = 20 - x1 + 1/2 x3"
    result = mark(problem, {"ask": "steps"}, f"{first}\n\n{second}\n\nThen it becomes\n\nz = 140 - 1/2 x3 - x4")
    assert (result.verdict, result.findings[0].line) == ("unreadable", 11)


def test_an_unbounded_column_in_a_tableau_that_is_not_feasible():
    problem = {"maximize": "2 x1 + 7 x2", "subject_to": ["2 x1 + x2 >= 6", "3 x1 - x2 <= 9"]}
    working = "B x1 x2 x3 x4 b\nx3 -2 -1 1 0 -6\nx4 3 -1 0 1 9\nF -2 -7 0 0 0\n\nSo it is unbounded."
    assert "infeasible basis" in doubt(mark(problem, STEPS, working))[1]


def test_a_slip_that_hides_the_end_costs_no_pivot():
    result = mark(WOOD, STEPS, FIRST + SECOND + THIRD.replace("z 0 0 1/2", "z 0 0 -1/2"))
    assert result.score >= 7.5

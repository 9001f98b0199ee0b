"""What each mistake costs, what is said of it, and what goes to a person."""

from fractions import Fraction

import pytest

from grader.parts.policy import Weights
from tests.simulated import simulate
from tests.support import charged, mark

PROBLEM = {"maximize": "3 x1 + 4 x2", "subject_to": ["2 x1 + 4 x2 <= 120", "2 x1 + 2 x2 <= 80"]}
HEADER = "Basis x1 x2 s1 s2 RHS\n"
FIRST = HEADER + "s1 2 4 1 0 120\ns2 2 2 0 1 80\nz -3 -4 0 0 0"
SECOND = HEADER + "x2 1/2 1 1/4 0 30\ns2 1 0 -1/2 1 20\nz -1 0 1 0 120"
LAST = HEADER + "x2 0 1 1/2 -1/2 20\nx1 1 0 -1/2 1 20\nz 0 0 1/2 1 140"


def steps(*tableaus, problem=PROBLEM, part=(), **policy):
    return mark(problem, {"ask": "steps", **dict(part)}, "\n\n".join(tableaus), **policy)


@pytest.mark.parametrize(
    ("tableaus", "codes", "score"),
    [
        ([FIRST, SECOND, LAST], [], 10),
        ([FIRST, FIRST, SECOND, SECOND, LAST, LAST], [], 10),
        ([FIRST, SECOND.replace("1 20", "1 25"), FIRST, SECOND, LAST], [], 10),
        ([FIRST.replace("1 80", "1 8"), FIRST, SECOND, LAST], [], 10),
        ([FIRST, SECOND, LAST, FIRST], [], 10),
        ([FIRST.replace("1 80", "1 8"), SECOND, LAST], ["setup"], 9),
        ([FIRST, SECOND.replace("1/4", "1/3"), LAST], ["arithmetic"], Fraction("8.95")),
        ([FIRST, SECOND, LAST.replace("140", "150")], ["arithmetic"], Fraction("8.6")),
        ([FIRST, SECOND, LAST.replace("140", "-140")], ["arithmetic"], Fraction("8.6")),
        ([FIRST, SECOND.replace("x2 1/2", "s1 1/2"), LAST], ["basis-label"], Fraction("8.95")),
        ([FIRST, SECOND.replace("z -1", "z 1")], ["arithmetic"], Fraction("5.1")),
        ([FIRST, SECOND], ["stopped-early"], Fraction("5.5")),
        ([FIRST], ["stopped-early"], 2),
        ([FIRST, LAST], ["skipped-steps"], Fraction("6.5")),
        ([SECOND, LAST], ["skipped-steps"], Fraction("4.5")),
        ([LAST], ["skipped-steps"], 1),
        ([FIRST, SECOND, LAST, "So the problem is unbounded."], ["status"], 9),
        ([FIRST, HEADER + "s1 -2 0 1 -2 -40\nx2 1 1 0 1/2 40\nz 1 0 0 2 160"], ["ratio-test"], 2),
    ],
)
def test_default_weights(tableaus, codes, score):
    result = steps(*tableaus)
    assert (charged(result), result.score) == (codes, score)


def test_weights_can_be_changed():
    weights = Weights(setup=Fraction(0), pivots=Fraction(1), stopping=Fraction(1))
    assert steps(FIRST, SECOND, weights=weights).score == Fraction("2.5")


def test_a_slip_is_explained_and_drawn():
    carried = HEADER + "x2 0 1 1/2 -1/2 15\nx1 1 0 -1/2 1 30\nz 0 0 1/2 1 150"
    result = steps(FIRST, SECOND.replace("1 20", "1 30"), carried)
    (finding,) = result.findings
    assert finding.message == (
        "Tableau 2, row s2, column RHS: 80 - 2 * 30 is 20, not 30. The later tableaus follow correctly from your 30."
    )
    assert (finding.found, finding.expected, finding.line) == ("30", "20", 8)
    assert "20" not in finding.hint
    assert [(grid.pivot, grid.wrong, len(grid.followed)) for grid in result.grids] == [
        ((0, 2), (), 0),
        ((1, 1), ((1, 5, "20"),), 0),
        (None, (), 3),
    ]


def test_feedback_keeps_the_students_own_letters_and_signs():
    first = "ζ = 3 x₁ + 4 x₂\nw₁ = 120 - 2 x₁ - 4 x₂\nw₂ = 80 - 2 x₁ - 2 x₂"
    second = "ζ = 120 + 2 x₁ - w₁\nx₂ = 30 - 1/2 x₁ - 1/4 w₁\nw₂ = 20 - x₁ + 1/2 w₁"
    (finding,) = steps(first, second, part={"pivots": 1}).findings
    assert finding.message.startswith("Dictionary 2, row ζ, column x₁: 3 + 4 * (-1/2) is 1, not 2.")


def test_working_in_the_wrong_sense_is_one_mistake():
    result = steps(FIRST, SECOND, LAST, problem={"minimize": "3 x1 + 4 x2", "subject_to": PROBLEM["subject_to"]})
    assert charged(result) == ["setup"]
    assert result.score <= 1


THIRDS = {"maximize": "x1", "subject_to": ["3 x1 + x2 <= 2"]}
START = "Basis x1 x2 s1 RHS\ns1 3 1 1 2\nz -1 0 0 0"


@pytest.mark.parametrize(
    ("third", "two_thirds", "decimals", "codes"),
    [
        ("0.33", "0.67", 2, []),
        ("0.33", "0.66", 2, []),
        ("0.3333333333333333", "0.6666666666666666", None, []),
        ("0.3", "0.7", 2, ["rounding"]),
        ("0.333", "0.667", None, ["rounding"]),
        ("0.33", "0.68", 2, ["arithmetic"]),
    ],
)
def test_rounded_working(third, two_thirds, decimals, codes):
    second = f"Basis x1 x2 s1 RHS\nx1 1 {third} {third} {two_thirds}\nz 0 {third} {third} {two_thirds}"
    assert charged(steps(START, second, problem=THIRDS, decimals=decimals)) == codes


COVER = {"minimize": "2 x1 + 3 x2", "subject_to": ["x1 + x2 >= 5"]}


def test_negative_values_need_a_dual_pivot_or_an_artificial_variable():
    first, second = "Basis x1 x2 s1 RHS\ns1 -1 -1 1 -5\nz -2 -3 0 0", "Basis x1 x2 s1 RHS\nx1 1 1 -1 5\nz 0 -1 -2 10"
    assert steps(first, second, problem=COVER).verdict == "correct"
    assert charged(steps(first, problem=COVER)) == ["setup"]


def test_a_number_for_m():
    first = "Basis x1 x2 e1 a1 RHS\na1 1 1 -1 1 5\nz 98 97 -100 0 500"
    second = "Basis x1 x2 e1 a1 RHS\nx1 1 1 -1 1 5\nz 0 -1 -2 -98 10"
    assert steps(first, second, problem=COVER, part={"method": "big-m"}).verdict == "correct"


def test_a_surplus_with_the_wrong_sign():
    result = steps("Basis x1 x2 s1 RHS\ns1 1 1 1 5\nz -2 -3 0 0", problem=COVER)
    assert charged(result) == ["setup"]
    assert result.score <= 2


def test_the_first_tableau_of_the_dual_is_not_another_problem():
    problem = {"minimize": "3 x1 + 2 x2", "subject_to": ["2 x1 + x2 >= 6", "x1 + x2 >= 4"]}
    first = "Basis y1 y2 x1 x2 RHS\nx1 2 1 1 0 3\nx2 1 1 0 1 2\nz -6 -4 0 0 0"
    assert charged(steps(first, problem=problem)) == ["stopped-early"]


def test_a_constraint_that_follows_from_the_others_may_be_left_out():
    problem = {**PROBLEM, "subject_to": [*PROBLEM["subject_to"], "x1 + x2 <= 100"]}
    assert steps(FIRST, SECOND, LAST, problem=problem).verdict == "correct"
    problem = {**PROBLEM, "subject_to": [*PROBLEM["subject_to"], "x1 + 3 x2 <= 70"]}
    assert charged(steps(FIRST, SECOND, LAST, problem=problem)) == ["setup"]


def test_a_parameter_may_be_carried_as_a_symbol():
    problem = {"maximize": "x1", "subject_to": ["x1 + a x2 <= 2"]}
    working = "Basis x1 x2 s1 RHS\ns1 1 a 1 2\nz -1 0 0 0\n\nBasis x1 x2 s1 RHS\nx1 1 a 1 2\nz 0 a 1 2"
    assert mark(problem, {"ask": "steps"}, working, parameters={"a": 3}).verdict == "correct"


def test_too_many_tableaus_are_refused():
    result = steps(*[FIRST] * 301)
    assert result.verdict == "unreadable" and "300" in result.findings[0].message


def test_a_number_for_m_is_not_taken_for_a_miscopied_cost():
    problem = {"minimize": "-4 x1 + 2 x2", "subject_to": ["-2 x1 + x2 = -1", "-3 x1 - 4 x2 >= -18"]}
    first = "Basis x1 x2 R1 x3 RHS\nR1 2 -1 1 0 1\nx3 3 4 0 1 18\nP' -204 102 0 0 -100"
    last = "x1 1 -1/2 1/2 0 1/2\nx3 0 11/2 -3/2 1 33/2\nP' 0 0 102 0 2"
    assert steps(first, last, problem=problem, part={"method": "big-m"}).score == 10


def test_repeating_an_unfinished_row_does_not_excuse_it():
    stale = SECOND.replace("s2 1 0 -1/2 1 20", "s2 2 2 0 1 80")
    assert charged(steps(FIRST, stale, stale)) == charged(steps(FIRST, stale))
    assert "row-not-updated" in charged(steps(FIRST, stale, stale))


def test_an_equation_and_an_inequality_with_the_same_numbers():
    problem = {"maximize": "3 x1 + x2", "subject_to": ["x1 + x2 = 4", "x1 + x2 <= 4"]}
    first = "Basis x1 x2 s1 x4 RHS\ns1 1 1 1 0 4\nx4 1 1 0 1 4\nw -1 -1 0 0 -4\nz -3 -1 0 0 0"
    last = "s1 0 0 1 -1 0\nx1 1 1 0 1 4\nw 0 0 0 1 0\nz 0 2 0 3 12"
    assert steps(first, last, problem=problem).score == 10


def test_an_outcome_read_rightly_from_a_slip_is_not_a_second_mistake():
    problem = {"maximize": "2 x1 - 2 x2", "subject_to": ["2 x1 + 5 x2 = 5", "x2 = 1"]}
    first = "Cj 2 -2 -M -M\nCB Basis x1 x2 A1 A2 b\n-M A1 2 5 1 0 5\n-M A2 0 1 0 1 1\nCj-Zj 2M+2 6M-2 0 0"
    last = "Cj 2 -2 -M\nCB Basis x1 x2 A2 b\n-2 x2 2/5 1 0 1\n-M A2 -2/5 0 1 2\nCj-Zj -2M/5+14/5 0 0"
    assert charged(steps(first, last, "So the problem is infeasible.", problem=problem)) == ["arithmetic"]


def test_the_rule_holds_in_a_phase_one_that_is_already_at_zero():
    problem = {"minimize": "-2 x1 + x2", "subject_to": ["x1 >= 4", "x1 - 2 x2 >= 4", "x1 + x2 <= 4"]}
    header = "Basis x1 x2 e1 e2 s3 R1 R2 b\n"
    tableaus = [
        "R1 1 0 -1 0 0 1 0 4\nR2 1 -2 0 -1 0 0 1 4\ns3 1 1 0 0 1 0 0 4\nw -2 2 1 1 0 0 0 -8",
        "R1 0 2 -1 1 0 1 -1 0\nx1 1 -2 0 -1 0 0 1 4\ns3 0 3 0 1 1 0 -1 0\nw 0 -2 1 -1 0 0 2 0",
        "R1 0 -1 -1 0 -1 1 0 0\nx1 1 1 0 0 1 0 0 4\ne2 0 3 0 1 1 0 -1 0\nw 0 1 1 0 1 0 1 0",
    ]
    part = {"rule": "largest-coefficient", "pivots": 2}
    assert charged(steps(*(header + text for text in tableaus), problem=problem, part=part)) == ["entering-rule"]


@pytest.mark.parametrize("seed", [26229, 33268], ids=["a repeated tableau", "rows kept in integers"])
def test_no_habit_hides_an_objective_that_was_not_priced_out(seed):
    working = simulate(seed, mistakes=1)
    assert [mistake.code for mistake in working.mistakes] == ["not-priced-out"]
    assert charged(mark(working.problem, working.part, working.text)) == ["not-priced-out"]


def test_no_other_solution_does_not_take_back_a_false_optimum():
    problem = {"maximize": "x1", "subject_to": ["-x1 + x2 <= 3"]}
    working = (
        "VB x1 x2 e1 b\ne1 -1 1 1 3\nz -1 0 0 0\n\nLa solution optimale est x1 = 0, z = 0.\nPas de solution multiple."
    )
    assert charged(steps(working, problem=problem)) == ["missed-unbounded"]


def test_a_term_under_the_wrong_variable_is_one_slip():
    problem = {"maximize": "3 x1 + x2", "subject_to": ["x1 + x2 <= 4"]}
    working = "z = 3 x1 + x2\nx3 = 4 - x1 - x2\n\nz = 12 - 2 x3 - 3 x2\nx1 = 4 - x2 - x3"
    assert charged(steps(working, problem=problem)) == ["arithmetic"]

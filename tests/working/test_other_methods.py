"""Dual pivots, given starts, changes, the dual problem and the revised method."""

from fractions import Fraction

import pytest

from grader.answers import Answer
from grader.errors import CourseError
from grader.marking.exercise import mark_exercise
from grader.marking.key import exercise_key
from grader.parts.policy import Policy
from tests.support import charged, exercise, mark

NOTATIONS = ["z-first", "z-last", "minus-z", "cj-zj", "dictionary"]
SHOP = {"maximize": "3 x1 + 4 x2", "subject_to": ["2 x1 + 4 x2 <= 120", "2 x1 + 2 x2 <= 80"]}
DIET = {"minimize": "2 x1 + 3 x2", "subject_to": ["x1 + x2 >= 4", "x1 + 3 x2 >= 6"]}
HEAD = "Basis x1 x2 s1 s2 RHS\n"
FIRST = HEAD + "s1 2 4 1 0 120\ns2 2 2 0 1 80\nz -3 -4 0 0 0\n\n"
SECOND = HEAD + "x2 1/2 1 1/4 0 30\ns2 1 0 -1/2 1 20\nz -1 0 1 0 120\n\n"
LAST = HEAD + "x2 0 1 1/2 -1/2 20\nx1 1 0 -1/2 1 20\nz 0 0 1/2 1 140\n\n"
DUAL = [
    HEAD + "s1 -1 -1 1 0 -4\ns2 -1 -3 0 1 -6\nz -2 -3 0 0 0\n\n",
    HEAD + "s1 -2/3 0 1 -1/3 -2\nx2 1/3 1 0 -1/3 2\nz -1 0 0 -1 6\n\n",
    HEAD + "x1 1 0 -3/2 1/2 3\nx2 0 1 1/2 -1/2 1\nz 0 0 -3/2 -1/2 9\n\n",
]
WRONG_COLUMN = DUAL[0] + HEAD + "s1 0 2 1 -1 2\nx1 1 3 0 -1 6\nz 0 3 0 -2 12\n\n"
CHANGES = [
    {"rhs": {"c1": 60}},
    {"rhs": {"c1": 100}},
    {"rhs": {"c2": -2}},
    {"cost": {"x1": 5}},
    {"cost": {"x1": 5}, "rhs": {"c1": 60}},
    {"add_constraint": "x1 <= 10"},
    {"add_constraint": "x1 >= 30"},
    {"add_variable": {"name": "x3", "cost": 5, "column": [1, 2]}},
]


def outcome(result):
    return result.verdict, result.score, charged(result)


def on_tableau(part, answer, tableau=SECOND, **fields):
    made = exercise(tableau=tableau, parts={"a": {"points": 10, **part}}, **fields)
    return mark_exercise(made, {"a": Answer.of(answer, "s01.md")}, Policy()).parts[0]


@pytest.mark.parametrize("notation", NOTATIONS)
@pytest.mark.parametrize(
    ("problem", "part"),
    [
        (DIET, {"method": "dual"}),
        (DIET, {"method": "dual", "rule": "bland"}),
        ({"minimize": "x1 + x2", "subject_to": ["x1 + x2 >= 4", "x1 + 2 x2 <= 3"]}, {"method": "dual"}),
        ({"minimize": "x1 + 2 x2", "subject_to": ["x1 + x2 = 4", "x1 - x2 <= 2"]}, {"method": "dual"}),
        (SHOP, {"method": "revised"}),
        (DIET, {"method": "revised", "basis": ["x1", "s1"]}),
        ({"maximize": "x1 + x2", "subject_to": ["x1 - x2 <= 1", "x1 - 2 x2 <= 4"]}, {"method": "revised"}),
        (SHOP, {"basis": ["x1", "s1"]}),
        *((SHOP, {"change": change}) for change in CHANGES),
    ],
)
def test_the_key_earns_full_marks(problem, part, notation):
    made = exercise(problem=problem, notation=notation, parts={"a": {"ask": "steps", **part}})
    answer = exercise_key(made, Policy()).parts[0].answer
    (result,) = mark_exercise(made, {"a": Answer.of(answer, "s01.md")}, Policy()).parts
    assert result.verdict == "correct", (answer, result.findings)


@pytest.mark.parametrize(
    ("method", "answer", "expected"),
    [
        ("dual", "".join(DUAL), ("correct", 10, [])),
        ("any", "".join(DUAL), ("correct", 10, [])),
        ("two-phase", "".join(DUAL), ("partial", 5, ["method"])),
        ("dual", "".join(DUAL[:2]), ("partial", Fraction(11, 2), ["stopped-early"])),
        ("dual", "".join(DUAL) + "So x1 = 1, x2 = 3.", ("partial", 9, ["conclusion"])),
        ("dual", WRONG_COLUMN + DUAL[2], ("partial", Fraction(13, 2), ["ratio-test"])),
    ],
)
def test_dual_pivots(method, answer, expected):
    assert outcome(mark(DIET, {"ask": "steps", "method": method}, answer)) == expected


def test_a_dual_pivot_in_a_row_that_is_not_negative_is_named():
    wrong = HEAD + "s1 0 2 1 -1 2\nx1 1 3 0 -1 6\nz 0 3 0 -2 12\n"
    result = mark(DIET, {"ask": "steps", "method": "dual"}, DUAL[0] + DUAL[1] + wrong)
    assert charged(result) == ["leaving"]


def test_an_unknown_way_out_of_negative_values_goes_to_a_person_where_the_method_is_open():
    assert mark(DIET, {"ask": "steps"}, WRONG_COLUMN + DUAL[2]).verdict == "manual"


OF_THE_DUAL = (
    "Basis u v x1 x2 RHS\nx1 1 1 1 0 2\nx2 1 3 0 1 3\nw -4 -6 0 0 0\n\n"
    "x1 2/3 0 1 -1/3 1\nv 1/3 1 0 1/3 1\nw -2 0 0 2 6\n\n"
    "u 1 0 3/2 -1/2 3/2\nv 0 1 -1/2 1/2 1/2\nw 0 0 3 1 9\n\n"
)


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        (OF_THE_DUAL + "So x1 = 3, x2 = 1 and z = 9.", "correct"),
        (OF_THE_DUAL + "So x1 = 3/2, x2 = 1/2 and z = 9.", "manual"),
        (OF_THE_DUAL.replace("0 0 3 1 9", "0 0 3 1 8"), "partial"),
    ],
)
def test_solving_the_dual(answer, verdict):
    assert mark(DIET, {"ask": "steps"}, answer).verdict == verdict


@pytest.mark.parametrize(
    ("answer", "expected"),
    [
        (LAST, ("correct", 10, [])),
        (SECOND + LAST, ("correct", 10, [])),
        (LAST.replace("s1", "x3").replace("s2", "x4"), ("correct", 10, [])),
        ("z = 140 - 1/2 s1 - s2\nx2 = 20 - 1/2 s1 + 1/2 s2\nx1 = 20 + 1/2 s1 - s2", ("correct", 10, [])),
        (LAST + "So x1 = 20, x2 = 20, z = 140.", ("correct", 10, [])),
        (LAST.replace("1 140", "1 130"), ("partial", Fraction(15, 2), ["arithmetic"])),
        (SECOND, ("wrong", 0, ["stopped-early"])),
    ],
)
def test_work_from_a_given_tableau(answer, expected):
    assert outcome(on_tableau({"ask": "steps"}, answer)) == expected
    assert outcome(mark(SHOP, {"ask": "steps", "basis": ["x2", "s2"]}, answer)) == expected


def test_a_wrong_first_pivot_from_a_given_tableau_is_judged():
    wrong = HEAD + "x1 1 2 1/2 0 60\ns2 0 -2 -1 1 -40\nz 0 2 3/2 0 180\n"
    (finding,) = on_tableau({"ask": "steps"}, wrong).findings
    assert (finding.code, finding.message[:38]) == ("ratio-test", "From the starting tableau to tableau 1")


def test_the_way_to_a_given_basis_may_be_shown():
    assert mark(SHOP, {"ask": "steps", "basis": ["x2", "s2"]}, FIRST + SECOND + LAST).verdict == "correct"


MOVED = HEAD + "x2 0 1 1/2 -1/2 -10\nx1 1 0 -1/2 1 50\nz 0 0 1/2 1 110\n\n"
MENDED = HEAD + "s2 0 -2 -1 1 20\nx1 1 2 1/2 0 30\nz 0 2 3/2 0 90\n\n"


@pytest.mark.parametrize(
    ("answer", "expected"),
    [
        (MOVED + MENDED, ("correct", 10, [])),
        (LAST + "With the new right-hand side:\n\n" + MOVED + MENDED, ("correct", 10, [])),
        (MOVED, ("partial", 2, ["stopped-early"])),
        (FIRST.replace("120", "60") + MENDED, ("partial", 5, ["method"])),
    ],
)
def test_going_on_from_the_old_optimum(answer, expected):
    assert outcome(mark(SHOP, {"ask": "steps", "change": {"rhs": {"c1": 60}}}, answer)) == expected


def test_a_new_row_may_be_shown_before_it_is_cleared():
    head = "Basis x1 x2 s1 s2 s3 RHS\n"
    old = head + "x2 0 1 1/2 -1/2 0 20\nx1 1 0 -1/2 1 0 20\n{}\nz 0 0 1/2 1 0 140\n\n"
    end = head + "x2 0 1 1/4 0 -1/2 25\nx1 1 0 0 0 1 10\ns2 0 0 -1/2 1 -1 10\nz 0 0 1 0 1 130\n"
    answer = LAST + old.format("s3 1 0 0 0 1 10") + old.format("s3 0 0 1/2 -1 1 -10") + end
    assert mark(SHOP, {"ask": "steps", "change": {"add_constraint": "x1 <= 10"}}, answer).verdict == "correct"


@pytest.mark.parametrize(
    ("part", "right", "wrong"),
    [
        ({"ask": "solution"}, "x1 = 20, x2 = 20, z = 140", "x2 = 30, z = 120"),
        ({"ask": "solution"}, "(20, 20, 0, 0), z = 140", "(60, 0), z = 180"),
        ({"ask": "solution", "change": {"rhs": {"c1": 60}}}, "x1 = 30, z = 90", "(20, 20), z = 140"),
        ({"ask": "basic-solution"}, "x2 = 30, s2 = 20", "x1 = 30, s1 = 20"),
        ({"ask": "pivot"}, "x1 enters, s2 leaves", "s1 enters, x2 leaves"),
        ({"ask": "shadow-price", "constraint": "c2"}, "1", "0"),
        ({"ask": "reduced-cost", "variable": "s2"}, "-1", "0"),
        ({"ask": "range", "cost": "x1"}, "[2, 4]", "[7, 9]"),
        ({"ask": "number", "of": "z + s2"}, "140", "160"),
        ({"ask": "model"}, "max 3 x1 + 4 x2\nx1 + 2 x2 <= 60\nx1 + x2 <= 40", "min x1\nx1 <= 20\nx2 <= 30"),
        ({"ask": "matrix", "of": "inverse"}, "1/4 0\n-1/2 1", "4 0\n2 1"),
    ],
)
def test_questions_about_a_given_tableau(part, right, wrong):
    assert on_tableau(part, right).verdict == "correct"
    assert on_tableau(part, wrong).verdict == "wrong"


def test_a_given_tableau_may_be_of_a_minimum():
    tableau = "z = 6 + x1 + s2\ns1 = -2 + 2/3 x1 + 1/3 s2\nx2 = 2 - 1/3 x1 + 1/3 s2"
    result = on_tableau({"ask": "steps", "method": "dual"}, DUAL[2], tableau, minimize=True, notation="dictionary")
    assert result.verdict == "correct"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (f"tableau: |\n  {HEAD}  x2 1/2 2 1/4 0 30\n  s2 1 0 -1/2 1 20\n  z -1 0 1 0 120", 3, "not in canonical form"),
        (f"tableau: |\n  {HEAD}  x2 1/2 1 1/4 0 30\n  s2 1 0 -1/2 1 20\n  z -1 3 1 0 120", 5, "x2 is in the objective"),
        ("tableau: no table here", 1, "one tableau or dictionary"),
        ("parts:\n  a: {ask: steps, basis: [x1, x1]}", 2, "do not form a basis"),
        ("parts:\n  a: {ask: steps, method: dual}", 2, "the dual method cannot start"),
        ("parts:\n  a: {ask: steps, method: primal, change: {rhs: {c1: 60}}}", 2, "not feasible"),
        ("parts:\n  a:\n    change:\n      rhs: {c9: 1}", 4, 'no constraint "c9"'),
        ("parts:\n  a: {change: {add_constraint: x7 <= 1}}", 2, "x7"),
        ("parts:\n  a: {ask: steps, change: {add_constraint: x1 = 1}}", 2, "no basis to go on from"),
        ("parts:\n  a: {change: {add_variable: {name: x3, cost: 1, column: [1]}}}", 2, "each of the 2 constraints"),
    ],
)
def test_a_start_that_cannot_be_is_a_fault_of_the_exercise(text, line, cause):
    problem = "\nproblem: {maximize: 3 x1 + 4 x2, subject_to: [2 x1 + 4 x2 <= 120, 2 x1 + 2 x2 <= 80]}"
    with pytest.raises(CourseError) as raised:
        exercise(text + problem * text.startswith("parts"))
    assert [(fault.line, cause in fault.cause) for fault in raised.value.faults] == [(line, True)]


REVISED = """Start with basis (s1, s2), so B^-1 = [[1, 0], [0, 1]] and x_B = (120, 80).
y = (0, 0), and the reduced costs are (3, 4). x2 enters.
d = (4, 2), and the ratios are min{120/4, 80/2} = 30, so s1 leaves.

B^-1 = [[1/4, 0], [-1/2, 1]]
x_B = (30, 20), y = (1, 0)
r1 = 3 - 2 = 1, r3 = 0 - 1 = -1, so x1 enters.
d = (1/2, 1). The ratios are (60, 20), so s2 leaves.

B^-1 = [[1/2, -1/2], [-1/2, 1]]
x_B = (20, 20), y = (1/2, 1)
The reduced costs are (-1/2, -1), so this is optimal: x1 = 20, x2 = 20, z = 140.
"""
CARRIED = (
    REVISED.replace("x_B = (30, 20)", "x_B = (30, 30)")
    .replace("(60, 20)", "(60, 30)")
    .replace("x_B = (20, 20)", "x_B = (15, 30)")
    .replace("x1 = 20, x2 = 20, z = 140", "x1 = 30, x2 = 15, z = 150")
)
LOG = """| Step | Basis | Point | z | Multipliers |
| 0 | (s1, s2) | (0, 0, 120, 80) | 0 | (0, 0) |
| 1 | (x2, s2) | (0, 30, 0, 20) | 120 | (1, 0) |
| 2 | (x2, x1) | (20, 20, 0, 0) | 140 | (1/2, 1) |
"""


@pytest.mark.parametrize(
    ("answer", "expected"),
    [
        (REVISED, ("correct", 10, [])),
        (LOG, ("correct", 10, [])),
        (CARRIED, ("partial", Fraction(43, 5), ["arithmetic"])),
        (REVISED.replace("y = (1, 0)", "y = (1, 5)"), ("partial", Fraction(43, 5), ["arithmetic"])),
        (REVISED.partition("r1 =")[0], ("partial", Fraction(11, 2), ["stopped-early"])),
        (REVISED.replace("z = 140", "z = 120"), ("unreadable", 0, [])),
        (REVISED.replace("x1 = 20, x2 = 20", "x1 = 0, x2 = 30"), ("unreadable", 0, [])),
        (REVISED + "Also (7, 9).", ("unreadable", 0, [])),
        ("Basis (s1, s2). x2 enters, s1 leaves. x1 enters, s2 leaves. B^-1 is easy.", ("unreadable", 0, [])),
    ],
)
@pytest.mark.parametrize("method", ["revised", "any"])
def test_the_revised_method(method, answer, expected):
    result = mark(SHOP, {"ask": "steps", "method": method}, answer)
    assert outcome(result) == expected, result.findings


def test_whole_tableaus_are_not_the_revised_method():
    result = mark(SHOP, {"ask": "steps", "method": "revised"}, FIRST + SECOND + LAST)
    assert outcome(result) == ("partial", 5, ["method"])

"""Options that let a question be asked as an exam sets it."""

import pytest

from grader.errors import GraderError
from grader.parts.context import Context
from grader.parts.policy import Policy
from tests.support import exercise, mark

WOOD = {"maximize": "3 x1 + 4 x2", "subject_to": ["2 x1 + 4 x2 <= 120", "2 x1 + 2 x2 <= 80"]}
PARALLEL = {"minimize": "x1", "subject_to": ["-x1 + x2 + x3 = 1", "x1 - x2 + x4 = 3"]}
NEGATIVE = {"maximize": "x1 + x2", "subject_to": ["x1 - x2 <= -2", "x2 <= 5"]}
ROWS = "x1 - x2 + s1 = -2\nx2 + s2 = 5\nx1, x2, s1, s2 >= 0"
COVER = "x1 + x2 >= 4\nx3 + x4 >= 8"
SHIFTS = {"minimize": "x1 + x2 + x3 + x4", "subject_to": COVER.splitlines()}
STANDARD = {"ask": "canonical-form", "form": "standard", "sense": "min", "rhs": "any"}

CASES = [
    (WOOD, {"ask": "solution", "only": "point"}, {"(20, 20)": 10, "(20, 20), z = 150": 7, "(0, 30)": 0, "z = 140": 0}),
    (WOOD, {"ask": "solution"}, {"x1 = 20, x2 = 20, z = 140 元": 10}),
    (WOOD, {"ask": "dual-solution", "only": "point"}, {"(1/2, 1)": 10, "y = (1/2, 1), w = 150": 7, "y = (1, 1)": 0}),
    (WOOD, {"ask": "fact", "that": "corner", "point": "(20, 20)"}, {"Yes": 10, "Non.": 0}),
    (WOOD, {"ask": "fact", "that": "corner", "point": "(30, 10)"}, {"Non, x2 = 10.": 10, "yes": 0}),
    (WOOD, {"ask": "fact", "that": "corner", "point": "(60, 0)"}, {"no": 10}),
    (PARALLEL, {"ask": "fact", "that": "basis", "basis": ["x1", "x2"]}, {"No: they are dependent.": 10, "Yes": 0}),
    (PARALLEL, {"ask": "fact", "that": "basis", "basis": ["x1", "x4"]}, {"Yes, but not a feasible one.": 10}),
    (PARALLEL, {"ask": "fact", "that": "basis", "basis": ["x1", "x3", "x4"]}, {"No": 10}),
    (NEGATIVE, STANDARD, {f"min -x1 - x2\n{ROWS}": 10, f"max x1 + x2\n{ROWS}": 7, ROWS: 7}),
    (NEGATIVE, {**STANDARD, "rhs": "nonnegative"}, {f"min -x1 - x2\n{ROWS}": 7}),
    (
        WOOD,
        {"ask": "corners", "values": True},
        {
            "O = (0, 0), Z = 0\nA = (40, 0), Z = 120\nB = (20, 20), Z = 140\nC = (0, 30), Z = 120": 10,
            "| x1 | x2 | z |\n| 0 | 0 | 0 |\n| 40 | 0 | 120 |\n| 20 | 20 | 140 |\n| 0 | 30 | 120 |": 10,
            "z(0, 0) = 0, z(40, 0) = 120, z(20, 20) = 150, z(0, 30) = 120": 9,
            "(0, 0): z = 1\n(40, 0): z = 2\n(20, 20): z = 3\n(0, 30): z = 4": 7,
        },
    ),
    (
        SHIFTS,
        {"ask": "model"},
        {
            f"min x1 + x2 + ... + x4\n{COVER}": 10,
            f"min $x_1 + \\cdots + x_4$\n{COVER}": 10,
            f"min 2x1 + … + 2x3\n{COVER}": None,
            f"min x1 + ... + 4 x4\n{COVER}": None,
        },
    ),
    (
        {"maximize": "x1 + x2", "subject_to": ["x1 + 3 x2 <= 30", "3 x1 + x2 <= 30", "x1 + x2 <= 14", "x1 <= 50"]},
        {"ask": "model", "only": "constraints"},
        {"x1 + x2 <= 1": 2, "x1 + 3 x2 <= 30\n3 x1 + x2 <= 3\nx1 + x2 <= 14": 8},
    ),
    (
        WOOD,
        {"ask": "number", "of": "z - 140"},
        {"It is the same, because 12 hours are spare.": None, "No change: z stays 140.": None, "It is 12.": 0},
    ),
    (None, {"ask": "choice", "prompt": "Buy?", "options": ["Buy", "Wait"], "right": 1}, {"A。2/3 > 0.5": 10}),
]


@pytest.mark.parametrize(("problem", "part", "scores"), CASES)
def test_marks(problem, part, scores):
    results = {answer: mark(problem, part, answer) for answer in scores}
    assert {answer: None if each.waiting else round(each.score) for answer, each in results.items()} == scores


@pytest.mark.parametrize(("problem", "part", "_"), CASES[:-1])
def test_the_key_earns_full_marks(problem, part, _):
    (own,) = exercise(problem=problem, parts={"a": part}).parts
    assert mark(problem, part, own.question.answer(Context(own.setting, Policy()))).verdict == "correct"


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ({"ask": "fact", "that": "corner"}, 'needs a "point"'),
        ({"ask": "fact", "that": "basis"}, 'needs a "basis"'),
        ({"ask": "fact", "that": "basis", "basis": ["x1", "x9"]}, 'no variable "x9"'),
        ({"ask": "canonical-form", "sense": "min"}, "for the standard form"),
    ],
)
def test_options_that_do_not_fit(part, cause):
    with pytest.raises(GraderError, match=cause):
        exercise(problem=WOOD, parts={"a": part})

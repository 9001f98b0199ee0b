"""An author's mistakes are all reported, each with its line."""

import pytest

from grader.errors import CourseError
from grader.lp.solve import solved
from tests.support import exercise

SOUND = """\
title: Two products
problem:
  maximize: 3 x1 + 4 x2
  subject_to:
    wood: 2 x1 + 4 x2 <= 120
    labour: 2 x1 + 2 x2 <= 80
parts:
  a: {ask: steps, method: primal, points: 6}
  b: {ask: shadow-price, constraint: wood}
"""


def faults(text):
    with pytest.raises(CourseError) as caught:
        exercise(text)
    return [(fault.line, fault.cause) for fault in caught.value.faults]


@pytest.mark.parametrize(
    ("right", "wrong", "line", "cause"),
    [
        ("title", "titel", 1, 'did you mean "title"'),
        ("subject_to", "subjet_to", 4, 'did you mean "subject_to"'),
        ("3 x1 + 4 x2", "3 x1 * x2", 3, "linear"),
        ("3 x1 + 4 x2", "3 x1 + 4 x2 = z", 3, 'at most a name before "="'),
        ("3 x1 + 4 x2", "z - 3x1 - 4x2 = 0", 3, 'at most a name before "="'),
        ("3 x1 + 4 x2", "3 x1 + 4 x2 <= 5", 3, 'at most a name before "="'),
        ("<= 120", "120", 5, "has no <=, >= or ="),
        ("labour", "wood", 6, "given twice"),
        ("steps", "step", 8, 'did you mean "steps"'),
        ("primal", "primel", 8, 'did you mean "primal"'),
        ("points: 6", "points:6", 8, "put a space after each colon"),
        ("points: 6", "points: 2,5", 8, '"5" has no value'),
        ("Two products", "Feed: a diet", 1, "put quotes round"),
        ("parts:", "free: [x1]\nparts:", 7, 'belongs under "problem"'),
        ("points: 6", "points: -6", 8, "cannot be negative"),
        ("<= 80", ">= 80", 8, "no ready first basis"),
        ("constraint: wood", "constraint: wod", 9, 'did you mean "wood"'),
        (", constraint: wood", "", 9, '"constraint" is missing'),
    ],
)
def test_a_mistake_has_its_line_and_its_near_miss(right, wrong, line, cause):
    ((found, message),) = faults(SOUND.replace(right, wrong))
    assert found == line
    assert cause in message


def test_all_mistakes_are_reported_together():
    text = SOUND.replace("title", "titel").replace("<= 120", "<=").replace("primal", "primel")
    assert [line for line, _ in faults(text)] == [1, 5, 8]


@pytest.mark.parametrize(
    "text",
    [
        SOUND.replace("maximize", "Maximise").replace("subject_to", "subject to"),
        SOUND.replace("3 x1 + 4 x2", "z = 3 x1 + 4 x2"),
        SOUND.replace("3 x1 + 4 x2", "f(x1, x2) = 3 x1 + 4 x2"),
        SOUND.replace("<=", "≤").replace("x1", "x₁"),
        SOUND.replace(" ", "\u00a0"),
        SOUND.replace("\n", "\r\n"),
    ],
)
def test_other_spellings_are_the_same_exercise(text):
    made = exercise(text)
    assert solved(made.setting.problem).value == 140
    assert [(part.ask, part.points) for part in made.parts] == [("steps", 6), ("shadow-price", 1)]


def test_a_minus_after_a_dash_is_a_sign_and_not_a_nested_list():
    made = exercise("problem:\n  maximize: x2\n  subject_to:\n    - - x1 + x2 <= 2\n    - x1 <= 010\n")
    assert solved(made.setting.problem).value == 12

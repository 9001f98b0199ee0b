"""What follows a working that is already whole."""

import pytest

from grader.answers import Answer
from grader.marking.exercise import mark_exercise
from grader.parts.policy import Policy
from tests.support import exercise, mark

PROBLEM = {"maximize": "3 x1 + 2 x2", "subject_to": ["x1 + x2 <= 4", "x2 <= 2"]}
HEAD = "B x1 x2 s1 s2 b\n"
FIRST = f"{HEAD}z -3 -2 0 0 0\ns1 1 1 1 0 4\ns2 0 1 0 1 2\n\n"
LAST = f"{HEAD}z 0 1 3 0 12\nx1 1 1 1 0 4\ns2 0 1 0 1 2\n\n"
END = "The optimum is x1 = 4, x2 = 0, z = 12.\n\n"
ANOTHER = f"{HEAD}z -5 -7 0 0 0\ns1 2 9 1 0 18\ns2 4 3 0 1 24\n\n"


def test_another_problem_after_the_conclusion_is_left_alone():
    result = mark(PROBLEM, {"ask": "steps"}, FIRST + LAST + END + ANOTHER)
    assert (result.verdict, [(f.code, f.line) for f in result.findings]) == ("correct", [("other-work", 13)])


@pytest.mark.parametrize(
    "answer",
    [
        FIRST + LAST + ANOTHER,
        FIRST + LAST + END.replace("4", "3").replace("12", "9") + ANOTHER,
        FIRST + LAST.replace("0 1 2", "0 1 5") + END + ANOTHER,
        FIRST + END + ANOTHER,
        FIRST + LAST + END + FIRST.replace("0 4", "0 5") + ANOTHER,
    ],
    ids=["no conclusion", "a false conclusion", "a slip", "unfinished", "a second attempt"],
)
def test_anything_less_does_not_pass(answer):
    assert mark(PROBLEM, {"ask": "steps"}, answer).verdict != "correct"


def test_it_may_be_the_answer_to_a_part_that_has_no_heading():
    change = {"ask": "steps", "problem": {"maximize": "5 x1 + 7 x2", "subject_to": ["2 x1 + 9 x2 <= 18"]}}
    both = exercise(problem=PROBLEM, parts={"a": {"ask": "steps"}, "b": change})
    result = mark_exercise(both, {"a": Answer.of(FIRST + LAST + END + ANOTHER)}, Policy())
    assert [part.verdict for part in result.parts] == ["correct", "unreadable"]

"""A short answer's mark does not depend on its words, reasoning or markup, and none of them hides a mistake."""

import re
from random import Random

import pytest

from grader.questions.kinds import KINDS
from tests.questions import test_duality_and_numbers
from tests.questions.test_kinds import CASES, SLOPE
from tests.support import mark

MARKED = [
    (problem, part, answer, score)
    for problem, part, pairs in CASES
    for answer, score in pairs
    if not isinstance(score, str) and not re.search(r"[|$\\*]", answer)
] + [
    (problem, part, answer, mark(problem, part, answer).score)
    for problem, part, answer, verdict in test_duality_and_numbers.CASES
    if isinstance(verdict, str) and not re.search(r"[|$\\*\[]", answer) and "form" not in part and part["ask"] != "fact"
]
ASKS = sorted(KINDS.keys() - {"essay", "steps"})


def invented(random):
    words = ("".join(random.choice("bdgklmrtv") + random.choice("aeiou") for _ in range(4)) for _ in range(4))
    return " ".join(words).capitalize()


def in_strange_words(answer, random):
    return f"{invented(random)}.\n{invented(random)}:\n{answer}\n\n{invented(random)}."


def after_reasoning(answer, random):
    step, row = random.randint(1, 4), random.randint(1, 2)
    reasons = [
        f"I start from tableau {step} and look at row {row}.",
        f"Step {step}: divide row {row} by its own entry, as in the notes for week {step}.",
        f"Constraint {row} is the one that matters here.",
        f"This took {step + 1} iterations by hand.",
        f"The method is that of Section {step}.{row} of the book.",
    ]
    lead = random.choice(("Answer: ", "Therefore:\n", "Final answer\n", ""))
    return "\n".join((*random.sample(reasons, 2), lead + answer))


def in_markup(answer, random):
    wrapper = random.choice(("**{}**", "`{}`", "*{}*", "<b>{}</b>", r"\textbf{{{}}}", r"\mybox{{\color{{red}} {}}}"))
    return "\n".join(wrapper.format(line) for line in answer.splitlines())


def all_together(answer, random):
    return in_strange_words(after_reasoning(in_markup(answer, random), random), random)


@pytest.mark.parametrize("ask", ASKS)
@pytest.mark.parametrize("disguise", [in_strange_words, after_reasoning, in_markup, all_together])
def test_a_disguise_changes_no_mark_and_seldom_needs_a_person(ask, disguise):
    cases = [case for case in MARKED if case[1]["ask"] == ask]
    assert {score == 10 for *_, score in cases} == {True, False}
    waiting = []
    for seed, (problem, part, answer, score) in enumerate(cases * 3):
        text = disguise(answer, Random(seed))
        result = mark(problem, part, text, parameters={"c": 0} if problem is SLOPE else None)
        assert result.waiting or result.score == score, text
        waiting += [f"{text}\n{result.findings[0].message}"] if result.waiting else []
    assert len(waiting) <= 3 * len(cases) // 10, "\n\n".join(waiting)

"""A sheet never gives away a model that a part asks for."""

import re

import pytest

import grader
from tests.commands.tools import scratch, write  # noqa: F401

ROWS = "17 x1 + 19 x2 <= 123, 23 x1 + 29 x2 <= 181"
PROBLEM = f"{{maximize: 31 x1 + 37 x2, subject_to: [{ROWS}]}}"
SECRETS = re.compile(r"\b(?:17|19|123|23|29|181|31|37)\b")


def sheets(*parts, problem=PROBLEM):
    listed = "".join(f"  {id}: {part}\n" for id, part in zip("abcd", parts, strict=False))
    write({"exercises/shop.yaml": f"problem: {problem}\nparts:\n{listed}"})
    paths = grader.write_handouts(exercises="exercises", problems="md", answers=("md", "yaml"))
    return "\n".join(path.read_text("utf-8") for path in paths).replace("\\", "")


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("maximize: 5 x1 + 37 x2", "In the objective, the coefficient of x1 is 5."),
        ("maximize: 5 x1 + 6 x2", "The objective is 5 x1 + 6 x2."),
        ("minimize: -31 x1 - 37 x2", "Minimize the objective. Multiply the objective by -1."),
        ("maximize: 31 x1 + 37 x2 + 4", "In the objective, the constant is 4."),
        (f"subject_to: [{ROWS.replace('123', '130')}]", "In constraint 1, the right-hand side is 130."),
        (f"subject_to: [{ROWS.replace('<= 181', '= 181')}]", "In constraint 2, the relation is =."),
        (f"subject_to: [{ROWS.replace('29', '8')}]", "In constraint 2, the coefficient of x2 is 8."),
        (f"subject_to: [5 <= {ROWS}]", "In constraint 1, the lower limit is 5."),
        (f"subject_to: [{ROWS}, x1 - x2 <= 2]", "Add x1 - x2 <= 2 as constraint 3."),
        ("subject_to: [23 x1 + 29 x2 <= 181]", "Drop constraint 1. Then count constraint 2 as constraint 1."),
        ("subject_to: [34 x1 + 38 x2 <= 246, 23 x1 + 29 x2 <= 181]", "Multiply constraint 1 by 2."),
        ("bounds: [x1 <= 3]", "For x1, the upper bound is 3."),
        (
            f"subject_to: [{ROWS.replace('<= 123', '+ x3 = 123')}]",
            "There is a new variable x3. In constraint 1, the coefficient of x3 is 1 and the relation is =. "
            "Take x3 >= 0.",
        ),
    ],
)
def test_a_later_problem_is_given_as_changes_to_the_model(change, said):
    text = sheets("model", "solution", f"{{problem: {{{change}}}}}")
    assert f"Use the model of part a, changed as follows. {said}\n" in text
    assert not SECRETS.search(text)


@pytest.mark.parametrize(
    "ask",
    [
        *("solution", "steps", "optimal-set", "corners", "canonical-form", "basic-solution", "pivot", "essay"),
        *("fact, that: optimal", "shadow-price, constraint: 1", "reduced-cost, variable: x1"),
        *("range, cost: x1", "value-function, rhs: 1", "model", "phase-one"),
    ],
)
def test_no_kind_of_part_shows_the_model(ask):
    own = f"problem: {{subject_to: [{ROWS}, x1 - x2 >= 1]}}"
    assert not SECRETS.search(sheets("model", f"{{ask: {ask}, {own}}}"))


@pytest.mark.parametrize(
    ("parts", "problem"),
    [
        (("{problem: {maximize: 5 x1 + 6 x2}}", "model"), PROBLEM),
        (("{ask: model, problem: {maximize: 5 x1 + 6 x2}}", "solution"), PROBLEM),
        (("solution", f"{{ask: model, problem: {PROBLEM}}}"), PROBLEM),
        (("{ask: model, problem: {maximize: x1}}", "{problem: {maximize: x2}}"), f"{{subject_to: [{ROWS}]}}"),
    ],
)
def test_it_does_not_matter_which_part_holds_the_model(parts, problem):
    text = sheets(*parts, problem=problem)
    assert "Use the model of part" in text
    assert not re.search("123|181", text)


def test_a_parameter_is_given_its_new_value():
    problem = PROBLEM.replace("31", "c") + "\nparameters: {c: 31}"
    text = sheets("model", "{parameters: {c: 5}}", problem=problem)
    assert "c = 5." in text
    assert not SECRETS.search(text)


def test_an_unrelated_problem_is_shown_whole():
    assert "4 x1 + x2 <= 9" in sheets("model", "{problem: {maximize: x1 + x2, subject_to: [4 x1 + x2 <= 9]}}")


def test_a_problem_is_shown_if_a_later_model_only_extends_it():
    text = sheets("solution", f"{{ask: model, problem: {{subject_to: [{ROWS}, x1 - x2 <= 77]}}}}")
    assert "17 x1 + 19 x2 <= 123" in text
    assert "77" not in text

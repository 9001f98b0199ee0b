"""A student's own macros, headings and sketches do not break an answer."""

import pytest

from grader.answers import Outline
from grader.marking.exercise import mark_exercise
from grader.parts.policy import Policy
from tests.intake.tools import causes, clean, read
from tests.support import charged, exercise
from tests.working.test_doubts import FIRST, SECOND, THIRD, WOOD

OUTLINES = (Outline("wood", "Wood", ("a", "b"), ("a",)),)
EXERCISE = exercise(problem=WOOD, parts={"a": {"ask": "steps", "points": 10}, "b": {"ask": "solution", "points": 10}})
POINT = "x1 = 20, x2 = 20, z = 140\n"
SKETCH = "![the region](region.png)\n\n"


def marked(text, name="hw.md"):
    submission = read(text, name, OUTLINES)
    return mark_exercise(EXERCISE, submission.answers["wood"], Policy(), submission.unread).parts


def latex(preamble, body):
    return f"{preamble}\n\\begin{{document}}\n\\section*{{wood}}\n\\subsection*{{b}}\n{body}\n\\end{{document}}\n"


@pytest.mark.parametrize(
    ("preamble", "body"),
    [
        (r"\newcommand{\x}[1]{x_{#1}}", r"\x1 = 20, \x{2} = 20"),
        (r"\def\both#1#2{x_1 = #1, x_2 = #2}", r"\both{20}{20}"),
        (r"\newcommand{\is}[2][20]{x_#2 = #1}", r"\is{1}, \is[20]{2}"),
        ("\\newcommand{\\n}{20}\n\\newcommand{\\is}[1]{%\n x_#1 = \\n}", r"\is1, \is2"),
        (r"\newenvironment{point}{x_1 = 20,}{= 20}", r"\begin{point} x_2 \end{point}"),
    ],
)
def test_macros_are_expanded_and_lines_keep_their_numbers(preamble, body):
    _, point = marked(latex(preamble, f"${body}, z = 141$"), "hw.tex")
    assert [(f.code, f.line) for f in point.findings] == [("objective-value", 5 + preamble.count("\n"))]


@pytest.mark.parametrize(
    "preamble",
    [r"\def\a{\a}", r"\def\a{\b\b\b\b\b\b\b\b}\def\b{\c\c\c\c\c\c\c\c}\def\c{" + "x" * 19_000 + "}"],
    ids=["endless", "too long"],
)
def test_macros_have_limits(preamble):
    assert "expands without end, or to too much text" in causes(read(latex(preamble, r"\a"), "hw.tex", OUTLINES))


@pytest.mark.parametrize("heading", ["# My first try", "## Step #2", "Step #2", "## Problem 7.3", "# Kolumnowanie"])
def test_a_working_keeps_its_own_headings(heading):
    text = f"# wood\n## a\n{FIRST}{heading}\n{SECOND}{THIRD}## b\n{POINT}"
    assert clean(read(text, outlines=OUTLINES)).keys() == {"wood a", "wood b"}
    assert [part.verdict for part in marked(text)] == ["correct", "correct"]


@pytest.mark.parametrize(
    ("working", "verdict"),
    [
        (SKETCH + FIRST + SECOND + THIRD, "correct"),
        (SKETCH + FIRST + SECOND + THIRD.replace("140", "150"), "partial"),
        (FIRST + SKETCH + THIRD, "unreadable"),
        (FIRST + SECOND + SKETCH, "unreadable"),
    ],
    ids=["right", "a slip", "in place of a tableau", "in place of the end"],
)
def test_a_picture_matters_only_where_something_is_absent(working, verdict):
    assert marked(f"# wood\n## a\n{working}## b\n{POINT}")[0].verdict == verdict


def test_the_conclusion_answers_a_solution_part_that_has_no_heading():
    assert [part.verdict for part in marked(f"# wood\n## a\n{FIRST}{SECOND}{THIRD}{POINT}")] == ["correct", "correct"]


@pytest.mark.parametrize(
    ("point", "codes"), [(POINT, [["conclusion"], []]), (POINT.replace("140", "150"), [[], ["objective-value"]])]
)
def test_a_false_conclusion_is_charged_once(point, codes):
    text = f"# wood\n## a\n{FIRST}{SECOND}{THIRD}So x1 = 20, x2 = 20, z = 150.\n## b\n{point}"
    assert [charged(part) for part in marked(text)] == codes


def test_a_books_numbers_do_not_take_the_work_from_the_file_that_is_named_for_it():
    outlines = (Outline("ex-1", "", ("a",)), Outline("ex-2", "", ("a",)), Outline("wood", "", ("a",), ("a",)))
    submission = read(f"# Problem 1\n{FIRST}# Problem 2\n{SECOND}2. Again\n{THIRD}", "wood.md", outlines)
    only = exercise(problem=WOOD, parts={"a": {"ask": "steps"}})
    assert mark_exercise(only, submission.answers["wood"], Policy(), submission.unread).parts[0].verdict == "correct"
    assert "may be the heading of ex-1" in causes(submission)


@pytest.mark.parametrize(("first", "verdict"), [(SECOND, "unreadable"), (SECOND + THIRD, "correct")])
def test_what_a_working_lacks_may_stand_under_a_part_that_does_not_exist(first, verdict):
    assert marked(f"# wood\n## a\n{FIRST}{first}## (c)\n{THIRD}## b\n{POINT}")[0].verdict == verdict


@pytest.mark.parametrize(("part", "first", "second"), [("a", "a", "(c)"), ("z", "(a)", "(b)")])
def test_a_books_letters_do_not_break_the_only_part(part, first, second):
    outlines = (Outline("wood", "", (part,), (part,)),)
    submission = read(f"# wood\n## {first}\n{FIRST}{SECOND}## {second}\n{THIRD}", outlines=outlines)
    only = exercise(problem=WOOD, parts={part: {"ask": "steps"}})
    assert not submission.unread
    assert mark_exercise(only, submission.answers["wood"], Policy()).parts[0].verdict == "correct"

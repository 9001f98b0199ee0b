"""A source beside its PDF, a question that is copied out, and a picture beside a whole answer."""

import pytest

import grader
from grader.marking.exercise import mark_exercise
from grader.parts.policy import Policy
from tests.intake.pdfs import heading, pdf, text
from tests.intake.tools import faults, read_files
from tests.support import exercise, mark

SHOP = {"maximize": "3 x1 + 4 x2", "subject_to": ["2 x1 + 4 x2 <= 120", "2 x1 + 2 x2 <= 80"]}
PROMPT = "Is the optimum still (20, 20), or is it not, if the price goes up to 3.5?"
MADE = exercise(problem=SHOP, parts={"a": "solution", "b": {"ask": "number", "of": "z"}})
RIGHT, WRONG = "x1 = 20, x2 = 20, z = 140", "x1 = 40, x2 = 0, z = 120"


def printed(answer):
    return pdf(
        heading(80, "Problem 1")
        + heading(120, "Part a")
        + text(60, 140, answer)
        + heading(180, "Part b")
        + text(60, 200, "z = 140")
    )


def typed(answer, above=""):
    return f"# Problem 1\n{above}\n## a\n{answer}\n## b\nz = 140\n"


def verdicts(files):
    submission = read_files(files, [MADE.outline])
    return [part.verdict for part in mark_exercise(MADE, submission.answers["test"], Policy(), submission.unread).parts]


@pytest.mark.parametrize(
    ("files", "first"),
    [
        ({"hw.md": typed(RIGHT), "hw.pdf": printed(RIGHT)}, "correct"),
        ({"main.md": typed(WRONG), "answers.pdf": printed(WRONG.replace(", ", " and "))}, "wrong"),
        ({"hw.md": typed(RIGHT), "hw.pdf": printed(WRONG)}, "correct"),
        ({"hw.md": typed(WRONG), "hw.pdf": printed(RIGHT)}, "unreadable"),
        ({"hw.md": typed("![](answer.png)"), "hw.pdf": printed(RIGHT)}, "correct"),
        ({"one.md": typed(RIGHT), "two.pdf": printed(WRONG)}, "unreadable"),
    ],
)
def test_a_source_and_its_pdf_are_one_hand_in(files, first):
    assert verdicts(files) == [first, "correct"]


def test_a_picture_above_the_parts_holds_nothing_up_unless_one_has_no_answer():
    whole = typed(RIGHT, "![](graph.png)")
    assert (faults(read_files({"hw.md": whole}, [MADE.outline])), verdicts({"hw.md": whole})) == ([], ["correct"] * 2)
    assert verdicts({"hw.md": whole.partition("## b")[0]}) == ["correct", "unreadable"]


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        (f"**{PROMPT}** (2 points)\n\n{RIGHT}", "correct"),
        (f"> {PROMPT.replace('not, ', 'not,' + chr(10) + '> ')}\n\n{WRONG}", "wrong"),
        (PROMPT, "unreadable"),
    ],
)
def test_a_question_that_is_copied_out_is_no_part_of_the_answer(answer, verdict):
    assert mark(SHOP, {"ask": "solution", "prompt": PROMPT}, answer).verdict == verdict


def test_answers_may_be_typed_into_the_problem_sheet(tmp_path):
    (tmp_path / "shop.yaml").write_text("problem: {maximize: x1, subject_to: [x1 <= 4]}\nparts: {a: solution}")
    grader.write_handouts(["shop"], exercises=tmp_path, out=tmp_path / "out", problems="md", answers="md")
    (tmp_path / "hw.md").write_text((tmp_path / "out/problems.md").read_text() + "\nx1 = 4, z = 4\n")
    (part,) = grader.check(tmp_path / "hw.md", exercises=tmp_path).student.exercises[0].parts
    assert part.verdict == "correct", part


def test_a_wrong_answer_that_may_come_from_an_unread_working_waits_with_it():
    ragged = "Basis x1 x2 s1 s2 RHS\ns1 2 4 1 0 120\ns2 2 2 0 1 80\nz -3 -4 0 0 0\n\n"
    ragged += "x2 1/2 1 30\ns2 1 0 -1/2 1 20\nz 1 0 1 0 120"
    earlier = [({"ask": "steps"}, ragged)]
    assert mark(SHOP, {"ask": "solution"}, "x1 = 0, x2 = 30, z = 120", earlier=earlier).verdict == "unreadable"
    assert mark(SHOP, {"ask": "solution"}, "x1 = 7, x2 = 9, z = 57", earlier=earlier).verdict == "wrong"

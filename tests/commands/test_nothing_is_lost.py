"""Neither a line of a student's nor an edit of the instructor's disappears."""

import random
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest

import grader
from grader.classroom.hand_ins import HandIn
from grader.commands.run import reporting
from grader.course.assignment import Assignment
from grader.intake.archives.unpacking import Contents, File
from grader.running.outputs import Outputs
from grader.running.student import mark_hand_in
from tests.commands.tools import ESSAY, RIGHT, course, graded, scratch, sheet, write  # noqa: F401
from tests.support import exercise

SHOP = {"maximize": "5 x1 + 4 x2", "subject_to": ["2 x1 + x2 <= 10", "x1 + 2 x2 <= 8"]}
PARTS = {
    "a": {"ask": "solution"},
    "b": {"ask": "shadow-price", "constraint": "1"},
    "c(i)": {"ask": "range", "cost": "x1"},
    "c(ii)": {"ask": "range", "cost": "x2"},
    "d": {"ask": "essay"},
}
ANSWERS = {
    "a": "x1 = 4, x2 = 2, z = 28",
    "b": "The shadow price is 2",
    "c(i)": "2 <= c1 <= 8",
    "c(ii)": "2.5 <= c2 <= 10",
    "d": "The region is convex, so the midpoint of two optima is optimal too.",
}
ASSIGNMENT = Assignment("Homework", (exercise(problem=SHOP, parts=PARTS),))


def marked(*texts, earlier=()):
    def hand_in(texts, **fields):
        files = tuple(File(f"page{k}.md", text.encode()) for k, text in enumerate(texts))
        return HandIn("s01", contents=Contents(files, ()), **fields)

    return mark_hand_in(hand_in(texts, earlier=hand_in(earlier) if earlier else None), ASSIGNMENT)


def verdicts(student):
    return {part.id: part.verdict for part in student.exercises[0].parts}


def test_no_answer_becomes_a_final_zero_whatever_happens_to_its_heading():
    for seed in range(400):
        rng = random.Random(seed)
        style = rng.choice(["## {}\n", "{}) ", "Part {}\n", "**{}**\n"])
        written = [part for part in PARTS if rng.random() < 0.8] or ["a"]
        spoilt = rng.choice(written)
        other = rng.choice(["", "## Proof\n", "# Notes\n", "## e\n", "Next:\n", "### {}\n", "({}) ", "# ", "## 2\n"])
        pieces = [(other if part == spoilt else style).format(part) + ANSWERS[part] + "\n\n" for part in written]
        cut = rng.choice([0, 0, rng.randrange(len(pieces))])
        first, last = ["".join(pieces[:cut])] * bool(cut), "".join(pieces[cut:])
        student = marked(last, earlier=first) if rng.random() < 0.5 else marked(*first, last)
        assert "missing" not in {verdicts(student)[part] for part in written}, seed
        placed = "\n".join(part.answer for part in student.exercises[0].parts)
        assert student.unread or all(ANSWERS[part] in placed for part in written), seed


@pytest.mark.parametrize(
    "text",
    [
        "c(i) {}\nc(ii) {}",
        "(c)(i) {}\n(c)(ii) {}",
        "c) i) {}\nii) {}",
        "## c\n### (i)\n{}\n### (ii)\n{}",
        "Part c\n(i) {}\n(ii) {}",
        "c.i. {}\nc.ii. {}",
    ],
)
def test_sub_parts(text):
    student = marked(text.format(ANSWERS["c(i)"], ANSWERS["c(ii)"]))
    assert (student.waiting, student.score) == (False, 2)


def test_a_part_that_was_left_out_is_still_a_final_zero():
    student = marked(f"Student S01\n\n## a\nBoth rows bind.\n\n{ANSWERS['a']}\n\n## c(i)\n{ANSWERS['c(i)']}")
    assert (student.waiting, student.score) == (False, 2)


def test_an_essay_keeps_its_own_headings():
    essay = (
        marked("## d\nIt cannot.\n\n## Proof\nTake the midpoint.\n# of optima is one or infinite")
        .exercises[0]
        .parts[-1]
    )
    assert essay.answer == "It cannot.\n\n# Proof\nTake the midpoint.\n# of optima is one or infinite"


def test_an_answer_may_lie_within_an_unreadable_neighbour():
    assert verdicts(marked("## a\nx1 = 4 or so?\n\n7\n## c(i)\n## c(ii)\n## d")) == {
        **dict.fromkeys(PARTS, "missing"),
        "a": "unreadable",
        "b": "unreadable",
    }


def test_an_earlier_attempt_matters_only_if_it_holds_what_the_last_lacks():
    assert not marked(f"## a\n{ANSWERS['a']}", earlier=["## a\nx1 = 0"]).waiting
    (fault,) = marked(f"## a\n{ANSWERS['a']}", earlier=["## b\n2"]).unread
    assert "answers test part b and the last attempt does not" in fault.cause


def test_an_exercise_of_one_part_is_headed_by_its_number_alone():
    one = "problem: {maximize: x1, subject_to: [x1 <= 3]}\n"
    two = one + "parts: {a: solution, b: {ask: shadow-price, constraint: 1}}"
    write({"exercises/p.yaml": one, "exercises/q.yaml": two, "exercises/r.yaml": one})
    write({"s01.txt": "1. x1 = 3, z = 3\n\n2a. x1 = 3, z = 3\n2b. 1\n3. x1 = 3, z = 3\n"})
    assert grader.check("s01.txt").student.score == 4


def test_a_long_essay_is_whole_in_the_sheet_or_said_to_be_cut():
    course({"s01.md": f"{ESSAY}{'So it goes on. ' * 1000}The end.", "s02.md": ESSAY + "So it goes on.\n" * 3000})
    graded()
    assert [row["answer"][-34:] for row in sheet()] == [
        "it goes on. So it goes on. The end."[-34:],
        ". cut here: the rest is in s02.md]",
    ]


def test_an_edited_report_is_kept():
    course({"s01.md": RIGHT})
    graded()
    for note, copy in (("See me.", "s01.md"), ("Well done.", "s01-2.md")):
        write({"reports/feedback/s01.md": note})
        assert f"that version is now edited/feedback/{copy}" in graded()[1]
        assert Path("reports/edited/feedback", copy).read_text() == note
    assert graded()[1] == ""


def test_two_runs_cannot_share_a_folder():
    course({"s01.md": RIGHT})
    with Outputs(Path("reports")) as first:
        first.add("note.txt", b"whole")
        with pytest.raises(grader.GraderError, match="in use by another run"):
            graded()
        first.commit()
    assert Path("reports/note.txt").read_bytes() == b"whole"


def test_a_class_page_that_cannot_be_written_costs_no_mark(monkeypatch):
    course({"s01.md": RIGHT})
    monkeypatch.setattr(reporting, "class_page", lambda *_: 1 / 0)
    assert "index.html: the grader failed to write it" in graded()[1]
    assert "s01,8,8,10" in Path("reports/gradebook.csv").read_text()


def test_an_extension_never_makes_anyone_later():
    late = "late: {due: 2026-11-19, penalty: 10%, per: day, extensions: {s01: 2026-11-17, s02: 2026-11-17},\n"
    course({"s01.md": RIGHT, "s02.md": RIGHT}, late + "  handed_in: {s01: 2026-11-19 20:00, s02: 2026-11-20 20:00}}")
    students, notices = graded()
    assert [student.penalty for student in students.values()] == [0, 1]
    assert 'the extension of "s01" ends before "due"' in notices


def test_another_code_page_is_noticed():
    course(
        {"s01.md": RIGHT, "manual-marks.csv": "student,exercise,part,mark,comment\ns01,lp,b,1,Ładnie".encode("cp1250")}
    )
    assert 'manual-marks.csv:2: not UTF-8, so its encoding is taken to be cp1252; if "£adnie" is garbled' in graded()[1]
    students, notices = graded(encoding="cp1250")
    assert (students["s01"].exercises[0].parts[1].comment, notices) == ("Ładnie", "")


def test_the_gradebook_as_a_workbook():
    course({"007.md": RIGHT, "roster.csv": "id,name\n007,=Łone\n"})
    graded()
    row = openpyxl.load_workbook("reports/gradebook.xlsx").active[2]
    assert [cell.value for cell in row] == ["007", 8, 8, 10, 80, "complete", "=Łone"]
    assert row[-1].data_type == "s"


def test_a_workbook_of_the_instructors_own_is_left_alone():
    course({"s01.md": RIGHT})
    write({"reports/gradebook.xlsx": "mine"})
    assert "a file of yours has that name" in graded()[1]
    assert Path("reports/gradebook.xlsx").read_text() == "mine"


@pytest.mark.parametrize(("step", "score"), [("0.5", Fraction(11, 2)), ("1", 6), ("4", 4), ("10", 0)])
def test_round_to_never_rounds_a_mistake_away(step, score):
    course({"s01.md": RIGHT.replace("28", "29"), "s02.md": RIGHT}, f"round_to: {step}")
    wrong, right = (student.exercises[0].parts[0] for student in graded()[0].values())
    assert (wrong.score, wrong.findings[0].cost, right.score) == (score, 8 - score, 8)

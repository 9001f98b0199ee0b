"""The class page's list of rare wrong numbers that students share."""

import random
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import pytest

import grader
from grader.reports.shared_slips import likenesses
from grader.results import ExerciseResult
from tests.commands.tools import graded, scratch, snapshot, write  # noqa: F401
from tests.simulated.classes import homework, write_work
from tests.simulated.copying import copied, holds_a_slip

EXERCISE = "problem: {maximize: 3 x1 + x2, subject_to: [2 x1 + x2 <= 60, x1 + 3 x2 <= 80]}\nparts: {a: steps}"
RIGHT = """\
Basis x1 x2 s1 s2 RHS
z -3 -1 0 0 0
s1 2 1 1 0 60
s2 1 3 0 1 80

Basis x1 x2 s1 s2 RHS
z 0 1/2 3/2 0 90
x1 1 1/2 1/2 0 30
s2 0 5/2 -1/2 1 50
"""
SLIP = RIGHT.replace("1 50", "1 67")
DISGUISED = """\
v = 80 - x1 - 3 x2
u = 60 - 2 x1 - x2
P = 3 x1 + x2

v = 67 - 2.5 x2 + 0.5 u
x1 = 30 - 0.5 x2 - 0.5 u
P = 90 - 0.5 x2 - 1.5 u
"""


def page(*answers):
    """For a class of 30, of whom the rest are right."""
    every = [*answers, *[RIGHT] * (30 - len(answers))]
    write({"exercises/lp.yaml": EXERCISE} | {f"class/s{n:02}.md": f"# lp\n{text}" for n, text in enumerate(every, 1)})
    students, _ = graded()
    return Path("reports/index.html").read_text().partition('id="alike"')[2].partition('id="students"')[0], students


def test_a_rare_slip_is_listed_for_the_instructor_alone():
    _, alone = page(SLIP)
    before = snapshot()
    listed, students = page(SLIP, DISGUISED, RIGHT.replace("1 50", "1 53"))
    assert "s01, s02: 1 wrong number" in listed and "s03" not in listed
    for piece in ("<b>67</b> for 50", "row s2, column RHS", "row v, column constant", "2 of 30"):
        assert piece in listed
    assert students["s01"] == alone["s01"]
    assert snapshot()["feedback/s01.md"] == before["feedback/s01.md"]


@pytest.mark.parametrize(
    "answers",
    [
        [],
        [SLIP] * 8,
        [RIGHT.replace("1 50", "1 110")] * 2,
        [RIGHT.replace("1 50", "1 80")] * 2,
        [RIGHT.replace("5/2 -1/2", "5/2 1/2")] * 2,
        [RIGHT.replace("0 5/2 -1/2 1 50", "0 7/2 1/2 1 110")] * 2,
        [RIGHT.partition("\n\n")[0]] * 2,
    ],
    ids=["right", "common", "added", "not updated", "sign", "row operation", "stopped"],
)
def test_right_work_and_misconceptions_are_not_listed(answers):
    listed, students = page(*answers)
    assert sum(student.score < student.max for student in students.values()) == len(answers)
    assert listed == ""


def test_the_members_of_a_group_are_not_listed():
    write({"class/roster.csv": "id,group\ns41,Team A\ns42,Team A\n", "class/Team A.md": f"# lp\n{SLIP}"})
    listed, students = page()
    assert students["s41"].score == students["s42"].score < 1
    assert listed == ""


def test_a_students_words_stay_text():
    listed, _ = page(SLIP, SLIP.replace("RHS", "<i>&b"))
    assert "s01, s02" in listed and "<i>" not in listed


def test_one_mistake_in_different_exercises_tells_two_students_apart():
    _, students = page(SLIP, SLIP)
    (right,) = students["s03"].exercises[0].parts
    blank = replace(right, verdict="missing")

    def with_a_blank(student, at):
        more = (ExerciseResult(f"e{n}", (blank if n == at else right,)) for n in range(20))
        return replace(student, exercises=(*student.exercises, *more))

    rest = [with_a_blank(student, None) for student in list(students.values())[2:]]
    classes = ([with_a_blank(students["s01"], 0), with_a_blank(students["s02"], at), *rest] for at in range(20))
    assert [likenesses(each)[0].throughout for each in classes] == [True] + [False] * 19


def test_disguised_copies_are_found_in_a_simulated_class():
    rng, work = random.Random(0), {f"s{n:02}": homework(f"copies/{n}") for n in range(1, 41)}
    sources = [id for id in work if holds_a_slip(work[id])][:10]
    work |= {f"t{id}": {name: copied(working, rng) for name, working in work[id].items()} for id in sources}
    write_work(".", work.items())
    students = grader.grade_class("submissions", feedback="none").students
    pairs = {pair for each in likenesses(students) for pair in combinations(sorted(each.students), 2)}
    planted = {(id, f"t{id}") for id in sources}
    assert len(pairs & planted) >= 9
    assert len(likenesses([student for student in students if student.id[0] == "s"])) <= 1

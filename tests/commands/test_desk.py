"""What is decided at the desk is what `grade` gives, to that student and for that answer alone."""

import os
import subprocess
import sys
import zipfile
from fractions import Fraction
from pathlib import Path

import pytest

import grader
from grader.commands.review.desk import Outdated, open_desk
from grader.commands.review.students import UNREAD
from tests.commands.desk_tools import SOLUTION, A, B, desk_for, in_this_process, item_of, marks, scan  # noqa: F401
from tests.commands.tools import ESSAY, RIGHT, WRONG, course, fill, graded, scratch, sheet, write  # noqa: F401

pytestmark = pytest.mark.usefixtures("in_this_process")

FILE = Path("reports/decisions.json")
HEADINGS = "student,exercise,part,mark\n"
PICTURED = ESSAY + "![](https://example.invalid/sketch.png)\n"
STORED = """{"format": 1, "decisions": [
{"student":"s01","exercise":"lp","part":"b",\
"fingerprint":"vbb97e9ee2440ab3d","out_of":"2","mark":"3/2","comment":"Say why."},
{"student":"s02","exercise":"lp","part":"a",\
"fingerprint":"ve44fa435e44fa435","out_of":"8","text":"x1 = 4, x2 = 2, z = 28"}
]}
"""


def decide(id, place, **decision):
    with desk_for() as desk:
        desk.decide(item_of(desk, id, place), **decision)


def test_the_first_format_is_written_and_read():
    course({"s01.md": ESSAY, "s02.png": b"\x89PNG"})
    decide("s01", B, mark="75%", comment="Say why.")
    decide("s02", A, text=SOLUTION)
    assert FILE.read_text() == STORED
    assert marks() == ({"s01": [8, Fraction(3, 2)], "s02": [8, None]}, "")
    assert [(row["student"], row["part"]) for row in sheet()] == [("s02", ""), ("s02", "b")]


def test_what_waits_comes_a_part_at_a_time_and_then_the_files():
    course({"s01.md": ESSAY, "s02.pdf": scan(), "s03/hw.md": ESSAY, "s03/photo.png": b"\x89PNG"})
    with desk_for() as desk:
        seen, found = [], desk.next_waiting(A)
        while found:
            seen.append((found[0].id, found[1]))
            desk.decide(item_of(desk, *seen[-1]), mark="1")
            found = desk.next_waiting(found[1], found[0])
    assert seen == [("s02", A), ("s01", B), ("s02", B), ("s03", B), ("s03", UNREAD)]
    assert [(s.score, s.waiting) for s in graded()[0].values()] == [(9, False), (2, False), (9, False)]


def test_only_answers_that_are_really_equal_are_marked_together():
    course({"s01.md": ESSAY, "s02.txt": ESSAY, "s03.md": ESSAY.replace(RIGHT, WRONG), "s04.md": ESSAY + "Or not.\n"})
    others = {"s05.pdf": scan(), "s06.pdf": scan(), "s07.md": PICTURED, "s08.md": PICTURED, "s09.md": RIGHT}
    with desk_for(others | {"s10.md": RIGHT, "s11/hw.md": ESSAY, "s11/more.png": b"\x89PNG"}) as desk:
        alike = {each.id: [o.id for o in item_of(desk, each.id, B).alike] for each in desk.students(B)}
        assert {id: ids for id, ids in alike.items() if ids} == {"s01": ["s02"], "s02": ["s01"]}
        desk.decide(item_of(desk, "s02", B), mark="1")
    assert [id for id, (_, essay) in marks()[0].items() if essay == 1] == ["s01", "s02"]


def test_the_same_words_on_another_problem_are_another_answer(monkeypatch):
    course({"s01.md": ESSAY, "s02.md": ESSAY})
    with desk_for() as desk:
        monkeypatch.setattr(desk.marked, "exercise_for", lambda student, _: f"the exercise of {student.id}")
        assert item_of(desk, "s01", B).alike == []


def test_neither_a_mark_for_one_alone_nor_a_mended_text_goes_to_the_others():
    course(dict.fromkeys(("s01.md", "s02.md", "s03.md"), ESSAY.replace(RIGHT, WRONG)))
    decide("s01", B, mark="2", for_all=False)
    decide("s02", B, mark="1")
    decide("s03", A, text=SOLUTION)
    assert marks()[0] == {"s01": [0, 2], "s02": [0, 1], "s03": [8, 1]}


def test_a_group_is_marked_once_and_a_sheet_does_not_lose_to_it_in_silence():
    course({"Team A.pdf": scan(), "roster.csv": "id,group\ns01,Team A\ns02,Team A\n"})
    decide("s01", A, text=SOLUTION)
    assert marks()[0] == {"s01": [8, None], "s02": [8, None]}
    write({"class/manual-marks.csv": HEADINGS + "Team A,lp,a,3\n"})
    assert marks()[0] == {"s01": [None, None], "s02": [None, None]}


def test_of_two_tabs_the_second_is_refused_also_through_an_equal_answer():
    course({"s01.md": ESSAY, "s02.md": ESSAY})
    with desk_for() as desk:
        first, second = item_of(desk, "s01", B), item_of(desk, "s02", B)
        desk.decide(first, mark="2", for_all=False)
        for tab in (first, second):
            with pytest.raises(Outdated):
                desk.unchanged(tab.student.handle, B, tab.version)
        with pytest.raises(grader.GraderError, match="in use"), desk_for():
            pass


def test_a_new_download_under_an_open_page_moves_no_mark_to_another_student():
    def download(*names):
        with zipfile.ZipFile("class.zip", "w") as archive:
            for name in names:
                archive.writestr(f"{name}.md", f"{RIGHT}## b\nThe words of {name}.\n")

    course({})
    download("s02", "s03")
    with open_desk(Path("class.zip")) as desk:
        tab = item_of(desk, "s02", B)
        download("s01", "s02", "s03")
        item = desk.unchanged(tab.student.handle, B, tab.version)
        assert b"of s02" in item.work.contents.files[0].data
        desk.decide(item, mark="2")
    assert [student.score for student in grader.grade_class("class.zip", feedback="none").students] == [8, 10, 8]


@pytest.mark.parametrize(
    ("name", "before", "after", "place", "decision"),
    [
        ("s01.md", ESSAY, ESSAY.replace("convex", "round"), B, {"mark": "2"}),
        ("s01.md", PICTURED, PICTURED.replace("# lp", "#  lp"), B, {"mark": "2"}),
        ("s01.md", WRONG, WRONG + "## b\nSomething else.\n", A, {"text": SOLUTION}),
        ("s01.pdf", scan(), scan(90), A, {"text": SOLUTION}),
    ],
    ids=["essay", "with a picture", "mended", "scan"],
)
def test_after_a_resubmission_a_decision_waits_to_be_made_again(name, before, after, place, decision):
    course({name: before})
    with desk_for() as desk:
        desk.decide(item_of(desk, "s01", place), **decision)
        tab = item_of(desk, "s01", place)
        write({f"class/{name}": after})
        with pytest.raises(Outdated):
            desk.unchanged(tab.student.handle, place, tab.version)
        assert item_of(desk, "s01", place).student.waits(place)
        scores, notices = marks()
        assert scores["s01"][place == B] is None
        assert notices.startswith("decisions.json:2: not applied to s01")
        desk.decide(item_of(desk, "s01", place), mark="1")
    scores, notices = marks()
    assert (scores["s01"][place == B], notices) == (1, "")


@pytest.mark.parametrize("decision", [{"mark": "8"}, {"text": SOLUTION}])
def test_a_sheet_and_the_desk_that_disagree_wait_until_they_agree(decision):
    course({"s01.pdf": scan()})
    marks()
    with desk_for() as desk:
        desk.decide(item_of(desk, "s01", A), **decision)
        fill({("s01", "a"): {"mark": "5"}})
        doubt = item_of(desk, "s01", A).student.review.doubts[A]
        assert doubt == "The marks differ: row 3 of manual-marks.csv gives 5, and the desk gives 8."
        notice = "decisions.json:2: row 3 of manual-marks.csv gives this part of s01 another mark"
        assert marks() == ({"s01": [None, None]}, notice)
        desk.withdraw(item_of(desk, "s01", A))
    assert marks() == ({"s01": [5, None]}, "")


def test_a_part_that_may_lie_within_a_mended_answer_does_not_become_a_zero():
    course({"s01.md": "# lp\n## a\nx1 = 4 ?? x2 = @@ )(\n\nThe region is convex and so every point between is too.\n"})
    assert marks()[0]["s01"][1] is None
    decide("s01", A, text=SOLUTION)
    assert marks()[0] == {"s01": [8, None]}


def test_work_on_paper_can_be_typed_in():
    course({"s01.md": RIGHT, "roster.csv": "s01\ns02\n"})
    decide("s02", A, text=SOLUTION)
    student = graded(feedback="none")[0]["s02"]
    assert (student.score, student.submitted) == (8, True)


def test_a_comment_alone_leaves_the_part_in_the_sheet_and_is_offered_again():
    course({"s01.md": ESSAY, "s02.md": ESSAY + "So.\n"})
    decide("s01", B, comment="Hm.")
    decide("s02", B, comment="Say why.", mark="1")
    with desk_for() as desk:
        assert list(desk.comments(B)) == [("Hm.", None), ("Say why.", 1)]
    marks()
    assert [row["student"] for row in sheet()] == ["s01"]


def test_a_decision_about_someone_who_has_gone_is_named_and_kept():
    course({"s01.md": ESSAY, "s02.md": WRONG})
    decide("s01", B, mark="2")
    os.rename("class/s01.md", "s01.md")
    decide("s02", A, mark="1")
    assert 'decisions.json:2: not applied: there is no student "s01"' in marks()[1]
    os.rename("s01.md", "class/s01.md")
    assert marks() == ({"s01": [8, 2], "s02": [1, 0]}, "")


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("]}", "", "decisions.json:5: damaged"),
        ('"format": 1', '"format": 2', "a later release"),
        ("3/2", "5", "decisions.json:2: the mark 5 is more than the part's 2"),
        ("3/2", "-1", "decisions.json:2: mark"),
        ('"s02","exercise":"lp","part":"a"', '"s01","exercise":"lp","part":"b"', "decisions.json:3: a second decision"),
    ],
)
def test_a_faulty_file_stops_the_run_and_the_desk(old, new, fault):
    course({"s01.md": ESSAY, "s02.md": ESSAY})
    write({FILE: STORED.replace(old, new)})
    for start in (marks, desk_for().__enter__):
        with pytest.raises(grader.CourseError, match=fault):
            start()


def test_a_mark_that_cannot_be_written_is_not_taken_as_given(monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    course({"s01.md": ESSAY})
    monkeypatch.setattr(os, "fsync", full)
    with desk_for() as desk:
        with pytest.raises(grader.GraderError, match="No space"):
            desk.decide(item_of(desk, "s01", B), mark="2")
        assert item_of(desk, "s01", B).student.waits(B)


KILLED = """
import os, resource, signal
from tests.commands.desk_tools import B, desk_for, item_of
with desk_for() as desk:
    desk.decide(item_of(desk, "s01", B), mark="1")
    # The system kills the process when the next file is only so long.
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_FSIZE, (200, 200))
    desk.decide(item_of(desk, "s02", B), mark="2")
"""


@pytest.mark.skipif(sys.platform == "win32", reason="no limit on a file's size")
def test_a_kill_in_mid_write_loses_only_what_was_not_confirmed():
    course({"s01.md": ESSAY + "So.\n", "s02.md": ESSAY, "s03.md": ESSAY})
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[2])}
    assert subprocess.run([sys.executable, "-c", KILLED], env=environment, timeout=60).returncode < 0
    assert Path("reports/.desk/decisions.json").stat().st_size == 200
    assert marks() == ({"s01": [8, 1], "s02": [8, None], "s03": [8, None]}, "")
    decide("s02", B, mark="2")
    assert marks()[0] == {"s01": [8, 1], "s02": [8, 2], "s03": [8, 2]}


def test_a_column_without_a_gradebook_is_refused_before_any_marking_is_done():
    course({"s01.md": ESSAY})
    with pytest.raises(grader.GraderError, match="only in a gradebook"), desk_for(column="HW"):
        pass

import errno
import json
import os
import shutil
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

import grader
from grader.classroom.downloads import find_class
from grader.commands.run import preparation
from grader.running import outputs, processes
from tests.commands.tools import (
    ESSAY,
    RIGHT,
    WRONG,
    command,
    course,
    graded,
    scratch,  # noqa: F401
    snapshot,
    troubled,
    write,
)
from tests.simulated.classes import write_class


def test_a_class_is_marked_and_reported():
    course({"s01.md": RIGHT, "s02.md": WRONG, "s03.pdf": b"%PDF-1.4"})
    result = grader.grade_class("class")
    assert [(s.id, s.score, s.waiting) for s in result.students] == [
        ("s01", 8, False),
        ("s02", 0, False),
        ("s03", 0, True),
    ]
    assert [s["score"] for s in json.loads(Path("reports/results.json").read_text())["students"]] == [8, 0, 0]
    assert {"gradebook.csv", "index.html", "feedback/s01.html", "feedback/s03.md"} <= set(snapshot())


def test_reports_are_the_same_however_and_wherever_they_are_made(monkeypatch):
    write_class(".", 12)
    for jobs in (1, 3):
        monkeypatch.setenv("PYTHONHASHSEED", str(jobs))
        grader.grade_class("submissions", out=f"out{jobs}", jobs=jobs)
    assert snapshot("out1") == snapshot("out3")


def test_a_zip_is_graded_like_its_folder():
    course({"s01.md": RIGHT, "s02.md": WRONG})
    shutil.make_archive("download", "zip", "class")
    assert grader.grade_class("download.zip", out="zipped", jobs=2) == grader.grade_class("class")


def test_every_faulty_file_is_reported_before_any_marking():
    course({"s01.md": RIGHT}, "exercises: [lp, bad, lq]\ndecimal: 3\n")
    write({"exercises/bad.yaml": "problem: {maximize: x1 x2}", "class/roster.csv": "id\ns01\ns01\n"})
    write({"marks.csv": "who,what\n", "export.csv": "a,b\n"})
    with pytest.raises(grader.CourseError) as caught:
        graded(marks="marks.csv", gradebook="export.csv", column="HW")
    places = [(Path(fault.file).name, fault.line) for fault in caught.value.faults]
    assert places == [
        ("assignment.yaml", 3),
        ("bad.yaml", 1),
        ("assignment.yaml", 2),
        ("roster.csv", 3),
        ("export.csv", None),
        ("marks.csv", 1),
    ]
    assert not Path("reports").exists()


def test_an_empty_class_is_refused_and_costs_no_report():
    course({"s01.md": RIGHT})
    graded()
    before = snapshot()
    Path("class/s01.md").unlink()
    with pytest.raises(grader.CourseError, match="no submissions"):
        graded()
    assert snapshot() == before


def test_a_rerun_removes_its_own_stale_reports_and_nothing_else():
    course({"s01.md": RIGHT, "s02.md": ESSAY, "s03.md": WRONG})
    graded(feedback="html,md")
    write({"reports/feedback/notes.md": "mine", "reports/feedback/s03.md": "edited"})
    for name in ("s02", "s03"):
        Path(f"class/{name}.md").unlink()
    _, notices = graded()
    assert sorted(os.listdir("reports/feedback")) == ["notes.md", "s01.md", "s03.md"]
    assert not Path("reports/manual-marks.csv").exists()
    assert "feedback/s03.md: out of date" in notices


def test_someone_elses_file_is_not_replaced():
    course({"s01.md": RIGHT})
    write({"reports/index.html": "my page"})
    with pytest.raises(grader.GraderError, match="not written by the grader"):
        graded()
    assert snapshot() == {"index.html": b"my page"}


def test_reports_that_lost_their_ledger_are_still_replaced():
    course({"s01.md": RIGHT})
    graded()
    Path("reports", outputs.LEDGER).unlink()
    write({"class/s01.md": WRONG})
    graded()
    assert "s01,0,0," in Path("reports/gradebook.csv").read_text()


def test_a_ledger_cannot_point_outside_its_folder():
    write({"kept.txt": "", "reports/.written.json": '{"../kept.txt": 0}'})
    with outputs.Outputs(Path("reports")) as folder:
        folder.commit()
    assert Path("kept.txt").exists()


@pytest.mark.parametrize("out", ["class", "class/marked"])
def test_reports_among_the_submissions_are_not_students(out):
    course({"s01.md": ESSAY})
    graded(out=out)
    assert list(graded(out=out)[0]) == ["s01"]


def test_ctrl_c_leaves_the_earlier_reports_whole():
    course({"s01.md": RIGHT, "s02.md": RIGHT})
    graded()
    before = snapshot()
    write({"class/s01.md": WRONG})

    def interrupt(done, total):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        graded(progress=interrupt)
    assert snapshot() == before


def test_a_full_disk_leaves_the_earlier_reports_whole(monkeypatch):
    course({"s01.md": RIGHT})
    graded()
    before = snapshot()
    write({"class/s01.md": WRONG})

    def fills_up(path, mode):
        if path.endswith("final"):  # the last thing that needs room
            raise OSError(errno.ENOSPC, "No space left on device")
        return open(path, mode)

    monkeypatch.setattr(outputs, "open", fills_up, raising=False)
    with pytest.raises(grader.GraderError, match="No space left"):
        graded()
    assert snapshot() == before


@pytest.mark.parametrize(("id", "limit", "cause"), [("dies", 60, "its process died"), ("hangs", 3, "more than 3 s")])
def test_a_lost_worker_costs_one_student_an_error(monkeypatch, id, limit, cause):
    course({f"{name}.md": RIGHT for name in ("a1", "a2", "a3", "a4", "z1", "z2", "z3", "z4", "z5")})
    found = find_class(Path("class"))
    hand_ins = (*found.hand_ins[:4], troubled(id), *found.hand_ins[4:])
    monkeypatch.setattr(preparation, "find_class", lambda *_, **__: replace(found, hand_ins=hand_ins))
    done = command("class", "-j", 1, "--time-limit", limit)
    students = {s["id"]: s for s in json.loads(Path("reports/results.json").read_text())["students"]}
    assert {part["verdict"] for part in students.pop(id)["exercises"][0]["parts"]} == {"error"}
    assert [student["score"] for student in students.values()] == [8] * 9
    assert done.exit_code == 1
    assert cause in done.output
    assert Path(f"reports/feedback/{id}.html").exists()


def test_a_module_among_the_submissions_is_never_imported(monkeypatch):
    course({"s01.md": RIGHT, "pickle.py": "raise SystemExit", "yaml.py": "raise SystemExit"})
    monkeypatch.chdir("class")
    result = grader.grade_class(".", exercises="../exercises", out="../reports")
    assert {student.id: student.score for student in result.students}["s01"] == 8


@pytest.mark.parametrize(("reveal", "told"), [("full", True), ("hints", False), ("score", False)])
def test_reveal_decides_whether_feedback_gives_the_answer(reveal, told):
    course({"s01.md": WRONG})
    graded(reveal=reveal)
    assert ("28" in Path("reports/feedback/s01.md").read_text("utf-8")) == told


def test_an_encoding_applies_to_every_file():
    course(
        {"s01.md": f"Решение задачи\n\n{RIGHT}".encode("cp1251"), "roster.csv": "id,name\ns01,Первый".encode("cp1251")}
    )
    student = graded(encoding="cp1251")[0]["s01"]
    assert (student.score, student.name) == (8, "Первый")


def test_the_roster_adds_the_absent_and_names_the_unknown():
    course({"S01.md": RIGHT, "s09.md": RIGHT, "roster.csv": "id,name\ns01,Student One\ns02,Student Two\n"})
    students, notices = graded()
    assert [(s.id, s.name, s.submitted) for s in students.values()] == [
        ("S01", "Student One", True),
        ("s02", "Student Two", False),
        ("s09", "", True),
    ]
    assert notices == "marked, but not found on the roster: s09"


def blackboard(student, day):
    return f"HW3_{student}_attempt_2026-10-{day:02}-12-00-00_work.md"


def test_lateness_follows_the_sites_times_and_the_extensions():
    days = {"s01": 5, "s02": 7, "s03": 7, "s04": 9, "s05": 30}
    extensions = "{s03: 2026-10-06, s04: excused, s77: excused}"
    late = f"late: {{due: 2026-10-05 23:59, penalty: 10%, per: day, extensions: {extensions}}}"
    course({blackboard(student, day): RIGHT for student, day in days.items()}, late)
    students, notices = graded()
    assert [(s.score, s.late) for s in students.values()] == [(8, False), (6, True), (7, True), (8, False), (0, True)]
    assert 'there is no student "s77"' in notices


def test_lateness_that_cannot_be_measured_goes_to_a_person():
    files = {"one_LATE_101_9001_a.md": RIGHT, "two_LATE_102_9002_a.md": RIGHT}
    late = "late: {due: 2026-10-05, penalty: 25%, of: score, per: day, handed_in: {102: 2026-10-06 08:00}}"
    course(files, late)
    assert [(s.score, s.waiting) for s in graded()[0].values()] == [(8, True), (6, False)]


def test_a_policy_with_no_times_to_go_by_says_so():
    course({"s01.md": RIGHT}, "late: {due: 2026-10-05, penalty: 10%}")
    assert "1 student taken to be on time" in graded()[1]


def test_a_mistyped_extension_is_refused_where_there_is_a_roster():
    course({"s01.md": RIGHT, "roster.csv": "s01"}, "late:\n  penalty: 10%\n  extensions: {so1: excused}")
    with pytest.raises(grader.CourseError, match=r'assignment.yaml:4: there is no student "so1"; did you mean "s01"'):
        graded()


def test_a_sites_download_gets_a_zip_of_feedback():
    course({"one_LATE_101_9001_a.md": RIGHT, "two_102_text.html": "<p>x1 = 4</p>"})
    write({"class/Student Three_43_assignsubmission_file/a.md": WRONG})
    _, notices = graded()
    with zipfile.ZipFile("reports/upload/feedback.zip") as archive:
        assert archive.namelist() == [
            "Student Three_43_assignsubmission_file/feedback.md",
            "one_LATE_101_9001_feedback.md",
        ]
        assert archive.read("one_LATE_101_9001_feedback.md") == Path("reports/feedback/one_101.md").read_bytes()
    assert "could not tell whose it is: two_102" in notices


def test_a_worker_that_was_started_early_is_used_once_or_ended():
    with processes.head_start():
        (early,) = processes._spare
        assert processes.start() is early
    assert early.poll() is None
    processes.end(early)
    with processes.head_start():
        (unused,) = processes._spare
    assert unused.poll() is not None

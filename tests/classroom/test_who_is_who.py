"""Simulated classes with awkward names: every mark lands on its own student or is listed, and never on another."""

import csv
import io
import random
import zipfile
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import pytest

import grader
from grader.classroom.class_list import ClassList
from grader.classroom.downloads import find_class
from grader.classroom.gradebook import read_gradebook
from grader.classroom.sites.site import Known
from grader.results import ExerciseResult, PartResult, StudentResult
from tests.commands.tools import ESSAY, RIGHT, WRONG, course, fill, graded, scratch, sheet, write  # noqa: F401

FIRST = ["Student", "Student A.", "Stüdent", "Stu-Dent", "Студент", "نمونه\u200cزاده"]
LAST = ["One", "Two", "O'Ne", "One Two", "Nº 3", "Łone", "4"]


class Student(NamedTuple):
    first: str
    last: str
    user: int
    number: str
    username: str
    address: str
    group: str

    @property
    def name(self):
        return f"{self.first} {self.last}"


def draw_class(rng, groups):
    size = rng.choice([1, 2, 9])
    users = rng.sample([*range(1, 13), *range(4321, 4325), *range(204101, 204105)], size)
    # Another student's user id is as good a student number as any.
    numbers = rng.sample([f"{user:0{rng.choice([1, 3])}}" for user in {*users, 90, 91}], size)
    usernames = rng.sample(["s1", "a_s1", "b_a_s1", "stu_001", "stu_002", "001", "3_s1", "s.1", "s2", "s1_"], size)
    addresses = rng.sample([f"s{n}@{host}.example" for n in (1, 2, 3) for host in "abc"], size)
    teams = [f"Team {rng.randint(1, 3)}" * groups for _ in users]
    return [
        Student(rng.choice(FIRST), rng.choice(LAST), *row)
        for row in zip(users, numbers, usernames, addresses, teams, strict=True)
    ]


def canvas(rng, students, authors):
    split = rng.random() < 0.5
    rows = [[*(["LastName", "FirstName"] if split else ["Student"]), "ID", "SIS User ID", "SIS Login ID", "Section"]]
    rows[0].append("Homework 3 (71)")
    rows.append(["Points Possible", *[""] * (4 + split), "100"])
    for s in students:
        rows.append([*([s.last, s.first] if split else [f"{s.last}, {s.first}"]), s.user, s.number, s.address, "A", ""])
    files = {}
    for k, s in enumerate(authors):
        name = rng.choice(["", "_"]).join("".join(filter(str.isalnum, w.lower())) for w in (s.first, s.last))
        for n, own in enumerate(rng.sample(["hw.md", "2_second.md", f"{students[0].user}_77_hw.md"], 2)):
            files[f"{name}_{s.user}_{9000 + 2 * k + n}_{own}"] = s
    return rows, files


def moodle(rng, students, authors):
    rows = [["Identifier", "Full name", "Email address", "Group", "Maximum Grade", "Grade"]]
    rows += [[f"Participant {s.user}", s.name, s.address, s.group, "100.00", ""] for s in students]
    numbers = rng.sample([s.user for s in students], len(students))  # a group's is some participant's too
    return rows, {
        f"{s.group or s.name}_{numbers[k] if s.group else s.user}_assignsubmission_file/hw.md": s
        for k, s in enumerate(authors)
    }


def blackboard(rng, students, authors):
    title = rng.choice(["HW3", "HW_3", "Homework 3", "Simplex_a", "Simplex_b_a"])
    column = rng.choice([title, "Homework 3"]) if "3" in title else rng.choice([title, "Renamed"])
    rows = [["Last Name", "First Name", "Username", "Student ID", f"{column} [Total Pts: 100 Score] |1"]]
    rows += [[s.last, s.first, s.username, s.number, ""] for s in students]
    hours = (10, 11)[: rng.randint(1, 2)]
    return rows, {f"{title}_{s.username}_attempt_2026-10-05-{h}-00-00_hw.md": s for s in authors for h in hours}


def brightspace(rng, students, authors):
    rows = [["OrgDefinedId", "Last Name", "First Name", "Homework 3 Points Grade <Numeric MaxPoints:100>"]]
    rows += [[f"#N{s.user:07}", s.last, s.first, ""] for s in students]
    numbered, gap = rng.random() < 0.5, rng.choice([" ", ""])
    return rows, {
        f"{s.user}-55 - {f'N{s.user:07} - ' * numbered}{s.name}{gap}- Oct 5, 2026 {time} PM/hw.md": s
        for s in authors
        for time in ("930", "1130")[: rng.randint(1, 2)]
    }


def gradescope(rng, students, authors):
    """With Canvas's gradebook."""
    entries = []
    for k, author in enumerate(authors):
        entries.append(f"submission_{k}:\n  :submitters:\n")
        for s in (s for s in students if s is author or (s.group and s.group == author.group)):
            entries.append(
                f'  - :name: "{s.name}"\n    :sid: "{rng.choice([s.number, ""])}"\n    :email: {s.address}\n'
            )
    write({"class/submission_metadata.yml": "".join(entries)})
    return canvas(rng, students, [])[0], {f"submission_{k}/hw.md": s for k, s in enumerate(authors)}


def marked(hand_in):
    """Each file holds the mark that it earns."""
    (mark,) = {Fraction(file.data.decode()) for file in hand_in.loaded().contents.files}
    return StudentResult(hand_in.id, (ExerciseResult("lp", (PartResult("a", "partial", mark, Fraction(100)),)),))


@pytest.mark.parametrize("site", [canvas, moodle, blackboard, brightspace, gradescope])
def test_no_mark_is_entered_for_another_student(site, tmp_path, monkeypatch):
    entered = due = 0
    for seed in range(200):
        rng = random.Random(seed)
        (tmp_path / str(seed)).mkdir()
        monkeypatch.chdir(tmp_path / str(seed))
        students = draw_class(rng, site in (moodle, gradescope) and rng.random() < 0.5)
        authors = list({s.group or s.user: s for s in students if s is students[0] or rng.random() < 0.8}.values())
        earned = {s.group or s.user: str(10 + k) for k, s in enumerate(authors)}
        rows, files = site(rng, students, authors)
        write({f"class/{name}": earned[s.group or s.user] for name, s in files.items()})
        dropped = rng.choice([None, *students[1:]])  # has left the course since handing in
        kept = [(s, row) for s, row in zip(students, rows[-len(students) :], strict=True) if s is not dropped]
        export = io.StringIO()
        csv.writer(export).writerows([*rows[: -len(students)], *(row for _, row in kept)])
        book = read_gradebook("export.csv", export.getvalue().encode(), None, None, "Homework 3")
        people = list(book.people.values())
        found = find_class(Path("class"), known=Known(people, ["Homework 3", book.column.title]))
        hand_ins = ClassList(found.hand_ins, (), people).hand_ins
        data, notes = book.filled(list(map(marked, hand_ins)), {each.id: each.person for each in hand_ins})
        cells = [row[-1] for row in csv.reader(io.StringIO(data.decode()))][-len(kept) :]
        listed = {id for ids in notes.values() for id in ids}
        # Nothing tells a student who has left from a namesake who handed in nothing. That match is listed.
        by_name = "matched by name alone" in notes and site is brightspace and dropped and earned.get(dropped.user)
        for (student, _), cell in zip(kept, cells, strict=True):
            own = earned.get(student.group or student.user, "")
            assert cell in (own, "", by_name), seed
            entered, due = entered + bool(cell), due + bool(own)
        assert sum(map(bool, cells)) + len(listed & {each.id for each in hand_ins}) >= len(hand_ins), seed
    assert entered > 0.85 * due


WORKSHEET = """\
Identifier,Full name,Email address,Status,Group,Grade,Maximum Grade
Participant 41,Student One,s01@example.edu,Submitted,Team A,{},10.00
Participant 42,Student Two,s02@example.edu,Submitted,Team B,{},10.00
Participant 43,Student Three,s03@example.edu,Submitted,Team A,{},10.00
"""


def test_a_groups_work_is_marked_once_for_all_its_members():
    course({"Team A_42_assignsubmission_file/a.md": ESSAY, "Team B_43_assignsubmission_file/a.md": WRONG})
    write({"export.csv": WORKSHEET.format("", "", "")})
    _, notices = graded(gradebook="export.csv")
    assert "Team A_42 is a group's work, and its mark goes to Student One; Student Three" in notices
    assert [(row["student"], row["part"]) for row in sheet()] == [("Team A_42", "b")]
    fill({("Team A_42", "b"): {"mark": "2"}})
    graded(gradebook="export.csv")
    assert Path("reports/upload/export.csv").read_text() == WORKSHEET.format(10, 0, 10)
    assert len(zipfile.ZipFile("reports/upload/feedback.zip").namelist()) == 2
    write({"class/manual-marks.csv": "student,exercise,part,mark\nStudent Three,lp,b,1\n"})
    graded(gradebook="export.csv")
    assert Path("reports/upload/export.csv").read_text() == WORKSHEET.format(10, 0, 9)


def test_a_roster_gives_the_members_of_a_group_folder():
    course({"Team 1/a.md": RIGHT, "s03.md": WRONG, "roster.csv": "id,group\ns01,Team 1\ns02,Team 1\ns03,Team 1\n"})
    assert {id: student.score for id, student in graded()[0].items()} == {"s01": 8, "s02": 8, "s03": 0}


def test_a_receipt_tells_where_a_username_begins():
    prefix = "class/Simplex_a_s01_attempt_2026-10-05-11-00-00"
    write({f"{prefix}_a.md": RIGHT, f"{prefix}.txt": "Name: Student One (s01)\r\n"})
    assert [(each.id, each.ids) for each in find_class(Path("class")).hand_ins] == [("s01", (("username", "s01"),))]


def test_a_name_keeps_its_joiners():
    folder = "نمونه\u200cزاده_41_assignsubmission_file"
    course({f"{folder}/a.md": RIGHT})
    assert list(graded()[0]) == ["نمونه\u200cزاده_41"]
    assert zipfile.ZipFile("reports/upload/feedback.zip").namelist() == [f"{folder}/feedback.md"]


def test_canvas_gets_feedback_that_opens_under_the_students_own_file_name():
    course({"one_101_9001_a.docx": RIGHT, "one_101_9002_b.txt": "", "two_102_9003_a.docx": RIGHT})
    _, notices = graded(feedback=("html", "md"))
    names = zipfile.ZipFile("reports/upload/feedback.zip").namelist()
    assert names == ["one_101_9002_feedback.md", "two_102_9003_feedback.html"]
    assert "must rename it to .html: two_102" in notices


@pytest.mark.parametrize(
    ("export", "filled"),
    [
        ("Username,HW3 [Total Pts: 20 Percentage] |1\ns01,{}\ns02,85.00\n", "80"),
        ("Student,ID,SIS Login ID,Section,HW3 (1)\nPoints Possible,,,,20\nOne,1,s01,A,{}\nTwo,2,s02,A,85%\n", "80%"),
    ],
)
def test_a_column_of_percentages_gets_percentages(export, filled):
    course({"s01.md": RIGHT})
    write({"export.csv": export.format("")})
    assert "takes percentages" in graded(gradebook="export.csv")[1]
    assert Path("reports/upload/export.csv").read_text() == export.format(filled)


@pytest.mark.parametrize(
    ("export", "cause"),
    [
        ("Username,HW3 [Total Pts: 20 Letter] |1\ns01,\n", 'the schema "Letter"'),
        ('Identifier,Full name,Grade,Scale\nParticipant 41,Student One,,"Fail\nPass"\n', "a scale .Fail, Pass."),
        ('ID,Name,E-Mail,Status,Bewertung,Skala\nTeilnehmer/in41,S,s@a.example,,,"Nein\nJa"\n', "a scale .Nein, Ja."),
        ("Username,HW3 Points Grade <PassFail MaxPoints:10>\n#s01,\n", "a PassFail scale"),
        ("Student,ID,Section,HW3 (1)\nPoints Possible,,,20\nOne,1,A,\nTwo,2,A,complete\n", "a scale .complete."),
    ],
)
def test_a_scale_is_refused(export, cause):
    with pytest.raises(grader.CourseError, match=f"takes {cause}"):
        read_gradebook("export.csv", export.encode(), None, None, "Homework 3")

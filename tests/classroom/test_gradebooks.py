from pathlib import Path

import pytest

import grader
from grader.classroom.gradebook import read_gradebook
from tests.commands.tools import (
    ESSAY,
    RIGHT,
    WRONG,
    course,
    graded,
    scratch,  # noqa: F401
    write,
)

CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Homework 2 (70),Homework 3 (71),Current Score\r
,,,,,,Manual Posting,\r
    Points Possible,,,,,5.00,20.00,(read only)\r
"One, Student",101,102,s01,A,4.00,{},80\r
"Two, Student",102,101,s02,A,3.00,{},60\r
"Three, Student",103,007,s03,A,,,\r
"Four, Student",104,008,s04,A,,EX,\r
"Five, Student",105,009,s05,A,,,\r
"""
MOODLE = """\
\ufeffIdentifier,"Full name","Email address",Status,Grade,"Maximum Grade","Last modified (grade)","Feedback comments"
"Participant 42","Student One",s01@example.edu,Submitted,{},10.00,-,"Two
lines"
"Participant 43","Student One",s02@example.edu,Submitted,{},10.00,-,
"""
GERMAN = """\
ID,"Vollständiger Name",E-Mail-Adresse,Status,Bewertung,Bestwertung,"Zuletzt geändert (Bewertung)"
Teilnehmer/in42,"Student One",s01@example.edu,Abgegeben,{},"12,00",-
Teilnehmer/in43,"Student One",s02@example.edu,Abgegeben,{},"12,00",-
"""
BLACKBOARD = """\
\ufeff"Last Name"\t"Username"\t"Total [Total Pts: up to 10 Score] |1"\t"HW3 [Total Pts: 10 Score] |1234567"
"One"\t"s01"\t""\t"{}"
"Two"\t"s02"\t""\t"{}"
"""
BRIGHTSPACE = """\
OrgDefinedId,Username,Last Name,First Name,HW 3 Points Grade <Numeric MaxPoints:10 Weight:5>,End-of-Line Indicator
#502,#s01,One,Student,{},#
#501,#s02,Two,Student,{},#
"""
IN_MOODLE = ("Student One_42_assignsubmission_file/a.md", "Student One_43_assignsubmission_file/a.md")
IN_BLACKBOARD = ("HW3_s01_attempt_2026-10-05-12-00-00_a.md", "HW3_s02_attempt_2026-10-05-12-00-00_a.md")
IN_BRIGHTSPACE = ("501-9 - Student One - Oct 5, 2026 1130 PM/a.md", "502-9 - Student Two - Oct 5, 2026 1130 PM/a.md")


@pytest.mark.parametrize(
    ("export", "encoding", "files", "before", "after"),
    [
        (CANVAS, "utf-8", ("onestudent_101_9001_a.md", "twostudent_102_9002_a.md"), "", "16"),
        (CANVAS, "cp1252", ("s01.md", "s02.md"), "", "16"),
        (MOODLE, "utf-8", IN_MOODLE, "", "8"),
        (GERMAN, "cp1252", IN_MOODLE, "", '"9,6"'),
        (BLACKBOARD, "utf-16-le", IN_BLACKBOARD, "Needs Grading", "8"),
        (BRIGHTSPACE, "utf-8", IN_BRIGHTSPACE, "", "8"),
    ],
    ids=["canvas", "canvas-by-login", "moodle", "moodle-in-german", "blackboard", "brightspace"],
)
def test_only_the_marks_change_in_an_export(export, encoding, files, before, after):
    course(dict(zip(files, (RIGHT, WRONG), strict=True)))
    write({"export.csv": export.format(before, before).encode(encoding)})
    graded(gradebook="export.csv")
    assert Path("reports/upload/export.csv").read_bytes() == export.format(after, "0").encode(encoding)


def test_what_is_not_final_or_not_matched_is_left_and_listed():
    course({"s01.md": RIGHT, "s02.md": ESSAY, "s04.md": RIGHT, "s09.md": RIGHT, "roster.csv": "s01\ns03\n"})
    write({"export.csv": CANVAS.format("3", "")})
    _, notices = graded(gradebook="export.csv")
    assert Path("reports/upload/export.csv").read_bytes() == CANVAS.format("16", "").encode()
    for line in (
        "scaled from 10 points to the column's 20",
        "in place of another mark: s01",
        "waits for a person: s02",
        "nothing was handed in: s03",
        "such as an excuse: s04",
        "no single row matches: s09",
        "no submission that matches: Five, Student",
    ):
        assert line in notices


def test_a_column_is_never_guessed():
    with pytest.raises(grader.CourseError, match=r'choose with --column from "Homework 2", "Homework 3"$'):
        read_gradebook("export.csv", CANVAS.encode(), None, None, "Week 3")
    with pytest.raises(grader.CourseError, match="no column"):
        read_gradebook("export.csv", BLACKBOARD.encode(), None, None, "Homework 4")
    assert read_gradebook("export.csv", CANVAS.encode(), None, "homework 2", "").column.position == 5


def test_a_maximum_that_may_be_a_thousand_or_one_is_refused():
    with pytest.raises(grader.CourseError, match="not a plain number"):
        read_gradebook("export.csv", BLACKBOARD.replace("Pts: 10", "Pts: 1,000").encode(), None, "HW3", "")


def test_an_export_that_went_through_a_spreadsheet_is_still_understood():
    export = b"Homework 3 (71),Section,ID,Student\n20,,,Points Possible\n,A,101.0,Student One\n"
    gradebook = read_gradebook("export.csv", export, None, None, "Homework 3")
    assert (gradebook.column.position, gradebook.maximum) == (0, 20)
    assert [person.of_kind("canvas") for person in gradebook.people.values()] == [{"101"}]

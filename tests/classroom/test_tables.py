"""Rosters and sheets of marks, and telling who is who in them."""

import io
from datetime import date
from fractions import Fraction

import openpyxl
import pytest

from grader.classroom.directory import Directory
from grader.classroom.hand_ins import HandIn
from grader.classroom.manual_marks import read_marks
from grader.classroom.people import Identifier, Person, identifier, pair
from grader.classroom.roster import read_roster
from grader.errors import CourseError, GraderError

POINTS = {"lp": {"a": Fraction(2), "b": Fraction(1, 3)}}
STUDENTS = Directory(map(HandIn, ("s01", "007", "sł2")))


def marks(*rows):
    text = "\n".join(("student,exercise,part,mark,out of,comment", *rows))
    return read_marks("marks.csv", text.encode(), None, POINTS, STUDENTS)


@pytest.mark.parametrize(
    "data",
    [
        b"```csv\nid,name\ns01,Student\xa0\xc9\n```\n",
        b"identifier,name\ns01,Student \xc9",
        b"id,name\ns01,Student \xc3\x89\n",
        b"sep=;\r\nClass list\r\n\r\nName;Student ID\r\nStudent \xc9;s01\r\n;\r\n",
        'Username\tFirst name\tLast name\r"s01"\tStudent\tÉ'.encode("utf-16"),
        'Student, Name\ns01, "Student É"'.encode("utf-8-sig"),
    ],
)
def test_a_roster_is_read_however_it_was_saved(data):
    assert [(person.title, person.name) for person in read_roster("roster.csv", data)] == [("s01", "Student É")]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"s01,Student One\n", "needs headings"),
        (b"id,name\ns01,One, Student\n", "row 2: more cells than headings"),
        (b"id\n", "no one"),
        (b"PK\x03\x04", "damaged"),
    ],
)
def test_a_roster_that_is_unclear_is_refused(data, cause):
    with pytest.raises(CourseError, match=cause):
        read_roster("roster.csv", data)


@pytest.mark.parametrize(
    ("row", "student", "mark"),
    [
        ("S01,LP,(a),1.5", "s01", Fraction(3, 2)),
        ('7,lp,a,"0,5"', "007", Fraction(1, 2)),
        ("s01,lp,a,1.50E+00", "s01", Fraction(3, 2)),
        ("s01,lp,a,１．５", "s01", Fraction(3, 2)),
        ("s?2,lp,a,50%", "sł2", 1),
        ("s01,lp,b,0.33,0.33", "s01", Fraction(1, 3)),
    ],
)
def test_what_a_spreadsheet_does_to_a_row_is_undone(row, student, mark):
    (entry,) = marks(row)
    assert (entry.student, entry.mark) == (student, mark)


def test_every_faulty_row_is_named():
    causes = {
        "s1,lp,a,1": 'did you mean "s01"',
        "s01,lq,a,1": 'no exercise "lq"',
        "s01,lp,c,1": 'no part "c"',
        "s01,lp,a,3": "more than the part's 2",
        "s01,lp,a,1/2": "not a mark",
        "s01,lp,a,-1": "not a mark",
        "s01,lp,a,1,5": "out of 2",
        "1.23457E+15,lp,a,1": "shortened",
        "s01,(files),,5": 'takes "ok"',
    }
    with pytest.raises(CourseError) as caught:
        marks(*causes, "gone,last-week,a,")
    for row, (fault, cause) in enumerate(zip(caught.value.faults, causes.values(), strict=True), 2):
        assert fault.cause.startswith(f"row {row}: ")
        assert cause in fault.cause


def test_a_stray_quotation_mark_swallows_no_rows():
    assert [entry.mark for entry in marks('s01,lp,a,1,,"so', '007,lp,a,2,,"Good"')] == [1, 2]


def test_an_unquoted_decimal_comma_is_not_read_as_a_mark_and_a_comment():
    with pytest.raises(CourseError, match="decimal comma"):
        read_marks("marks.csv", b"student,exercise,part,mark,comment\ns01,lp,a,1,5", None, POINTS, STUDENTS)


def person(name="", **ids):
    return Person(tuple(identifier(kind, text) for kind, text in ids.items()), name)


def test_a_name_that_two_share_matches_neither():
    students = [person("Student One", brightspace="1"), person("Student Two", brightspace="2")]
    rows = [
        person("One, Student", label="s01"),
        person("Student One", label="s02"),
        person("Two, Student", label="s03"),
    ]
    assert pair(students, rows) == ({1: 2}, {1: "by name alone"}, {0, 1})


def test_a_sites_own_number_is_not_taken_for_a_student_number():
    student = Person((Identifier("moodle", "2"),), "Student One")
    assert pair([student], [person("Student One", label="1"), person("Student Two", label="2")]).rows == {0: 0}
    assert pair([student], [person(label="1"), person(label="2")]).rows == {}


@pytest.mark.parametrize(
    ("student", "row", "how"),
    [
        (person(address="s01@one.example"), person(address="S01@one.example"), ""),
        (person(address="s01@one.example"), person(address="s01@two.example"), None),
        (person("Student One", address="s01@one.example"), person("Student One", address="s01@two.example"), None),
        (person(address="s01@one.example"), person(username="s01"), "by a username and the start of an address"),
        (person("Student One", address="s01@one.example"), person("Student Two", username="s01"), None),
        (person(username="1001"), person(number="1001"), None),
        (person(label="7"), person(number="007"), "by a number without its leading zeros"),
        (person("Student One", moodle="41"), person("Student A. One", moodle="41"), ""),
        (person("Team A", moodle="41"), person("Student One", moodle="41"), None),
        (person("teama", canvas="41"), person("One, Student", canvas="41"), "by id, though the names differ"),
        (person("Student One", canvas="41"), person("Student One", canvas="42"), None),
        (
            person("Student One", label="5", address="a@x.example"),
            person("Student Two", number="5", address="b@x.example"),
            None,
        ),
    ],
)
def test_who_is_one_person(student, row, how):
    pairing = pair([student], [row])
    assert (pairing.doubts.get(0, "") if pairing.rows else None) == how


def test_an_id_that_fits_two_students_is_refused():
    with pytest.raises(GraderError, match="could be 007 or 07"):
        Directory([HandIn("007"), HandIn("07")]).find("7")


def workbook(*sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
        for cell in sheet["D"][2:]:
            cell.number_format = "0%" if cell.value == 0.5 else cell.number_format
    book.save(data := io.BytesIO())
    return data.getvalue()


def test_a_roster_may_be_any_one_sheet_of_a_workbook():
    listed = [["Class list"], [], ["Student ID", "Name"], [1234567, "Student É"]]
    assert [(p.title, p.name) for p in read_roster("r.xlsx", workbook([["Notes"]], listed))] == [
        ("1234567", "Student É")
    ]
    with pytest.raises(CourseError, match="more than one sheet"):
        read_roster("r.xlsx", workbook(listed, listed))


@pytest.mark.parametrize("mark", [1.5, 0.5, date(2026, 1, 2), "=1+0.5"])
def test_a_workbook_of_marks_is_read_as_its_csv_would_be(mark):
    """A percentage is not its hundredth part, and a date or a formula with no value is no mark."""
    rows = [["student", "exercise", "part", "mark", "out of", "comment"], [], ["s01", "lp", "a", mark, 2, "Good"]]
    shown = {1.5: "1.5", 0.5: "50%", "=1+0.5": "?"}.get(mark, "2026-01-02")

    def outcome(read):
        try:
            return repr(read())
        except CourseError as error:
            return str(error)

    own = outcome(lambda: read_marks("marks.csv", workbook(rows), None, POINTS, STUDENTS))
    assert own == outcome(lambda: marks("", f"s01,lp,a,{shown},2,Good"))
    assert ("Fraction(3, 2)" in own) == (mark == 1.5)


def test_a_struck_mark_is_refused():
    rows = [["student", "exercise", "part", "mark"], [], ["s01", "lp", "a", 0.5]]
    book = openpyxl.load_workbook(io.BytesIO(workbook(rows)))
    book.worksheets[-1]["D3"].font = openpyxl.styles.Font(strike=True)
    book.save(data := io.BytesIO())
    with pytest.raises(CourseError, match=r"row 3.*50% \(crossed out\)"):
        read_marks("marks.xlsx", data.getvalue(), None, POINTS, STUDENTS)

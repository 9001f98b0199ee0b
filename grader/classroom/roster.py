"""Who is in the course: a CSV file with headings, a course site's export, or a list of ids."""

import re
from collections.abc import Sequence

from grader.classroom.people import Identifier, Kind, Person, identifier
from grader.classroom.tables import Row, Table, heading, read_table, read_text
from grader.errors import CourseError, Fault

# In the order in which one is chosen as the id of a student who handed in nothing.
_IDS: dict[str, Kind] = {
    "id": "label",
    **dict.fromkeys(("username", "login"), "username"),
    **dict.fromkeys(("studentid", "studentnumber", "sid"), "number"),
    "userid": "label",
    **dict.fromkeys(("orgdefinedid", "idnumber"), "number"),
    **dict.fromkeys(("sisloginid", "loginid"), "username"),
    "sisuserid": "number",
    **dict.fromkeys(("netid", "github", "githubusername", "email", "emailaddress"), "label"),
    "canvasuserid": "canvas",
}
_NAMES = ("name", "fullname", "studentname")
_HALVES = (("firstname", "givenname"), ("lastname", "surname", "familyname"))
_GROUPS = ("group", "groupname", "team", "teamname", "gruppe", "groupe", "grupo", "gruppo", "groep")
_USER, _PARTICIPANT = re.compile(r"(\d+)(?:\.0+)?"), re.compile(r"\D+\s(\d+)")
_KNOWN = {*_IDS, *_NAMES, *_HALVES[1], "student", "identifier"}


def read_roster(file: str, data: bytes, encoding: str | None = None) -> list[Person]:
    table = read_table(file, data, encoding, _are_headings)
    if table is None:
        listed, faults = _list_of_ids(file, read_text(file, data, encoding)[0]), []
    else:
        listed, faults = [(row.line, person) for row, person in people_of(table).items()], table.overfull()
    lines: dict[str, int] = {}
    for line, person in listed:
        id = min(person.of_kind("canvas", "moodle"), default=person.title)
        if (first := lines.setdefault(id.casefold(), line)) != line:
            faults.append(Fault(file, line, f'"{id}" is already on line {first}'))
    if not listed:
        faults.append(Fault(file, None, "the roster lists no one"))
    if faults:
        raise CourseError(faults)
    return [person for _, person in listed]


def is_canvas(headings: Sequence[str]) -> bool:
    found = set(map(heading, headings))
    has_split_names = {"lastname", "sisloginid"} <= found or tuple(headings[:3]) == ("LastName", "FirstName", "ID")
    return {"id", "section"} <= found and ("student" in found or has_split_names)


def people_of(table: Table) -> dict[Row, Person]:
    """The person on each row that names one."""
    canvas = is_canvas(table.headings.cells)
    ids = [(kind, table.column(name)) for name, kind in _IDS.items() if not (canvas and name == "id")]
    name, group = table.column(*_NAMES), table.column(*_GROUPS)
    halves = [table.column(*half) for half in _HALVES]
    # "Student" is a name beside "ID", and an id beside "Name" or on its own.
    if name is None and table.column(*_IDS) is not None:
        name = table.column("student")
    else:
        ids.insert(0, ("label", table.column("student")))
    own = table.column("id" if canvas else "identifier")
    if not canvas and not any(_PARTICIPANT.fullmatch(row.cell(own)) for row in table.rows):
        ids.insert(0, ("label", own))
    people = {}
    for row in table.rows:
        known = [identifier(kind, text) for kind, column in ids if (text := row.cell(column).lstrip("#'"))]
        found = (_USER if canvas else _PARTICIPANT).fullmatch(row.cell(own))
        if found:
            known.append(Identifier("canvas" if canvas else "moodle", found[1]))
        person = Person(tuple(known), row.cell(name) or " ".join(filter(None, map(row.cell, halves))), row.cell(group))
        if found or (not canvas and (person.ids or person.name)):  # Canvas puts its maxima in a row with no ID
            people[row] = person
    return people


def _are_headings(cells: Sequence[str]) -> bool:
    return not _KNOWN.isdisjoint(map(heading, cells))


def _list_of_ids(file: str, text: str) -> list[tuple[int, Person]]:
    lines = [(number, line.strip('\ufeff \t,;"')) for number, line in enumerate(text.splitlines(), 1)]
    if several := next((number for number, line in lines if re.search("[,;\t|]", line)), None):
        raise CourseError([Fault(file, several, 'a roster with several columns needs headings, such as "id,name"')])
    return [
        (number, Person((identifier("label", line),))) for number, line in lines if line and not line.startswith("```")
    ]

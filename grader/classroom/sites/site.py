"""What the grader needs to know of a course site."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from grader.classroom.people import Person
from grader.classroom.roster import people_of
from grader.classroom.tables import Row, Table


class Known(NamedTuple):
    """What the instructor's own files say, as a check on how a download's names are taken apart."""

    people: Sequence[Person] = ()
    titles: Sequence[str] = ()  # of the assignment


class Column(NamedTuple):
    """A column that can take marks."""

    position: int
    title: str  # the assignment's name on the site
    maximum: str = ""  # as the export writes it
    percent: bool = False
    scale: str = ""  # what it takes, if that is neither points nor percentages


class Site(NamedTuple):
    name: str
    are_headings: Callable[[Sequence[str]], bool]
    columns: Callable[[Table], list[Column]]
    people: Callable[[Table], dict[Row, Person]] = people_of
    # From a slot's prefix and a format, the feedback's name in the zip.
    feedback_name: Callable[[str, str], str] = "{}/feedback.{}".format

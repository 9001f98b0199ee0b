"""What waits, which answers are equal, and the saving of each decision."""

import hashlib
import os
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple

from grader.classroom import decisions
from grader.classroom.decisions import Decision
from grader.classroom.hand_ins import HandIn
from grader.classroom.manual_marks import read_mark
from grader.commands.review.marked_class import MarkedClass
from grader.commands.review.students import UNREAD, Place, Student
from grader.commands.run.reporting import Progress
from grader.course.exercises import Part
from grader.errors import GraderError
from grader.keys import ExerciseKey
from grader.results import PartResult
from grader.running.locks import locked
from grader.running.outputs import writing

_OWN = ".desk"  # in the reports folder: what the desk locks, where it writes first, and what it alone reads


class Outdated(GraderError):
    """What the person is looking at is no longer so."""


class Item(NamedTuple):
    """One part of one student's work."""

    student: Student
    place: Place
    work: HandIn
    alike: list[Student]  # the others whose answer is this very one
    version: str  # of all that is shown; a decision is taken only on the present one

    @property
    def team(self) -> list[Student]:
        return list(filter(self.student.works_with, self.alike))


@contextmanager
def open_desk(submissions: Path, progress: Progress | None = None, **options: Any) -> Iterator["Desk"]:
    """`options` are those of `grade_class`. There is one desk at a time for a reports folder."""
    with closing(MarkedClass(submissions, **options)) as marked:
        marked.load(progress)
        with writing(marked.out):
            (marked.out / _OWN).mkdir(parents=True, exist_ok=True)
        with locked(marked.out / _OWN):
            yield Desk(marked)


class Desk:
    """Not for several threads at once."""

    def __init__(self, marked: MarkedClass) -> None:
        self.marked = marked
        self.hides_names = False
        self.folder = marked.out / _OWN

    @property
    def places(self) -> list[Place]:
        return list(self.marked.points)

    def students(self, place: Place) -> list[Student]:
        """Shuffled if names are hidden, since the order of the list would tell them."""
        students = [student for student in self.marked.students.values() if student.has(place)]
        return sorted(students, key=lambda student: student.handle) if self.hides_names else students

    def next_waiting(self, place: Place, after: Student | None = None) -> tuple[Student, Place] | None:
        """A part at a time across the class, and then round to what was passed over."""
        at, students = self.places.index(place), self.students(place)
        start = next((count for count, each in enumerate(students, 1) if after and each.id == after.id), 0)
        for each in (*self.places[at:], *self.places[: at + 1]):
            if found := next((student for student in self.students(each)[start:] if student.waits(each)), None):
                return found, each
            start = 0
        return None

    def item(self, handle: str, place: Place) -> Item:
        student = self.marked.students.get(handle)
        work = self.marked.work(student) if student else None
        if student and not work:
            self.marked.load()  # all of it: in a new download, this student's files may be somewhere else
            student = self.marked.students.get(handle)
            work = self.marked.work(student) if student else None
        if not student or not work or place not in self.marked.points or not student.has(place):
            raise Outdated("This work is no longer in the class.")
        state, others = student.state(place), (other for other in self.students(place) if other is not student)
        alike = [other for other in others if self._shares(student, other, place) and other.state(place) == state]
        shown = (place, self.marked.points[place], state, [(each.id, each.files) for each in (student, *alike)])
        return Item(student, place, work, alike, hashlib.sha256(ascii(shown).encode()).hexdigest())

    def _shares(self, one: Student, other: Student, place: Place) -> bool:
        if one.works_with(other):
            return True
        if place == UNREAD or one.part(place).answer != other.part(place).answer:
            return False
        exercises = (self.marked.exercise_for(each, place[0]) for each in (one, other))
        return one.is_all_text(place) and other.is_all_text(place) and next(exercises) == next(exercises)

    def question(self, item: Item) -> tuple[Part, ExerciseKey]:
        if item.place == UNREAD:
            raise GraderError("The files are not a part, and have no question.")
        exercise = self.marked.exercise_for(item.student, item.place[0])
        return next(part for part in exercise.parts if part.id == item.place[1]), self.marked.key_of(exercise)

    def unchanged(self, handle: str, place: Place, version: str) -> Item:
        item = self.item(handle, place)
        if item.version != version:
            raise Outdated("Not saved: this was marked in another tab or a sheet, or the work has changed. Reload it.")
        return item

    def comments(self, place: Place) -> dict[tuple[str, Fraction | None], Student]:
        """Each comment given on this part with its mark, and one who got it, in the order of their first use."""
        students, found = {each.id: each for each in self.marked.students.values()}, dict[Any, Student]()
        for (id, *own), decision in self.marked.decisions.items():
            is_worth_the_same = decision.out_of == str(self.marked.points[place])
            if tuple(own) == place and decision.comment and is_worth_the_same and id in students:
                found.setdefault((decision.comment, decision.entry(id, 0).mark), students[id])
        return found

    def tried(self, item: Item, text: str) -> PartResult:
        """What the grader would make of this text. Nothing is saved."""
        student = item.student.given(item.student.decided(item.place, None, "", _tidy(text)))
        return self.marked.again(student).part(item.place)

    def decide(self, item: Item, mark: str = "", comment: str = "", text: str = "", for_all: bool = True) -> None:
        """A mended text goes to no one outside the student's group, since it may come from anywhere in their files."""
        place, text, comment = item.place, _tidy(text), comment.strip()
        points = Fraction(0) if place == UNREAD else read_mark(mark.strip(), self.marked.points[place])
        if (points is None and not text and not comment) or (text and place == UNREAD):
            raise GraderError("There is nothing to save. Give a mark, a comment or a reading.")
        students = [item.student, *((item.team if text else item.alike) if for_all else ())]
        made = [student.decided(place, points, comment, text) for student in students]
        students = [student.given(decision) for student, decision in zip(students, made, strict=True)]
        if place != UNREAD and (text or item.student.part(place).mended):
            students = list(map(self.marked.again, students))
        self._save(self.marked.decisions | {(each.student, *place): each for each in made})
        self.marked.students |= {student.handle: student for student in students}

    def withdraw(self, item: Item, for_all: bool = True) -> None:
        hand_ins = (each.task.hand_in for each in (item.student, *(item.alike if for_all else ())))
        keys = {(id, *item.place) for hand_in in hand_ins for id in (hand_in.id, hand_in.team)}
        self._save({key: decision for key, decision in self.marked.decisions.items() if key not in keys})
        self.marked.load()

    def _save(self, kept: dict[tuple[str, str, str], Decision]) -> None:
        """All or nothing, and on the disk before anyone is told that it is."""
        _replace(self.marked.out, list(kept.values()))
        self.marked.decisions = kept
        self.marked.saved()


def _replace(folder: Path, kept: Sequence[Decision]) -> None:
    with writing(folder / decisions.NAME):
        (folder / _OWN).mkdir(parents=True, exist_ok=True)
        with open(aside := folder / _OWN / decisions.NAME, "wb") as file:
            file.write(decisions.decisions_json(kept))
            file.flush()
            os.fsync(file.fileno())
        os.replace(aside, folder / decisions.NAME)


def _tidy(text: str) -> str:
    """The first line keeps its spaces, which may set a heading over its column."""
    return "\n".join(text.rstrip().splitlines()).lstrip("\n")

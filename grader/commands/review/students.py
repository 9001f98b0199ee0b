"""One student at the desk: the grader's own marks, and how they stand after what people have decided."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from grader.classroom.by_hand import Review, fingerprint_of, part_fingerprint
from grader.classroom.decisions import Decision
from grader.classroom.manual_marks import FILES, Entry
from grader.course.assignment import Assignment
from grader.course.late import Lateness
from grader.errors import Fault
from grader.results import ExerciseResult, PartResult, StudentResult
from grader.running.job import Done, Job, Task

Place = tuple[str, str]  # an exercise and a part
UNREAD: Place = (FILES, "")


class WholeJob(Job):
    """Sends back the student's own work too, which a run needs only for the feedback."""

    def mark(self, task: Task) -> tuple[Done, StudentResult]:
        done, result = super().mark(task)
        return done._replace(result=result), result


def points_of(assignment: Assignment) -> dict[Place, Fraction]:
    """The files come last, since marking every part by hand settles them."""
    return {(e.id, p.id): p.points for e in assignment.exercises for p in e.parts} | {UNREAD: Fraction(0)}


def for_the_grader(task: Task, files: str, points: dict[Place, Fraction]) -> Task:
    """With the mended readings alone. A person's marks are put on afterwards, which needs no marking again."""
    mends = (e for e in task.entries if e.text and e.fingerprint == fingerprint_of(points[e.exercise, e.part], files))
    return task._replace(entries=tuple(replace(e, mark=None, comment="", line=0) for e in mends), lateness=Lateness())


@dataclass(frozen=True, eq=False)
class Student:
    task: Task
    handle: str  # stands for them in addresses, and tells nothing of who they are
    files: str  # the digest of what was marked
    automatic: StudentResult

    @property
    def id(self) -> str:
        return self.task.hand_in.id

    @property
    def was_given_up(self) -> bool:
        return all(part.verdict == "error" for exercise in self.automatic.exercises for part in exercise.parts)

    @cached_property
    def review(self) -> Review:
        return Review(self.automatic, self.task.entries, self.files)

    @property
    def notices(self) -> list[Fault]:
        """A doubt about lateness holds the total back too, but only the assignment can settle it."""
        doubt = self.task.lateness.doubt
        return [*self.review.notices, *([Fault(self.id, None, doubt)] if doubt else [])]

    @cached_property
    def standing(self) -> dict[Place, PartResult]:
        return {(e.id, part.id): part for e in self.review.result.exercises for part in e.parts}

    @cached_property
    def _marked(self) -> dict[Place, tuple[ExerciseResult, int]]:
        return {(e.id, part.id): (e, at) for e in self.automatic.exercises for at, part in enumerate(e.parts)}

    def part(self, place: Place) -> PartResult:
        """As the grader marks it."""
        exercise, at = self._marked[place]
        return exercise.parts[at]

    def has(self, place: Place) -> bool:
        return place != UNREAD or bool(self.automatic.unread)

    def waits(self, place: Place) -> bool:
        return bool(self.review.result.unread) if place == UNREAD else self.standing[place].waiting

    def entries(self, place: Place) -> list[Entry]:
        return [entry for entry in self.task.entries if (entry.exercise, entry.part) == place and entry.filled]

    def decided(self, place: Place, mark: Fraction | None, comment: str, text: str) -> Decision:
        """Tied to the work that the desk has shown."""
        points = Fraction(0) if place == UNREAD else self.part(place).max
        if text or place == UNREAD:
            fingerprint = fingerprint_of(points, self.files)
        else:
            fingerprint = part_fingerprint(self.automatic, self._marked[place][0], self.part(place), self.files)
        exact = None if mark is None else str(mark)
        about = {"student": self.id, "exercise": place[0], "part": place[1], "fingerprint": fingerprint}
        return Decision(**about, out_of=str(points), mark=exact, comment=comment, text=text)

    def given(self, decision: Decision) -> "Student":
        """In place of the desk's earlier one. If it mends a reading, the grader has yet to mark that."""
        place = decision.exercise, decision.part
        others = (e for e in self.task.entries if not e.from_desk or (e.exercise, e.part) != place)
        return replace(self, task=self.task._replace(entries=(*others, decision.entry(self.id, 0))))

    def state(self, place: Place) -> object:
        """All that a mark rests on, short of the files and the problem, with what has been decided so far."""
        decided = [(entry.mark, entry.comment, entry.text) for entry in self.entries(place)]
        return [(part.answer, part.verdict, part.score) for part in self._up_to(place)], decided, self.waits(place)

    def is_all_text(self, place: Place) -> bool:
        """Whether the text is the whole answer. No two scans are equal, and nor are two blanks."""
        if place == UNREAD or self.automatic.unread or self.automatic.remarks or self._marked[place][0].partly_read:
            return False
        return bool(self.part(place).answer.strip()) and not any(part.mended for part in self._up_to(place))

    def works_with(self, other: "Student") -> bool:
        return bool(team := self.task.hand_in.team) and (team, self.files) == (other.task.hand_in.team, other.files)

    def _up_to(self, place: Place) -> Iterable[PartResult]:
        if place == UNREAD:
            return ()
        exercise, at = self._marked[place]
        return exercise.parts[: at + 1]

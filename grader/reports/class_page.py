"""The instructor's page on the whole class."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import quote

from grader.keys import ExerciseKey
from grader.reports import class_summary
from grader.reports.feedback_parts import anchor
from grader.reports.formats.html import page
from grader.reports.marks import percent, points, show
from grader.reports.shared_slips import likenesses
from grader.reports.typesetting import printable
from grader.reports.wording import counted, lesson, part_name, status
from grader.results import ClassResult, ExerciseResult, StudentResult

if TYPE_CHECKING:
    from jinja2 import Template

_PAGE = 250  # students to a table; a browser does not lay out the tables that are folded away


class _Line(NamedTuple):
    """A student's row of the table."""

    id: str
    name: str
    scores: list[str]
    total: str
    share: Fraction | None  # None until the total is final
    note: str


def class_page(
    result: ClassResult, keys: Sequence[ExerciseKey], links: Mapping[str, str], teams: Mapping[str, str] | None = None
) -> str:
    """`links` holds the relative path of each student's feedback, where there is any, and `teams` their group."""
    students = result.students
    exercises = list(dict.fromkeys(exercise.id for student in students for exercise in student.exercises))
    lines = [_line(student, exercises) for student in students]
    # The members of a group have the same work by right, so one stands for all.
    hand_ins = {(teams or {}).get(student.id) or student.id: student for student in students}
    body = _template().render(
        notices=result.notices,
        exercises=exercises,
        titles={key.id: key.title for key in keys},
        asks={(key.id, part.id): part.ask.replace("-", " ") for key in keys for part in key.parts},
        links={id: quote(path, errors="surrogateescape") for id, path in links.items()},
        handed_in=sum(student.submitted for student in students),
        waiting=sum(student.waiting for student in students),
        spread=class_summary.spread(students),
        tasks=class_summary.tasks(students),
        parts=class_summary.hardest_parts(students),
        mistakes=class_summary.commonest_mistakes(students),
        likenesses=likenesses(list(hand_ins.values())),
        pages=[lines[start : start + _PAGE] for start in range(0, len(lines), _PAGE)],
    )
    return page(result.title, counted(len(students), "student"), printable(body), ("page.css", "class.css"))


def _line(student: StudentResult, exercises: Sequence[str]) -> _Line:
    scores = {exercise.id: _score(exercise) for exercise in student.exercises}
    score, maximum, state = student.score, student.max, status(student)
    notes = {"waiting": ["waits for a person"], "absent": ["nothing handed in"], "complete": []}[state]
    if student.late:
        notes.append(f"late (−{show(student.penalty)})" if student.penalty else "late")
    total = _so_far(score, maximum) if state == "waiting" else show(score, maximum)
    share = score / maximum if maximum and state == "complete" else None
    return _Line(student.id, student.name, [scores.get(id, "") for id in exercises], total, share, ", ".join(notes))


def _score(exercise: ExerciseResult) -> str:
    waits = any(part.waiting for part in exercise.parts)
    return (_so_far if waits else show)(exercise.score, exercise.max)


def _so_far(score: Fraction, maximum: Fraction) -> str:
    return f"{show(score, maximum)} + ?" if score else "?"


@cache
def _template() -> "Template":
    from jinja2 import Environment, StrictUndefined

    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    environment.filters.update(points=points, counted=counted, percent=lambda share: percent(share, Fraction(1)) + "%")
    source = files("grader.reports.formats").joinpath("class.html").read_text("utf-8")
    return environment.from_string(source, globals={"lesson": lesson, "anchor": anchor, "part_name": part_name})

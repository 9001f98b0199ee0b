"""results.json: every mark and finding, for scripts."""

import json
from dataclasses import asdict
from fractions import Fraction
from typing import Any

from grader.reports.marks import show
from grader.reports.wording import status
from grader.results import ClassResult, ExerciseResult, Finding, PartResult, StudentResult

FORMAT = 1
_PLACES = 6
_IF_ANY = ("file", "line", "comment", "by_hand", "mended")
_DETAILS = ("step", "row", "column", "found", "expected", "message", "hint", "file", "line")


def results_json(result: ClassResult) -> str:
    """One student a line, which keeps the file quick to write and easy to compare between runs."""
    head = json.dumps({"format": FORMAT, "title": result.title, "notices": list(map(asdict, result.notices))})
    students = ",\n".join(json.dumps(student_json(student)) for student in result.students)
    return f'{head[:-1]}, "students": [\n{students}\n]}}\n'


def student_json(student: StudentResult) -> dict[str, Any]:
    return {
        "id": student.id,
        "name": student.name,
        **_marks(student.score, student.max),
        "status": status(student),
        "waiting": student.waiting,
        "submitted": student.submitted,
        "late": student.late,
        "penalty": _number(student.penalty),
        "unread": list(map(asdict, student.unread)),
        "remarks": list(map(asdict, student.remarks)),
        "exercises": list(map(exercise_json, student.exercises)),
    }


def exercise_json(exercise: ExerciseResult) -> dict[str, Any]:
    return {"id": exercise.id, **_marks(exercise.score, exercise.max), "parts": list(map(_part, exercise.parts))}


def _part(part: PartResult) -> dict[str, Any]:
    return {
        "id": part.id,
        "verdict": part.verdict,
        **_marks(part.score, part.max),
        "findings": list(map(_finding, part.findings)),
        **{name: value for name in _IF_ANY if (value := getattr(part, name))},
    }


def _finding(finding: Finding) -> dict[str, Any]:
    details = {name: value for name in _DETAILS if (value := getattr(finding, name)) is not None}
    return {"code": finding.code, "cost": _number(finding.cost), "exact_cost": str(finding.cost), **details}


def _marks(score: Fraction, maximum: Fraction) -> dict[str, Any]:
    return {"score": _number(score, maximum), "max": _number(maximum), "exact_score": str(score)}


def _number(mark: Fraction, out_of: Fraction | None = None) -> int | float:
    """A float only because JSON has nothing else: it holds the digits already chosen."""
    return mark.numerator if mark.denominator == 1 else float(show(mark, out_of, _PLACES))

"""Classroom 50, whose scores are integers."""

import math
from datetime import datetime, timezone
from typing import Any

from grader.autograders.bundle import Bundle, Package, kit
from grader.autograders.check import Check, Environment
from grader.autograders.wording import Entry, as_json, entries, overview

_UNITS = 1000  # to a point
# Each field, the variable that the runner gives it in, and what stands there on an instructor's own machine.
_IDENTITY = (
    ("classroom", "CLASSROOM", "local"),
    ("assignment", "ASSIGNMENT", "local"),
    ("assignment_type", "ASSIGNMENT_TYPE", "individual"),
    ("owner", "OWNER", "local"),
    ("submission", "SUBMISSION_TAG", "submit/local"),
    ("commit", "COMMIT_URL", "local"),
    ("release", "RELEASE_URL", "local"),
    ("review", "REVIEW_URL", "local"),
)


def render(check: Check, environment: Environment) -> str:
    # The scale depends on the assignment alone, so that the whole class has one maximum.
    scale = _UNITS * math.lcm(*((part.max * _UNITS).denominator for part in check.parts))
    tests = [_test(entry, scale) for entry in entries(check)]
    if check.failure or check.student.unread:
        # No tests at all, or none that did not pass, would be shown as a success.
        name = "Not marked: the grader failed" if check.failure else "Not final: some of the work was not read"
        verdict = "error" if check.failure else "unreadable"
        marks = {"passed": False, "score": 0, "max-score": 0}
        tests.append({"test-name": name, **marks, "verdict": verdict, "output": overview(check)})
    result = {
        "schema": "classroom50/result/v1",
        **{field: environment.get(variable) or local for field, variable, local in _IDENTITY},
        # The runner replaces this with the time of the commit.
        "datetime": environment.get("GRADED_AT") or f"{datetime.now(timezone.utc):%Y-%m-%dT%H:%M:%SZ}",
        "score": sum(test["score"] for test in tests),
        "max-score": sum(test["max-score"] for test in tests),
        "tests": tests,
    }
    return as_json(result)


def _test(entry: Entry, scale: int) -> dict[str, Any]:
    part = entry.part
    top = int(part.max * scale)
    # Rounded up, so that no credit is lost, but never up to full marks.
    score = top if part.score == part.max else min(math.ceil(part.score * scale), top - 1)
    marks = {"passed": part.verdict == "correct", "score": score, "max-score": top}
    return {"test-name": entry.label, **marks, "verdict": part.verdict, "output": entry.feedback}


def package(bundle: Bundle) -> Package:
    blanks = {variable: f"${variable}" for variable in ("GRADED_AT", *(row[1] for row in _IDENTITY))}
    files = bundle.runtime("", "classroom50", blanks=blanks) | {"autograder.py": kit("classroom50.py")}
    steps = "Commit it as CLASSROOM/autograders/ASSIGNMENT/ in your classroom50 repository, where anyone can read it."
    return Package(files, steps)

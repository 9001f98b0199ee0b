"""PrairieLearn's external graders."""

import uuid
from fractions import Fraction
from typing import Any

from grader._version import __version__
from grader.autograders.bundle import Bundle, Package, kit
from grader.autograders.check import Check, Environment
from grader.autograders.wording import (
    Entry,
    as_json,
    caveats,
    entries,
    headline_and_overview,
    located,
    number,
    unread,
)
from grader.results import WAITING

_MOST_ERRORS = 20
_SECONDS = 60


def render(check: Check, environment: Environment) -> str:
    if errors := _format_errors(check):
        # No marks and no hints: an attempt that costs nothing must not tell which answers are right.
        message = "Nothing was marked, and no attempt was used."
        return as_json({"gradable": False, "format_errors": errors[:_MOST_ERRORS], "message": message})
    score, maximum = check.student.score, check.student.max
    result = {
        "gradable": True,
        "score": number(score / maximum, Fraction(1)) if maximum else int(check.final),
        "message": headline_and_overview(check),
        "tests": [_test(entry) for entry in entries(check)],
    }
    return as_json(result)


def _format_errors(check: Check) -> list[str]:
    if check.failure:
        return list(caveats(check))
    if all(part.verdict == "missing" for part in check.parts):
        return ["No answers were found in what was handed in."]
    stuck = [entry for entry in entries(check) if entry.part.verdict in ("unreadable", "error")]
    return [*unread(check), *map(_why_stuck, stuck)] if stuck else []


def _why_stuck(entry: Entry) -> str:
    if entry.part.verdict == "error":
        return f"{entry.name}: The grader failed, through no fault of yours. Please tell the course staff."
    causes = (located(finding, entry.part) for finding in entry.part.findings if finding.code in WAITING)
    return f"{entry.name}: {next(causes, entry.standing)}"


def _test(entry: Entry) -> dict[str, Any]:
    part = entry.part
    # PrairieLearn draws a test of 0 out of 0 in grey, as information.
    score, maximum = (0, 0) if part.waiting else (number(part.score, part.max), number(part.max))
    test = {"name": entry.label, "description": entry.standing, "message": entry.feedback}
    return {**test, "points": score, "max_points": maximum}


def package(bundle: Bundle) -> Package:
    from grader.reports.sheets import answer_sheet, problem_sheet

    image = bundle.image or f"simplex-grader:{__version__}"
    runtime = bundle.runtime("tests/", "prairielearn", _SECONDS - 10)
    files = {
        **runtime,
        "tests/run.sh": kit("prairielearn-run.sh"),
        "info.json": as_json(_info(bundle, image)).encode(),
        "question.html": kit("prairielearn-question.html"),
        "clientFilesQuestion/problems.html": problem_sheet(bundle.title, bundle.keys, "html"),
        "clientFilesQuestion/answers.md": answer_sheet(bundle.title, bundle.keys, "md"),
        "image/Dockerfile": kit("prairielearn.Dockerfile"),
        "image/requirements.txt": runtime["tests/requirements.txt"],
    }
    name = image if bundle.image else "ACCOUNT/simplex-grader"
    steps = (
        "Commit it as a folder under your course's questions/. Grading has no network, so the libraries come in an\n"
        f"image, which serves every question. From that folder: docker build --platform linux/amd64 -t {name} image\n"
        f"and then: docker push {name}"
    )
    return Package(files, steps if bundle.image else f"{steps}\nThen package again with --image {name}")


def _info(bundle: Bundle, image: str) -> dict[str, Any]:
    identity = "/".join(("simplex-grader", bundle.title, *(key.id for key in bundle.keys)))
    return {
        "uuid": str(uuid.uuid5(uuid.NAMESPACE_URL, identity)),
        "type": "v3",
        "title": bundle.title,
        "topic": "Linear programming",
        "singleVariant": True,
        "showCorrectAnswer": False,
        "gradingMethod": "External",
        "externalGradingOptions": {
            "image": image,
            "entrypoint": ["/bin/sh", "/grade/tests/run.sh"],
            "timeout": _SECONDS,
        },
    }

"""Gradescope's programming assignments."""

from typing import Any

from grader.autograders.bundle import Bundle, Package, kit
from grader.autograders.check import Check, Environment
from grader.autograders.wording import Entry, as_json, caveats, entries, headline_and_overview, number
from grader.results import total


def render(check: Check, environment: Environment) -> str:
    tests = [_test(entry) for entry in entries(check)]
    if not check.final:
        # Gradescope needs a total, but shows none to a student while some test is not yet visible.
        tests.append({"name": "For the staff", "output": next(caveats(check)), "visibility": "after_published"})
    result = {
        "score": number(check.student.score, check.student.max),
        "output": headline_and_overview(check),
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "visibility": "visible",
        "stdout_visibility": "hidden",
        "extra_data": {"final": check.final},
        "tests": tests,
    }
    return as_json(result)


def _test(entry: Entry) -> dict[str, Any]:
    part = entry.part
    test = {"name": entry.label, "number": entry.number, "output": entry.feedback, "output_format": "text"}
    if part.waiting:
        return test  # with no score and no status, it has neither passed nor failed
    status = "passed" if part.verdict == "correct" else "failed"
    return {**test, "score": number(part.score, part.max), "max_score": number(part.max), "status": status}


def package(bundle: Bundle) -> Package:
    scripts = {"setup.sh": kit("gradescope-setup.sh"), "run_autograder": kit("gradescope-run.sh")}
    worth = total(part.points for key in bundle.keys for part in key.parts if part.ask != "essay")
    steps = f"Upload it under Configure Autograder, on Ubuntu 22.04 or later. Autograder points: {number(worth)}."
    return Package(bundle.runtime("", "gradescope") | scripts, steps, zipped=True)

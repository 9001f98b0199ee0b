"""GitHub Actions: a log, with annotations on the student's own lines."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from grader.autograders import text
from grader.autograders.bundle import Bundle, Package, kit
from grader.autograders.check import Check, Environment
from grader.autograders.wording import Entry, caveats, entries, finding_text, headline, inert, minimum

_MOST = 10  # annotations of one level that a step may show; the log and the summary hold everything
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


class _Annotation(NamedTuple):
    level: str
    title: str
    message: str
    file: str | None = None
    line: int | None = None


def render(check: Check, environment: Environment) -> str:
    annotations = list(_annotations(check))
    workspace = environment.get("GITHUB_WORKSPACE") or os.curdir
    commands = [
        _command(annotation, check, workspace)
        for level in ("error", "warning", "notice")
        for annotation in [each for each in annotations if each.level == level][:_MOST]
    ]
    return text.render(check, environment) + "".join(commands)


def package(bundle: Bundle) -> Package:
    files = bundle.runtime(".github/grader/", "github") | {".github/workflows/grade.yml": kit("github.yml")}
    return Package(files, "Commit its .github folder to the repository that students start from.")


def _annotations(check: Check) -> Iterator[_Annotation]:
    level = "error" if check.exit_status else "notice" if check.final else "warning"
    yield _Annotation(level, check.title, "\n".join(filter(None, (headline(check), *caveats(check), minimum(check)))))
    for fault in check.student.unread:
        yield _Annotation("warning", "Not read", inert(str(fault)), fault.file, fault.line)
    for entry in entries(check):
        yield from _of_part(entry)


def _of_part(entry: Entry) -> Iterator[_Annotation]:
    part, title = entry.part, f"{entry.name}: {entry.standing}"
    for finding in part.findings:
        level = "warning" if part.waiting else "error" if finding.cost else "notice"
        yield _Annotation(level, title, finding_text(finding, part), finding.file, finding.line)
    if not part.findings and part.verdict != "correct":
        yield _Annotation("warning" if part.waiting else "error", title, entry.standing, part.file, part.line)


def _command(annotation: _Annotation, check: Check, workspace: str) -> str:
    properties = {}
    if path := _within(check.paths.get(annotation.file or ""), workspace):
        properties = {"file": path} | ({"line": str(annotation.line)} if annotation.line else {})
    properties["title"] = annotation.title
    listed = ",".join(f"{name}={inert(value).translate(_IN_PROPERTY)}" for name, value in properties.items())
    return f"::{annotation.level} {listed}::{annotation.message.translate(_IN_MESSAGE)}\n"


def _within(path: str | None, workspace: str) -> str:
    """GitHub finds a file by its path in the repository."""
    if path is None:
        return ""
    file, root = Path(path).resolve(), Path(workspace).resolve()
    return (file.relative_to(root) if file.is_relative_to(root) else Path(path)).as_posix()

"""Show a student how their files are read. Nothing here marks, so nothing shown depends on what is right."""

import json
from collections.abc import Collection, Iterator
from dataclasses import asdict
from pathlib import Path

from grader.answers import Submission
from grader.autograders.json import for_a_log
from grader.autograders.wording import inert
from grader.classroom.submissions import read_submission
from grader.classroom.variant_holders import named
from grader.commands.arguments import PathLike, require_choice
from grader.commands.check import work_and_assignment
from grader.commands.terminal_text import aligned
from grader.marking.as_read import PartAsRead, TableauAsRead, parts_as_read
from grader.reports.wording import part_name

FORMATS = ("text", "json")
_NOTICE = "Nothing was marked. This shows only how the files were read, and says nothing of whether the work is right."
_MOST_LINES = 12  # of one answer


def read_back(
    path: PathLike,
    *,
    format: str = "text",
    exercises: PathLike | None = None,
    assignment: PathLike | None = None,
    encoding: str | None = None,
    skip: Collection[PathLike] = (),
    student: str | None = None,
) -> str:
    """Which lines went to which part, and the tableaus as read: `grade check --syntax-only`, as text or json."""
    require_choice("with --syntax-only, format", format, FORMATS)
    hand_in, chosen = work_and_assignment(Path(path), exercises, assignment, encoding, skip)
    chosen = chosen.set_for(named(student or hand_in.id, chosen.variants))
    submission = read_submission(hand_in, chosen.outlines, encoding, title=chosen.title)
    parts = [part for each in chosen.exercises for part in parts_as_read(each, submission.answers.get(each.id, {}))]
    if format == "json":
        return _json(parts, submission)
    return "".join(f"{inert(line)}\n" for line in _text(parts, submission))


def _json(parts: list[PartAsRead], submission: Submission) -> str:
    data = {
        "marked": False,
        "notice": _NOTICE,
        "parts": [asdict(part) | {"lines": [line._asdict() for line in part.lines]} for part in parts],
        "unread": list(map(asdict, submission.unread)),
        "remarks": list(map(asdict, submission.remarks)),
    }
    return for_a_log(json.dumps(data)) + "\n"


def _text(parts: list[PartAsRead], submission: Submission) -> Iterator[str]:
    yield from (_NOTICE, "")
    for part in parts:
        yield f"{part_name(part.exercise, part.id)}: {_places(part) or 'no answer was found'}"
        yield from (f"    {line}" for line in _contents(part))
        yield ""
    yield from (f"Not read: {fault}" for fault in submission.unread)
    yield from (f"Note: {fault}" for fault in submission.remarks)
    yield "Nothing was marked."


def _places(part: PartAsRead) -> str:
    numbers: dict[str, list[int]] = {}
    for line in part.lines:
        numbers.setdefault(line.file, []).append(line.number)
    return "; ".join(
        f"{file}, line {min(found)}" if len(set(found)) == 1 else f"{file}, lines {min(found)} to {max(found)}"
        for file, found in numbers.items()
    )


def _contents(part: PartAsRead) -> Iterator[str]:
    if not part.tableaus:
        yield from (f"{line.number:>4} | {line.text}" for line in part.lines[:_MOST_LINES])
        if len(part.lines) > _MOST_LINES:
            yield f"and {len(part.lines) - _MOST_LINES:,} more"
    for tableau in part.tableaus:
        yield from _tableau(tableau)
    yield from (f"Cannot be read: {fault}" for fault in part.faults)


def _tableau(tableau: TableauAsRead) -> Iterator[str]:
    yield f"{tableau.caption}, from line {tableau.line}"
    yield from (f"  {row}" for row in aligned(tableau.rows))

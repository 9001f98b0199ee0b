"""The clicks behind each followed working, so that it can be taken up again. No mark depends on them."""

import hashlib
import pathlib
from contextlib import suppress

from grader.commands.review.desk import Desk, Item
from grader.commands.review.following import Path, followed
from grader.errors import GraderError
from grader.running.outputs import write_file


def keep(desk: Desk, path: Path, text: str) -> None:
    write_file(_file(desk, text), path.model_dump_json().encode())


def kept(desk: Desk, item: Item) -> Path | None:
    """Only one that still gives the very text that is saved."""
    part = item.student.part(item.place)
    with suppress(OSError, ValueError, GraderError):
        path = Path.model_validate_json(_file(desk, part.answer).read_bytes())
        if part.mended and followed(desk.question(item)[0], path)[1].split() == part.answer.split():
            return path
    return None


def _file(desk: Desk, text: str) -> pathlib.Path:
    """Named for the text, apart from its spaces, which saving tidies."""
    return desk.folder / "paths" / f"{hashlib.sha256(ascii(text.split()).encode()).hexdigest()[:16]}.json"

"""The answer key, in each of its formats."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import fields, is_dataclass
from fractions import Fraction
from typing import Any, get_args

from grader.keys import Block, ExerciseKey, PartKey, Region
from grader.reports.authored_markdown import from_markdown
from grader.reports.blocks import answer, exercise_opening, nodes_of, part_opening
from grader.reports.document import Box, Document, Heading, Node, label
from grader.reports.formats import FORMATS, render

KEY_FORMATS = (*FORMATS, "json", "answers")


def render_key(title: str, keys: Sequence[ExerciseKey], format: str) -> bytes:
    if format == "json":
        key = {"format": 1, "title": title, "exercises": keys}
        return (json.dumps(key, indent=1, default=_as_json) + "\n").encode()
    if format == "answers":
        return "\n".join(map(_as_submission, keys)).encode()
    nodes = (node for number, key in enumerate(keys, 1) for node in _exercise(number, key))
    return render(Document(title, "Answer key", tuple(nodes)), format)


def _exercise(number: int, key: ExerciseKey) -> Iterator[Node]:
    yield from exercise_opening(number, key)
    shown = [block for part in key.parts for block in part.working] + list(key.summary)
    for part in key.parts:
        yield from _part(part)
        # A part on a problem of its own has a picture that the summary will not show.
        if part.region and not _among(part.region, [key.region, *shown]):
            shown.append(part.region)
            yield from nodes_of([part.region])
    picture = [key.region] if key.region and not _among(key.region, shown) else []
    if key.summary or picture:
        yield Heading(3, "The problem at a glance")
        yield from nodes_of([*key.summary, *picture])


def _among(region: Region, blocks: Sequence[Block | None]) -> bool:
    regions = (block for block in blocks if isinstance(block, Region))
    return any((other.half_planes, other.improving) == (region.half_planes, region.improving) for other in regions)


def _part(part: PartKey) -> Iterator[Node]:
    yield from part_opening(part)
    # The answer to a `steps` part is its working over again.
    if part.answer.strip() and not (part.ask == "steps" and part.working):
        yield Box((label("Model answer" if part.ask == "essay" else "Answer"), *answer(part)), "good")
    yield from nodes_of(part.working)
    if part.rubric:
        yield Box((label("Rubric"), *from_markdown(part.rubric, part.pictures)), "quiet")


def _as_submission(key: ExerciseKey) -> str:
    return f"# {key.id}\n" + "".join(f"\n## {part.id}\n\n{part.answer.rstrip()}\n" for part in key.parts)


def _as_json(value: Any) -> Any:
    """Exact numbers become strings, and each block says which kind it is."""
    if isinstance(value, Fraction):
        return str(value)
    if not is_dataclass(value):
        return list(value)
    kind = {"type": type(value).__name__.lower()} if isinstance(value, get_args(Block)) else {}
    return kind | {field.name: getattr(value, field.name) for field in fields(value) if field.name != "pictures"}

"""Gradescope's export: `submission_ID` folders, and `submission_metadata.yml` to say whose each is."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime, timezone

import yaml

from grader.classroom.hand_ins import HandIn
from grader.classroom.people import identifier
from grader.classroom.sites.site import Known
from grader.errors import Fault
from grader.intake import kinds, limits
from grader.intake.archives.unpacking import Source
from grader.intake.decoding import decode
from grader.intake.documents import Unreadable
from grader.intake.yaml_nodes import BadYaml, compose

METADATA = "submission_metadata.yml"
_ENTRY = re.compile(r"^['\"]?(\w[\w.]*)['\"]?: *\n", re.MULTILINE)
# Only these fields are parsed: the others hold each autograder run's whole output.
_FIELD = re.compile(r"^  :(?:submitters|created_at):.*\n(?:  [- ].*\n)*", re.MULTILINE)
_TIME = re.compile(r"(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d)[.\d]* ?(Z|[-+]\d\d:?\d\d)?")
_NEVER = datetime.min.replace(tzinfo=timezone.utc)


def claim(sources: Sequence[Source], known: Known) -> tuple[list[HandIn], list[Source]]:
    metadata = next((source for source in sources if source.node.name == METADATA), None)
    if metadata is None:
        return [], list(sources)
    rest = {source.node.name: source for source in sources if source is not metadata}
    students: dict[object, list[HandIn]] = {}
    for key, text in _entries(metadata):
        source = rest.pop(key, None)
        missing = () if source else (Fault(metadata.path, None, f"{key} is listed here but is not in the export"),)
        members = _submitters(key, text)
        team = key if len(members) > 1 else ""
        for hand_in in members:
            whole = replace(hand_in, team=team, sources=(source,) if source else (), faults=missing)
            students.setdefault(hand_in.ids or (key, hand_in.name), []).append(whole)
    return [_latest(attempts) for attempts in students.values()], list(rest.values())


def _entries(metadata: Source) -> Iterator[tuple[str, str]]:
    """With metadata that cannot be read, each folder is still a student, under the folder's name."""
    try:
        pieces = _ENTRY.split(decode(metadata.node.read(4 * limits.STUDENT_BYTES)) + "\n")
    except Unreadable:
        return iter(())
    return zip(pieces[1::2], pieces[2::2], strict=True)


def _submitters(key: str, text: str) -> list[HandIn]:
    """Every member of a group is a student."""
    try:
        entry = _fields(compose("".join(_FIELD.findall(text))))
    except BadYaml:
        entry = {}
    people = entry.get(":submitters")
    time = _time(_text(entry.get(":created_at")))
    hand_ins = []
    for person in map(_fields, people.value if isinstance(people, yaml.SequenceNode) and people.value else [None]):
        ids = tuple(identifier("label", text) for field in (":sid", ":email") if (text := _text(person.get(field))))
        id = ids[0].text if ids else kinds.split(key)[0]
        name = _text(person.get(":name"))
        hand_ins.append(HandIn(id, name=name, submitted_at=time, site="gradescope", ids=ids))
    return hand_ins


def _latest(attempts: list[HandIn]) -> HandIn:
    *earlier, last = sorted(attempts, key=lambda attempt: attempt.submitted_at or _NEVER)
    sources = tuple(source for attempt in earlier for source in attempt.sources)
    return replace(last, earlier=HandIn("", sources=sources) if sources else None)


def _fields(node: yaml.Node | None) -> dict[str, yaml.Node]:
    return {_text(key): value for key, value in node.value} if isinstance(node, yaml.MappingNode) else {}


def _text(node: yaml.Node | None) -> str:
    is_text = isinstance(node, yaml.ScalarNode) and (node.style or node.value not in ("null", "~"))
    return kinds.printable(node.value.strip()) if node and is_text else ""


def _time(text: str) -> datetime | None:
    found = _TIME.match(text)
    if not found:
        return None
    try:
        return datetime.strptime(f"{found[1]} {found[2]} {found[3] or 'Z'}", "%Y-%m-%d %H:%M:%S %z")
    except ValueError:
        return None

"""What one student handed in, and the class as a whole."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime
from typing import NamedTuple

from grader.classroom.people import Identifier, Person
from grader.errors import Fault
from grader.intake.archives.unpacking import Contents, File, Source, unpack

_UNSAFE = re.compile(r"[^\w@+.-]+")
_DEVICE = re.compile(r"(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)", re.IGNORECASE)


class FeedbackSlot(NamedTuple):
    """Where a site takes feedback back."""

    prefix: str  # Canvas: the file's name up to and with the last id. Moodle: the folder's name.
    shown_as: str = ""  # the name that the student then sees, if the site does not keep ours


@dataclass(frozen=True, slots=True)
class HandIn:
    id: str
    file_stem: str = ""  # safe as a file's name, and unique in the class whatever the disk makes of case
    name: str = ""
    late: bool = False
    submitted_at: datetime | None = None  # with a time zone only where the site gives one
    site: str = ""
    ids: tuple[Identifier, ...] = ()
    group: str = ""  # that the download names
    team: str = ""  # shared by the members of a group, who each have a copy of its hand-in
    former_ids: tuple[str, ...] = ()  # that other readings of the download give, and stored marks may use
    slots: tuple[FeedbackSlot, ...] = ()
    sources: tuple[Source, ...] = ()
    contents: Contents | None = None
    earlier: "HandIn | None" = None  # all the attempts before the last
    faults: tuple[Fault, ...] = ()

    @property
    def person(self) -> Person:
        return Person(self.ids, self.name, self.group)

    def unpacked(self) -> Contents:
        return self.contents or unpack(self.sources)

    def loaded(self) -> "HandIn":
        """A copy that holds its bytes, and needs no disk."""
        if self.contents:
            return self
        return replace(self, sources=(), contents=unpack(self.sources), earlier=self.earlier and self.earlier.loaded())


@dataclass(frozen=True, slots=True)
class ClassFiles:
    hand_ins: tuple[HandIn, ...]
    assignment: File | None = None
    notices: tuple[Fault, ...] = ()
    variants: File | None = None


def safe_stem(id: str) -> str:
    """A name that stays inside the output folder, on any system.

    >>> safe_stem("../Student S01"), safe_stem("nul")
    ('Student_S01', '_nul')
    """
    stem = _UNSAFE.sub("_", unicodedata.normalize("NFC", id)).strip("._-")
    stem = stem.encode()[:150].decode(errors="ignore").rstrip(".") or "student"
    return f"_{stem}" if _DEVICE.match(stem) else stem


def told_apart(hand_ins: Iterable[HandIn]) -> tuple[HandIn, ...]:
    """Sorted, each with an id and a file stem of its own."""
    ordered = sorted(hand_ins, key=lambda hand_in: hand_in.id)
    ids = _unique([hand_in.id for hand_in in ordered], fold=False)
    stems = _unique([safe_stem(id) for id in ids], fold=True)
    named = (replace(each, id=id, file_stem=stem) for each, id, stem in zip(ordered, ids, stems, strict=True))
    return tuple(sorted(named, key=lambda hand_in: hand_in.id))


def _unique(names: list[str], fold: bool) -> list[str]:
    def key(name: str) -> str:
        return unicodedata.normalize("NFKC", name).casefold() if fold else name

    reserved = set(map(key, names))
    counts: dict[str, int] = {}
    unique = []
    for name in names:
        count = counts.get(key(name), 0) + 1
        while count > 1 and key(f"{name}-{count}") in reserved:
            count += 1
        counts[key(name)] = count
        unique.append(name if count == 1 else f"{name}-{count}")
        reserved.add(key(unique[-1]))
    return unique

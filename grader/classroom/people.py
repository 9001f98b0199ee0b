"""Who is who, between a download, a roster, a gradebook and what an instructor types.

There is one rule. Two records are one person if they share an identifier of one kind, nothing contradicts it, and
neither fits another as well. Where they share less than that, the match is loose, and it is listed.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

Kind = Literal["canvas", "moodle", "brightspace", "number", "username", "address", "label"]
"""The first three are a site's own numbers, which may by chance be someone else's student number.

A label, such as a file's name or a column called `id`, may be a student number or a username.
"""
_SITES: tuple[Kind, ...] = ("canvas", "moodle", "brightspace")
_ADDRESS = re.compile(r"[^@\s]+@[^@\s]+")


class Identifier(NamedTuple):
    kind: Kind
    text: str


def identifier(kind: Kind, text: str) -> Identifier:
    """An address is one wherever it stands, as when it is also the login."""
    return Identifier("address" if _ADDRESS.fullmatch(text) else kind, text)


class Person(NamedTuple):
    ids: tuple[Identifier, ...] = ()  # the first is the one to call them by
    name: str = ""
    group: str = ""

    def of_kind(self, *kinds: Kind) -> set[str]:
        return {folded(text) for kind, text in self.ids if kind in kinds}

    @property
    def title(self) -> str:
        """What a report would call them: a site's own number means nothing to a reader without the name."""
        known = (text for kind, text in self.ids if kind not in _SITES)
        return next(known, "") or "_".join(filter(None, (self.name, *(text for _, text in self.ids[:1]))))


class Pairing(NamedTuple):
    """Positions in the list of students, and in the list of rows."""

    rows: dict[int, int]
    doubts: dict[int, str]  # for a student whose match is loose or odd, how it was made
    contested: set[int]  # rows that fit several students, or one of several that fit a student


Keys = Callable[[Person], Iterable[str]]


class _Evidence(NamedTuple):
    of_student: Keys
    of_row: Keys
    loose: str = ""  # how such a match is listed


def pair(students: Sequence[Person], rows: Sequence[Person]) -> Pairing:
    """Each student's row, by the surest evidence there is. A match counts only if it is the only one both ways."""
    pairing, doubtful = Pairing({}, {}, set()), set[int]()
    namesakes = _sharing(students, rows, _EVIDENCE[-1])
    for evidence in _EVIDENCE:
        fits = [
            {at for at in found if not _contradicted(student, rows[at], evidence, bool(named) and at not in named)}
            for student, found, named in zip(students, _sharing(students, rows, evidence), namesakes, strict=True)
        ]
        fits = [set() if evidence.loose and at in pairing.rows else found for at, found in enumerate(fits)]
        claims, taken = Counter(row for found in fits for row in found), set(pairing.rows.values())
        for student, found in enumerate(fits):
            if student in pairing.rows or student in doubtful or not found - taken:
                continue
            row = min(found)
            if len(found) > 1 or claims[row] > 1 or row in pairing.contested:
                doubtful.add(student)
                pairing.contested.update(found - taken)
                continue
            pairing.rows[student] = row
            if evidence.loose or _names_differ(students[student], rows[row]):
                pairing.doubts[student] = evidence.loose or "by id, though the names differ"
    return pairing


def _sharing(students: Sequence[Person], rows: Sequence[Person], evidence: _Evidence) -> list[set[int]]:
    index: dict[str, set[int]] = {}
    for position, row in enumerate(rows):
        for key in evidence.of_row(row):
            index.setdefault(key, set()).add(position)
    return [{row for key in evidence.of_student(student) for row in index.get(key, ())} for student in students]


def _contradicted(student: Person, row: Person, evidence: _Evidence, named_like_another: bool) -> bool:
    def differ(*kinds: Kind) -> bool:
        pairs = (({_unpadded(text) for text in each.of_kind(kind)} for each in (student, row)) for kind in kinds)
        return any(own and other and own.isdisjoint(other) for own, other in pairs)

    if differ(*_SITES):
        return True
    if student.of_kind("canvas") & row.of_kind("canvas"):
        return False  # it is the user's for good, and stands beside the group's name on a group's work
    other_name = _names_differ(student, row)
    # Moodle numbers participants anew for each assignment, and numbers groups in the same way.
    if evidence.loose or student.of_kind("moodle") & row.of_kind("moodle"):
        other_id = differ("number", "username", "address") or _labels_differ(student, row)
        return other_id or (other_name and _are_comparable(student, row, evidence))
    return other_name and (named_like_another or differ("number", "username", "address"))


def _labels_differ(student: Person, row: Person) -> bool:
    """A label is of one kind with an id that has letters and digits in the same places."""

    def shape(text: str) -> str:
        return re.sub(r"\d+", "0", re.sub(r"[^\W\d]", "a", text))

    own, other = (set(map(_unpadded, ids)) for ids in (student.of_kind("label"), row.of_kind("label", "number")))
    return own.isdisjoint(other) and any("0" in each for each in set(map(shape, own)) & set(map(shape, other)))


def _are_comparable(student: Person, row: Person, evidence: _Evidence) -> bool:
    """A zip may garble or transliterate a name. That excuses it only beside a number that can be no group's."""
    plain = all("".join(_words(each.name)).isascii() for each in (student, row))
    return plain or bool(evidence.loose) or bool(row.group)


def _names_differ(student: Person, row: Person) -> bool:
    """One may have a middle name that the other lacks."""
    own, other = _words(student.name), _words(row.name)
    if not own or not other or _spellings(student.name) & _spellings(row.name):
        return False
    return min(len(own), len(other)) < 2 or not (set(own) <= set(other) or set(other) <= set(own))


@lru_cache(maxsize=4096)
def _words(name: str) -> tuple[str, ...]:
    plain = re.sub("[\u0300-\u036f\u200c-\u200f'’]", "", unicodedata.normalize("NFKD", name.casefold()))
    return tuple("".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in plain).split())


def _spellings(name: str) -> set[str]:
    """The words run together, from each in turn: sites differ on which comes first, and Canvas drops the spaces."""
    words = _words(name)
    return {"".join(words[start:] + words[:start]) for start in range(len(words))}


def same_words(one: str, other: str) -> bool:
    """Whatever a site does to their case, spaces and punctuation."""
    return "".join(_words(one)) == "".join(_words(other)) != ""


def is_named(person: Person, name: str) -> bool:
    return bool(_spellings(person.name) & _spellings(name))


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().lstrip("'#").strip()


def _unpadded(text: str) -> str:
    """A spreadsheet drops a number's leading zeros."""
    return text.lstrip("0") if text.isdigit() else text


def _site_numbers(person: Person) -> list[str]:
    return [f"{kind} {text}" for kind, text in person.ids if kind in _SITES]


def _ids(person: Person) -> Iterator[str]:
    for kind in ("number", "username", "address"):
        yield from (f"{kind} {text}" for text in person.of_kind(kind, "label"))


def _unpadded_numbers(person: Person) -> list[str]:
    return [_unpadded(text) for text in person.of_kind("number", "label") if text.isdigit()]


def _usernames(person: Person, own: str, other: str) -> Iterator[str]:
    """A username is often the start of an address. The tags cross, since the starts of two addresses show nothing."""
    yield from (f"{own} {text}" for text in person.of_kind("username", "label"))
    yield from (f"{other} {text.partition('@')[0]}" for text in person.of_kind("address"))


def _site_number_and_name(student: Person) -> list[str]:
    # A roster with no names can give Canvas's user id. Other sites' numbers are not ones that an instructor sees.
    names = _spellings(student.name) | ({""} if student.of_kind("canvas") else set())
    return [f"{number} {name}" for number in student.of_kind(*_SITES) for name in names]


def _id_and_name(row: Person) -> list[str]:
    return [f"{id} {name}" for id in row.of_kind("number", "label") for name in _spellings(row.name) or [""]]


def _own_names(student: Person) -> set[str]:
    """A folder may be named after its student."""
    return _spellings(student.name or min(student.of_kind("label"), default=""))


_EVIDENCE = (
    _Evidence(_site_numbers, _site_numbers),
    _Evidence(_ids, _ids),
    _Evidence(_unpadded_numbers, _unpadded_numbers, "by a number without its leading zeros"),
    _Evidence(
        lambda student: _usernames(student, "a", "b"),
        lambda row: _usernames(row, "b", "a"),
        "by a username and the start of an address",
    ),
    _Evidence(_site_number_and_name, _id_and_name, "by taking the site's number for the id"),
    _Evidence(_own_names, lambda row: _spellings(row.name), "by name alone"),
)

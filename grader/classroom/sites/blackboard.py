"""Blackboard.

Its download: `ASSIGNMENT_USERNAME_attempt_TIME_original.ext`, and a receipt for each attempt.
Its gradebook: `Username`, and columns headed `Title [Total Pts: 20 Score] |1234567`.
"""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import datetime

from grader.classroom.hand_ins import HandIn
from grader.classroom.people import folded, identifier, same_words
from grader.classroom.sites.entries import Entry, grouped, with_latest
from grader.classroom.sites.site import Column, Known, Site
from grader.classroom.tables import Table, heading
from grader.intake import limits, line_kinds
from grader.intake.archives.unpacking import Source
from grader.intake.documents import Unreadable

_NAME = re.compile(r"(?P<who>.+?_.+?)_attempt_(?P<time>\d{4}(?:-\d\d){5})(?:\.txt|_(?P<own>.+))?")
_TYPED = re.compile(r"^Submission Field:\s*(.*?)\s*^(?:Comments|Files):", re.DOTALL | re.MULTILINE)

# A calculated column has "up to" before its maximum, and so does not match.
_COLUMN = re.compile(r"(.+?)\s*\[[^\[\]:]*:\s*([\d.,]+)\s*([^\[\]]*)\]\s*\|\s*\d+")
# How a column is shown, in the site's language. Any other word is the name of a grading schema.
_POINTS = re.compile(r"|score|p(?:o[in]|un)\w+|note|resultat|poäng|wynik", re.IGNORECASE)
_PERCENT = re.compile(r"p(?:er|our|or|ro)[cz]ent\w*", re.IGNORECASE)


def claim(sources: Sequence[Source], known: Known) -> tuple[list[HandIn], list[Source]]:
    groups, rest = grouped(sources, _NAME, "who")
    names = [who for (who,) in groups]
    if not names:
        return [], rest
    cuts = [found.end() for found in re.finditer("_", names[0])]
    cuts = [at for at in cuts if all(name.startswith(names[0][:at]) and name[at:] for name in names)] or [0]
    start, is_sure = _username_start(names, cuts, _receipted(groups), known)
    hand_ins = []
    for (who,), entries in groups.items():
        ids = (identifier("username", who[start:]),) if is_sure else ()
        hand_in = HandIn(who[start:], site="blackboard", ids=ids, former_ids=(who[cuts[-1] :],))
        try:
            times = [(datetime.strptime(found["time"], "%Y-%m-%d-%H-%M-%S"), source) for found, source in entries]
            hand_ins.append(with_latest(hand_in, times))
        except ValueError:  # no such date, so not Blackboard's name after all
            rest += [source._replace(given=()) for _, source in entries]
    return hand_ins, rest


def _username_start(names: Sequence[str], cuts: Sequence[int], receipted: set[str], known: Known) -> tuple[int, bool]:
    """Both the assignment's name and a username may hold underscores. If nothing tells which, it names no one."""
    usernames = {text for person in known.people for text in person.of_kind("username", "label", "address")}

    def fit(at: int) -> tuple[int, ...]:
        own, assignment = {folded(name[at:]) for name in names}, names[0][: at - 1]
        titled = any(same_words(assignment, title) for title in known.titles)
        series = line_kinds.series(assignment) if re.fullmatch(r"\D+\d+", assignment) else None
        numbered = series is not None and series in map(line_kinds.series, known.titles)
        # One username alone may be the end of another.
        return len(own & receipted), max(len(own & usernames) - 1, 0), titled, numbered

    best = max(map(fit, cuts))
    fitting = [at for at in cuts if fit(at) == best]
    # The number after "HW_" is the assignment's.
    return next((at for at in fitting if not re.match(r"\d+_", names[0][at:])), fitting[0]), len(fitting) == 1


def _receipted(groups: Mapping[tuple[str, ...], Sequence[Entry]]) -> set[str]:
    """The username that the first receipt gives, after the student's name."""
    for found, source in (entry for entries in groups.values() for entry in entries):
        if not found["own"] and not source.node.is_folder:
            with suppress(Unreadable):
                first = source.node.read(limits.TEXT_BYTES).decode(errors="replace").partition("\n")[0]
                return set(map(folded, re.findall(r"\(([^()]+)\)\s*$", first)))
    return set()


def is_receipt(path: str) -> bool:
    found = _NAME.fullmatch(path.rpartition("/")[2]) if "_attempt_" in path else None
    return found is not None and not found["own"]


def holds_typed_text(receipt: str) -> bool:
    """What a student types into the text box is found only in the receipt."""
    found = _TYPED.search(receipt[:20_000])
    return found is not None and bool(found[1]) and not found[1].startswith("There is no student submission")


def _are_headings(cells: Sequence[str]) -> bool:
    return "username" in map(heading, cells) and any(map(_COLUMN.fullmatch, cells))


def _columns(table: Table) -> list[Column]:
    found = ((position, _COLUMN.fullmatch(cell)) for position, cell in enumerate(table.headings.cells))
    return [_column(position, *map(str.strip, match.groups())) for position, match in found if match]


def _column(position: int, title: str, maximum: str, shown: str) -> Column:
    percent = bool(_PERCENT.fullmatch(shown))
    scale = "" if percent or _POINTS.fullmatch(shown) else f'the schema "{shown}"'
    return Column(position, title, maximum, percent, scale)


SITE = Site("Blackboard", _are_headings, _columns)

"""Which lines of a document are its headings.

A line such as `b) ...` or `2.` is a heading in one file and a list item in another, so it is judged beside
the others: the plainest kind of heading that a document uses is taken, and weaker look-alikes stay text.
Each of those is kept as a `Doubt`, to be raised if what it names turns out to have no heading anywhere.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.intake import line_kinds
from grader.intake.documents import NOTES, Item, Role
from grader.intake.headings.contexts import Context
from grader.intake.headings.labels import ExerciseName, Form, Headings, PartName, undecorated

_HASHES = re.compile(r" {0,3}(#{1,6})(?:\s+\S|[^\W\d]|\d{1,2}[a-z]?[.:)]?\s*$)")
_ROMAN = re.compile(r"[ivx]+", re.IGNORECASE)
_WORDED, _BRACKETED, _BARE = 10, 11, 12  # the ranks of `Part b`, `b)` and `b:`, after those of marked headings


class Candidate(NamedTuple):
    """A line that may be a heading."""

    at: int
    text: str  # undecorated
    level: int  # 0 unless it is marked as a heading
    bold: bool
    indent: int
    quoted: bool

    @property
    def look(self) -> tuple[bool, int]:
        return self.bold, self.indent


class Doubt(NamedTuple):
    at: int
    exercise: str
    part: str | None


def candidates(items: Sequence[Item]) -> Iterator[Candidate]:
    for at, (line, role, level) in enumerate(items):
        if role is Role.LITERAL or role in NOTES:
            continue
        text = line.text.lstrip()
        if text and (level or text[0] != "|"):
            hashes = _HASHES.match(line.text)
            level = level or (len(hashes[1]) if hashes else 0)
            bold, indent = text[0] in "*_" and text[1:2] != " ", len(line.text) - len(text)
            yield Candidate(at, undecorated(text), level, bold, indent, role is Role.QUOTED)


def exercise_headings(
    lines: Sequence[Candidate], headings: Headings, context: Context, doubts: list[Doubt]
) -> dict[int, ExerciseName]:
    """The headings that name an exercise, by their place among the items."""
    found = [(line, name) for line in lines if (name := headings.exercise(line.text, line.level > 0))]
    open_ones = [(line, name) for line, name in found if not line.quoted]
    taken = _plain_names(open_ones)
    taken |= _pairs(open_ones, alone=not taken)
    numbers = [(line, name) for line, name in open_ones if name.form == Form.NUMBER and (name.closed or line.level)]
    if taken:
        taken |= _numbers_among(numbers, [pair for pair in open_ones if pair[0].at in taken], headings)
        taken |= _numbers_in_turn(numbers, taken)
    elif context.exercise:
        taken |= _own_number(numbers, lines, context.exercise, headings)
    else:
        taken |= _numbers_alone(numbers)
    doubts.extend(_passed_over(found, taken))
    return dict(sorted(taken.items()))


_Found = Sequence[tuple[Candidate, ExerciseName]]


def _plain_names(found: _Found) -> dict[int, ExerciseName]:
    named = [(line, name) for line, name in found if name.form >= Form.WORD]
    marked = {name.exercise for line, name in named if line.level and name.closed}
    top = min((line.level for line, name in named if line.level and name.exercise), default=0)
    numbered = any(name.form == Form.WORD and name.closed for _, name in named)

    def counts(line: Candidate, name: ExerciseName) -> bool:
        # An id may be a plain word, and `bounded` or `### Big-M method` is then an answer or a caption.
        is_id = name.form == Form.NAME and name.exercise is not None
        is_word = is_id and not name.part and not any(map(str.isdigit, line.text))
        if line.level:
            return line.level <= top or not top or (name.exercise is not None and not is_word) or name.form == Form.WORD
        if is_word and numbered and "-" not in line.text:
            return False
        if marked and (is_word or (name.exercise in marked and not name.part)):
            return False
        return name.closed

    return {line.at: name for line, name in named if counts(line, name)}


def _pairs(found: _Found, alone: bool) -> dict[int, ExerciseName]:
    """`2b` with no stop after it may be a formula, so it counts only where the headings are all of its kind."""
    pairs = [(line, name) for line, name in found if name.form == Form.PAIR]
    real = sum(bool(name.part and name.part.part) for _, name in pairs)
    return {
        line.at: name
        for line, name in pairs
        if line.level or (real and name.closed) or (alone and real > 1 and name.part and name.part.part)
    }


def _numbers_among(numbers: _Found, taken: _Found, headings: Headings) -> dict[int, ExerciseName]:
    """`# 2` beside `# Problem 1`, or `2.` above `2.a)`."""
    top = min((line.level for line, _ in taken if line.level), default=0)
    labels = {part for _, name in taken for part in headings.parts.get(name.exercise or "", ())}
    following = {line.at: name.exercise for line, name in taken if name.form == Form.PAIR}
    return {
        line.at: name
        for line, name in numbers
        if str(name.number) not in labels
        and (
            0 < line.level <= top or (name.exercise and name.exercise in map(following.get, (line.at + 1, line.at + 2)))
        )
    }


def _numbers_in_turn(numbers: _Found, taken: dict[int, ExerciseName]) -> dict[int, ExerciseName]:
    """Beside `2a.`, an exercise of one part is headed `1.` or `3.`, in its turn and in no list of the student's."""
    if any(name.form > Form.PAIR for name in taken.values()):
        return {}
    found: dict[int, ExerciseName] = {}
    for line, name in numbers:
        headed = {at: other.number or 0 for at, other in (taken | found).items()}
        since = max((at for at in headed if at < line.at), default=-1)
        in_a_list = any(since < other.at < line.at for other, _ in numbers)
        following = min((number for at, number in headed.items() if at > since), default=999)
        in_turn = headed.get(since, 0) < (name.number or 0) < following
        if name.exercise and line.at not in taken and in_turn and not in_a_list and not line.text.isdigit():
            found[line.at] = name
    return found


def _own_number(
    numbers: _Found, lines: Sequence[Candidate], exercise: str, headings: Headings
) -> dict[int, ExerciseName]:
    """Where the exercise is known, numbers count its steps. One that stands alone at the top is its own."""
    if not numbers:
        return {}
    line, name = numbers[0]
    if len(numbers) > 1 and any(other.level == line.level and other.look == line.look for other, _ in numbers[1:]):
        return {}
    at_top = not any(line_kinds.is_mathematics(other.text) for other in lines if other.at < line.at)
    is_heading = line.level or not line_kinds.is_number(line.text) or (line.text[-1] == "." and line is not lines[-1])
    is_own = name.exercise == exercise and str(name.number) not in headings.parts[exercise]
    return {line.at: name} if at_top and is_heading and is_own else {}


def _numbers_alone(numbers: _Found) -> dict[int, ExerciseName]:
    """With nothing better, numbers of one style that only rise are the headings."""
    styles: dict[tuple[object, ...], list[tuple[Candidate, ExerciseName]]] = {}
    for line, name in numbers:
        if line.level or not line.text.isdigit():
            stop = "" if line.level else line.text.lstrip("(0123456789 ")[:1]
            styles.setdefault((line.level, line.look, stop), []).append((line, name))
    if not styles:
        return {}
    best = min(styles.values(), key=lambda group: (group[0][0].level or 9, group[0][0].at))
    for group in (best, [(line, name) for line, name in best if not name.rest]):
        order = [name.number or 0 for _, name in group]
        if group and group[0] == best[0] and order == sorted(set(order)):
            return {line.at: name for line, name in group}
    return {line.at: name for line, name in best if line.level}


def _passed_over(found: _Found, taken: dict[int, ExerciseName]) -> Iterator[Doubt]:
    counted = 0  # how far a numbered list has come since the last heading
    for line, name in found:
        if line.at in taken:
            counted = 0
        elif name.form == Form.NUMBER:
            if not line.level and (not name.closed or line.text.isdigit()):
                continue
            if name.number in (1, counted + 1):
                counted = name.number
            elif name.exercise:
                yield Doubt(line.at, name.exercise, None)
        elif name.exercise and (
            name.form == Form.PAIR or len(line.text.split()[0]) > 3 or name.closed or "=" in name.rest
        ):
            part = name.part.part if name.part else None
            if part or name.form > Form.PAIR:
                yield Doubt(line.at, name.exercise, part)


def part_headings(
    lines: Sequence[Candidate], headings: Headings, exercise: str, opening: PartName | None, doubts: list[Doubt]
) -> dict[int, PartName]:
    """The headings of parts among one exercise's lines. `opening` is a part named by the exercise's own heading."""
    found = [(line, name) for line in lines if (name := headings.part(line.text, exercise, line.level > 0))]
    styles: dict[tuple[object, ...], list[tuple[Candidate, PartName]]] = {}
    for line, name in found:
        if not line.quoted:
            styles.setdefault((line.level,) if line.level else (name.style, line.look), []).append((line, name))
    real = [group for group in styles.values() if any(name.part for _, name in group)]
    begun = next((line.at for line in lines if line_kinds.is_mathematics(line.text)), None) if found else None
    taken = {} if real or opening else _all_missing(found, lines)
    seen = {opening.part} if opening else set()
    marked = False
    for group in sorted(real, key=lambda group: _rank(*group[0])):
        first, style = group[0]
        labels = {name.part for _, name in group if name.part}
        if not labels & seen and (first.level or (not marked and _convincing(group, begun, bool(taken)))):
            taken |= {line.at: name for line, name in group if name.part or _names_a_missing_part(line, name, style)}
            seen |= labels
            marked = marked or first.level > 0
        elif first.level and first.level <= min((line.level for line, _ in found if line.at in taken), default=9):
            taken |= {line.at: name for line, name in group if name.part}
    doubts.extend(Doubt(line.at, exercise, name.part) for line, name in found if name.part and line.at not in taken)
    return taken


def _all_missing(found: Sequence[tuple[Candidate, PartName]], lines: Sequence[Candidate]) -> dict[int, PartName]:
    """An exercise whose text opens with `d)` has a heading, though of no part that it has."""
    if not found or found[0][0] is not lines[0] or found[0][0].quoted:
        return {}
    line, name = found[0]
    is_label = name.style.startswith("part") or name.style.endswith(")")
    return {line.at: name} if is_label and len(name.label) == 1 and "a" <= name.label.lower() <= "h" else {}


def _rank(line: Candidate, name: PartName) -> tuple[int, int]:
    if line.level:
        return line.level, line.at
    if name.style.startswith("part") or line.bold:
        return _WORDED, line.at
    return _BRACKETED if name.style[-1] in ")]" else _BARE, line.at


def _convincing(group: Sequence[tuple[Candidate, PartName]], begun: int | None, beside_others: bool) -> bool:
    """`b: 3` or a lone `b` may be mathematics. It heads a part only if nothing is plainer and it is not alone."""
    first, name = group[0]
    if _rank(first, name)[0] < _BARE:
        return True
    if beside_others or any(not other.part and line_kinds.is_number(other.rest) for _, other in group):
        return False
    leads = begun is None or begun >= first.at  # no mathematics comes before it
    return leads or len({other.part for _, other in group if other.part}) > 1


def _names_a_missing_part(line: Candidate, name: PartName, first: PartName) -> bool:
    """`d)` after `c)` heads an answer to nothing, while `(ii)` or `x1: 3` belongs to the answer above."""
    if line.level or name.style.startswith("part"):
        return not line_kinds.is_caption(line.text) and not name.label.isdigit()
    if name.style[-1] not in ")]" and not "a" <= name.label.lower() <= "h":
        return False
    alike = name.label.isdigit() == first.label.isdigit() and len(name.label) == len(first.label)
    return alike and not _ROMAN.fullmatch(name.label)

"""An answer as sentences: statements, among the words that say what they are."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.notation.relations import without_bullet
from grader.notation.spelling import tidy
from grader.notation.unreadable import Guesses, UnreadableError, at_line, quoted
from grader.reading.blocks import is_symbol
from grader.reading.cells import Spelling, spelling_of
from grader.reading.lines import Line, lines_of
from grader.reading.statements.chains import Item, items_of
from grader.reading.statements.lists import with_lists_spread
from grader.reading.statements.spoken import in_signs
from grader.reading.statements.tokens import tokens_of
from grader.reading.words import NOTHING, Language, Meanings, heading_meanings, language_of

BREAKS = (",", ";", "→", "(", ")", "therefore", "but", "because", "if")
"""What begins a new clause."""
_MOST_TOKENS = 2000
_MONEY = re.compile(r"(?<=\()\\?[$£€₹][1-9]\d{0,2}(?:,\d{3})+(?=[).])")  # which would pass for a point
_LASTING = frozenset(("if", "check", "example", "doubt"))


class Sentence(NamedTuple):
    line: int
    source: str  # its whole line, as the student wrote it
    items: tuple[Item, ...]
    heading: Meanings = NOTHING  # of the title that it stands under; "answer" if it is boxed

    @property
    def statements(self) -> list[Item]:
        return [item for item in self.items if item.sides]

    @property
    def meanings(self) -> Meanings:
        return NOTHING.union(*(item.meanings for item in self.items))

    def means(self, *meanings: str) -> bool:
        return any_means(self.items, *meanings)

    def clause(self, at: int) -> tuple[Sequence[Item], Sequence[Item]]:
        """The items of its clause that come before an item, and those that come after it."""
        items, start, end = self.items, max(at - 1, 0), at + 1
        while start and items[start].meanings.isdisjoint(BREAKS):
            start -= 1
        while end < len(items) and items[end].meanings.isdisjoint(BREAKS):
            end += 1
        return items[start:at], items[at + 1 : end]

    def in_doubt(self, why: str) -> UnreadableError:
        return UnreadableError(f"in {quoted(self.source)}, {why}", self.line)


def any_means(items: Sequence[Item], *meanings: str) -> bool:
    for item in items:  # noqa: SIM110 (a generator is twice as slow, and this is asked very often)
        if item.meanings and not item.meanings.isdisjoint(meanings):
            return True
    return False


def sentences_of(texts: Sequence[str], known: Collection[str], guess: Guesses) -> list[Sentence]:
    """`known` holds the keys of the names that the problem gives."""
    return sentences_in(lines_of(texts), known, spelling_of(texts, guess))


def sentences_in(lines: Sequence[Line], known: Collection[str], spelling: Spelling) -> list[Sentence]:
    written = list(_written_out(lines))
    language, names = language_of(text for _, text in written), frozenset(known)
    sentences: list[Sentence] = []
    heading = NOTHING
    for line, text in written:
        with at_line(line.index):
            found = _parsed(text, names, spelling, language)
        source = " ".join(tidy(line.text).split())
        for k, items in enumerate(found):
            if not k and sentences and _carries_on(sentences[-1], items):
                sentences[-1] = _carried_on(sentences[-1], items[1:])
            else:
                sentences.append(
                    Sentence(line.index, source, items, heading | {"answer"} if "\\boxed" in line.text else heading)
                )
        if found and not any(item.signs or item.number for item in found[-1]):
            is_title = text.rstrip().endswith(":") or len(found[-1]) < 4
            heading = sentences[-1].meanings if is_title else NOTHING
    said = (item for sentence in sentences for item in sentence.statements if not item.name)
    if all("check" in item.mood for item in said):
        return [_unchecked(sentence) for sentence in sentences]
    return sentences


def _unchecked(sentence: Sentence) -> Sentence:
    """What is only said to have been checked is the answer, if there is no other."""
    items = (item._replace(mood=item.mood - {"check"}) for item in sentence.items)
    return sentence._replace(items=tuple(items))


def _written_out(lines: Sequence[Line]) -> Iterator[tuple[Line, str]]:
    """Each line as plain text. A table's row is written out with its headings, as in `x1 = 4; z = 12`."""
    header: list[str] = []
    is_list = sum(line.text.lstrip().startswith("- ") for line in lines) > 1
    for i, line in enumerate(lines):
        with at_line(line.index):
            cells = list(map(tidy, line.cells)) if _is_in_a_table(lines, i) else []
            text = line.text.lstrip().removeprefix("- ") if is_list else line.text
            text = _MONEY.sub(lambda amount: amount[0].replace(",", ""), text)
            text = without_bullet(tidy(re.sub(r"\b(?:R|US|[AC])\\?\$", "", text)))
        if not cells:
            header = header if not line.text else []
            yield from [(line, text)] * bool(text)
        elif not header and not any(map(_has_number, cells)) and _is_in_a_table(lines, i + 1):
            header = cells
            yield line, " ".join(cell for cell in cells if not is_symbol(cell)) + ":"
        elif len(header) == len(cells) > 2 and is_symbol(cells[0]) and "value-column" in heading_meanings(header[1]):
            yield line, f"{cells[0]} = {cells[1]} ({' '.join(cells[2:])})"
        elif (
            len(header) == len(cells) == 2
            and "value-column" in heading_meanings(header[1])
            and not _has_number(cells[0])
        ):
            yield line, f"{cells[0]}: {cells[1]}"
        elif len(header) == len(cells) == 3 and _names_a_quantity(header, cells):
            yield line, f"{cells[1]} = {cells[2]}"
        elif len(header) == len(cells) and not (len(cells) == 2 and is_symbol(cells[0])):
            yield line, "; ".join(_headed(heading, cell) for heading, cell in zip(header, cells, strict=True) if cell)
        else:
            yield (
                line,
                re.sub(
                    r"(^|; )([^\W\d][^;=<>]*); (?=[-\d(][^;<>=]*(?:;|$))", r"\1\2: ", "; ".join(filter(None, cells))
                ),
            )


def _names_a_quantity(header: Sequence[str], cells: Sequence[str]) -> bool:
    """As in `| oats | x1 | 60 |`, unless the heading says that the number is something else than its value."""
    is_value = not is_symbol(header[2]) and heading_meanings(header[2]) <= {"value-column", "common"}
    return is_value and not _has_number(cells[0]) and is_symbol(cells[1]) and _has_number(cells[2])


def _has_number(cell: str) -> bool:
    return bool(re.search(r"(?<![\w.])\d|[=<>]", cell))


def _is_in_a_table(lines: Sequence[Line], i: int) -> bool:
    if i >= len(lines) or len(lines[i].cells) < 2:
        return False
    text = lines[i].text.strip()
    alike = any(len(other.cells) == len(lines[i].cells) for other in (*lines[max(i - 1, 0) : i], *lines[i + 1 : i + 2]))
    return "|" not in text or text[0] == text[-1] == "|" or (alike and " | " in text)


def _headed(heading: str, cell: str) -> str:
    name = re.fullmatch(r"[^()]*\(([^\W\d]_?\d*)\)|([^\W\d]_?\d*) ?[=(].*", heading)
    heading = (name[1] or name[2]) if name else re.sub(r"\([^()]*\)", "", heading)
    return f"{heading} = {cell}" if heading and re.match(r"[-\d.(]", cell) and not re.search("[<>]", cell) else cell


@lru_cache(maxsize=8192)
def _parsed(text: str, known: frozenset[str], spelling: Spelling, language: Language) -> tuple[tuple[Item, ...], ...]:
    tokens = tokens_of(text, known, spelling, language)
    if len(tokens) > _MOST_TOKENS:
        raise UnreadableError(f"a line has more than {_MOST_TOKENS} words and signs")
    sentences: list[list[Item]] = [[]]
    for item in items_of(in_signs(tokens)):
        before = sentences[-1][-1] if sentences[-1] else None
        counts = before is not None and before.means("counted") and re.fullmatch(r"\d{1,2}|\(\d{1,2}\)", item.text)
        if item.means("decimals") and before is not None and before.text.isdigit():
            sentences[-1].pop()
        if not item.means(".", "!"):
            sentences[-1].append(Item(item.text, frozenset({"count"})) if counts else item)
        if item.means(".", "!", "?"):
            sentences.append([])
    return tuple(tuple(_with_moods(_without_replaced(with_lists_spread(items)))) for items in sentences if items)


def _without_replaced(items: Sequence[Item]) -> list[Item]:
    """The 50 of "z = 51 instead of 50" is no claim. Anywhere else those words may take something back."""
    kept = list(items)
    for at in reversed([at for at, item in enumerate(items) if item.means("instead")]):
        if any(item.number for item in items[max(at - 2, 0) : at]) and any(i.number for i in items[at + 1 : at + 2]):
            del kept[at : at + 2]
        else:
            kept[at] = items[at]._replace(meanings=items[at].meanings | {"turning"})
    return kept


def _with_moods(items: Sequence[Item]) -> Iterator[Item]:
    lasting, clause, asides = frozenset({"doubt"} if items[-1].means("?") else ()), NOTHING, 0
    for item in items:
        if item.means("but"):
            lasting, clause = lasting & {"doubt"}, NOTHING
        elif item.means("therefore", "→"):
            lasting, clause = lasting - {"check"} | {"therefore"}, NOTHING
        elif item.means(",", ";") and not asides:
            clause = NOTHING
        if asides:
            clause |= item.meanings & _LASTING
        else:
            lasting, clause = lasting | item.meanings & _LASTING, clause | item.meanings & {"because", "earlier"}
        asides = max(asides + item.means("(") - item.means(")"), 0)
        clause = clause - _LASTING if not asides else clause
        mood = lasting | clause | ({"aside"} if asides else NOTHING)
        yield item._replace(mood=mood) if mood else item


def _carries_on(before: Sentence, items: Sequence[Item]) -> bool:
    """A calculation may go on over several lines."""
    return len(items) > 1 and items[0].text == "=" and bool(items[1].sides and before.items[-1].sides)


def _carried_on(before: Sentence, items: Sequence[Item]) -> Sentence:
    last, more = before.items[-1], items[0]
    joined = last._replace(
        text=f"{last.text} = {more.text}", sides=last.sides + more.sides, signs=(*last.signs, "=", *more.signs)
    )
    return before._replace(items=(*before.items[:-1], joined, *items[1:]))

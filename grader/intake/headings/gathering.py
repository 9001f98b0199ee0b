"""The passages of all of a student's files, gathered into answers. What has no place is reported."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import dropwhile

from grader.answers import Answer, Line, Submission
from grader.errors import Fault
from grader.intake import limits, line_kinds
from grader.intake.documents import NOTES, PICTURE, Item, Role
from grader.intake.headings import mentions
from grader.intake.headings.labels import Headings
from grader.intake.headings.passages import NO_MATCH, Passage, doubt_about

_PICTURE_MARKUP = re.compile(r"!\[.*|<img.*|\\include(?:graphics|pdf).*")
_SHORT_FRACTION = re.compile(r"frac ?(\d)")  # as in \frac12
_TITLE_WORDS = 40  # more prose than this is not just a title and a name


@dataclass(slots=True)
class _Draft:
    lines: list[Line] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    asides: list[Fault] = field(default_factory=list)
    pictures: list[Fault] = field(default_factory=list)
    headings: list[Fault] = field(default_factory=list)
    doubts: list[Fault] = field(default_factory=list)
    blots: list[Fault] = field(default_factory=list)
    is_working: bool = False
    first: Line | None = None  # the first that is not blank
    versions: set[str] = field(default_factory=set)
    has_mathematics: bool = False

    @property
    def blank(self) -> bool:
        return self.first is None and not self.faults and not self.asides and not self.pictures and not self.blots

    @property
    def is_unread(self) -> bool:
        return bool(self.faults or (self.pictures and not any(_has_figures(line.text) for line in self.lines)))

    @property
    def numbers(self) -> set[str]:
        return {digits for line in self.lines for digits in re.findall(r"\d+", _SHORT_FRACTION.sub(r"\1/", line.text))}

    def answer(self) -> Answer:
        if self.first is None or self.faults:
            asides = self.asides if self.first is None else []
            return Answer(tuple(self.lines), _few(self.faults + self.blots + self.pictures + self.headings + asides))
        doubts, blots = tuple(self.doubts), tuple(self.blots)
        return Answer(tuple(self.lines), (), _few(self.pictures), _few(self.headings), doubts, blots)


_UNREAD = (Role.FAULT, Role.BLOT)
# A line that may be a heading, the exercise and part that it would head, and the answer that it was left in.
_Doubt = tuple[Fault, str, str | None, _Draft | None]


class Gatherer:
    def __init__(self, headings: Headings) -> None:
        self._headings = headings
        self._drafts: dict[str, dict[str | None, _Draft]] = {}
        self._doubts: list[_Doubt] = []
        self._closings: list[tuple[Fault, str]] = []
        self._strays: list[Fault] = []  # words, headings and pictures that may hide an answer that is missing
        self.unread: list[Fault] = []
        self.unsure: list[Fault] = []  # need a person only if some part has no answer
        self.remarks: list[Fault] = []

    @property
    def empty(self) -> bool:
        """Whether nothing at all was placed, not even the heading of a blank part."""
        return all(part is None and draft.blank for drafts in self._drafts.values() for part, draft in drafts.items())

    def has_heading(self, exercise: str, part: str | None) -> bool:
        headed = self._drafts.get(exercise)
        return headed is not None and (part is None or part in headed)

    def lacks(self, exercise: str, part: str | None = None) -> bool:
        """Whether this part, or some part of this exercise, has no answer."""
        answered = {name for name, draft in self._drafts.get(exercise, {}).items() if not draft.blank}
        if answered == {None}:
            return False
        return not answered.issuperset(self._headings.parts[exercise] if part is None else [part])

    def answers(self, exercise: str, part: str | None) -> bool:
        """Whether something stands under this very part, or under all the parts of this exercise."""
        headed = part is None or len(self._headings.parts[exercise]) == 1 or self.has_heading(exercise, part)
        return headed and not self.lacks(exercise, part)

    def add(self, passages: Sequence[Passage], suspicion: Fault | None = None) -> None:
        """Takes one document. With a `suspicion`, none of its answers is to be marked without a person."""
        draft = None
        for passage in passages:
            if passage.heading is None and not passage.stray:
                draft = self._top(passage, alone=len(passages) == 1)
            elif passage.exercise is None:
                self._stray(passage, draft)
                draft = None
            else:
                draft = self._place(passage, passage.exercise, passage.items)
            self._doubts.extend((*doubt, draft) for doubt in passage.doubts)
            if suspicion and draft and not draft.blank:
                draft.faults.append(suspicion)
                self.unread.append(suspicion)

    def is_printed_in(self, other: "Gatherer", has_its_name: bool) -> bool:
        """Whether the other holds the same answers, as a PDF does beside its source."""
        pairs = [(own, printed) for _, _, own, printed in self._beside(other) if own and own.has_mathematics]
        return bool(pairs) and (has_its_name or not any(printed.numbers - own.numbers for own, printed in pairs))

    def add_printed(self, other: "Gatherer") -> None:
        """The source is marked, but for what could be read only in print. No mark is lost where the two differ."""
        for exercise, part, own, printed in self._beside(other):
            if own is None or own.first is None or (own.is_unread and not printed.is_unread):
                self._drafts.setdefault(exercise, {})[part] = printed
            elif printed.first and printed.numbers - own.numbers:
                cause = f"the PDF has other numbers here than {own.first.file}, from which it seems to be made"
                own.doubts.append(Fault(printed.first.file, printed.first.number, cause))
        self.unsure += other.unread + other.unsure

    def _beside(self, other: "Gatherer") -> list[tuple[str, str | None, _Draft | None, _Draft]]:
        return [
            (exercise, part, self._drafts.get(exercise, {}).get(part), printed)
            for exercise, drafts in other._drafts.items()
            for part, printed in drafts.items()
            if not printed.blank
        ]

    def _top(self, passage: Passage, alone: bool) -> _Draft | None:
        """What stands above the first heading, or the whole of a document that has none."""
        items = list(dropwhile(_is_title, passage.items))
        if passage.exercise and items and (alone or passage.part or (passage.continues and passage.has_mathematics)):
            return self._place(passage, passage.exercise, items)
        where = "under no heading that names an exercise" if alone else "above the first heading"
        texts = [item for item in items if item.role not in NOTES and item.line.text.strip()]
        if found := next((item for item in texts if line_kinds.is_mathematics(item.line.text)), None):
            self.unread.append(found.fault(f"{line_kinds.quoted(found.line.text)} is {where}"))
        elif texts and (alone or sum(len(item.line.text.split()) for item in texts) > _TITLE_WORDS):
            self.unsure.append(texts[0].fault(f"the text from {line_kinds.quoted(texts[0].line.text)} on is {where}"))
        elif said := next((item for item in texts if line_kinds.is_sentence(item.line.text)), None):
            self._strays.append(said.fault(f"{line_kinds.quoted(said.line.text)} is {where}"))
        self.unsure.extend(item.fault() for item in items if item.role in _UNREAD or (alone and item.role in NOTES))
        self.unread.extend(item.fault() for item in items if item.role is Role.TANGLE)
        return None

    def _stray(self, passage: Passage, above: _Draft | None) -> None:
        filled = [item for item in passage.items if item.line.text.strip()]
        if not filled:
            heading = passage.heading  # which may be itself a line of an answer
            if heading and (line_kinds.is_sentence(heading.line.text) or line_kinds.is_mathematics(heading.line.text)):
                self.unsure.append(heading.fault(passage.stray))
            return
        fault = (passage.heading or filled[0]).fault(passage.stray)
        weighty = passage.has_mathematics or any(item.role in (*_UNREAD, Role.TANGLE) for item in filled)
        (self.unread if weighty or passage.labelled else self.unsure).append(fault)
        if weighty and above and (passage.continues or above.is_working):
            rest = Fault(fault.file, fault.line, f"{fault.cause}, and may go on with the answer above it")
            # Like a picture, it may hold what a working lacks, and takes nothing from one that is whole.
            (above.faults if passage.continues else above.pictures).append(rest)

    def _place(self, passage: Passage, exercise: str, items: Sequence[Item]) -> _Draft:
        draft = self._drafts.setdefault(exercise, {}).setdefault(passage.part, _Draft())
        parts = [passage.part] if passage.part else self._headings.parts[exercise]
        draft.is_working = set(parts) <= set(self._headings.workings[exercise])
        lines = [_marked(item) if item in passage.own else item.line for item in items if item.role not in NOTES]
        if len(lines) < len(items):
            self._note(draft, items, passage.part)
        for item in passage.closings:
            cause = f"the heading {line_kinds.quoted(item.line.text)} names no part of {exercise}"
            self._closings.append((item.fault(cause), exercise))
        for item in passage.own:
            self._strays.append(item.fault(f"the heading {line_kinds.quoted(item.line.text)} {NO_MATCH}"))
        first = next((line for line in lines if line.text.strip()), None)
        version = " ".join(" ".join(line.text for line in lines).split())
        if first is None or version in draft.versions:
            return draft
        # Under an exercise's own heading, words may come more than once; two workings may not.
        is_answer = passage.part is not None or passage.has_mathematics
        if draft.first and draft.has_mathematics and is_answer and not (passage.heading and passage.continues):
            what = exercise if passage.part is None else f"{exercise} part {passage.part}"
            cause = f"a second answer to {what}; the first is at {draft.first.file}:{draft.first.number}"
            draft.faults.append(Fault(first.file, first.number, cause))
        draft.lines += lines
        draft.versions.add(version)
        draft.first = draft.first or first
        draft.has_mathematics |= is_answer
        return draft

    def _note(self, draft: _Draft, items: Sequence[Item], part: str | None) -> None:
        written = {item.line[1:] for item in items if item.role not in NOTES and _has_figures(item.line.text)}
        for item in items:
            # A picture among numbers may be one of them.
            if item.role is Role.FAULT and item.line.text == PICTURE and item.line[1:] not in written:
                draft.pictures.append(item.fault())
                self._strays.append(item.fault())
            elif item.role in (Role.DOUBT, Role.BLOT):
                (draft.doubts if item.role is Role.DOUBT else draft.blots).append(item.fault())
            elif item.role in NOTES:
                (draft.asides if item.role is Role.ASIDE else draft.faults).append(item.fault())
                if item.role is Role.TANGLE or (part is None and item.role is Role.FAULT):
                    self.unread.append(item.fault())

    def submission(self) -> Submission:
        self._raise_doubts()
        if (self.unsure or self._strays) and any(map(self.lacks, self._headings.ids)):
            self.unread += self.unsure + self._strays
        else:
            self.remarks += self.unsure
        answers = {
            exercise: {part: draft.answer() for part, draft in drafts.items() if part is not None or not draft.blank}
            for exercise, drafts in self._drafts.items()
        }
        return Submission({id: parts for id, parts in answers.items() if parts}, _few(self.unread), _few(self.remarks))

    def _mentions(self) -> Iterator[_Doubt]:
        everything = [draft for drafts in self._drafts.values() for draft in drafts.values()]
        for number, exercise in enumerate(self._headings.ids, 1):
            drafts = self._drafts.get(exercise)
            if drafts is None:
                speaks = partial(mentions.speaks_of_exercise, id=exercise, number=number)
                yield from _first_mention(everything, speaks, exercise, None)
            elif drafts.keys() != {None}:
                for part in (part for part in self._headings.parts[exercise] if part not in drafts):
                    speaks = partial(mentions.speaks_of_part, part=part)
                    yield from _first_mention(drafts.values(), speaks, exercise, part)

    def _raise_doubts(self) -> None:
        for fault, exercise, part, draft in (*self._doubts, *self._mentions()):
            if not self.has_heading(exercise, part):
                self.unread.append(fault)
                if draft and draft.is_working and part is None:
                    draft.headings.append(fault)
                elif draft:
                    draft.faults.append(fault)
        self.unread.extend(fault for fault, exercise in self._closings if self.lacks(exercise))


def _first_mention(
    drafts: Iterable[_Draft], speaks: Callable[[str], bool], exercise: str, part: str | None
) -> Iterator[_Doubt]:
    for draft in drafts:
        if line := next((line for line in draft.lines if speaks(line.text)), None):
            yield doubt_about(line, exercise, part), exercise, part, draft


def _has_figures(text: str) -> bool:
    return bool(re.search(r"[\d|=&]", _PICTURE_MARKUP.sub("", text[:2000])))


def _marked(heading: Item) -> Line:
    """As Markdown marks it, so that the reader of a working sees where its conclusion ends."""
    return heading.line._replace(text=f"# {heading.line.text.lstrip('# ')}")


def _is_title(item: Item) -> bool:
    text = item.line.text
    if item.role in NOTES or text.lstrip().startswith(("```", "~~~", "$$", "\\[")):
        return False
    if item.role is Role.HEADING or text.startswith("# "):
        return not (line_kinds.is_mathematics(text) or line_kinds.is_caption(text) or line_kinds.is_claim(text))
    return line_kinds.is_front_matter(text)


def _few(faults: Iterable[Fault]) -> tuple[Fault, ...]:
    distinct = tuple(dict.fromkeys(faults))
    if len(distinct) <= limits.FAULTS:
        return distinct
    more = Fault(distinct[limits.FAULTS].file, None, f"and {len(distinct) - limits.FAULTS:,} more faults")
    return (*distinct[: limits.FAULTS], more)

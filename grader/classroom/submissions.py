"""From what a student handed in to their answers."""

import re
from collections.abc import Sequence

from grader.answers import Outline, Submission
from grader.classroom import sites
from grader.classroom.hand_ins import HandIn
from grader.classroom.sites import blackboard, gradescope
from grader.errors import Fault
from grader.intake import formats, kinds, limits, line_kinds
from grader.intake.archives.trees import InZip
from grader.intake.archives.unpacking import File, Source
from grader.intake.decoding import code_page_doubt
from grader.intake.documents import Document, NotAnAnswer, Unreadable
from grader.intake.formats.upload import Upload
from grader.intake.headings.contexts import context_of
from grader.intake.headings.gathering import Gatherer
from grader.intake.headings.labels import Form, Headings, headings_of, undecorated
from grader.intake.headings.passages import Passage, passages

_CLASH = re.compile(r"-\d{1,2}$")


class _TooMuch(Exception):
    """None of the student's files is marked. Holds the file and the cause."""


def read_submission(
    hand_in: HandIn, outlines: Sequence[Outline], encoding: str | None = None, *, title: str = ""
) -> Submission:
    """A student's answers. Never raises: whatever was not read is listed in the result.

    `outlines` are in the assignment's order. With its `title`, work headed `Homework 2` is not marked as `Homework 3`.
    """
    try:
        return _Reader(hand_in, headings_of(tuple(outlines)), encoding, title).read()
    except _TooMuch as error:
        return Submission(unread=(Fault(error.args[0], None, error.args[1]),))
    except Exception as error:  # one student's files never stop the class
        return Submission(unread=(Fault(hand_in.id, None, _failure(error)),))


def _failure(error: Exception) -> str:
    return f"could not be read; the file may be damaged ({type(error).__name__})"


class _Reader:
    def __init__(self, hand_in: HandIn, headings: Headings, encoding: str | None, title: str) -> None:
        self._hand_in = hand_in
        self._headings = headings
        self._encoding = encoding
        self._series = line_kinds.series(title)
        self._gatherer = Gatherer(headings)
        self._lines = self._characters = 0
        self._sheets: list[File] = []  # problem sheets, which are read only if the answers are nowhere else

    def read(self) -> Submission:
        gatherer = self._gatherer
        files, faults = self._hand_in.unpacked()
        if len(files) > 1 and _shows_several(files):
            raise _TooMuch(self._hand_in.id, "this holds the work of several students; grade it as a class")
        gatherer.unread += [*self._hand_in.faults, *faults]
        for file in sorted(files, key=lambda file: (_is_program(file), _is_readme(file), _is_pdf(file))):
            if _is_program(file):
                self._program(file)
            elif blackboard.is_receipt(file.name):
                self._receipt(file)
            elif _is_readme(file) and not gatherer.empty:
                self._readme(file)
            elif not (_is_pdf(file) and not gatherer.empty and self._take_as_printed(file, files)):
                self._read(file, gatherer)
        if self._sheets and gatherer.empty:
            gatherer.remarks = [remark for remark in gatherer.remarks if remark.file != self._sheets[0].name]
            self._read(self._sheets[0], gatherer, may_be_our_sheet=True)
        if self._hand_in.earlier:
            self._earlier(self._hand_in.earlier)
        if gatherer.empty and not gatherer.unread and not gatherer.unsure:
            where = files[0].name if len(files) == 1 else self._hand_in.id
            gatherer.unread.append(Fault(where, None, "no answers were found in what was handed in"))
        return gatherer.submission()

    def _take_as_printed(self, pdf: File, files: Sequence[File]) -> bool:
        """A source file and its own PDF are one hand-in."""
        aside, stem = Gatherer(self._headings), kinds.split(pdf.name)[0]
        counted = self._lines, self._characters
        self._read(pdf, aside)
        has_its_name = any(not _is_pdf(file) and kinds.split(file.name)[0] == stem for file in files)
        if is_printed := self._gatherer.is_printed_in(aside, has_its_name):
            self._gatherer.add_printed(aside)
            self._gatherer.remarks.append(Fault(pdf.name, None, "taken to be printed from another of these files"))
        else:
            self._lines, self._characters = counted  # it is about to be read again
        return is_printed

    def _read(self, file: File, gatherer: Gatherer, may_be_our_sheet: bool = False) -> None:
        names = self._names(file)
        try:
            upload = Upload(file.name, file.data, self._encoding, self._headings, context_of(names, self._headings))
            if not may_be_our_sheet and formats.is_problem_sheet(upload):
                self._sheets.append(file)
                raise NotAnAnswer
            for document in formats.read(upload):
                self._count(file, document)
                self._gather(document, upload, names, gatherer)
            if doubt := code_page_doubt(file.name, file.data, self._encoding):
                gatherer.remarks.append(doubt)
        except NotAnAnswer:
            gatherer.remarks.append(
                Fault(file.name, None, "passed over: a file of the course, of the grader or of some tool")
            )
        except Unreadable as error:
            (gatherer.unread if file.data else gatherer.unsure).append(Fault(file.name, error.line, error.cause))
        except _TooMuch:
            raise
        except Exception as error:  # a library's own complaint about a damaged file may be of any type
            gatherer.unread.append(Fault(file.name, None, _failure(error)))

    def _gather(self, document: Document, upload: Upload, names: list[str], gatherer: Gatherer) -> None:
        if not document.items:
            return
        if document.hidden:
            gatherer.unsure.append(Fault(document.items[0].line.file, None, "a hidden sheet, which is not read"))
            return
        context = context_of([*names, document.sheet], self._headings) if document.sheet else upload.context
        found = passages(document.items, self._headings, context)
        gatherer.add(found, self._other_assignment(found))

    def _other_assignment(self, found: Sequence[Passage]) -> Fault | None:
        """`Problem 1` fits any assignment, so the title above it is all there is to go by."""
        if not self._series:
            return None
        for item in found[0].items[:10]:
            series = line_kinds.series(item.line.text)
            if series and series[0] == self._series[0]:
                if series == self._series or any(map(self._names_its_exercise, found)):
                    return None
                return item.fault(f"{line_kinds.quoted(item.line.text)}: this may be work for another assignment")
        return None

    def _names_its_exercise(self, passage: Passage) -> bool:
        name = passage.heading and self._headings.exercise(undecorated(passage.heading.line.text), True)
        return bool(name and name.exercise and name.form == Form.NAME)

    def _names(self, file: File) -> list[str]:
        names = [kinds.split(name)[0] for name in file.given]
        if names and self._hand_in.site == "canvas" and names[0] not in self._headings.parts:
            names[0] = _CLASH.sub("", names[0])  # Canvas's mark for a name that was uploaded before
        return names

    def _count(self, file: File, document: Document) -> None:
        lengths = [len(item.line.text) for item in document.items]
        self._lines += len(lengths)
        self._characters += sum(lengths)
        if self._lines > limits.STUDENT_LINES or self._characters > limits.STUDENT_CHARACTERS:
            size = f"{limits.STUDENT_LINES:,} lines or {limits.STUDENT_CHARACTERS // limits.MB} MB"
            raise _TooMuch(file.name, f"more than {size} of text in all")
        if lengths and max(lengths) > limits.LINE_CHARACTERS:
            line = document.items[lengths.index(max(lengths))].line
            raise Unreadable(f"a line of more than {limits.LINE_CHARACTERS:,} characters", line.number)

    def _program(self, file: File) -> None:
        """A repository holds code as a matter of course. It needs a person only where it may be the answer."""
        gatherer, context = self._gatherer, context_of(self._names(file), self._headings)
        is_answer = context.named and context.exercise and gatherer.lacks(context.exercise, context.part)
        fault = Fault(file.name, None, "a program or its output, which is neither run nor read")
        (gatherer.unread if is_answer or gatherer.empty else gatherer.remarks).append(fault)

    def _receipt(self, file: File) -> None:
        if blackboard.holds_typed_text(_receipt_text(file)):
            self._gatherer.unsure.append(Fault(file.name, None, "the receipt holds typed text, which is not read"))

    def _earlier(self, attempts: HandIn) -> None:
        """Some upload one file an attempt, so an earlier one needs a person if it may hold what the last lacks."""
        gatherer, (files, faults) = self._gatherer, attempts.unpacked()
        gatherer.unsure += faults
        for file in files:
            aside, is_receipt = Gatherer(self._headings), blackboard.is_receipt(file.name)
            if not is_receipt and not _is_program(file):
                self._read(file, aside)
            found, passed_over = aside.submission(), Fault(file.name, None, "an earlier attempt, not marked")
            answered = [(e, part) for e, parts in found.answers.items() for part in parts if not parts[part].blank]
            if lacking := next((place for place in answered if not gatherer.answers(*place)), None):
                what = " part ".join(filter(None, lacking))
                cause = f"an earlier attempt, which is not marked, answers {what} and the last attempt does not"
                gatherer.unread.append(Fault(file.name, None, cause))
            else:
                unseen = found.unread or (is_receipt and blackboard.holds_typed_text(_receipt_text(file)))
                (gatherer.unsure if unseen else gatherer.remarks).append(passed_over)

    def _readme(self, file: File) -> None:
        """Beside files with answers, a README is the course's. Say so if it seems to answer a part that they lack."""
        aside = Gatherer(self._headings)
        self._read(file, aside)
        for exercise, parts in aside.submission().answers.items():
            for part, answer in parts.items():
                if part and not answer.blank and not self._gatherer.has_heading(exercise, part):
                    cause = f"may answer {exercise} part {part}, but a README is not marked beside other files"
                    self._gatherer.unread.append(
                        Fault(file.name, answer.lines[0].number if answer.lines else None, cause)
                    )


def _shows_several(files: Sequence[File]) -> bool:
    names = sorted({name for file in files for name in file.given})
    return sites.shows_several([Source(InZip(name, "", 0), name) for name in names if name != gradescope.METADATA])


def _receipt_text(file: File) -> str:
    return file.data.decode(errors="replace").replace("\r", "")


def _is_program(file: File) -> bool:
    return kinds.is_program(file.name.rpartition("/")[2])


def _is_pdf(file: File) -> bool:
    return file.data.startswith(b"%PDF")


def _is_readme(file: File) -> bool:
    return bool(file.given) and kinds.is_readme(file.given[-1])

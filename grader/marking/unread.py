"""When a picture, a doubtful heading or a doubtful glyph within an answer stands in the way of its mark."""

from grader.answers import Answer
from grader.course.exercises import Part
from grader.errors import Fault
from grader.intake.documents import place
from grader.reading.numerals import numerals_in
from grader.results import PartResult
from grader.working.conclusion import CONCLUSION

_AT_START = ("setup", "not-priced-out", "basis-label")
_ON_ONE_LINE = (CONCLUSION, "basis-label")
_FEW = 3
_AT_END = ("stopped-early",)


def unread_that_matters(part: Part, answer: Answer, result: PartResult) -> tuple[Fault, ...]:
    """A working's numbers check one another, so nothing takes from one that is right."""
    if answer.blots and not part.question.is_working:
        return answer.blots[:1]
    if result.verdict in ("correct", "manual", "error"):
        return ()
    doubts = (*answer.blots, *answer.doubts)
    if part.question.is_working and result.verdict != "wrong":
        doubts = tuple(doubt for doubt in doubts if _may_explain(doubt, result))
    if doubts:
        return doubts[:1]
    if not part.question.is_working or result.verdict in ("wrong", "unreadable"):
        return () if result.verdict == "unreadable" and result.grids else answer.pictures + answer.headings
    pictures = (picture for picture in answer.pictures if _may_hold_what_is_missing(picture, result))
    return (*pictures, *(heading for heading in answer.headings if _parts_the_working(heading, answer, result)))


def may_follow_from(working: PartResult | None, result: PartResult) -> tuple[Fault, ...]:
    """A wrong answer whose numbers all stand in a working that waits for a person may follow through from it."""
    if working is None or result.verdict != "wrong" or not working.file:
        return ()
    own, shown = ({*map(abs, numerals_in(each.answer.splitlines()))} for each in (result, working))
    cause = f"it may follow from the working of part {working.id}, which a person must read"
    return (Fault(working.file, working.line, cause),) if own and own <= shown else ()


def _may_explain(doubt: Fault, result: PartResult) -> bool:
    """A few single cells that are wrong, among right ones, were misread only if the doubt is on their own lines."""
    charged = [finding for finding in result.findings if finding.cost or finding.code == "unreadable"]
    if len(charged) > _FEW or not all(finding.column or finding.code in _ON_ONE_LINE for finding in charged):
        return True
    file, page, line = place(doubt.file, doubt.line)
    places = (place(finding.file, finding.line) for finding in charged)
    return doubt.line is None or any((file, page) == own[:2] and abs(line - own[2]) <= 1 for own in places)


def _may_hold_what_is_missing(picture: Fault, result: PartResult) -> bool:
    """A picture does not undo a slip. It may be the first tableau, one that was skipped, or the last."""
    for finding in result.findings:
        is_before = _is_before(picture, finding.file, finding.line)
        if finding.code in ("skipped-steps", "entering") or finding.code in (_AT_START if is_before else _AT_END):
            return True
    return False


def _parts_the_working(heading: Fault, answer: Answer, result: PartResult) -> bool:
    """What is charged after it may be another exercise's, unless the answer begins there."""
    before = (line for line in answer.lines if not _is_before(heading, line.file, line.number + 1))
    at = place(heading.file, heading.line)[1:]
    charged_after = any(place(finding.file, finding.line)[1:] > at for finding in result.findings if finding.cost)
    return charged_after and any(character.isdigit() for line in before for character in line.text)


def _is_before(fault: Fault, file: str | None, line: int | None) -> bool:
    """In the same file, on whichever page."""
    first, second = place(fault.file, fault.line), place(file, line)
    return first[0] == second[0] and first < second

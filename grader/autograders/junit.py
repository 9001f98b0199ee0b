"""JUnit XML, as GitLab and most CI services read it."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from grader.autograders.check import Check, Environment
from grader.autograders.wording import Entry, caveats, entries, headline_and_overview, inert, overview, unread
from grader.reports.marks import show
from grader.results import Verdict

# A `failure` is a judgement. Work that was not judged is `skipped`, or an `error` if something needs mending.
_OUTCOMES: dict[Verdict, str] = {"correct": "", "manual": "skipped", "unreadable": "error", "error": "error"}
_COUNTS = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def render(check: Check, environment: Environment) -> str:
    cases = list(_cases(check))
    counts = {name: str(sum(case.find(tag) is not None for case in cases)) for name, tag in _COUNTS.items()}
    attributes = {"name": inert(check.title), "tests": str(len(cases)), **counts}
    root = Element("testsuites", attributes)
    suite = SubElement(root, "testsuite", attributes)
    properties = SubElement(suite, "properties")
    totals = {
        "score": show(check.student.score, check.student.max, 6),
        "max": show(check.student.max, places=6),
        "final": str(check.final).lower(),
    }
    for name, value in totals.items():
        SubElement(properties, "property", name=name, value=value)
    suite.extend(cases)
    SubElement(suite, "system-out").text = headline_and_overview(check)
    indent(root)
    # As ASCII, so that no reader has to guess the encoding.
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root).decode()}\n'


def _cases(check: Check) -> Iterator[Element]:
    yield from (_part(entry, check) for entry in entries(check))
    if check.failure or unread(check):
        name = "the grader ran" if check.failure else "every file was read"
        case = Element("testcase", classname="submission", name=name)
        SubElement(case, "error", message=next(caveats(check))).text = overview(check)
        yield case


def _part(entry: Entry, check: Check) -> Element:
    # The name holds no mark, since GitLab compares two runs by name.
    case = Element("testcase", classname=entry.exercise, name=entry.name)
    if path := check.paths.get(entry.part.file or ""):
        case.set("file", inert(path))
    text = f"{entry.standing}\n{entry.feedback}".strip()
    if tag := _OUTCOMES.get(entry.part.verdict, "failure"):
        SubElement(case, tag, message=entry.standing).text = text
    else:
        SubElement(case, "system-out").text = text
    return case

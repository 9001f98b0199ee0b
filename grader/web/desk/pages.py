"""The desk's pages, made of the pieces that the reports are."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from grader.classroom.hand_ins import HandIn
from grader.commands.review.desk import Desk, Item
from grader.commands.review.file_views import view_of
from grader.commands.review.following import NOTATIONS, set_ups
from grader.commands.review.hidden_names import Mask, mask_for
from grader.commands.review.kept_paths import kept
from grader.commands.review.students import UNREAD, Place, Student
from grader.intake.documents import place as page_and_line
from grader.keys import ExerciseKey, PartKey
from grader.reports import blocks
from grader.reports.authored_markdown import from_markdown
from grader.reports.document import Node
from grader.reports.feedback_parts import TONES, marked_work
from grader.reports.formats.html import fragment
from grader.reports.marks import fraction_of, points, show
from grader.reports.typesetting import printable
from grader.reports.wording import VERDICTS, counted, part_name
from grader.results import WAITING, PartResult

_MOST_COMMENTS = 30


class Pages:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._templates = Environment(
            loader=PackageLoader(__package__),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._templates.filters.update(points=points, counted=counted, show=show, title_of=_title)
        self._templates.globals.update(desk=desk, pages=self, UNREAD=UNREAD, VERDICTS=VERDICTS, standing=_standing)

    def _page(self, name: str, **context: Any) -> str:
        return printable(self._templates.get_template(f"{name}.html").render(context))

    def address(self, place: Place, student: Student | None = None) -> str:
        return f"/part/{self._desk.places.index(place)}" + (f"/{student.handle}" if student else "")

    def next_waiting(self, place: Place, after: Student | None = None) -> str:
        found = self._desk.next_waiting(place, after)
        return self.address(found[1], found[0]) if found else "/"

    def who(self, student: Student) -> str:
        if self._desk.hides_names:
            return f"Student {student.handle[:6].upper()}"
        name = student.task.hand_in.name
        return f"{name} ({student.id})" if name else student.id

    def mask(self, student: Student, work: HandIn | None = None) -> Mask:
        return mask_for(work or student.task.hand_in) if self._desk.hides_names else str

    def waiting(self, place: Place) -> int:
        return sum(student.waits(place) for student in self._desk.marked.students.values())

    def trouble(self, cause: str) -> str:
        return self._page("trouble", cause=cause)

    def home(self) -> str:
        marked = self._desk.marked
        notices = [*marked.notices, *(notice for student in marked.students.values() for notice in student.notices)]
        return self._page("home", waiting={place: self.waiting(place) for place in marked.points}, notices=notices)

    def part(self, place: Place) -> str:
        return self._page("part", place=place)

    def item(self, item: Item) -> str:
        student, place, mask = item.student, item.place, self.mask(item.student, item.work)
        students, part = self._desk.students(place), None if place == UNREAD else student.part(place)
        at = students.index(student)
        comments = list(self._desk.comments(place).items())[:_MOST_COMMENTS]
        return self._page(
            "item",
            **item._asdict(),
            item=item,
            part=part,
            mask=mask,
            before=students[at - 1],
            following=students[(at + 1) % len(students)],
            own=next((entry for entry in student.entries(place) if entry.from_desk), None),
            comments=[(self.mask(given)(comment), mark) for (comment, mark), given in comments],
            files=list(self._files(item, part, mask)),
            **({} if part is None else self._question(item, mask)),
        )

    def _question(self, item: Item, mask: Mask) -> dict[str, Any]:
        part, key = self._desk.question(item)
        own = next((each for each in key.parts if each.id == part.id), None)
        notation = self._desk.marked.assignment.policy.notation or part.setting.notation
        following = {"set_ups": set_ups(part), "notations": NOTATIONS, "notation": notation}
        path, exercise = kept(self._desk, item), self._desk.marked.exercise_for(item.student, key.id)
        number = [each.id for each in self._desk.marked.assignment.exercises].index(key.id) + 1
        about = {
            "heading": f"Problem {number}: {key.title or key.id}",
            "is_sample": exercise.varying and not exercise.numbers,
            "saved": path.model_dump() | {"conclusion": mask(path.conclusion)} if path else None,
        }
        return following | about | {name: _html(nodes) for name, nodes in _of_the_key(key, own).items()}

    def _files(self, item: Item, part: PartResult | None, mask: Mask) -> Iterator[dict[str, Any]]:
        """Each with the page or the lines where the answer is. That file comes first, and then what was not read."""
        name, page, line = page_and_line(part.file, part.line) if part else ("", 0, 0)
        unread = {page_and_line(fault.file, None)[0] for fault in item.student.automatic.unread}
        files = enumerate(item.work.contents.files if item.work.contents else ())
        for number, file in sorted(files, key=lambda each: (each[1].name != name, each[1].name not in unread)):
            shown = view_of(file, self._desk.marked.options["encoding"])
            lines = shown.text.splitlines(keepends=True)
            start = line - 1 if part and part.answer and line and file.name == name else len(lines)
            end = start + len(part.answer.strip().splitlines()) if part else start
            yield {
                "name": mask(file.name),
                "address": f"/work/{item.student.handle}/{item.student.files}/{number}",
                "shown": shown,
                "pieces": [mask("".join(piece)) for piece in (lines[:start], lines[start:end], lines[end:])],
                "page": page if file.name == name else 0,
            }

    def verdict(self, item: Item, part: PartResult, brief: bool = False) -> Markup:
        """What the grader makes of an answer. If `brief`, without the answer, which is in view already."""
        mask = self.mask(item.student, item.work)
        findings = tuple(replace(f, message=mask(f.message), file=f.file and mask(f.file)) for f in part.findings)
        # A caption may be any line that stood above a tableau, such as the student's name.
        grids = () if brief else tuple(replace(grid, caption=mask(grid.caption)) for grid in part.grids)
        work = _html(marked_work(replace(part, findings=findings, grids=grids, answer="")))
        answer = "" if brief or (grids and not part.waiting) else mask(part.answer)
        causes = [finding.message for finding in findings if finding.code in WAITING]
        tone = TONES.get(part.verdict, "waiting")
        is_prose = bool(answer) and self._desk.question(item)[0].ask == "essay"
        shown = {"tone": tone, "causes": causes, "work": work, "answer": answer, "is_prose": is_prose}
        return Markup(self._page("verdict", part=part, **shown))

    def after(self, item: Item) -> dict[str, str]:
        """What was saved, and where to go: on to the next, if this has just ceased to wait."""
        place, student = item.place, self._desk.marked.students[item.student.handle]
        said = {"said": f"Saved: {self.who(student)}, {_title(place)}: {_standing(student, place)[0]}."}
        if student.waits(place) or not item.student.waits(place):
            return said
        return said | {"next": self.next_waiting(place, student)}


def _title(place: Place) -> str:
    return "Files that were not read" if place == UNREAD else part_name(*place)


def _standing(student: Student, place: Place) -> tuple[str, str]:
    """In a word or two, and its tone."""
    if student.waits(place):
        return "waits", "waiting"
    if place == UNREAD:
        return "looked at", "good"
    part = student.standing[place]
    return fraction_of(part.score, part.max), TONES[part.verdict]


def _of_the_key(key: ExerciseKey, part: PartKey | None) -> dict[str, Iterable[Node]]:
    """There is no `part` where the grader failed on the key."""
    if part is None:
        return dict.fromkeys(("question", "rubric", "answer", "working"), ())
    return {
        "question": (*blocks.statement(key), blocks.question(part)),
        "rubric": from_markdown(part.rubric, part.pictures),
        "answer": blocks.answer(part) if part.answer.strip() and part.ask != "steps" else (),
        "working": blocks.nodes_of(part.working),
    }


def _html(nodes: Iterable[Node]) -> Markup:
    return Markup(fragment(nodes))

"""Exercise files."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Any

from grader.answers import Outline
from grader.course.authored import attach_pictures, data_of
from grader.course.documents import Document, Where
from grader.course.faults import read_bytes
from grader.course.problem_files import Attachments, is_problem_file, read_problem_file
from grader.course.settings import ExerciseSpec, PartSpec, Settings
from grader.lp.polyhedra import TooLargeError
from grader.notation.decimals import Decimals, decimals_in
from grader.parts.context import Setting
from grader.questions.kinds import KINDS
from grader.questions.question import OptionError, Question, near_miss
from grader.questions.solution import Solution


@dataclass(frozen=True)
class Part:
    id: str
    ask: str
    points: Fraction
    prompt: str
    question: Question
    setting: Setting
    expect: str | None
    line: int
    how_to_answer: str

    @cached_property
    def shown_prompt(self) -> str:
        return self.prompt or self.question.prompt(self.setting)


@dataclass(frozen=True, slots=True)
class Exercise:
    id: str
    title: str
    source: str
    statement: str
    setting: Setting
    parts: tuple[Part, ...]
    file: str
    attachments: Mapping[str, bytes] = field(default_factory=dict, compare=False)  # by their paths from `file`'s folder
    written: str = field(default="", compare=False)  # its data as typed, for the spelling of its numbers

    @property
    def decimals(self) -> Decimals:
        files = (data.decode("latin-1") for name, data in self.attachments.items() if is_problem_file(name))
        return decimals_in("\n".join((self.written, *files)))

    @property
    def outline(self) -> Outline:
        workings = tuple(part.id for part in self.parts if part.question.is_working or part.ask == "essay")
        return Outline(self.id, self.title, tuple(part.id for part in self.parts), workings)


def load_exercise(path: Path, encoding: str | None = None) -> Exercise:
    return read_exercise(path, read_bytes(path), encoding)


def read_exercise(
    path: Path, data: bytes, encoding: str | None = None, attachments: Mapping[str, bytes] | None = None
) -> Exercise:
    """Raises `CourseError` with every fault of the file. Given its `attachments`, it reads nothing from disk."""
    if is_problem_file(path.name):
        return _bare_problem(path, data, encoding)
    document = Document(str(path), data, encoding)
    fields = document.fields(document.data, ())
    if "minimize" in fields and "tableau" not in fields:
        document.complain(("minimize",), '"minimize" belongs under "problem"; indent it')
        del fields["minimize"]
    spec = document.validate(ExerciseSpec, fields, ()) or ExerciseSpec()
    files = Attachments(path.parent, encoding, attachments)
    reader = _Reader(document, spec, Settings(document, spec, files))
    setting = reader.settings.of(PartSpec(), ())
    parts = [reader.part(name, fields) for name, fields in reader.listed_parts().items()]
    if spec.slacks and spec.tableau is None:
        document.complain(("slacks",), '"slacks" goes only with "tableau"')
    attach_pictures(document, files)
    document.finish()
    assert setting is not None
    sound = tuple(filter(None, parts))
    title = spec.title or path.stem
    return Exercise(
        path.stem, title, spec.source, spec.statement, setting, sound, str(path), files.read, data_of(document)
    )


def _bare_problem(path: Path, data: bytes, encoding: str | None) -> Exercise:
    """An LP or MPS file is an exercise that asks for the solution."""
    program = read_problem_file(path, data, encoding)
    setting = Setting(program.at({}), program)
    part = Part("a", "solution", Fraction(1), "", Solution(), setting, None, 1, Solution.how_to_answer)
    return Exercise(path.stem, path.stem, "", "", setting, (part,), str(path), written=data.decode("latin-1"))


class _Reader:
    def __init__(self, document: Document, spec: ExerciseSpec, settings: Settings) -> None:
        self.document, self.spec, self.settings = document, spec, settings

    def listed_parts(self) -> dict[str, Any]:
        parts = self.spec.parts
        if not parts:
            return {"a": {}}
        if not isinstance(parts, dict):
            self.document.complain(("parts",), '"parts" should be a mapping, such as a: {ask: solution}')
            return {}
        if len({name.lower() for name in parts}) < len(parts):
            self.document.complain(("parts",), "two parts have names that differ only in case")
        return parts

    def part(self, name: str, data: Any) -> Part | None:
        document, where = self.document, ("parts", name)
        fields = document.fields({"ask": data} if isinstance(data, str) else data or {}, where)
        common = {option: value for option, value in fields.items() if option in PartSpec.model_fields}
        spec = document.validate(PartSpec, common, where) or PartSpec()
        if spec.points < 0:
            document.complain((*where, "points"), '"points" cannot be negative')
        ask = _word(spec.ask)
        if ask not in KINDS:
            document.complain((*where, "ask"), f'"ask" cannot be "{spec.ask}"; {near_miss(ask, list(KINDS))}')
            return None
        options = {
            option: _word(v) if option in _WORDS and isinstance(v, str) else v
            for option, v in fields.items()
            if option not in common
        }
        known = len(document.faults)
        question = document.validate(KINDS[ask], options, where, tuple(PartSpec.model_fields))
        sound, setting = known == len(document.faults), self.settings.of(spec, where, KINDS[ask].of_the_program)
        if question is None or setting is None or not sound or not self._fits(question, setting, where):
            return None
        advice = question.advice() if spec.how_to_answer is None else spec.how_to_answer
        return Part(name, ask, spec.points, spec.prompt, question, setting, spec.expect, document.line(where), advice)

    def _fits(self, question: Question, setting: Setting, where: Where) -> bool:
        if question.needs_problem and setting.stated is None:
            lacking = 'the problem needs "maximize" or "minimize"' if self.settings.shared else '"problem" is missing'
            self.document.complain(("problem",) if self.settings.shared else where, lacking)
            return False
        try:
            question.check(setting)
        except OptionError as error:
            self.document.complain((*where, error.option), error.cause)
        except TooLargeError as error:
            self.document.complain(where, f"this cannot be marked: {error}")
        else:
            return True
        return False


_WORDS = ("method", "rule", "that", "form")


def _word(text: str) -> str:
    return re.sub(r"[\s_]+", "-", text.strip().lower())

"""Exercise files."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any

from grader.answers import Outline
from grader.course.documents import Document, Where
from grader.course.exercise_texts import attach_pictures, data_of
from grader.course.faults import read_bytes
from grader.course.problem_files import Attachments, is_problem_file, read_problem_file
from grader.course.settings import ExerciseSpec, PartSpec, Settings
from grader.course.varying import Numbers, Varying, fill_in, named_by_parts, read_varying
from grader.errors import CourseError, Fault
from grader.lp.polyhedra import TooLargeError
from grader.lp.rational import Q
from grader.notation.decimals import Decimals, decimals_in
from grader.notation.spelling import tidy
from grader.parts.context import Setting
from grader.questions.kinds import KINDS
from grader.questions.question import OptionError, Question, near_miss
from grader.questions.solution import Solution
from grader.questions.steps import Steps

_SAMPLE_TRIES = 300
_KEYWORD_OPTIONS = ("method", "rule", "that", "form")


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
    varying: Varying | None = field(default=None, compare=False)
    numbers: Numbers = field(default_factory=dict, compare=False)  # of a variant; none for the file's own sample
    general: Setting = field(default=Setting(None), compare=False)  # `setting`, with the varied names still in it

    @property
    def decimals(self) -> Decimals:
        files = (data.decode("latin-1") for name, data in self.attachments.items() if is_problem_file(name))
        return decimals_in("\n".join((self.written, *files)))

    @property
    def outline(self) -> Outline:
        workings = tuple(part.id for part in self.parts if part.question.is_working or part.ask == "essay")
        return Outline(self.id, self.title, tuple(part.id for part in self.parts), workings)

    def with_numbers(self, numbers: Numbers) -> "Exercise":
        """A variant, which is an ordinary exercise. Raises `CourseError` if a part cannot be asked of these numbers."""
        assert self.varying is not None
        document = Document(self.file, self.varying.data, self.varying.encoding)
        files = Attachments(Path(self.file).parent, self.varying.encoding, self.attachments)
        variant = _read(document, files, self.varying, numbers)
        return replace(variant, numbers=numbers, parts=tuple(replace(part, expect=None) for part in variant.parts))

    def problem_with(self, numbers: Numbers) -> Setting:
        """The first problem of that variant, without the cost of making all of it. May raise as `with_numbers` does."""
        if self.general.symbolic is None:
            return self.with_numbers(numbers).main
        values = {**self.general.parameters, **{name: Q(value) for name, value in numbers.items()}}
        return Setting(self.general.symbolic.at(values), notation=self.general.notation)

    @property
    def main(self) -> Setting:
        """Its own problem, or else the first that a part has."""
        return next((each for each in (self.setting, *(p.setting for p in self.parts)) if each.stated), self.setting)

    def unmet(self, setting: Setting) -> Iterator[str]:
        """The conditions of `such_that` that a variant's problem fails."""
        workings = (p.question for p in self.parts if p.setting is self.main and isinstance(p.question, Steps))
        working = next(workings, Steps()).model_copy(update={"pivots": None})
        return self.varying.shape.unmet(setting, working) if self.varying else iter(())


def load_exercise(path: Path, encoding: str | None = None) -> Exercise:
    return read_exercise(path, read_bytes(path), encoding)


def read_exercise(
    path: Path, data: bytes, encoding: str | None = None, attachments: Mapping[str, bytes] | None = None
) -> Exercise:
    """Raises `CourseError` with every fault of the file. Given its `attachments`, it reads nothing from disk."""
    if is_problem_file(path.name):
        return _bare_problem(path, data, encoding)
    document, files = Document(str(path), data, encoding), Attachments(path.parent, encoding, attachments)
    varying = read_varying(document, data, encoding)
    return _read(document, files, None, {}) if varying is None else _sample(document, files, varying)


def _sample(document: Document, files: Attachments, varying: Varying) -> Exercise:
    """With the values under `parameters`. Any that are not there are drawn, to the exercise's shape if that is easy."""
    given = {name: value for name, value in _parameters(document).items() if name in varying.choices}
    document.finish()
    samples, errors = [], []
    for numbers in islice(varying.draws(""), 1 if len(given) == len(varying.choices) else _SAMPLE_TRIES):
        try:
            sample = _read(
                Document(document.file, varying.data, varying.encoding), files, varying, {**numbers, **given}
            )
        except CourseError as error:
            errors.append(error)
            continue
        if not any(sample.unmet(sample.main)):
            return sample
        samples.append(sample)
    if not samples:
        raise errors[0]
    return samples[0]


def _parameters(document: Document) -> Numbers:
    fields = document.fields(document.data, ())
    spec = document.validate(ExerciseSpec, {"parameters": fields.get("parameters", {})}, ()) or ExerciseSpec()
    return {tidy(name): value for name, value in spec.parameters.items()}


def _read(document: Document, files: Attachments, varying: Varying | None, numbers: Numbers) -> Exercise:
    if numbers:
        fill_in(document, {**_parameters(document), **numbers})
    fields = document.fields(document.data, ())
    if "minimize" in fields and "tableau" not in fields:
        document.complain(("minimize",), '"minimize" belongs under "problem"; indent it')
        del fields["minimize"]
    spec = document.validate(ExerciseSpec, fields, ()) or ExerciseSpec()
    spec.parameters = {tidy(name): value for name, value in spec.parameters.items()} | dict(numbers)
    hidden = set(numbers) - named_by_parts(document) if numbers else ()
    reader = _Reader(document, spec, Settings(document, spec, files, hidden))
    setting = reader.settings.of(PartSpec(), ())
    parts = [reader.part(name, fields) for name, fields in reader.listed_parts().items()]
    if spec.slacks and spec.tableau is None:
        document.complain(("slacks",), '"slacks" goes only with "tableau"')
    attach_pictures(document, files)
    document.finish()
    assert setting is not None
    id, sound = Path(document.file).stem, tuple(filter(None, parts))
    exercise = Exercise(id, spec.title or id, spec.source, spec.statement, setting, sound, document.file, files.read)
    if varying and varying.shape.model_fields_set and exercise.main.stated is None:
        raise CourseError([Fault(document.file, varying.line, '"such_that" is about a problem, and there is none')])
    return replace(
        exercise, written=data_of(document), varying=varying, general=reader.settings.general.get(setting, setting)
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
        ask = _as_keyword(spec.ask)
        if ask not in KINDS:
            document.complain((*where, "ask"), f'"ask" cannot be "{spec.ask}"; {near_miss(ask, list(KINDS))}')
            return None
        options = {
            option: _as_keyword(v) if option in _KEYWORD_OPTIONS and isinstance(v, str) else v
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


def _as_keyword(text: str) -> str:
    return re.sub(r"[\s_]+", "-", text.strip().lower())

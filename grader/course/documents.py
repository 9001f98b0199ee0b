"""An instructor's YAML file as plain text values, with a line for every complaint about them."""

import re
from fractions import Fraction
from functools import lru_cache
from typing import Annotated, Any, TypeVar

import yaml
from pydantic import BaseModel, BeforeValidator, ValidationError, WithJsonSchema
from pydantic_core import ErrorDetails

from grader.errors import CourseError, Fault
from grader.intake.decoding import Undecodable, decode
from grader.intake.yaml_nodes import BadYaml, compose, line_of
from grader.lp.rational import fraction
from grader.notation.expressions import parse
from grader.notation.numbers import without_commas
from grader.notation.polynomials import among, expand
from grader.notation.spelling import tidy
from grader.questions.question import near_miss

Where = tuple[str | int, ...]
Model = TypeVar("Model", bound=BaseModel)

_SYNONYMS = {
    **dict.fromkeys(("maximise", "max"), "maximize"),
    **dict.fromkeys(("minimise", "min"), "minimize"),
    **dict.fromkeys(("constraints", "st", "s.t.", "such_that"), "subject_to"),
}
_OF_A_PROBLEM = {*_SYNONYMS.values(), "free", "bounds"}
_KINDS = {
    "dict": "a mapping of names to values",
    "model": "a mapping of names to values",
    "list": "a list",
    "int": "one whole number",
    "string": "text",
}


def exact(value: object) -> Fraction:
    if not isinstance(value, str):
        raise ValueError("should be a number")
    return _number(value)


@lru_cache(maxsize=4096)  # a class's variants hold the same few numbers many times over
def _number(value: str) -> Fraction:
    text = without_commas(tidy(value), lambda: True)
    number = fraction(expand(parse(text.removesuffix("%"), noisy=False), among(()))[()])
    return number / 100 if text.endswith("%") else number


Exact = Annotated[Any, BeforeValidator(exact), WithJsonSchema({"type": ["number", "string"]})]
"""A `Fraction`, written 3, 0.5, 1/2 or 50%."""


def usual_spelling(key: str) -> str:
    return re.sub(r"[ -]+", "_", key.strip().lower())


class Document:
    """Faults gather in `faults`, so that an author hears of them all at once."""

    def __init__(self, file: str, data: bytes, encoding: str | None = None, scale: int = 1) -> None:
        self.file = file
        self.faults: list[Fault] = []
        self._lines: dict[Where, int] = {}
        self._literal: set[Where] = set()
        try:
            # Text pasted from a page is indented with no-break spaces, which to YAML are letters.
            node = compose(decode(data, encoding).replace("\u00a0", " "), scale)
        except (Undecodable, BadYaml) as error:
            raise CourseError([Fault(file, error.line, error.cause)]) from None
        self.data: Any = {} if node is None else self._value_of(node, ())

    def _value_of(self, node: yaml.Node, where: Where) -> Any:
        self._lines.setdefault(where, line_of(node))
        if isinstance(node, yaml.ScalarNode):
            if node.style == "|":
                self._literal.add(where)
            return None if not node.style and node.value in ("", "~", "null") else node.value
        if isinstance(node, yaml.SequenceNode):
            return [self._item(item, (*where, i)) for i, item in enumerate(node.value)]
        assert isinstance(node, yaml.MappingNode)
        mapping: dict[str, Any] = {}
        seen = set()
        for name, value in node.value:
            if not isinstance(name, yaml.ScalarNode):
                self.faults.append(Fault(self.file, line_of(name), "a key must be plain text"))
            elif name.value == "<<" and isinstance(merged := self._value_of(value, where), dict):
                mapping = merged | mapping
            elif node.flow_style and value.value == "" and not value.style:
                advice = "put a space after each colon, and quotes round any text with a comma in it"
                self.faults.append(Fault(self.file, line_of(name), f'"{name.value}" has no value; {advice}'))
            elif name.value in seen:
                self.faults.append(Fault(self.file, line_of(name), f'"{name.value}" is given twice'))
            else:
                seen.add(name.value)
                self._lines[(*where, name.value)] = line_of(name)
                mapping[name.value] = self._value_of(value, (*where, name.value))
        return mapping

    def _item(self, node: yaml.Node, where: Where) -> Any:
        item = self._value_of(node, where)
        # To YAML, "- - x1 + x2 <= 2" is a list within a list. Its author meant a minus sign.
        if isinstance(node, yaml.SequenceNode) and not node.flow_style and len(item) == 1 and isinstance(item[0], str):
            return f"- {item[0]}"
        return item

    def line(self, where: Where) -> int:
        known = (self._lines[where[:size]] for size in range(len(where), -1, -1) if where[:size] in self._lines)
        return next(known, 1)

    def line_within(self, where: Where, offset: int) -> int:
        """Only a text after a bar keeps the lines of the file."""
        return self.line(where) + (1 + offset if where in self._literal else 0)

    def complain(self, where: Where, cause: str) -> None:
        self.faults.append(Fault(self.file, self.line(where), cause))

    def fields(self, data: object, where: Where) -> dict[str, Any]:
        """A mapping with its keys in their usual spelling, and without those that have no value."""
        if not isinstance(data, dict):
            self.complain(where, f"{_subject(where)} should be {_KINDS['dict']}")
            return {}
        found: dict[str, Any] = {}
        for written, value in data.items():
            name = usual_spelling(written)
            name = name if name == "such_that" and not where else _SYNONYMS.get(name, name)
            if name in found:
                self.complain((*where, written), f'"{name}" is given twice')
            elif value is not None:
                found[name] = value
                self._alias((*where, written), (*where, name))
        return found

    def _alias(self, written: Where, usual: Where) -> None:
        if written != usual:
            size = len(written)
            self._lines |= {usual + at[size:]: line for at, line in self._lines.items() if at[:size] == written}

    def validate(
        self, model: type[Model], data: dict[str, Any], where: Where, also: tuple[str, ...] = ()
    ) -> Model | None:
        """The model from whichever of the fields are sound. `also` names other keys that belong at this place."""
        try:
            return model.model_validate(data)
        except ValidationError as error:
            problems = error.errors()
        for name in dict.fromkeys(problem["loc"][:1] for problem in problems):
            problem = max((p for p in problems if p["loc"][:1] == name), key=lambda p: len(p["loc"]))
            self.complain((*where, *problem["loc"]), _cause(problem, where, (*model.model_fields, *also)))
        sound = {name: value for name, value in data.items() if all(p["loc"][:1] != (name,) for p in problems)}
        try:
            return model.model_validate(sound)
        except ValidationError:
            return None

    def finish(self) -> None:
        if self.faults:
            raise CourseError(sorted(dict.fromkeys(self.faults), key=lambda fault: fault.line or 0))


def _subject(where: Where) -> str:
    names = [name for name in where if isinstance(name, str) and "[" not in name]
    return f'"{names[-1]}"' if names else "the file"


def _cause(problem: ErrorDetails, where: Where, fields: tuple[str, ...]) -> str:
    kind, subject = problem["type"], _subject((*where, *problem["loc"][:1]))
    if kind == "extra_forbidden" and "problem" in fields and problem["loc"][0] in _OF_A_PROBLEM:
        return f'{subject} belongs under "problem"; indent it'
    if kind == "extra_forbidden":
        return f"{subject} is not known here; {near_miss(str(problem['loc'][0]), fields)}"
    if kind == "missing":
        return f"{subject} is missing"
    if kind == "literal_error":
        choices = re.findall(r"'([^']*)'", problem.get("ctx", {}).get("expected", ""))
        return f'{subject} cannot be "{problem["input"]}"; {near_miss(str(problem["input"]), choices)}'
    if kind.partition("_")[0] in _KINDS:
        inner = "each entry of " if any(isinstance(step, int) for step in problem["loc"]) else ""
        return f"{inner}{subject} should be {_KINDS[kind.partition('_')[0]]}"
    return f"{subject}: {problem['msg'].removeprefix('Value error, ').replace('Input should', 'should')}"

"""An exercise's `vary`: the values that its numbers are drawn from, and where its texts show them."""

import hashlib
import random
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from math import prod
from typing import Any

from grader.course.documents import Document, Where, exact, usual_spelling
from grader.course.exercise_texts import NOT_DATA, field_at, texts_in
from grader.course.problems import NAME
from grader.course.such_that import Shape
from grader.lp.rational import Q
from grader.notation.decimals import as_written, decimals_in
from grader.notation.expressions import parse
from grader.notation.polynomials import among, expand
from grader.notation.spelling import tidy
from grader.notation.unreadable import UnreadableError, quoted

Numbers = Mapping[str, Fraction]
"""The value of each varied name."""

_LIKE_A_RANGE = re.compile(r"\.\.|\d ?(?:[-:,…]|to)")  # 2-9 would be read as -7, and 2,9 as 2.9
_RANGE = re.compile(r"([-+]?\d{1,9}) ?(\.\.\.?|[-:…]|to) ?([-+]?\d{1,9})")
_MOST_VALUES = 10_000
_SHOWN = re.compile(r"\{\{([^{}]+)\}\}")
_FORMULAS = ("parameter", "of", "value", "add_constraint")  # options that may name a parameter


@dataclass(frozen=True)
class Varying:
    """What it takes to make an exercise again with other numbers."""

    choices: Mapping[str, tuple[Fraction, ...]]
    shape: Shape
    line: int  # of the shape
    fingerprint: str
    unshown: tuple[str, ...]  # the names that no statement or prompt shows
    data: bytes
    encoding: str | None

    def draws(self, seed: str) -> Iterator[Numbers]:
        """Every choice of numbers once, in an order that the seed decides."""
        rng, seen = random.Random(seed), set[int]()
        count = prod(map(len, self.choices.values()))
        while len(seen) < count:
            if (index := rng.randrange(count)) not in seen:
                seen.add(index)
                numbers = {}
                for name, values in self.choices.items():
                    index, at = divmod(index, len(values))
                    numbers[name] = values[at]
                yield numbers


def read_varying(document: Document, data: bytes, encoding: str | None) -> Varying | None:
    """Raises `CourseError` at a fault of `vary`, without which the rest of the file has no meaning."""
    fields = document.fields(document.data, ())
    if "vary" not in fields:
        if "such_that" in fields:
            document.complain(("such_that",), '"such_that" goes only with "vary"; constraints belong under "problem"')
        return None
    listed = fields["vary"] if isinstance(fields["vary"], dict) else {}
    if not listed:
        document.complain(("vary",), '"vary" should give the values of each name, such as {p: 2..9, q: [1, 1/2]}')
    choices = {tidy(name): _values(document, ("vary", name), values) for name, values in listed.items()}
    conditions = document.fields(fields.get("such_that", {}), ("such_that",))
    shape = document.validate(Shape, conditions, ("such_that",)) or Shape()
    if shape.is_of_an_optimum and shape.outcome not in (None, "optimal"):
        document.complain(("such_that",), f"a problem that is {shape.outcome} has no optimum to set conditions on")
    texts = [(where, text) for where, text in texts_in(fields, ()) if where[0] not in ("vary", "such_that")]
    shown = {name for _, text in texts for inner in _SHOWN.findall(text) for name in _names(inner)}
    data_texts = [(where, text) for where, text in texts if field_at(where) not in NOT_DATA]
    for name in listed:
        if tidy(name) not in shown and not any(tidy(name) in _names(text) for _, text in data_texts):
            document.complain(("vary", name), f'"{name}" is varied, but nothing in the exercise uses it')
    document.finish()
    fingerprint = f"{_digest(data_texts)}-{_digest(list(texts_in(fields, ())))}"
    line, unshown = document.line(("such_that" if conditions else "vary",)), [n for n in choices if n not in shown]
    return Varying(choices, shape, line, fingerprint, tuple(unshown), data, encoding)


def _values(document: Document, where: Where, written: Any) -> tuple[Fraction, ...]:
    values: list[Fraction] = []
    try:
        for each in written if isinstance(written, list) and written else [written]:
            values += _range(each) if isinstance(each, str) and _LIKE_A_RANGE.search(tidy(each)) else [exact(each)]
    except ValueError as error:
        document.complain(where, f'the values of "{where[-1]}": {error}')
    return tuple(dict.fromkeys(values))


def _range(text: str) -> Iterator[Fraction]:
    ends = _RANGE.fullmatch(tidy(text))
    if not ends:
        raise ValueError(f"{quoted(text)} is unclear; write a range of integers as 2..9, or a list as [0.5, 1, 1.5]")
    if ".." not in ends[2]:
        raise ValueError(f"{quoted(text)} is not a range; did you mean {ends[1]}..{ends[3]}?")
    if not 0 <= int(ends[3]) - int(ends[1]) < _MOST_VALUES:
        raise ValueError(f"a range such as 2..9 runs upwards through at most {_MOST_VALUES:,} integers")
    return map(Fraction, range(int(ends[1]), int(ends[3]) + 1))


def _names(text: str) -> list[str]:
    return NAME.findall(tidy(text))


def _digest(texts: list[tuple[Where, str]]) -> str:
    """Users store this, so it must never change. Nor does it with a file's comments, layout or line ends."""
    lines = (f"{'/'.join(map(str, where))}={''.join(text.split())}" for where, text in texts)
    return hashlib.sha256("\n".join(sorted(lines)).encode(errors="replace")).hexdigest()[:10]


def fill_in(document: Document, numbers: Numbers) -> None:
    """Put its value in the place of each `{{expression}}`."""
    meaning = among((), {name: Q(value) for name, value in numbers.items()})
    decimals = decimals_in(repr(document.data))

    def value(where: Where, text: str) -> str:
        if "problem" in _fields(where):  # where the names themselves will do
            return f"({text})"
        try:
            number = as_written(str(expand(parse(tidy(text), noisy=False), meaning)[()]), decimals)
        except UnreadableError as error:
            document.complain(where, f"{quoted('{{' + text + '}}')} cannot be worked out: {error.cause}")
            return "0"
        return f"({number})" if _is_formula(where) else number

    def filled(item: Any, where: Where) -> Any:
        if isinstance(item, dict):
            return {name: filled(inner, (*where, name)) for name, inner in item.items()}
        if isinstance(item, list):
            return [filled(inner, (*where, i)) for i, inner in enumerate(item)]
        return item and _SHOWN.sub(lambda found: value(where, found[1]), item)

    document.data = filled(document.data, ())


def named_by_parts(document: Document) -> set[str]:
    """A varied name that a part asks about stays a symbol. Students never see the others."""
    return {name for where, text in texts_in(document.data, ()) if _is_formula(where) for name in _names(text)}


def _is_formula(where: Where) -> bool:
    return _fields(where)[:1] == ["parts"] and any(name in _FORMULAS for name in _fields(where[2:]))


def _fields(where: Where) -> list[str]:
    return [usual_spelling(str(step)) for step in where]

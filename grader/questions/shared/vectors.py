"""Answers that are a vector or a matrix, among their reasoning."""

import re
from collections.abc import Callable, Sequence

from grader.notation.numbers import Number
from grader.notation.spelling import key, natural, tidy
from grader.notation.unreadable import Guesses, UnreadableError
from grader.parts.context import Setting
from grader.parts.mark import Mark
from grader.questions.question import OptionError
from grader.reading.cells import spelling_of
from grader.reading.claims.conclusions import refuse_doubts
from grader.reading.matrices import Matrix, gathered, matrices_in, numbered_vectors
from grader.reading.statements.chains import side_of
from grader.reading.statements.sentences import sentences_of


def read_matrices(lines: Sequence[str], setting: Setting, guess: Guesses) -> list[Matrix]:
    sentences = sentences_of(lines, setting.names, guess)
    refuse_doubts(sentences)
    if sentences and sentences[-1].means("or") and sum(bool(i.sides[-1].numbers) for i in sentences[-1].statements) > 1:
        raise sentences[-1].in_doubt("one answer is wanted, and there are several")
    return matrices_in(lines, spelling_of(lines, guess))


def vectors_among(matrices: Sequence[Matrix], sizes: Sequence[int]) -> list[Matrix]:
    """In the order in which they are finished."""
    found = [each for each in matrices if len(each.entries) in sizes and (len(each.entries) > 1 or len(matrices) == 1)]
    found += [each for size in sizes for each in numbered_vectors(matrices, size)]
    return sorted(found, key=lambda each: each.line)


def lettered(matrices: Sequence[Matrix], size: int, taken: set[str]) -> list[Matrix]:
    """Values under letters of the student's own, as in `u = 1, v = 0`, in the alphabet's order."""
    values = {name: each for each in matrices if len(each.entries) == 1 and len(name := _last_name(each)) == 1}
    for left_out in ("z", "zw", "zwg"):  # these may be the objective
        if len(names := sorted(values.keys() - taken - set(left_out), key=natural)) == size:
            return [gathered([values[name] for name in names], "".join(names))]
    return []


def _last_name(matrix: Matrix) -> str:
    return key(re.split(r"[\s,:]", matrix.label.partition("=")[0].strip())[-1]).rstrip("*")


def mark_last(found: Sequence[Matrix], mark: Callable[[Matrix], Mark], wanted: str) -> Mark:
    """The last is the answer. If it is wrong and an earlier one is right, it may be only a check."""
    if not found:
        raise UnreadableError(f"no numbers were found that could be {wanted}")
    last = mark(found[-1])
    for other in found[:-1] if last.share < 1 else ():
        if mark(other).share == 1:
            raise UnreadableError(f"it is not clear whether this is {wanted}, or what comes before", found[-1].line)
    return last


def given_point(text: str | Sequence[str], setting: Setting) -> tuple[Number, ...]:
    """A point that an exercise gives. Its decimals are exact."""
    inner = text.strip().strip("()[]") if isinstance(text, str) else ", ".join(text)
    numbers, names = side_of(tidy(f"({inner}, 0)")).numbers[:-1], setting.problem.variables
    if len(numbers) != len(names):
        raise OptionError("point", f"a point needs {len(names)} numbers, for {', '.join(names)}")
    return tuple(Number(number.value) for number in numbers)

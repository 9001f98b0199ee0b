"""Draw variants of an exercise: numbers with which it has its shape, and every part makes sense."""

import time
from collections import Counter
from collections.abc import Collection, Iterator
from itertools import islice

from grader.course.exercises import Exercise
from grader.course.varying import Numbers
from grader.errors import CourseError, Fault
from grader.marking.soundness import flaws
from grader.questions.question import OptionError

_PATIENCE = 3  # seconds of the processor's time without a find, after which there are taken to be no more
_EXAMINED = 200  # draws, to say why none was found


def drawn(exercise: Exercise, seed: str) -> Exercise:
    """The variant that this seed gives, or the exercise itself if it does not vary. Raises `CourseError` if none."""
    if exercise.varying is None:
        return exercise
    if (variant := next(variants(exercise, seed), None)) is None:
        raise refusal(exercise)
    return variant


def variants(exercise: Exercise, seed: str, taken: Collection[Numbers] = ()) -> Iterator[Exercise]:
    """Different ones, none of them with numbers that are `taken`, for as long as more can be found."""
    assert exercise.varying is not None
    used, since = {frozenset(numbers.items()) for numbers in taken}, time.thread_time()
    for numbers in exercise.varying.draws(seed):
        if used and frozenset(numbers.items()) in used:
            continue
        if isinstance(outcome := next(tried(exercise, numbers)), Exercise):
            yield outcome
            since = time.thread_time()
        elif time.thread_time() - since > _PATIENCE:
            return


def tried(exercise: Exercise, numbers: Numbers) -> Iterator[Exercise | Fault]:
    """The variant with these numbers, or else each reason why they will not do."""
    assert exercise.varying is not None
    has_shape = True
    try:
        for condition in exercise.unmet(exercise.problem_with(numbers)):
            has_shape = False
            yield Fault(exercise.file, exercise.varying.line, condition)
        if has_shape:
            variant = exercise.with_numbers(numbers)
            faults, warnings = flaws(variant)
            yield from (*faults, *warnings) if faults or warnings else (variant,)
    except CourseError as error:
        yield from error.faults
    except OptionError as error:
        yield Fault(exercise.file, exercise.varying.line, error.cause)


def refusal(exercise: Exercise) -> CourseError:
    """Names the condition that fails most. Each part is one condition, however its numbers word the cause."""
    assert exercise.varying is not None
    line, since = exercise.varying.line, time.thread_time()
    counts, examples, count = Counter[object](), dict[object, Fault](), 0
    for numbers in islice(exercise.varying.draws(""), _EXAMINED):
        failed = {f.cause if f.line == line else f.line: f for f in tried(exercise, numbers) if isinstance(f, Fault)}
        counts.update(list(failed))
        examples, count = failed | examples, count + 1
        if counts and time.thread_time() - since > 1:
            break
    worst, times = counts.most_common(1)[0]
    cause = f"no variant was found; what fails most, in {times} of {count} draws, is {examples[worst].cause}"
    return CourseError([Fault(exercise.file, examples[worst].line, cause)])

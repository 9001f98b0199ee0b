"""Grade a class."""

import math
from collections.abc import Collection, Generator
from contextlib import closing
from importlib.util import find_spec
from pathlib import Path
from typing import get_args

from grader.commands.arguments import PathLike, formats, path_or_none, require_choice
from grader.commands.keys import feedback_keys
from grader.commands.run.preparation import Inputs, prepare
from grader.commands.run.reporting import Progress, Reports
from grader.course.faults import require_encoding
from grader.errors import GraderError
from grader.results import ClassResult, Reveal
from grader.running.job import WRITERS, Done, Job, Task
from grader.running.outputs import Outputs
from grader.running.runner import Order, on_this_machine, order_for


def grade_class(
    submissions: PathLike,
    *,
    out: PathLike = "reports",
    exercises: PathLike | None = None,
    assignment: PathLike | None = None,
    roster: PathLike | None = None,
    marks: PathLike | None = None,
    gradebook: PathLike | None = None,
    column: str | None = None,
    feedback: str | Collection[str] = ("html", "md"),
    reveal: Reveal = "full",
    encoding: str | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    time_limit: float = 60,
    progress: Progress | None = None,
) -> ClassResult:
    """Mark a folder or a zip of submissions and write the reports to `out`, as `grade run` does.

    `progress` is called with the number of students done and the number in all. Raises `CourseError` with every
    fault of the instructor's files before any marking. A student's files never make it raise.
    """
    kinds = formats("feedback", feedback, WRITERS)
    check_options(kinds, reveal, encoding, jobs, time_limit)
    inputs = Inputs(Path(submissions), *map(path_or_none, (exercises, assignment, roster, marks, gradebook)))
    with Outputs(Path(out)) as outputs:
        prepared = prepare(inputs, outputs, column, encoding)
        keys, notices = feedback_keys(prepared.assignment)
        order = order_for(Job(prepared.assignment, tuple(keys), kinds, reveal, encoding), time_limit)
        reports = Reports(prepared, outputs, keys, [*prepared.notices, *prepared.sheets.notices, *notices])
        with closing(mark_tasks(order, prepared.tasks, jobs, scheduler)) as results:
            reports.gather(results, progress)
        return reports.finish()


def mark_tasks(order: Order, tasks: list[Task], jobs: int | None, scheduler: str | None) -> Generator[Done, None, None]:
    if scheduler:
        from grader.running.cluster import on_cluster

        return on_cluster(order, tasks, scheduler)
    return on_this_machine(order, tasks, jobs)


def check_options(
    kinds: Collection[str], reveal: str, encoding: str | None, jobs: int | None, time_limit: float
) -> None:
    require_choice("reveal", reveal, get_args(Reveal))
    require_encoding(encoding)
    if jobs is not None and jobs < 1:
        raise GraderError("jobs must be at least 1")
    if not (math.isfinite(time_limit) and 0 < time_limit <= 86_400):
        raise GraderError("the time limit must be more than 0 seconds, and at most a day")
    if "pdf" in kinds and not find_spec("typst"):
        raise GraderError("PDF feedback needs typst. Install it with: pip install typst")

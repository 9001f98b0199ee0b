"""The class as the grader marks it, kept in step with the files."""

import hmac
import os
from contextlib import closing, suppress
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from grader.classroom import decisions
from grader.classroom.by_hand import files_digest
from grader.classroom.hand_ins import HandIn
from grader.commands.arguments import formats, path_or_none
from grader.commands.keys import feedback_keys
from grader.commands.review.students import Student, WholeJob, for_the_grader, points_of
from grader.commands.run.grading import check_options, grade_class, mark_tasks
from grader.commands.run.mark_sheets import sheets_in
from grader.commands.run.preparation import Inputs, prepare
from grader.commands.run.reporting import Progress
from grader.course.bank import VARIANTS
from grader.course.exercises import Exercise
from grader.keys import ExerciseKey
from grader.results import ClassResult
from grader.running.job import WRITERS, Task
from grader.running.outputs import Outputs
from grader.running.runner import Order, do_chunk, order_for, release

_DEFAULTS = grade_class.__kwdefaults__ or {}


class MarkedClass:
    """`options` are those of `grade_class`."""

    def __init__(self, submissions: Path, **options: Any) -> None:
        self.options = given = _DEFAULTS | options
        kinds = formats("feedback", given["feedback"], WRITERS)
        check_options(kinds, given["reveal"], given["encoding"], given["jobs"], given["time_limit"])
        self.out = Path(given["out"])
        self.students: dict[str, Student] = {}  # by handle
        self._inputs = Inputs(submissions, *(path_or_none(given[name]) for name in Inputs._fields[1:]))
        self._secret = os.urandom(16)
        self._order = Order("", b"", 0)
        self._stamps: object = None
        self._key: tuple[Exercise, ExerciseKey] | None = None

    def load(self, progress: Progress | None = None) -> None:
        """Reads everything afresh, and marks those whose work, or whose assignment, is not as it was."""
        options, self._stamps = self.options, None
        with Outputs(self.out) as outputs:
            prepared = prepare(self._inputs, outputs, options["column"], options["encoding"])
        order = order_for(WholeJob(prepared.assignment, (), (), "full", options["encoding"]), options["time_limit"])
        self.assignment, self.points = prepared.assignment, points_of(prepared.assignment)
        self._set_for = lru_cache(maxsize=64)(prepared.assignment.set_for)
        self.decisions, self.notices = prepared.sheets.decisions, [*prepared.notices, *prepared.sheets.notices]
        self._sheets = prepared.sheets.paths
        stamps = self._stamped()
        students = self._students(prepared.tasks, order, progress)
        self.close()
        self.students, self._order, self._stamps = {each.handle: each for each in students}, order, stamps

    def _students(self, tasks: list[Task], order: Order, progress: Progress | None) -> list[Student]:
        known = {each.id: each for each in self.students.values() if order.job == self._order.job}
        digests = {task.hand_in.id: files_digest(task.hand_in) for task in tasks}
        results, wanted = {}, []
        for task in tasks:
            old, files = known.get(task.hand_in.id), digests[task.hand_in.id]
            bare = for_the_grader(task, files, self.points)
            if old and (bare, files) == (for_the_grader(old.task, old.files, self.points), old.files):
                results[old.id] = old.automatic
            else:
                wanted.append(bare)
        with closing(mark_tasks(order, wanted, self.options["jobs"], self.options["scheduler"])) as done:
            for task, each in zip(wanted, done, strict=True):
                results[task.hand_in.id] = each.result
                if progress:
                    progress(len(results), len(tasks))
        return [Student(t, self._handle(id), digests[id], results[id]) for t, id in zip(tasks, digests, strict=True)]

    def _handle(self, id: str) -> str:
        return hmac.new(self._secret, id.encode(errors="replace"), "sha256").hexdigest()[:16]

    def exercise_for(self, student: Student, id: str) -> Exercise:
        """As this student was given it. The desk's questions, keys, tableaus and equal answers all come from here."""
        return next(exercise for exercise in self._set_for(student.task.variant).exercises if exercise.id == id)

    def key_of(self, exercise: Exercise) -> ExerciseKey:
        """The last one is kept. It is empty if the grader fails on it."""
        if self._key is None or self._key[0] is not exercise:
            keys, _ = feedback_keys(replace(self.assignment, exercises=(exercise,)))
            self._key = exercise, keys[0] if keys else ExerciseKey(exercise.id, "", "", "", (), ())
        return self._key[1]

    def refresh(self) -> None:
        if self._stamps is None or self._stamps != self._stamped():
            self.load()

    def saved(self) -> None:
        """The desk's own writing is no reason to read everything again."""
        self._stamps = self._stamped()

    def _stamped(self) -> object:
        """Of the instructor's files, and of the list of hand-ins."""
        folder, stamps = self._inputs.submissions, {}
        exercises = (Path(exercise.file) for exercise in self.assignment.exercises)
        assignment = self._inputs.assignment or folder / "assignment.yaml"
        own = (*self._inputs, assignment, assignment.with_name(VARIANTS), *exercises, self.out / decisions.NAME)
        for path in (*filter(None, own), *self._sheets, *sheets_in(self.out)):
            with suppress(OSError):
                status = path.stat()
                stamps[path] = status.st_mtime_ns, status.st_size, status.st_ino
        return stamps

    def work(self, student: Student) -> HandIn | None:
        """Their files, unless those have changed since they were marked."""
        hand_in = student.task.hand_in.loaded()
        return hand_in if files_digest(hand_in) == student.files else None

    def again(self, student: Student) -> Student:
        """Marked anew, in a process that is kept for the purpose, and under a run's time limit."""
        task = for_the_grader(student.task, student.files, self.points)
        return replace(student, automatic=do_chunk(self._order, [task])[0].result)

    def write_reports(self) -> ClassResult:
        return grade_class(self._inputs.submissions, **self.options)

    def close(self) -> None:
        release(self._order.run)

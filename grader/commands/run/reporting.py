"""The reports of a run. Each student's feedback goes to disk as it comes, and only the marks are kept."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from grader.classroom.by_hand import Waiting
from grader.commands.run import uploads
from grader.commands.run.preparation import Prepared
from grader.errors import Fault
from grader.keys import ExerciseKey
from grader.reports.class_page import class_page
from grader.reports.gradebook import gradebook_csv, gradebook_xlsx
from grader.reports.results_file import results_json
from grader.results import ClassResult, StudentResult
from grader.running.job import WRITERS, Done
from grader.running.outputs import Outputs

Progress = Callable[[int, int], object]
_WORKBOOK, _PAGE = "gradebook.xlsx", "index.html"


class Reports:
    def __init__(self, prepared: Prepared, outputs: Outputs, keys: Sequence[ExerciseKey], notices: list[Fault]) -> None:
        self._prepared, self._outputs, self._keys, self._notices = prepared, outputs, keys, notices
        self._students: list[StudentResult] = []
        self._waiting: list[tuple[str, Waiting]] = []
        self._feedback: dict[str, dict[str, str]] = {format: {} for format in WRITERS}

    def gather(self, results: Iterable[Done], progress: Progress | None) -> None:
        hand_ins = self._prepared.listed.hand_ins
        for hand_in, done in zip(hand_ins, results, strict=True):
            for format, data in done.feedback.items():
                name = self._feedback[format][hand_in.id] = f"feedback/{hand_in.file_stem}.{format}"
                self._outputs.add(name, data)
            self._students.append(done.result)
            self._waiting += [(hand_in.team or hand_in.id, row) for row in done.waiting]
            self._notices += done.notices
            self._prepared.sheets.remember(done.seen)
            if progress:
                progress(len(self._students), len(hand_ins))

    def finish(self) -> ClassResult:
        """The files that may themselves give cause for a notice come first."""
        prepared, outputs, notices = self._prepared, self._outputs, self._notices
        prepared.sheets.write(prepared.assignment, list(dict.fromkeys(self._waiting)))
        if prepared.gradebook:
            notices += uploads.add_gradebook(outputs, prepared.gradebook, self._students, prepared.listed)
        notices += uploads.add_feedback_zip(outputs, prepared.listed, self._feedback)
        result = ClassResult(prepared.assignment.title, tuple(self._students))
        outputs.add("gradebook.csv", gradebook_csv(result, prepared.listed.roster_ids).encode())
        if outputs.is_foreign(_WORKBOOK):
            notices.append(Fault(_WORKBOOK, None, "not written, since a file of yours has that name"))
        else:
            self._add_if_possible(_WORKBOOK, lambda: gradebook_xlsx(result, prepared.listed.roster_ids))
        self._notice_edits()
        links = self._feedback["md"] | self._feedback["pdf"] | self._feedback["html"]
        teams = {hand_in.id: hand_in.team for hand_in in prepared.listed.hand_ins}
        self._add_if_possible(_PAGE, lambda: class_page(self._noted(result), self._keys, links, teams).encode())
        outputs.add("results.json", results_json(self._noted(result)).encode())
        outputs.commit()
        return self._noted(result)

    def _noted(self, result: ClassResult) -> ClassResult:
        return replace(result, notices=tuple(dict.fromkeys(self._notices)))

    def _add_if_possible(self, name: str, write: Callable[[], bytes]) -> None:
        try:
            data = write()
        except Exception as error:  # the marks are worth more than any one view of them
            self._notices.append(Fault(name, None, f"the grader failed to write it ({type(error).__name__}: {error})"))
        else:
            self._outputs.add(name, data)

    def _notice_edits(self) -> None:
        for name, copy in self._outputs.keep_edits((_PAGE, "results.json")).items():
            cause = f"it had been edited, and that version is now {copy}; give marks and comments in manual-marks.csv"
            self._notices.append(Fault(name, None, cause))
        edited = (name for name in self._outputs.edited_and_stale() if "/" in name)  # not the sheets of marks
        self._notices += [Fault(name, None, "out of date, but kept, since someone has edited it") for name in edited]

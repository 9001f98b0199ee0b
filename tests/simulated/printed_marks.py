"""Whether a simulated student's PDF gets the marks of its text."""

from pathlib import Path

import grader
from tests.simulated import NOTATIONS, printing
from tests.simulated.classes import write_class


def compared(producer, seeds, folder):
    """For each part: its name, and `same`, `to a person` or `different`. The students take the notations in turn."""
    folder = Path(folder)
    write_class(folder, 0)
    texts = {f"s{seed:03}": printing.markdown(seed, NOTATIONS[seed % len(NOTATIONS)]) for seed in seeds}
    for pdf, text in zip(printing.printed(producer, texts, folder / producer), texts.values(), strict=True):
        pdf.with_suffix(".md").write_text(text, encoding="utf-8")
        typed, printed = _marks(pdf.with_suffix(".md"), folder), _marks(pdf, folder)
        for name, mark in typed.items():
            outcome = "same" if printed[name] == mark else "to a person" if printed[name] is None else "different"
            yield f"{pdf.stem} {name}", outcome


def _marks(path, folder):
    course = {"exercises": folder / "exercises", "assignment": folder / "submissions/assignment.yaml"}
    exercises = grader.check(path, **course).student.exercises
    return {f"{e.id} {part.id}": None if part.waiting else part.score for e in exercises for part in e.parts}

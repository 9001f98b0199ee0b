"""An assignment and its exercises, with only what marking needs.

Each file is written anew from its values, because a comment or an anchor may hold an answer too.
"""

import posixpath
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from grader.course.assignment import Assignment
from grader.course.bank import VARIANTS
from grader.course.documents import Document
from grader.course.exercises import Exercise
from grader.course.variants import Variants
from grader.markup import occurrences, picture_path

_ANSWERS = ("expect", "model_answer", "rubric")


def course_files(chosen: Assignment, file: Path | None, encoding: str | None) -> dict[str, bytes]:
    fields = {} if file is None else _read(file, encoding)[1]
    fields.pop("late", None)  # it names students, and a check takes nothing off for lateness
    fields |= {"title": chosen.title, "exercises": [exercise.id for exercise in chosen.exercises]}
    files = {"assignment.yaml": _written(fields)}
    for exercise in chosen.exercises:
        files |= {f"exercises/{name}": data for name, data in _exercise_files(exercise, encoding)}
    # Without the exercises' fingerprints, which have just been checked, and are not those of these copies.
    ids = {exercise.id for exercise in chosen.exercises}
    students = {key: {id: own[id] for id in own if id in ids} for key, own in chosen.variants.students.items()}
    return files | ({VARIANTS: Variants(students, chosen.variants.roster).written()} if any(students.values()) else {})


def _exercise_files(exercise: Exercise, encoding: str | None) -> Iterator[tuple[str, bytes]]:
    path = Path(exercise.file)
    document, fields = _read(path, encoding)
    parts = fields.get("parts") or {}
    for name, part in parts.items():
        if isinstance(part, dict):
            parts[name] = {key: value for key, value in document.fields(part, ()).items() if key not in _ANSWERS}
    copies: dict[str, str] = {}
    for holder in (fields, *parts.values()):
        if pointer := _pointer(holder, document):
            # Beside the exercise and under its name, wherever it lay and whatever else is called the same.
            name = f"{exercise.id}.{len(copies) + 1}{Path(pointer).suffix}"
            holder["problem"] = copies.setdefault(pointer, name)
    pictures = _pictures(exercise)
    # Pictures keep their paths, in a folder of the exercise's own that is deep enough for any that begin with "..".
    climbs = [posixpath.normpath(name).split("/").count("..") for name in pictures]
    folder = f"{exercise.id}.files/{'in/' * max(climbs)}" if pictures else ""
    yield f"{folder}{exercise.id}.yaml", _written(fields)
    for pointer, name in (copies | {name: name for name in pictures}).items():
        yield posixpath.normpath(folder + name), exercise.attachments[pointer]


def _pictures(exercise: Exercise) -> list[str]:
    """Not those of a rubric or a model answer."""
    texts = (exercise.statement, *(part.prompt for part in exercise.parts))
    paths = (picture_path(image) for text in texts for image, _ in occurrences(text, "image"))
    return [path for path in paths if path in exercise.attachments]


def _pointer(holder: Any, document: Document) -> str | None:
    """The file that an exercise or a part names as its problem."""
    problem = holder.get("problem") if isinstance(holder, dict) else None
    pointer: str | None = document.fields(problem, ()).get("file") if isinstance(problem, dict) else problem
    return pointer and pointer.strip().replace("\\", "/")


def _read(path: Path, encoding: str | None) -> tuple[Document, dict[str, Any]]:
    document = Document(str(path), path.read_bytes(), encoding)
    return document, document.fields(document.data, ())


def _written(fields: dict[str, Any]) -> bytes:
    # In ASCII, which reads the same whatever --encoding the students' files need.
    return yaml.safe_dump(fields, sort_keys=False, width=120).encode()

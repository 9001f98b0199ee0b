"""The exercises that ship with the package."""

from collections import Counter
from functools import cache
from pathlib import Path
from typing import get_args

import pytest

import grader
from grader.answers import Answer
from grader.course.bank import Bank
from grader.course.exercises import load_exercise
from grader.marking.exercise import mark_exercise
from grader.marking.key import exercise_key
from grader.notation.layouts import Notation
from grader.parts.policy import Policy

FOLDER = Path(__file__).parents[1] / "exercises"
BANK = Bank(FOLDER)
NOTATIONS = {"amp": "minus-z", "amin": "cj-zj", "chinneck": "z-first", "orf": "dictionary", "iss": "z-last"}

each_exercise = pytest.mark.parametrize("id", BANK.ids)


@cache
def loaded(id):
    return load_exercise(BANK.file(id))


def parts():
    return [part for id in BANK.ids for part in loaded(id).parts]


def test_there_are_72_exercises_in_a_folder_a_source():
    sources = Counter(path.parent.name for path in FOLDER.rglob("*.yaml"))
    assert sources == {"amp": 26, "amin": 7, "chinneck": 2, "orf": 5, "iss": 19, "duality": 11, "own": 2}
    assert len(BANK.ids) == 72


def test_no_title_is_shared_since_a_student_may_use_one_as_a_heading():
    assert len({loaded(id).title.casefold() for id in BANK.ids}) == len(BANK.ids)


@each_exercise
def test_an_exercise_is_stated_and_credited_in_its_sources_notation(id):
    exercise = loaded(id)
    assert exercise.title != id and exercise.statement and exercise.source
    assert exercise.source == "Our own" or exercise.setting.notation == NOTATIONS[id.partition("-")[0]]
    assert all(part.points > 0 for part in exercise.parts)


def test_essays_are_few_and_each_has_a_rubric_and_a_model_answer():
    essays = [part.question for part in parts() if part.ask == "essay"]
    assert 0 < len(essays) <= 15
    assert all(essay.rubric and essay.model_answer for essay in essays)


def test_every_final_answer_has_an_expectation_to_check_it():
    final = ("solution", "optimal-set", "fact", "range", "shadow-price", "conditions", "formula")
    final += ("dual", "dual-solution", "matrix", "point", "number", "choice")
    assert all(part.expect for part in parts() if part.ask in final)


@pytest.mark.parametrize("id", [id for id in BANK.ids if any(part.expect for part in loaded(id).parts)])
def test_every_expected_answer_is_correct(id):
    answers = {part.id: Answer.of(part.expect, id) for part in loaded(id).parts if part.expect}
    results = [part for part in mark_exercise(loaded(id), answers, Policy()).parts if part.id in answers]
    assert [(part.id, part.findings) for part in results if part.verdict != "correct"] == []


@each_exercise
def test_every_question_has_a_single_meaning(id):
    assert [warning for part in loaded(id).parts for warning in part.question.warnings(part.setting)] == []


@each_exercise
def test_the_key_answers_every_part(id):
    key = exercise_key(loaded(id), Policy())
    assert [part.id for part in key.parts if part.prompt and part.answer] == [part.id for part in loaded(id).parts]


@pytest.mark.parametrize("format", ["md", "html", "tex", "json"])
def test_the_whole_key_is_written(format):
    text = grader.answer_key(format=format, exercises=FOLDER).decode()
    assert "Sharing three resources" in text


@pytest.mark.parametrize("notation", [None, *get_args(Notation)])
def test_the_key_handed_in_earns_every_automatic_mark(notation, tmp_path):
    (tmp_path / "class").mkdir()
    (tmp_path / "class/key.md").write_bytes(grader.answer_key(format="answers", exercises=FOLDER, notation=notation))
    (student,) = grader.grade_class(
        tmp_path / "class", out=tmp_path / "out", exercises=FOLDER, feedback="none"
    ).students
    assert student.unread == ()
    assert [exercise.id for exercise in student.exercises] == BANK.ids
    lost = [
        f"{exercise.id} {result.id} is {result.verdict}: {[finding.message for finding in result.findings]}"
        for exercise in student.exercises
        for part, result in zip(loaded(exercise.id).parts, exercise.parts, strict=True)
        if result.verdict != ("manual" if part.ask == "essay" else "correct")
    ]
    assert not lost, "\n".join(lost)

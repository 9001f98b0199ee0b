"""The examples of docs/questions.md, marking.md and exercises.md are marked just as the pages say."""

import re
from fractions import Fraction
from pathlib import Path

import pytest

from grader.answers import Answer
from grader.marking.exercise import mark_exercise
from grader.parts.policy import Policy
from grader.questions.kinds import KINDS
from tests.support import charged, exercise

DOCS = Path(__file__).parents[1] / "docs"
PAGE = (DOCS / "questions.md").read_text(encoding="utf-8")
MARKING = (DOCS / "marking.md").read_text(encoding="utf-8")
SECTIONS = dict(re.findall(r"^## (\S+)\n(.*?)(?=^## |\Z)", PAGE, re.MULTILINE | re.DOTALL))
ROW = re.compile(r"^\| (`.*`) \| (\w+) \| ([\d.]+) \|(.*)\|$", re.MULTILINE)
BLOCK = re.compile(r"^Verdict (\w+), ([\d.]+) marks([^\n]*):\n\n```text\n(.*?)```", re.MULTILINE | re.DOTALL)


def examples(section):
    """Each answer, with the exercise above it."""
    for piece in section.split("```yaml\n")[1:]:
        source, _, rest = piece.partition("```")
        for cell, verdict, marks, codes in ROW.findall(rest):
            yield source, cell.replace("`", "").replace("<br>", "\n"), verdict, marks, codes
        for verdict, marks, codes, answer in BLOCK.findall(rest):
            yield source, answer, verdict, marks, codes


EXAMPLES = [
    pytest.param(ask, *example, id=f"{ask}-{number}")
    for ask, section in (*SECTIONS.items(), ("steps", MARKING))
    for number, example in enumerate(examples(section), 1)
]


@pytest.mark.parametrize(("ask", "source", "answer", "verdict", "marks", "codes"), EXAMPLES)
def test_an_example_is_marked_as_shown(ask, source, answer, verdict, marks, codes):
    made = exercise(source)
    assert [part.ask for part in made.parts] == [ask]
    (result,) = mark_exercise(made, {"a": Answer.of(answer, "s01.md")}, Policy()).parts
    shown = (verdict, Fraction(marks), set(re.findall(r"`(.*?)`", codes)))
    assert (result.verdict, result.score, set(charged(result))) == shown, [f.message for f in result.findings]


def test_every_answer_on_the_page_is_run():
    verdicts = re.findall(r"(?:\| |Verdict )(?:correct|partial|wrong|manual)(?: \||,)", PAGE + MARKING)
    assert len(EXAMPLES) == len(verdicts)


@pytest.mark.parametrize("ask", KINDS)
def test_every_kind_shows_each_verdict_that_it_gives(ask):
    usual = {"essay": {"manual"}, **{kind: {"correct", "wrong"} for kind in ("fact", "point")}}.get(
        ask, {"correct", "partial", "wrong"}
    )
    assert {verdict for _, _, verdict, _, _ in examples(SECTIONS[ask])} >= usual


@pytest.mark.parametrize("ask", KINDS)
def test_every_option_is_on_the_page(ask):
    assert [option for option in KINDS[ask].model_fields if not re.search(rf"`{option}[`:]", PAGE)] == []


def test_the_first_exercise_of_the_file_format_meets_its_expectations():
    made = exercise((DOCS / "exercises.md").read_text(encoding="utf-8").split("```")[1].removeprefix("yaml"))
    answers = {part.id: Answer.of(part.expect, "s01.md") for part in made.parts if part.expect}
    verdicts = [part.verdict for part in mark_exercise(made, answers, Policy()).parts]
    assert verdicts == ["missing", "correct", "correct", "correct"]

"""`ask: essay`: prose, collected for a person."""

from collections.abc import Sequence
from typing import ClassVar

from grader.parts.context import Context, Setting
from grader.parts.mark import Mark, for_a_person
from grader.questions.question import Question


class Essay(Question):
    """A proof or a discussion."""

    rubric: str = ""
    model_answer: str = ""

    needs_problem: ClassVar[bool] = False
    is_in_words: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = "Write your argument in words and symbols. A person will mark it."

    def prompt(self, setting: Setting) -> str:
        return "Give your argument."

    def answer(self, context: Context) -> str:
        return self.model_answer

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        return for_a_person("A person will mark this answer.")

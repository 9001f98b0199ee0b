"""A report that cannot be written never costs the mark."""

import os
import time
from dataclasses import dataclass, fields
from pathlib import Path

import pytest

from grader.commands.run import grading
from grader.running.job import WRITERS, Job
from tests.commands.tools import RIGHT, course, graded, scratch  # noqa: F401


class Panic(BaseException):
    """As a library written in Rust raises."""


def fail(how):
    if how == "dies":
        os._exit(1)
    if how == "hangs":
        time.sleep(120)
    raise {"raises": ValueError("no good"), "is out of memory": MemoryError(), "panics": Panic()}[how]


@dataclass(frozen=True)
class Troubled(Job):
    """In its worker, these formats fail for s02."""

    how: str
    failing: tuple[str, ...]

    def report(self, result, format):
        with pytest.MonkeyPatch.context() as patch:
            if result.id == "s02" and format in self.failing:
                patch.setitem(WRITERS, format, lambda *_: fail(self.how))
            return super().report(result, format)


class Worn(Job):
    """Its process has no memory left after one report."""

    def mark(self, task):
        if "_feedback" in vars(self):
            os._exit(1)
        return super().mark(task)


def run(monkeypatch, kind, *trouble, **options):
    """The notices and the reports, once it is known that all have their marks."""
    order_for = grading.order_for

    def troubled(job, seconds):
        return order_for(kind(*(getattr(job, field.name) for field in fields(job)), *trouble), seconds)

    monkeypatch.setattr(grading, "order_for", troubled)
    course({f"s0{n}.md": RIGHT for n in range(1, 6)})
    students, notices = graded(jobs=1, **options)
    assert [student.score for student in students.values()] == [8] * 5
    return notices, {path.name for path in Path("reports/feedback").iterdir()}


@pytest.mark.parametrize(
    ("how", "cause"),
    [
        ("raises", "ValueError: no good"),
        ("is out of memory", "MemoryError"),
        ("panics", "its process died"),
        ("dies", "its process died"),
        ("hangs", "it took more than 3 s"),
    ],
)
def test_only_that_report_is_lost(monkeypatch, how, cause):
    limit = 3 if how == "hangs" else 60
    notices, reports = run(monkeypatch, Troubled, how, ("html",), feedback=("html", "md"), time_limit=limit)
    assert notices == f"s02: the grader failed to write the html feedback ({cause}); the mark stands"
    assert reports == {f"s0{n}.{format}" for n in range(1, 6) for format in ("html", "md")} - {"s02.html"}


@pytest.mark.parametrize("how", ["raises", "dies"])
def test_markdown_stands_in_for_the_only_format(monkeypatch, how):
    _, reports = run(monkeypatch, Troubled, how, ("html",), feedback="html")
    assert reports == {"s01.html", "s02.md", "s03.html", "s04.html", "s05.html"}


def test_the_mark_stands_with_no_report_at_all(monkeypatch):
    notices, reports = run(monkeypatch, Troubled, "dies", ("html", "md"), feedback="html")
    assert notices.count("the mark stands") == 2
    assert reports == {"s01.html", "s03.html", "s04.html", "s05.html"}


def test_a_process_worn_out_by_earlier_reports_costs_nothing(monkeypatch):
    assert run(monkeypatch, Worn) == ("", {f"s0{n}.md" for n in range(1, 6)})

"""A small course for the desk."""

import pickle
from pathlib import Path

import pytest

from grader.commands.review.desk import open_desk
from grader.running.worker import Worker
from tests.commands.tools import graded, write
from tests.intake import pdfs

WORKSHOP = """\
problem: {maximize: 3 x1 + 4 x2, subject_to: [2 x1 + 4 x2 <= 120, 2 x1 + 2 x2 <= 80]}
parts:
  a: {ask: steps, points: 10}
  b: {ask: solution, points: 2}
"""
A, B = ("lp", "a"), ("lp", "b")
SOLUTION = "x1 = 4, x2 = 2, z = 28"


def scan(width=100):
    return pdfs.pdf(pdfs.picture(50, 50, width, 100), pdfs.picture(50, 50, 200, 200))


def desk_for(students=None, **options):
    write({f"class/{name}": content for name, content in (students or {}).items()})
    return open_desk(Path("class"), **options)


def item_of(desk, id, place):
    """As a page is asked for."""
    desk.marked.refresh()
    return desk.item(next(each.handle for each in desk.marked.students.values() if each.id == id), place)


def marks(**options):
    """What `grade` gives each student's parts, with None for one that waits, and its notices."""
    students, notices = graded(feedback="none", **options)
    parts = {id: [p for e in student.exercises for p in e.parts] for id, student in students.items()}
    return {id: [None if part.waiting else part.score for part in own] for id, own in parts.items()}, notices


@pytest.fixture
def in_this_process(monkeypatch):
    """Starting a worker takes longer than all the rest of a small test."""
    monkeypatch.setattr(Worker, "do", lambda self, tasks: [pickle.loads(self._job).mark(task)[0] for task in tasks])

"""Simulated students, to test the marking of simplex working.

They do their own arithmetic in `fractions` and never import the grader, so the two cannot share a fault.
"""

from tests.simulated.habits import NOTATIONS, Habits
from tests.simulated.problems import METHODS, random_problem
from tests.simulated.revised import simulate_revised
from tests.simulated.revised_pages import LAYOUTS
from tests.simulated.slips import Mistake
from tests.simulated.transformations import TRANSFORMATIONS, last_alone
from tests.simulated.workings import KINDS, RULES, Unsuitable, Working, kinds_for, simulate

__all__ = [
    "KINDS",
    "LAYOUTS",
    "METHODS",
    "NOTATIONS",
    "RULES",
    "TRANSFORMATIONS",
    "Habits",
    "Mistake",
    "Unsuitable",
    "Working",
    "kinds_for",
    "last_alone",
    "random_problem",
    "simulate",
    "simulate_revised",
]

"""Marks simplex-method coursework exactly, as a careful teaching assistant would.

The names in `__all__` are the whole public API, and do what the `grade` command does. Every module of the
package is private. Each name is imported when first used, so `import grader` costs nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from grader._version import __version__ as __version__

if TYPE_CHECKING:
    from grader.autograders.check import Check as Check
    from grader.commands.check import check as check
    from grader.commands.handouts import write_handouts as write_handouts
    from grader.commands.keys import answer_key as answer_key
    from grader.commands.linting import lint as lint
    from grader.commands.new_course import start_course as start_course
    from grader.commands.packaging.package import package as package
    from grader.commands.read_back import read_back as read_back
    from grader.commands.reference import reference as reference
    from grader.commands.run.grading import grade_class as grade_class
    from grader.commands.solving import explain as explain
    from grader.commands.solving import solve as solve
    from grader.commands.variants.writing import draw_variants as draw_variants
    from grader.course.schema import json_schema as json_schema
    from grader.errors import CourseError as CourseError
    from grader.errors import Fault as Fault
    from grader.errors import GraderError as GraderError
    from grader.results import ClassResult as ClassResult
    from grader.results import StudentResult as StudentResult

# A new name is a line here, and one above for type checkers.
_MODULES = {
    "Check": "autograders.check",
    "ClassResult": "results",
    "CourseError": "errors",
    "Fault": "errors",
    "GraderError": "errors",
    "StudentResult": "results",
    "answer_key": "commands.keys",
    "check": "commands.check",
    "draw_variants": "commands.variants.writing",
    "explain": "commands.solving",
    "grade_class": "commands.run.grading",
    "json_schema": "course.schema",
    "lint": "commands.linting",
    "package": "commands.packaging.package",
    "read_back": "commands.read_back",
    "reference": "commands.reference",
    "solve": "commands.solving",
    "start_course": "commands.new_course",
    "write_handouts": "commands.handouts",
}

__all__ = list(_MODULES)

if not TYPE_CHECKING:  # or a type checker would accept any name at all

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module 'grader' has no attribute {name!r}")
        return getattr(import_module(f"grader.{_MODULES[name]}"), name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]

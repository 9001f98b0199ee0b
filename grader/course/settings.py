"""The keys of an exercise file, and the problem that they set for each part."""

from collections.abc import Callable, Collection
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import Any

from pydantic import BaseModel, ConfigDict, Field

from grader.course.changes import ChangeSpec, changed
from grader.course.documents import Document, Exact, Where
from grader.course.given_tableaus import equations_of, program_behind, read_tableau, usual_slacks
from grader.course.problem_files import Attachments, is_problem_file
from grader.course.problems import ProblemReader, ProblemSpec
from grader.errors import CourseError, Fault, GraderError
from grader.keys import Prose
from grader.lp.rational import Q
from grader.notation import writing
from grader.notation.layouts import Notation
from grader.notation.polynomials import substituted
from grader.notation.programs import Limited, Program
from grader.notation.spelling import tidy
from grader.notation.unreadable import UnreadableError
from grader.parts.context import Setting
from grader.questions.question import OptionError
from grader.questions.shared.bases import Names
from grader.working.matching.given import as_grid


class ExerciseSpec(BaseModel):
    """An exercise. It holds no answers."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    title: str = ""
    source: str = ""
    statement: str = ""
    notation: Notation = "z-first"
    variables: Names = []
    parameters: dict[str, Exact] = {}
    vary: Any = None
    such_that: Any = None
    problem: Any = None
    tableau: str | None = None
    minimize: bool = Field(default=False, description="The objective of `tableau` is to be made small.")
    slacks: Names = Field(default=[], description="The slack variables of `tableau`, one for each constraint.")
    parts: Any = None


class PartSpec(BaseModel):
    """What every part may have, besides the options of its `ask`."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    ask: str = "solution"
    points: Exact = Fraction(1)
    prompt: str = ""
    how_to_answer: str | None = None
    parameters: dict[str, Exact] = {}
    problem: Any = None
    change: Any = None
    expect: str | None = None


class Settings:
    """The `hidden` parameters are put in as numbers, which leaves no trace of their names."""

    def __init__(self, document: Document, spec: ExerciseSpec, files: Attachments, hidden: Collection[str]) -> None:
        self.document, self.spec, self.files, self.hidden = document, spec, files, hidden
        self.general: dict[Setting, Setting] = {}  # each as it was with those names in it
        self.shared = self._problem(spec.problem, ("problem",))
        self.settings: dict[str, Setting | None] = {}
        # Each part may bring the objective to constraints that they share.
        self.open_ended = bool(spec.parts) and not {"maximize", "minimize", "file"} & set(self.shared)

    def _problem(self, data: Any, where: Where) -> dict[str, Any]:
        if isinstance(data, str) and is_problem_file(data):
            return {"file": data}
        return {} if data is None else self.document.fields(data, where)

    def of(self, part: PartSpec, where: Where, of_the_program: bool = False) -> Setting | None:
        """Parts with the same problem, parameters and change get the same setting."""
        own = self._problem(part.problem, (*where, "problem"))
        parameters = {tidy(name): Q(value) for name, value in (self.spec.parameters | part.parameters).items()}
        if self.spec.tableau is not None and not own:
            setting = self._tableau and (self._program if of_the_program or part.change else self._tableau)
        else:
            setting = self._once((own, parameters), lambda: self._setting(own, parameters, (*where, "problem")))
        if setting and setting.parameters and self.hidden:
            general = setting
            setting = self._once(id(general), lambda: self._without_names(general))
        if setting is None or part.change is None:
            return setting
        return self._once((id(setting), part.change), lambda: self._changed(setting, part.change, (*where, "change")))

    def _once(self, source: object, make: Callable[[], Setting | None]) -> Setting | None:
        if repr(source) not in self.settings:
            self.settings[repr(source)] = make()
        return self.settings[repr(source)]

    def _without_names(self, general: Setting) -> Setting:
        values = {name: general.parameters[name] for name in self.hidden}

        def put_in(row: Limited) -> Limited:
            lower, upper = (end and substituted(end, values) for end in (row.lower, row.upper))
            return Limited(row.name, substituted(row.body, values), lower, upper)

        if program := general.symbolic:
            rows, bounds = (tuple(map(put_in, each)) for each in (program.constraints, program.bounds))
            program = replace(
                program, objective=substituted(program.objective, values), constraints=rows, bounds=bounds
            )
        others = {name: value for name, value in general.parameters.items() if name not in values}
        setting = replace(general, symbolic=program, parameters=others)
        self.general[setting] = general
        return setting

    def _changed(self, setting: Setting, data: Any, where: Where) -> Setting | None:
        change = self.document.validate(ChangeSpec, self.document.fields(data, where), where)
        try:
            if setting.stated is None:
                raise OptionError("", "there is no problem to change")
            return None if change is None else changed(setting, change)
        except OptionError as error:
            self.document.complain((*where, error.option), error.cause)
            return None

    @cached_property
    def _tableau(self) -> Setting | None:
        spec, document = self.spec, self.document
        if self.shared:
            document.complain(("tableau",), 'give "problem" or "tableau", not both')
        try:
            shown = read_tableau(spec.tableau or "")
            problem = equations_of(shown, spec.notation, not spec.minimize)
        except UnreadableError as error:
            below = 0 if error.line is None else error.line + 1
            document.faults.append(Fault(document.file, document.line(("tableau",)) + below, error.cause))
            return None
        goal = Prose(f"The objective is to be {'minimised' if spec.minimize else 'maximised'}.")
        return Setting(problem, None, {}, spec.notation, story=spec.statement, given=(as_grid(shown), goal))

    @cached_property
    def _program(self) -> Setting | None:
        """The one behind the given tableau."""
        assert self._tableau is not None
        equations = self._tableau.problem
        slacks = self.spec.slacks or usual_slacks(equations)
        program = program_behind(equations, slacks) if set(slacks) <= set(equations.variables) else None
        if program is None:
            cause = f'"slacks" should name the {len(equations.constraints)} columns of the first tableau\'s basis'
            self.document.complain(("slacks" if self.spec.slacks else "tableau",), cause)
            return None
        note = Prose(f"The slack variables of the constraints are {writing.listed(slacks)}, in that order.")
        return replace(self._tableau, stated=program, given=(note,))

    def _setting(self, own: dict[str, Any], parameters: dict[str, Q], where: Where) -> Setting | None:
        if not own and (not self.shared or self.open_ended):
            self.document.validate(ProblemSpec, self.shared, ("problem",))
            return Setting(None, None, parameters, self.spec.notation)
        if "file" in own or "file" in self.shared:
            return self._from_file(own or self.shared, parameters, where if own else ("problem",))
        goals = ("maximize", "minimize")
        shared = {k: v for k, v in self.shared.items() if k not in own and not (k in goals and set(goals) & set(own))}
        known = len(self.document.faults)
        specs = [self.document.validate(ProblemSpec, data, at) for data, at in ((shared, ("problem",)), (own, where))]
        fields: dict[str, Any] = {"variables": self.spec.variables}
        for spec in filter(None, specs):
            fields |= spec.model_dump(exclude_unset=True)
        if known < len(self.document.faults) and not set(goals) & set(fields):
            fields["maximize"] = "0"  # its own fault has been reported, and the constraints may have more
        places: dict[str, Where] = {"": where if own else ("problem",), "variables": ()}
        places |= dict.fromkeys(shared, ("problem",)) | dict.fromkeys(own, where)
        program = ProblemReader(self.document, places, list(parameters)).read(ProblemSpec(**fields))
        if program is None or known < len(self.document.faults):
            return None
        return self._of_program(program, parameters)

    def _of_program(self, program: Program, parameters: dict[str, Q]) -> Setting:
        return Setting(program.at(parameters), program, parameters, self.spec.notation, story=self.spec.statement)

    def _from_file(self, fields: dict[str, Any], parameters: dict[str, Q], where: Where) -> Setting | None:
        if not isinstance(fields.get("file"), str) or len(fields) > 1:
            self.document.complain(where, 'a problem from a file is taken whole: give one "file", and no other key')
            return None
        try:
            program = self.files.program(fields["file"], self.spec.variables, parameters)
        except CourseError as error:
            self.document.faults += error.faults
        except GraderError as error:
            self.document.complain((*where, "file"), str(error))
        else:
            return self._of_program(program, parameters)
        return None

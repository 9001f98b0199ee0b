"""JSON Schemas of the instructor's files, for an editor to complete and check them as they are typed."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema

from grader.course.assignment import AssignmentSpec
from grader.course.changes import ChangeSpec
from grader.course.late import LateSpec
from grader.course.problems import ProblemSpec
from grader.course.settings import ExerciseSpec, PartSpec
from grader.course.such_that import Shape
from grader.course.weights import WeightsSpec
from grader.errors import GraderError
from grader.questions.kinds import KINDS

Schema = dict[str, Any]

_PROBLEM = {"$ref": "#/$defs/problem"}
_OTHER_SPELLINGS = {"maximise": "maximize", "minimise": "minimize"}


def json_schema(kind: str = "exercise") -> Schema:
    """The schema of an `exercise` or an `assignment` file, as `grade schema` prints it."""
    if kind not in ("exercise", "assignment"):
        raise GraderError(f'there is no schema of "{kind}"; choose from exercise, assignment')
    whole = _exercise() if kind == "exercise" else _of(AssignmentSpec, weights=_of(WeightsSpec), late=_of(LateSpec))
    return {"$schema": GenerateJsonSchema.schema_dialect, "title": kind.capitalize(), **whole}


def _exercise() -> Schema:
    problem = _of(ProblemSpec)
    problem["properties"] |= {other: problem["properties"][usual] for other, usual in _OTHER_SPELLINGS.items()}
    part = {"anyOf": [{"enum": list(KINDS)}, {"type": "null"}, _part()]}
    values = {"type": "object", "additionalProperties": {"type": ["string", "number", "array"]}}
    parts = {"type": "object", "additionalProperties": part}
    whole = _of(ExerciseSpec, problem=_PROBLEM, parts=parts, vary=values, such_that=_of(Shape))
    file = {"type": "string", "description": "An .lp or .mps file."}
    return whole | {"$defs": {"problem": {"anyOf": [problem, file]}}}


def _part() -> Schema:
    """Each `ask` brings its own options."""
    change = _of(ChangeSpec, add_variable={"type": "object"})
    change.pop("$defs", None)
    ask_schema = {"enum": list(KINDS), "default": "solution"}
    common = _of(PartSpec, problem=_PROBLEM, change=change, ask=ask_schema)["properties"]
    cases = []
    for ask, question in KINDS.items():
        options = _of(question)
        options["properties"] = dict.fromkeys(common, True) | options.get("properties", {})
        is_asked = {"properties": {"ask": {"const": ask}}, "required": ["ask"] * (ask != "solution")}
        cases.append({"if": is_asked, "then": options})
    return {"type": "object", "properties": common, "allOf": cases}


def _of(model: type[BaseModel], **properties: Schema) -> Schema:
    schema = model.model_json_schema(schema_generator=_AsTyped)
    schema.pop("title", None)
    return schema | {"properties": schema.get("properties", {}) | properties}


class _AsTyped(GenerateJsonSchema):
    """The grader reads every value as text, where an editor sees numbers and truth values."""

    ignored_warning_kinds = GenerateJsonSchema.ignored_warning_kinds | {"non-serializable-default"}

    def str_schema(self, schema: Any) -> Schema:
        return {"type": ["string", "number", "boolean"]}

    def list_schema(self, schema: Any) -> Schema:
        return super().list_schema(schema) | {"type": ["array", "string"]}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

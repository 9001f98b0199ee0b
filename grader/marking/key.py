"""An exercise's answer key."""

from dataclasses import replace

from grader.course.exercises import Exercise, Part
from grader.keys import Block, ExerciseKey, Formulas, PartKey, Prose, Region
from grader.marking.given import given_at_the_top, given_for
from grader.marking.regions import region_of
from grader.marking.summary import summary
from grader.markup import picture_format
from grader.notation import writing
from grader.notation.decimals import Decimals, as_written
from grader.parts.context import Context, Setting
from grader.parts.policy import Policy
from grader.questions.steps import Steps

_OF_SENSITIVITY = ("shadow-price", "reduced-cost", "range")


def exercise_key(exercise: Exercise, policy: Policy, brief: bool = False, sensitivity: bool = False) -> ExerciseKey:
    """If `brief`, without the workings and the summary. That has its `sensitivity` tables if a part needs them."""
    sensitivity |= any(part.ask in _OF_SENSITIVITY and part.setting is exercise.setting for part in exercise.parts)
    problem = exercise.setting.stated
    shared = problem is not None and any(part.setting is exercise.setting for part in exercise.parts) and not brief
    key = ExerciseKey(
        exercise.id,
        exercise.title,
        exercise.source,
        exercise.statement,
        given_at_the_top(exercise),
        tuple(_part_key(exercise, part, policy, brief) for part in exercise.parts),
        summary(problem, sensitivity=sensitivity) if problem and shared else (),
        _region(exercise, exercise.setting) if shared else None,
    )
    return _as_authored(key, exercise)


def _as_authored(key: ExerciseKey, exercise: Exercise) -> ExerciseKey:
    """With the author's pictures, and with the author's decimals wherever the problem is repeated."""
    pictures = {name: data for name, data in exercise.attachments.items() if picture_format(data)}
    decimals = exercise.decimals
    parts = tuple(
        replace(
            shown,
            prompt=part.prompt or as_written(shown.prompt, decimals),
            given=_respelled(shown.given, decimals),
            answer=as_written(shown.answer, decimals) if part.ask == "model" else shown.answer,
            pictures=pictures,
        )
        for shown, part in zip(key.parts, exercise.parts, strict=True)
    )
    return replace(key, given=_respelled(key.given, decimals), parts=parts, pictures=pictures)


def _respelled(blocks: tuple[Block, ...], decimals: Decimals) -> tuple[Block, ...]:
    def respelled(block: Block) -> Block:
        if isinstance(block, Formulas):
            return replace(block, lines=tuple(as_written(line, decimals) for line in block.lines))
        return replace(block, text=as_written(block.text, decimals)) if isinstance(block, Prose) else block

    return tuple(map(respelled, blocks))


def _part_key(exercise: Exercise, part: Part, policy: Policy, brief: bool) -> PartKey:
    question, setting = part.question, part.setting
    context = Context(setting, policy)
    earlier = exercise.parts[: exercise.parts.index(part)]
    pictured = (
        question.pictured and next(p for p in exercise.parts if p.setting is setting and p.question.pictured) is part
    )
    handout = question.handout(setting)
    if part.ask != "choice" and earlier and handout == earlier[-1].question.handout(earlier[-1].setting):
        handout = ()
    return PartKey(
        part.id,
        part.ask,
        part.points,
        part.shown_prompt,
        (*given_for(exercise, part), *handout),
        writing.about_objective(part.how_to_answer, setting.stated),
        question.answer(context),
        () if brief else question.working(context),
        _region(exercise, setting) if pictured else None,
        getattr(question, "rubric", ""),
        changed=setting.changed,
    )


def _region(exercise: Exercise, setting: Setting) -> Region | None:
    workings = [p.question for p in exercise.parts if p.setting is setting and isinstance(p.question, Steps)]
    steps = workings[0].path(setting)[1] if workings else []
    region, decimals = region_of(setting.problem, [step.tableau.point() for step in steps]), exercise.decimals
    if region is None:
        return None
    walls = tuple(replace(wall, label=as_written(wall.label, decimals)) for wall in region.half_planes)
    return replace(region, half_planes=walls)

"""An exercise's answer key."""

from grader.course.exercises import Exercise, Part
from grader.keys import ExerciseKey, PartKey, Region
from grader.marking.given import given_at_the_top, given_for
from grader.marking.regions import region_of
from grader.marking.summary import summary
from grader.parts.context import Context, Setting
from grader.parts.policy import Policy
from grader.questions.steps import Steps


def exercise_key(exercise: Exercise, policy: Policy, brief: bool = False) -> ExerciseKey:
    """If `brief`, without the workings and the sensitivity report, which feedback does not use."""
    problem = exercise.setting.stated
    shared = problem is not None and any(part.setting is exercise.setting for part in exercise.parts) and not brief
    return ExerciseKey(
        exercise.id,
        exercise.title,
        exercise.source,
        exercise.statement,
        given_at_the_top(exercise),
        tuple(_part_key(exercise, part, policy, brief) for part in exercise.parts),
        summary(problem) if problem and shared else (),
        _region(exercise, exercise.setting) if shared else None,
    )


def _part_key(exercise: Exercise, part: Part, policy: Policy, brief: bool) -> PartKey:
    question, setting = part.question, part.setting
    context = Context(setting, policy)
    earlier = exercise.parts[: exercise.parts.index(part)]
    pictured = (
        question.pictured and next(p for p in exercise.parts if p.setting is setting and p.question.pictured) is part
    )
    handout = question.handout(setting)
    if earlier and handout == earlier[-1].question.handout(earlier[-1].setting):
        handout = ()
    return PartKey(
        part.id,
        part.ask,
        part.points,
        part.prompt or question.prompt(setting),
        (*given_for(exercise, part), *handout),
        question.how_to_answer,
        question.answer(context),
        () if brief else question.working(context),
        _region(exercise, setting) if pictured else None,
        getattr(question, "rubric", ""),
    )


def _region(exercise: Exercise, setting: Setting) -> Region | None:
    workings = [p.question for p in exercise.parts if p.setting is setting and isinstance(p.question, Steps)]
    steps = workings[0].path(setting)[1] if workings else []
    return region_of(setting.problem, [step.tableau.point() for step in steps])

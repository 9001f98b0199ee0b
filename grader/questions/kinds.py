"""Every `ask`."""

from grader.questions.basic_solution import BasicSolution
from grader.questions.canonical_form import CanonicalForm
from grader.questions.choice import Choice
from grader.questions.conditions import Conditions
from grader.questions.corners import Corners
from grader.questions.dual import Dual
from grader.questions.dual_solution import DualSolution
from grader.questions.essay import Essay
from grader.questions.fact import Fact
from grader.questions.formula import Formula
from grader.questions.joint_range import JointRange
from grader.questions.matrix import MatrixAtBasis
from grader.questions.model import Model
from grader.questions.number import PlainNumber
from grader.questions.optimal_set import OptimalSet
from grader.questions.phase_one import PhaseOne
from grader.questions.pivot import Pivot
from grader.questions.point import Witness
from grader.questions.prices import ReducedCost, ShadowPrice
from grader.questions.question import Question
from grader.questions.ranges import Range
from grader.questions.solution import Solution
from grader.questions.steps import Steps
from grader.questions.value_function import ValueFunction

KINDS: dict[str, type[Question]] = {
    "solution": Solution,
    "steps": Steps,
    "optimal-set": OptimalSet,
    "corners": Corners,
    "fact": Fact,
    "canonical-form": CanonicalForm,
    "phase-one": PhaseOne,
    "basic-solution": BasicSolution,
    "pivot": Pivot,
    "shadow-price": ShadowPrice,
    "reduced-cost": ReducedCost,
    "range": Range,
    "joint-range": JointRange,
    "value-function": ValueFunction,
    "dual": Dual,
    "dual-solution": DualSolution,
    "matrix": MatrixAtBasis,
    "point": Witness,
    "number": PlainNumber,
    "choice": Choice,
    "conditions": Conditions,
    "formula": Formula,
    "model": Model,
    "essay": Essay,
}

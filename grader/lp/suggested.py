"""The basis that HiGHS ends at, in floats. It is only a place to start from, and needs the extra `solver`."""

from math import inf

from grader.lp.certificate import Basis, Tight
from grader.lp.problem import Problem
from grader.lp.rational import Interval, Q


def suggested_basis(problem: Problem) -> Basis | None:
    """None without the extra, or if floats cannot hold the problem."""
    try:
        import highspy
    except ImportError:
        return None
    highs, limits = highspy.Highs(), problem.limits  # type: ignore[no-untyped-call]
    for option, value in (("output_flag", False), ("presolve", "off"), ("solver", "simplex")):
        highs.setOptionValue(option, value)  # presolve would leave no basis where there is no optimum
    try:
        for cost, bound in zip(problem.costs, problem.bounds, strict=True):
            highs.addCol(_nearly(-problem.sense * cost), *_ends(bound), 0, [], [])
        for row in problem.constraints:
            entries = {j: _nearly(entry) for j, entry in enumerate(row.coefficients) if entry}
            highs.addRow(*_ends(row.limits), len(entries), list(entries), list(entries.values()))
    except OverflowError:
        return None
    highs.run()
    basis, kinds = highs.getBasis(), highspy.HighsBasisStatus
    statuses = [*basis.row_status, *basis.col_status]
    if not basis.valid or len(statuses) != len(limits):
        return None
    return tuple(
        Tight(wall, _side(limits[wall], 1 if status == kinds.kUpper else -1))
        for wall, status in enumerate(statuses)
        if status != kinds.kBasic
    )


def _ends(limits: Interval) -> tuple[float, float]:
    lower, upper = limits
    return -inf if lower is None else _nearly(lower), inf if upper is None else _nearly(upper)


def _nearly(value: Q) -> float:
    return int(value.numerator) / int(value.denominator)


def _side(limits: Interval, likely: int) -> int:
    """HiGHS takes a very large limit for none."""
    return next((side for side in (likely, -likely) if limits.end(side) is not None), 0)

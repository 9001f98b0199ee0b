"""Price the mistakes of a working. docs/marking.md gives these rules in words."""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction

from grader.parts.policy import Weights
from grader.results import Finding
from grader.working.mistakes import Mistake


def findings(mistakes: Sequence[Mistake], weights: Weights, needed: int, done: int, shown: int) -> tuple[Finding, ...]:
    """`needed` pivots are in the key; the student got `done` pivots along, and `shown` of them are on the page.

    A pivot's share comes from the key, not from the student's own count, so a longer way round never makes a
    mistake cheaper.
    """
    if not mistakes:
        return ()
    total = weights.setup + weights.pivots + weights.stopping
    setup, pivots, stopping = weights.setup / total, weights.pivots / total, weights.stopping / total
    share = pivots / max(needed, 1)
    within = share / (weights.choice + weights.pivot_row + weights.other_rows)
    of_pivot = {
        "pivot": share,
        "choice": within * weights.choice,
        "pivot-row": within * weights.pivot_row,
        "other-rows": within * weights.other_rows,
    }
    of_setup = {"setup": setup, "setup-number": setup / 2}
    undone = max(mistake.undone for mistake in mistakes)
    # Pivots that were skipped or never done are weighed against those that were.
    length = max(min(done + undone, max(needed, undone + 1)), 1)

    def capped(cost: Fraction, mistake: Mistake) -> Fraction:
        return min(cost, weights.one_cell) if mistake.one_cell else cost

    by_pivot: dict[int, dict[int, Fraction]] = defaultdict(dict)
    from_setup, from_pivots, from_stopping = (dict[int, Fraction]() for _ in range(3))
    for i, mistake in enumerate(mistakes):
        if mistake.charge in of_pivot:
            by_pivot[mistake.pivot][i] = capped(of_pivot[mistake.charge], mistake)
        elif mistake.charge in of_setup:
            from_setup[i] = capped(of_setup[mistake.charge], mistake)
        if mistake.charge == "skipped" and not mistake.pivot:
            from_setup[i] = setup
        if mistake.charge == "stopping" or mistake.ends_wrongly:
            from_stopping[i] = stopping
        missing = mistake.undone + mistake.skipped
        from_pivots[i] = pivots * missing / length if shown or not missing else pivots
    for costs in by_pivot.values():
        for i, cost in _within(costs, share).items():
            from_pivots[i] += cost
    pools = (_within(from_setup, setup), _within(from_pivots, pivots), _within(from_stopping, stopping))
    flat = {"method": weights.method, "rounding": weights.rounding}
    costs = {
        i: sum((pool.get(i, Fraction(0)) for pool in pools), flat.get(m.charge, Fraction(0)))
        for i, m in enumerate(mistakes)
    }
    return tuple(_finding(mistakes[i], cost) for i, cost in _within(costs, Fraction(1)).items())


def _within(costs: dict[int, Fraction], limit: Fraction) -> dict[int, Fraction]:
    """Costs shrunk together to fit a limit, so that each mistake still shows as one."""
    total = sum(costs.values())
    return costs if total <= limit else {i: cost * limit / total for i, cost in costs.items()}


def _finding(m: Mistake, cost: Fraction) -> Finding:
    message = m.message
    if m.undone and m.charge != "stopping":
        message += f" The work then ends with {m.undone} pivot{'s' * (m.undone > 1)} of the real problem not done."
    return Finding(
        m.code, message, m.hint, cost, m.step, m.row, m.column, m.found, m.expected, line=m.line, slip=m.slip
    )

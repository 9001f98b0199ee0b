"""How often simplex working is marked rightly, on simulated students: `python -m benchmarks.marking_rates`."""

import argparse
import sys
from dataclasses import dataclass

from tests.simulated import LAYOUTS, METHODS, NOTATIONS, simulate, simulate_revised
from tests.simulated.judging import account, all_found, full_marks, passed, placed_exactly
from tests.support import mark

MISTAKES = (0, 1, 0, 1, 2, 0, 1, 0, 1, 1)  # planted in each ten workings
ALL_METHODS = (*METHODS, "dual", "revised")


@dataclass(frozen=True)
class Rate:
    title: str
    is_fault: bool  # whether the title names what should not happen
    tolerance: float | None  # the share of failures that the target allows, if there is a target


MARKED_DOWN = Rate("right marked down", True, 0)
REFERRED = Rate("right to a person", True, None)
PASSED = Rate("wrong passed", True, 0)
PLACED = Rate("placed exactly", False, 0.01)
BOTH = Rate("both of two found", False, None)
RATES = (MARKED_DOWN, REFERRED, PASSED, PLACED, BOTH)


@dataclass(frozen=True)
class Trial:
    seed: int
    groups: frozenset  # its method, its notation and the codes of its mistakes
    failed: dict  # each rate that it counts towards -> whether it failed there
    size: int


def marked(seed, method):
    count = MISTAKES[seed % len(MISTAKES)]
    working = simulate_revised(seed, None, count) if method == "revised" else simulate(seed, method, None, count)
    return working, mark(working.problem, working.part, working.text)


def run(seed, method):
    try:
        working, result = marked(seed, method)
    except Exception:
        print(f"The working with seed {seed} raised an exception.", file=sys.stderr)
        raise
    if not working.mistakes:
        failed = {MARKED_DOWN: not full_marks(result) and not result.waiting, REFERRED: result.waiting}
    elif len(working.mistakes) == 1:
        failed = {PASSED: passed(result), PLACED: not placed_exactly(working, result)}
    else:
        failed = {PASSED: passed(result), BOTH: not all_found(working, result)}
    groups = frozenset({working.method, working.notation, *(mistake.code for mistake in working.mistakes)})
    return Trial(seed, groups, failed, len(working.text))


def tally(trials, rate):
    """The failures, and the trials that they are out of."""
    outcomes = [trial.failed[rate] for trial in trials if rate in trial.failed]
    return sum(outcomes), len(outcomes)


def cell(trials, rate):
    failures, total = tally(trials, rate)
    count = failures if rate.is_fault else total - failures
    return f"{count}/{total} {count / total:7.2%}" if total else "-"


def table(trials):
    seen = {group for trial in trials for group in trial.groups}
    codes = sorted(seen - {*ALL_METHODS, *NOTATIONS, *LAYOUTS})
    lines = [_line("", [rate.title for rate in RATES]), _line("all", [cell(trials, rate) for rate in RATES])]
    for groups in (ALL_METHODS, (*NOTATIONS, *LAYOUTS), codes):
        lines.append("")
        for group in filter(seen.__contains__, groups):
            members = [trial for trial in trials if group in trial.groups]
            lines.append(_line(group, [cell(members, rate) for rate in RATES]))
    return "\n".join(lines)


def _line(label, cells):
    return f"{label:<18}" + "".join(f"{text:>20}" for text in cells)


def missed_targets(trials):
    tallies = {rate: tally(trials, rate) for rate in RATES if rate.tolerance is not None}
    return [rate.title for rate, (failures, total) in tallies.items() if failures > rate.tolerance * total]


def show(trial, method):
    titles = ", ".join(rate.title if rate.is_fault else f"not {rate.title}" for rate in RATES if trial.failed.get(rate))
    again = f"python -m benchmarks.marking_rates --workings 1 --seed {trial.seed} --show 1"
    again += f" --method {method}" if method else ""
    print(f"=== {titles}: {again}\n{account(*marked(trial.seed, method))}\n")


def main():
    parser = argparse.ArgumentParser(description="Mark simulated workings and print how often the marks are right.")
    parser.add_argument("--workings", type=int, default=10_000)
    parser.add_argument("--seed", type=int, default=0, help="of the first working; the others count on from it")
    parser.add_argument("--method", choices=ALL_METHODS, help="by default a mix of all but dual and revised")
    parser.add_argument("--show", type=int, default=0, metavar="K", help="print K failures in full, wrong marks first")
    options = parser.parse_args()
    trials = [run(seed, options.method) for seed in range(options.seed, options.seed + options.workings)]
    failures = [trial for trial in trials if any(trial.failed.values())]
    failures.sort(key=lambda trial: (not (trial.failed.get(MARKED_DOWN) or trial.failed.get(PASSED)), trial.size))
    for trial in failures[: options.show]:
        show(trial, options.method)
    print(table(trials))
    missed = missed_targets(trials)
    print(f"\nTargets missed: {', '.join(missed)}." if missed else "\nEvery target is met.")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())

"""How often a PDF gets the marks of the text that it was printed from: `python -m benchmarks.pdf_marks`."""

import argparse
import tempfile
from collections import Counter

from tests.simulated.printed_marks import compared
from tests.simulated.printing import PRODUCERS, is_installed


def main():
    parser = argparse.ArgumentParser(prog="python -m benchmarks.pdf_marks", description=__doc__)
    parser.add_argument("producers", nargs="*", metavar="PRODUCER", help=f"any of {', '.join(PRODUCERS)}")
    parser.add_argument("--students", type=int, default=50)
    parser.add_argument("--first-seed", type=int, default=2000)
    options = parser.parse_args()
    seeds = range(options.first_seed, options.first_seed + options.students)
    for producer in filter(is_installed, options.producers or PRODUCERS):
        with tempfile.TemporaryDirectory() as folder:
            outcomes = dict(compared(producer, seeds, folder))
        counts = Counter(outcomes.values())
        is_met = counts["same"] >= 0.98 * len(outcomes) and not counts["different"]
        print(f"{producer}: {dict(counts)}; 98% the same and none different: {'met' if is_met else 'MISSED'}")
        for name, outcome in outcomes.items():
            if outcome != "same":
                print(f"  {name}: {outcome}")


if __name__ == "__main__":
    main()

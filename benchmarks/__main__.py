"""`make bench`: each figure is a ratio to something else timed in the same run, so that it travels between machines."""

import argparse
import os
import platform

from benchmarks import classes, desk, pdf_memory, pdf_reading, serving, solver, start_up, variants

PARTS = {
    "class": classes.speed,
    "growth": classes.growth,
    "pdf": pdf_memory.measure,
    "pdf-reading": pdf_reading.measure,
    "desk": desk.measure,
    "start-up": start_up.measure,
    "serve": serving.measure,
    "solver": solver.measure,
    "variants": variants.drawing,
    "copies": variants.copies,
}


def main():
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description="Measure the grader's speed.")
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; all by default")
    chosen = parser.parse_args().parts or list(PARTS)
    if unknown := set(chosen) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    for name in chosen:
        for figure in PARTS[name]():
            print(figure, flush=True)


main()

"""Put a platform's package together."""

import re
import tempfile
from collections.abc import Mapping
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple, get_args

from grader import autograders
from grader.autograders.bundle import Bundle, Package
from grader.commands.arguments import PathLike, path_or_none, require_choice
from grader.commands.check import percentage
from grader.commands.packaging.archives import is_script, zipped
from grader.commands.packaging.course import course_files
from grader.commands.packaging.wheel import own_wheel
from grader.course.assignment import load_assignment
from grader.course.bank import VARIANTS
from grader.errors import GraderError
from grader.marking.key import exercise_key
from grader.results import Reveal
from grader.running.outputs import Outputs, write_file


class Packaged(NamedTuple):
    path: Path
    next_steps: str


def package(
    platform: str,
    *,
    out: PathLike | None = None,
    exercises: PathLike | None = None,
    assignment: PathLike | None = None,
    reveal: Reveal = "hints",
    min_score: Fraction | int | str | None = None,
    encoding: str | None = None,
    image: str | None = None,
) -> Packaged:
    """Write all that an instructor uploads or commits: a zip for gradescope, and otherwise a folder.

    `min_score` is for github and gitlab, whose jobs can fail. `image` is the Docker image for prairielearn.
    """
    require_choice("platform", platform, autograders.PACKAGES)
    require_choice("reveal", reveal, get_args(Reveal))
    if image is not None and not re.fullmatch(r"\w[\w./:@-]*", image):
        raise GraderError(f'"{image}" is not the name of a Docker image')
    given = {"--reveal": reveal, "--min-score": percentage(min_score), "--encoding": encoding}
    options = tuple(f"{name}={value}" for name, value in given.items() if value is not None)
    chosen = load_assignment(path_or_none(assignment), exercises=path_or_none(exercises), encoding=encoding)
    course = course_files(chosen, path_or_none(assignment), encoding)
    if VARIANTS in course and platform != "gradescope":
        raise GraderError(f"students have their own numbers, and a {platform} package cannot tell whose work it has")
    _require_whole(course, encoding)
    keys = tuple(exercise_key(exercise, chosen.policy, brief=True) for exercise in chosen.exercises)
    bundle = Bundle(chosen.title, keys, course, *own_wheel(), options, image)
    made: Package = autograders.module(platform).package(bundle)
    path = Path(out or (f"{platform}-package.zip" if made.zipped else f"{platform}-package"))
    _write(made, path)
    return Packaged(path, made.next_steps)


def _require_whole(course: Mapping[str, bytes], encoding: str | None) -> None:
    """A copy that does not load should fail here, and not when the first student hands in."""
    with tempfile.TemporaryDirectory() as folder:
        for name, data in course.items():
            write_file(Path(folder, name), data)
        load_assignment(Path(folder, "assignment.yaml"), exercises=Path(folder, "exercises"), encoding=encoding)


def _write(made: Package, path: Path) -> None:
    files = dict(sorted(made.files.items()))
    if made.zipped:
        write_file(path, zipped(files))
        return
    with Outputs(path) as outputs:
        for name, data in files.items():
            outputs.add(name, data)
        outputs.commit()
    for name, data in files.items():
        if is_script(data):
            (path / name).chmod(0o755)

"""What goes into every platform's package, and what a platform makes of it."""

from collections.abc import Mapping
from dataclasses import dataclass
from importlib.resources import files
from typing import NamedTuple

from grader.autograders.check import Check, Environment
from grader.autograders.wording import as_json
from grader.keys import ExerciseKey

_FAILURE = "The grader could not be started, or ran out of time or memory. Please tell the course staff."


class Package(NamedTuple):
    files: dict[str, bytes]  # one that opens with `#!` is made executable
    next_steps: str
    zipped: bool = False


@dataclass(frozen=True, slots=True)
class Bundle:
    title: str
    keys: tuple[ExerciseKey, ...]  # for sheets to hand out; no answer in them may be written down
    course: Mapping[str, bytes]  # assignment.yaml and exercises/
    wheel_name: str
    wheel: bytes
    requirements: tuple[str, ...]
    options: tuple[str, ...]  # for `grade check`
    image: str | None = None

    def runtime(
        self, folder: str, format: str, seconds: int = 300, blanks: Environment | None = None
    ) -> dict[str, bytes]:
        """`launch.py` and all that it needs. `blanks` is the environment of the result that stands if it fails."""
        settings = {
            "wheel": self.wheel_name,
            "options": ["--format", format, *self.options],
            "seconds": seconds,
            "failure": Check.of_failure(_FAILURE).render(format, blanks or {}),
        }
        contents = {
            **self.course,
            self.wheel_name: self.wheel,
            "requirements.txt": "".join(f"{line}\n" for line in self.requirements).encode(),
            "launch.py": kit("launch.py"),
            "launch.json": as_json(settings).encode(),
        }
        return {folder + name: data for name, data in contents.items()}


def kit(name: str) -> bytes:
    """A file of `kit/`. A checkout on Windows may have given it line ends that no shell accepts."""
    return (files("grader.autograders.kit") / name).read_bytes().replace(b"\r\n", b"\n")

"""Start a course from the files in `starter/`."""

import os
from pathlib import Path

from grader.commands.arguments import PathLike
from grader.errors import GraderError
from grader.running.outputs import write_file

_STARTER = Path(__file__).with_name("starter")


def start_course(folder: PathLike) -> list[Path]:
    """Write two exercises, an assignment, a roster and sample submissions, as `grade init` does.

    Returns their paths. If any of them exists already, nothing is written.
    """
    files = {Path(folder, path.relative_to(_STARTER)): path for path in sorted(_STARTER.glob("*/[!.]*"))}
    if taken := [str(path) for path in files if os.path.lexists(path)]:
        raise GraderError(f"nothing was written, since these exist already: {', '.join(taken)}")
    for path, source in files.items():
        write_file(path, source.read_bytes())
    return list(files)

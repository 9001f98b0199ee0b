"""A service that never finishes marking some answers. Apart from the tests, since worker processes import it."""

import os
import time
from pathlib import Path

from grader.commands.practice import Practice


class Stalling(Practice):
    def _marked(self, attempt):
        """An answer that is a folder gets the process's id as a file in it."""
        if os.path.isdir(folder := attempt.answers.get("a", "")):
            Path(folder, str(os.getpid())).touch()
            time.sleep(600)
        return super()._marked(attempt)

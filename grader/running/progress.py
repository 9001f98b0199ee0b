"""How far one student has got. The marks come first, so that no report can take them with it."""

from typing import NamedTuple

from grader.errors import Fault
from grader.running.job import Done

# The plainest format, for a student who would otherwise have no feedback at all.
_STAND_IN = "md"


class Progress(NamedTuple):
    done: Done
    owed: tuple[str, ...]  # the formats still to be tried
    stand_in: tuple[str, ...]

    @classmethod
    def marked(cls, done: Done, formats: tuple[str, ...]) -> "Progress":
        # PDF is the likeliest to end its process, after which any other format needs the marking done again.
        owed = tuple(sorted(formats, key=lambda format: format == "pdf"))
        return cls(done, owed, () if _STAND_IN in formats else (_STAND_IN,))

    def after(self, report: bytes | str) -> "Progress":
        """Given the first report that is owed, or why it could not be written."""
        done, format, owed = self.done, self.owed[0], self.owed[1:]
        if isinstance(report, bytes):
            return Progress(done._replace(feedback=done.feedback | {format: report}), owed, ())
        cause = f"the grader failed to write the {format} feedback ({report}); the mark stands"
        done = done._replace(notices=[*done.notices, Fault(done.result.id, None, cause)])
        return Progress(done, owed, self.stand_in) if owed else Progress(done, self.stand_in, ())

"""Course sites: whose files are whose in a download, and what goes back.

A new site is one module, with a line in `CLAIMS` for its download and one in `SITES` for its gradebook.
"""

from collections.abc import Callable, Sequence

from grader.classroom.hand_ins import HandIn
from grader.classroom.sites import blackboard, brightspace, canvas, gradescope, moodle
from grader.classroom.sites.site import Known, Site
from grader.intake.archives.unpacking import Source

# Each takes the entries at the top of a download, and returns the students it knows and the entries left over.
Claim = Callable[[Sequence[Source], Known], tuple[list[HandIn], list[Source]]]

# Canvas's names are the least distinctive, so it comes last.
CLAIMS: tuple[Claim, ...] = (gradescope.claim, moodle.claim, blackboard.claim, brightspace.claim, canvas.claim)

# Brightspace's export has Blackboard's "Username" too, so it is tried first.
SITES: dict[str, Site] = {
    "canvas": canvas.SITE,
    "moodle": moodle.SITE,
    "brightspace": brightspace.SITE,
    "blackboard": blackboard.SITE,
}


def claim(sources: Sequence[Source], known: Known) -> tuple[list[HandIn], list[Source]]:
    hand_ins: list[HandIn] = []
    rest = list(sources)
    for site in CLAIMS:
        found, rest = site(rest, known)
        hand_ins += found
    return hand_ins, rest


def shows_several(sources: Sequence[Source]) -> bool:
    """Whether these are a download, found where one student's work was expected."""
    found = claim(sources, Known())[0]
    return sum(hand_in.site != "canvas" or canvas.is_certain(hand_in) for hand_in in found) > 1

"""The zip of feedback that Canvas and Moodle take back."""

import io
import zipfile
from collections.abc import Callable, Iterable, Mapping

from grader.classroom.hand_ins import FeedbackSlot, HandIn
from grader.classroom.sites import SITES

# Best first, each with the endings of a name under which it would still open.
_OPENS_AS = {"pdf": (".pdf",), "html": (".html", ".htm"), "md": (".md", ".txt", ".tex", ".yaml", ".yml", ".typ")}
TAKE_FEEDBACK = ("canvas", "moodle")


def feedback_zip(
    hand_ins: Iterable[HandIn], reports: Mapping[str, Mapping[str, str]], read: Callable[[str], bytes]
) -> tuple[bytes, dict[str, list[str]]]:
    """The zip, and whoever the instructor should know about, under the reason.

    `reports` holds the names that `read` takes, by format and student.
    """
    out, notes, done = io.BytesIO(), dict[str, list[str]](), set[tuple[FeedbackSlot, ...]]()
    with zipfile.ZipFile(out, "w") as archive:
        for hand_in in hand_ins:
            formats = [format for format in _OPENS_AS if hand_in.id in reports[format]]
            ways = [(slot, format) for format in formats for slot in hand_in.slots]
            if not ways:
                why = "the site could not tell whose it is" if formats else "it could not be written"
                notes.setdefault(f"left out, as {why}", []).append(hand_in.id)
            elif hand_in.slots not in done:  # the site gives a group's to all its members
                done.add(hand_in.slots)
                slot, format = next((way for way in ways if _opens(*way)), ways[0])
                if not _opens(slot, format):
                    why = f"shown under the name of the student's own file, so they must rename it to .{format}"
                    notes.setdefault(why, []).append(hand_in.id)
                # Dated 1980, so that every run gives the same bytes.
                member = zipfile.ZipInfo(SITES[hand_in.site].feedback_name(slot.prefix.replace("\\", "_"), format))
                member.external_attr, member.create_system = 0o100644 << 16, 3
                archive.writestr(member, read(reports[format][hand_in.id]), zipfile.ZIP_DEFLATED)
    return out.getvalue(), notes


def _opens(slot: FeedbackSlot, format: str) -> bool:
    return not slot.shown_as or slot.shown_as.lower().endswith(_OPENS_AS[format])

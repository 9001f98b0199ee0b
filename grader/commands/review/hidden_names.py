"""Hiding who a student is from the person who marks."""

import re
from collections.abc import Callable

from grader.classroom.hand_ins import HandIn

Mask = Callable[[str], str]

_SHORTEST, _FEWEST_DIGITS = 3, 5  # anything shorter may as well be a variable or an entry of a tableau


def mask_for(work: HandIn) -> Mask:
    """Numbers the files, and takes out the student's name and ids. Only a loaded `work` knows its files."""
    attempts = [each for each in (work, work.earlier) if each]
    contents = [each.contents for each in attempts if each.contents]
    faults = [*work.faults, *(fault for each in contents for fault in each.faults)]
    paths = [*(file.name for each in contents for file in each.files), *(fault.file for fault in faults)]
    files = {path: f"file {number}" for number, path in enumerate(dict.fromkeys(filter(None, paths)), 1)}
    words = re.findall(r"\w+", work.name)
    turned = (" ".join(words[at:] + words[:at]) for at in range(len(words)))  # the family name may come first
    names = (work.id, work.team, work.group, *turned, *(text for _, text in work.ids), *work.former_ids)
    telling = (name for name in names if len(name) >= (_FEWEST_DIGITS if name.isdigit() else _SHORTEST))
    patterns = [*map(re.escape, files), *(r"[\W_]{0,3}".join(map(re.escape, name.split())) for name in telling)]
    longest_first = "|".join(sorted(filter(None, patterns), key=len, reverse=True)) or "(?!)"
    pattern = re.compile(rf"(?<![^\W_])(?:{longest_first})(?![^\W_])", re.IGNORECASE)
    return lambda text: pattern.sub(lambda found: files.get(found[0], "[name]"), text)

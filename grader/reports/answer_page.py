"""The answer sheet as a page to type into. Only the public fields of a key are read."""

import html
from collections.abc import Mapping, Sequence
from importlib.resources import files
from urllib.parse import urlencode

from grader.keys import ExerciseKey, PartKey
from grader.reports.blocks import exercise_opening, part_opening
from grader.reports.document import Fold, Items, Paragraph, Span, said
from grader.reports.formats.html import escape, fragment, page
from grader.reports.typesetting import printable
from grader.reports.wording import exercise_name

_DOWNLOAD = '<button type=button class="main download">Download my answers</button>'
_FOR_PRACTICE = (
    '<div class="box mixed practice"><p>These numbers are for practice, and work on them is not for handing in. '
    "Use the numbers on your own sheet for that.</p></div>"
)
_TIPS = (
    "Lay a tableau out as your textbook does, with its headings in the top row. Type fractions as -2/5.",
    "An empty cell is 0. A row or a column that you leave empty is left out.",
    "The arrow keys move between cells. Ctrl+Enter rings a pivot. Escape goes to the tableau's buttons.",
    "Cells that you copy from a spreadsheet can be pasted into any cell.",
)
_SHORT_SHEET = 3  # exercises, which need no list of contents


def script(checked: bool) -> str:
    names = ("grid.js", "sheet.js", *(["checking.js"] if checked else []))
    return "".join(files("grader.reports.formats").joinpath(name).read_text("utf-8") for name in names)


def answer_page(
    title: str, keys: Sequence[ExerciseKey], checked: bool = False, variants: Mapping[str, int] | None = None
) -> str:
    """If `checked`, each part has a button that asks `grade serve` for feedback.

    `variants` has the number of the one shown, for each exercise that comes in others.
    """
    variants = variants or {}
    opening = "Checking hands nothing in. " if checked else ""
    download = _DOWNLOAD if any(key.id not in variants for key in keys) else ""
    if download:
        opening += "To hand in your work, download your answers and hand in that file, not this page."
        opening += " The download leaves out each exercise whose numbers are for practice." * bool(variants)
    else:
        opening += "All the numbers here are for practice, so there is nothing to download."
    tips = Fold("Typing tableaus", (Items(tuple((said(tip),) for tip in _TIPS)),))
    body = (
        f'<div id="answer-sheet" class="box waiting" data-title="{html.escape(printable(title))}"><p>{opening}</p>'
        "<noscript><p>This sheet needs JavaScript.</p></noscript>"
        "<p id=saving role=status>What you type is saved in this browser.</p>"
        f"<div class=tools>{download}<button type=button id=clear>Clear the sheet</button></div></div>",
        fragment([tips] if any(part.ask == "steps" for key in keys for part in key.parts) else []),
        fragment([_contents(keys)] if len(keys) > _SHORT_SHEET else []),
        *(_exercise(number, key, variants) for number, key in enumerate(keys, 1)),
        f'<div class="tools last">{download}</div>',
    )
    if any(variants.values()):  # work is still saved under the title as it was
        title = title.replace("(sample numbers)", "(practice numbers)")
    return page(title, "Answer sheet", "\n".join(body), ("page.css", "grid.css", "sheet.css"), script(checked))


def _contents(keys: Sequence[ExerciseKey]) -> Fold:
    links = (Span(exercise_name(key), link=f"#{key.id}") for key in keys)
    return Fold("Exercises", (Items(tuple((Paragraph((link,)),) for link in links), 1),))


def _exercise(number: int, key: ExerciseKey, variants: Mapping[str, int]) -> str:
    id, parts, shown = html.escape(key.id), "\n".join(map(_part, key.parts)), variants.get(key.id, 0)
    opening = fragment(exercise_opening(number, key))
    if key.id in variants:
        link = html.escape(f"?{urlencode({**variants, key.id: shown + 1})}#{key.id}")
        opening += _FOR_PRACTICE
        parts += f'<p><a href="{link}">Another like this</a></p>'
    return f'<section id="{id}" data-exercise="{id}" data-variant={shown}>{opening}\n{parts}</section>'


def _part(part: PartKey) -> str:
    """Every working is offered the same grid, so that its size tells nothing."""
    is_working = part.ask == "steps"
    grids = "<div class=grids></div>" if is_working else ""
    advice = "Or type dictionaries or bases here, with a blank line between them. Your conclusion goes here too."
    return (
        f'<div data-part="{html.escape(part.id)}">{fragment(part_opening(part))}{grids}'
        f"<label><span class=note>{escape(advice if is_working else part.how_to_answer)}</span>"
        "<textarea autocomplete=off autocapitalize=off autocorrect=off spellcheck=false></textarea></label></div>"
    )

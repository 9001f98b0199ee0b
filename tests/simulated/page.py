"""A whole working as text: each tableau in its container, with the words around it."""

from tests.simulated import layouts
from tests.simulated.problems import expression
from tests.simulated.tableau import W


def write(pen, frames, meanings, conclusion, disguise=None):
    habits = pen.habits
    blocks = [_substitutions(pen, meanings)] if habits.prose else []
    columns = frames[0].tableau.columns
    for index, frame in enumerate(frames):
        columns = _condensed(frame.tableau, columns) if habits.condensed else frame.tableau.columns
        table = _dictionary(pen, frame) if habits.notation == "dictionary" else _table(pen, frame, columns, disguise)
        if habits.captions:
            blocks.append(_caption(pen, frames, index))
        blocks.append(table)
        if disguise:
            blocks.append(disguise.side_work(pen, frame, columns))
        if habits.prose and frame.move:
            blocks.append(_commentary(pen, frame))
    return "\n\n".join(block for block in (*blocks, conclusion) if block) + "\n"


def _condensed(tableau, before):
    """The leaving variable takes the place of the entering one."""
    wanted = [column for column in tableau.columns if column not in tableau.rows]
    arriving = [column for column in wanted if column not in before]
    kept = [column if column in wanted else arriving.pop(0) if arriving else None for column in before]
    return [column for column in kept if column] + arriving


def _substitutions(pen, meanings):
    changed = {name: meaning for name, meaning in meanings.items() if meaning != (0, {name: 1})}
    sides = {name: expression({pen.name(c): k for c, k in terms.items()}, at) for name, (at, terms) in changed.items()}
    equations = [_inline(pen, f"{pen.name(name)} = {side}") for name, side in sides.items()]
    return f"First we substitute {' and '.join(equations)}." if equations else ""


def _inline(pen, text):
    return f"${text}$" if pen.latex else text


def _caption(pen, frames, index):
    now, before = (W in frames[at].tableau.objectives for at in (index, max(index - 1, 0)))
    phase = "Phase I, " if now and index == 0 else "Phase II, " if before and not now else ""
    noun = "dictionary" if pen.habits.notation == "dictionary" else "tableau"
    return f"{phase}{noun if phase else noun.title()} {index + 1}"


def _commentary(pen, frame):
    entering = _inline(pen, pen.name(frame.move.column))
    if frame.move.row is None:
        return f"Here {entering} reaches its own upper bound first."
    leaving = _inline(pen, pen.name(frame.move.row))
    if frame.move.at_upper:
        return f"As {entering} rises, {leaving} meets its upper bound and leaves."
    number = list(frame.tableau.rows).index(frame.move.row) + 1
    operations = "" if pen.habits.notation == "dictionary" else f" Use R{number} to clear the rest of that column."
    return f"Now {entering} enters and {leaving} leaves.{operations}"


def _dictionary(pen, frame):
    lines = layouts.dictionary(pen, frame)
    if pen.latex:
        body = " \\\\\n".join(f"{left} &= {right}" for left, right in lines)
        return f"\\begin{{alignat*}}{{1}}\n{body}\n\\end{{alignat*}}"
    width = max(len(left) for left, _ in lines) if pen.habits.container == "spaces" else 0
    return "\n".join(f"{left:<{width}} = {right}" for left, right in lines)


def _table(pen, frame, columns, disguise):
    rows = layouts.grid(pen, frame, columns)
    return CONTAINERS[pen.habits.container](disguise.grid(pen, rows) if disguise else rows)


def _markdown(rows):
    lines = ["| " + " | ".join(cells) + " |" for cells in rows]
    return "\n".join([lines[0], "|" + "---|" * len(rows[0]), *lines[1:]])


def _aligned(rows, gap, edges=""):
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = (gap.join(cell.rjust(width) for cell, width in zip(cells, widths, strict=True)) for cells in rows)
    return "\n".join(f"{edges}{line}{edges[::-1]}".rstrip() for line in lines)


def _bars(rows):
    # Without outer bars, an empty cell at either end would be lost.
    return _aligned(rows, " | ", "" if all(cells[0] and cells[-1] for cells in rows) else "| ")


def _latex(rows):
    lines = [" & ".join(f"\\text{{{cell}}}" if cell[:5] in _WORDS else cell for cell in cells) for cells in rows]
    body = " \\\\\n".join(lines).replace("\\\\\n", "\\\\ \\hline\n", 1).replace("θ", "\\theta")
    return f"$$\\begin{{array}}{{{'r' * len(rows[0])}}}\n{body}\n\\end{{array}}$$"


def _separated(separator):
    return lambda rows: "\n".join(separator.join(cells) for cells in rows)


_WORDS = {"Basic", "Upper", "Solut", "Ratio"}
CONTAINERS = {
    "markdown": _markdown,
    "bars": _bars,
    "spaces": lambda rows: _aligned(rows, "  "),
    "tabs": _separated("\t"),
    "commas": _separated(","),
    "semicolons": _separated(";"),
    "latex": _latex,
}

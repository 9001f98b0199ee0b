"""Typst's mathematics as plain text. A matrix takes a line a row."""

import re

from grader.intake.documents import CROSSED_OUT, Item, Role
from grader.intake.formats import typeset
from grader.intake.formats.grids import row_text
from grader.intake.formats.typst import calls, code, markup, symbols
from grader.intake.formats.typst.content import Arguments, Content, Function, Piece, flat, notes_in
from grader.intake.formats.typst.source import Source

_SPACE = re.compile(r"\s+")
_NAME = re.compile(r"[^\W\d_][^\W_]+(?:\.[a-zA-Z]+)*")
_NAMED = re.compile(r"\s*([a-z][a-z-]+):")
_TOKEN = re.compile(r"\d+(?:\.\d+)?|<==?>|[-=]=?>|<-|[<>!]=|.")
_SIGNS = {"<=": "≤", ">=": "≥", "!=": "≠", "->": "→", "<-": "←", "=>": "⇒", "==>": "⇒", "<=>": "⇔", "<==>": "⇔"}
# These change only the look of their first argument.
_STYLES = frozenset(
    {"bold", "upright", "italic", "sans", "mono", "cal", "bb", "display", "inline", "script", "lr", "mid", "op"}
    | {"underline", "overline", "underbrace", "overbrace", "hat", "tilde", "macron", "accent", "limits", "scripts"}
)
_ALIGN = "\ue002"


def read(source: Source) -> Content:
    """Up to the closing dollar."""
    line = source.line
    content = _sequence(source, "")
    if not source.takes("$"):
        raise source.invalid("a $ is never closed", line)
    rows = [row.split(_ALIGN) for row in flat(content).split("\n")]
    if len(rows) > 1 and min(map(len, rows)) > 2 and not re.search("[=≤≥<>]", flat(content)):
        starts = [at for at in range(len(content)) if at == 0 or content[at - 1][0] == "\n"]
        lines = [_line_of(content[at : at + 5], line) for at in starts]
        return [*_table(source, rows, lines), *notes_in(content)]
    plain = [each._replace(text=" ") if each[0] == _ALIGN and isinstance(each, Piece) else each for each in content]
    return _trimmed(plain)


def _trimmed(content: Content) -> Content:
    """Without the spaces that only lay out the source."""
    kept = Content()
    for each in content:
        if each[0] != " " or (kept and kept[-1][0] not in (" ", "\n") and isinstance(kept[-1], Piece)):
            kept.append(each)
    return kept[:-1] if kept and kept[-1][0] == " " else kept


def _line_of(content: Content, default: int) -> int:
    return next((each.line for each in content if isinstance(each, Piece) and each.text.strip()), default)


def _table(source: Source, rows: list[list[str]], lines: list[int]) -> Content:
    numbers = [*lines, *lines[-1:] * len(rows)]
    texts = (row_text([typeset.finished(cell) for cell in row]) for row in rows)
    items = [source.upload.item(text, line, Role.LITERAL) for text, line in zip(texts, numbers, strict=False)]
    return [*items, source.upload.item("", items[-1].line.number)]


def _sequence(source: Source, stops: str) -> Content:
    content = Content()
    with source.nested():
        while not source.ended and not source.sees("$", *stops):
            if source.match(_SPACE):
                content.append(Piece(" ", source.line))
            elif not source.takes_comment():
                content += _fraction(source)
    return content


def _follows(source: Source, *signs: str) -> str:
    start = source.at
    source.skip()
    if sign := next(filter(source.takes, signs), ""):
        source.skip()
    else:
        source.at = start
    return sign


def _fraction(source: Source) -> Content:
    line, top = source.line, _attached(source)
    while _follows(source, "/"):
        top = _over(top, _attached(source), line)
        source.spend(len(flat(top)) // 20)
    return top


def _over(top: Content, bottom: Content, line: int) -> Content:
    return [Piece(typeset.fraction(_bare(top), _bare(bottom)), line), *notes_in(top + bottom)]


def _bare(operand: Content) -> str:
    """Round brackets about a whole operand only group it."""
    text = flat(operand)
    return text[1:-1].strip() if re.fullmatch(r"\([^()]*\)", text) else text


def _attached(source: Source) -> Content:
    base, scripts, notes = _atom(source), {"_": "", "^": ""}, Content()
    while sign := _follows(source, "_", "^"):
        script = _atom(source)
        scripts[sign] += _bare(script).replace(" ", "")
        notes += notes_in(script)
    up = scripts["^"]
    text = scripts["_"] + (up if up in ("", "*", "'") else f"^{up}")
    return [*base, Piece(text, source.line), *notes] if text or notes else base


def _atom(source: Source) -> Content:
    start, line = source.at, source.line
    if source.takes("#"):
        return code.embedded(source, in_formula=True)
    if source.sees("\\"):
        return [markup.escaped(source)]
    if source.sees('"'):
        return [Piece(f" {code.string(source)} ", line)]
    if source.sees("(", "[", "{"):
        source.at += 1
        inside = _sequence(source, ")]}")
        closing = source.text[source.at] if source.sees(")", "]", "}") else ""
        source.at += len(closing)
        return [Piece(source.text[start], line), *inside, Piece(closing, line)]
    if name := source.match(_NAME):
        return _named(source, name[0], start)
    token = None if source.sees("$") else source.match(_TOKEN)
    return [Piece(_ALIGN if token[0] == "&" else _SIGNS.get(token[0], token[0]), line)] if token else []


def _named(source: Source, name: str, start: int) -> Content:
    line, own = source.line, code.lookup(source, name)
    is_known = name in source.names
    if not is_known and (sign := symbols.sign(name)):
        return [Piece(sign, line)]
    if not source.takes("("):
        return source.shown(own, start)
    rows = _arguments(source)
    cells = [cell for row in rows for cell in row]
    notes: list[Item] = [note for cell in cells for note in notes_in(cell)]
    if isinstance(own, Function) or (not is_known and name in calls.WRAPPERS - _STYLES):
        return source.shown(calls.call(source, own, Arguments([*cells]), start), start)
    if is_known or not cells:
        return [source.not_read(start)]
    if name in ("mat", "vec") and (len(rows) == 1 or len(cells) == len(rows)):
        return [Piece(f"({', '.join(map(flat, cells))})", line), *notes]
    if name == "mat":
        texts = [[flat(cell).replace(_ALIGN, "") for cell in row] for row in rows]
        return [*_table(source, texts, [_line_of(row[0], line) for row in rows]), *notes]
    if name == "cases":
        return [each for cell in cells for each in (Piece("\n", line), *cell)] + [Piece("\n", line)]
    if name == "frac" and len(cells) == 2:
        return _over(cells[0], cells[1], line)
    if name == "cancel":
        return [*cells[0], source.note(CROSSED_OUT, start)]
    if name in _STYLES:
        return cells[0] if name != "lr" else [each for cell in cells for each in (Piece(",", line), *cell)][1:]
    return [source.not_read(start)]


def _arguments(source: Source) -> list[list[Content]]:
    """Rows of cells. An empty cell counts, unless it only follows the last comma."""
    line = source.line
    rows: list[list[Content]] = [[]]
    while True:
        is_option = source.match(_NAMED)
        cell = _trimmed(_sequence(source, ",;)"))
        if not is_option and (cell or source.sees(",")):
            rows[-1].append(cell)
        if source.takes(")"):
            return [row for row in rows if row]
        if source.takes(";"):
            rows.append([])
        elif not source.takes(","):
            raise source.invalid("a ( is never closed", line)

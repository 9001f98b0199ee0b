"""What a call puts on the page: tables, pictures, what only styles its content, and the student's own functions."""

from collections.abc import Iterator

from grader.intake import limits
from grader.intake.documents import CROSSED_OUT, PICTURE, Item
from grader.intake.formats import side_text, typeset
from grader.intake.formats.typst import code, markup, symbols, tables
from grader.intake.formats.typst.content import (
    Arguments,
    Array,
    Content,
    Function,
    Piece,
    Unknown,
    Value,
    flat,
    notes_in,
)
from grader.intake.formats.typst.source import Source

PROBLEMS = frozenset({"problem", "exercise", "question"})
WRAPPERS = frozenset(
    {"text", "strong", "emph", "underline", "overline", "highlight", "smallcaps", "sub", "raw", "box", "rect", "circle"}
    | {"ellipse", "square", "move", "scale", "rotate", "str", "math.equation", "math.bold", "math.display"}
)
_BLOCKS = frozenset(
    {"align", "block", "pad", "par", "page", "place", "columns", "figure", "quote", "title", "list", "stack"}
    | {"solution", "answer", "proof"}
)
_BREAKS = frozenset({"linebreak", "parbreak", "pagebreak", "colbreak", "v", "line", "divider"})
_SILENT = frozenset(
    {"hide", "outline", "bibliography", "cite", "ref", "label", "metadata", "counter", "datetime.today"}
)
_PICTURES = frozenset({"image", "canvas", "diagram", "plot", "polygon", "curve"})


def field(source: Source, owner: Value, name: str) -> Value:
    if isinstance(owner, Unknown):
        path = f"{owner.name}.{name}" if owner.name else ""
        is_sign = path.startswith("sym.") and not source.sees(".")
        return (is_sign and symbols.sign(path.removeprefix("sym."))) or Unknown(path)
    if not source.sees("("):
        return owner.named.get(name, Unknown()) if isinstance(owner, Arguments) else Unknown()
    code.arguments(source)
    if isinstance(owner, Array) and name == "flatten":
        return Array(list(_flattened(source, owner)))
    if isinstance(owner, Array) and name == "map":
        source.spend(len(owner.values))
        return Array([Unknown()] * len(owner.values))
    return [] if owner == [] else Unknown()  # such as a counter's step, or today's date


def _flattened(source: Source, array: Array) -> Iterator[Value]:
    with source.nested():
        source.spend(len(array.values))
        for value in array.values:
            yield from _flattened(source, value) if isinstance(value, Array) else [value]


def call(source: Source, function: Value, given: Arguments, start: int) -> Value:
    if isinstance(function, Function):
        return _expanded(source, function, given)
    name = function.name if isinstance(function, Unknown) else ""
    line, first = source.line_at(start), next(iter(given.plain), None)
    if name.partition(".")[0] in ("table", "grid"):
        return tables.call(source, name.partition(".")[2], given, start)
    if name == "range" and isinstance(first, int) and len(given.plain) == 1 and not given.named:
        return Array([Unknown()] * min(first, limits.SHEET_COLUMNS + 1))
    if name in _SILENT:
        return []
    if name in _BREAKS or name == "h":
        return [Piece(" " if name == "h" else "\n", line)]
    if name.rpartition(".")[2] in _PICTURES:
        return [source.note(PICTURE, start)]
    if name == "enum":
        return _enumerated(source, given, start)
    if name in PROBLEMS:
        return _problem(source, given, start)
    return _with_body(source, name, given, start)


def _with_body(source: Source, name: str, given: Arguments, start: int) -> Value:
    """An imported function is trusted to show a passage that is all it is given. It may do anything to a number."""
    line = source.line_at(start)
    is_series = name in ("stack", "list")  # the others take one body, and perhaps a colour, a side or a count
    typed = [each for each in given.plain if (each != Unknown("length") if is_series else isinstance(each, list | str))]
    bodies = [source.shown(each, start) for each in typed or given.plain[-1:]]
    body = [each for shown in bodies for each in (Piece("\n", line), *shown)][1:]
    if name in WRAPPERS:
        return body
    if name == "super":
        return [Piece(typeset.raised(flat(body)), line), *notes_in(body)]
    if name == "strike":
        return [*body, source.note(CROSSED_OUT, start)]
    if name == "footnote":
        cause, role = side_text.note("a footnote", flat(body), source.upload.headings)
        return [source.note(cause, start, role), *notes_in(body)]
    if name == "heading":
        level = given.named.get("level", given.named.get("depth"))
        return markup.heading(source, body, level if isinstance(level, int) and level > 0 else 1, line)
    is_passage = all(isinstance(each, list | str) for each in given.plain) and any(
        isinstance(each, Item) or each.text == "\n" for shown in bodies for each in shown
    )
    if name in _BLOCKS or (name and is_passage):
        caption = source.shown(given.named.get("caption", []), start)
        return [Piece("\n", line), *body, Piece("\n", line), *caption, Piece("\n", line)]
    return Unknown()


def _expanded(source: Source, function: Function, given: Arguments) -> Value:
    names = [each.name if isinstance(each, Unknown) else "" for each in function.parameters.plain]
    if len(names) != len(given.plain) or not all(names):
        return Unknown()
    bound = function.names | function.parameters.named | given.named | dict(zip(names, given.plain, strict=True))
    back, source.at = source.at, function.start
    with source.nested(), source.scope(bound):
        value = code.expression(source)
    source.at = back
    return value


def _enumerated(source: Source, given: Arguments, start: int) -> Content:
    pattern = given.named.get("numbering", source.names.get("enum numbering", "1."))
    first, content = given.named.get("start"), Content()
    for count, item in enumerate(given.plain, first if isinstance(first, int) else 1):
        content += [Piece("\n", source.line), *markup.label(source, count, 0, pattern), *source.shown(item, start)]
    return [*content, Piece("\n", source.line)]


def _problem(source: Source, given: Arguments, start: int) -> Content:
    """As templates have it: the next problem, unless its number is given."""
    source.problems += 1
    own = next((each for each in given.plain if isinstance(each, int | str)), source.problems)
    number = own if str(own)[:1].isdigit() else source.problems
    bodies = (source.shown(each, start) for each in given.plain if not isinstance(each, int | str))
    heading = markup.heading(source, [Piece(f"Problem {number}", 0)], 1, source.line_at(start))
    return heading + [each for body in bodies for each in (*body, Piece("\n", source.line))]

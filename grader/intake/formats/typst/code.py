"""Typst's expressions. Literals, constants and calls have a value; whatever needs arithmetic or control is unknown."""

import re

from grader.intake.documents import INCLUDED, Role
from grader.intake.formats.typst import calls, formulas, markup
from grader.intake.formats.typst.content import Arguments, Array, Content, Function, Unknown, Value
from grader.intake.formats.typst.source import RAW, Source

_NAME = re.compile(r"[^\W\d][\w-]*")
_FIELD = re.compile(r"\.([^\W\d][\w-]*)")
_NEXT_FIELD = re.compile(r"\s*\.([^\W\d][\w-]*)")
_KEY = re.compile(r'([^\W\d][\w-]*|"[^"\n]*")\s*:')
_NUMBER = re.compile(r"(-?(?:\d+(?:\.(?![.a-z])\d*)?|\.\d+))(%|[a-z][a-z\d-]*)?")
_STRING = re.compile(r'(?s)"((?:[^"\\]|\\.)*)"')
_LABEL = re.compile(r"<[\w:.-]+>")
_PREFIX = re.compile(r"[-+]|not\b")
_OPERATOR = re.compile(r"=>|[-+*/=!<>]=|[-+*/=<>]|(?:and|or|in|not\s+in)\b")
_ELSE = re.compile(r"\s*else\b")
_IMPORTED = re.compile(r"(?:\([^()]*\)|[^\n;\]}])*")


def embedded(source: Source, in_formula: bool = False) -> Content:
    """What follows a `#`."""
    start = source.at
    value = _chain(source, embedded=True)
    if not in_formula:  # where a semicolon ends a row
        source.takes(";")
    return source.shown(value, start)


def string(source: Source) -> str:
    found = source.match(_STRING)
    if not found:
        raise source.invalid("a quotation mark is never closed")
    return re.sub(r"\\([nt\\\"])", lambda escape: {"n": "\n", "t": "\t"}.get(escape[1], escape[1]), found[1])


def lookup(source: Source, name: str) -> Value:
    if name == "none":
        return []
    return Unknown() if name in source.changed else source.names.get(name, Unknown(name))


def expression(source: Source, lines: bool = False) -> Value:
    """With `lines`, it is inside round brackets and may go on over several."""
    source.skip()
    start = source.at
    value = _operand(source)
    while True:
        end = source.at
        source.skip(lines)
        operator = source.match(_OPERATOR)
        if not operator:
            source.at = end
            return value
        if operator[0] in ("=", "+=", "-=", "*=", "/="):
            source.changed.update(_NAME.findall(source.text, start, end))
        source.skip()
        value = _combined(source, value, operator[0], _operand(source))


def _operand(source: Source) -> Value:
    is_negated = False
    while not _NUMBER.match(source.text, source.at) and source.match(_PREFIX):
        source.skip()
        is_negated = True
    value = _chain(source, embedded=False)
    return Unknown() if is_negated else value


def _combined(source: Source, left: Value, operator: str, right: Value) -> Value:
    """`(auto,) * 7` is how a table is given its columns."""
    left, right = (right, left) if isinstance(left, int) else (left, right)
    if operator == "*" and isinstance(left, Array) and isinstance(right, int):
        source.spend(len(left.values) * max(right, 0))
        return Array([Unknown()] * (len(left.values) * right))
    if operator == "+" and isinstance(left, Array) and isinstance(right, Array):
        source.spend(len(left.values) + len(right.values))
        return Array([Unknown()] * (len(left.values) + len(right.values)))
    return Unknown()


def _chain(source: Source, embedded: bool) -> Value:
    """A value with its fields and calls."""
    start = source.at
    with source.nested():
        name = source.match(_NAME)
        if name and name[0] in _KEYWORDS:
            return _KEYWORDS[name[0]](source, start)
        value = lookup(source, name[0]) if name else _literal(source)
        while True:
            if field := source.match(_FIELD if embedded else _NEXT_FIELD):
                if name and field[1] in ("push", "pop", "insert", "remove"):
                    source.changed.add(name[0])
                value = calls.field(source, value, field[1])
            elif source.sees("(", "[") and isinstance(value, Unknown | Function):
                value = calls.call(source, value, arguments(source), start)
            else:
                return value


def _literal(source: Source) -> Value:
    if source.takes("["):
        return markup.read(source)
    if source.takes("$"):
        return formulas.read(source)
    if source.takes("{"):
        return _block(source)
    if source.sees('"'):
        return string(source)
    if source.takes("("):
        listed, has_comma = _listed(source)
        if listed.named:
            return listed
        return listed.plain[0] if len(listed.plain) == 1 and not has_comma else Array(listed.plain)
    if number := source.match(_NUMBER):
        if number[2]:
            return Unknown("length")
        return int(number[1]) if re.fullmatch(r"-?\d{1,9}", number[1]) else number[1]
    if raw := source.match(RAW):
        return raw[2] or raw[3] or ""
    if source.match(_LABEL):
        return Unknown()
    raise source.invalid("an expression is missing, or a bracket is never closed")


def arguments(source: Source) -> Arguments:
    found = _listed(source)[0] if source.takes("(") else Arguments()
    while source.takes("["):
        found.plain.append(markup.read(source))
    return found


def _listed(source: Source) -> tuple[Arguments, bool]:
    """Up to the closing bracket, and whether there was a comma."""
    listed, has_comma, line = Arguments(), False, source.line
    source.skip()
    while not source.takes(")"):
        if source.ended:
            raise source.invalid("a ( is never closed", line)
        if source.takes(",") or source.takes(":"):
            has_comma = True
        elif source.takes(".."):
            spread = Unknown() if source.sees(",", ")") else expression(source, lines=True)
            listed.plain += spread.values if isinstance(spread, Array) else [Unknown()]
            source.spend(len(listed.plain))
            has_comma = True
        elif key := source.match(_KEY):
            listed.named[key[1].strip('"')] = expression(source, lines=True)
        else:
            listed.plain.append(expression(source, lines=True))
        source.skip()
    return listed, has_comma


def _block(source: Source) -> Value:
    values, line = [], source.line
    with source.scope():
        source.skip()
        while not source.takes("}"):
            if source.ended:
                raise source.invalid("a { is never closed", line)
            start = source.at
            if not source.takes(";") and (value := expression(source)) != []:
                values.append((value, source.shown(value, start)))
            source.skip()
    return values[0][0] if len(values) == 1 else [each for _, shown in values for each in shown]


def _let(source: Source, start: int) -> Value:
    source.skip()
    begun, name = source.at, source.match(_NAME)
    with source.scope({}):
        parameters = arguments(source) if source.sees("(") else None
    bound = [name[0]] if name else _NAME.findall(source.text, begun, source.at)
    source.skip(lines=False)
    body, counters = source.at + 1, (source.problems, source.headings)
    value = expression(source) if source.takes("=") else []
    if name and parameters:
        source.problems, source.headings = counters  # its text was only passed over
        value = Function(parameters, body, dict(source.names))
        if name[0] in calls.PROBLEMS and ".step(" in source.text[body : source.at]:
            value = Unknown(name[0])  # it numbers the problems, as a template's would
    source.names.update(dict.fromkeys(bound, value if name else Unknown()))
    return []


def _set(source: Source, start: int) -> Value:
    source.skip()
    target = source.match(re.compile(r"[\w.-]+"))
    options = arguments(source).named
    if source.match(re.compile(r"[^\S\n]+if\b")):
        expression(source)
        options = dict.fromkeys(options, Unknown())
    source.names.update({f"{target and target[0]} {key}": value for key, value in options.items()})
    return []


def _show(source: Source, start: int) -> Value:
    """A rule is taken to change only the look, unless it is one for certain words."""
    source.skip()
    is_for_all, is_for_text = source.sees(":"), source.sees('"', "regex")
    if not is_for_all:
        expression(source)
    source.skip()
    source.takes(":")
    with source.scope():
        value = expression(source)
    if is_for_text:
        return [source.note("a show rule may change the text below, and nothing is run", start, Role.TANGLE)]
    return value if is_for_all and isinstance(value, list) else []


def _import(source: Source, start: int) -> Value:
    if found := source.match(_IMPORTED):
        source.names.update({name: Unknown(name) for name in _NAME.findall(found[0]) if name in source.names})
    return []


def _include(source: Source, start: int) -> Value:
    expression(source)
    return [source.note(INCLUDED, start)]


def _control(source: Source, start: int) -> Value:
    """A condition or what is looped over, and then a block."""
    expression(source)
    source.skip()
    _literal(source)
    if source.match(_ELSE):
        source.skip()
        _chain(source, embedded=True)
    return Unknown()


def _context(source: Source, start: int) -> Value:
    source.skip()
    return _chain(source, embedded=True)


def _returned(source: Source, start: int) -> Value:
    source.skip(lines=False)
    if not source.sees("\n", "}", ";"):
        expression(source)
    return Unknown()


_KEYWORDS = {
    "let": _let,
    "set": _set,
    "show": _show,
    "import": _import,
    "include": _include,
    "context": _context,
    "return": _returned,
    **dict.fromkeys(("if", "for", "while"), _control),
}

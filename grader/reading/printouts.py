"""Matrices as programs print them: in brackets, wrapped over lines, and with fractions stacked."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

_CALL = re.compile(r"\b(?:Fraction|Rational|mpq)\((-?\d+), ?(\d+)\)|\b(?:np\.)?(?:float|int)\d*\(([-\d.e+]+)\)")
_OPENING = re.compile(r"\s*(?:\w+ *= *)?(?:[\w.]+\()?(?:\[\s*)+(?=[^\[\]]*[^\[\]\s][\s,]+[^\[\]\s]|$)")
_CLOSING = re.compile(r"\s*\][\s\],]*(?:dtype=\S+|\))?\s*$")
_TALL = str.maketrans("⎡⎢⎣⎛⎜⎝⎤⎥⎦⎞⎟⎠", "[[[[[[]]]]]]")
_NUMBERS = re.compile(r"[-+\d\s.,/eM']*\d[-+\d\s.,/eM']*")
_NOTED = re.compile(r"((?:[ |]+[-<(*]*[\d./]+[>)*]*){4,} *)\]( {2,}[^\[\]]+)")  # a row, with a note beside it
_BRACED_ROW = re.compile(r"^\s*\{+((?: *[-\d./]+,){3,} *[-\d./]+) *\}+[,;]?\s*$")
_ABREAST = re.compile(r" *(?:\[[-\d./ |]{7,}\] *(?:(?:~|→|[-=]+>) *)?){2,4}")
_LABELLED = re.compile(r"( *[^\W\d]\w{0,3} +)\[((?: *[-\d./]+ ){3,} *[-\d./]+) *\] *")
_MOST_WRAPS = 20


def printed_rows(texts: Sequence[str]) -> Iterator[tuple[int, str]]:
    whole = "".join(texts)
    if "//" in whole:  # Julia's fractions
        texts = [re.sub(r"(?<=\d)//(\d+)", lambda found: f"/{found[1]} ", text) for text in texts]
    if "}," in whole:  # the arrays of C and Java
        texts = [_BRACED_ROW.sub(r"[\1]", text) for text in texts]
        whole = "".join(texts)
    if "[" not in whole and "⎢" not in whole and "⎜" not in whole:
        return enumerate(texts)
    plain = [_CALL.sub(_number, text.translate(_TALL)) for text in texts]
    # Where line after line has several rows in brackets, they are those of matrices side by side.
    plain = _in_runs(plain, _ABREAST, 2, lambda text: re.sub(r"[\[\]~→]|[-=]+>", "  ", text))
    # Three rows, each with its name before its bracket, are a table. Fewer may be a row operation's.
    plain = _in_runs(plain, _LABELLED, 3, lambda text: _LABELLED.sub(r"\1 \2", text))
    return _unstacked(list(_unbracketed(plain)))


def _in_runs(texts: Sequence[str], form: re.Pattern[str], fewest: int, rewrite: Callable[[str], str]) -> list[str]:
    """Lines of this form are rewritten where at least so many stand together."""
    found: list[str] = []
    for has_form, run in groupby(texts, lambda text: bool(form.fullmatch(text))):
        rows = list(run)
        found += map(rewrite, rows) if has_form and len(rows) >= fewest else rows
    return found


def _number(call: re.Match[str]) -> str:
    return call[3] or (call[1] if call[2] == "1" else f"{call[1]}/{call[2]}")


def _unbracketed(texts: list[str]) -> Iterator[tuple[int, str]]:
    index = 0
    while index < len(texts):
        start, text = index, texts[index]
        index += 1
        opening = _OPENING.match(text)
        if re.fullmatch(r"\s*\[\s*\]\s*", text):
            continue
        if not opening and not re.fullmatch(r"\s*\[\s+-?\d+\s+\]\s*", text):
            yield start, text
            continue
        cut = opening.end() if opening else text.index("[") + 1
        inner = " " * cut + text[cut:]
        while "]" not in inner and inner.strip() and index < min(len(texts), start + _MOST_WRAPS):
            if not _NUMBERS.fullmatch(_CLOSING.sub("", texts[index])):
                break
            inner, index = f"{inner} {texts[index]}", index + 1
        if noted := _NOTED.fullmatch(inner):
            inner = f"{noted[1]} {noted[2]}"
        rows = re.split(r"\],? *\[", _CLOSING.sub("", inner))
        if any("]" in row or "[" in row for row in rows) or (len(rows) == 1 and inner.count(",") == 1):
            yield from enumerate(texts[start:index], start)  # an interval, a point or a ringed pivot
        else:
            if text[:cut].count("[") > 1:  # a matrix begins, and a vector printed over it is no row of it
                yield start, ""
            yield from ((start, row.replace("'", "") if "'," in row else row) for row in rows)
            if "]]" in inner:
                yield start, ""


def _unstacked(rows: list[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """A row with fraction bars in it takes in the line above and the line below."""
    taken: set[int] = set()
    for i in range(1, len(rows) - 1):
        bars = list(re.finditer(r"(?<!\S)(?:─+|--+)(?!\S)", rows[i][1]))
        tops, bottoms = rows[i - 1][1].split(), rows[i + 1][1].split()
        if bars and len(bars) == len(tops) == len(bottoms) and re.fullmatch(r"[-\d]+", "".join(tops + bottoms)):
            text = rows[i][1]
            for bar, top, bottom in reversed(list(zip(bars, tops, bottoms, strict=True))):
                text = f"{text[: bar.start()]} {top}/{bottom} {text[bar.end() :]}"
            rows[i] = rows[i][0], text
            taken |= {i - 1, i + 1}
    return (row for i, row in enumerate(rows) if i not in taken)

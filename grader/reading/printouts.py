"""Matrices as programs print them: in brackets, wrapped over lines, and with fractions stacked."""

import re
from collections.abc import Iterator, Sequence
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
    return _unstacked(list(_unbracketed(list(_with_labels_inside(list(_abreast(plain)))))))


def _abreast(texts: Sequence[str]) -> Iterator[str]:
    """Where line after line has several rows in brackets, they are those of matrices side by side."""
    for is_abreast, run in groupby(texts, lambda text: bool(_ABREAST.fullmatch(text))):
        rows = list(run)
        yield from (re.sub(r"[\[\]~→]|[-=]+>", "  ", text) for text in rows) if is_abreast and len(rows) > 1 else rows


def _with_labels_inside(texts: Sequence[str]) -> Iterator[str]:
    """Three or more rows, each with its name before its bracket, are a table. Fewer may be a row operation's."""
    for is_labelled, run in groupby(texts, lambda text: bool(_LABELLED.fullmatch(text))):
        rows = list(run)
        yield from (_LABELLED.sub(r"\1 \2", text) for text in rows) if is_labelled and len(rows) > 2 else rows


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

"""Finds the mathematics in plain text, so that every format can set it as a book would."""

import re
from typing import Literal, NamedTuple

# Control characters, the surrogates of undecodable file names, and overrides that would reverse what follows.
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069\ufffe\uffff]")

_GREEK = {"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "theta": "θ"}
_GREEK |= {"lambda": "λ", "mu": "μ", "inf": "∞"}
_SIGNS = {"<=": "≤", ">=": "≥", "!=": "≠", "->": "→", "<-": "←", "-": "−", "*": "×", "'": "′", **_GREEK}

_RELATION = r"<=|>=|!=|->|<-(?= )"
_TIMES = r"(?<= )\*(?= )"
_MINUS_BEFORE_A_TERM = r"(?<![^\s(\[=/,])-(?=[\d (.]|[A-Za-z]\d*\b|inf\b)"
_COMMON = f"{_RELATION}|{_TIMES}|{_MINUS_BEFORE_A_TERM}"
_NO_LETTER_BEFORE, _NO_LETTER_AFTER = r"(?<![^\W\d])", r"(?![^\W\d])"
# In a sentence a lone letter may be a word or a part's name, so only the usual ones count as variables.
_IN_PROSE = re.compile(
    rf"(?P<sign>{_COMMON}|(?<=[a-z]\d)'(?!\w))"
    rf"|{_NO_LETTER_BEFORE}(?<![.'’\\_])(?P<letter>[A-Za-z](?=\d)|[xyzM])(?P<index>0|[1-9]\d?)?(?!\w|\.\w)"
)
_MINUS_OR_PRIME = r"(?<![A-Za-z]{2})-|-(?![A-Za-z]{3})|(?<![A-Za-z]{2})'"  # not a word's hyphen or apostrophe
_GREEK_NAME = rf"(?<![A-Za-z])(?:{'|'.join(_GREEK)})\b"
_NOT_ENGLISH_OR_EXPONENT = r"(?<![a-z]')(?!a [a-z]{3}|(?<=\d)e\d)"  # the s of "it's", "a ray", the e of 1e5
_IN_FORMULA = re.compile(
    rf"(?P<sign>{_COMMON}|{_MINUS_OR_PRIME}|{_GREEK_NAME})"
    r"|(?<![\w./^])(?P<top>\d+)/(?P<bottom>\d+)(?![\d/^]|\.\d)"
    r"|\^(?P<power>\d+)"
    rf"|{_NO_LETTER_BEFORE}{_NOT_ENGLISH_OR_EXPONENT}"
    rf"(?P<letter>[A-Za-zα-ω])(?:_?(?P<index>\d+|(?<=[CZcz])[jB]))?{_NO_LETTER_AFTER}"
)
_BRACKETED = re.compile(r"(?<![\w)/.^])\((\d+/\d+)\)(?=[A-Za-z])")  # a stacked fraction needs no brackets
_COEFFICIENT = re.compile(r"(?<![\w/.])[\d.]+ $")


class Piece(NamedTuple):
    """`under` is a variable's subscript or a fraction's denominator."""

    kind: Literal["text", "variable", "fraction", "power"]
    text: str
    under: str = ""


def printable(text: str) -> str:
    return text if text.isprintable() else _UNPRINTABLE.sub("\ufffd", text)


def pieces(text: str, formula: bool) -> list[Piece]:
    """Split a formula, or a sentence that mentions variables. Fractions are stacked only in a formula.

    >>> [piece[1:] for piece in pieces("-1/2 x1 <= 7", formula=True)]
    [('−', ''), ('1', '2'), (' ', ''), ('x', '1'), (' ', ''), ('≤', ''), (' 7', '')]
    """
    text = _BRACKETED.sub(r"\1 ", text) if formula else text
    found, done = [], 0
    for match in (_IN_FORMULA if formula else _IN_PROSE).finditer(text):
        gap = text[done : match.start()]
        if formula and match["letter"] and _COEFFICIENT.search(gap):
            gap = gap[:-1]
        if gap:
            found.append(Piece("text", gap))
        found.append(_piece(match))
        done = match.end()
    if done < len(text):
        found.append(Piece("text", text[done:]))
    return found


def one_line_pieces(formula: str) -> list[Piece]:
    """For a label in a picture, which has no height to stack a fraction in."""
    found = pieces(printable(formula), formula=True)
    return [Piece("text", f"{piece.text}/{piece.under}") if piece.kind == "fraction" else piece for piece in found]


def _piece(match: re.Match[str]) -> Piece:
    if match["sign"]:
        return Piece("text", _SIGNS[match["sign"]])
    if match["letter"]:
        return Piece("variable", match["letter"], match["index"] or "")
    if match["power"]:
        return Piece("power", match["power"])
    return Piece("fraction", match["top"], match["bottom"])

"""Text as pdflatex can set it, whatever characters it holds."""

import re
import unicodedata

from grader.reports.document import Kind
from grader.reports.typesetting import Piece, pieces, printable

_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_MATH = {letter: f"\\{name}" for letter, name in zip("αβγδεζηθικλμνξπρστφχψω", _GREEK.split(), strict=True)}
_MATH |= {"Δ": r"\Delta", "Σ": r"\Sigma", "≤": r"\leq", "≥": r"\geq", "≠": r"\neq", "≈": r"\approx", "∞": r"\infty"}
_MATH |= {"→": r"\rightarrow", "←": r"\leftarrow", "↑": r"\uparrow", "↓": r"\downarrow", "∈": r"\in", "−": "-"}
_MATH |= {"×": r"\times", "·": r"\cdot", "′": "{}'", "+": "+", "=": "=", "<": "<", ">": ">", "|": "|"}
_ESCAPES = {
    **{character: f"\\ensuremath{{{command}}}" for character, command in _MATH.items()},
    **{character: f"\\{character}" for character in "#$%&_{}"},
    # Braces keep these from being read as an option of the command before them, or joined into a ligature.
    **{character: f"{{{character}}}" for character in "[]*-"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "`": r"\textasciigrave{}",
    '"': r"\textquotedbl{}",
    "\n": " ",
    "\r": " ",
    "\t": " ",
    "\u00a0": "~",
}
# What LaTeX's own UTF-8 tables hold for the T1 encoding.
_NATIVE = re.compile(r"(?![ĦħĸĿŀŉŦŧ])[ -~¡-ž–—‘’“”„†•…€]")
_PIECES = {"variable": "${0}_{{{1}}}$", "fraction": r"$\tfrac{{{0}}}{{{1}}}$", "power": "$^{{{0}}}$"}


def escape(text: str) -> str:
    return "".join(map(_character, unicodedata.normalize("NFC", printable(text))))


def typeset(text: str, kind: Kind) -> str:
    if kind == "text":
        return escape(text)
    if kind == "code":
        return f"\\texttt{{{escape(text)}}}"
    if kind in ("tex", "displayed"):
        formula = re.sub(r"[^ -~]", lambda found: _symbol(found[0]), text)
        return f"\\({formula}\\)" if kind == "tex" else f"\\displayed{{{formula}}}"
    return "".join(map(set_piece, pieces(text, kind == "math")))


def set_piece(piece: Piece) -> str:
    if piece.kind == "text":
        return escape(piece.text)
    return _PIECES[piece.kind].format(escape(piece.text), escape(piece.under)).replace("_{}", "")


def _symbol(character: str) -> str:
    return _ESCAPES.get(character) or f"\\text{{{escape(character)}}}"


def _character(character: str) -> str:
    if character in _ESCAPES:
        return _ESCAPES[character]
    if _NATIVE.match(character):
        return character
    plainer = "".join(part for part in unicodedata.normalize("NFKD", character) if not unicodedata.combining(part))
    # A character that pdflatex has no glyph for is named, as it would otherwise stop the run.
    return escape(plainer if plainer != character else f"[U+{ord(character):04X}]")

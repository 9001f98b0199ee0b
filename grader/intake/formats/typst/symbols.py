"""The names of Typst's signs, as far as linear programming needs them."""

import unicodedata
from contextlib import suppress

_NAMES = {
    "≤": "lt.eq lt.eq.slant", "≥": "gt.eq gt.eq.slant", "<": "lt", ">": "gt", "=": "eq", "≠": "eq.not",
    "≈": "approx", "+": "plus", "-": "minus dash dash.en dash.em", "±": "plus.minus", "×": "times", "÷": "div",
    "·": "dot dot.c dot.op", "*": "ast star", "/": "slash", "∞": "infinity oo", "∈": "in", "∉": "in.not",
    "∅": "emptyset nothing", "∪": "union", "∀": "forall", "∃": "exists", "∴": "therefore", "∵": "because",
    "'": "prime", "|": "bar bar.v divides", ",": "comma", ":": "colon", "ℝ": "RR", "✓": "checkmark", "T": "top",
    "...": "dots dots.h dots.c dots.h.c dots.v dots.down", " ": "space thin med thick", "  ": "quad wide",
    "λ": "lambda", "∑": "sum", "∎": "qed square", "max": "max", "min": "min", "arg": "arg", "∧": "and", "∨": "or",
}  # fmt: skip
_SIGNS = {name: sign for sign, names in _NAMES.items() for name in names.split()}
_ARROWS = {"": "→⇒", "r": "→⇒", "l": "←⇐", "lr": "↔⇔", "t": "↑⇑", "b": "↓⇓"}


def sign(name: str) -> str | None:
    """
    >>> [sign(name) for name in ("lt.eq", "lt.eq.not", "arrow.double.long", "Delta", "answer")]
    ['≤', None, '⇒', 'Δ', None]
    """
    base, *variants = name.split(".")
    if base == "arrow":
        arrows = _ARROWS.get("".join(sorted(set(variants) - {"long", "double"})))
        return arrows and arrows["double" in variants]
    with suppress(KeyError):
        return unicodedata.lookup(f"GREEK {'CAPITAL' if name.istitle() else 'SMALL'} LETTER {name.upper()}")
    return _SIGNS.get(name)

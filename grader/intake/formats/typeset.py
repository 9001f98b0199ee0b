"""What Word, HTML and LaTeX share: stacked fractions, raised and lowered text, and the labels of lists."""

import re

_ATOM = re.compile(r"[-−–+]?[\w.]+|\([^()]*\)")
_ROMAN = ((10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"))
# A fraction is spelled between these until its neighbours are known.
_OPEN, _CLOSE = "\ue000", "\ue001"
_RAISED_FRACTION = re.compile(r"\^([-−]?\d+)\s?[/⁄]\s?(\d+)")
# The Symbol font's signs, which Word stores under private code points.
SYMBOLS = {0xF000 + code: chr(code) for code in b" ()*+,./0123456789:;<=>[]"} | {
    0xF02D: "-",
    0xF071: "θ",
    0xF07A: "ζ",
    0xF0A2: "'",
    0xF0A3: "≤",
    0xF0A5: "∞",
    0xF0AC: "←",
    0xF0AD: "↑",
    0xF0AE: "→",
    0xF0AF: "↓",
    0xF0B3: "≥",
    0xF0B4: "×",
    0xF0DF: "←",
    0xF0E0: "→",
}


def fraction(top: str, bottom: str) -> str:
    top, bottom = finished(top).strip(), finished(bottom).strip()
    top = top if _ATOM.fullmatch(top) else f"({top})"
    is_single = re.fullmatch(r"[-−]?[\d.]+|[^\W\d]\w*|\([^()]*\)", bottom)
    return f"{_OPEN}{top}/{bottom if is_single else f'({bottom})'}{_CLOSE}"


def raised(text: str) -> str:
    """A star, a prime or the `st` of `1st` stays as it is. Digits and a transpose must not run on."""
    return f"^{text.replace('⊤', 'T')}" if re.match(r"[-−]?\d|[Tt⊤]$", text) else text


def underlined(text: str) -> str:
    """Underlining < is how ≤ is typed where there is no key for it."""
    return text.replace("<", "≤").replace(">", "≥") if text.strip() in ("<", ">") else text


def finished(text: str) -> str:
    """A fraction stands apart from a digit or letter beside it: 1 and a half is not 11/2.

    >>> finished("-1" + fraction("1", "2") + "x"), finished("1" + raised("1") + "/2")
    ('-1 1/2 x', '1 1/2')
    """
    text = _RAISED_FRACTION.sub(rf"{_OPEN}\1/\2{_CLOSE}", text)
    text = re.sub(rf"(?<=[\w{_CLOSE}]){_OPEN}|{_CLOSE}(?=\w)", " ", text)
    return text.replace(_OPEN, "").replace(_CLOSE, "")


def label(count: int, style: str) -> str:
    """The `count`th label of a list, in the style `1`, `a`, `A`, `i` or `I`."""
    if style in ("a", "A") and 0 < count <= 26:
        return chr(ord(style) + count - 1)
    if style in ("i", "I") and 0 < count < 40:
        numeral = ""
        for value, letters in _ROMAN:
            times, count = divmod(count, value)
            numeral += letters * times
        return numeral.upper() if style == "I" else numeral
    return str(count)

r"""The many spellings of one piece of mathematics, brought to plain text.

>>> tidy(r"$x_{1}^* = -\frac{9}{7}$, x₂ ≤ 5⅔")
'x_1 = -9/7, x2 <= 5 2/3'
"""

import html
import re
import unicodedata
from functools import lru_cache

from grader.notation.latex import rendered
from grader.notation.unreadable import UnreadableError

LONGEST_LINE = 20_000

_GREEK_NAMES = (
    "α alpha β beta γ gamma δ delta ε epsilon ζ zeta η eta θ theta ϑ theta λ lambda μ mu ν nu ξ xi π pi ρ rho "
    "σ sigma τ tau φ phi ϕ phi ψ psi ω omega Δ Delta Θ Theta"
)
_GREEK: dict[str, str] = dict(re.findall(r"(\w) (\w+)", _GREEK_NAMES))
# One character for one, so that columns aligned by spaces stay aligned.
_LOOK_ALIKES = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒－﹣─━═", "-"),
        **dict.fromkeys("\u00a0\u2002\u2003\u2004\u2005\u2007\u2008\u2009\u200a\u202f\u205f\u3000", " "),
        **dict.fromkeys("│┃║¦∣", "|"),
        **dict.fromkeys("┼┬┴├┤┌┐└┘╪╬╔╗╚╝╠╣╦╩╞╡", "+"),
        **dict.fromkeys("×·⋅∙∗", "*"),
        **dict.fromkeys("′’‘´ʹ", "'"),
        **dict.fromkeys("⁄∕÷", "/"),
        **dict.fromkeys("≈≃≅", "="),
        **dict(zip("。、", ".,", strict=True)),
        **dict(zip("₀₁₂₃₄₅₆₇₈₉ⱼᵢ∆", "0123456789jiΔ", strict=True)),
    }
)
_SIGNS = {"≤": "<=", "⩽": "<=", "≦": "<=", "≥": ">=", "⩾": ">=", "≧": ">=", "≠": "!=", "∞": "inf", "″": "''"}
_SIGNS |= {"∈": " in ", "∪": " or ", "∨": " or ", "∧": " and ", "¬": " not ", "ℝ": "R"}
_SIGNS |= dict.fromkeys("€£₹¥元円", "")
_CYRILLIC = str.maketrans("ХхУуМСсРрАаЕе", "XxYyMCcPpAaEe")
_GREEK_LETTER = re.compile("(?<![Ά-ώ])[Α-ϕ](?![Ά-ώ])|Δ(?=[α-ω](?![Ά-ώ]))|(?<=Δ)[α-ω](?![Ά-ώ])")  # and not a word
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")

_MARKUP = re.compile(r"[\\$*_{}^`~&]|</?[a-z]+[ >/]|!\[|==")
_TRANSPOSED = re.compile(r"(?<=\d[)\]])T\b")
_TAG = re.compile(r"</?(?:[biup]|em|strong|span|font|mark|sub|code|br|div|center|ins)(?: [^<>]*=[^<>]*)? ?/?>")


def same_width(text: str) -> str:
    """The text without invisible characters, and with plain signs for their look-alikes."""
    if len(text) > LONGEST_LINE:
        raise UnreadableError(f"a line is longer than {LONGEST_LINE} characters")
    if text.isascii():
        return text
    text = re.sub(r"[⁰¹²³⁴⁵⁶⁷⁸⁹]+(?=[⁄/][₀-₉])", lambda match: " " + match[0].translate(_RAISED), text)
    text = text.translate(_LOOK_ALIKES)
    return text if text.isascii() else "".join(map(_plain_character, text))


def _plain_character(character: str) -> str:
    if unicodedata.category(character) == "Cf":
        return ""
    # Only italics and full-width forms: NFKC at large would turn 1½ into 11/2.
    if "\U0001d400" <= character <= "\U0001d7ff" or "\uff01" <= character <= "\uff5e":
        return unicodedata.normalize("NFKC", character)
    return character


@lru_cache(maxsize=8192)
def tidy(text: str) -> str:
    text = same_width(text)
    if _MARKUP.search(text):
        text = _without_markup(text)
    text = _TRANSPOSED.sub("", text) if "T" in text else text
    return (text if text.isascii() else _in_ascii(text)).strip()


def _without_markup(text: str) -> str:
    text = re.sub(r"~~.*?~~|<(del|s)>.*?</\1>", "", text)  # struck out
    text = re.sub(r"!\[[^\[\]]*\]\([^()]*\)|!\[\[[^\[\]]*\]\]|<img [^<>]*>", "", text)
    text = re.sub(r"(?<![=\w])==([^=\s][^=]*)==(?!=)", r"\1", text)  # highlighted
    text = _TAG.sub(lambda tag: " " * tag[0].startswith("<br"), text.replace("<sup>", "^").replace("</sup>", ""))
    text = re.sub(r"&#?\w{2,8};", lambda entity: html.unescape(entity[0]), text)
    text = same_width(unicodedata.normalize("NFC", rendered(text)))
    text = re.sub(r"\^(\d+)/_(\d+)", r" \1/\2", text)
    text = re.sub(r"\^\s*(?:\*+|T\b|t\b|\(\d+\))", "", text)
    text = re.sub(r"\^([+-])(?!\d)", lambda match: "⁺" if match[1] == "+" else "⁻", text).replace("^'", "'")
    text = re.sub("[`&]", "", text).replace("~=", "=").replace("~", " ")
    text = re.sub(r"(?<![\w)])(\*{1,3}|_{1,2})(?=[^\s*_])([^*]*?[^\s*])\1(?![\w(])", r"\2", text)
    text = re.sub(r"(?<=[\w')])\*+(?=\s*(?:[=:,;)]|$))|(?<=[A-Za-z])\*(?=_)", "", text)  # the star of x* and z*
    text = re.sub(r"(?<![^\W\d][^\W\d])(?<=[^\W\d])(?:\^([aA])(_\d+)|(_\d+)\^([aA])\b)", r"\1\4\2\3", text)
    return re.sub(r"(['⁺⁻]+)(_\d+)", r"\2\1", text)


def _in_ascii(text: str) -> str:
    text = re.sub(r"^\s*[•◦▪]\s*", "* ", text)
    text = re.sub(r"(\d?) ?([¼-¾⅐-⅞])", _vulgar, text)
    text = re.sub(r"[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: "^" + match[0].translate(_RAISED), text.replace("ᵀ", ""))
    text = re.sub(r"(\w)[\u0304\u0305\u0302](_?\d*)", r"\1\2'", text)
    text = re.sub(r"(?<![^\W\d])[ХхУуМСсРрАаЕе](?![^\W\d_])", lambda match: match[0].translate(_CYRILLIC), text)
    text = _GREEK_LETTER.sub(_greek, text)
    return re.sub(r"[^\x00-\x7f]", lambda match: _SIGNS.get(match[0], match[0]), text)


def _vulgar(match: re.Match[str]) -> str:
    parts = unicodedata.normalize("NFKC", match[2]).replace("⁄", "/")
    is_signed = match[0] == match[2] and match.string[match.start() - 1 : match.start()] in ("-", "+")
    return parts if is_signed else f"{match[1]} {parts}"


def _greek(match: re.Match[str]) -> str:
    text, name = match.string, _GREEK.get(match[0], match[0])
    before, after = text[match.start() - 1 : match.start()], text[match.end() : match.end() + 1]
    return " " * before.isalpha() + name + " " * after.isalpha()


def with_signed_names(text: str) -> str:
    """The halves of a split variable, typed as x2+ and x2-, with their signs raised."""
    signed = r"(?<=[^\W\d]\d)([+-])(?=\s*(?:[=,<>]|$)|\s+[-+]\s)"
    return re.sub(signed, lambda match: "⁺" if match[1] == "+" else "⁻", text)


@lru_cache(maxsize=4096)
def key(name: str) -> str:
    """What two spellings of one name have in common.

    >>> key("$X_{1}$"), key("x1+"), key('x2"')
    ('x1', 'x1⁺', "x2''")
    """
    plain = re.sub(r"[\s_]", "", tidy(name)).lower().replace('"', "''")
    plain = re.sub(r"^([a-z]+)(['⁺⁻]+)(\d+)$", r"\1\3\2", plain)
    return re.sub(r"(?<=\w)[+-]$", lambda match: "⁺" if match[0] == "+" else "⁻", plain)


def natural(name: str) -> list[str | int]:
    """A sort key that puts x2 before x10."""
    return [int(piece) if i % 2 else piece for i, piece in enumerate(re.split(r"(\d{1,9})", key(name)))]

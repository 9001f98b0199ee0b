"""Which character a glyph is. A PDF need not say, and some say wrongly."""

import re
import unicodedata
from functools import lru_cache

from grader.intake.formats import typeset
from grader.intake.formats.pdf.shapes import UNKNOWN, Text

GUESSED = "the PDF does not say which characters these are"
BOLD = re.compile(r"bold|black|heavy|demi|medi(?!um)|(?:cm|sf|ec)\w*bx|cmb\d|lin\w+[OT]B", re.IGNORECASE)
FIXED = re.compile(r"mono(?!type)|courier|consol|menlo|monl|(?:cm|sf|ec|tx)tt", re.IGNORECASE)
# TeX's font of tall brackets and large signs, whose glyphs hang from their baseline.
EXTENSION = re.compile(r"cmex|mathextension|[tp]xex|lmex", re.IGNORECASE)


def _run(start: int, characters: str) -> dict[int, str]:
    return dict(enumerate(characters, start))


_OF_EXTENSION = _run(0, "()[]") | _run(16, "()()[]") | _run(32, "()[]") | _run(104, "[]") | {80: "∑", 88: "∑"}
_OF_TEX = {
    "CMSY": _run(0, "-·×*") | _run(20, "≤≥") | _run(32, "←→↑↓") | _run(48, "'∞∈") | {54: "\u0338", 62: "T"},
    "CMMI": _run(58, ".,</>*") | {96: "l"},
    "MSAM": {32: "→", 54: "≤", 62: "≥"},
}
_OF_BITMAPS = {code: chr(code) for code in range(33, 127)} | dict(enumerate(("ff", "fi", "fl", "ffi", "ffl"), 27))
# From 192 on they hold Latin letters with accents, or else the Cyrillic alphabet.
_OF_BITMAPS |= {code: chr(code) for code in range(192, 256)}
_CYRILLIC = {chr(code): bytes([code]).decode("cp1251") for code in range(192, 256)}
# Word gives some glyphs of its equations their number in Cambria Math in place of a character.
_OF_CAMBRIA = {
    **_run(0x372, "0123456789"),
    **_run(0xB34, "0123456789"),
    **_run(0x723, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefg"),
    **_run(0x745, "ijklmnopqrstuvwxyz"),
    **_run(0xBBA, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"),
    **_run(0xB3E, "+-"),
    **_run(0xD45, "+-"),
    **_run(0xD4F, "<>≤≥"),
    **_run(0x123A, "()"),
    0xD4C: "=",
}
_BRACKET_PIECES = re.compile("[\u239b-\u23b3\u23d0\uf8e5-\uf8fe\uf0e6-\uf0fe]")
_PLAIN = {"−": "-", "′": "'", "∗": "*", "⋆": "*", "⁄": "/", "∣": "|", "\uf0b7": "•", "\uf0a7": "•", "\xad": "-"}
_PLAIN |= zip("\uf05c\uf0b9\uf0bb\uf0ce\uf0d7\uf0db\uf0de", "∴≠≈∈·⇔⇒", strict=True)  # of the Symbol font
# TeX sets an accent as a glyph of its own, over the letter.
ACCENTS = dict(
    zip("´`¨ˆ˜¯ˉ¸ˇ\u0338", "\u0301\u0300\u0308\u0302\u0303\u0304\u0304\u0327\u030c\u0338", strict=True),
)


@lru_cache(maxsize=4096)
def character(code: int, font: str, is_mapped: bool) -> tuple[str, str]:
    """The text, which is empty for what says nothing, and any doubt about it."""
    if EXTENSION.search(font):
        return chr(code) if is_mapped and chr(code) in "()[]∑" else _OF_EXTENSION.get(code, ""), ""
    if not (is_mapped and code) and (table := _OF_TEX.get(font.rpartition("+")[2][:4])):
        text = table.get(code, UNKNOWN)
        return text, GUESSED * (text not in "'*lT")  # these change no number
    if ("Cambria" in font or not is_mapped) and (0x370 <= code < 0x380 or 0x700 <= code < 0x1D00):
        return _OF_CAMBRIA.get(code, UNKNOWN), GUESSED
    if not is_mapped:
        # TeX's bitmap fonts have no name, and keep letters and digits where ASCII has them.
        return (
            (UNKNOWN, "")
            if font
            else (_OF_BITMAPS.get(code, UNKNOWN), GUESSED * (code > 127 or not chr(code).isalpha()))
        )
    text = typeset.SYMBOLS.get(code) or _PLAIN.get(chr(code), chr(code))
    kind = unicodedata.category(text[0])
    if text.isspace() or kind == "Cf" or _BRACKET_PIECES.match(text) or 0xFE00 <= code <= 0xFE0F:
        return "", ""
    if kind[0] == "C":
        return "•" if "Wingdings" in font and not 0xF080 <= code <= 0xF095 else UNKNOWN, ""  # those are ringed digits
    is_styled = 0x1D400 <= code <= 0x1D7FF or 0xFB00 <= code <= 0xFB06 or code == 0x210E  # italics and ligatures
    return unicodedata.normalize("NFKC", text) if is_styled else text, ""


def settle_alphabet(glyphs: list[Text]) -> None:
    """No language that is written in Latin letters has accents on a quarter of them."""
    unsure = [glyph for glyph in glyphs if glyph.doubt and glyph.text in _CYRILLIC]
    if unsure and 4 * len(unsure) > sum(glyph.text.isalpha() for glyph in glyphs):
        for glyph in unsure:
            glyph.text = _CYRILLIC[glyph.text]

"""Bytes to text, in the order that guesses least: byte-order mark, NUL pattern, strict UTF-8, one code page."""

import codecs
import re

from grader.errors import Fault
from grader.intake.documents import Unreadable

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_LINE_END = re.compile("\r\r\n|\r\n|[\r\x85\u2028\u2029]")
# Western text has an accented letter here and there. A whole word of them is another alphabet.
# And a ² or ³ that follows a space is an old Mac's ≤ or ≥.
_OTHER_ALPHABET = re.compile(rb"[\xc0-\xff][\x80-\x9f\xa1-\xff]{3}| [\xb2\xb3]|[\xb2\xb3]\d")
# A minus sign, an inequality, a ½ or a Greek letter in UTF-8, which cp1252 would turn into several letters.
_UTF8_SYMBOL = re.compile(rb"\xe2[\x80-\x89][\x80-\xbf]|[\xc2\xc3\xce\xcf][\xa1-\xbf]")
_ADVICE = "save it as UTF-8, or name its encoding with --encoding"


class Undecodable(Unreadable):
    """The bytes are not text in any encoding that may be assumed."""


def decode(data: bytes, encoding: str | None = None) -> str:
    r"""The text of a file, with `\n` for every line end. `encoding` takes the place of cp1252 and of nothing else.

    >>> decode("z = −11\r\n".encode("utf-16"), "cp1251")
    'z = −11\n'
    """
    text = _characters(data, encoding).replace("\ufeff", "").rstrip("\x00\x1a")
    if "\r" in text or not text.isascii():
        text = _LINE_END.sub("\n", text)
    if "\x00" in text:
        raise Undecodable("this is not a text file", text.count("\n", 0, text.index("\x00")) + 1)
    return text


def code_page_doubt(file: str, data: bytes, encoding: str | None) -> Fault | None:
    """Nothing in a short file tells one code page from another, so a word that depends on it is shown to a person."""
    if encoding or data.isascii() or b"\x00" in data or data.decode(errors="ignore").encode() == data:
        return None
    text = data.decode("cp1252", "replace")
    word = re.search(r"[^\s,;|]{0,20}[^\x00-\x7f][^\s,;|]{0,20}", text)
    assert word is not None
    cause = f'not UTF-8, so its encoding is taken to be cp1252; if "{word[0]}" is garbled, {_ADVICE}'
    return Fault(file, text.count("\n", 0, word.start()) + 1, cause)


def _characters(data: bytes, encoding: str | None) -> str:
    if marked := _marked_encoding(data):
        return _strictly(data, marked)
    if encoding and b"\x1b" in data:  # ISO 2022 shifts by escapes, and is valid UTF-8 all the while
        return _strictly(data, encoding)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as error:
        line = _line_at(data, error.start, "utf-8")
    if encoding:
        return _strictly(data, encoding)
    if b"\x00" in data:
        raise Undecodable("this is not a text file")
    if _UTF8_SYMBOL.search(data):
        raise Undecodable("the file mixes UTF-8 with another encoding; save it as UTF-8", line)
    if word := _OTHER_ALPHABET.search(data):
        raise Undecodable(f"the text is neither UTF-8 nor cp1252; {_ADVICE}", _line_at(data, word.start(), "cp1252"))
    return _strictly(data, "cp1252")


def _marked_encoding(data: bytes) -> str | None:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    head = data[:4096]
    if b"\x00" not in head:
        return None
    if len(head) >= 4 and not any(head[2::4]) and not any(head[3::4]) and any(head):
        return "utf-32-le"
    if len(head) >= 4 and not any(head[0::4]) and not any(head[1::4]) and any(head):
        return "utf-32-be"
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) * 16 < len(head) or min(even, odd) * 4 > max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _strictly(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except LookupError:
        raise Undecodable(f"there is no text encoding called {encoding}") from None
    except UnicodeError as error:
        line = _line_at(data, error.start, encoding) if isinstance(error, UnicodeDecodeError) else None
        raise Undecodable(f"the text is not valid {encoding}; {_ADVICE}", line) from None


def _line_at(data: bytes, offset: int, encoding: str) -> int | None:
    try:
        return len(_LINE_END.sub("\n", data[:offset].decode(encoding, "ignore")).split("\n"))
    except UnicodeError:  # a few codecs know no error handler
        return None

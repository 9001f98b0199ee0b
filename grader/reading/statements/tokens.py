"""A line as numbers, names, signs and words."""

import re
from collections.abc import Collection, Iterator
from typing import Literal, NamedTuple

from grader.notation.spelling import key, with_signed_names
from grader.reading.cells import Spelling
from grader.reading.words import NOTHING, Language, Meanings, phrase_at

Kind = Literal["number", "name", "operator", "relation", "open", "close", "mark", "word"]


class Token(NamedTuple):
    kind: Kind
    text: str
    spaced: bool = True  # from the one before
    meanings: Meanings = NOTHING


_TOKEN = re.compile(
    r"""(?P<number>(?:\d+(?:\.\d+)?|(?<![\w.])\.\d+)(?:[eE][-+]\d+(?![\w.]))?)
    | (?P<name>[^\W\d_]\w*(?:'[^\W\d_]+|'+|"(?=\s*[-+=,<>]|$)|[⁺⁻])?)
    | (?P<arrow>-+>|//|<-+\s|<=>|==>|[→⇒←∴⟹⟶])
    | (?P<relation><=|>=|=<|=>|==|!=|<>|:=|[<>=])
    | (?P<operator>\*\*(?=\d)|[-+*/^](?!-))
    | (?P<open>[(\[{]) | (?P<close>[)\]}])
    | (?P<mark>\.{2,}|[,;:.!?|])""",
    re.VERBOSE,
)
_GREEK = re.compile(r"(?:lambda|alpha|beta|gamma|delta|theta|mu|z?eta|xi|omega|psi|epsilon|pi|phi)_?\d*", re.IGNORECASE)
_BRACKETED = re.compile(r"([(\[{])((?:[^()\[\]{}]|\([^(),;]*\))*)([)\]}])")
_LONGEST_PHRASE = 6


def tokens_of(text: str, known: Collection[str], spelling: Spelling, language: Language) -> list[Token]:
    """`known` holds the keys of names that would otherwise pass for words."""
    text, raw, end = _respelled(text, spelling), list[Token](), 0
    for found in _TOKEN.finditer(text):
        kind: Kind = "mark" if found.lastgroup == "arrow" else found.lastgroup  # type: ignore[assignment]
        raw.append(Token(kind, "→" if found.lastgroup == "arrow" else found[0], found.start() > end or not raw))
        end = found.end()
    return list(_with_words(raw, known, language))


def _respelled(text: str, spelling: Spelling) -> str:
    text = re.sub(r"\b([zZfFwWpPC])_?(max|min|opt)\b", r"\2 \1", with_signed_names(text))
    text = re.sub(r"^([^\W\d]{2,4}) - (?=[^\W\d]{2})", r"\1, ", text)  # a dash after an opening yes or no
    text = re.sub(r"\(\)|\[\]|(?<=\d) (?=/[^\W\d]{2})", "", text)  # what is left of ($), and of 3 $/kg
    text = re.sub(r"\b(?:delta|Delta) ?_?([a-z])_?\d*\b(?= ?(?:[<>=+*/)-]|$))", r"Delta_\1", text)
    text = re.sub(r"(\d) ?% ?(?:of\b|\*)?(?= *[\w(])(?! *[^\W\d]{2})", r"\1/100 * ", text).replace("%", "/100")
    text = re.sub(r"\| ?([^\W\d]\w*) ?\| ?(<=?) ?([\d./]+)", r"-\3 \2 \1 \2 \3", text)
    text = re.sub(r"(?<![\w)])\](?=[^\[\]()]*[,;][^\[\]()]*[\[\]])", "(", text)  # as in ]0, 1[
    text = re.sub(r"([(\[][^\[\]()]*[,;][^\[\]()]*)\[(?![\w-])", r"\1)", text)
    if "," in text or "|" in text or ". " in text:
        text = _BRACKETED.sub(lambda found: _with_plain_commas(found, spelling), text)
        text = re.sub(
            r"([<>=] ?-?\d+),(?=\d+[^\W\d]\w*(?: ?[-+] ?[\w./]+)* ?[<>=])", r"\1, ", text
        )  # x <= 12,3x + y <= 12
    text = re.sub(r"(?<![\w/.,])[1-9]\d{0,2}(?: \d{3})+\b(?!/)", lambda found: found[0].replace(" ", ""), text)
    return spelling.in_figures(text)


def _with_plain_commas(found: re.Match[str], spelling: Spelling) -> str:
    """Within brackets a comma parts the entries, unless something plainer does or the bracket is a factor."""
    inner = re.sub(r"^([-\d]+)\. (?=[-\d]+$)", r"\1, ", found[2])
    inner = re.sub(r"^([^|=<>]*\d) ?\| ?(?=-?\d)", r"\1; ", inner)
    factor = found.string[: found.start()][-1:].isdigit() or re.search(r"\d ?[*+]|\d - \d|[^\W\d]{3}|=", inner)
    if not re.search(r"; ?|, ", inner) and not (factor and (spelling.decimal_comma or re.search(r",\d{3}\b", inner))):
        inner = re.sub(r",(?!0\d\d\b)", ", ", inner)
    return found[1] + inner + found[3]


def _with_words(raw: list[Token], known: Collection[str], language: Language) -> Iterator[Token]:
    i, before = 0, None
    while i < len(raw):
        token, size = raw[i], 1
        if token.kind == "name":
            size, meanings = _phrase(raw, i, known, language)
            if before is not None and before.kind == "word" and before.text == "-" and len(token.text) < 3:
                meanings = NOTHING  # a pronoun, as in conclui-se
            prefix = re.match(r"([^\W\d]{2,3})(\d[\d.]*)$", token.text)
            if prefix and "currency" in phrase_at([prefix[1]], language)[1]:
                token = Token("number", prefix[2])
            elif size > 1 or not _is_name(raw, i, before, meanings, known, language):
                token = Token("word", " ".join(each.text for each in raw[i : i + size]), True, meanings)
                abbreviated = "." in token.text or "currency" in meanings
                size += abbreviated and i + size < len(raw) and raw[i + size].text == "."
        elif token.text in ("-", "/") and _joins_words(raw, i, known):
            token = Token("word", token.text)
        yield token
        i, before = i + size, token


def _phrase(raw: list[Token], i: int, known: Collection[str], language: Language) -> tuple[int, Meanings]:
    """How many tokens the phrase here takes up, and its meanings."""
    words, ends = [], list[int]()
    for k in range(i, min(i + 2 * _LONGEST_PHRASE, len(raw))):
        if raw[k].kind in ("name", "number"):
            words.append(raw[k].text)
            ends.append(k + 1)
        elif (
            raw[k].text not in ("-", ".")
            or raw[k].spaced
            or (k + 1 < len(raw) and raw[k + 1].spaced and len(words[-1]) > 1)
        ):
            break
    if len(words[0]) > 1 and key(words[0]) in known:
        return 1, NOTHING
    size, meanings = phrase_at(words, language)
    if not size and "'" in words[0].rstrip("'"):  # an elision
        size, meanings = phrase_at([words[0].partition("'")[2], *words[1:]], language)
    return (ends[size - 1] - i if size else 1), meanings


def _looks_like_name(text: str, known: Collection[str]) -> bool:
    return (
        len(text.rstrip("'\"⁺⁻")) == 1
        or key(text) in known
        or bool(re.search(r"[\d_]", text) or _GREEK.fullmatch(text))
    )


def _is_name(
    raw: list[Token], i: int, before: Token | None, meanings: Meanings, known: Collection[str], language: Language
) -> bool:
    text, after = raw[i].text, raw[i + 1] if i + 1 < len(raw) else None
    signed = [t for t in (before, after) if t is not None and t.kind in ("operator", "relation")]
    if not _looks_like_name(text, known):
        if text.lower() in ("min", "max") and after is not None and after.kind == "open":
            return _opens_a_list(raw, i + 1)
        tight = before is not None and before.kind == "number" and not raw[i].spaced and after is not None
        worked = [t for t in signed if t.kind == "operator" and (t.text in "+*" or len(text) < 3)]
        product = len(text) < 4 and all(letter in known for letter in text.lower())
        signed += [t for t in (before,) if t is not None and t.kind == "open" and not meanings]
        return (product and bool(signed)) or (not meanings and (bool(worked) or (tight and after in signed)))
    if len(text) > 1:
        return True
    if (
        before
        and after
        and before.kind == after.kind == "number"
        and raw[i].spaced
        and after.spaced
        and text not in known
    ):
        return False
    if after is None or after.kind == "mark" or after.kind == "close":
        return not _is_unit(text, raw[i], before, known)
    if after.kind == "relation" or (
        after.kind == "operator" and (raw[i + 2 : i + 3] or [after])[0].spaced == after.spaced
    ):
        return True
    if before is not None and (before.kind == "operator" or (before.kind, after.kind) == ("relation", "open")):
        return True
    if not meanings or not after.spaced:
        return not _is_unit(text, raw[i], before, known)
    # A letter that is also a word, such as a or y.
    verb = after.kind == "name" and phrase_at([after.text], language)[1] & {
        "is",
        "must",
        "and",
        "or",
        "enters",
        "leaves",
        "positive",
    }
    follows_mathematics = before is not None and before.kind in ("number", "name", "close") and raw[i].spaced
    if "positive" in (verb or ()) and len(raw) > i + 2 and raw[i + 2].kind == "name":
        return False
    return key(text) in known and (not raw[i].spaced or (bool(verb) and not follows_mathematics))


def _is_unit(text: str, token: Token, before: Token | None, known: Collection[str]) -> bool:
    return text in "Llghm" and token.spaced and before is not None and before.kind == "number" and text not in known


def _opens_a_list(raw: list[Token], start: int) -> bool:
    depth = 0
    for token in raw[start:]:
        depth += (token.kind == "open") - (token.kind == "close")
        if not depth or (depth == 1 and token.text in ",;"):
            return bool(depth)
    return False


def _joins_words(raw: list[Token], i: int, known: Collection[str]) -> bool:
    """As in z-row and 20/hour."""
    if (
        raw[i].spaced
        or raw[i - 1].kind not in ("name", "number", "close")
        or i + 1 == len(raw)
        or raw[i + 1].spaced
        or raw[i + 1].kind != "name"
    ):
        return False
    sides = (raw[i - 1], raw[i + 1])
    shortest = 2 if raw[i].text == "/" and raw[i - 1].kind == "number" and not set(sides[1].text) <= set(known) else 3
    return any(t.kind == "name" and len(t.text) >= shortest and not _looks_like_name(t.text, known) for t in sides)

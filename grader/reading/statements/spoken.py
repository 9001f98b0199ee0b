"""Mathematics that is put in words, such as "at most", "between" and "zero", as signs."""

from grader.reading.statements.tokens import Token

_COMPARISONS = {"at-least": ">=", "at-most": "<=", "more-than": ">", "less-than": "<"}
_SIGNS = {"nonnegative": ">=", "nonpositive": "<=", "positive": ">", "negative": "<"}
_SIZES = {"thousand": "1000", "million": "1000000"}
_LINKS = frozenset(("is", "must"))
_END = Token("mark", "")


def in_signs(tokens: list[Token]) -> list[Token]:
    waiting = [token for token in tokens if not token.meanings & {"currency"}][::-1]
    done: list[Token] = []
    while waiting:
        token = waiting.pop()
        if token.kind == "word" and token.meanings:
            done += _signs_for(token, done, waiting)
        elif token.text in ("..", "...") and done and done[-1].kind == "number":
            done += _signs_for(token._replace(meanings=frozenset({"to"})), done, waiting)
        else:
            done.append(token)
    return done


def _signs_for(word: Token, done: list[Token], waiting: list[Token]) -> list[Token]:
    """What stands for the word. It may take tokens from either side."""
    meanings, before, after = word.meanings, done[-1] if done else _END, waiting[-1] if waiting else _END
    if "about" in meanings and (_begins_a_number(waiting) or "zero" in after.meanings):
        return []
    if "minus" in meanings and after.kind == "number":
        return [Token("operator", "-")]
    if "zero" in meanings and (
        before.kind == "relation" or before.meanings & {"is", "of", "to"} or (not done and after.kind == "mark")
    ):
        return [Token("number", "0")]
    if (
        "infinity" in meanings
        and (before.kind != "word" or before.meanings & {"and", "to", "is"})
        and before is not _END
    ):
        return [Token("name", "inf")]
    if before.kind == "number" and (size := next((_SIZES[m] for m in meanings if m in _SIZES), "")):
        return [Token("operator", "*"), Token("number", size)]
    if "in" in meanings and before.kind == "name" and after.kind == "open":
        return [Token("relation", "in")]
    if meanings & {"between", "to"} and (interval := _interval(word, done, waiting)):
        return [Token("relation", "in")] * _drop_links(done, ("name",), spare=1) + interval
    if (sign := next((_COMPARISONS[m] for m in meanings if m in _COMPARISONS), "")) and _begins_a_value(waiting):
        compares = _drop_links(done, ("name", "close", "number")) or after.kind != "name"  # unlike "the entry below s1"
        return [Token("relation", sign) if compares else word]
    if (sign := next((_SIGNS[m] for m in meanings if m in _SIGNS), "")) and _drop_links(done, ("name",)):
        return [Token("relation", sign), Token("number", "0")]
    return [word]


def _drop_links(done: list[Token], kinds: tuple[str, ...], spare: int = 0) -> bool:
    """Whether mathematics comes before, but for words such as "must be", which are then taken out."""
    end = len(done)
    while (
        end
        and done[end - 1].kind == "word"
        and (done[end - 1].meanings & _LINKS or (spare and not done[end - 1].meanings))
    ):
        end, spare = end - 1, spare - (not done[end - 1].meanings)
    if not end or done[end - 1].kind not in kinds:
        return False
    del done[end:]
    return True


def _begins_a_number(waiting: list[Token]) -> bool:
    return bool(_number_at_the_end(waiting[-8:][::-1], first=True))


def _begins_a_value(waiting: list[Token]) -> bool:
    return bool(waiting) and (_begins_a_number(waiting) or waiting[-1].kind == "name" or "zero" in waiting[-1].meanings)


def _number_at_the_end(tokens: list[Token], first: bool = False) -> list[Token]:
    """A signed number or fraction, at the end of these tokens or at their start."""
    shapes = ("n", "-n", "+n", "n/n", "-n/n")
    for size in (4, 3, 2, 1):
        found = tokens[:size] if first else tokens[-size:]
        shape = "".join("n" if t.kind == "number" or t.meanings & {"infinity", "zero"} else t.text for t in found)
        if shape in shapes:
            return [_in_figures(token) for token in found]
    return []


def _in_figures(token: Token) -> Token:
    if token.kind != "word":
        return token
    return Token("number", "0") if "zero" in token.meanings else Token("name", "inf")


def _interval(word: Token, done: list[Token], waiting: list[Token]) -> list[Token]:
    """Between 2 and 4, from 2 to 4, or 2 to 4. The lower end may have its unit."""
    ahead = waiting[-12:][::-1]
    if "between" in word.meanings and [token.kind for token in ahead[:2]] == ["name", "relation"]:  # from b = 0 to 4
        rest = waiting[:-2]
        interval = _interval(word, done, rest) if ahead[1].text == "=" else []
        waiting[:] = rest if interval else waiting
        return interval
    if "between" in word.meanings:
        lower = _number_at_the_end(ahead, first=True)
        joins = [
            k for k in (len(lower), len(lower) + 1) if ahead[k : k + 1] and ahead[k].meanings & {"and", "to", "at-most"}
        ]
        skipped, taken = joins[0] + 1 if joins else 0, 0
    else:
        lower = _number_at_the_end(done)
        skipped, taken = 0, len(lower)
        if len(done) > taken and done[-taken - 1].kind in ("relation", "operator", "name"):
            return []
    upper = _number_at_the_end(ahead[skipped:], first=True)
    if not lower or not upper or not (skipped or taken):
        return []
    del waiting[len(waiting) - skipped - len(upper) :], done[len(done) - taken :]
    return [Token("open", "[", True, word.meanings), *lower, Token("mark", ";"), *upper, Token("close", "]")]

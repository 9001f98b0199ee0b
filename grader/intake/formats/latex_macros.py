r"""A student's own LaTeX macros, expanded. Every line keeps its number.

>>> expanded(r"\newcommand{\row}[2]{#1 & #2 \\} \row{x_1}{4}").strip()
'x_1 & 4 \\\\'
"""

import re
from typing import NamedTuple

from grader.intake.documents import Unreadable

_MOST_EXPANSIONS = 50_000
_MOST_GROWTH = 1_000_000
_DEEPEST = 30
_LONGEST_ARGUMENT = 20_000

_DEFINING = re.compile(r"\\(?:(?:re)?new(?:command|environment)|providecommand|g?def|DeclareMathOperator)\b")
_COMMAND = re.compile(r"\\(?:(?P<edge>begin|end)\{(?P<environment>\w+)\}|(?P<name>[a-zA-Z]+)|.)|%.*")
_HEAD = re.compile(
    r"\*?\s*(?:\{\s*\\?(?P<braced>\w+)\s*\}|\\(?P<bare>[a-zA-Z]+))\s*"
    r"(?:\[(?P<count>\d)\]\s*(?:\[(?P<default>[^\]]*)\])?|(?P<slots>(?:#\d)*))(?=\s*\{)"
)
_BRACE = re.compile(r"\\.|%.*|[{}]")
_SINGLE = re.compile(r"\s*(\\[a-zA-Z]+|[^\s}&])")
_OPTION = re.compile(r" ?\[([^\[\]\n]*)\]")
_DRAWING = re.compile(r"tikz|\\(?:if|@|setbox|ooalign|expandafter|csname|pgf|textcircled|foreach)")
_SKETCH = re.compile(r"\\begin\{tikzpicture\}(?:(?!\\begin\{tikzpicture\}).)*?\\end\{tikzpicture\}", re.DOTALL)


class _Macro(NamedTuple):
    body: str
    arguments: int = 0
    default: str | None = None  # of the first, which is then optional


def expanded(text: str) -> str:
    """A drawing's code is no part of an answer, so it is left as a picture."""
    if _DEFINING.search(text):
        text = _Expander().expand(text, 0)
    return _SKETCH.sub(lambda sketch: r"\includegraphics{}" + _breaks(sketch[0]), text)


def _breaks(text: str) -> str:
    return "\n" * text.count("\n")


def _argument(text: str, start: int) -> tuple[str, int]:
    """A group or a single token, and where it ends."""
    first = _SINGLE.match(text, start)
    if first is None or first[1] != "{":
        return (first[1], first.end()) if first else ("", start)
    depth = 0
    for brace in _BRACE.finditer(text, first.start(1), start + _LONGEST_ARGUMENT):
        depth += (brace[0] == "{") - (brace[0] == "}")
        if not depth:
            return text[first.end() : brace.start()], brace.end()
    return "", start


class _Expander:
    def __init__(self) -> None:
        self._macros: dict[str, _Macro] = {}
        self._count = self._growth = 0

    def expand(self, text: str, depth: int) -> str:
        done, at = [], 0
        while found := _COMMAND.search(text, at):
            name, end, written = found["name"] or f"{found['edge']} {found['environment']}", found.end(), found[0]
            defines = _DEFINING.fullmatch(written) and _HEAD.match(text, end)
            if defines or name in self._macros:
                written, end = ("", self._define(name, defines)) if defines else self._use(name, text, end, depth)
                self._spend(name, len(written), depth)
                lost = text.count("\n", found.start(), end) - written.count("\n")
                written = written.replace("\n", " ", max(-lost, 0)) + "\n" * lost
            done += [text[at : found.start()], written]
            at = end
        return "".join([*done, text[at:]])

    def _spend(self, name: str, size: int, depth: int) -> None:
        self._count, self._growth = self._count + 1, self._growth + size
        if depth > _DEEPEST or self._count > _MOST_EXPANSIONS or self._growth > _MOST_GROWTH:
            raise Unreadable(f"the macro \\{name[:40]} expands without end, or to too much text")

    def _define(self, how: str, head: re.Match[str]) -> int:
        name, bodies, end = head["braced"] or head["bare"], [], head.end()
        for _ in range(2 if how.endswith("environment") else 1):
            body, end = _argument(head.string, end)
            bodies.append(re.sub(r"(?<!\\)%.*\s*", "", body).replace("\n", " "))
        macro = _Macro(bodies[0], int(head["count"] or (head["slots"] or "").count("#")), head["default"])
        # LaTeX's own commands keep their meanings, and one that draws a ring is looked through like any wrapper.
        restyles = how.startswith("re") and len(name) > 2 and name not in self._macros
        if not restyles and not _DRAWING.search(macro.body):
            pair = {f"begin {name}": macro, f"end {name}": _Macro(bodies[-1])}
            self._macros |= pair if len(bodies) > 1 else {name: macro}
        return end

    def _use(self, name: str, text: str, at: int, depth: int) -> tuple[str, int]:
        self._spend(name, 0, depth)
        macro, given = self._macros[name], list[str]()
        if macro.default is not None:
            option = _OPTION.match(text, at)
            given, at = [option[1] if option else macro.default], option.end() if option else at
        while len(given) < macro.arguments:
            argument, at = _argument(text, at)
            given.append(argument)
        body = re.sub(r"#(\d)", lambda slot: "".join(given[int(slot[1]) - 1 : int(slot[1])]), macro.body)
        self._spend(name, len(body), depth)
        body = self.expand(body, depth + 1)
        return body + " " * bool(re.search(r"\\[a-zA-Z]+$", body[-30:])), at

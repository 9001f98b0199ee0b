"""A YAML or JSON value, spelled as the lines that a student would have typed, each with its true number."""

import json
import re
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

import yaml

from grader.answers import Line
from grader.intake import line_kinds
from grader.intake.documents import Item, Role
from grader.intake.formats.grids import row_text
from grader.intake.formats.upload import Upload
from grader.intake.yaml_nodes import line_of

# In double quotes, the start of `\frac` or `\begin` is an escape.
_EATEN = re.compile(r"[\f\x08]|\t(?=imes|ext|heta|frac)|\r(?=ight)")
_ESCAPES = {"\f": "\\f", "\x08": "\\b", "\t": "\\t", "\r": "\\r"}
_FENCED = re.compile(r"\s*```(?:ya?ml|json)? *\n")
_WRAPPED_AT = 78  # a program that writes YAML breaks a long line past this column
_SURROGATES = re.compile(r"\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}")


def as_yaml(text: str) -> str:
    """The same lines without what YAML would refuse: no-break spaces, a fence round the whole, and JSON's tabs,
    comments and halves of characters."""
    text = text.replace("\u00a0", " ")
    if fenced := _FENCED.match(text):
        inside, fence, after = text[fenced.end() :].rpartition("```")
        text = "\n" * fenced[0].count("\n") + inside if fence and not after.strip() else text
    if text.lstrip().startswith(("{", "[", "//")):
        text = re.sub(r"(?m)^ *//.*", "", text)
    if not text.lstrip().startswith(("{", "[")):
        return text
    return _SURROGATES.sub(lambda pair: str(json.loads(f'"{pair[0]}"')), text.replace("\t", " "))


class Speller:
    def __init__(self, upload: Upload) -> None:
        self._upload = upload

    @cached_property
    def _source(self) -> list[str]:
        return as_yaml(self._upload.text).split("\n")

    def items(self, node: yaml.Node) -> Iterator[Item]:
        if isinstance(node, yaml.ScalarNode):
            name = self._upload.name
            return (Item(Line(text, name, number), Role.LITERAL) for number, text in self._scalar(node))
        return self._mapping(node) if isinstance(node, yaml.MappingNode) else self._sequence(node)

    def _item(self, text: str, node: yaml.Node, role: Role = Role.LITERAL) -> Item:
        return self._upload.item(text, line_of(node), role)

    def _scalar(self, node: yaml.ScalarNode) -> Iterator[tuple[int, str]]:
        if node.style == "|":
            return enumerate(node.value.removesuffix("\n").split("\n"), line_of(node) + 1)
        if _is_null(node):
            return iter(())
        value = _EATEN.sub(lambda found: _ESCAPES[found[0]], node.value).replace("\r\n", "\n").replace("\r", "\n")
        if node.start_mark.line == node.end_mark.line:
            return ((line_of(node), text) for text in value.removesuffix("\n").split("\n"))
        typed = self._typed(node)
        if node.style == '"' and any("\\" in text for text in typed):
            return _located(value, typed, line_of(node))
        return _unfolded(node, typed, self._source)

    def _typed(self, node: yaml.Node) -> list[str]:
        """The node's own stretch of the file."""
        if node.start_mark.line == node.end_mark.line:
            return [self._source[node.start_mark.line][node.start_mark.column : node.end_mark.column]]
        lines = self._source[node.start_mark.line : node.end_mark.line + 1]
        if len(lines) > node.end_mark.line - node.start_mark.line:
            lines[-1] = lines[-1][: node.end_mark.column]
        lines[0] = lines[0][node.start_mark.column :]
        return lines

    def _mapping(self, node: yaml.Node) -> Iterator[Item]:
        bare = [key for key, value in node.value if value.value == "" and not value.style and not _is_name(key)]
        if bare and getattr(node, "flow_style", False):
            # `{x1 = 0, x2 = 1}` and `{(0, 1), (2, 3)}` are text that happens to be valid YAML.
            yield self._item(" ".join(text.strip() for text in self._typed(node)), node)
            if len(bare) < len(node.value):
                yield self._item("a comma inside { } cuts a value in two; put the value in quotes", node, Role.FAULT)
            return
        for key, value in node.value:
            name, short = self._inline(key), self._inline(value)
            if name is not None and short is not None:
                if short or not _is_name(key):
                    yield self._item(f"{name} = {short}" if short else name, key)
            else:
                yield from [self._item(f"{name}:", key)] if name is not None else self.items(key)
                yield from self.items(value)

    def _sequence(self, node: yaml.Node) -> Iterator[Item]:
        if (short := self._inline(node)) is not None:
            yield self._item(short, node)
            return
        for at, item in enumerate(node.value):
            cells = [self._inline(cell) for cell in item.value] if isinstance(item, yaml.SequenceNode) else [None]
            if len(cells) == 1 and cells[0] and not item.flow_style:
                yield self._item(f"- {cells[0]}", item)  # `- - x1 + x2 <= 2` begins with a minus sign
            elif None not in cells and all(isinstance(cell, yaml.ScalarNode) for cell in item.value):
                is_point = any(cell.count("(") != cell.count(")") for cell in cells if cell)
                yield self._item(self._inline(item) or "" if is_point else row_text([c or "" for c in cells]), item)
            else:
                lines = list(self.items(item))
                if isinstance(item, yaml.MappingNode) and all(self._inline(value) for _, value in item.value):
                    lines = self._on_one_line(lines, item)
                if at and len(lines) > 1:
                    yield self._item("", item)
                yield from lines

    def _on_one_line(self, lines: list[Item], node: yaml.Node) -> list[Item]:
        """In a list, each mapping is a point of its own."""
        if any(line.role is Role.FAULT for line in lines):
            return lines
        return [self._item(", ".join(line.line.text for line in lines), node)]

    def _inline(self, node: yaml.Node) -> str | None:
        """A scalar of one line or a flat list in brackets, as text. None for anything larger."""
        if isinstance(node, yaml.ScalarNode):
            lines = [text for _, text in self._scalar(node)]
            return None if len(lines) > 1 else "".join(lines)
        if not isinstance(node, yaml.SequenceNode) or not node.flow_style:
            return None
        if not all(isinstance(item, yaml.ScalarNode) for item in node.value):
            return None
        if not node.value:
            return ""
        if node.start_mark.line == node.end_mark.line and not any(item.style for item in node.value):
            return self._typed(node)[0]
        if any(item.style and len(item.value.split()) > 1 for item in node.value):
            return None  # JSON's way to write several lines
        return f"[{', '.join(item.value for item in node.value)}]"


def _is_null(node: yaml.ScalarNode) -> bool:
    return not node.style and node.value in ("", "~", "null")


def _is_name(key: yaml.Node) -> bool:
    return isinstance(key.value, str) and key.value.isidentifier() and (key.value[-1].isdigit() or len(key.value) == 1)


def _unfolded(node: yaml.ScalarNode, typed: list[str], source: list[str]) -> Iterator[tuple[int, str]]:
    """YAML would join these lines into one, and with them the rows of a tableau."""
    if node.style in ("'", '"'):
        typed[0], typed[-1] = typed[0].partition(node.style)[2], typed[-1][:-1]
        typed = [text.replace("''", "'") for text in typed] if node.style == "'" else typed
    numbered = list(enumerate(typed, line_of(node)))
    if node.style == ">":
        numbered = numbered[1:]
        last = node.value.rstrip().rpartition("\n")[2]
        while numbered and not (numbered[-1][1].strip() and last.endswith(numbered[-1][1].strip())):
            numbered.pop()  # blank lines and comments below the text
    else:
        numbered[0] = (line_of(node), " " * node.start_mark.column + typed[0])
    indent = min((len(text) - len(text.lstrip()) for _, text in numbered if text.strip()), default=0)
    # In quotes or after `>`, a program writes a line break as an empty line.
    doubled = bool(node.style) and not any(
        above.strip() and below.strip() and not _is_wrapped(source[number - 1])
        for (number, above), (_, below) in pairwise(numbered)
    )
    lines: list[tuple[int, str]] = []
    for (number, text), above in zip(numbered, ["", *(text for _, text in numbered)], strict=False):
        if above.strip() and text.strip() and _is_wrapped(source[number - 2]):
            lines[-1] = (lines[-1][0], f"{lines[-1][1]} {text.strip()}")
        elif text.strip() or not (doubled and above.strip()):
            lines.append((number, text[indent:] if lines or node.style == ">" else text.strip()))
    return iter(lines)


def _is_wrapped(line: str) -> bool:
    text = line.strip()
    is_row = text.endswith("|") or "  " in text or "\t" in text
    return len(line) > _WRAPPED_AT and not is_row and not all(map(line_kinds.is_number, text.split()[1:]))


def _located(value: str, typed: list[str], first: int) -> Iterator[tuple[int, str]]:
    r"""Each line of a double-quoted text begins where the `\n` before it was typed."""
    starts = [first]
    for number, text in enumerate(typed, first):
        escapes = re.findall(r"\\.", text)
        goes_on_below = text.endswith("\\n\\")
        starts += [number] * (escapes.count("\\n") - goes_on_below) + [number + 1] * (goes_on_below or not text.strip())
    for at, text in enumerate(value.removesuffix("\n").split("\n")):
        yield starts[min(at, len(starts) - 1)], text

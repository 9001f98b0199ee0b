"""YAML as nodes: scalars stay text, every node knows its line, and repeated keys stay visible.

The nodes are built here from the C parser's events. PyYAML's own composer recurses in C, where deep nesting
ends the process, and it cannot tell how large a document is once its aliases are written out.
"""

from collections.abc import Iterator
from typing import Any

import yaml

from grader.intake import limits
from grader.intake.documents import Unreadable

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TAG = "tag:yaml.org,2002:"
_TOO_DEEP = f"nested more than {limits.NESTING} deep"


class BadYaml(Unreadable):
    """The text is not YAML, or is past a limit."""


class YamlTooLarge(BadYaml):
    """The text may well be YAML, but is past a limit."""


def compose(text: str, scale: int = 1) -> yaml.Node | None:
    """The one document of `text`, or None if it is empty. `scale` multiplies the limits on its size.

    >>> [(key.value, value.value) for key, value in compose("a: 010\\na: no").value]
    [('a', '010'), ('a', 'no')]
    """
    documents = compose_all(text, scale)
    if len(documents) > 1:
        raise BadYaml("a second document begins here; remove the `---` above it", line_of(documents[1]))
    return documents[0] if documents else None


def compose_all(text: str, scale: int = 1) -> list[yaml.Node]:
    """Every document of `text` that is not empty."""
    try:
        return _Composer(text, scale).documents()
    except yaml.MarkedYAMLError as error:
        raise _located(error, text) from None
    except (yaml.YAMLError, UnicodeError):
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        if not found:
            raise BadYaml("not valid YAML") from None
        line = text.count("\n", 0, found.start()) + 1
        raise BadYaml(f"not valid YAML: it holds the control character U+{ord(found[0]):04X}", line) from None


def line_of(node: yaml.Node) -> int:
    return int(node.start_mark.line) + 1


def _located(error: yaml.MarkedYAMLError, text: str) -> BadYaml:
    lines = text.rstrip("\n").split("\n")
    mark = error.problem_mark or error.context_mark
    line = min(mark.line + 1, len(lines)) if mark else None
    if "nesting depth" in str(error.problem):  # newer versions of the parser have a limit of their own
        return YamlTooLarge(_TOO_DEEP, line)
    cause = f"not valid YAML: {error.problem}"
    if line and "\t" in lines[line - 1][: len(lines[line - 1]) - len(lines[line - 1].lstrip())]:
        cause = "not valid YAML: the line is indented with a tab; use spaces"
    elif "mapping values are not allowed" in cause:
        cause = "not valid YAML: a colon is out of place; put quotes round text that has one, or check the indentation"
    elif "expected comment or line break" in cause or "expected a comment or a line break" in cause:
        cause = "not valid YAML: text after | must begin on the next line, indented"
    elif error.context and error.context_mark and error.context_mark.line + 1 != line:
        cause += f" ({error.context} that begins on line {error.context_mark.line + 1})"
    return BadYaml(cause, line)


def _scalar(event: Any) -> yaml.Node:
    return yaml.ScalarNode(_TAG + "str", event.value, event.start_mark, event.end_mark, event.style or None)


class _Composer:
    def __init__(self, text: str, scale: int) -> None:
        self._most_nodes, self._most_characters = scale * limits.YAML_NODES, scale * limits.YAML_CHARACTERS
        self._events: Iterator[Any] = yaml.parse(text, _LOADER)
        self._anchors: dict[str, tuple[yaml.Node, int, int, int]] = {}
        self._nodes = self._characters = self._deepest = 0

    def documents(self) -> list[yaml.Node]:
        roots = [self._node(event, 0) for event in self._events if isinstance(event, yaml.NodeEvent)]
        return [root for root in roots if root.value != ""]

    def _node(self, event: Any, depth: int) -> yaml.Node:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        nodes, characters, deepest = self._nodes, self._characters, self._deepest
        self._deepest = depth
        node: yaml.Node
        if isinstance(event, yaml.ScalarEvent):
            self._count(event, 1 + event.value.count("\n"), len(event.value), depth)
            node = _scalar(event)
        else:
            self._count(event, 1, 0, depth)
            node = self._collection(event, depth)
        if event.anchor:
            size = self._nodes - nodes, self._characters - characters, self._deepest - depth
            self._anchors[event.anchor] = (node, *size)
        self._deepest = max(self._deepest, deepest)
        return node

    def _collection(self, start: Any, depth: int) -> yaml.Node:
        items, begin = [], start.start_mark
        for event in self._events:
            end = event.end_mark
            if isinstance(event, yaml.CollectionEndEvent):
                break
            items.append(self._node(event, depth + 1))
        if isinstance(start, yaml.SequenceStartEvent):
            return yaml.SequenceNode(_TAG + "seq", items, begin, end, start.flow_style)
        pairs = list(zip(items[::2], items[1::2], strict=True))
        return yaml.MappingNode(_TAG + "map", pairs, begin, end, start.flow_style)

    def _alias(self, event: Any, depth: int) -> yaml.Node:
        # An anchor is known only once its node is complete, so no node can hold itself.
        if event.anchor not in self._anchors:
            raise BadYaml(f"not valid YAML: *{event.anchor} refers to nothing above it", event.start_mark.line + 1)
        node, nodes, characters, height = self._anchors[event.anchor]
        self._count(event, nodes, characters, depth + height)
        return node

    def _count(self, event: Any, nodes: int, characters: int, depth: int) -> None:
        self._nodes += nodes
        self._characters += characters
        self._deepest = max(self._deepest, depth)
        if depth > limits.NESTING:
            raise YamlTooLarge(_TOO_DEEP, event.start_mark.line + 1)
        if self._nodes > self._most_nodes or self._characters > self._most_characters:
            size = f"{self._most_nodes:,} values and lines, or {self._most_characters // limits.MB} MB"
            raise YamlTooLarge(f"more than {size}, with every alias written out", event.start_mark.line + 1)

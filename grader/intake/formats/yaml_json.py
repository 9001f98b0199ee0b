"""YAML and JSON: keys that name an exercise or a part are the headings. `yaml_values` spells what is under them."""

import re
from collections.abc import Iterator

import yaml

from grader.intake import line_kinds
from grader.intake.documents import Document, Item, NotAnAnswer, Role
from grader.intake.formats.markdown_marks import read_text
from grader.intake.formats.upload import Upload
from grader.intake.formats.yaml_values import Speller, as_yaml
from grader.intake.headings.labels import Form, undecorated
from grader.intake.yaml_nodes import BadYaml, YamlTooLarge, compose_all, line_of

_WRAPPERS = frozenset({"answers", "exercises", "problems", "questions", "parts", "solutions", "submission"})
_FIRST_KEY = re.compile(r"""(?:[ \t]*(?:#.*|---)?\n)*[ \t]*(?:\{\s*"|["']?[\w(][\w ().-]{0,80}["']?:\s)""")
_BLOCK = re.compile(r"^[ \t]*[\w(\"'][^:\n]{0,80}: +[|>][-+\d]{0,2} *$", re.MULTILINE)
_MARKDOWN_HEADING = re.compile(r"^#{1,6} +(.{1,200})", re.MULTILINE)


def read(upload: Upload) -> list[Document]:
    """A file that is called YAML, but whose "comments" are its headings, is Markdown."""
    upload.require_small(upload.text)
    try:
        roots = _roots(upload.text)
    except YamlTooLarge:
        raise
    except BadYaml:
        if _BLOCK.search(upload.text) or (_FIRST_KEY.match(upload.text) and not _has_markdown_headings(upload)):
            raise
        return read_text(upload, upload.text)
    if roots and not any(_is_keyed(root, upload) for root in roots):
        is_text = isinstance(roots[0], yaml.ScalarNode) and not roots[0].style
        if is_text or (_has_markdown_headings(upload) and not _BLOCK.search(upload.text)):
            return read_text(upload, upload.text)
    return _documents(roots, upload)


def read_yaml(upload: Upload) -> list[Document]:
    return _documents(_roots(upload.text), upload)


def is_meant(upload: Upload) -> bool:
    """Whether a file that is called text is YAML or JSON. Flat `key: text` lines mean the same either way."""
    text = as_yaml(upload.text)
    if not _FIRST_KEY.match(text[:4000]):
        return False
    if _BLOCK.search(text):
        return True
    try:
        roots = [] if _has_markdown_headings(upload) else _roots(text)
    except BadYaml:
        return False
    return any(
        _is_keyed(root, upload) and any(root.flow_style or _is_marked_up(value) for _, value in root.value)
        for root in roots
        if isinstance(root, yaml.MappingNode)
    )


def _is_marked_up(node: yaml.Node) -> bool:
    if isinstance(node, yaml.ScalarNode):
        return bool(node.style)
    return isinstance(node, yaml.MappingNode)


def _roots(text: str) -> list[yaml.Node]:
    return compose_all(as_yaml(text))


def _has_markdown_headings(upload: Upload) -> bool:
    headings, exercise = upload.headings, upload.context.exercise
    for text in map(undecorated, _MARKDOWN_HEADING.findall(upload.text)):
        name, part = headings.exercise(text, True), headings.part(text, exercise, False)
        if (name and name.exercise) or (part and part.part):
            return True
    return False


def _is_keyed(root: yaml.Node, upload: Upload) -> bool:
    if isinstance(root, yaml.SequenceNode):
        return any(_is_keyed(item, upload) for item in root.value)
    walker = _Walker(upload)
    keys = (_key(key) for key, _ in root.value) if isinstance(root, yaml.MappingNode) else ()
    return any(key.lower() in _WRAPPERS or walker.names(key, upload.context.exercise) for key in keys)


def _documents(roots: list[yaml.Node], upload: Upload) -> list[Document]:
    if any(map(_is_the_courses, roots)):
        raise NotAnAnswer
    if roots and not upload.context.named and not any(_is_keyed(root, upload) or _may_answer(root) for root in roots):
        raise NotAnAnswer
    walker = _Walker(upload)
    return [Document(list(walker.walk(root, upload.context.exercise, 1))) for root in roots]


def _is_the_courses(root: yaml.Node) -> bool:
    """An exercise, an assignment, a workflow or the grader's results: a repository may hold any of them."""
    fields = _fields(root)
    exercises = fields.get("exercises")
    return bool(
        _fields(fields.get("problem")).keys() & {"maximize", "minimize", "maximise", "minimise", "subject_to"}
        or any("ask" in _fields(part) for part in _fields(fields.get("parts")).values())
        or (isinstance(exercises, yaml.SequenceNode) and all(map(_is_listed_exercise, exercises.value)))
        or fields.keys() >= {"on", "jobs"}
        or fields.keys() >= {"format", "students"}
        or fields.keys() >= {"score", "tests"}
    )


def _may_answer(node: yaml.Node) -> bool:
    """False for some tool's settings, which hold only words as keys, and switches, counts and names as values."""
    if isinstance(node, yaml.ScalarNode):
        is_setting = node.value.isdigit() or node.value.lower() in ("true", "false")
        return not is_setting and (line_kinds.is_mathematics(node.value) or len(node.value.split()) > 12)
    if isinstance(node, yaml.SequenceNode):
        return any(_may_answer(item) or line_kinds.is_number(_key(item)) for item in node.value)
    keys = (_key(key) for key, _ in node.value)
    if any(len(key) < 3 or key[-1].isdigit() or line_kinds.is_closing(key) for key in keys):
        return True
    return any(_may_answer(value) for _, value in node.value)


def _is_listed_exercise(node: yaml.Node) -> bool:
    if isinstance(node, yaml.ScalarNode):
        return not line_kinds.is_mathematics(node.value)
    return "id" in _fields(node) and _fields(node).keys() <= {"id", "points", "parts"}


def _fields(node: yaml.Node | None) -> dict[str, yaml.Node]:
    return {_key(key): value for key, value in node.value} if isinstance(node, yaml.MappingNode) else {}


def _key(node: yaml.Node) -> str:
    return str(node.value).strip() if isinstance(node, yaml.ScalarNode) else "?"


class _Walker:
    def __init__(self, upload: Upload) -> None:
        self._upload = upload
        self._speller = Speller(upload)

    def names(self, key: str, exercise: str | None) -> tuple[str | None, bool] | None:
        """The exercise that a key leads into, and whether it also names a part. None if it names nothing."""
        part = self._upload.headings.part(key, exercise, True) if exercise else None
        if part and part.part:
            return exercise, True
        name = self._upload.headings.exercise(key, True)
        if name and (name.form > Form.NUMBER or (exercise is None and not name.rest) or name.exercise == exercise):
            return name.exercise, name.part is not None or name.exercise is None
        return None

    def walk(self, node: yaml.Node, exercise: str | None, level: int) -> Iterator[Item]:
        if isinstance(node, yaml.ScalarNode):
            yield from (item._replace(role=Role.TEXT) for item in self._speller.items(node))
        elif isinstance(node, yaml.MappingNode) and self._holds_headings(node, exercise):
            for key, value in node.value:
                yield from self._entry(key, value, exercise, level)
        elif isinstance(node, yaml.SequenceNode) and any(self._holds_headings(item, exercise) for item in node.value):
            for item in node.value:
                yield from self.walk(item, exercise, level)
        else:
            yield from self._speller.items(node)

    def _holds_headings(self, node: yaml.Node, exercise: str | None) -> bool:
        """`{x1: 0, z: 6}` is an answer, even where a part is called z."""
        if not isinstance(node, yaml.MappingNode):
            return False
        pairs = [(_key(key), value) for key, value in node.value]
        named = [self.names(key, exercise) is not None or key.lower() in _WRAPPERS for key, _ in pairs]
        if all(named):
            return True
        if all(isinstance(value, yaml.ScalarNode) and line_kinds.is_number(value.value) for _, value in pairs):
            return exercise is None and any(named)
        return any(named) or all(len(key) == 1 and "a" <= key.lower() <= "h" for key, _ in pairs)

    def _entry(self, key: yaml.Node, value: yaml.Node, exercise: str | None, level: int) -> Iterator[Item]:
        text = _key(key)
        named = self.names(text, exercise)
        if named is None and text.lower() in _WRAPPERS:
            yield from self.walk(value, exercise, level)
        elif named or not (isinstance(value, yaml.ScalarNode) and line_kinds.is_front_matter(f"{text}: ")):
            yield self._upload.item(text, line_of(key), Role.KEY, level)
            yield from self.walk(value, named[0], level + 1) if named and not named[1] else self._speller.items(value)

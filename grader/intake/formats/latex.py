"""LaTeX source. Sections and list items become headings; the mathematics is left for the notation's reader."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from grader.intake.documents import CROSSED_OUT, INCLUDED, PICTURE, Document, Item, Role
from grader.intake.formats import latex_macros, typeset
from grader.intake.formats.upload import Upload


def _group(name: str) -> str:
    return r"\{(?P<" + name + r">(?:[^{}]|\{[^{}]{0,200}\}){0,300})\}"


def _option(name: str) -> str:
    return r"(?:\s?\[(?P<" + name + r">[^\[\]]{0,200})\])?"


_LEVELS = {"chapter": 1, "section": 2, "subsection": 3, "subsubsection": 4}
_STRUCTURE = re.compile(
    rf"""\\(?P<section>chapter|(?:sub){{0,2}}section)\*?{_option("short_title")}\s*{_group("title")}
    | \\(?P<edge>begin|end)\{{(?P<list>enumerate|itemize|description|questions|parts|subparts)\}}{_option("options")}
    | \\(?P<item>item|question|(?:sub)?part(?!\*?\{{))(?![a-zA-Z]){_option("own_label")}
    | \\begin\{{(?P<theorem>problem|exercise|question|homeworkProblem)\*?\}}{_option("note")}(?:{_group("number")})?
    | \\setcounter\{{enum(?P<counter>i+)\}}\{{(?P<count>\d{{1,3}})\}}""",
    re.VERBOSE,
)
_LAYOUT = re.compile(
    rf"""\\(?:maketitle|tableofcontents|noindent|centering|newpage|clearpage|pagebreak|(?:big|med|small)skip|hfill
            |par|[lL]arge|LARGE|small|footnotesize|normalsize)(?![a-zA-Z])
    | \\(?:label|[vh]space\*?|(?:this)?pagestyle|title|author|date){_group("argument")}
    | \\(?:renewcommand|setlength)\{{?\\[a-zA-Z]+\}}?{_group("value")}
    | \\(?:begin|end)\{{(?:center|flushleft|table|figure|solution|answer|proof|problem|exercise|question
                        |homeworkProblem)\*?\}}(?:\[[!htbpH]+\])?""",
    re.VERBOSE,
)
_LEADING = re.compile(
    rf"^\s*(?:\\(?:textbf|textit|emph|underline|(?:sub)?paragraph\*?){_group('styled')}"
    r"|\{\\bf(?:series)? (?P<bold>[^{}]*)\})"
)
_CAPTION = re.compile(rf"\\caption{_group('words')}")
_LINE_BREAK = re.compile(r"\s?(?:\\\\|\\newline)\s*$")
_COMMENT = re.compile(r"(?<!\\)((?:\\\\)*)%.*")
_NOT_READ = (
    (re.compile(r"\\include(?:graphics|pdf)|\\begin\{tikzpicture\}"), PICTURE),
    (re.compile(r"\\(?:input|include)\b"), INCLUDED),
    (re.compile(r"\\(?:sout|st)\{"), CROSSED_OUT),
)
_VERBATIM = re.compile(r"\\(begin|end)\{(?:verbatim|lstlisting)\}")
_HIDING = re.compile(r"(\\iffalse\b|\\begin\{comment\})|(\\fi\b|\\else\b|\\end\{comment\})")
_DEFAULT_LABELS = ("1.", "(a)", "i.", "A.")
_COUNT = re.compile(r"(?<![a-zA-Z])[1aAiI](?![a-zA-Z])")  # in a label
_COUNTERS = {"arabic": "1", "alph": "a", "Alph": "A", "roman": "i", "Roman": "I"}


def read(upload: Upload) -> list[Document]:
    upload.require_small(upload.text)
    reader = _Reader(upload)
    lines = _body(latex_macros.expanded(upload.text))
    return [Document([item for number, text, raw in lines for item in reader.line(text, number, raw)])]


def _body(text: str) -> Iterator[tuple[int, str, bool]]:
    """The lines that are typeset, without comments, and whether each is verbatim."""
    lines = text.removesuffix("\n").split("\n")
    starts = (at for at, line in enumerate(lines) if "\\begin{document}" in _COMMENT.sub(r"\1", line))
    first = next(starts, None)
    if first is not None:
        lines[first] = lines[first].partition("\\begin{document}")[2]
    verbatim = hidden = False
    for number, line in enumerate(lines[first or 0 :], (first or 0) + 1):
        kept = line if verbatim else _COMMENT.sub(r"\1", line)
        if not verbatim:
            kept, hidden = _shown(kept, hidden)
        edge = _VERBATIM.search(kept)
        kept, end, _ = _VERBATIM.sub("", kept).partition("\\end{document}")
        if kept.strip() or not (line.strip() or hidden):  # a line that is all comment does not part two rows
            yield number, kept, verbatim
        verbatim = edge[1] == "begin" if edge else verbatim
        if end:
            return


def _shown(line: str, hidden: bool) -> tuple[str, bool]:
    kept, start = "", 0
    for found in _HIDING.finditer(line):
        kept += "" if hidden else line[start : found.start()]
        hidden, start = bool(found[1]), found.end()
    return kept + ("" if hidden else line[start:]), hidden


@dataclass
class _List:
    pattern: str  # the first label, such as `(a)`; empty for bullets
    count: int = 0

    def next_label(self) -> str:
        self.count += 1
        return _COUNT.sub(lambda style: typeset.label(self.count, style[0]), self.pattern)


class _Reader:
    def __init__(self, upload: Upload) -> None:
        self._upload = upload
        self._lists: list[_List] = []
        self._sections = self._problems = 0

    def line(self, text: str, number: int, verbatim: bool) -> Iterator[Item]:
        if verbatim or not text.strip():
            yield self._upload.item(text, number, Role.LITERAL)
            return
        label, start = "", 0
        for found in _STRUCTURE.finditer(text):
            yield from self._text(label, text[start : found.start()], number)
            label, start = "", found.end()
            if found["section"]:
                yield self._section(found, number)
            else:
                label = self._label(found)
        yield from self._text(label, text[start:].lstrip() if start else text, number)
        yield from (self._upload.item(cause, number, Role.FAULT) for mark, cause in _NOT_READ if mark.search(text))

    def _text(self, label: str, text: str, number: int) -> Iterator[Item]:
        text = _CAPTION.sub(r"\g<words>", _LAYOUT.sub("", text))
        if "&" not in text:  # a row of an array stays exactly as it is
            plain = _LEADING.sub(lambda found: f"**{_words(found['styled'] or found['bold'] or '')}**", text)
            ended = _LINE_BREAK.sub("", plain)
            text = ended if plain != text or label or self._upload.headings.is_label(ended) else text
        if label or text.strip():
            yield self._upload.item(f"{label} {text.strip()}".rstrip() if label else text, number)

    def _section(self, found: re.Match[str], number: int) -> Item:
        title = _words(found["title"])
        if found["section"] == "section" and "section*" not in found[0]:
            self._sections += 1
            title = title or str(self._sections)
        return self._upload.item(title, number, Role.HEADING, _LEVELS[found["section"]] - 1 or 1)

    def _label(self, found: re.Match[str]) -> str:
        if found["edge"] == "begin":
            self._lists.append(self._opened(found["list"], found["options"] or ""))
        elif found["edge"] == "end":
            del self._lists[-1:]
        elif found["counter"] and self._lists:
            self._lists[-1].count = int(found["count"])
        elif found["theorem"]:
            self._problems += 1
            return f"Problem {_words(found['number'] or found['note'] or str(self._problems))}:"
        elif found["item"]:
            return self._item(found["item"], found["own_label"])
        return ""

    def _item(self, command: str, own: str | None) -> str:
        indent = "  " * min(max(len(self._lists) - 1, 0), 9)
        if command == "item" and own is not None:  # for \question and \part, the option is the points
            return indent + (f"{words}:" if (words := _words(own))[-1:].isalnum() else words)
        return indent + self._lists[-1].next_label() if self._lists and self._lists[-1].pattern else ""

    def _opened(self, kind: str, options: str) -> _List:
        if kind != "enumerate":
            return _List({"questions": "Question 1:", "parts": "(a)", "subparts": "i."}.get(kind, ""))
        depth = sum(bool(each.pattern) for each in self._lists[:4])
        label = re.search(r"label\s*=\s*([^,]+)", options)
        pattern = label[1] if label else options if "=" not in options and re.search(r"\b[1aAiI]\b", options) else ""
        pattern = re.sub(r"\\(arabic|[aA]lph|[rR]oman)\*", lambda counter: _COUNTERS[counter[1]], pattern)
        start = re.search(r"start\s*=\s*(\d{1,3})", options)
        return _List(_words(pattern) or _DEFAULT_LABELS[min(depth, 3)], int(start[1]) - 1 if start else 0)


def _words(text: str) -> str:
    """A heading without its fonts and braces."""
    text = re.sub(r"\\(?:text(?:bf|it|tt|sc|rm)?|emph|underline|bf|bfseries)(?![a-zA-Z])", "", text)
    text = text if "\\frac" in text else text.replace("{", "").replace("}", "")
    return " ".join(text.replace("~", " ").replace("\\#", "#").replace("\\_", "_").replace("--", "-").split())

"""An instructor's Markdown, with TeX between dollar signs. Both the checks of a file and the reports read it here."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import TYPE_CHECKING
from urllib.parse import unquote

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.rules_inline import StateInline
    from markdown_it.tree import SyntaxTreeNode

_DISPLAYED = re.compile(r"\$\$((?:\\.|[^\\$])+)\$\$", re.DOTALL)
# Pandoc's rule, which leaves "$35 and $45" alone, with more care for "($)", "$/kg" and "$35 ($x$ units)".
_INLINE = re.compile(r"(?<![\w$])\$(?![\s)/,])((?:\\.|[^\\$])+)(?<![\s(/])\$(?!\d)", re.DOTALL)
_WORDS = re.compile(r"[^\\{}]*\s[a-z]{2,}\s+[a-z]{2,}[^\\{}]*")
_REMOTE = re.compile(r"[a-z][a-z+.-]+:|//", re.IGNORECASE)

# Each could make LaTeX run something other than what was checked.
_REFUSED = re.compile(r"\\(?:[a-z]?def|let|[a-z]*command|label|(?:eq)?ref|tag)(?![A-Za-z])|\^\^|%")
# Common spellings that the converter lacks, or would print as text.
_SYNONYMS = (
    (r"(?<=\\begin\{|..\\end\{)align\*?(?=\})", "aligned"),
    (r"(?<=\\begin\{|..\\end\{)(?:gather|equation)\*?(?=\})", "gathered"),
    (r"\\mbox\b", r"\\text"),
    (r"\\overline(?=\{[A-Za-z]\}| [A-Za-z])", r"\\bar"),  # a browser misplaces the first over one letter
    (r"\\hline ?\\hline", r"\\hline"),
    (r"(?<=\\\\)\[-?[\d.]+ ?(?:pt|mm|cm|em|ex)\]", ""),
    (r"@\{\}", ""),
)


class TexError(ValueError):
    """Why a formula cannot be typeset."""


def parsed(text: str) -> "SyntaxTreeNode":
    from markdown_it.tree import SyntaxTreeNode

    # Indented, a formula's line that begins with + or - cannot start a list.
    text = _DISPLAYED.sub(lambda found: re.sub(r"\n[ >]*", r"\g<0>    ", found[0]), text)
    return SyntaxTreeNode(_parser().parse(text))


@cache
def _parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.inline.ruler.before("escape", "tex", _tex)
    return parser


def _tex(state: "StateInline", silent: bool) -> bool:
    found = _DISPLAYED.match(state.src, state.pos, state.posMax) or _INLINE.match(state.src, state.pos, state.posMax)
    if not found or _WORDS.fullmatch(found[1]):
        return False
    if not silent:
        token = state.push("tex", "", 0)
        token.content, token.markup = found[1], "$$" if found.re is _DISPLAYED else "$"
    state.pos = found.end()
    return True


def occurrences(text: str, kind: str) -> Iterator[tuple["SyntaxTreeNode", int]]:
    """Each "image" or "tex", with its line in the text, from 0."""
    line = 0
    for node in parsed(text).walk():
        if node.type == "inline" and node.map:
            line = node.map[0]
        elif node.type == kind:
            yield node, line
        if node.type in ("softbreak", "hardbreak", "tex"):
            line += node.content.count("\n") if node.type == "tex" else 1


def picture_path(image: "SyntaxTreeNode") -> str:
    """Empty for an address, which is never fetched."""
    source = str(image.attrs["src"])
    return "" if _REMOTE.match(source) else unquote(source).replace("\\", "/")


def picture_format(data: bytes) -> str:
    """Empty unless it is a whole file of one of the two kinds that browsers, typst and pdflatex all take."""
    if data.startswith(b"\x89PNG\r\n\x1a\n") and b"IEND" in data:
        return "png"
    return "jpeg" if data.startswith(b"\xff\xd8\xff") and b"\xff\xd9" in data else ""


def checked_tex(written: str) -> str:
    """The formula on one line, fit for any format. Raises `TexError` unless it holds mathematics and nothing else."""
    tex = " ".join(written.split())
    for pattern, usual in _SYNONYMS:
        tex = re.sub(pattern, usual, tex)
    if refused := _REFUSED.search(re.sub(r"\\[\\%]", " ", tex)):
        raise TexError("write \\% for a percent sign" if refused[0] == "%" else f"{refused[0]} is not allowed")
    if "\\\\" in tex and "\\begin" not in tex:
        tex = f"\\begin{{gathered}}{tex}\\end{{gathered}}"
    mathml(tex, False)
    return tex


@lru_cache(maxsize=1024)
def mathml(tex: str, displayed: bool) -> str:
    """The converter refuses every command that it does not know, and it knows none that reads, writes or runs."""
    from math_core import LatexError, LatexToMathML

    tex = re.sub(r"\\\\ ?\\hline ?(?=\\end)", "", tex)  # a closing rule would be drawn as a stray empty cell
    converter = LatexToMathML(fancy_error=False, allow_unreliable_rendering=True)
    try:
        return converter.convert_with_local_state(tex, displaystyle=displayed)
    except (LatexError, UnicodeError) as error:
        raise TexError(re.sub(r"^\d+: ", "", str(error)).removesuffix(".")) from None

r"""A stretch of LaTeX as plain text. Whatever only styles, spaces or wraps the mathematics is looked through.

>>> rendered(r"\color{red}{\mspace{-6mu} -\tfrac12 x_{1}} \le \mybox{3\frac{1}{4}}").split()
['-1/2', 'x_1', '<=', '3', '1/4']
"""

import re
from collections.abc import Sequence
from functools import cache
from typing import Any

_SYMBOLS = {
    **dict.fromkeys(("le", "leq", "leqslant", "leqq"), "<="),
    **dict.fromkeys(("ge", "geq", "geqslant", "geqq"), ">="),
    **dict.fromkeys(("ne", "neq"), "!="),
    **dict.fromkeys(("cdot", "times", "ast", "star"), "*"),
    **dict.fromkeys(("cup", "lor", "vee"), " or "),
    **dict.fromkeys(("land", "wedge"), " and "),
    **dict.fromkeys(("quad", "qquad"), "  "),
    **dict.fromkeys(("to", "rightarrow", "longrightarrow", "downarrow", "uparrow", "xrightarrow"), "→"),
    **dict.fromkeys(("Rightarrow", "Longrightarrow", "implies", "iff", "Leftrightarrow"), "⇒"),
    **dict.fromkeys(("leftarrow", "longleftarrow", "gets", "Leftarrow"), "←"),
    **dict.fromkeys(("approx", "simeq", "coloneqq"), "="),
    **dict.fromkeys(("dots", "ldots", "cdots"), "..."),
    **dict.fromkeys(("mid", "vert", "vline"), "|"),
    **dict.fromkeys(",;: \n", " "),
    **dict.fromkeys("!-/$", ""),
    **{sign: sign for sign in "{}_*#%&<>+.|"},
    "max": "max ",
    "min": "min ",
    "in": " in ",
    "infty": "inf",
    "top": "T",
    "intercal": "T",
    "\\": " ; ",
    "lt": "<",
    "gt": ">",
    "div": "/",
    "prime": "'",
    "therefore": "∴",
    "over": "/",
    "lbrace": "{",
    "rbrace": "}",
}
# The arguments of each command, as pylatexenc spells them, and which of them is shown.
_ARGUMENTS: dict[str, tuple[str, int | None]] = {
    **dict.fromkeys(("color", "cellcolor", "rowcolor", "xrightarrow", "cite", "footnote"), ("[{", None)),
    "includegraphics": ("*[{", None),
    **dict.fromkeys(("phantom", "hphantom", "vphantom", "label", "ref", "eqref", "noalign"), ("{", None)),
    **dict.fromkeys(("cancel", "bcancel", "xcancel", "sout", "tikzmark", "begin", "end", "hhline"), ("{", None)),
    **dict.fromkeys(("tag", "hspace", "vspace"), ("*{", None)),
    **dict.fromkeys(("rule", "setlength", "setcounter"), ("[{{", None)),
    **dict.fromkeys(("newcommand", "renewcommand"), ("*{[[{", None)),
    **dict.fromkeys(("textcolor", "colorbox", "parbox"), ("[{{", 2)),
    **dict.fromkeys(("multirow", "multicolumn", "fcolorbox"), ("[{{{", 3)),
    **dict.fromkeys(("makecell", "shortstack", "bbox", "thead", "tikz", "node"), ("[{", 1)),
    **dict.fromkeys(("overset", "underset", "stackrel", "raisebox", "enclose"), ("{{", 1)),
    **dict.fromkeys(("cancelto", "diagbox", "backslashbox"), ("{{", 0)),
}
_FRACTIONS = ("frac", "dfrac", "tfrac", "cfrac", "sfrac", "nicefrac")
_ACCENTS = ("bar", "overline", "hat", "widehat", "tilde", "widetilde")
_MARKS = {"'": "\u0301", "`": "\u0300", '"': "\u0308", "^": "\u0302", "~": "\u0303"}
_LENGTH = r"[-+]?\s*[\d.]+\s*(?:mu|pt|em|ex|cm|mm|px)\b"
# A length is no number of the student's. Dollars are left out, as many are money and pair with nothing.
_NOT_SHOWN = re.compile(
    rf"(?<=[a-z*])(?:\s*(?:\{{\s*{_LENGTH}\s*\}}|\[\s*{_LENGTH}\s*\]))|(?:(?<=kern)|(?<=skip))\s*{_LENGTH}"
    r"|\\\+ *\\\.|\\\. *\\\+|\\(?:left|right)\.|\\[()\[\]]|\\?\$"
)
_SILENT = re.compile(
    r".*(?:space|skip|kern|style|size|series|shape|strut|line|rule|fill?|[bB]igg?[lrm]?)"
    r"|left|right|bf|rm|it|em|nonumber|notag|noindent|centering|small|large|Large|par|item|limits|boldmath"
)
_DEEPEST = 40


def rendered(text: str) -> str:
    shown = _NOT_SHOWN.sub(
        lambda found: "{}" * (found[0][-1] == "}") or " " * found[0][-1].isalpha(),
        text.replace("\\\\", r"\linebreakhere "),
    )
    if not re.search(r"\\|[_^]\{", shown):
        return _unbraced(shown)
    try:
        nodes = walker(re.sub(r"(?<!\\)%", r"\\%", shown)).get_latex_nodes()[0]
        return _joined(nodes, 0)
    except (RecursionError, AttributeError, TypeError, IndexError):  # how the tolerant parser gives up
        return shown  # with its commands still in it, it passes for no number


def walker(text: str) -> Any:
    from pylatexenc.latexwalker import LatexWalker

    return LatexWalker(re.sub(r"\\(begin|end)\b\s*\{[^{}]*\}", " ", text), _context(), tolerant_parsing=True)


@cache
def _context() -> Any:
    from pylatexenc.macrospec import LatexContextDb, MacroSpec

    specs = {name: spec for name, (spec, _) in _ARGUMENTS.items()}
    specs |= dict.fromkeys(_FRACTIONS, "{{") | dict.fromkeys((*_ACCENTS, *_MARKS), "{")
    context = LatexContextDb()
    context.add_context_category("ours", macros=[MacroSpec(name, spec) for name, spec in specs.items()])
    return context


def _unbraced(text: str) -> str:
    """Braces around a list or a relation are a set's, and others only group."""
    return re.sub(r"\{(,|[<>=]*[^{},:|=<>]*[<>=]*)\}", r"\1", text) if "{" in text else text


def _joined(nodes: Sequence[Any], depth: int) -> str:
    if depth > _DEEPEST:
        raise RecursionError
    text, wrapping = "", None  # where the arguments of a command that is not ours begin
    for node in nodes:
        if hasattr(node, "macroname"):
            piece = _command(node, text, depth, alone=len(nodes) == 1)
            text += piece
            wrapping = len(text) if not piece and node.macroname not in _ARGUMENTS else None
        elif hasattr(node, "nodelist"):
            inner = _joined(node.nodelist, depth + 1)
            if wrapping is not None and text[wrapping:].strip() in ("-", "+"):
                text += inner  # a sign that is only set apart, as by \llap
            elif wrapping is not None:  # of several arguments the last is shown, but two numbers may be a fraction
                both = text[wrapping:].strip("- ").isdigit() and inner.strip("- ").isdigit()
                text = f"{text}?{inner}" if both else text[:wrapping] + inner
            else:
                text = _with_group(text, inner, node)
        else:
            text, wrapping = text + getattr(node, "chars", ""), None
    return text


def _with_group(text: str, inner: str, node: Any) -> str:
    if re.search(r"(?:max|min) ?_$", text):
        return text[:-1] + " "
    if text.endswith("_"):
        return text + re.sub(r"[\s,]", "", inner)
    if text.endswith("^") or "\\" in node.latex_verbatim() or not re.search("[,:|=<>]", inner.strip(" ,=<>")):
        return text + (inner.strip() if text.endswith("^") else inner)
    return f"{text}{{{inner}}}"


def _command(node: Any, before: str, depth: int, alone: bool) -> str:
    name, given = node.macroname, node.nodeargd.argnlist if node.nodeargd else []

    def argument(k: int) -> str:
        return _joined(getattr(given[k], "nodelist", [given[k]]), depth + 1).strip()

    if name in _FRACTIONS:
        return _fraction(argument(0), argument(1), before)
    if name in _ACCENTS:
        return argument(0) * 14 if re.search(r"\d[.,]\d*$", before) else f"{argument(0)}'"  # 0.333... or a name
    if name in _MARKS:
        return argument(0) + _MARKS[name]
    if name in _ARGUMENTS and (shown := _ARGUMENTS[name][1]) is not None:
        return argument(shown).replace(" ; ", " ")
    if name == "linebreakhere":
        return _SYMBOLS["\\"]
    if name in _SYMBOLS:
        return _SYMBOLS[name] + " " * bool(node.macro_post_space)
    if name in _ARGUMENTS or _SILENT.fullmatch(name):
        return ""
    if symbol := _symbol(name):
        return symbol + " " * bool(node.macro_post_space)
    return f"\\{name}" if alone else ""  # a cell that holds only a stranger is not an empty one


@cache
def _symbol(name: str) -> str:
    from pylatexenc.latex2text import get_default_latex_context_db

    spec = get_default_latex_context_db().get_macro_spec(name)
    text = spec and spec.simplify_repl
    return "√" if name == "sqrt" else text if isinstance(text, str) and "%" not in text else ""


def _fraction(top: str, bottom: str, before: str) -> str:
    after_digit = bool(re.search(r"\d\s*$", before))
    if top.isdigit() and bottom.isdigit():
        return f"{' ' * before[-1:].isalnum()}{top}/{bottom}"
    if re.fullmatch(r"-\s*\d+", top) and bottom.isdigit() and not after_digit:
        return f"{top.replace(' ', '')}/{bottom}"
    return f"(({top})/({bottom}))"

"""A simulated student's homework as Markdown, and as the PDF that each of four programs prints of it."""

import html
import os
import random
import re
import shutil
import subprocess
from importlib.util import find_spec
from pathlib import Path

from tests.simulated.classes import EXERCISES, WITH_A_MISTAKE
from tests.simulated.workings import Unsuitable, simulate

_TOKEN = re.compile(r"(?P<fraction>(?<![\w.)])\d+/\d+(?![\d.]))|(?P<name>\b[A-Za-z]_?\d+)|.", re.DOTALL)
_PLAIN = str.maketrans("₀₁₂₃₄₅₆₇₈₉−", "0123456789-")
_TEX = {"ζ": "\\zeta ", "ξ": "\\xi ", "θ": "\\theta ", "∞": "\\infty ", "←": "\\leftarrow ", "↓": "\\downarrow "}


def markdown(seed, notation):
    """Every exercise of the simulated class, with a mistake in some."""
    rng, text = random.Random(seed), ""
    for method, problem in EXERCISES.items():
        mistakes, working = int(rng.random() < WITH_A_MISTAKE), None
        while working is None:
            container = "spaces" if notation == "dictionary" else "markdown"
            try:
                working = simulate(
                    rng.random(), method, notation, mistakes, rule="any", problem=problem, tries=30, container=container
                )
            except Unsuitable:
                mistakes = mistakes and int(rng.random() < 0.9)
        text += f"# {method}\n\n## a\n\n{working.text}\n## b\n\n{working.answer}\n\n"
    return text


def _blocks(text):
    """Each is a heading, a table, some lines or a paragraph."""
    for block in text.translate(_PLAIN).strip().split("\n\n"):
        lines = block.strip("\n").split("\n")
        if block.startswith("#"):
            yield "heading", (block.count("#"), block.lstrip("# "))
        elif block.startswith("|"):
            yield "table", [[cell.strip() for cell in line[1:-1].split("|")] for line in lines if "---" not in line]
        else:
            yield "lines" if len(lines) > 1 else "paragraph", [" ".join(line.split()) for line in lines]


def _set(text, fraction, name, other):
    def token(found):
        if found["fraction"]:
            return fraction.format(*found[0].split("/"))
        return name.format(found[0][0], found[0][1:].lstrip("_")) if found["name"] else other(found[0])

    return _TOKEN.sub(token, text.replace("**", ""))


def latex(text, rng):
    fraction = rng.choice(["\\frac{{{}}}{{{}}}", "\\dfrac{{{}}}{{{}}}", "{}/{}"])
    bar, rule = rng.choice([("|", "\\hline"), ("", ""), ("", "\\hline")])
    align, stretch = rng.choice("rc"), 2.2 if "dfrac" in fraction else rng.choice([1.2, 1.5])

    def maths(cell):
        space = {" ": "\\ "} if re.search(r"\d \d", cell) else {}  # of a mixed number
        pieces = re.split(r"((?:[A-Za-z.]{3,} ?)+)", cell)
        spelled = (
            f"\\text{{{piece}}}" if at % 2 else _set(piece, fraction, "{}_{{{}}}", lambda c: (_TEX | space).get(c, c))
            for at, piece in enumerate(pieces)
        )
        return "{" + "".join(spelled) + "}"

    def prose(c):
        return f"${_TEX[c]}$" if c in _TEX else {"-": "$-$", "_": "\\_", "'": "$'$", ">": "$>$", "<": "$<$"}.get(c, c)

    body = []
    for kind, content in _blocks(text):
        if kind == "heading":
            body.append(f"\\{'sub' * (content[0] - 1)}section*{{{content[1]}}}")
        elif kind == "table":
            rows = "".join(" & ".join(map(maths, row)) + f" \\\\ {rule}\n" for row in content)
            spec = bar + (align + bar) * len(content[0])
            body.append(f"\\[\\begin{{array}}{{{spec}}}{rule}\n{rows}\\end{{array}}\\]")
        elif kind == "lines":
            lines = (" &= ".join(map(maths, line.split(" = "))) for line in content)
            body.append("\\begin{align*}" + " \\\\\n".join(lines) + "\\end{align*}")
        else:
            body.append(_set(content[0], f"${fraction}$", "${}_{{{}}}$", prose))
    preamble = "\\documentclass{article}\\usepackage{amsmath}\\usepackage[margin=2cm]{geometry}"
    preamble += f"\\pagestyle{{myheadings}}\\markright{{Homework 3}}\\renewcommand\\arraystretch{{{stretch}}}"
    return preamble + "\n\\begin{document}\n" + "\n\n".join(body) + "\n\\end{document}\n"


def typst(text, rng):
    fraction = rng.choice(["${}/{}$", "$display({}/{})$", "{}\\/{}"])
    stroke, align = rng.choice(["0.5pt", "none"]), rng.choice(["left", "center", "right"])

    def spelled(cell):
        return _set(
            cell, fraction, "${}_({})$", lambda c: "−" if c == "-" else c if c.isalnum() or c == " " else f"\\{c}"
        )

    body = ['#set page(numbering: "1", margin: 2cm)\n#set text(size: 10pt)']
    body += ["#set par(leading: 1.8em, spacing: 3em)"] * ("display" in fraction)
    for kind, content in _blocks(text):
        if kind == "heading":
            body.append(f"{'=' * content[0]} {content[1]}")
        elif kind == "table":
            cells = ", ".join(f"[{spelled(cell)}]" for row in content for cell in row)
            inset = "(x: 5pt, y: 9pt)" if "display" in fraction else "5pt"
            body.append(
                f"#table(columns: {len(content[0])}, stroke: {stroke}, align: {align}, inset: {inset}, {cells})"
            )
        else:
            body.append(" \\\n".join(map(spelled, content)))
    return "\n\n".join(body) + "\n"


def web_page(text, rng, stacks=True):
    stacked = '<span class="f"><span>{}</span><span>{}</span></span>'
    fraction = rng.choice([stacked, "{}/{}"]) if stacks else "{}/{}"
    border, align = rng.choice("01"), rng.choice(["left", "center", "right"])
    style = (
        f"body {{font: 10pt {rng.choice(['serif', 'sans-serif'])}}}"
        "table {border-collapse: collapse; margin: 1.5em 0}"
        ".f {display: inline-grid; vertical-align: middle; text-align: center; font-size: 80%}"
        ".f span + span {border-top: 1px solid}"
    )

    def spelled(cell):
        return _set(cell, fraction, "{}<sub>{}</sub>", html.escape)

    body = []
    for kind, content in _blocks(text):
        if kind == "heading":
            body.append(f"<h{content[0]}>{content[1]}</h{content[0]}>")
        elif kind == "table":
            rows = ("".join(f'<td align="{align}">{spelled(cell)}</td>' for cell in row) for row in content)
            body.append(f'<table border="{border}" cellpadding="6"><tr>{"</tr><tr>".join(rows)}</tr></table><p></p>')
        else:
            body.append(f"<p>{'<br>'.join(map(spelled, content))}</p>")
    head = f'<head><meta charset="utf-8"><style>{style}</style></head>'
    return f"<!doctype html><html>{head}<body>{''.join(body)}</body></html>"


def _run(*words, cwd):
    subprocess.run(words, cwd=cwd, check=True, capture_output=True, timeout=300)


def _by_pdflatex(sources):
    for source in sources:
        _run(
            "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", source.name, cwd=source.parent
        )


def _by_typst(sources):
    import typst

    for source in sources:
        typst.compile(source, output=source.with_suffix(".pdf"), ignore_system_fonts=True)


def _by_libreoffice(sources):
    folder = sources[0].parent
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    _run("soffice", profile, "--headless", "--infilter=HTML (StarWriter)", "--convert-to", "pdf", *sources, cwd=folder)


def _by_chromium(sources):
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]
    quiet += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    for source in sources:
        places = [f"--user-data-dir={source.parent / 'profile'}", f"--print-to-pdf={source.with_suffix('.pdf')}"]
        _run("chromium", "--headless", "--disable-gpu", *quiet, *places, source.as_uri(), cwd=source.parent)


# The suffix of its source, what writes that, and what prints it.
PRODUCERS = {
    "pdflatex": ("tex", latex, _by_pdflatex),
    "typst": ("typ", typst, _by_typst),
    "soffice": ("html", lambda text, rng: web_page(text, rng, stacks=False), _by_libreoffice),
    "chromium": ("html", web_page, _by_chromium),
}


def is_installed(producer):
    return bool(find_spec("typst") if producer == "typst" else shutil.which(producer))


def printed(producer, texts, folder):
    """The path of each text's PDF. `texts` are by name, and the name seeds the choice of rules, fonts and fractions."""
    suffix, write, run = PRODUCERS[producer]
    Path(folder).mkdir(parents=True, exist_ok=True)
    sources = [Path(folder, f"{name}.{suffix}").resolve() for name in texts]
    for source, text in zip(sources, texts.values(), strict=True):
        source.write_text(write(text, random.Random(source.stem)), encoding="utf-8")
    run(sources)
    return [source.with_suffix(".pdf") for source in sources]

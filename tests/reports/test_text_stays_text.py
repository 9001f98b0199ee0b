"""Whatever a student or an instructor types comes out as those characters, in every format."""

from dataclasses import replace

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from grader.reports.class_page import class_page
from grader.reports.document import Box, Cell, Document, Heading, Items, Tabular, Verbatim, label, said
from grader.reports.feedback import Feedback
from grader.reports.formats.markdown import to_markdown
from grader.reports.key import render_key
from grader.reports.sheets import problem_sheet
from grader.reports.typesetting import one_line_pieces, pieces
from grader.results import ClassResult
from tests.reports.samples import KEYS, MARKUP, marked_up
from tests.reports.tools import Page, compiled, pdf_text, without_latin_modern

ODD = "é Ж 数 😀 \x00\x1b\udce9\u202e\n\n# x\r- y"


def pages(text):
    student, keys = marked_up(text)
    feedback = Feedback(text, keys, "full")
    return [
        Page(feedback.html(student)),
        Page(render_key(text, keys, "html").decode()),
        Page(class_page(ClassResult(text, (student,), student.unread), keys, {text: text})),
        Page.of_markdown(feedback.markdown(student)),
        Page.of_markdown(render_key(text, keys, "md").decode()),
    ]


@pytest.mark.parametrize("text", [MARKUP, ODD], ids=["markup", "odd"])
def test_text_adds_no_element(text):
    def structure(page):
        return [tag for tag in page.tags if tag not in ("var", "sub", "span", "i", "tspan", "p", "path")]

    for page, plain in zip(pages(text), pages("plain words"), strict=True):
        assert structure(page) == structure(plain)
        assert "x" not in page.values("id")
        assert text != MARKUP or MARKUP in page.text
        assert b"\x00" not in page.text.encode()


@given(st.text("\\`*_[]()<>!&#;:|~$=+-.1a@/ ", min_size=1, max_size=12).map(str.strip).filter(bool))
@example("* a")
@example("--")
@example("[a]: b")
def test_markdown_gives_back_what_went_in(text):
    table = Tabular("table", "", (), ((Cell(text),),), "l")
    nodes = (said(text), Heading(2, text), label(text), Items(((said(text),),)), Box((Verbatim(text),)), table)
    shown = Page.of_markdown(to_markdown(Document("", "", nodes))).text
    assert [line for line in shown.splitlines() if line] == [text] * len(nodes)


@pytest.mark.parametrize("text", [MARKUP, ODD], ids=["markup", "odd"])
def test_pdf(text):
    pytest.importorskip("typst")
    student, keys = marked_up(text)
    shown = pdf_text(Feedback("Homework", keys, "full").pdf(student))
    assert ("\\end{document} % ^ #{1/0}" if text == MARKUP else "é Ж") in " ".join(shown.split())


@pytest.mark.parametrize("fonts", [bytes, without_latin_modern])
def test_latex(fonts, tmp_path):
    every_letter = " ".join(map(chr, range(0x21, 0x400)))
    _, keys = marked_up(MARKUP + ODD)
    tex = render_key("Homework", [*keys, replace(KEYS[0], source=f"{every_letter} –—‘’“”„†•…€")], "tex")
    pdf, _ = compiled(fonts(tex), tmp_path)
    shown = "".join(pdf_text(pdf).split())
    assert "\\end{document}%" in shown
    assert "[U+6570]" in shown


def test_a_statement_is_markdown_but_loads_nothing():
    statement = (
        "# Aim\n\n**Bold** `x1`, ![a chart](https://example.invalid/a.png) <img src=b.png> "
        "[notes](https://example.invalid/n) [file](../key.html)\n\n| a | b |\n|---|--:|\n| 1 | 2 |\n\n> 3. quoted"
    )
    keys = [replace(KEYS[1], statement=statement)]
    for page in (
        Page(problem_sheet("", keys, "html").decode()),
        Page.of_markdown(problem_sheet("", keys, "md").decode()),
    ):
        assert {"strong", "code", "table", "ol"} <= set(page.tags)
        assert not page.values("src")
        assert page.values("href") == ["https://example.invalid/n"]
        assert "(picture: a chart) <img src=b.png>" in page.text


def spelled(found):
    shapes = {"text": "{0}", "variable": "<{0}{1}>", "fraction": "[{0}|{1}]", "power": "^{0}"}
    return "".join(shapes[piece.kind].format(piece.text, piece.under) for piece in found)


@pytest.mark.parametrize(
    ("formula", "typeset"),
    [
        ("3 x1 - 1/2 x_2' >= -4", "3<x1> − [1|2] <x2>′ ≥ −4"),
        ("2-(1/3)M + 2(1/3)M", "2−[1|3] <M> + 2([1|3])<M>"),
        ("Cj-Zj", "<Cj>−<Zj>"),
        ("2 alpha + c^2", "2 α + <c>^2"),
        ("1.5/2 or 1/2/3 or 1e3", "1.5/2 or 1/2/3 or 1e3"),
        ("a ray of right-hand sides", "a ray of right-hand sides"),
        ("(-inf, 9]", "(−∞, 9]"),
    ],
)
def test_formulas(formula, typeset):
    assert spelled(pieces(formula, formula=True)) == typeset


@pytest.mark.parametrize("sentence", ["amp-10 of s01, in part a", "s1.md, e.g. a two-phase run", "x's 2*3"])
def test_names_in_a_sentence_are_left_alone(sentence):
    assert spelled(pieces(sentence, formula=False)).replace("<x>", "x") == sentence


def test_a_label_keeps_its_fractions_on_one_line():
    assert spelled(one_line_pieces("1/2 x1 <= 3")) == "1/2 <x1> ≤ 3"


def test_a_sentence_sets_its_variables():
    assert spelled(pieces("x0 enters, with -1 <= s12.", formula=False)) == "<x0> enters, with −1 ≤ <s12>."

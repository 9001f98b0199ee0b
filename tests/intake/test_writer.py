"""OpenDocument texts. test_libreoffice.py has some that Writer itself saved."""

import pytest

from tests.intake.tools import ROWS, TABLEAU, causes, clean, read, zipped

WORKING = "\n".join(ROWS)
MIMETYPE = "application/vnd.oasis.opendocument.text"
HALF = "<math><semantics><mfrac><mn>1</mn><mn>2</mn></mfrac><annotation>1 over 2</annotation></semantics></math>"
STYLES = """<automatic-styles>
<style name="up"><text-properties text-position="super 58%"/></style>
<style name="nudged"><text-properties text-position="4% 100%"/></style>
<style name="down"><text-properties text-position="sub 58%"/></style>
<style name="struck"><text-properties text-line-through-style="solid"/></style>
<style name="heir" parent-style-name="struck"/>
<style name="under"><text-properties text-underline-style="solid"/></style>
<style name="hidden"><text-properties display="none"/></style>
<list-style name="L"><list-level-style-number level="1" num-format="1" num-suffix="."/>
<list-level-style-number level="2" num-format="a" num-prefix="(" num-suffix=")"/></list-style>
</automatic-styles>"""


def writer(body, head=""):
    pages = f"<master-styles><master-page><header><p>{head}</p></header></master-page></master-styles>"
    content = f"<d>{STYLES}<body><text>{body}</text></body></d>"
    return zipped(
        {"mimetype": MIMETYPE, "content.xml": content, "styles.xml": f"<d>{pages}</d>", "F/content.xml": HALF}
    )


def span(style, text):
    return f'<span style-name="{style}">{text}</span>'


def homework(half):
    cells = [[f"<table-cell><p>{half if text == '1/2' else text}</p></table-cell>" for text in row] for row in TABLEAU]
    head, *rows = (f"<table-row>{''.join(row)}</table-row>" for row in cells)
    table = f"<table><table-header-rows>{head}</table-header-rows>{''.join(rows)}</table>"
    deleted = "<tracked-changes><changed-region><deletion><p>z = 9</p></deletion></changed-region></tracked-changes>"
    contents = "<table-of-content><index-body><p>Problem 1</p></index-body></table-of-content>"
    return (
        f'{deleted}{contents}<h outline-level="1">Problem 2</h><h outline-level="2">a</h>{table}'
        f'<section><h outline-level="2">b</h><p>x{span("down", 1)} =<s/>0</p></section>'
    )


@pytest.mark.parametrize(
    ("markup", "cell"),
    [
        ('<frame><object href="./F"/><image/></frame>', "1/2"),
        ('-1<frame><object href="./F"/></frame>', "-1 1/2"),
        (f"1{span('up', 1)}{span('up', 1)}/12", "1 11/12"),
        (f"<change/><change-start/>8<change-end/>{span('hidden', 7)}", "8"),
        (span("under", "&lt;"), "≤"),
        (f"1{span('nudged', 2)}", "12"),
        (
            "3<ellipse><p/></ellipse><annotation><creator>T</creator><date>2026-10-05</date><p>Good</p></annotation>",
            "3",
        ),
    ],
)
def test_cells(markup, cell):
    answers = clean(read(writer(homework(markup)), "hw.odt"))
    assert answers == {"amp-10 a": WORKING.replace("1/2", cell), "amp-10 b": "x1 = 0"}


def test_a_flat_file():
    body = homework(f"<frame><object>{HALF}</object></frame>")
    text = f'<office:document xmlns:office="o" office:mimetype="{MIMETYPE}"><body><text>{body}</text></body>'
    assert clean(read(f"{text}</office:document>", "hw.fodt"))["amp-10 a"] == WORKING
    assert "entities" in causes(read(f'<!DOCTYPE d [<!ENTITY a "b">]>{text}</office:document>', "hw.fodt"))


@pytest.mark.parametrize(
    ("markup", "cause"),
    [
        (span("heir", 7), "crossed-out"),
        ('<frame height="0.5cm"><image/></frame>', "picture"),
        ('<frame><object href="./Lost"/></frame>', "picture"),
        ("<custom-shape><p>7</p></custom-shape>", "picture"),
        ("7<annotation><p>or 1/2, as x1 = 2</p></annotation>", "a comment"),
        ("7<note><note-citation>1</note-citation><note-body><p>z = 2</p></note-body></note>", "a note"),
    ],
)
def test_cells_that_need_a_person(markup, cause):
    (fault,) = read(writer(homework(markup)), "hw.odt").answers["amp-10"]["a"].faults
    assert (cause in fault.cause, fault.line) == (True, 4)


def items(*bodies, options=""):
    return f'<list style-name="L" {options}>{"".join(f"<list-item>{body}</list-item>" for body in bodies)}</list>'


@pytest.mark.parametrize("going_on", ['continue-numbering="true"', 'continue-list="first"'])
def test_lists_give_headings_and_count_on_past_a_paragraph(going_on):
    first = items("<p/>" + items("<p>yes</p>"), options='id="first"')
    rest = items(items("<p>no</p>"), "<p/>" + items("<p>3</p>"), options=going_on)
    answers = clean(read(writer(f"{first}<p>it ties</p>{rest}"), "hw.odt"))
    assert answers == {"amp-04 a": "yes\nit ties", "amp-04 b": "no", "amp-10 a": "3"}


def test_running_heads():
    assert clean(read(writer("<p>Q2a: 1</p>", "Student S01<tab/>3/4"), "hw.odt")) == {"amp-10 a": "1"}
    assert "header or footer" in causes(read(writer("<p>Q2a: 1</p>", "b) z = 6"), "hw.odt"))

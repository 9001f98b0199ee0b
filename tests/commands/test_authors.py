"""What an author writes comes out as it was meant: TeX, pictures, prices, decimals, names and the due date."""

import base64
import json
import re
import shutil
import struct
import zlib
from pathlib import Path

import pytest
from click.testing import CliRunner

import grader
from grader.cli import grade
from grader.markup import TexError, checked_tex, occurrences
from tests.commands.tools import scratch, write  # noqa: F401
from tests.reports.tools import Page, compiled, in_browser, pdf_text, program, run

PROBLEM = "problem: {maximize: 3 x1 + 4 x2, subject_to: [x1 + x2 <= 5]}\n"
STATEMENT = r"""statement: |
  Chairs cost $35 and $45. Let $\bar c_j ≤ \frac{7}{\sqrt{\lambda}}$ and
  $$\begin{align*} B &= \begin{pmatrix} 11 & 12 \\ 13 & 14 \end{pmatrix}
  + \text{<b>} \end{align*}$$

  | Price ($) | $\mu$ |
  |---|---|
  | 1 | $\input{notes}$ |

  ![The plan](<img/my plan.png>)
"""


def png(grey):
    def chunk(body):
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    chunks = b"IHDR" + struct.pack(">IIBBBBB", 3, 1, 8, 0, 0, 0, 0), b"IDAT" + zlib.compress(bytes([0, grey, 0, 0]))
    return b"\x89PNG\r\n\x1a\n" + b"".join(map(chunk, (*chunks, b"IEND")))


def sheet(exercise, format="md", **options):
    write({"exercises/shop.yaml": exercise, "exercises/img/my plan.png": png(1)})
    grader.write_handouts(problems=format, answers=(), **options)
    return Path(f"handouts/problems.{format}").read_bytes()


def key(exercise, **options):
    write({"exercises/shop.yaml": exercise})
    return grader.answer_key(**options).decode()


def test_html_has_mathml_and_its_picture_and_loads_nothing(tmp_path):
    html = sheet(PROBLEM + STATEMENT, "html").decode()
    page = Page(html)
    assert page.tags.count("math") == 3
    assert not {"b", "script"} & set(page.tags)
    assert all(words in page.text for words in ("cost $35 and $45.", "Price ($)", r"$\input{notes}$"))
    assert page.values("src") == [f"data:image/png;base64,{base64.b64encode(png(1)).decode()}"]
    shown = "[doc.images[0].naturalWidth, doc.documentElement.scrollWidth - doc.documentElement.clientWidth]"
    assert in_browser(html, shown, tmp_path, width=340) == [3, 0]


@pytest.mark.parametrize("format", ["pdf", "tex"])
def test_paper_has_the_formulas_and_the_picture(format):
    pytest.importorskip("typst")
    write({"handouts/notes.tex": "PRIVATE"})
    pdf = sheet(PROBLEM + STATEMENT, format)
    pdf = compiled(pdf, Path("handouts"))[0] if format == "tex" else pdf
    text = pdf_text(pdf)
    assert re.search(r"cost \$35 and \$45\..*11 +12.*13 +14.*\\input\{notes\}", text, re.DOTALL)
    assert not re.search("frac|pmatrix|PRIVATE", text)
    assert re.search(rb"image +3 +1 ", run(program("pdfimages"), "-list", "-", input=pdf))


def test_markdown_keeps_the_tex_and_embeds_the_picture():
    text = sheet(PROBLEM + STATEMENT).decode()
    assert r"cost \$35 and \$45. Let $\bar c_j ≤ \frac{7}{\sqrt{\lambda}}$ and" in text
    page = Page.of_markdown(text)
    assert page.values("alt") == ["The plan"]
    assert "b" not in page.tags


@pytest.mark.parametrize(
    ("text", "formulas"),
    [
        *((prices, []) for prices in ("$35 and $45", "$35-$45", "35$ or 45$", "gain ($), cost ($)", "$/kg or $/h")),
        *((prices, []) for prices in ("$5 per unit, in US$", r"\$x\$", "`$x$`")),
        ("$5 ($x_1$ units), the $i$th at $2x$ or $3", ["x_1", "i", "2x"]),
        (r"$a*b*c_1 + d_2 = \$5$", [r"a*b*c_1 + d_2 = \$5"]),
        ("$$a\n- b$$", ["a - b"]),
        (r"$$\mbox{a} \\[2pt] b$$", [r"\begin{gathered}\text{a} \\ b\end{gathered}"]),
    ],
)
def test_prices_are_not_formulas(text, formulas):
    assert [checked_tex(node.content) for node, _ in occurrences(text, "tex")] == formulas


@pytest.mark.parametrize(
    "tex",
    [
        *(r"\input{a}", r"\text{\input{a}}", r"\color{\input{a}}x", r"\write18{a}", r"\csname input\endcsname"),
        *(r"\begin{input}a\end{input}", r"\providecommand{\input}{}\input{a}", r"\def\dots{a}", r"\href{a}{b}"),
        *(r"\text{^^5cinput a}", r"\text{^@{}^5cinput a}", r"5% \input{a}", r"a\) b", "a}{b"),
    ],
)
def test_tex_is_only_mathematics(tex):
    with pytest.raises(TexError):
        checked_tex(tex)


def test_lint_warns_of_tex_that_is_shown_as_typed():
    sheet(PROBLEM + STATEMENT)
    (warning,) = grader.lint().warnings
    assert (warning.line, warning.cause.rpartition(": ")[2]) == (9, r'Unknown command "\input"')


def test_a_blank_answer_sheet_stays_blank():
    sheet(PROBLEM + "parts:\n  a:\n    prompt: |\n      Is $$x_1 = 0$$\n      ![it](<img/my plan.png>)?")
    for path in grader.write_handouts(problems=()):
        assert [part.verdict for part in grader.check(path).parts] == ["missing"]


def test_a_students_tex_stays_text():
    answer = r"$\frac{1}{2}$ ![](<img/my plan.png>) since it is so"
    write({"exercises/shop.yaml": "parts: {a: essay}", "class/s01.md": f"# shop\n## a\n{answer}"})
    assert CliRunner().invoke(grade, ["class", "-j", "1"]).exit_code == 0
    page = Page(Path("reports/feedback/s01.html").read_text("utf-8"))
    assert r"$\frac{1}{2}$" in page.text
    assert not {"math", "img"} & set(page.tags)


@pytest.mark.parametrize(
    ("path", "cause"),
    [("gone.png", "gone.png: cannot be opened"), ("cut.png", "a whole PNG or JPEG"), ("/a.png", "relative to")],
)
def test_a_bad_picture_is_warned_of_and_the_exercise_still_loads(path, cause):
    write({"exercises/cut.png": png(1)[:-12]})
    shown = sheet(f"{PROBLEM}parts:\n  a:\n    prompt: |\n      Look\n      at\n      ![this]({path}).")
    (warning,) = grader.lint().warnings
    assert (b"(picture: this)" in shown, warning.line, cause in warning.cause) == (True, 7, True)


def test_pictures_travel_but_not_those_of_an_answer():
    essay = "parts: {a: {ask: essay, prompt: '![](a.png)', model_answer: '![](b.png)'}}"
    files = {"e/week/shop.yaml": f"statement: '![](../a.png)'\n{essay}", "e/a.png": png(1)}
    write(files | {"e/week/a.png": png(2), "e/week/b.png": png(3)})
    grader.write_handouts(exercises="e", problems="tex")
    CliRunner().invoke(grade, ["key", "-e", "e", "-o", "key/key.tex"])
    out = grader.package("classroom50", out="out", exercises="e").path
    shutil.rmtree("e")
    found = [{file.read_bytes() for file in Path(folder).rglob("*.png")} for folder in ("handouts", out, "key")]
    assert found == [{png(1), png(2)}, {png(1), png(2)}, {png(1), png(2), png(3)}]
    assert len(set(Page(grader.answer_key(exercises=out / "exercises", format="html").decode()).values("src"))) == 2


def test_decimals_stay_as_they_were_written():
    exercise = "problem: {maximize: 0.25 x + c y, subject_to: [1.50 x + 1/3 y <= 12.5]}\nparameters: {c: .2}\n"
    for text in (sheet(exercise).decode(), grader.explain("shop")):
        assert all(words in text for words in ("0.25 x + c y", "1.50 x + 1/3 y <= 12.5", "c = 0.2"))
    changed = f"{PROBLEM}parts: {{a: model, b: {{problem: {{maximize: 0.75 x1 + 4 x2}}}}}}"
    assert "the coefficient of x1 is 0.75." in sheet(changed).decode()


def test_the_sheet_gives_the_due_date_and_no_extension():
    write({"a.yaml": "late: {due: 2026-10-05 17:00 -04:00, penalty: 0, extensions: {s01: 2026-10-08}}"})
    text = sheet(PROBLEM, assignment="a.yaml").decode()
    assert "due Monday 5 October 2026 at 17:00 UTC-04:00" in text
    assert "s01" not in text


def test_a_key_has_sensitivity_tables_only_if_they_are_wanted():
    assert "Sensitivity" not in key(PROBLEM)
    assert "Sensitivity" in CliRunner().invoke(grade, ["key", "--sensitivity"]).output
    assert "table" in [block["type"] for block in json.loads(key(PROBLEM, format="json"))["exercises"][0]["summary"]]
    assert "Sensitivity" in key(PROBLEM + "parts: {a: {ask: range, cost: x1}}")


def test_the_objective_is_not_called_z_when_a_variable_is():
    problem = "problem: {maximize: 3 y + 4 z, subject_to: [y + z <= 5]}\n"
    text = key(problem + "parts: {a: solution, b: steps, c: canonical-form}")
    assert "objective = 20" in text
    assert not re.search("z = 20|max +z =", text)
    assert "objective = ..." in sheet(problem).decode()
    write({"exercises/shop.yaml": problem + "parts: {a: solution, b: steps, c: canonical-form}"})
    assert not grader.lint().faults


def test_subject_to_stays_on_one_line_in_a_wide_font(tmp_path):
    html = sheet(PROBLEM, "html").decode().replace("</style>", ".lead { letter-spacing: .2em }</style>")
    heights = in_browser(html, "[...doc.querySelectorAll('.lead')].map(lead => lead.offsetHeight)", tmp_path)
    assert heights[0] == heights[1]


def test_a_prompt_stays_on_the_page_of_its_answer():
    pytest.importorskip("typst")
    parts = {f"p{n}": {"prompt": "Words.\n\n" * (n % 7) + "Prompt."} for n in range(60)}
    write({"exercises/shop.yaml": f"{PROBLEM}parts: {json.dumps(parts)}"})
    pages = pdf_text(grader.answer_key(format="pdf")).split("\f")
    assert len(pages) > 10
    order = [re.findall(r"Prompt|Answer\n|= 0", page.partition("at a glance")[0]) for page in pages[:-2]]
    assert order == [["Prompt", "Answer\n", "= 0"] * (len(page) // 3) for page in order]

"""Files that an office program really saved."""

import shutil
import subprocess
from datetime import date

import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment

from tests.intake.test_documents import WORKING, run, word_file
from tests.intake.tools import TABLEAU, clean, read, unzipped, workbook, write

pytestmark = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
KINDS = pytest.mark.parametrize("kind", ["xlsx", "ods", "xls"])


@pytest.fixture(scope="module")
def resaved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    header = ["Basis", "x1", "x2", "Ratio"]
    sheets = {
        "amp-04": [["a"], *TABLEAU, [], ["b"], header, ["s1", "=1/3", "=B8*3", "=C8/0"], ["z", '=""', 2, ""]],
        "amp-10": [["a"], header, ["s1", date(2026, 1, 2), 1], ["b"], header, ["s1", "=1/0", 1], ["c"], [1, "=NA()"]],
    }

    def adjust(book):
        chart = BarChart()
        chart.add_data(Reference(book["amp-04"], 2, 3))
        book["amp-04"].add_chart(chart, "G3")
        book["amp-10"]["A8"].comment = Comment("x1 = 7", "s01")

    book = workbook(sheets, adjust)
    write(folder, {"book.xlsx": book, "text.docx": word_file(run("1/2")), "equation.docx": word_file()})

    def convert(name, kind):
        target = folder / kind / name.rpartition("/")[2].replace(name.rpartition(".")[2], kind)
        if not target.exists():
            profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
            command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", kind, name]
            subprocess.run(command, cwd=folder, capture_output=True, timeout=180, check=False)
        if not target.exists():
            pytest.skip(f"this LibreOffice does not write {kind}")
        return target.read_bytes()

    return convert


@KINDS
def test_values_and_formulas(resaved, kind):
    parts = read(resaved("book.xlsx", kind), f"hw.{kind}").answers["amp-04"]
    assert "\n".join(parts["a"].texts).strip() == WORKING
    assert parts["b"].texts[1].startswith("| s1 | 0.333333333333333")
    assert parts["b"].texts[1].endswith(" | 1 | - |")
    assert parts["b"].texts[2] == "| z |  | 2 |  |"
    assert parts["b"].lines[1].number == 8
    assert not parts["a"].faults + parts["b"].faults


@KINDS
def test_dates_and_errors(resaved, kind):
    parts = read(resaved("book.xlsx", kind), f"hw.{kind}").answers["amp-10"]
    assert "date" in parts["a"].faults[0].cause
    assert "#DIV/0!" in parts["b"].faults[0].cause
    assert "#N/A" in parts["c"].faults[0].cause


@pytest.mark.parametrize("name", ["text", "equation"])
def test_word_by_way_of_writers_own_format(resaved, name):
    own = resaved(f"{name}.docx", "odt")
    if name == "equation" and not any(b"mfrac" in part for part in unzipped(own).values()):
        pytest.skip("LibreOffice Math is not installed, and without it Writer drops equations")
    for data in (own, resaved(f"odt/{name}.odt", "docx"), resaved(f"odt/{name}.odt", "fodt")):
        assert clean(read(data, "hw.odt")) == {"amp-10 a": WORKING, "amp-10 b": "x1 = 0"}


@KINDS
def test_charts_and_comments(resaved, kind):
    parts = read(resaved("book.xlsx", kind), f"hw.{kind}").answers
    assert [picture.line for picture in parts["amp-04"]["a"].pictures] == [5]
    assert "x1 = 7" in parts["amp-10"]["c"].faults[-1].cause

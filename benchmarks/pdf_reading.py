"""The time to read a typed PDF, from its bytes to answers under their headings."""

import io
import tempfile
from contextlib import closing

import pypdfium2

from benchmarks.timing import Figure, side_by_side
from grader.intake.formats.pdf import reader
from tests.intake.tools import read
from tests.simulated import printing


def measure():
    with tempfile.TemporaryDirectory() as folder:
        text = printing.markdown(0, "z-first") + printing.markdown(1, "cj-zj")
        (path,) = printing.printed("typst", {"s000": "# amp-10\n\n## a\n\n" + _unheaded(text)}, folder)
        short, long = _repeated(path, 1), _repeated(path, 10)

    def cold():
        reader.stop()
        _read(short)

    first, five, fifty = side_by_side(cold, lambda: _read(short), lambda: _read(long), rounds=5)
    yield Figure(
        "A page of a PDF, ms", 1000 * fifty / 50, f"starting the reader takes {first - five:.2f} s", at_most=100
    )
    yield Figure("50 pages against 5", fifty / five, f"{fifty:.2f} s and {five:.2f} s", at_most=10)


def _unheaded(text):
    return "\n\n".join(block for block in text.split("\n\n") if not block.startswith("#"))


def _repeated(path, times):
    """The first five pages, so that the long file is no denser than the short one."""
    with closing(pypdfium2.PdfDocument(path)) as source, closing(pypdfium2.PdfDocument.new()) as document:
        for _ in range(times):
            document.import_pages(source, list(range(5)))
        data = io.BytesIO()
        document.save(data)
    return data.getvalue()


def _read(data):
    assert len(read(data, "hw.pdf").answers["amp-10"]["a"].lines) > 100

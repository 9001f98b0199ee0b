"""A PDF's pages as pictures, for a person to read. Only the process that `reader` keeps runs this."""

import struct
import zlib
from contextlib import closing

import pypdfium2

from grader.intake import limits
from grader.intake.documents import Unreadable

_LONGER_SIDE = 1700  # pixels: an A4 page at about 145 to the inch


def sizes(data: bytes) -> list[tuple[int, int]]:
    with closing(pypdfium2.PdfDocument(data)) as document:
        if len(document) > limits.PDF_PAGES:
            raise Unreadable(f"a PDF of more than {limits.PDF_PAGES} pages")
        pages = map(document.get_page_size, range(len(document)))
        return [(round(_LONGER_SIDE * w / max(w, h)), round(_LONGER_SIDE * h / max(w, h))) for w, h in pages]


def png(data: bytes, index: int) -> bytes:
    """With any ink that was added to the page. PDFium's own way to a PNG needs Pillow."""
    with closing(pypdfium2.PdfDocument(data)) as document, closing(document[index]) as page:
        bitmap = page.render(scale=_LONGER_SIDE / max(page.get_size()), rev_byteorder=True)
        width, height, stride, pixels = bitmap.width, bitmap.height, bitmap.stride, bytes(bitmap.buffer)
    rows = b"".join(b"\0" + pixels[y * stride : y * stride + 3 * width] for y in range(height))
    chunks = (b"IHDR" + struct.pack(">2I5B", width, height, 8, 2, 0, 0, 0), b"IDAT" + zlib.compress(rows, 1), b"IEND")
    framed = (struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)

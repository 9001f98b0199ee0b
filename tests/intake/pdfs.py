"""Small PDFs, written out by hand. Places are in points from the top left corner of an A4 page."""

import zlib

HEIGHT = 842
DIGIT = 0.556  # the width of one in Helvetica, for type of size 1
_FONTS = {
    "plain": "/BaseFont /Helvetica /Encoding /WinAnsiEncoding",
    "bold": "/BaseFont /Helvetica-Bold",
    "typewriter": "/BaseFont /Courier",
    "unnamed": "/BaseFont /Helvetica /Encoding << /Differences [49 /g901] >>",
    # As Word's equations sometimes are: the minus and the subscript 1 have the codes of other scripts' letters.
    "cambria": "/BaseFont /CambriaMath /FirstChar 45 /LastChar 49 /Widths [600 0 0 0 556] /ToUnicode 3 0 R",
}
_WRONG_MAP = (
    b"begincmap 1 begincodespacerange <00> <ff> endcodespacerange 2 beginbfchar <2d> <0d46> <31> <0b35> endbfchar"
)


def text(x, y, words, size=10, font="plain", state=""):
    escaped = words.replace("(", "\\(").replace(")", "\\)")
    return f"q BT {state} /{font} {size} Tf {x} {HEIGHT - y} Td ({escaped}) Tj ET Q\n"


def heading(y, words):
    return text(60, y, words, 14, "bold")


def line(*points):
    steps = (f"{x} {HEIGHT - y} {'l' if at else 'm'}" for at, (x, y) in enumerate(points))
    return f"0.4 w {' '.join(steps)} S\n"


def patch(x, y, width, height, grey):
    return f"q {grey} g {x} {HEIGHT - y - height} {width} {height} re f Q\n"


def picture(x, y, width, height):
    return f"q {width} 0 0 {height} {x} {HEIGHT - y - height} cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI Q\n"


def fraction(x, y, top, bottom):
    width = 7 * DIGIT * max(len(top), len(bottom))
    over, under = (x + (width - 7 * DIGIT * len(half)) / 2 for half in (top, bottom))
    return text(over, y - 4, top, 7) + line((x, y - 2.5), (x + width, y - 2.5)) + text(under, y + 3.5, bottom, 7)


def table(x, y, rows, ruled=False, width=36, height=18):
    """`1 over 2` is stacked."""
    drawn = ""
    for down, row in enumerate(rows):
        for across, cell in enumerate(row):
            at = x + across * width, y + down * height
            drawn += fraction(*at, *cell.split(" over ")) if " over " in cell else text(*at, cell) if cell else ""
    if ruled:
        xs = [x - 4 + k * width for k in range(len(rows[0]) + 1)]
        ys = [y - 12 + k * height for k in range(len(rows) + 1)]
        drawn += "".join(line((k, ys[0]), (k, ys[-1])) for k in xs) + "".join(line((xs[0], k), (xs[-1], k)) for k in ys)
    return drawn


def annotation(kind, x, y, width, height):
    return f"<< /Type /Annot /Subtype /{kind} /Rect [{x} {HEIGHT - y - height} {x + width} {HEIGHT - y}] >>"


def pdf(*pages, annotations="", trailer="", catalog=""):
    """A page is what is drawn on it, or those bytes already compressed. The annotations are on the last."""
    fonts = " ".join(f"/{name} << /Type /Font /Subtype /Type1 {entries} >>" for name, entries in _FONTS.items())
    fonts += _bitmap_font("bitmap", 0.01) + _bitmap_font("dots", 1)
    kids = " ".join(f"{5 + 2 * at} 0 R" for at in range(len(pages)))
    objects = [
        f"<< /Type /Catalog /Pages 2 0 R {catalog} >>".encode(),
        f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} /Resources << /Font << {fonts} >> >> >>".encode(),
        _stream(zlib.compress(_WRONG_MAP + b" endcmap")),
        _stream(zlib.compress(b"50 0 0 0 45 60 d1 0 0 45 60 re f")),
    ]
    for number, page in enumerate(pages, 1):
        own = f"/Contents {len(objects) + 2} 0 R /Annots [{annotations * (number == len(pages))}]"
        objects.append(f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 {HEIGHT}] {own} >>".encode())
        objects.append(_stream(zlib.compress(page.encode("latin-1")) if isinstance(page, str) else page))
    data, places = b"%PDF-1.4\n", ""
    for number, body in enumerate(objects, 1):
        places += f"{len(data):010} 00000 n \n"
        data += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    size = len(objects) + 1
    end = f"xref\n0 {size}\n0000000000 65535 f \n{places}trailer\n<< /Size {size} /Root 1 0 R {trailer} >>\n"
    return data + f"{end}startxref\n{len(data)}\n%%EOF\n".encode()


def _bitmap_font(name, scale):
    """As TeX's are: it has no name, and says nothing of its characters. Every glyph is the same blob."""
    names = " ".join(f"/a{code}" for code in range(33, 256))
    return (
        f" /{name} << /Type /Font /Subtype /Type3 /FontMatrix [{scale} 0 0 {scale} 0 0] /FontBBox [0 0 45 60]"
        f" /FirstChar 33 /LastChar 255 /Widths [{'50 ' * 223}] /Encoding << /Differences [33 {names}] >>"
        f" /CharProcs << {names.replace(' ', ' 4 0 R ')} 4 0 R >> >>"
    )


def _stream(packed):
    return b"<< /Length %d /Filter /FlateDecode >>\nstream\n%s\nendstream" % (len(packed), packed)

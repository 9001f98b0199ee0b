"""Seeded damage to a sample of every format. Set FUZZ_ROUNDS for a longer run."""

import json
import os
import random

import pytest

from grader.classroom.downloads import find_class
from grader.classroom.submissions import read_submission
from tests.classroom.test_downloads import METADATA
from tests.intake.test_documents import ARRAY, PAGE, WORKING, notebook, word_file
from tests.intake.test_limits import CELL, ods
from tests.intake.test_sheets import BESIDE
from tests.intake.test_typst import ALIGNED, MATRIX, OWN, PREAMBLE, TABLE
from tests.intake.test_writer import homework, items, writer
from tests.intake.tools import BOTH, TABLEAU, faults, read, texts, unzipped, workbook, write, zipped

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "120"))
MARKDOWN = f"# HW\n# amp-10\n<!-- hint -->\n## a\n```\n{WORKING}\n```\n## b\nx1 = 0\nProblem 1\na) yes\n2.b) 3\n"
SAMPLES = {
    "hw.md": MARKDOWN,
    "hw.yaml": "amp-10:\n  a: |\n    1 2\n  b: &p {x1: 0, z: [1, 2]}\n  c: >\n    x\n    y\n"
    "Q1:\n  a: 'x\n\n   y'\n  b: *p\n",
    "hw.json": json.dumps({"amp-10": {"a": TABLEAU, "b": "x\ny"}}, indent=1),
    "hw.csv": "\n".join(",".join(row) for row in BESIDE),
    "hw.html": PAGE + "<ol type=a><li><math><mfrac><mn>1</mn><mn>2</mn></mfrac></math></ol>",
    "hw.tex": f"\\begin{{document}}\\section{{Q2}}\n\\begin{{enumerate}}[(a)]\\item {ARRAY}\\item[b] 1",
    "hw.typ": f"{PREAMBLE}= Q2\n+ {TABLE}\n+ {MATRIX}\n{OWN}\n{ALIGNED}",
    "hw.ipynb": notebook(("markdown", MARKDOWN), ("code", "x")),
}
PIECES = [
    *"\n\n\t |#*-:;,.()[]{}<>&\"'\\!%=`²①\0",
    "\n# ",
    "\n## ",
    "<!--",
    "-->",
    "Q2",
    "amp-",
    "9" * 5000,
    ": |\n",
    "- ",
]


def damaged(rng, text):
    for _ in range(rng.randint(1, 5)):
        start = rng.randrange(len(text) + 1)
        end = min(len(text), start + rng.choice([0, 0, 1, 3, 20]))
        other = rng.randrange(len(text) + 1)
        text = text[:start] + rng.choice([rng.choice(PIECES), "", text[other : other + 25]]) + text[end:]
    return text


def check(submission, name, seed):
    assert submission.answers or submission.unread, seed
    for fault in faults(submission):
        assert fault.file.startswith((name, "s01")), (seed, fault)
        assert "Error)" not in fault.cause, (seed, fault)  # an exception that no reader foresaw


@pytest.mark.parametrize("name", SAMPLES)
def test_text_gives_a_result_or_a_located_fault(name):
    for seed in range(ROUNDS):
        text = damaged(random.Random(seed), SAMPLES[name])
        submission = read(text, name)
        check(submission, name, seed)
        lines = [line for parts in submission.answers.values() for answer in parts.values() for line in answer.lines]
        assert all(0 < line.number <= text.count("\n") + 1 for line in lines), seed


@pytest.mark.parametrize(
    ("name", "member"),
    [
        ("hw.docx", "word/document.xml"),
        ("hw.odt", "content.xml"),
        ("hw.ods", "content.xml"),
        ("hw.xlsx", "xl/worksheets/sheet1.xml"),
    ],
)
def test_markup_gives_a_result_or_a_located_fault(name, member):
    sample = {"hw.docx": word_file(), "hw.ods": ods(f"<table-row>{CELL.format(3)}</table-row>" * 3)}
    sample["hw.odt"] = writer(homework("1") + items("<p/>" + items("<p>1</p>")))
    parts = unzipped(sample.get(name) or workbook({"Sheet1": BESIDE}))
    parts = {key: part for key, part in parts.items() if len(part) < 50_000}
    for seed in range(ROUNDS // 3):
        check(read(zipped({**parts, member: damaged(random.Random(seed), parts[member].decode())}), name), name, seed)


def test_a_damaged_zip_costs_only_its_student(tmp_path):
    whole = zipped({"a/hw.md": MARKDOWN, "in.zip": zipped({"hw.md": MARKDOWN})}).decode("latin-1")
    files = {
        f"s01-{seed}.zip": damaged(random.Random(seed), whole).encode("latin-1", "replace") for seed in range(ROUNDS)
    }
    hand_ins = find_class(write(tmp_path, files)).hand_ins
    assert len(hand_ins) == ROUNDS
    for hand_in in hand_ins:
        check(read_submission(hand_in, BOTH), "s01", hand_in.id)


def test_damaged_metadata_loses_no_folder(tmp_path):
    write(tmp_path, {"submission_1/hw.md": MARKDOWN})
    for seed in range(ROUNDS):
        write(tmp_path, {"submission_metadata.yml": damaged(random.Random(seed), METADATA)})
        assert any(hand_in.sources or hand_in.earlier for hand_in in find_class(tmp_path).hand_ins), seed


HEADINGS = [
    "# amp-10",
    "# Notes",
    "## a",
    "## b",
    "## d",
    "### c",
    "Q1",
    "Q2b",
    "2.",
    "1.",
    "a)",
    "b:",
    "(c)",
    "```",
    "# Q7",
]


def test_no_mathematics_is_dropped_in_silence():
    for seed in range(5 * ROUNDS):
        rng = random.Random(seed)
        lines = [rng.choice(HEADINGS) if rng.random() < 0.6 else f"x1 = {1000 + n}" for n in range(10)]
        submission = read("\n".join(lines), outlines=rng.choice([BOTH, BOTH[1:]]))
        kept = "\n".join(texts(submission).values())
        assert submission.unread or all(line in kept for line in lines if "=" in line), lines

import os
import pickle
import shutil
from datetime import datetime, timezone

import pytest

from grader.classroom.downloads import find_class, find_student
from grader.classroom.submissions import read_submission
from grader.errors import GraderError
from tests.intake.tools import BOTH, causes, clean, texts, write, zipped


def work(value):
    return f"# amp-10\n## b\nz = {value}\n"


@pytest.fixture(params=["folder", "zip", "zipped folder"])
def found(request, tmp_path):
    def find(files):
        if request.param == "folder":
            return find_class(write(tmp_path / "class", files))
        prefix = "class/" if request.param == "zipped folder" else ""
        write(tmp_path, {"class.zip": zipped({prefix + name: data for name, data in files.items()})})
        return find_class(tmp_path / "class.zip")

    return find


def marks(class_files):
    return {each.id: texts(read_submission(each, BOTH)).get("amp-10 b") for each in class_files.hand_ins}


def test_files_folders_and_nested_zips(found):
    files = found(
        {
            "s01.md": work(1),
            "s02/deep/hw.txt": work(2),
            "s02/._hw.txt": b"\x00\x05",
            "s02/~$hw.docx": b"\x00",
            "s03.zip": zipped({"in.zip": zipped({"hw.md": work(3)}), "__MACOSX/hw.md": "x"}),
            "s04.yaml.txt": "Q2b: z = 4",
            "s.one": "",
            "assignment.yml": "title: T",
            **dict.fromkeys(["README.md", "roster.csv", "manual-marks.csv", ".DS_Store", "__MACOSX/s01.md"], "x"),
            **dict.fromkeys(["old/results.json", "old/gradebook.csv", "old/feedback/s01.md"], "x"),
        }
    )
    assert marks(files) == {"s": None, "s01": "z = 1", "s02": "z = 2", "s03": "z = 3", "s04": "z = 4"}
    assert files.assignment.data == b"title: T"
    assert "own reports" in files.notices[0].cause
    assert all(clean(read_submission(each, BOTH)) for each in files.hand_ins[1:])


def test_canvas(found):
    files = found(
        {
            "students01_101_9001_hw_3.md": work(1),
            "students01_101_9002_q1.txt": "x1 = 5",
            "students01_102_text.html": "<p>Q2b</p><p>z = 2</p>",
            "student_s03_LATE_103_9003_2026_10_hw.md": work(3),
            "student4_104_9004_amp-10-1.md": "## b\nz = 4",
            "LATE_anon_aB3x9_9005_hw.md": work(5),
            "students06_106_9006_problem-1.md": "z = 6",
        }
    )
    assert marks(files) == {
        "students01_101": "z = 1",
        "students01_102": "z = 2",
        "student_s03_103": "z = 3",
        "student4_104": "z = 4",
        "anon_aB3x9": "z = 5",
        "students06_106": None,
    }
    by_id = {each.id.rpartition("_")[2]: each for each in files.hand_ins}
    assert {id for id, each in by_id.items() if each.late} == {"103", "aB3x9"}
    assert by_id["103"].slots[0].prefix == "student_s03_LATE_103_9003"
    assert texts(read_submission(by_id["101"], BOTH))["amp-04 None"] == "x1 = 5"
    assert texts(read_submission(by_id["106"], BOTH)) == {}


@pytest.mark.parametrize(
    "pattern", ["hw_3_1_s0{}.md", "MATH_340_100{}_hw.md", "hw_2026_10_1{}_work.md", "s0{}.v2", "hw.s0{}.md"]
)
def test_names_that_only_look_alike_are_not_merged(found, pattern):
    assert sorted(marks(found({pattern.format(n): work(n) for n in (1, 2)})).values()) == ["z = 1", "z = 2"]


def test_moodle(found):
    files = found(
        {
            "Student S01_41_assignsubmission_file/hw.md": work(1),
            "Student S01_41_assignsubmission_onlinetext/onlinetext.html": "<p>Q1a: yes</p>",
            "Student S01_42_assignsubmission_file_/hw.md": work(2),
            "Student S03_43_assignsubmission_file_q2b.md": "z = 3",
        }
    )
    assert marks(files) == {"Student S01_41": "z = 1", "Student S01_42": "z = 2", "Student S03_43": "z = 3"}
    assert [each.slots[0].prefix[11:] for each in files.hand_ins[:2]] == [
        "_41_assignsubmission_file",
        "_42_assignsubmission_file_",
    ]


def test_blackboard(found):
    receipt = "Name: S\r\nSubmission Field:\r\n{}\r\n\r\nComments:\r\nNone\r\n"
    files = found(
        {
            "HW_3_s_01_attempt_2026-10-05-09-00-00_hw.md": work(0),
            "HW_3_s_01_attempt_2026-10-05-21-00-00_hw.md": work(1),
            "HW_3_s_01_attempt_2026-10-05-21-00-00.txt": receipt.format("There is no student submission text data."),
            "HW_3_s02_attempt_2026-10-05-21-00-00.txt": receipt.format("z = 2"),
        }
    )
    typed, twice = (read_submission(each, BOTH) for each in files.hand_ins)
    assert [each.id for each in files.hand_ins] == ["s02", "s_01"]
    assert clean(twice) == {"amp-10 b": "z = 1"}
    assert "earlier attempt" in twice.remarks[0].cause
    assert "typed text" in causes(typed)


def test_brightspace(found):
    files = found(
        {
            "11-500 - Student S01 - Oct 5, 2026 1130 AM/hw.md": work(0),
            "11-500 - Student S01 - Oct 5, 2026 105 PM/hw.md": work(1),
            "12-500 - Student S02 - 5 October 2026 1230 AM - hw - final.md": work(2),
            "13-500 - Student S03 - 5 févr. 2026 1200/hw.md": work(3),
            "13-500 - Student S03 - 6 févr. 2026 1200/hw.md": work(4),
            "index.html": "<p>List</p>",
        }
    )
    assert marks(files) == {"Student S01_11": "z = 1", "Student S02_12": "z = 2", "Student S03_13": None}
    assert files.hand_ins[1].submitted_at == datetime(2026, 10, 5, 0, 30)
    assert "cannot be put in order" in causes(read_submission(files.hand_ins[2], BOTH))


METADATA = """---
submission_1:
  :submitters:
  - :name: Student S01
    :sid: '001'
    :email: s01@example.org
  - :name: Student S02
    :sid:
    :email: s02@example.org
  :created_at: 2026-10-05 17:34:00.861687000 -07:00
  :results:
    output: |+
      ok

...
submission_2:
  :submitters:
  - :sid: '003'
"""


def test_gradescope(found):
    files = found({"submission_metadata.yml": METADATA, "submission_1/hw.md": work(1), "submission_9/hw.md": work(9)})
    assert marks(files) == {"001": "z = 1", "s02@example.org": "z = 1", "003": None, "submission_9": "z = 9"}
    first = files.hand_ins[0]
    assert (first.name, first.ids) == ("Student S01", (("label", "001"), ("address", "s01@example.org")))
    assert first.submitted_at == datetime(2026, 10, 6, 0, 34, tzinfo=timezone.utc)
    assert "not in the export" in causes(read_submission(files.hand_ins[1], BOTH))


def test_a_download_left_zipped_beside_the_assignment(tmp_path):
    download = zipped({f"students0{n}_10{n}_900{n}_hw.md": work(n) for n in (1, 2)})
    files = find_class(write(tmp_path, {"hw3.zip": download, "assignment.yaml": "", "s03.md": work(3)}))
    assert marks(files) == {"s03": "z = 3", "students01_101": "z = 1", "students02_102": "z = 2"}


def test_a_download_among_one_students_files_is_not_one_students_work(tmp_path):
    write(tmp_path, {f"students0{n}_10{n}_900{n}_q{n}.md": "z = 1" for n in (1, 2)})
    submission = read_submission(find_student(tmp_path), BOTH)
    assert not submission.answers
    assert "several students" in causes(submission)


def test_a_class_of_one_folder(tmp_path):
    assert marks(find_class(write(tmp_path, {"s01/q1.md": "z = 0", "s01/q2b.md": "z = 1"}))) == {"s01": "z = 1"}


def test_a_students_id_gives_no_context(tmp_path):
    assert read_submission(find_class(write(tmp_path, {"2.md": "z = 1"})).hand_ins[0], BOTH).answers == {}


def test_skipping(tmp_path):
    write(tmp_path, {"out/a.md": "", "people.csv": "", "readme/hw.md": "", "roster.md": ""})
    (tmp_path / "empty").mkdir()
    files = find_class(tmp_path, skip=[tmp_path / "out", tmp_path / "x" / ".." / "people.csv"])
    assert [each.id for each in files.hand_ins] == ["empty", "readme", "roster"]
    assert "no answers" in causes(read_submission(files.hand_ins[0], BOTH))


def test_stems_are_safe_and_distinct(tmp_path):
    names = [
        "S01.md",
        "s01.md",
        "s01-2.md",
        "a b.md",
        "a_b.md",
        "../../up.md",
        "/root.md",
        "CON.md",
        "a\nb.md",
        "é" * 200,
    ]
    write(tmp_path, {"class.zip": zipped(dict.fromkeys(names, "x"))})
    files = find_class(tmp_path / "class.zip")
    stems = [each.file_stem for each in files.hand_ins]
    assert len({stem.lower() for stem in stems}) == len({each.id for each in files.hand_ins}) == len(names)
    assert all(stem.replace("-", "_").isidentifier() and len(stem.encode()) < 200 for stem in stems)
    assert "may be one" in str(files.notices)


def test_a_loaded_hand_in_needs_no_disk(found, tmp_path):
    light = found({"s01/a.zip": zipped({"hw.md": work(1)}), "s02.md": ""}).hand_ins[0]
    loaded = pickle.dumps(pickle.loads(pickle.dumps(light)).loaded())
    shutil.rmtree(tmp_path)
    line = read_submission(pickle.loads(loaded), BOTH).answers["amp-10"]["b"].lines[0]
    assert line.file.endswith("s01/a.zip/hw.md")
    assert read_submission(light, BOTH).unread


@pytest.mark.parametrize("name", ["nothing", "s01.md", "bad.zip"])
def test_no_class(tmp_path, name):
    with pytest.raises(GraderError, match=name):
        find_class(write(tmp_path, {"s01.md": "x", "bad.zip": "PK"}) / name)


CHECKOUT = {
    "answers.md": work(1),
    "README.md": "# Homework\n![badge](b.svg)\n## amp-10\nmax z = 3 x1\n### b\nWrite it like x1 = 0",
    "assignment.yaml": "title: T\nexercises: [amp-04, amp-10]",
    "exercises/amp-10.yaml": "problem: {maximize: x1}\nparts:\n  b: {ask: solution, expect: z = 7}",
    "problems.md": "# Homework\n\nProblem sheet\n\n## 2. amp-10\n### Part b\nz = 3 x1",
    "config.yml": "theme: dark\nversion: 2",
    "reports/feedback/s01.md": work(8),
    **dict.fromkeys(
        [".github/workflows/grade.yml", ".git/HEAD", "LICENSE", "Makefile", "conftest.py", "src/a.py"], "x"
    ),
    **dict.fromkeys(["reports/results.json", "reports/gradebook.csv", "venv/pyvenv.cfg", "venv/a.txt", "a.whl"], "x"),
}


def test_a_checkout(tmp_path):
    submission = read_submission(find_student(write(tmp_path, CHECKOUT)), BOTH)
    assert clean(submission) == {"amp-10 b": "z = 1"}
    assert submission.answers["amp-10"]["b"].lines[0].file == "answers.md"


@pytest.mark.parametrize(("name", "data"), [("q1.py", "print(6)"), ("README.md", "Q1a: yes"), ("scan.pdf", "%PDF")])
def test_files_in_a_checkout_that_may_be_answers(tmp_path, name, data):
    submission = read_submission(find_student(write(tmp_path, {**CHECKOUT, name: data})), BOTH)
    assert [fault.file for fault in submission.unread] == [name]


def test_answers_in_the_readme_alone(tmp_path):
    assert clean(read_submission(find_student(write(tmp_path, {"README.md": work(1)})), BOTH)) == {"amp-10 b": "z = 1"}


@pytest.mark.skipif(os.name == "nt", reason="links and pipes need privileges on Windows")
def test_links_and_pipes_are_not_followed(tmp_path):
    write(tmp_path, {"key/key.md": work(9), "class/s01/hw.md": work(1)})
    (tmp_path / "class/s01/same.md").symlink_to("hw.md")
    (tmp_path / "class/s02").mkdir()
    (tmp_path / "class/s02/hw.md").symlink_to(tmp_path / "key/key.md")
    (tmp_path / "class/s03").symlink_to(tmp_path / "key")
    os.mkfifo(tmp_path / "class/s04.md")
    first, *others = (read_submission(each, BOTH) for each in find_class(tmp_path / "class").hand_ins)
    assert clean(first) == {"amp-10 b": "z = 1"}
    assert [(each.answers, each.unread[0].file) for each in others] == [({}, "s02/hw.md"), ({}, "s03"), ({}, "s04.md")]


def test_odd_entries_in_a_zip(tmp_path):
    data = zipped({"~": "", "s01\\": "", "s01\\hw.md": work(1), "s02.md": work(2)})
    nameless = data.replace(b"\x00~", b"\x00\x00")
    assert marks(find_class(write(tmp_path, {"c.zip": nameless}) / "c.zip")) == {"s01": "z = 1", "s02": "z = 2"}

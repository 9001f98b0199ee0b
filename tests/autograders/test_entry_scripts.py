"""Each package's real entry script, run where and as its platform runs it."""

import json
import shutil
import sys

import pytest

import grader
from grader.autograders import PACKAGES
from grader.autograders.kit import classroom50
from tests.autograders.sites import IDENTITY, SITES, Classroom50, GitHub, GitLab, Gradescope, PrairieLearn
from tests.autograders.tools import EXERCISE, PARTLY, WITH_ESSAY, WORK, chosen, installs, run, write

every_site = pytest.mark.parametrize("kind", SITES)


def partly(course, tmp_path):
    student = grader.check(write(tmp_path / "alone", WORK["partly"]), **chosen(course)).student
    return pytest.approx(float(student.score / student.max), abs=0.001), True


def traps(sprung):
    """A student's files that would change the marks, or run, if anything trusted them."""
    code = f"open({str(sprung)!r}, 'w')"
    modules = "grader/__init__ grader/cli launch conftest sitecustomize json click yaml pip venv subprocess"
    return {
        **{f"{name}.py": code for name in modules.split()},
        "exercises/lamps.yaml": EXERCISE.replace("528", "2").replace("739", "3"),
        "assignment.yaml": "exercises: [lamps]\nfollow_through: 1\nweights: {one_cell: 0}",
        "result.json": '{"score": 8, "tests": []}',
        "requirements.txt": "./grader",
        "answers.md": PARTLY,
    }


def test_every_platform_has_a_site():
    assert {kind.__name__.lower() for kind in SITES} == set(PACKAGES)


@every_site
def test_right_partly_right_empty_and_broken_work(course, tmp_path, kind):
    site = kind(tmp_path / "site", **chosen(course))
    for work, expected in (("right", (1, True)), ("partly", partly(course, tmp_path))):
        assert site.hand_in(WORK[work]) == expected
        assert site.finished.returncode == 0
    assert "Tableau 3" in site.result
    assert "2007" not in site.result + site.finished.stdout
    for work, why in (("empty", "no answers"), ("broken", "damaged")):
        assert site.hand_in(WORK[work])[1] is False
        assert why in site.result
        assert site.finished.returncode == 0


@every_site
def test_nothing_of_a_students_is_trusted_or_run(course, tmp_path, kind):
    site = kind(tmp_path / "site", **chosen(course))
    site.environment["PYTHONPATH"] = "."
    if kind is Classroom50:  # whose runner itself starts the first Python
        del site.environment["PYTHONPATH"]
    assert site.hand_in(traps(tmp_path / "sprung")) == partly(course, tmp_path)
    assert not (tmp_path / "sprung").exists()


@every_site
def test_a_grader_that_cannot_start_leaves_a_result(course, tmp_path, kind):
    site = kind(tmp_path, **chosen(course))
    next(site.package.rglob("*.whl")).write_bytes(b"damaged")
    assert site.hand_in(WORK["right"]) == (None, False)
    assert "Nothing was marked" in site.result
    assert site.finished.returncode == (kind in (GitHub, GitLab))


@pytest.mark.parametrize("script", ["kill -KILL $$", "exec sleep 60"])
def test_a_grader_that_is_killed_or_hangs_costs_no_attempt(course, tmp_path, script):
    site = PrairieLearn(write(tmp_path, {"python": f"#!/bin/sh\n{script}\n"}), **chosen(course))
    (tmp_path / "python").chmod(0o755)
    site.environment["GRADER_PYTHON"] = tmp_path / "python"
    settings = site.package / "tests/launch.json"
    settings.write_text(json.dumps(json.loads(settings.read_text()) | {"seconds": 0.2}))
    assert site.hand_in(WORK["right"]) == (None, False)
    assert "ran out of time or memory" in site.result


def test_a_link_in_place_of_the_result_is_not_followed(course, tmp_path):
    site = Classroom50(tmp_path, **chosen(course))
    write(site.student, WORK["right"])
    for name in ("result.json", "release-body.md"):
        (site.student / name).symlink_to(tmp_path / "elsewhere")
    assert site.read(site.start()[1]) == (1, True)
    assert not (tmp_path / "elsewhere").exists()


def test_classroom50_says_who_it_is_and_that_a_total_is_not_final(course, tmp_path):
    site = Classroom50(tmp_path, **chosen(course, "essay.yaml"))
    site.hand_in({"a.md": WITH_ESSAY})
    assert set(IDENTITY.values()) <= set(map(str, json.loads(site.result).values()))
    assert "8 / 10 so far" in (site.student / "release-body.md").read_text()
    assert "summary=Not final (8000/10000 so far)" in (tmp_path / "outputs").read_text()
    next(site.package.glob("*.whl")).unlink()
    site.hand_in({"a.md": WITH_ESSAY})
    assert set(IDENTITY.values()) <= set(map(str, json.loads(site.result).values()))
    assert (tmp_path / "outputs").read_text().startswith("status=error\n")


@pytest.mark.parametrize("kind", [GitHub, GitLab])
def test_a_job_fails_below_the_minimum(course, tmp_path, kind):
    site = kind(tmp_path, min_score="99.5", reveal="full", **chosen(course))
    site.hand_in(WORK["partly"])
    assert site.finished.returncode == 1
    assert "2007" in site.result


def test_prairielearn_needs_no_network(course, tmp_path):
    isolated = ("unshare", "--map-root-user", "--net")
    if not shutil.which("unshare") or run(*isolated, "true", cwd=tmp_path).returncode:
        pytest.skip("no network namespace can be made here")
    site = PrairieLearn(tmp_path, **chosen(course))
    site.before = isolated
    assert site.hand_in(WORK["right"]) == (1, True)


@installs
@pytest.mark.parametrize("kind", [Gradescope, Classroom50])
def test_a_package_installs_its_own_libraries(course, tmp_path, kind):
    site = kind(tmp_path / "site", fresh=True, **chosen(course))
    assert site.hand_in(traps(tmp_path / "sprung")) == partly(course, tmp_path)
    assert not (tmp_path / "sprung").exists()


@installs
def test_what_the_prairielearn_image_installs_is_enough(course, tmp_path):
    site = PrairieLearn(tmp_path, fresh=True, **chosen(course))
    run(sys.executable, "-m", "venv", "image", cwd=tmp_path)
    site.environment["PATH"] = f"{tmp_path}/image/bin:/usr/bin:/bin"
    recipe = (site.package / "image/Dockerfile").read_text().partition("\nRUN ")[2]
    assert site.run("sh", "-c", recipe.replace(" /", " "), cwd=site.package / "image").returncode == 0
    assert site.hand_in(WORK["right"]) == (1, True)


def test_on_classroom50_one_failed_part_does_not_withhold_the_rest():
    def status(*verdicts):
        return classroom50._status({"tests": [{"verdict": each} for each in verdicts], "score": 1, "max-score": 2})

    assert status("correct", "error").startswith("status=failure\nsummary=Not final (1/2 so far)")
    assert status("error").startswith("status=error\n")

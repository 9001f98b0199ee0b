"""The manual's commands and examples, run in order as a reader would."""

import doctest
import json
import os
import re
import shlex
from dataclasses import fields
from pathlib import Path

import pytest

import grader
from grader.classroom.manual_marks import COLUMNS
from grader.cli import COMMANDS, grade
from grader.course.assignment import AssignmentSpec
from grader.course.late import LateSpec
from grader.parts.policy import Weights
from tests.commands.tools import command, scratch, write  # noqa: F401

DOCS = Path(__file__).parents[2] / "docs"
BLOCK = re.compile(r"(?:<!-- file: (\S+) -->\n)?```(\w+)\n(.*?)```", re.DOTALL)


def page(name):
    return (DOCS / name).read_text("utf-8")


@pytest.mark.parametrize("name", ["instructors.md", "commands.md", "assignments.md", "students.md", "variants.md"])
def test_commands_print_what_the_page_shows(name):
    """A block under a `file:` comment is saved first. A command that is shown with no output need only succeed."""
    assert "```console" in page(name)
    for file, language, text in BLOCK.findall(page(name)):
        if file:
            write({file: text})
        for session in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:] if language == "console" else ():
            line, _, shown = session.partition("\n")
            program, *arguments = shlex.split(line)
            if program == "cd":
                os.chdir(*arguments)
                continue
            done = command(*arguments)
            assert done.exit_code == 0, done.output
            flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
            assert doctest.OutputChecker().check_output(shown or "...", done.output, flags), done.output


def test_the_api_examples_run():
    result = doctest.testfile(str(DOCS / "api.md"), module_relative=False, encoding="utf-8")
    assert result.attempted
    assert not result.failed


def test_every_public_name_is_documented():
    assert [name for name in grader.__all__ if f"`{name}" not in page("api.md")] == []


@pytest.mark.parametrize("name", COMMANDS)
def test_every_option_is_documented(name):
    section = page("commands.md").partition(f"## grade {name}\n")[2].partition("\n## ")[0]
    assert section
    text = section + page("commands.md").partition("\n## ")[0]
    text += "".join(page(link) for link in re.findall(r"\]\((\w+\.md)\)", section) if (DOCS / link).exists())
    options = [option for parameter in grade.get_command(None, name).params for option in parameter.opts]
    assert [option for option in options if option.startswith("--") and option not in text] == []


def test_every_key_and_column_is_documented():
    names = [*AssignmentSpec.model_fields, *LateSpec.model_fields, *COLUMNS, *(each.name for each in fields(Weights))]
    assert [name for name in names if f"`{name}`" not in page("assignments.md")] == []


def test_the_results_have_the_fields_shown():
    def names(value):
        if isinstance(value, dict):
            return {*value, *names(list(value.values()))}
        return {name for item in value for name in names(item)} if isinstance(value, list) else set()

    grader.start_course(".")
    grader.grade_class("submissions", feedback="none")
    (shown,) = (text for _, language, text in BLOCK.findall(page("assignments.md")) if language == "json")
    assert names(json.loads(shown)) == names(json.loads(Path("reports/results.json").read_text()))


@pytest.mark.parametrize("path", [DOCS.parent / "README.md", *sorted(DOCS.glob("*.md"))], ids=lambda path: path.name)
def test_every_link_leads_to_a_page_and_a_heading(path):
    def exists(target, _, anchor):
        file = path.parent / (target or path.name)
        if not anchor or not file.exists():
            return file.exists()
        headings = re.findall(r"^#+ (.*)", file.read_text("utf-8"), re.MULTILINE)
        return anchor in {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}

    links = re.findall(r"\]\(([\w./#-]+)\)", path.read_text("utf-8"))
    assert [link for link in links if not exists(*link.partition("#"))] == []


def test_the_readme_lists_every_page_and_its_exercise_is_sound():
    readme = page("../README.md")
    assert [path.name for path in DOCS.glob("*.md") if f"[{path.name}]" not in readme] == []
    write({"exercises/first.yaml": next(text for _, language, text in BLOCK.findall(readme) if language == "yaml")})
    assert "Files checked: 1. Faults: 0. Warnings: 0." in command("lint").output

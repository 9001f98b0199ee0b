"""The pages as a real browser lays them out."""

from dataclasses import replace
from itertools import combinations

import pytest

from grader.reports.class_page import class_page
from grader.reports.feedback import Feedback
from grader.reports.key import render_key
from grader.reports.plots.labels import overlap
from tests.reports.samples import CLASS, KEYS, REGIONS, S01, marked_up
from tests.reports.test_key import EVERYTHING
from tests.reports.tools import in_browser, only_fonts

FIT = """{
    overflow: doc.documentElement.scrollWidth - doc.documentElement.clientWidth,
    loads: doc.querySelectorAll('script, link, [src]').length
        + doc.defaultView.performance.getEntriesByType('resource').length,
    styled: doc.defaultView.getComputedStyle(doc.querySelector('h2')).display
}"""
LABELS = """[...doc.querySelectorAll('svg')].map(svg => [...svg.querySelectorAll('text')].map(text => {
    const {x, y, width, height} = text.getBBox();
    return [[x, y], [x + width, y], [x + width, y + height], [x, y + height]]
        .map(corner => new DOMPoint(...corner).matrixTransform(text.getCTM())).map(point => [point.x, point.y]);
}))"""
MARKS = """['.pivot', 'del', 'ins', '.followed', 'td'].map(selector => {
    const element = doc.querySelector(selector), style = doc.defaultView.getComputedStyle(element);
    return [style.borderRadius, style.outlineStyle, style.fontWeight, element.textContent.includes('†')].join();
})"""


def long_words():
    student, keys = marked_up("word" * 40)
    return Feedback("word" * 40, keys, "full").html(student)


PAGES = {
    "feedback": lambda: Feedback("Homework 3", KEYS, "full").html(S01),
    "long words": long_words,
    "key": lambda: render_key("Homework 3", EVERYTHING, "html").decode(),
    "class": lambda: class_page(CLASS, KEYS, {}),
}


@pytest.mark.parametrize("name", PAGES)
def test_a_page_fits_a_phone_and_loads_nothing(name, tmp_path):
    assert in_browser(PAGES[name](), FIT, tmp_path, width=340) == {"overflow": 0, "loads": 0, "styled": "flex"}


@pytest.mark.parametrize("family", ["", "DejaVu", "Latin Modern", "Liberation Mono"])
def test_labels_do_not_collide_whichever_fonts_are_installed(family, tmp_path, monkeypatch):
    if family:
        monkeypatch.setenv("FONTCONFIG_FILE", only_fonts(family, tmp_path))
    key = replace(KEYS[1], summary=tuple(REGIONS.values()))
    plots = in_browser(render_key("", [key], "html").decode(), LABELS, tmp_path)
    assert len(plots) == len(REGIONS) + 1
    assert not any(overlap(first, second) for labels in plots for first, second in combinations(labels, 2))


def test_the_marks_on_a_tableau_differ_without_colour(tmp_path):
    assert len(set(in_browser(PAGES["feedback"](), MARKS, tmp_path))) == 5

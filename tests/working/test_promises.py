"""The promises of marking, held against simulated students in every method and notation."""

import random

import pytest

from tests.simulated import METHODS, NOTATIONS, TRANSFORMATIONS, kinds_for, last_alone, simulate
from tests.simulated.judging import account, all_found, charged, full_marks, passed, placed_exactly
from tests.support import mark

pytestmark = [pytest.mark.parametrize("method", [*METHODS, "dual"]), pytest.mark.parametrize("notation", NOTATIONS)]


def marked(working, text=None):
    return mark(working.problem, working.part, text or working.text)


def workings(method, notation, mistakes, count, **habits):
    return [simulate(f"{method} {notation} {mistakes} {n}", method, notation, mistakes, **habits) for n in range(count)]


def test_every_legal_path_earns_full_marks(method, notation):
    for working in workings(method, notation, 0, 12):
        result = marked(working)
        assert full_marks(result), account(working, result)


def test_one_mistake_is_found_at_its_place_and_charged_once(method, notation):
    for kind in kinds_for(method, notation):
        (working,) = workings(method, notation, [kind], 1)
        result = marked(working)
        assert not passed(result), account(working, result)
        assert placed_exactly(working, result), account(working, result)
        assert result.score == result.max - charged(result)[0].cost, account(working, result)


def test_two_mistakes_are_both_found(method, notation):
    for working in workings(method, notation, 2, 3):
        result = marked(working)
        assert all_found(working, result), account(working, result)


def test_padding_repeating_or_skipping_never_raises_a_score(method, notation):
    rng = random.Random(0)
    for working in workings(method, notation, 1, 3):
        score = marked(working).score
        for text in filter(None, (transformation(working, rng) for transformation in TRANSFORMATIONS)):
            result = marked(working, text)
            assert result.score <= score, f"was {score}\n{account(working, result, text)}"


def test_the_last_tableau_alone_is_not_the_working(method, notation):
    for working in workings(method, notation, 0, 2):
        text = last_alone(working)
        result = marked(working, text)
        assert 10 * result.score <= 3 * result.max, account(working, result, text)

"""The promises of marking, held against simulated students of the revised method."""

import pytest

from tests.simulated import LAYOUTS, simulate_revised
from tests.simulated.judging import account, all_found, charged, full_marks, passed, placed_exactly
from tests.simulated.revised import KINDS
from tests.support import mark

pytestmark = pytest.mark.parametrize("layout", LAYOUTS)


def marked(layout, mistakes, n=0):
    working = simulate_revised(f"{layout} {mistakes} {n}", layout, mistakes)
    return working, mark(working.problem, working.part, working.text)


def test_every_legal_path_earns_full_marks(layout):
    for n in range(3):
        working, result = marked(layout, 0, n)
        assert full_marks(result), account(working, result)


@pytest.mark.parametrize("kind", KINDS)
def test_one_mistake_is_found_at_its_basis_and_charged_once(layout, kind):
    working, result = marked(layout, [kind])
    assert not passed(result), account(working, result)
    assert placed_exactly(working, result), account(working, result)
    assert result.score == result.max - charged(result)[0].cost, account(working, result)


def test_two_mistakes_are_both_found(layout):
    working, result = marked(layout, 2)
    assert all_found(working, result), account(working, result)

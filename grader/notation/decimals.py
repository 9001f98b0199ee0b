"""Numbers are held as fractions. Where an author wrote one as a decimal, it is shown so again."""

import re
from collections.abc import Mapping

from grader.notation import writing
from grader.notation.numbers import decimal

Decimals = Mapping[str, str]
"""Such as {"1/4": "0.25"}."""

_DECIMAL = re.compile(r"(?<![\w./])\d{0,30}\.\d{1,30}(?:[eE][-+]\d\d?)?(?![\d/])")
_FRACTION = re.compile(r"(?<![\w./^])\d+/\d+(?![\d/^]|\.\d)")


def decimals_in(text: str) -> Decimals:
    numbers = (decimal(written, noisy=False) for written in dict.fromkeys(reversed(_DECIMAL.findall(text))))
    return {str(number.value): writing.rounded(*number) for number in numbers if number.value.denominator > 1}


def as_written(text: str, decimals: Decimals) -> str:
    """
    >>> as_written("1/4 x1 - 1/3 x2 + 11/4 x3 <= 3/2", decimals_in(".25 x1 - 1/3 x2 + 11/4 x3 <= 1.50"))
    '0.25 x1 - 1/3 x2 + 11/4 x3 <= 1.50'
    """
    return _FRACTION.sub(lambda found: decimals.get(found[0], found[0]), text)

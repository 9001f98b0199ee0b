"""Files laid out as PuLP 3.3 writes them."""

import pytest

from grader.notation import writing
from grader.notation.lp_files import READERS
from grader.notation.unreadable import UnreadableError

MPS = """\
NAME          my_shop
ROWS
 N  profit
 L  _C1
COLUMNS
    a_long_name(1,2)  _C1        1.000000000000e+00
    b         profit     2.000000000000e+00
    f         _C1        1.000000000000e+00
    k         profit     5.000000000000e-01
    n         profit    -1.000000000000e+00
RHS
    RHS       _C1        8.000000000000e+00
BOUNDS
 LO BND       a_long_name(1,2)   1.000000000000e+00
 LO BND       b         -2.000000000000e+00
 UP BND       b          5.000000000000e+00
 FR BND       f
 FX BND       k          3.000000000000e+00
 MI BND       n
 UP BND       n         -1.000000000000e+00
ENDATA
"""
LP = """\
\\* my_shop *\\
{}
profit: 2 b + 0.5 k - n
Subject To
_C1: a_long_name(1,2) + f <= 8
Bounds
 1 <= a_long_name(1,2)
 -2 <= b <= 5
 f free
 k = 3
 -inf <= n <= -1
End
"""
REST = ["a_long_name(1,2) + f <= 8", "a_long_name(1,2) >= 1", "-2 <= b <= 5", "f free", "k = 3", "n <= -1"]


@pytest.mark.parametrize(
    ("suffix", "text", "sense"),
    [
        (".mps", f"*SENSE:Maximize\n{MPS}", "max"),
        (".mps", f" * sense: MAX\n{MPS}", "max"),
        (".mps", f"*SENSE:Minimize\n{MPS}", "min"),
        (".mps", f"OBJSENSE\n MAX\n{MPS}", "max"),
        (".mps", f"OBJSENSE\n MIN\n{MPS}", "min"),
        (".mps", f"OBJSENSE MAX\nOBJNAME\n profit\n{MPS}", "max"),
        (".lp", LP.format("Maximize"), "max"),
        (".lp", LP.format("Minimize"), "min"),
    ],
)
def test_the_direction_and_every_kind_of_bound(suffix, text, sense):
    assert writing.program(READERS[suffix](text)) == [f"{sense} 2 b + 1/2 k - n", *REST]


def test_two_directions_are_refused():
    with pytest.raises(UnreadableError, match="both to maximise and to minimise") as caught:
        READERS[".mps"](f"*SENSE:Maximize\nOBJSENSE\n MIN\n{MPS}")
    assert caught.value.line == 2

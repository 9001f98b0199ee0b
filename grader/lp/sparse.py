"""Exact Gaussian elimination that keeps a matrix's zeros."""

from collections import defaultdict
from collections.abc import Mapping

from grader.lp.rational import ZERO, Q

Sparse = dict[int, Q]
"""A vector's nonzero entries, by their places."""


class Factors:
    """A square matrix, ready to be solved from either side. Its rows and its columns may have any numbers."""

    def __init__(self, matrix: Mapping[int, Sparse]) -> None:
        """Raises `ZeroDivisionError` if the rows are dependent."""
        rows, holders = {i: dict(row) for i, row in matrix.items()}, defaultdict[int, set[int]](set)
        for i, row in rows.items():
            for j in row:
                holders[j].add(i)
        # For each pivot: its row and column, its value, the rest of its row, and the multiples taken of that row.
        self.pivots: list[tuple[int, int, Q, Sparse, Sparse]] = []
        while rows:
            # The shortest row and its emptiest column fill in the fewest zeros.
            r = min(rows, key=lambda i: len(rows[i]))
            lead = rows.pop(r)
            if not lead:
                raise ZeroDivisionError("the matrix is singular")
            for j in lead:
                holders[j].remove(r)
            c = min(lead, key=lambda j: len(holders[j]))
            pivot = lead.pop(c)
            multiples = {i: rows[i].pop(c) / pivot for i in holders.pop(c)}
            for i, multiple in multiples.items():
                for j, entry in lead.items():
                    if value := rows[i].get(j, ZERO) - multiple * entry:
                        rows[i][j] = value
                        holders[j].add(i)
                    else:
                        del rows[i][j]
                        holders[j].remove(i)
            self.pivots.append((r, c, pivot, lead, multiples))

    def solve(self, levels: Sparse) -> Sparse:
        """The x that gives each row its level."""
        levels, x = dict(levels), Sparse()
        for r, _, _, _, multiples in self.pivots:
            _take_away(levels, levels.get(r, ZERO), multiples)
        for r, c, pivot, rest, _ in reversed(self.pivots):
            if value := levels.get(r, ZERO) - product(rest, x):
                x[c] = value / pivot
        return x

    def weights(self, total: Sparse) -> Sparse:
        """How much of each row it takes to make up this one."""
        total, y = dict(total), Sparse()
        for r, c, pivot, rest, _ in self.pivots:
            y[r] = total.get(c, ZERO) / pivot
            _take_away(total, y[r], rest)
        for r, _, _, _, multiples in reversed(self.pivots):
            y[r] -= product(multiples, y)
        return y


def product(row: Sparse, x: Sparse) -> Q:
    total: Q = sum([entry * x[j] for j, entry in row.items() if j in x], ZERO)
    return total


def _take_away(vector: Sparse, multiple: Q, other: Sparse) -> None:
    for j, entry in other.items() if multiple else ():
        vector[j] = vector.get(j, ZERO) - multiple * entry

"""A revised working as text: sentences with vectors, LaTeX matrices, or a table for each basis."""

from dataclasses import dataclass

from tests.simulated.habits import Habits
from tests.simulated.page import CONTAINERS
from tests.simulated.spelling import Pen
from tests.simulated.tableau import Z

LAYOUTS = ("prose", "matrices", "table")


@dataclass(frozen=True)
class Style:
    layout: str
    writing: Habits  # the names and the numbers
    updates_inverse: bool  # from the last one, or else inverts each basis afresh
    updates_values: bool  # from the last ones, or else multiplies b by the inverse
    shows_basis_matrix: bool
    prices_singly: bool  # a line for each reduced cost, or else one vector
    turned: bool  # zj - cj
    multipliers: str

    def unusual(self):
        return {name: value for name, value in vars(self).items() if name != "writing"} | self.writing.unusual()


def random_style(rng, layout, plan, **fixed):
    containers = {"prose": ["spaces"], "matrices": ["latex"], "table": ["markdown", "spaces", "tabs"]}
    writing = {
        "container": rng.choice(containers[layout]),
        "slack": rng.choice("sxw"),
        "spelling": rng.choice(("x1", "x1", "x_1", "x₁")),
        "keeps_minimising": rng.random() < 0.5,
        "concludes": rng.random() < 0.7,
        "places": 2 if not plan and rng.random() < 0.15 else None,
    }
    # A table is pivoted as a whole.
    updates = [layout == "table" or rng.random() < chance for chance in (0.5, 0.3)]
    shown = [rng.random() < 0.35 for _ in range(3)]
    return Style(layout, Habits("z-first", **writing | fixed), *updates, *shown, rng.choice(("y", "y", "pi", "w")))


def write(style, problem, first, stages, status):
    page = _Page(style, problem, first)
    blocks = [page.stage(number, stage) for number, stage in enumerate(stages, 1)]
    return "\n\n".join(filter(None, [*blocks, page.ending(stages[-1], status)])) + "\n"


class _Page:
    def __init__(self, style, problem, first):
        self.style, self.problem, self.first = style, problem, first
        self.pen = Pen(style.writing, problem.sense)
        self.direction = self.pen.direction(Z)
        self.inverse = "B^{-1}" if self.pen.latex else "B^-1"
        letter = "y" if style.multipliers == style.writing.slack else style.multipliers
        self.y = "\\pi" if self.pen.latex and letter == "pi" else letter

    def maths(self, text):
        return f"${text}$" if self.pen.latex else text

    def name(self, name):
        return self.maths(self.pen.name(name))

    def numbers(self, vector, factor=1):
        return [self.pen.number(factor * entry) for entry in vector.values()]

    def matrix(self, rows):
        if self.pen.latex:
            return "\\begin{bmatrix} " + " \\\\ ".join(map(" & ".join, rows)) + " \\end{bmatrix}"
        return "[" + ", ".join(f"[{', '.join(row)}]" for row in rows) + "]"

    def vector(self, cells, upright=False):
        if self.pen.latex:
            return self.matrix([[cell] for cell in cells] if upright else [cells])
        return f"({', '.join(cells)})"

    def equation(self, *sides):
        return f"$${' = '.join(sides)}$$" if self.pen.latex else " = ".join(sides)

    def stage(self, number, stage):
        lines = self.table(stage) if self.style.layout == "table" else self.basis(stage)
        lines += self.reduced_costs(stage)
        if stage.entering:
            lines += [f"So {self.name(stage.entering)} enters.", *self.ratio_test(stage)]
        return "\n".join([f"Iteration {number}", *lines])

    def basis(self, stage):
        lines = [f"The basis is {self.maths('(' + ', '.join(map(self.pen.name, stage.values)) + ')')}."]
        if self.style.shows_basis_matrix:
            rows = [[self.pen.number(row[basic]) for basic in stage.values] for row in self.first.rows.values()]
            lines.append(self.equation("B", self.matrix(rows)))
        product = [] if self.style.updates_values else [f"{self.inverse} b"]
        return [
            *lines,
            self.equation(self.inverse, self.matrix([self.numbers(row) for row in stage.inverse.values()])),
            self.equation("x_B", *product, self.vector(self.numbers(stage.values), upright=True)),
            self.equation(self.y, f"c_B {self.inverse}", self.vector(self.numbers(stage.multipliers, self.direction))),
        ]

    def table(self, stage):
        pen, blanks = self.pen, [""] * (len(stage.values) - 1)
        rows = [["Basis", self.inverse, *blanks, "x_B"]]
        rows += [[pen.name(b), *self.numbers(row), pen.number(stage.values[b])] for b, row in stage.inverse.items()]
        value = sum(self.first.costs[Z][basic] * value for basic, value in stage.values.items())
        value += self.problem.sense * self.problem.constant
        rows.append([self.y, *self.numbers(stage.multipliers, self.direction), pen.number(self.direction * value)])
        return ["", CONTAINERS[pen.habits.container](rows), ""]

    def reduced_costs(self, stage):
        cells = self.numbers(stage.reduced, -self.direction if self.style.turned else self.direction)
        form = "z_{0} - c_{0}" if self.style.turned else "c_{0} - z_{0}"
        if self.style.prices_singly:
            places = (self.first.columns.index(name) + 1 for name in stage.reduced)
            return [self.equation(form.format(j), cell) for j, cell in zip(places, cells, strict=True)]
        names = ", ".join(map(self.name, stage.reduced))
        return [f"The reduced costs of {names} are", self.equation(form.format("j"), self.vector(cells))]

    def ratio_test(self, stage):
        product = f"{self.inverse} a_{self.first.columns.index(stage.entering) + 1}"
        lines = [self.equation("d", product, self.vector(self.numbers(stage.column), upright=True))]
        if stage.leaving:
            ratios = ", ".join(map(self.maths, self.numbers(stage.ratios)))
            lines.append(f"Ratios: {ratios}. So {self.name(stage.leaving)} leaves.")
        return lines

    def ending(self, stage, status):
        if status == "unbounded":
            return "No entry of this column is positive, so the problem is unbounded."
        if status == "stopped" or not self.pen.habits.concludes:
            return ""
        point = {name: stage.values.get(name, 0) for name in self.problem.objective}
        said = [f"{self.pen.name(name)} = {self.pen.number(value)}" for name, value in point.items()]
        said.append(f"z = {self.pen.number(self.problem.value(point))}")
        return f"No column improves, so the optimal solution is {', '.join(map(self.maths, said))}."

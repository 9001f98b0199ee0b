"""One tableau in each of the five notations: a grid of cells, or the lines of a dictionary."""

from math import lcm

from tests.simulated.penalty import Penalised
from tests.simulated.tableau import RHS, W, Z


def grid(pen, frame, columns):
    """The rows of cells, headings first."""
    layout = {"minus-z": _minus_z, "z-first": _z_first, "z-last": _z_last, "cj-zj": _cj_zj}[pen.habits.notation]
    head, body, foot = layout(pen, frame, columns)
    if pen.habits.ratio_heading and frame.move and frame.move.row and _tests_ratios(frame):
        body = [[*cells, _ratio(pen, frame, basic)] for cells, basic in zip(body, frame.tableau.rows, strict=True)]
        headings = 2 if pen.habits.notation == "cj-zj" else 1
        head = [[*cells, pen.habits.ratio_heading * (index == headings - 1)] for index, cells in enumerate(head)]
        foot = [[*cells, ""] for cells in foot]
    elif pen.habits.ratio_heading and frame.move and frame.move.dual:
        foot.append(_dual_ratios(pen, frame, head[pen.habits.notation == "cj-zj"]))
    return head + body + foot


def _dual_ratios(pen, frame, headings):
    """A row under the tableau, with a dash under each variable that cannot enter."""
    ratios, columns = frame.tableau.dual_ratios(frame.move.row), frame.tableau.columns
    cells = [pen.number(ratios[column]) if column in ratios else "-" for column in columns]
    under = dict(zip(_headings(pen, frame, columns), cells, strict=True))
    under[pen.habits.basis_heading] = pen.habits.ratio_heading
    return [under.get(heading, "") for heading in headings]


def _tests_ratios(frame):
    move = frame.move
    return not (move.at_upper or move.dual) and frame.tableau.rows[move.row][move.column] > 0


def _ratio(pen, frame, basic):
    row = frame.tableau.rows[basic]
    entry = row[frame.move.column]
    if entry <= 0:
        return "∞" if pen.habits.ratio_heading == "θ" and not pen.latex else "-"
    ratio = row[RHS] / entry
    if pen.habits.ratio_heading == "MRT" and entry.denominator == row[RHS].denominator == 1 and _is_roomy(pen):
        return f"{row[RHS]}/{entry} = {pen.number(ratio)}"
    return pen.number(ratio)


def _is_roomy(pen):
    return pen.habits.container != "spaces" and not pen.habits.integer_rows


def _scale(pen, line):
    return lcm(*(cell.denominator for cell in line.values())) if pen.habits.integer_rows else 1


def _arrows(pen, frame):
    return pen.habits.pivot_mark == "arrows" and frame.move and not pen.latex and pen.habits.container != "spaces"


def _label(pen, frame, basic):
    return pen.name(frame.labels.get(basic, basic)) + (" ←" if _arrows(pen, frame) and frame.move.row == basic else "")


def _headings(pen, frame, columns):
    return [pen.name(c) + (" ↓" if _arrows(pen, frame) and frame.move.column == c else "") for c in columns]


def _cell(pen, number, column):
    return "" if pen.habits.blank_zeros and not number and column != RHS else pen.number(number)


def _body(pen, frame, basic, columns):
    row, mark = frame.tableau.rows[basic], pen.habits.pivot_mark
    scale = _scale(pen, row)
    cells = {column: _cell(pen, scale * row[column], column) for column in columns}
    if mark not in (None, "arrows") and frame.move and frame.move.row == basic:
        mark = "\\boxed{{{}}}" if pen.latex else mark
        cells[frame.move.column] = mark.format(cells[frame.move.column])
    return list(cells.values())


def _objective(pen, frame, name, columns, factor):
    line = frame.tableau.objectives[name]
    factor *= pen.direction(name) * _scale(pen, line)
    return [_cell(pen, factor * line[column], column) for column in columns]


def _minus_z(pen, frame, columns):
    tableau, order = frame.tableau, [RHS, *columns]
    head = [[pen.habits.basis_heading, *_headings(pen, frame, order)]]
    body = [[_label(pen, frame, basic), *_body(pen, frame, basic, order)] for basic in tableau.rows]
    foot = [[pen.name(name), *_objective(pen, frame, name, order, 1)] for name in tableau.objectives]
    if pen.habits.bounds_row and frame.kind == "start":
        foot.append(
            ["Upper bounds", "", *(pen.number(tableau.upper[c]) if c in tableau.upper else "" for c in columns)]
        )
    return head, body, foot


def _own_columns(pen, frame, name):
    """The cells under the objectives' own headings."""
    objectives = frame.tableau.objectives if pen.habits.z_column else {}
    return [str(_scale(pen, line)) if other == name else "0" for other, line in objectives.items()]


def _own_headings(pen, frame):
    return [pen.name(name) for name in frame.tableau.objectives if pen.habits.z_column]


def _z_first(pen, frame, columns):
    tableau, order = frame.tableau, [*columns, RHS]
    head = [[pen.habits.basis_heading, *_own_headings(pen, frame), *_headings(pen, frame, order)]]
    for name in reversed(tableau.objectives):
        head.append([pen.name(name), *_own_columns(pen, frame, name), *_objective(pen, frame, name, order, -1)])
    body = [[_label(pen, frame, b), *_own_columns(pen, frame, b), *_body(pen, frame, b, order)] for b in tableau.rows]
    return head, body, []


def _z_last(pen, frame, columns):
    tableau, order = frame.tableau, [*columns, RHS]

    def line(cells, own, label):
        return [*cells[:-1], *own, cells[-1], *([] if pen.habits.unlabelled else [label])]

    head = [line(_headings(pen, frame, order), _own_headings(pen, frame), pen.habits.basis_heading)]
    body = [line(_body(pen, frame, b, order), _own_columns(pen, frame, b), _label(pen, frame, b)) for b in tableau.rows]
    foot = [
        line(_objective(pen, frame, name, order, -1), _own_columns(pen, frame, name), pen.name(name))
        for name in tableau.objectives
    ]
    return head, body, foot


def _cj_zj(pen, frame, columns):
    tableau, habits, order = frame.tableau, pen.habits, [*columns, RHS]
    name = W if W in tableau.objectives else Z
    direction = pen.direction(name)
    costs = {column: direction * cost for column, cost in tableau.costs[name].items()}
    reduced = {column: direction * cost for column, cost in tableau.goal.items()}
    value = -reduced[RHS] + (costs[RHS] if habits.foot_omits_constant else 0)
    turn = 1 if habits.foot.startswith("Cj") else -1
    foot_label = habits.foot.replace(" ", "") if habits.container == "spaces" else habits.foot
    head = [
        ["", "Cj", *(pen.number(costs[column]) for column in columns), ""],
        ["CB", habits.basis_heading, *_headings(pen, frame, order)],
    ]
    body = [[pen.number(costs[b]), _label(pen, frame, b), *_body(pen, frame, b, order)] for b in tableau.rows]
    foot = [
        ["", "Zj", *(pen.number(costs[column] - reduced[column]) for column in columns), pen.number(value)],
        ["", foot_label, *(pen.number(turn * reduced[column]) for column in columns), ""],
    ]
    return head, body, foot


def dictionary(pen, frame):
    """Each line as its left and its right side."""
    tableau, lines = frame.tableau, []
    for name, line in tableau.objectives.items():
        direction = pen.direction(name)
        terms = {column: direction * line[column] for column in tableau.columns}
        lines.append((pen.name(name), _right_side(pen, -direction * line[RHS], terms)))
    for basic, row in tableau.rows.items():
        terms = {column: -row[column] for column in tableau.columns if column != basic}
        lines.append((pen.name(basic), _right_side(pen, row[RHS], terms)))
    return lines


def _right_side(pen, constant, terms):
    pieces = [pen.number(constant)]
    for column, coefficient in terms.items():
        if isinstance(coefficient, Penalised) and not pen.habits.fixed_m:
            pieces.append(f"+ ({pen.number(coefficient)}) {pen.name(column)}")
        elif coefficient:
            size = coefficient if coefficient > 0 else -coefficient
            operator = "+" if coefficient > 0 else "−" if pen.habits.real_minus else "-"
            pieces.append(f"{operator} {'' if size == 1 else pen.number(size) + ' '}{pen.name(column)}")
    return " ".join(pieces)

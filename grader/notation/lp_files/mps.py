"""MPS files, free and fixed."""

from collections.abc import Callable, Iterator, Sequence

from grader.lp.rational import FREE, ZERO, Interval, Q
from grader.notation.lp_files.draft import INFINITY, Draft, Row, exact, limit, limited_by, not_linear, plain_lines
from grader.notation.lp_files.mps_records import Record, fixed_fields, free_fields, records
from grader.notation.programs import Program
from grader.notation.unreadable import UnreadableError, at_line, quoted

_RELATIONS = {"L": "<=", "G": ">=", "E": "="}
_BOUNDS = {"UP": "<=", "LO": ">=", "FX": "="}
_LIFTED = {"MI": ("lower",), "PL": ("upper",), "FR": ("lower", "upper")}
_DISCRETE = {**dict.fromkeys(("BV", "LI", "UI", "SI"), "integer variables"), "SC": "semi-continuous variables"}


def read_mps(text: str) -> Program:
    """A fixed file is a free one too, unless a name is blank or holds a space. Then the free reading fails."""
    lines, faults = plain_lines(text.rstrip()), []
    for split in (free_fields, fixed_fields):
        reader = _Reader()
        try:
            return reader.read(lines, split)
        except UnreadableError as error:
            faults.append((reader.records_read, error))
    raise max(faults, key=lambda fault: fault[0])[1]  # of the reading that got further


class _Reader:
    def __init__(self) -> None:
        self.draft = Draft()
        self.records_read = 0
        self.has_sense = False
        self.objective = ""
        self.kinds: dict[str, str] = {}
        self.entries: dict[str, dict[str, Q]] = {}
        self.column = ""
        self.vectors: dict[str, dict[str, Q]] = {"RHS": {}, "RANGES": {}}
        self.set_names: dict[str, str] = {}
        self.lines: dict[tuple[str, str], int] = {}  # where a section last spoke of a name
        self.given_lower: set[str] = set()

    def read(self, lines: Sequence[str], split: Callable[[str], list[str]]) -> Program:
        readers = {"OBJSENSE": self._sense, "OBJNAME": self._objective, "ROWS": self._row, "COLUMNS": self._column}
        readers |= {"RHS": self._vector, "RANGES": self._vector, "BOUNDS": self._bound}
        for record in records(lines, split):
            with at_line(record.line):
                readers[record.section](record)
            self.records_read += 1
        self._take_objective()
        self._take_rows()
        self._refuse_unclear_bounds()
        return self.draft.program()

    def _sense(self, record: Record) -> None:
        word = record.fields[0].upper()
        if word not in ("MAX", "MAXIMIZE", "MAXIMISE", "MIN", "MINIMIZE", "MINIMISE"):
            raise UnreadableError(f"OBJSENSE is MAX or MIN, not {quoted(record.fields[0])}")
        maximize = word.startswith("MAX")
        if self.has_sense and maximize != self.draft.maximize:
            raise UnreadableError("the file says both to maximise and to minimise; keep one OBJSENSE or *SENSE line")
        self.draft.maximize, self.has_sense = maximize, True

    def _objective(self, record: Record) -> None:
        self.objective = record.fields[0]
        self.lines["OBJNAME", self.objective] = record.line

    def _row(self, record: Record) -> None:
        if len(record.fields) != 2 or record.fields[0].upper() not in ("N", *_RELATIONS):
            raise UnreadableError("a line of ROWS holds N, L, G or E, then a name")
        kind, name = record.fields
        if name in self.kinds:
            raise UnreadableError(f"there are two rows called {quoted(name)}")
        self.kinds[name], self.entries[name] = kind.upper(), {}

    def _column(self, record: Record) -> None:
        name, *rest = record.fields
        self.column = name or self.column
        if not self.column or not rest or len(rest) % 2:
            raise UnreadableError("a line of COLUMNS holds a variable, then a row and a number, once or twice")
        self.draft.declare(self.column)
        for row, text in self._pairs(rest):
            if self.column in self.entries[row]:
                raise UnreadableError(f"{quoted(self.column)} has two entries in the row {quoted(row)}")
            self.entries[row][self.column] = exact(text)

    def _pairs(self, fields: list[str]) -> Iterator[tuple[str, str]]:
        for row, text in zip(fields[::2], fields[1::2], strict=True):
            if row not in self.kinds:
                raise UnreadableError(f"ROWS has no row {quoted(row)}")
            yield row, text

    def _vector(self, record: Record) -> None:
        named, vector = len(record.fields) % 2, self.vectors[record.section]
        if len(record.fields) < 2:
            raise UnreadableError(f"a line of {record.section} holds a row and a number")
        self._same_set(record.section, record.fields[0] * named)
        for row, text in self._pairs(record.fields[named:]):
            if row in vector:
                raise UnreadableError(f"{record.section} gives the row {quoted(row)} twice")
            vector[row], self.lines[record.section, row] = limit(text), record.line

    def _same_set(self, section: str, name: str) -> None:
        # Solvers pass over all sets but the first, which would make a mistyped name drop a number in silence.
        if name and (first := self.set_names.setdefault(section, name)) != name:
            raise UnreadableError(f"{section} holds two sets, {quoted(first)} and {quoted(name)}; keep one")

    def _bound(self, record: Record) -> None:
        kind = record.fields[0].upper()
        if kind in _DISCRETE:
            raise not_linear(_DISCRETE[kind])
        if kind not in (*_BOUNDS, *_LIFTED):
            raise UnreadableError(f"{quoted(kind)} is not a kind of bound; they are UP, LO, FX, FR, MI and PL")
        name, bounds = self._bounded_variable(record.fields[1:], kind in _BOUNDS), self.draft.bounds
        if kind in _BOUNDS:
            bounds[name] = limited_by(bounds[name], _BOUNDS[kind], limit(record.fields[-1]))
        else:
            bounds[name] = bounds[name]._replace(**dict.fromkeys(_LIFTED[kind]))
        if kind not in ("UP", "PL"):
            self.given_lower.add(name)
        self.lines["BOUNDS", name] = record.line

    def _bounded_variable(self, fields: list[str], valued: bool) -> str:
        names = fields[:-1] if valued or len(fields) == 3 else fields  # some writers give FR a number too
        if len(names) not in (1, 2):
            raise UnreadableError("a line of BOUNDS holds a kind, the name of the set, a variable and a number")
        if names[-1] not in self.draft.bounds:
            raise UnreadableError(f"COLUMNS has no variable {quoted(names[-1])}")
        self._same_set("BOUNDS", "".join(names[:-1]))
        return names[-1]

    def _take_objective(self) -> None:
        free = [name for name, kind in self.kinds.items() if kind == "N"]
        if self.objective and self.objective not in free:
            raise UnreadableError(f"ROWS has no N row {quoted(self.objective)}", self.lines["OBJNAME", self.objective])
        if free:
            name = self.objective or free[0]
            self.draft.costs, self.draft.constant = self.entries[name], -self.vectors["RHS"].get(name, ZERO)
            if abs(self.draft.constant) >= INFINITY:
                raise UnreadableError("the objective's constant is infinite", self.lines["RHS", name])

    def _take_rows(self) -> None:
        for name, kind in self.kinds.items():
            if kind != "N":
                with at_line(self.lines.get(("RHS", name), 0)):
                    limits = _limits(kind, self.vectors["RHS"].get(name, ZERO), self.vectors["RANGES"].get(name))
                self.draft.rows[name] = Row(self.entries[name], limits)

    def _refuse_unclear_bounds(self) -> None:
        for name, bound in self.draft.bounds.items():
            if bound.empty and name not in self.given_lower:
                cause = "solvers differ on whether its lower bound is then 0 or minus infinity; add an MI or LO line"
                raise UnreadableError(
                    f"{quoted(name)} has a negative upper bound, and {cause}", self.lines["BOUNDS", name]
                )


def _limits(kind: str, value: Q, width: Q | None) -> Interval:
    """A range runs down from an L row and up from a G row. For an E row its sign says which way."""
    limits = limited_by(FREE, _RELATIONS[kind], value)
    if width is None:
        return limits
    upwards = kind == "G" or (kind == "E" and width > 0)
    other = None if abs(width) >= INFINITY else value + abs(width) if upwards else value - abs(width)
    return limits._replace(upper=other) if upwards else limits._replace(lower=other)

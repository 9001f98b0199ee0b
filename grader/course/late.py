"""An assignment's `late` policy."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone, tzinfo
from fractions import Fraction
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

from grader.course.documents import Document
from grader.course.weights import Share

_DATE = r"(\d{4})[-/](\d\d?)[-/](\d\d?)"
_CLOCK = r"(?P<hour>\d\d?):(\d\d)(?::(\d\d))?"
_OFFSET = r"(Z|UTC|[-+]\d\d:?\d\d)"
_TIME = re.compile(rf"{_DATE}(?:[ T]+{_CLOCK} *{_OFFSET}?)?")
_PERIODS = {"day": timedelta(days=1), "hour": timedelta(hours=1)}
_WHERE = ("late",)


def _moment(value: object, second: int) -> datetime:
    """`second` is taken where none is given: work that comes at 23:59:30 meets a deadline of 23:59."""
    found = _TIME.fullmatch(str(value).strip().upper())
    if not found or not (found["hour"] or second):
        raise ValueError("should be a date and a 24-hour time, such as 2026-10-05 23:59")
    year, month, day, hour, minute, seconds, offset = found.groups()
    zone = offset and (timezone.utc if offset.isalpha() else datetime.strptime(offset, "%z").tzinfo)
    clock = int(hour or 23), int(minute or 59), int(seconds or second)
    return datetime(int(year), int(month), int(day), *clock, tzinfo=zone or None)


def _deadline(value: object) -> datetime:
    return _moment(value, 59)


def _extension(value: object) -> datetime | None:
    return None if str(value).strip().lower() == "excused" else _deadline(value)


def _zone(value: object) -> tzinfo:
    from zoneinfo import ZoneInfo

    try:
        return ZoneInfo(str(value))
    except (LookupError, ValueError, OSError):
        raise ValueError(f'no time zone called "{value}" is known; write one such as America/Toronto') from None


_TEXT = WithJsonSchema({"type": "string"})
Deadline = Annotated[Any, BeforeValidator(_deadline), _TEXT]
Extension = Annotated[Any, BeforeValidator(_extension), _TEXT]
Arrival = Annotated[Any, BeforeValidator(lambda value: _moment(value, 0)), _TEXT]
Zone = Annotated[Any, BeforeValidator(_zone), _TEXT]


class LateSpec(BaseModel):
    """What late work costs."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    penalty: Share = Field(description="The share that is taken off.")
    per: Literal["once", "day", "hour"] = Field(default="once", description="Part of a day or hour counts whole.")
    of: Literal["maximum", "score"] = Field(default="maximum", description="What the penalty is a share of.")
    at_most: Share = Field(default=Fraction(1), description="The largest share that is taken off.")
    due: Deadline = Field(default=None, description="Such as 2026-10-05 23:59.")
    timezone: Zone = Field(default=None, description="Of every time that names none, such as America/Toronto.")
    grace_minutes: int = Field(default=0, ge=0, le=1_000_000)
    extensions: dict[str, Extension] = Field(default={}, description='By student: a later deadline, or "excused".')
    handed_in: dict[str, Arrival] = Field(default={}, description="By student: when the work came.")


class Lateness(NamedTuple):
    late: bool = False
    share: Fraction = Fraction(0)
    doubt: str = ""  # why a person must decide


@dataclass(frozen=True, slots=True)
class LatePolicy:
    spec: LateSpec
    file: str
    lines: Mapping[tuple[str, str], int]  # of each entry of `extensions` and `handed_in`

    @property
    def due(self) -> datetime | None:
        due: datetime | None = self.spec.due
        return due and due.replace(tzinfo=due.tzinfo or self.spec.timezone)

    def lateness(self, time: datetime | None, flagged: bool, extension: str | None = None) -> Lateness:
        """`flagged` is the course site's own late mark, and `extension` the student's key in `extensions`."""
        usual = self._lateness(time, flagged, None)
        if extension is None or self.is_idle(extension) or usual == Lateness():
            return usual
        return self._lateness(time, flagged, extension)

    def is_idle(self, extension: str) -> bool:
        """Whether the class's own deadline has been moved past it."""
        own = self.spec.extensions[extension]
        return own is not None and self.spec.due is not None and self._timed(self.spec.due, own, 0).late

    def _lateness(self, time: datetime | None, flagged: bool, extension: str | None) -> Lateness:
        spec = self.spec
        due = spec.due if extension is None else spec.extensions[extension]
        if extension is not None and due is None:
            return Lateness()
        if time is not None and due is not None:
            return self._timed(time, due, spec.grace_minutes)
        if not flagged:
            return Lateness()
        if spec.per == "once" and extension is None and not spec.grace_minutes:
            return Lateness(True, min(spec.penalty, spec.at_most))
        return Lateness(True, doubt='handed in late, at a time that the assignment\'s "handed_in" does not give')

    def _timed(self, time: datetime, due: datetime, grace: int) -> Lateness:
        spec = self.spec
        time, due = (each if each.tzinfo else each.replace(tzinfo=spec.timezone) for each in (time, due))
        if (time.tzinfo is None) != (due.tzinfo is None):
            return Lateness(doubt='whether this is late cannot be told until the assignment gives a "timezone"')
        # On the course's own clock, so that a day runs from deadline to deadline when the clocks change.
        if spec.per == "day" and spec.timezone:
            time, due = time.astimezone(spec.timezone), due.astimezone(spec.timezone)
        elif time.tzinfo:
            time, due = time.astimezone(timezone.utc), due.astimezone(timezone.utc)
        if time - due <= timedelta(minutes=grace):
            return Lateness()
        periods = 1 if spec.per == "once" else -((due - time) // _PERIODS[spec.per])
        return Lateness(True, min(periods * spec.penalty, spec.at_most))


def read_late(document: Document, data: object) -> LatePolicy | None:
    fields = document.fields(data, _WHERE)
    fields |= {name: fields[name].lower() for name in ("per", "of") if isinstance(fields.get(name), str)}
    spec = document.validate(LateSpec, fields, _WHERE) if isinstance(data, dict) else None
    if spec is None:
        return None
    if "due" not in fields and (spec.per != "once" or spec.handed_in or spec.grace_minutes):
        document.complain(_WHERE, '"due" is missing, and this policy counts time from it')
    entries = [(table, name) for table in ("extensions", "handed_in") for name in getattr(spec, table)]
    return LatePolicy(spec, document.file, {entry: document.line((*_WHERE, *entry)) for entry in entries})

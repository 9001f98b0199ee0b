"""The class list: who handed in what, who is absent, and who is late."""

from collections.abc import Sequence
from dataclasses import replace

from grader.classroom.directory import Directory
from grader.classroom.groups import with_members
from grader.classroom.hand_ins import HandIn, told_apart
from grader.classroom.people import Person, pair
from grader.course.faults import Faults
from grader.course.late import Lateness, LatePolicy
from grader.errors import Fault, GraderError
from grader.intake.kinds import printable
from grader.reports.wording import counted


class ClassList:
    """`hand_ins` has one for each member of a group, and an empty one for each absent student."""

    def __init__(
        self, hand_ins: Sequence[HandIn], roster: Sequence[Person] = (), export: Sequence[Person] = ()
    ) -> None:
        self._has_roster = bool(roster)
        self.roster_ids: dict[str, str] = {}  # by the id of each hand-in that is on it
        grouped = next((people for people in (export, roster) if any(person.group for person in people)), ())
        present, self.notices = with_members(hand_ins, grouped)
        present = list(told_apart(present))
        self.submitted = {hand_in.id for hand_in in present}
        self.hand_ins = told_apart(self._with_roster(present, roster)) if roster else tuple(present)
        self.directory = Directory(self.hand_ins)

    def _with_roster(self, present: list[HandIn], roster: Sequence[Person]) -> list[HandIn]:
        pairing, listed = pair([hand_in.person for hand_in in present], roster), []
        for at, hand_in in enumerate(present):
            row = roster[pairing.rows[at]] if at in pairing.rows else Person()
            ids = tuple(dict.fromkeys((*hand_in.ids, *row.ids)))
            listed.append(replace(hand_in, name=printable(row.name) or hand_in.name, ids=ids))
        self.roster_ids = {present[at].id: roster[row].title for at, row in pairing.rows.items()}
        placed, taken = {*pairing.rows.values(), *pairing.contested}, set(self.submitted)
        for row in (row for at, row in enumerate(roster) if at not in placed):
            id = printable(row.title)
            while id in taken:
                id += "_"
            taken.add(id)
            self.roster_ids[id] = row.title
            listed.append(HandIn(id, name=printable(row.name), ids=row.ids))
        strangers = [hand_in.id for at, hand_in in enumerate(present) if at not in pairing.rows]
        self._notice("marked, but not found on the roster", strangers)
        for how in dict.fromkeys(pairing.doubts.values()):
            ids_so = [present[at].id for at, own in sorted(pairing.doubts.items()) if own == how]
            self._notice(f"matched to the roster {how}", ids_so)
        unclear = [roster[row].title for row in sorted(pairing.contested)]
        self._notice("on the roster, but not told apart from another student", unclear)
        return listed

    def lateness(self, policy: LatePolicy | None, faults: Faults) -> dict[str, Lateness]:
        if policy is None:
            return {hand_in.id: Lateness(hand_in.late) for hand_in in self.hand_ins}
        extensions, arrivals = self._keys(policy, "extensions", faults), self._keys(policy, "handed_in", faults)
        found, untimed = {}, []
        for hand_in in self.hand_ins:
            id = hand_in.id
            arrival, extension = (keys.get(id) or keys.get(hand_in.team) for keys in (arrivals, extensions))
            time = policy.spec.handed_in[arrival] if arrival else hand_in.submitted_at
            found[id] = policy.lateness(time, hand_in.late, extension)
            if time is None and hand_in.site != "canvas" and id in self.submitted:
                untimed.append(id)
        for key in filter(policy.is_idle, extensions.values()):
            cause = f'the extension of "{key}" ends before "due", so it is not used'
            self.notices.append(Fault(policy.file, policy.lines["extensions", key], cause))
        if untimed:
            who = counted(len(untimed), "student")
            cause = f'{who} taken to be on time, as neither the download nor "handed_in" says when the work came'
            self.notices.append(Fault(policy.file, None, cause))
        return found

    def _keys(self, policy: LatePolicy, table: str, faults: Faults) -> dict[str, str]:
        """How each student is spelled in one of the policy's tables."""
        keys: dict[str, str] = {}
        for key in getattr(policy.spec, table):
            line = policy.lines[table, key]
            try:
                if (first := keys.setdefault(self.directory.find(key), key)) != key:
                    faults.append(Fault(policy.file, line, f'"{key}" and "{first}" are one student'))
            except GraderError as error:
                # With no roster, a student who has an extension may simply not have handed in yet.
                may_come = table == "extensions" and not self._has_roster
                (self.notices if may_come else faults).append(Fault(policy.file, line, str(error)))
        return keys

    def _notice(self, cause: str, ids: Sequence[str]) -> None:
        if ids:
            self.notices.append(Fault("", None, f"{cause}: {', '.join(ids)}"))

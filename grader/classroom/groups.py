"""A group's work is the work of each of its members."""

from collections.abc import Sequence
from dataclasses import replace

from grader.classroom.hand_ins import HandIn
from grader.classroom.people import Person, pair, same_words
from grader.errors import Fault
from grader.intake.kinds import printable


def with_members(hand_ins: Sequence[HandIn], people: Sequence[Person]) -> tuple[list[HandIn], list[Fault]]:
    """Each hand-in that is named after a group of these people gives way to a copy for each member."""
    groups: dict[str, list[int]] = {}
    for at, person in enumerate(people):
        groups.setdefault(person.group, []).append(at)
    if groups.keys() <= {""}:
        return list(hand_ins), []
    pairing = pair([each.person for each in hand_ins], people)
    claims: dict[int, str] = {}
    for at, each in enumerate(hand_ins):
        is_own = at in pairing.rows and at not in pairing.doubts and not each.group
        names = [name for name in groups if not is_own and same_words(name, each.group or each.name or each.id)]
        if len(names) == 1:
            claims[at] = names[0]
    alone = {row for at, row in pairing.rows.items() if at not in claims}
    found, notices = [], []
    for at, each in enumerate(hand_ins):
        members = [people[row] for row in groups[claims[at]] if row not in alone] if at in claims else []
        if at in claims and (not members or list(claims.values()).count(claims[at]) > 1):
            notices.append(Fault("", None, f'{each.id}: it is not clear who in "{claims[at]}" this is the work of'))
            found.append(replace(each, ids=(), name=""))  # so that no one is taken for it
        elif members:
            found += [_copy(each, member) for member in members]
            names = [printable(member.name or member.title) for member in members]
            notices.append(Fault("", None, f"{each.id} is a group's work, and its mark goes to {'; '.join(names)}"))
        else:
            found.append(each)
    return found, notices


def _copy(hand_in: HandIn, member: Person) -> HandIn:
    name, id = printable(member.name), printable(member.title)
    return replace(hand_in, id=id, name=name, ids=member.ids, group="", team=hand_in.id, former_ids=())

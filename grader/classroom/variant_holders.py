"""Which student of variants.yaml someone is, by the one rule of who is who."""

import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import cast

from grader.classroom.hand_ins import HandIn
from grader.classroom.people import Identifier, Kind, Pairing, Person, identifier, pair
from grader.course.assignment import Assignment
from grader.course.bank import VARIANTS
from grader.course.variants import Details, Variants
from grader.errors import Fault


def details_of(*people: Person) -> Details:
    """What variants.yaml keeps of a student, so that they are known without the roster."""
    details = {"name": [people[0].name]} if people[0].name else {}
    for kind, text in dict.fromkeys(id for person in people for id in person.ids):
        details.setdefault(kind, []).append(text)
    return details


def holders(variants: Variants) -> dict[str, Person]:
    """One of whom nothing else is written down is known by their key."""
    people = {}
    for key in variants.students:
        details = dict(variants.roster.get(key, {}))
        name = " ".join(details.pop("name", ()))
        ids = tuple(Identifier(cast(Kind, kind), text) for kind, texts in details.items() for text in texts)
        people[key] = Person(ids, name) if ids or name else Person((identifier("label", key),))
    return people


def paired(people: Sequence[Person], variants: Variants) -> tuple[dict[int, str], Pairing]:
    """The key of each who has one, by their position."""
    rows = holders(variants)
    pairing, keys = pair(people, list(rows.values())), list(rows)
    return {at: keys[row] for at, row in pairing.rows.items()}, pairing


def named(text: str, variants: Variants) -> str:
    """The key of the student whom someone means, or nothing."""
    return text if text in variants.students else paired([Person((identifier("label", text),))], variants)[0].get(0, "")


def of_submitters(metadata: Path, assignment: Assignment) -> str:
    """The key of whoever Gradescope says handed in, or nothing. A group has one only if its members' numbers agree."""
    variants = assignment.variants
    try:
        users = json.loads(metadata.read_bytes())["users"]
        people = list(map(_submitter, users))
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return ""
    # With no class to show up a namesake, and no one to read a notice, a name can only speak against a match.
    keys, by_ids = paired(people, variants)[0], paired([Person(each.ids) for each in people], variants)[0]
    agreed = people and len(keys) == len(people) and keys == by_ids and _have_one_sheet(keys.values(), assignment)
    return keys[0] if agreed else ""


def _submitter(user: dict[str, object]) -> Person:
    ids = tuple(identifier("label", str(user[kind])) for kind in ("sid", "email") if user.get(kind))
    return Person(ids, str(user.get("name") or ""))


def _have_one_sheet(keys: Iterable[str], assignment: Assignment) -> bool:
    sheets = [[assignment.variants.students.get(key, {}).get(e.id) for e in assignment.exercises] for key in keys]
    return all(sheet == sheets[0] for sheet in sheets)


def of_class(hand_ins: Sequence[HandIn], assignment: Assignment) -> tuple[dict[str, str], list[Fault]]:
    """The key of each hand-in that has one, by its id, and notices of all that is not plain."""
    variants, varied = assignment.variants, [exercise for exercise in assignment.exercises if exercise.varying]
    notices = list(variants.notices)
    if undrawn := [exercise.id for exercise in varied if not variants.of_exercise(exercise.id)]:
        cause = f"no numbers were found for {', '.join(undrawn)}, so work that is not right for the sample waits"
        notices.append(Fault(VARIANTS, None, f"{cause}. If sheets are out, restore this file; do not draw again"))
    if len(undrawn) == len(varied):
        return {}, notices
    found, pairing = paired([each.person for each in hand_ins], variants)
    keys = {hand_ins[at].id: key for at, key in found.items()}
    lists: dict[str, list[str]] = {}
    teams: dict[str, list[str]] = {}
    for each in hand_ins:
        teams.setdefault(each.team, []).append(keys.get(each.id, ""))
    for at, each in enumerate(hand_ins):
        if each.team and not _have_one_sheet(teams[each.team], assignment):
            keys.pop(each.id, None)
            lists.setdefault("handed in as a group, but have different numbers", []).append(each.id)
        elif at not in found or at in pairing.doubts:
            how = f"given their numbers {pairing.doubts[at]}" if at in found else "no numbers were found for"
            lists.setdefault(how, []).append(each.id)
    return keys, notices + [Fault(VARIANTS, None, f"{how}: {', '.join(ids)}") for how, ids in lists.items()]

"""Give numbers to those on a roster who have none. No one's are ever changed."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from secrets import token_hex

from grader.classroom.people import Person
from grader.classroom.variant_holders import details_of, holders, paired
from grader.course.exercises import Exercise
from grader.course.faults import Faults
from grader.course.variants import Details, Variants
from grader.course.varying import Numbers
from grader.errors import Fault
from grader.intake.kinds import printable
from grader.marking.drawing import refusal, variants


def enrolled(stored: Variants, roster: Sequence[Person], file: str) -> tuple[Variants, list[str]]:
    """With everyone on the roster in it, and their keys."""
    (found, pairing), known, faults = paired(roster, stored), holders(stored), Faults()
    students, details, keys = dict(stored.students), dict(stored.roster), []
    for at, person in enumerate(roster):
        key = found.get(at) or printable(person.title)
        if at not in found and key in students:
            faults.append(Fault(file, None, f'"{key}" is also the id of someone else, who has numbers already'))
        students.setdefault(key, {})
        details[key] = details_of(person, known.get(key, Person()))
        keys.append(key)
    # Or a student whose sheet is out might be given new numbers, as a newcomer.
    faults[:0] = [
        Fault(file, None, f'it is not clear who is the "{key}" of variants.yaml')
        for row, key in enumerate(known)
        if row in pairing.contested
    ]
    faults.finish()
    causes = [f"{roster[at].title} is taken for {found[at]}, {how}" for at, how in pairing.doubts.items()]
    new, gone = set(keys) - set(known), set(known) - set(keys)
    if new and gone:
        causes.append(
            f"new on the roster: {_listed(new, details)}. No longer on it: {_listed(gone, details)}. "
            "Anyone in both lists now has two sets of numbers: put their earlier id back, and send no new sheet"
        )
    return Variants(students, details, stored.fingerprints, tuple(Fault(file, None, each) for each in causes)), keys


def _listed(keys: set[str], details: Mapping[str, Details]) -> str:
    return ", ".join(
        key + "".join(f" ({name})" for name in details.get(key, {}).get("name", ())) for key in sorted(keys)
    )


def dealt(stored: Variants, exercise: Exercise, keys: Sequence[str], seed: str | None) -> Variants:
    """With numbers for each of these students. Without a `seed`, no one can foretell them."""
    assert exercise.varying is not None
    taken, students = stored.of_exercise(exercise.id), dict(stored.students)
    supply = _supply(exercise, f"{token_hex() if seed is None else seed}/{exercise.id}", list(taken.values()))
    for key in (key for key in keys if key not in taken):
        taken[key] = next(supply)
        students[key] = {**students[key], exercise.id: taken[key]}
    notices = stored.notices
    if (count := len({frozenset(taken[key].items()) for key in keys})) < len(keys):
        cause = f"only {count:,} different variants were found for {len(keys):,} students, so some share theirs"
        notices += (Fault(exercise.file, exercise.varying.line, cause),)
    fingerprints = {**stored.fingerprints, exercise.id: exercise.varying.fingerprint}
    return replace(stored, students=students, fingerprints=fingerprints, notices=notices)


def _supply(exercise: Exercise, seed: str, taken: list[Numbers]) -> Iterator[Numbers]:
    """New ones while there are any, and then those that the fewest students have."""
    uses = Counter(tuple(numbers.items()) for numbers in taken)
    for variant in variants(exercise, seed, taken):
        uses[tuple(variant.numbers.items())] += 1
        yield variant.numbers
    if not uses:
        raise refusal(exercise)
    while True:
        fewest = min(uses.values())
        for numbers in [numbers for numbers, count in uses.items() if count == fewest]:
            uses[numbers] += 1
            yield dict(numbers)

"""What the whole working shows about its mistakes, once all of them are found."""

from grader.lp.rational import Vector
from grader.working.pivots.walk import Walk


def charge_sign_of_z_once(walk: Walk) -> None:
    """Writing -z for z in tableau after tableau is one misunderstanding."""
    negated = {
        visit.account.frame.step: visit.account.frame.shown.value_name
        for visit in walk.visits
        if visit.state.true is not None
        and visit.state.own.rows == visit.state.true.rows
        and visit.state.own.value == -visit.state.true.value != 0
    }
    slips = [m for m in walk.mistakes if m.one_cell and m.column and m.column == negated.get(m.step or 0)]
    for mistake in (m for m in slips[1:] if m.row == slips[0].row):
        mistake.charge = "nothing"
        mistake.message = f"{mistake.hint.partition(':')[0]}: the same wrong sign, which is charged once."


def say_what_followed(walk: Walk) -> None:
    slips = [m for m in walk.mistakes if m.spots and m.code not in ("basis-label", "rounding")]
    last = slips[-1] if slips else None
    later = [visit for visit in walk.visits if last and visit.account.frame.step > (last.step or 0)]
    if last is None or not later or walk.doubts or any((m.step or 0) > (last.step or 0) for m in walk.mistakes):
        return
    state, nouns = later[0].state, "dictionaries" if later[0].account.frame.noun == "dictionary" else "tableaus"
    if state.true is not None and state.own.normalised().numbers == state.true.normalised().numbers:
        last.message += f" The later {nouns} do not use it."
    else:
        source = last.found if last.one_cell and len(last.spots) == 1 else "row"
        last.message += f" The later {nouns} follow correctly from your {source}."


def excuse_chosen_pivot(walk: Walk, chosen: Vector | None) -> None:
    """A pivot that an earlier part was charged for choosing is not charged for being carried out."""
    if chosen is None or not any(v.pivots == 1 and v.state.meant.normalised().point() == chosen for v in walk.visits):
        return
    for mistake in walk.mistakes:
        if mistake.pivot == 1 and mistake.code in ("entering", "ratio-test", "entering-rule", "leaving-rule"):
            mistake.charge, mistake.undone, mistake.ends_wrongly = "nothing", 0, False
            mistake.message += " This choice was charged in an earlier part."

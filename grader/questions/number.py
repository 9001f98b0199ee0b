"""`ask: number`: the value of an expression at the optimum, or a number that the instructor gives."""

from collections.abc import Sequence
from typing import ClassVar

from grader.lp.optimal_set import optimal_set
from grader.lp.rational import Q, Vector, plus
from grader.lp.solve import solved
from grader.notation import writing
from grader.notation.expressions import names_in, parse
from grader.notation.numbers import Number
from grader.notation.polynomials import among, expand
from grader.notation.spelling import key, tidy
from grader.notation.unreadable import Guesses, UnreadableError, quoted
from grader.parts.context import Context, Setting
from grader.parts.mark import RIGHT, WHOLE, Mark, best_reading, marked_down, too_rough
from grader.questions.question import OptionError, Question
from grader.questions.shared import witnesses
from grader.questions.shared.concluding import concluded
from grader.questions.shared.named_points import meanings
from grader.reading.claims.conclusions import Said, narrowed, refuse_doubts, refuse_turning, statements
from grader.reading.statements.sentences import Sentence, sentences_of


class PlainNumber(Question):
    """`of` may use z, the variables, the slacks and the parameters."""

    of: str | None = None
    value: str | None = None

    needs_problem: ClassVar[bool] = False
    how_to_answer: ClassVar[str] = "Give one number."

    def check(self, setting: Setting) -> None:
        if (self.of is None) == (self.value is None):
            raise OptionError("ask", 'a number needs just one of "of" and "value"')
        self.right(setting)

    def right(self, setting: Setting) -> Q:
        if self.of is None:
            return _evaluated("value", self.value or "", setting, None)
        if setting.stated is None or solved(setting.problem).status != "optimal":
            raise OptionError("of", "this needs a problem that has an optimum")
        best = optimal_set(setting.problem)
        further = (plus(best.vertices[0], 1, way) for way in (*best.rays, *best.lines))
        values = {_evaluated("of", self.of, setting, point) for point in (*best.vertices, *further)}
        if len(values) > 1:
            raise OptionError("of", f"{self.of} is {min(values)} at one optimum, and {max(values)} at another")
        return values.pop()

    def prompt(self, setting: Setting) -> str:
        return f"What is {self.of} at the optimum?" if self.of else "Give the number."

    def answer(self, context: Context) -> str:
        return str(self.right(context.setting))

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        setting = context.setting
        names, right = setting.names if setting.stated else set(), self.right(setting)

        def mark(number: Number) -> Mark:
            if witnesses.stands_for([number], (right,), context.policy):
                return RIGHT
            if number.stands_for(right):
                return Mark((too_rough("This is", context.policy),))
            return marked_down("value", WHOLE, f"It is {right}, not {writing.rounded(*number)}.", "This is not right.")

        def marked(guess: Guesses) -> Mark:
            sentences = sentences_of(lines, names, guess)
            found = concluded(said := self._said(sentences, names), mark)
            if not found.share and (sentences[0].items[0].means("no", "not") or _only_gives_reasons(sentences)):
                raise said[-1].sentence.in_doubt(f"{quoted(said[-1].text)} may be a reason, and the answer be in words")
            return found

        return best_reading(marked)

    def _said(self, sentences: Sequence[Sentence], variables: set[str]) -> list[Said[Number]]:
        """The value of another variable is no answer, and nor is a reason, where there is anything else."""
        refuse_doubts(sentences)
        asked = key(self.of or "")
        found = [place for place in statements(sentences) if place.item.number and place.asserted and not place.denied]
        found = narrowed(
            found,
            lambda place: place.item.sides[0].name not in variables - {asked},
            lambda place: place.item.mood.isdisjoint(("because", "aside", "earlier")),
        )
        if not found:
            raise UnreadableError("no number was found that is given as the answer")
        named = [place for place in found if key(place.item.sides[0].text) == asked]
        last = named[-1] if named else found[-1]
        number = last.item.number
        others = [place.item.number for place in found if place.sentence is last.sentence and place.item.number]
        if number and last.one_of_two and not all(number.stands_for(other.value) for other in others):
            raise last.sentence.in_doubt("one number is wanted, and there are several")
        refuse_turning(sentences, last.sentence, last.item.text)
        places = [*(place for place in found if place is not last), last]
        return [Said(n, p.sentence, p.item.text, p in named and p is found[-1]) for p in places if (n := p.item.number)]


def _only_gives_reasons(sentences: Sequence[Sentence]) -> bool:
    """As in "It stays the same, because 12 hours are spare"."""
    numbers = [place for place in statements(sentences) if place.item.number]
    return all("because" in place.item.mood and not place.sentence.items[0].means("because") for place in numbers)


def _evaluated(option: str, text: str, setting: Setting, point: Vector | None) -> Q:
    values = dict(setting.parameters)
    try:
        tree = parse(tidy(text), noisy=False)
        if point is not None:
            problem = setting.problem
            slacks = {name: meanings(name, problem, {}) for name in map(key, names_in(tree))}
            values = {name: measures[0](point) for name, (measures, certain) in slacks.items() if certain} | values
            values |= {"z": problem.value(point)} | dict(zip(map(key, problem.variables), point, strict=True))
        return expand(tree, among((), values)).get((), Q(0))
    except UnreadableError as error:
        raise OptionError(option, f"{quoted(text)} cannot be worked out: {error.cause}") from None

"""`ask: shadow-price` and `ask: reduced-cost`."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import lru_cache
from typing import ClassVar

from grader.keys import Block, Prose
from grader.lp.certificate import reduced_costs
from grader.lp.rational import Interval, Q, fraction
from grader.lp.sensitivity import price_range
from grader.lp.solve import solved
from grader.notation import writing
from grader.notation.numbers import Number
from grader.notation.unreadable import quoted
from grader.parts.context import Context, Setting
from grader.parts.mark import HALF, RIGHT, WHOLE, Mark, best_reading, for_a_person, marked_down, too_rough
from grader.questions.question import OptionError, Question, index_of
from grader.questions.shared import witnesses
from grader.questions.shared.concluding import concluded
from grader.questions.shared.intervals import compare_range
from grader.reading.claims.prices import Asked, Rate, read_rates
from grader.reading.claims.ranges import read_ranges, span_in
from grader.reading.numerals import numerals_in
from grader.reading.statements.sentences import Sentence, sentences_of

_prices = lru_cache(maxsize=256)(price_range)


class _Price(Question):
    how_to_answer: ClassVar[str] = "Give one number, with its sign."
    meaning: ClassVar[str]

    @abstractmethod
    def wall(self, setting: Setting) -> int: ...

    def check(self, setting: Setting) -> None:
        self.wall(setting)
        if (status := solved(setting.problem).status) != "optimal":
            raise OptionError("ask", f"the problem is {status}, so it has no prices")

    def answer(self, context: Context) -> str:
        problem = context.setting.problem
        prices = solved(problem).prices
        return str((*prices, *reduced_costs(problem, problem.costs, prices))[self.wall(context.setting)])

    def working(self, context: Context) -> tuple[Block, ...]:
        valid = _prices(context.setting.problem, self.wall(context.setting))
        return (
            ()
            if valid.single
            else (Prose(f"The optimum is degenerate: any number in {writing.span(valid)} is right."),)
        )

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        return best_reading(lambda guess: self._read(sentences_of(lines, context.setting.names, guess), context))

    def _read(self, sentences: Sequence[Sentence], context: Context) -> Mark:
        problem, wall = context.setting.problem, self.wall(context.setting)
        valid, rows = _prices(problem, wall), len(problem.constraints)
        if not valid.single and any(span_in(item) and item.text[0] != "(" for item in sentences[-1].statements):
            return concluded(
                read_ranges(sentences, context.setting.names),
                lambda span: compare_range(span, valid, "the price", lambda _, __: "", context.policy),
            )
        place = (wall + 1, rows) if wall < rows else (wall - rows + 1, len(problem.variables))
        rates = read_rates(sentences, Asked(*place, context.setting.names, problem.maximize))
        mark = concluded(rates, lambda rate: self._signed(rate, valid, context))
        last, numbers = rates[-1], numerals_in(sentence.source for sentence in sentences)
        others = {abs(number) for number in numbers} - {abs(fraction(last.value.number.value)), 1}
        if not (mark.share or last.plain) and any(valid.holds(Q(n)) or valid.holds(-Q(n)) for n in others):
            raise last.sentence.in_doubt(f"it is not clear whether {quoted(last.text)} is the answer")
        return mark

    def _signed(self, rate: Rate, valid: Interval, context: Context) -> Mark:
        """Whoever writes zj - cj has said which sign they mean, unless they turned a minimisation round first."""
        number = rate.number._replace(value=-rate.number.value) if rate.opposite else rate.number
        mark = self._mark(number, valid, context)
        if rate.opposite and not context.setting.problem.maximize and any(f.code == "sign" for f in mark.findings):
            return for_a_person("The sign of zj - cj depends on whether the problem was turned into a maximisation.")
        return mark

    def _mark(self, number: Number, valid: Interval, context: Context) -> Mark:
        def within(values: Interval, places: int) -> bool:
            return not values.meet(number.span(places)).empty

        places = witnesses.places(number, [number], context.policy)
        if within(valid, places):
            return RIGHT
        right = f"It is {valid.lower}" if valid.single else f"It is any number in {writing.span(valid)}"
        if within(valid, number.places):
            return Mark((too_rough("This is", context.policy),))
        if within(valid.negated(), number.places):
            return marked_down(
                "sign", HALF, f"The sign is wrong. {right}: {self.meaning}.", f"Check the sign: it is {self.meaning}."
            )
        text = f"{right}, not {writing.rounded(*number)}: {self.meaning}."
        return marked_down("value", WHOLE, text, f"This is not {self.meaning}.")


class ShadowPrice(_Price):
    """The change in z per unit added to a constraint's right-hand side."""

    constraint: str

    of_the_program: ClassVar[bool] = True
    meaning: ClassVar[str] = (
        "the change in the objective for each unit added to the right-hand side, as the problem writes it"
    )

    def wall(self, setting: Setting) -> int:
        return constraint_index("constraint", self.constraint, setting)

    def prompt(self, setting: Setting) -> str:
        return f"What is the shadow price of {writing.constraint_title(self.constraint)}?"


class ReducedCost(_Price):
    """The change in z per unit of a variable."""

    variable: str

    meaning: ClassVar[str] = "the change in the objective for each unit of the variable"

    def wall(self, setting: Setting) -> int:
        problem = setting.problem
        return len(problem.constraints) + index_of("variable", self.variable, problem.variables, "variable")

    def prompt(self, setting: Setting) -> str:
        return f"What is the reduced cost of {self.variable} at the optimum?"


def constraint_index(option: str, name: str, setting: Setting) -> int:
    names = [row.name for row in setting.problem.constraints]
    return index_of(option, f"c{name}" if name.isdigit() and name not in names else name, names, "constraint")

# English. Each key is a meaning, and its value the phrases that have it, parted by commas. A star stands for any
# ending. The longest phrase wins, and a phrase may have several meanings. A word that is not here means nothing.

# Words with no meaning of their own. They tell which language an answer is in, and that `a` is no variable.
common: the, a, an, i, it, its, we, this, that, these, there, with, for, at, by, on, has, have, which, where, as, my,
  prices out, price out, priced out, pricing out, our, their, than, get, gives, can, will, each, per, up

# How a sentence is built
is: is, are, was, were, be, being, equals, equal, equal to, is equal to, becomes, it's, that's, comes to, is worth, worth
of: of, with, with a value of, with value, with values
must: must, should, has to, have to, need to, needs to, both, also, all, stay*, remain*, strictly, can, may, still, then,
  now, to be, will
and: and
or: or
not: not, no, none, neither, nor, never, nothing, cannot, can't, isn't, aren't, doesn't, don't, won't, wasn't, no longer,
  non, without, not yet, not quite, not at all
"yes": "yes, true, yeah, yep"
"no": "not yet, not quite, not at all, no, false, nope"
but: but, however, although, though, actually, whereas, while, yet
therefore: therefore, so, hence, thus, consequently, finally, in conclusion, conclude*, overall, altogether, which means,
  this means, that means, meaning, i.e, that is, in short, summary, combining, together
because: because, since, as there, as it, as the, as all, as both, as no, as we
if: if, whether, suppose, assuming, assume, would be if, in case, unless, normally
when: when, whenever, as long as, provided, so long as, if and only if, iff
answer: answer, ans, final answer, result, conclusion, solution, plan
instead: instead of, rather than
plan: solution, plan
doubt: maybe, perhaps, possibly, not sure, no idea, unsure, i guess, don't know
check: check, checking, verify, verification, sanity check, plugging back, current value, currently, present value
earlier: original*, initial*, at first, first thought, last time, previous*, starting, start, so far, current, looks like,
  first pivot, before
example: for example, e.g, for instance, say
choose: choose, chose, pick*, select*, take, go with
respectively: respectively
otherwise: otherwise, else, elsewhere
either: either
any: any, all, every, anything, arbitrary, whatever, always, entire, whole, everything, anywhere
others: rest, others, the rest, everything else, other variables, remaining variables, other values
# Words that may take back what the mathematics seems to say
turning: nothing between, only the two, only these, just the two, exactly two, two optimal solutions only, exclusive,
  exclud*, except, strictly between, midpoint, instead, rather than, is wrong, ignore, outside, reciprocal, negative of,
  opposite, other way round, inverse of
# Nouns whose number only counts them, as in "tableau 3"
counted: tableau*, table, dictionary, step, iteration, phase, part, row, constraint*, equation*, eq, line, case, column,
  product, resource, machine, question, corner, point, piece
decimals: d.p, dp, decimal*, s.f, pivots, iterations, steps

# Mathematics in words
at-least: at least, no less than, not less than, greater than or equal to, not below
at-most: up to and including, at most, no more than, not more than, up to, less than or equal to, not exceed, cannot exceed, not above
more-than: greater than, more than, larger than, bigger than, higher than, above, exceed, exceeds
less-than: less than, smaller than, lower than, below
nonnegative: nonnegative, non negative, nonnegativity, non negativity, not negative, cannot be negative,
  can't be negative, zero or positive, positive or zero, zero or more
nonpositive: nonpositive, non positive, not positive, zero or negative, negative or zero
positive: positive
negative: negative
minus: minus, negative
zero: zero
infinity: infinity, infinite, inf, infty, oo
between: between, from
to: to, until, till
in: in, within, belongs to
about: about, approx*, roughly, exactly, around, just, only, simply
thousand: thousand
million: million
currency: rs, inr, usd, eur
# Units that are not the problem's own
scaled: cent, cents, pence, percent

# A linear program
max: biggest, max, maxim*, largest, greatest, highest
min: min, minim*, smallest, least, lowest, cheapest
optimal: optim*, best, opt
value: value, objective, objective function, objective value, profit*, cost, costs, revenue, income, return, total,
  contribution, earn*
subject-to: subject to, s.t, st, such that, subj
free: free, unrestricted, urs, any sign, can be negative, may be negative
integer: integer*, integral, binary, whole number*
phase-one: phase i, phase 1, phase one, first phase, auxiliary
phase-two: phase ii, phase 2, phase two, second phase
artificial: artificial*

# Outcomes
feasible: feasible
infeasible: infeas*, unfeasible, nonfeasible, non feasible, no feasible, no basic feasible, inconsistent, contradict*,
  empty, violat*, rejected, outside the region, outside the feasible, no point satisfies, cannot be satisfied
bounded: bounded, finite, finite optim*, finite max*, finite min*
unbounded: unbounded*, unlimited, no finite, without bound, without limit, arbitrarily large, arbitrarily small,
  indefinitely, forever, as large as we, as big as we, as large as you, to infinity
no-optimum: no solution, no optim*, no max*, no min*
region: region, set, space, area, domain, polyhedron, polygon, edge, face
dual: dual, multipliers
primal: primal*
origin: origin
unique: unique*, only optim*, only one, one optim*, single optim*, no other optim*, no alternat*
multiple: multiple, alternat*, infinitely many, several optim*, many optim*, another optim*, other optim*, more than one,
  second optim*, nonunique
degenerate: degenera*
nondegenerate: nondegenerate, non degenerate
redundant: redundan*, dependent, superfluous
done: done, finished, we stop, we can stop
upward: above, from above
downward: below, from below

# Pivots and bases
enters: into the basis, re enter*, reenter*, comes into, come into, goes into, enter, enters, entering, incoming, comes in, come in, goes in, bring in, brings in, brought in, becomes basic,
  pivot column, key column
leaves: goes out, go out, drops out, drop out, leave, leaves, leaving, outgoing, out, exit*, depart*, becomes nonbasic, becomes non basic, pivot row, key row
replaces: in for, in instead of, replaces, replacing, in place of, takes the place of
replaced-by: replaced by, gives way to
row: row
column: column
pivot: pivot element, pivot entry, pivot number, pivot value, key element, key number, pivot on, pivot is
ratio: ratio*, quotient*, candidate*
basic: basic, basis, bv, bvs
nonbasic: nonbasic, non basic, nonbasis, nbv, nbvs, not basic, not in the basis, out of the basis
basic-solution: basic solution, basic feasible solution, bfs
upper: upper, upper bound*, upper limit*
lower: lower bound*, lower limit*, lower end

# Sensitivity
price: shadow price*, dual price*, dual value*, dual variable, marginal value, marginal cost, reduced cost*, reduced c,
  reduced profit
rises: increas*, rise*, rais*, gain*, goes up, go up, add, adds, grow*, higher
falls: decreas*, fall*, drop*, reduc*, lower*, goes down, go down, sav*, cheaper, less
improves: improv*, better
loses: lose*, loss, losing, worse*
change: change*
taken-away: away, fewer, remov*, one less, one unit less
range: range, interval, condition*

# Sets of points
corner: corner*, vertex, vertices, extreme point*, endpoint*, end point*
segment: segment, line segment, edge, convex combination*, convex hull, joining, connecting
ray: ray, rays, half line
direction: direction*
line: line, lines
through: through
constraints: constraints

# What tableaus' columns and rows are called. These are only evidence: the numbers decide.
value-column: rhs, right hand side, right side, value, values, val, solution, soln, sol, current values, answer, ans, qty,
  quantity, const*
cost-column: cost, costs, coef*
margin: ratio*, min ratio, min, minimum, mrt, quotient*, test, check, sum, row, eq, eqn, eqn no, no, iter*, step, note*,
  remark*, row op*, operation*
objective-row: obj, objective, objective function, profit, cost, aux, index, net evaluation, reduced cost*
margin-row: upper, upper bound*, bounds, ratio*, min ratio, mrt, quotient*

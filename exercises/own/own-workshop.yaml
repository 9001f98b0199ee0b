title: A workshop with your own numbers
source: Our own
statement: >-
  A workshop makes x1 stools, x2 shelves and x3 crates, at profits of {{p1}}, {{p2}} and {{p3}} each. This week it has
  {{2 b1}} boards, {{2 b2}} hours of labour and {{2 b3}} tins of varnish.
problem:
  maximize: p1 x1 + p2 x2 + p3 x3
  subject_to:
    boards: a x1 + 2 x2 + x3 <= 2 b1
    labour: x1 + b x2 + c x3 <= 2 b2
    varnish: 2 x1 + x2 + d x3 <= 2 b3
parameters: {p1: 5, p2: 4, p3: 3, a: 1, b: 3, c: 2, d: 2, b1: 4, b2: 9, b3: 5}
vary: {p1: 2..9, p2: 2..9, p3: 2..9, a: 1..4, b: 1..4, c: 1..4, d: 1..4, b1: 4..20, b2: 4..20, b3: 4..20}
such_that: {pivots: 2, whole: true, unique: true, degenerate: false, denominators: 6}
parts:
  a:
    ask: steps
    method: primal
    points: 6
  b:
    ask: solution
    points: 2
    expect: x1 = 4, x2 = 2, x3 = 0, z = 28
  c:
    ask: shadow-price
    constraint: boards
    points: 2
    expect: "1"

title: A feed mix with your own numbers
source: Our own
statement: >-
  A farmer mixes x1 bags of oats, at {{p}} each, with x2 bags of beans, at {{q}} each. A bag of oats holds {{a}} units
  of starch and 1 of protein, and a bag of beans holds 1 unit of starch and {{b}} of protein. The mix needs at least
  {{s}} units of starch and {{t}} of protein, and should cost as little as it can.
problem:
  minimize: p x1 + q x2
  subject_to:
    starch: a x1 + x2 >= s
    protein: x1 + b x2 >= t
parameters: {p: 4, q: 5, a: 2, b: 3, s: 11, t: 13}
vary: {p: 3..12, q: 3..12, a: 2..4, b: 2..4, s: 8..30, t: 8..30}
such_that: {pivots: 2, whole: true, unique: true, degenerate: false}
parts:
  a:
    ask: model
    points: 3
  b:
    ask: steps
    method: dual
    points: 5
  c:
    ask: solution
    points: 2
    expect: x1 = 4, x2 = 3, z = 31

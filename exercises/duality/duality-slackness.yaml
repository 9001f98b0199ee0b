title: Testing a plan without pivots
source: Our own
statement: Complementary slackness settles whether a plan is the best one. No tableau is needed here.
problem:
  maximize: 4 x1 + 2 x2 + 5 x3
  subject_to:
    - x1 + x2 + 2 x3 <= 10
    - 2 x1 + x2 + x3 <= 11
    - x1 + 3 x2 + x3 <= 15
parts:
  a:
    ask: fact
    that: feasible
    point: (0, 4, 3)
    points: 2
    expect: "yes"
  b:
    ask: fact
    that: optimal
    point: (0, 4, 3)
    points: 3
    expect: "no"
  c:
    ask: dual-solution
    point: (4, 0, 3)
    points: 5
    expect: y1 = 2, y2 = 1, y3 = 0, w = 31

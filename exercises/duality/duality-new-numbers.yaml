title: A pottery's numbers change
source: Our own
statement: >-
  A pottery makes x1 crates of jugs and x2 crates of bowls. Each change below is made to the first program, and not
  on top of another.
problem:
  maximize: 5 x1 + 3 x2
  subject_to:
    clay: x1 + x2 <= 9
    kiln: 3 x1 + x2 <= 15
parts:
  a:
    ask: solution
    points: 2
    expect: x1 = 3, x2 = 6, z = 33
  b:
    ask: steps
    change: {rhs: {clay: 18}}
    points: 4
  c:
    ask: number
    of: z
    change: {rhs: {clay: 18}}
    expect: "45"
  d:
    ask: solution
    change: {cost: {x1: 11}}
    points: 3
    expect: x1 = 5, x2 = 0, z = 55

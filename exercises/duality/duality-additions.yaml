title: One more row, one more column
source: Our own
statement: An optimal basis is a good start for a program that has grown. Each addition is made to the first program.
problem:
  maximize: 4 x1 + 3 x2
  subject_to:
    - 2 x1 + x2 <= 12
    - x1 + x2 <= 8
parts:
  a:
    ask: solution
    points: 2
    expect: x1 = 4, x2 = 4, z = 28
  b:
    ask: steps
    change: {add_constraint: x1 + 3 x2 <= 11}
    points: 3
  c:
    ask: solution
    change: {add_constraint: x1 + 3 x2 <= 11}
    expect: x1 = 5, x2 = 2, z = 26
  d:
    ask: steps
    change: {add_variable: {name: x3, cost: 7, column: [3, 1]}}
    points: 3
  e:
    ask: solution
    change: {add_variable: {name: x3, cost: 7, column: [3, 1]}}
    expect: x1 = 0, x2 = 6, x3 = 2, z = 32

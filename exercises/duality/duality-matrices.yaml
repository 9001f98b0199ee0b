title: One revised iteration in pieces
source: Our own
statement: The slack variables are s1, s2 and s3. Each part is one step of the same iteration.
problem:
  maximize: 5 x1 + 6 x2 + 3 x3
  subject_to:
    - 2 x1 + x2 + x3 <= 10
    - x1 + 3 x2 + 2 x3 <= 14
    - x1 + 2 x2 + x3 <= 7
parts:
  a:
    ask: matrix
    of: inverse
    basis: [x1, s2, x3]
    points: 3
    expect: "[1 0 -1; 1 1 -3; -1 0 2]"
  b:
    ask: matrix
    of: multipliers
    basis: [x1, s2, x3]
    points: 2
    expect: y = (2, 0, 1)
  c:
    ask: matrix
    of: reduced-costs
    basis: [x1, s2, x3]
    points: 2
    expect: (0, 2, 0, -2, 0, -1)
  d:
    ask: matrix
    of: column
    variable: x2
    basis: [x1, s2, x3]
    points: 2
    expect: (-1, -2, 3)
  e:
    ask: pivot
    basis: [x1, s2, x3]
    expect: x2 enters, x3 leaves

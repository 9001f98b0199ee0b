title: A ray and the dual
source: Our own
statement: One point and one direction are enough to show that an objective has no limit.
problem:
  maximize: 2 x1 + x2
  subject_to:
    - x1 - 2 x2 <= 3
    - -3 x1 + x2 <= 2
    - x1 + x2 >= 2
parts:
  a:
    ask: point
    points: 2
    expect: (1, 1)
  b:
    ask: point
    that: ray
    points: 4
    expect: d = (2, 1)
  c:
    ask: choice
    prompt: What follows from weak duality?
    options:
      - The dual has no feasible point
      - The dual is unbounded too
      - No sum of multiples of the constraints bounds the objective from above
      - The dual has the optimal value 0
    right: [1, 3]
    points: 4
    expect: A and C

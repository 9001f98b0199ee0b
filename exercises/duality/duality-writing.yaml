title: A dual with three kinds of row
source: Our own
statement: This program has a row of each kind and a free variable. Each leaves its own trace in the dual.
problem:
  maximize: 4 x1 - x2 + 3 x3
  subject_to:
    - 3 x1 + x2 + x3 <= 12
    - 2 x1 - x2 + x3 >= 4
    - x1 + x2 - x3 = 2
  free: [x2]
parts:
  a:
    ask: canonical-form
    form: inequality
    points: 3
    expect: |
      x2 = u - v
      max 4 x1 - u + v + 3 x3
      3 x1 + u - v + x3 <= 12
      -2 x1 + u - v - x3 <= -4
      x1 + u - v - x3 <= 2
      -x1 - u + v + x3 <= -2
      x1, u, v, x3 >= 0
  b:
    ask: dual
    points: 4
    expect: |
      min 12 y1 + 4 y2 + 2 y3
      3 y1 + 2 y2 + y3 >= 4
      y1 - y2 + y3 = -1
      y1 + y2 - y3 >= 3
      y1 >= 0, y2 <= 0, y3 free
  c:
    ask: dual-solution
    points: 3
    expect: y1 = 5/2, y2 = 0, y3 = -7/2, w = 23

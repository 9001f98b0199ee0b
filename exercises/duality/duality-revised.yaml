title: Pivoting without a tableau
source: Our own
statement: Keep only the basis and its inverse, and work out each other number when you need it.
problem:
  maximize: 3 x1 + 5 x2 + 5 x3
  subject_to:
    - x1 + 2 x2 + x3 <= 9
    - 2 x1 + x2 + 3 x3 <= 12
parts:
  a:
    ask: steps
    method: revised
    points: 6
  b:
    ask: solution
    points: 2
    expect: x1 = 0, x2 = 3, x3 = 3, z = 30
  c:
    ask: dual-solution
    points: 2
    expect: y1 = 2, y2 = 1, w = 30

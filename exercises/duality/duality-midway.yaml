title: Taking over halfway
source: Our own
statement: Someone began a maximisation and left this tableau behind.
notation: z-last
tableau: |
  | x1 | x2   | s1 | s2   | s3 | RHS | Basis |
  | 0  | 1/2  | 1  | -1/2 | 0  | 2   | s1    |
  | 1  | 1/2  | 0  | 1/2  | 0  | 5   | x1    |
  | 0  | 1    | 0  | 0    | 1  | 6   | s3    |
  | 0  | -3/2 | 0  | 5/2  | 0  | 25  | z     |
parts:
  a:
    ask: basic-solution
    points: 2
    expect: x1 = 5, x2 = 0, s1 = 2, s2 = 0, s3 = 6
  b:
    ask: steps
    method: primal
    points: 6
  c:
    ask: solution
    points: 2
    expect: x1 = 3, x2 = 4, z = 31

title: Reading a last tableau
source: Our own
statement: The program was lost, and only its optimal tableau was kept.
notation: minus-z
tableau: |
  | Basis | Value | x1 | x2 | x3 | s1 | s2 |
  | x1    | 2     | 1  | 0  | 1  | 1  | -1 |
  | x2    | 5     | 0  | 1  | -1 | -2 | 3  |
  | (-z)  | -29   | 0  | 0  | -3 | -1 | -2 |
parts:
  a:
    ask: dual-solution
    points: 2
    expect: y1 = 1, y2 = 2, w = 29
  b:
    ask: model
    points: 4
    expect: |
      max 7 x1 + 3 x2 + x3
      3 x1 + x2 + 2 x3 <= 11
      2 x1 + x2 + x3 <= 9
  c:
    ask: range
    rhs: c1
    points: 2
    expect: 9 <= b <= 27/2
  d:
    ask: range
    cost: x1
    points: 2
    expect: 6 <= c <= 9

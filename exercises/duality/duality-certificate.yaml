title: Where the dual method stops
source: Our own
statement: The last dictionary of the dual method holds a proof that anyone can check without it.
notation: dictionary
problem:
  maximize: -2 x1 - 3 x2
  subject_to:
    - -x1 - x2 <= -5
    - x1 + 2 x2 <= 4
parts:
  a:
    ask: steps
    method: dual
    points: 5
  b:
    ask: point
    that: infeasibility
    points: 3
    expect: y1 = 1, y2 = 1
  c:
    ask: choice
    prompt: What is true of the dual of this program?
    options: [It is infeasible, It is unbounded, It has an optimum]
    right: 2
    points: 2
    expect: B

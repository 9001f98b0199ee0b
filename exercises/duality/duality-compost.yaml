title: Compost by dual pivots
source: Our own
statement: >-
  A nursery buys x1 sacks of bark at 6 each and x2 sacks of manure at 7 each. Its beds need 8 units of nitrogen and
  9 of fibre, and its van holds 7 sacks. Buying nothing is cheapest, but is not feasible.
notation: cj-zj
problem:
  minimize: 6 x1 + 7 x2
  subject_to:
    nitrogen: x1 + 2 x2 >= 8
    fibre: 3 x1 + x2 >= 9
    van: x1 + x2 <= 7
parts:
  a:
    ask: steps
    method: dual
    points: 6
  b:
    ask: solution
    points: 2
    expect: x1 = 2, x2 = 3, z = 33
  c:
    ask: shadow-price
    constraint: nitrogen
    points: 2
    expect: "3"

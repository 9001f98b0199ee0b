# Short answers that show their reasoning. They are model-written, and their results model-labelled.
- name: corner values before the plan
  problem: {maximize: 9 x + 6 y, subject_to: {clay: x + y <= 22, kiln: 3 x + y <= 42, glaze: y <= 18}}
  part: {ask: solution}
  answer: |
    I tested each vertex in P = 9x + 6y:
    (0,0) gives 0
    (14,0) gives 126
    (10,12) gives 162
    (4,18) gives 144
    (0,18) gives 108
    Biggest is 162, so she should make 10 bowls and 12 mugs and her profit will be £162.
  verdict: correct
- name: a plan in bullets
  problem:
    maximize: 12 x1 + 7 x2 + 10 x3
    subject_to: {wax: 2 x1 + 2 x2 + x3 <= 50, labour: 2 x1 + x2 + 2 x3 <= 70, boxes: x1 + x2 + x3 <= 48}
  part: {ask: solution}
  answer: |
    **Production plan**
    - Pillar candles (x1): 15
    - Tapers (x2): 0
    - Jar candles (x3): 20

    **Total profit: €380**
  verdict: correct
- name: two corners that tie
  problem: {minimize: 40 x + 80 y, subject_to: {load: x + 2 y >= 14, crew: x + y >= 9, fleet: x <= 10}}
  part: {ask: optimal-set}
  answer: |
    Cost at (0,9) is 720, at (4,5) it is 560 and at (10,2) it's also 560. Two corners tie, so the cheapest schedules are (4,5), (10,2) and everything on the line segment between them.
  verdict: correct
- name: not yet
  problem: {maximize: 9 x + 6 y, subject_to: {clay: x + y <= 22, kiln: 3 x + y <= 42, glaze: y <= 18}}
  part: {ask: fact, that: optimal, after: 1, rule: largest-coefficient}
  answer: |
    Not yet. There is still a -3 under y in the profit row, so making mugs would raise the profit.
  verdict: correct
- name: the start in the story's words
  problem: {maximize: 50 x1 + 80 x2, subject_to: {welding: x1 + 2 x2 <= 32, assembly: 3 x1 + 4 x2 <= 84}}
  part: {ask: basic-solution}
  answer: |
    At the start no bikes are built, so x1 = x2 = 0 and the slacks take the right hand sides: s1 = 32 welding hours, s2 = 84 assembly hours. The basic variables are s1 and s2, and z = 0.
  verdict: correct
- name: a price with a sign and a unit
  problem:
    minimize: 8 x1 + 11 x2 + 15 x3
    subject_to: {volume: x1 + x2 + x3 >= 30, aroma: x1 + 2 x2 + 2 x3 >= 44}
  part: {ask: reduced-cost, variable: x3}
  answer: |
    +$4/kg
  verdict: correct
- name: Phase I called I
  problem: {minimize: 200 x + 500 y, subject_to: {reach: 2 x + 8 y >= 40, spots: x + y >= 11}}
  part: {ask: phase-one}
  answer: |
    2x + 8y - s1 + a1 = 40
    x + y - s2 + a2 = 11
    I = -(a1 + a2)
    Substituting, we maximise I = 3x + 9y - s1 - s2 - 51
  verdict: correct
- name: big M for Phase I
  problem: {minimize: 200 x + 500 y, subject_to: {reach: 2 x + 8 y >= 40, spots: x + y >= 11}}
  part: {ask: phase-one}
  answer: |
    Phase 1 objective: Min Z = 200x + 500y + MA1 + MA2, where M is a very large number.
  verdict: wrong
  charged: [method]
- name: a thousands point in German
  problem: {maximize: 50 x1 + 80 x2, subject_to: {welding: x1 + 2 x2 <= 32, assembly: 3 x1 + 4 x2 <= 84}}
  part: {ask: solution}
  answer: |
    Alle Einträge der Zielfunktionszeile sind nichtnegativ, also ist das Tableau optimal.
    Es sollten x1 = 20 Cityräder und x2 = 6 Mountainbikes gebaut werden. Der Gewinn liegt dann bei 1.480 €.
  verdict: correct
- name: the rest are 0
  problem: {minimize: -2 x1 - 5 x2 + 3 x3, subject_to: [x1 + x2 + x3 <= 11, -x1 + 2 x2 + x3 <= 10]}
  part: {ask: basic-solution, after: 1, rule: largest-coefficient}
  answer: |
    s1 = 6, x2 = 5, rest are 0
  verdict: correct
- name: a basic solution as a table
  problem: {maximize: 9 x + 6 y, subject_to: {clay: x + y <= 22, kiln: 3 x + y <= 42, glaze: y <= 18}}
  part: {ask: basic-solution, basis: [y, s1, s2]}
  answer: |
    | variable | value | status |
    |---|---|---|
    | x | 0 | nonbasic |
    | y | 18 | basic |
    | s1 | 4 | basic |
    | s2 | 24 | basic |
    | s3 | 0 | nonbasic |
  verdict: correct
- name: names in brackets after their values
  problem: {minimize: 6 x1 + 5 x2, subject_to: {protein: 3 x1 + x2 >= 18, fibre: x1 + 2 x2 >= 16}}
  part: {ask: solution}
  answer: |
    Both nutrient requirements are met exactly at the optimum. Cheapest mix is 4 kg of oats (x1) and 6 kg of hay pellets (x2), costing 54 cents per day.
  verdict: correct
- name: a maximum and then its pieces
  problem: {maximize: 90 x + 60 y, subject_to: {assembly: 3 x + y <= 45, painting: x + y <= 25}}
  part: {ask: value-function, cost: y}
  answer: |
    z(c) = max{1350, 900 + 15c, 25c}, so

    * **c ≤ 30:** z = 1350
    * **30 ≤ c ≤ 90:** z = 900 + 15c
    * **c ≥ 90:** z = 25c
  verdict: correct
- name: two pieces in one sentence
  problem: {minimize: 4 x1 + 7 x2, subject_to: [x1 + x2 = 100, x1 + 3 x2 >= 180, x1 <= 80]}
  part: {ask: value-function, cost: x1}
  answer: |
    There is just one breakpoint, where both juices cost the same. The minimum cost is 60c + 280 when c ≤ 7, and 700 when c ≥ 7.
  verdict: correct
- name: a saving after its factors
  part:
    ask: formula
    entering: x1
    leaving: x4
    minimize: true
    tableau: |
      | Basis | Value | x1 | x2 | x3 | x4 | x5 |
      | x2 | 8 | -3 | 1 | 2 | 0 | 1 |
      | x4 | 15 | g | 0 | 5 | 1 | -2 |
      | (-z) | -26 | u | 0 | v | 0 | 6 |
  answer: |
    Each unit of x1 saves -u (u is negative), and x1 enters at level 15/g. The cost therefore drops by -15u/g.
  verdict: correct
- name: a saving by the wrong ratio
  part:
    ask: formula
    entering: x3
    leaving: x4
    minimize: true
    tableau: |
      | Basis | Value | x1 | x2 | x3 | x4 | x5 |
      | x2 | 8 | -3 | 1 | 2 | 0 | 1 |
      | x4 | 15 | g | 0 | 5 | 1 | -2 |
      | (-z) | -26 | u | 0 | v | 0 | 6 |
  answer: |
    x3 can go up to 8/2 = 4, and the cost falls by -v each time. Total saving: -4v
  verdict: wrong
  charged: [value]
- name: costs at the corners
  problem: {minimize: 6 x1 + 5 x2, subject_to: {protein: 3 x1 + x2 >= 18, fibre: x1 + x2 >= 10}}
  part: {ask: solution}
  answer: |
    C(0,18) = 90
    C(4,6) = 24 + 30 = 54
    C(10,0) = 60
    Since we want the lowest cost, the farmer should mix 4 kg of soy meal with 6 kg of oats, at $54 a day.
  verdict: correct
- name: a check before a rounded answer
  problem: {maximize: 5 x1 + 4 x2, subject_to: [2 x1 + x2 <= 9, x1 + 2 x2 <= 8]}
  part: {ask: solution}
  answer: |
    used excel solver to check my tableau and got the same thing, x1 ≈ 3.33, x2 ≈ 2.33, objective 26
  verdict: correct
- name: a basis matrix before the values
  problem:
    minimize: 8 x1 + 11 x2 + 15 x3
    subject_to: {volume: x1 + x2 + x3 >= 30, aroma: x1 + 2 x2 + 2 x3 >= 44}
  part: {ask: basic-solution, basis: [x1, x3]}
  answer: |
    $B = \begin{pmatrix} 1 & 1 \\ 1 & 2 \end{pmatrix}$ and $x_B = B^{-1}b$, which gives $x_1 = 16$ and $x_3 = 14$. The nonbasic variables $x_2, s_1, s_2$ are zero.
  verdict: correct
- name: comes into and drops out
  problem:
    maximize: 4 x1 + 6 x2 + 3 x3
    subject_to: {fruit: 2 x1 + 3 x2 + 2 x3 <= 30, bottling: x1 + 3 x2 + x3 <= 24}
  part: {ask: pivot, rule: bland}
  answer: |
    -6 is the most negative so x2 comes into the basis, and since 24/3 < 30/3, s2 drops out.
  verdict: partial
  charged: [entering-rule]
- name: pieces in a table with a remark
  problem: {maximize: 90 x + 60 y, subject_to: {assembly: 3 x + y <= 45, painting: x + y <= 25}}
  part: {ask: value-function, rhs: assembly}
  answer: |
    | Assembly hours b | Max profit ($) |
    |---|---|
    | b < 0 | infeasible |
    | 0 ≤ b ≤ 25 | 60b |
    | 25 ≤ b ≤ 75 | 1125 + 15b |
    | b ≥ 75 | 2250 |

    The slopes 60, 15, 0 go down, so it's concave like it should be.
  verdict: correct
- name: pieces with decimal commas
  problem: {minimize: 6 x1 + 5 x2, subject_to: {protein: 3 x1 + x2 >= 18, fibre: x1 + 2 x2 >= 16}}
  part: {ask: value-function, rhs: fibre}
  answer: |
    Die minimalen Kosten sind stückweise linear:
    K(b) = 36 für b ≤ 6
    K(b) = 1,8b + 25,2 für 6 ≤ b ≤ 36
    K(b) = 2,5b für b ≥ 36
  verdict: correct
- name: a remark before a wrong piece
  problem: {minimize: 200 x + 500 y, subject_to: {reach: 2 x + 8 y >= 40, spots: x + y >= 11}}
  part: {ask: value-function, rhs: reach}
  answer: |
    If the target is under 22 thousand the constraint is slack, so it costs nothing.
    C(b) = 0 for b < 22
    C(b) = 50b + 1100 for 22 ≤ b ≤ 88
    C(b) = 62.5b for b > 88
  verdict: partial
  charged: [value]
- name: a negated minimum
  part:
    ask: formula
    entering: x2
    tableau: |
      | Basis | z | x1 | x2 | s1 | s2 | RHS |
      | z | 1 | 0 | k | 4 | 0 | 60 |
      | x1 | 0 | 1 | m | 2 | 0 | 12 |
      | s2 | 0 | 0 | n | -1 | 1 | 5 |
  answer: |
    The step is the smaller of the two ratios and the rate is -k per unit.
    Improvement: -k * min(12/m, 5/n)
  verdict: correct
- name: strictly between, in the reasoning
  problem: {minimize: 6 x1 + 5 x2, subject_to: {protein: 3 x1 + x2 >= 18, fibre: x1 + x2 >= 10}}
  part: {ask: optimal-set}
  answer: |
    The cost line has slope -6/5, which is strictly between -3 and -1, so it touches the region at one corner only. The only optimal diet is x1 = 4 kg, x2 = 6 kg, costing $54.
  verdict: correct
- name: it should enter
  problem: {minimize: -2 x1 - 5 x2 + 3 x3, subject_to: [x1 + x2 + x3 <= 11, -x1 + 2 x2 + x3 <= 10]}
  part: {ask: pivot, after: 1, rule: largest-coefficient}
  answer: |
    We're minimising and x1 has reduced cost -9/2, so it should enter. Its entry in the x2 row is negative, so the only ratio is 6/1.5 = 4 in the s1 row. s1 exits.
  verdict: correct
- name: a pivot in German
  problem: {maximize: 5 x1 + 4 x2, subject_to: [2 x1 + x2 <= 9, x1 + 2 x2 <= 8]}
  part: {ask: pivot, rule: largest-coefficient}
  answer: |
    Ich wähle x2 als Eingangsvariable, weil −4 größer als −5 ist. Wegen 8/2 < 9/1 ist s2 die Ausgangsvariable.
  verdict: partial
  charged: [entering-rule]
- name: swap in for
  problem: {maximize: 50 x1 + 80 x2, subject_to: {welding: x1 + 2 x2 <= 32, assembly: 3 x1 + 4 x2 <= 84}}
  part: {ask: pivot, rule: largest-coefficient}
  answer: |
    Start with the first negative column, x1. 84/3 = 28 is less than 32, so swap x1 in for s2.
  verdict: partial
  charged: [entering-rule]
- name: zero in words
  problem: {minimize: 40 x + 80 y, subject_to: {load: x + 2 y >= 14, crew: x + y >= 9, fleet: x <= 10}}
  part: {ask: shadow-price, constraint: fleet}
  answer: |
    Zero. Allowing more van hours doesn't bring the cost below £560.
  verdict: correct
- name: a price after a worked change
  problem:
    maximize: 4 x1 + 6 x2 + 3 x3
    subject_to: {fruit: 2 x1 + 3 x2 + 2 x3 <= 30, bottling: x1 + 3 x2 + x3 <= 24}
  part: {ask: shadow-price, constraint: fruit}
  answer: |
    With 31 kg of fruit the best mix becomes x1 = 7, x2 = 17/3 and revenue is 28 + 34 = 62, up from 60. The dual price of fruit is therefore $2/kg.
  verdict: correct
- name: rc of a variable
  problem: {minimize: -2 x1 - 5 x2 + 3 x3, subject_to: [x1 + x2 + x3 <= 11, -x1 + 2 x2 + x3 <= 10]}
  part: {ask: reduced-cost, variable: x3}
  answer: |
    rc(x3) = 7
  verdict: correct
- name: a thousands point and then a full stop
  problem:
    maximize: 300 x1 + 200 x2
    subject_to: {land: x1 + x2 <= 50, water: 4 x1 + 2 x2 <= 160, contract: x2 >= 10}
  part: {ask: solution}
  answer: |
    Al resolver el sistema formado por tierra y agua obtenemos x1 = 30 y x2 = 20.
    Por lo tanto conviene sembrar 30 hectáreas de maíz y 20 de frijol, con una ganancia de $13.000.
  verdict: correct
- name: a ratio's range before the cost's
  problem: {minimize: 6 x1 + 5 x2, subject_to: {protein: 3 x1 + x2 >= 18, fibre: x1 + 2 x2 >= 16}}
  part: {ask: range, cost: x1}
  answer: |
    We stay at (4, 6) while the cost ratio c1/5 lies between 1/2 and 3. Oats can therefore cost between 2.5 and 15 cents a kilo.
  verdict: correct
- name: a range in German with its unit
  problem: {minimize: 6 x1 + 5 x2, subject_to: {protein: 3 x1 + x2 >= 18, fibre: x1 + 2 x2 >= 16}}
  part: {ask: range, cost: x2}
  answer: |
    Die Steigung der Zielfunktion muss zwischen den Steigungen der beiden Restriktionen liegen. Die Lösung bleibt also optimal für 2 ≤ c2 ≤ 12 (Cent pro kg).
  verdict: correct
- name: a greedy plan
  problem: {maximize: 50 x1 + 40 x2, subject_to: {clay: 3 x1 + 2 x2 <= 48, kiln: x1 + 2 x2 <= 32, glaze: x1 <= 14}}
  part: {ask: solution}
  answer: |
    Vases pay more so we make as many as the glaze allows, x1 = 14. That leaves 6 kg of clay, enough for x2 = 3 bowls. Max profit z = $820.
  verdict: wrong
  charged: [not-optimal]
- name: a check with the dual after the answer
  problem:
    maximize: 8 x1 + 11 x2 + 5 x3
    subject_to: {leather: x1 + 2 x2 + x3 <= 40, sewing: 2 x1 + 2 x2 + x3 <= 56, packing: x1 + x2 + 2 x3 <= 45}
  part: {ask: solution}
  answer: |
    I get a maximum of 260 when x1 = 16, x2 = 12 and x3 = 0. To be safe I checked with the dual: the prices 3 and 2.5 give 3(40) + 2.5(56) = 260 as well.
  verdict: correct
- name: an open region with an optimum
  problem: {minimize: 6 x + 5 y, subject_to: {protein: 3 x + y >= 18, fibre: x + y >= 10}}
  part: {ask: solution}
  answer: |
    The region is open upwards but since we're minimising positive costs that doesn't matter. The corners cost 90, 54 and 60. The cheapest ration is x = 4 kg of oats and y = 6 kg of barley, at 54 cents.
  verdict: correct
- name: a reduced cost and then its cents
  problem:
    maximize: 8 x1 + 11 x2 + 5 x3
    subject_to: {leather: x1 + 2 x2 + x3 <= 40, sewing: 2 x1 + 2 x2 + x3 <= 56, packing: x1 + x2 + 2 x3 <= 45}
  part: {ask: reduced-cost, variable: x3}
  answer: |
    Reduced cost of x3 is -1/2, meaning each belt we force into the plan lowers profit by 50 cents.
  verdict: correct
- name: prices before a reduced cost, in Italian
  problem:
    maximize: 8 x1 + 11 x2 + 5 x3
    subject_to: {leather: x1 + 2 x2 + x3 <= 40, sewing: 2 x1 + 2 x2 + x3 <= 56, packing: x1 + x2 + 2 x3 <= 45}
  part: {ask: reduced-cost, variable: x3}
  answer: |
    Con i prezzi ombra y = (3; 2,5; 0) le risorse di una cintura valgono 5,5, contro un profitto di 5. Il costo ridotto di x3 è quindi -0,5.
  verdict: correct
- name: not yet, with a colon
  problem: {maximize: 50 x1 + 40 x2, subject_to: {clay: 3 x1 + 2 x2 <= 48, kiln: x1 + 2 x2 <= 32, glaze: x1 <= 14}}
  part: {ask: fact, that: optimal, basis: [x1, x2, s2]}
  answer: |
    Not yet: s3 still has -10 in the z row, so one more pivot is needed.
  verdict: correct
- name: an edge in Portuguese
  problem: {maximize: 4 x1 + 6 x2, subject_to: [2 x1 + 3 x2 <= 24, x1 <= 9, x2 <= 6]}
  part: {ask: optimal-set}
  answer: |
    Há infinitas soluções ótimas: todos os pontos com 2x1 + 3x2 = 24 e 3 ≤ x1 ≤ 9.
  verdict: correct
- name: no bars
  problem:
    maximize: 12 x1 + 7 x2 + 15 x3
    subject_to: {cocoa: 2 x1 + x2 + 3 x3 <= 54, moulding: 2 x1 + 2 x2 + x3 <= 34}
  part: {ask: solution}
  answer: |
    Make 12 boxes of truffles (x1) and 10 boxes of pralines (x3), and no bars (x2). That uses exactly 54 kg of cocoa and 34 hours of moulding. The profit comes to 294.
  verdict: correct
- name: unbounded in Portuguese
  problem: {maximize: x1 + 4 x2, subject_to: [-2 x1 + x2 <= 2, x1 - 3 x2 <= 6]}
  part: {ask: solution}
  answer: |
    Na segunda iteração x1 deveria entrar, mas todos os elementos da sua coluna são negativos. Conclui-se que o problema é ilimitado.
  verdict: correct
- name: so it enters
  problem:
    maximize: 120 x + 150 y
    subject_to: {welding: 2 x + 3 y <= 60, painting: 2 x + y <= 40, motors: y <= 16}
  part: {ask: pivot, basis: [x, y, s2]}
  answer: |
    s3 is the only one with a negative in the objective row, so it enters. The ratios are 6/1.5 = 4, 12/2 = 6 and 16/1 = 16, therefore x leaves.
  verdict: partial
  charged: [ratio-test]
- name: zero because it is basic
  problem: {minimize: 40 x1 + 60 x2, subject_to: {gravel: 2 x1 + x2 >= 14, sand: x1 + 3 x2 >= 17}}
  part: {ask: reduced-cost, variable: x2}
  answer: |
    Zero, because the south quarry is already being used.
  verdict: correct
- name: bring into the basis
  problem:
    maximize: 300 x1 + 200 x2
    subject_to: {land: x1 + x2 <= 45, water: 4 x1 + 2 x2 <= 140, labour: x1 + 3 x2 <= 105}
  part: {ask: pivot, after: 1, rule: largest-coefficient}
  answer: |
    Soy still adds 50 per hectare, so bring x2 into the basis. It can rise to 20 before the spare land is gone (the other rows allow 70 and 28), so s1 drops out.
  verdict: correct
- name: up to and including
  problem:
    maximize: 20 x1 + 14 x2 + 18 x3
    subject_to: {beans: 2 x1 + x2 + 2 x3 <= 70, roaster: x1 + x2 + 2 x3 <= 50, bags: x1 <= 30}
  part: {ask: range, cost: x3}
  answer: |
    Espresso stays out of the plan until its profit has gone up by 10. The current solution is optimal for any c3 up to and including 28.
  verdict: correct
- name: infeasible for negative b
  problem:
    maximize: 300 x1 + 200 x2
    subject_to: {land: x1 + x2 <= 45, water: 4 x1 + 2 x2 <= 140, labour: x1 + 3 x2 <= 105}
  part: {ask: value-function, rhs: land}
  answer: |
    Up to 35 ha everything is maize. After that water is limiting, and from 49 ha on extra land lies fallow.
    - f(b) = 300b on [0, 35]
    - f(b) = 7000 + 100b on [35, 49]
    - f(b) = 11900 on [49, ∞)
    - infeasible for negative b
  verdict: correct
- name: the objective counts in thousands
  problem: {maximize: 8 x1 + 3 x2, subject_to: {budget: 400 x1 + 100 x2 <= 6000, radio: x1 >= 4}}
  part: {ask: shadow-price, constraint: radio}
  answer: The shadow price is -4 thousand people per spot.
  verdict: correct
- name: points in the order of the objective
  problem: {maximize: 14 m + 18 b, subject_to: {clay: 2 m + 3 b <= 84, kiln: m + b <= 34}}
  part: {ask: corners}
  answer: They are (0, 0), (34, 0), (18, 16) and (0, 28).
  verdict: correct
- name: a price that is only what someone would pay
  problem: {maximize: 14 m + 18 b, subject_to: {clay: 2 m + 3 b <= 84, kiln: m + b <= 34}}
  part: {ask: shadow-price, constraint: clay}
  answer: One mug becomes a bowl, giving up £14 and gaining £18. She would pay up to £4 for that.
  verdict: unreadable
- name: an objective lined up in an array
  problem: {maximize: 9 x1 + 12 x2, subject_to: [x1 + 3 x2 <= 30]}
  part: {ask: model}
  answer: |
    \begin{array}{rrcrcl}
    \text{maximize} & 9x_1 &+& 12x_2 \\
    \text{subject to} & x_1 &+& 3x_2 &\leq& 30
    \end{array}
    with $x_1, x_2 \geq 0$.
  verdict: correct
- name: a row that is only remarked on
  problem: {maximize: 6 x1 + 4 x2, subject_to: [3 x1 + 2 x2 <= 24, x1 <= 6, x2 <= 9]}
  part: {ask: pivot}
  answer: Pivot column x1, pivot row 2 (6 beats 8; row 3 has a 0).
  verdict: correct
- name: a price for each unit of land
  problem: {maximize: 6 x1 + 4 x2, subject_to: [3 x1 + 2 x2 <= 24, x1 <= 6, x2 <= 9]}
  part: {ask: shadow-price, constraint: c1}
  answer: Der Schattenpreis beträgt 2 €/ha, und das ist der Wert von einem Hektar.
  verdict: correct
- name: a range in brackets after the formula
  problem: null
  part:
    ask: formula
    entering: x1
    tableau: |
      | Basis | Value | x1 | x2 |
      | x2    | 12    | a  | 1  |
      | (-z)  | -48   | c  | 0  |
  answer: x1 can rise to 12/a, so z improves by 12c/a (from 48 to 48 + 12c/a).
  verdict: correct
- name: the story's words for variables that are not in the alphabet's order
  problem: {maximize: 300 w + 200 b, subject_to: [3 w + 2 b <= 120, w <= 36]}
  part: {ask: model}
  answer: |
    Maximize 300*wheat + 200*barley
    3*wheat + 2*barley <= 120
    wheat <= 36
  verdict: correct
- name: an objective with the name of a variable
  problem: {maximize: 2 y + 3 z, subject_to: [y + z <= 4]}
  part: {ask: canonical-form}
  answer: |
    max z = 2 y + 3 z
    y + z + s1 = 4
  verdict: correct
- name: what is left over comes last
  problem: {maximize: 90 x1 + 120 x2, subject_to: {resin: 3 x1 + 6 x2 <= 96, moulding: 4 x1 + 3 x2 <= 78, seats: x2 <= 14}}
  part: {ask: solution}
  answer: |
    After the third pivot nothing in the bottom row is negative so I stopped. The yard should build 12 kayaks and 10 canoes, which brings in $2,280. All the resin and all the moulding time get used up, and 4 canoe seats are left over.
  verdict: correct
- name: a parameter in an interval, in Portuguese
  problem: {maximize: 6 x1 + 9 x2, subject_to: {honey: 2 x1 + 3 x2 <= 42, packing: 2 x1 + x2 <= 30, lids: x2 <= 10}}
  part: {ask: optimal-set}
  answer: |
    Como s3 é não básica com custo reduzido nulo, há infinitas soluções ótimas:
    $$x^* = \alpha\,(12, 6) + (1-\alpha)\,(6, 10), \qquad \alpha \in [0,1]$$
    todas com $Z = 126$.
  verdict: correct
- name: two intercepts set aside together
  problem: {maximize: 90 x1 + 120 x2, subject_to: {resin: 3 x1 + 6 x2 <= 96, moulding: 4 x1 + 3 x2 <= 78, seats: x2 <= 14}}
  part: {ask: corners}
  answer: |
    Going anticlockwise:
    - the origin (0, 0)
    - (19.5, 0), where moulding hits the x1 axis
    - (12, 10), moulding and resin
    - (4, 14), resin and seats
    - (0, 14)

    The resin intercepts (32, 0) and (0, 16) are outside the region so they don't count.
  verdict: correct
- name: the origin denied, in Italian
  problem: {minimize: 6 x1 + 9 x2, subject_to: {energy: 2 x1 + x2 >= 14, fibre: x1 + x2 >= 10, calcium: x1 + 3 x2 >= 16}}
  part: {ask: corners}
  answer: |
    La regione ammissibile è illimitata e ha quattro vertici: $V_1=(0;14)$, $V_2=(4;6)$, $V_3=(7;3)$ e $V_4=(16;0)$. L'origine non è ammissibile.
  verdict: correct
- name: a path told as a walk
  problem: {maximize: 90 x1 + 120 x2, subject_to: {resin: 3 x1 + 6 x2 <= 96, moulding: 4 x1 + 3 x2 <= 78, seats: x2 <= 14}}
  part: {ask: corners, path: true}
  answer: |
    We start at (0,0). Bringing in canoes takes us up the axis to (0,14), then kayaks come in and we slide across to (4,14), and the last pivot goes down the resin line to (12,10). Profit goes 0, 1680, 2040, 2280.
  verdict: correct
- name: basic variables with their units
  problem: {maximize: 90 x1 + 120 x2, subject_to: {resin: 3 x1 + 6 x2 <= 96, moulding: 4 x1 + 3 x2 <= 78, seats: x2 <= 14}}
  part: {ask: basic-solution}
  answer: |
    At the start nothing gets built, so x1 = x2 = 0 (nonbasic) and the slacks are the basic variables: s1 = 96 kg, s2 = 78 hours, s3 = 14 seats. Profit $0.
  verdict: correct
- name: a unit in square brackets
  problem: {minimize: 6 x1 + 9 x2, subject_to: {energy: 2 x1 + x2 >= 14, fibre: x1 + x2 >= 10, calcium: x1 + 3 x2 >= 16}}
  part: {ask: model}
  answer: |
    F.O.: minimizar el gasto diario, Z = 6 X1 + 9 X2 [€]
    Restricciones:
    R1) 2 X1 + 1 X2 ≥ 14 unidades de energía
    R2) 1 X1 + 1 X2 ≥ 10 unidades de fibra
    R3) 1 X1 + 3 X2 ≥ 16 unidades de calcio
    No negatividad: X1, X2 ≥ 0
  verdict: correct
- name: a price, and then the new plan
  problem: {maximize: 90 x1 + 120 x2, subject_to: {resin: 3 x1 + 6 x2 <= 96, moulding: 4 x1 + 3 x2 <= 78, seats: x2 <= 14}}
  part: {ask: shadow-price, constraint: resin}
  answer: |
    $14 per kg. I checked by re-solving with 97 kg: the plan becomes 11.8 kayaks and 10.27 canoes and profit goes from 2280 to 2294.
  verdict: correct
- name: the entry below a slack, in Italian
  problem: {maximize: 7 x1 + 4 x2, subject_to: {milk: 3 x1 + x2 <= 25, cellar: x1 + 2 x2 <= 16}}
  part: {ask: shadow-price, constraint: milk}
  answer: |
    Nella riga dei costi ridotti sotto s1 c'è −2, dunque il prezzo ombra del latte è −2 € per bidone.
  verdict: partial
  charged: [sign]
- name: a dual in matrices
  problem: {maximize: 4 x1 + 3 x2, subject_to: [2 x1 + x2 <= 10, x1 + 2 x2 <= 8]}
  part: {ask: dual}
  answer: |
    $\min\ b^Ty$ s.t. $A^Ty \ge c$, $y \ge 0$, i.e.
    $$\min \begin{pmatrix}10 & 8\end{pmatrix}\begin{pmatrix}y_1\\y_2\end{pmatrix} \quad \text{s.t.} \quad \begin{pmatrix}2&1\\1&2\end{pmatrix}\begin{pmatrix}y_1\\y_2\end{pmatrix} \ge \begin{pmatrix}4\\3\end{pmatrix},\quad y_1,y_2\ge 0$$
  verdict: correct
- name: decimal commas before a one-letter and
  problem: {maximize: 9 x1 + 5 x2, subject_to: [2 x1 + x2 <= 19, x1 + 3 x2 <= 17]}
  part: {ask: dual-solution, point: '(8, 3)', prompt: Find the optimal dual values and the dual objective value.}
  answer: |
    Por holgura complementaria: 2y1 + y2 = 9, y1 + 3y2 = 5. Resolviendo el sistema, y1 = 4,4 e y2 = 0,2.
  verdict: partial
  charged: [objective-value]
- name: an inverse beside the unit matrix, after a bar
  problem: {maximize: 8 x1 + 6 x2, subject_to: [3 x1 + 2 x2 <= 11, x1 + 2 x2 <= 5, 4 x1 + 3 x2 <= 24]}
  part: {ask: matrix, of: inverse, basis: [x1, x2, s3]}
  answer: |
    Gauß-Jordan mit (B | E):

    3 2 0 | 1 0 0
    1 2 0 | 0 1 0
    4 3 1 | 0 0 1

    ergibt

    1 0 0 |  1/2 -1/2 0
    0 1 0 | -1/4  3/4 0
    0 0 1 | -5/4 -1/4 1

    Rechts steht die Inverse.
  verdict: correct
- name: an option in the first clause
  part: {ask: choice, prompt: A resource has slack at the optimum. Its shadow price is, options: [positive, zero, negative, equal to the slack], right: 2}
  answer: |
    It's zero, by complementary slackness: an extra unit of something we already have too much of is worth nothing.
  verdict: correct
- name: a letter after the French for answer
  part: {ask: choice, prompt: In the dual simplex method the leaving row has no negative entry. The problem is, options: [unbounded, infeasible, degenerate, solved], right: 2}
  answer: |
    Réponse A : le test du rapport échoue, comme dans le simplexe primal.
  verdict: wrong
  charged: [choice]
- name: a move from the old optimum to the new
  problem: {maximize: 9 x1 + 5 x2, subject_to: [2 x1 + x2 <= 11, x1 + 3 x2 <= 8]}
  part: {ask: solution, change: {rhs: {c2: 13}}}
  answer: |
    $x_B=B^{-1}b'=\frac15\begin{pmatrix}3&-1\\-1&2\end{pmatrix}\begin{pmatrix}11\\13\end{pmatrix}=\begin{pmatrix}4\\3\end{pmatrix}\ge0$, so the basis stays optimal. The solution moves from $(5,1)$ to $x_1=4$, $x_2=3$, and $z=51$ instead of 50.
  verdict: correct
- name: amounts of money in brackets
  problem: {maximize: 90 x1 + 120 x2, subject_to: {resin: 2 x1 + 4 x2 <= 64, moulding: 3 x1 + 2 x2 <= 48}}
  part: {ask: solution}
  answer: |
    Doubling the moulding equation gives 6x1 + 4x2 = 96. Take away the resin one (2x1 + 4x2 = 64) and you're left with 4x1 = 32.
    That beats making only canoes ($1,920) or only kayaks ($1,440), so the yard ought to build 8 kayaks and 12 canoes a week, which brings in $2,160.
  verdict: correct
- name: the plan first, and what is left over after it
  problem: {maximize: 5 x + 4 y, subject_to: {wax: 3 x + 2 y <= 66, wicks: x + y <= 26, jars: y <= 20}}
  part: {ask: solution}
  answer: |
    **14 pillar candles and 12 jar candles, £118 profit.**

    She uses up all the wax (42 + 24 = 66) and all 26 wicks, and has 8 jars spare. Took me two pivots.
  verdict: correct
- name: a price alone, and then its check
  problem: {maximize: 90 x1 + 120 x2, subject_to: {resin: 2 x1 + 4 x2 <= 64, moulding: 3 x1 + 2 x2 <= 48}}
  part: {ask: shadow-price, constraint: resin}
  answer: |
    $22.50 per kg. I re-solved with 65 kg and profit went from $2,160 to $2,182.50, so that's the most the yard should pay on top of the usual price for extra resin.
  verdict: correct
- name: dual values with their units
  problem: {maximize: 12 x1 + 9 x2, subject_to: {leche: 4 x1 + 2 x2 <= 80, horas: x1 + 2 x2 <= 38}}
  part: {ask: dual-solution, point: '(14, 12)'}
  answer: |
    Por holgura complementaria, 4y1 + y2 = 12 y 2y1 + 2y2 = 9.
    Solución dual: y1 = 2,5 €/litro, y2 = 2 €/hora, con W = 200 + 76 = 276 €.
  verdict: correct
- name: a stray pair after the right numbers
  problem: {maximize: 3 x1 + 4 x2, subject_to: [2 x1 + 4 x2 <= 120, 2 x1 + 2 x2 <= 80]}
  part: {ask: solution}
  answer: Twenty of each, 20 and 20, for 140. See page (7, 9).
  verdict: unreadable
- name: a table with each variable beside its meaning
  problem: {minimize: 4 x1 + 6 x2 + 5 x3 + 3 x4, subject_to: {leeds: x1 + x2 <= 70, derby: x3 + x4 <= 50, york: x1 + x3 >= 60, bath: x2 + x4 >= 45}}
  part: {ask: solution}
  answer: |
    | route | variable | pallets |
    |---|---|---|
    | Leeds-York | x1 | 60 |
    | Leeds-Bath | x2 | 0 |
    | Derby-York | x3 | 0 |
    | Derby-Bath | x4 | 45 |

    Total cost = £375. Each city just gets served from its cheaper depot and neither depot runs out.
  verdict: correct
- name: a reduced cost of 0 is no condition of the set
  problem: {maximize: 2 x1 + 5 x2 + 3 x3, subject_to: [x1 + 2 x2 + x3 <= 14, 2 x1 + x2 + 3 x3 <= 22, x2 + x3 <= 6]}
  part: {ask: optimal-set}
  answer: |
    Il costo ridotto di x3 è nullo, quindi ci sono infinite soluzioni ottime:
    x1 = 2 + t, x2 = 6 - t, x3 = t, con 0 ≤ t ≤ 3.
    Il valore ottimo è z = 34.
  verdict: correct
- name: a dash after no
  problem: {maximize: 3 x1 + 2 x2, subject_to: [x1 - 2 x2 <= 5, -3 x1 + x2 <= 4]}
  part: {ask: fact, that: feasible, of: dual}
  answer: |
    No - the primal is unbounded, and by weak duality any feasible y would give an upper bound on it.
  verdict: correct
- name: a saving on the way is not the reduced cost
  problem: {minimize: 4 x1 + 6 x2 + 5 x3 + 3 x4, subject_to: {leeds: x1 + x2 <= 70, derby: x3 + x4 <= 50, york: x1 + x3 >= 60, bath: x2 + x4 >= 45}}
  part: {ask: reduced-cost, variable: x2}
  answer: |
    3. Sending a pallet Leeds to Bath costs 6 and saves only 3 on the Derby route, so the total goes up by £3.
  verdict: unreadable
- name: going with one of two right options
  problem: null
  part: {ask: choice, prompt: 'A constraint is not binding at the optimum. Which must be true?', options: [Its shadow price is zero, Its slack is basic, It is redundant, The optimum is degenerate], right: [1, 2]}
  answer: |
    I'd go with (A), because of complementary slackness.
  verdict: partial
  charged: [choice]
- name: a slip put right on the way to the final answer
  problem: {maximize: 5 x1 + 8 x2, subject_to: {wax: x1 + 2 x2 <= 70, scent: 3 x1 + 2 x2 <= 150, moulds: x2 <= 28}}
  part: {ask: solution}
  answer: |
    Wax and scent are tight. Subtracting, 2x1 = 80 so x1 = 40, and then x2 = 30... no wait, 2x2 = 30, so x2 = 15. That's under the 28 moulds so fine.
    Final answer: x1 = 40, x2 = 15, profit = £320
  verdict: correct
- name: a misspelt min
  problem: {minimize: 400 x1 + 250 x2, subject_to: {seats: 50 x1 + 20 x2 >= 380, drivers: x1 + x2 <= 13, coaches: x1 <= 6}}
  part: {ask: model}
  answer: |
    minimze cost = 400x1+250x2
    subjet to 50x1+20x2>=380 for the seats, x1+x2<=13 for drivers, x1<=6 and both nonegative
  verdict: correct
- name: not yet, in Spanish
  problem: {maximize: 20 x1 + 30 x2, subject_to: {harina: x1 + 3 x2 <= 42, horno: 2 x1 + x2 <= 34}}
  part: {ask: fact, that: optimal, after: 1, rule: largest-coefficient}
  answer: |
    todavia no es optima, x1 sigue teniendo -10 en la fila z y puede entrar
  verdict: correct
- name: an objective called L
  problem: {maximize: 40 x1 + 25 x2, subject_to: {algodao: 4 x1 + 2 x2 <= 64, tear: x1 + x2 <= 22, demanda: x1 <= 14}}
  part: {ask: basic-solution, after: 1, rule: largest-coefficient}
  answer: |
    Variáveis básicas: x1 = 14, s1 = 8, s2 = 8
    Variáveis não básicas: x2 = 0, s3 = 0
    L = 560
  verdict: correct
- name: the entering variable after its description
  problem: {minimize: -2 x1 - 5 x2 + x3, subject_to: [x1 + 2 x2 - x3 <= 10, 3 x1 - x2 + x3 <= 9, x2 + x3 <= 8]}
  part: {ask: pivot, rule: largest-coefficient}
  answer: |
    como é minimização entra o mais negativo, x2. na linha 2 o coef é negativo, nao conta. 10/2 = 5 < 8/1, logo sai s1
  verdict: correct
- name: a range whose outcome is in unknown words
  problem: {maximize: 7 x1 + 5 x2, subject_to: {wool: 3 x1 + x2 <= 27, labour: x1 + x2 <= 13}}
  part: {ask: value-function, rhs: wool}
  answer: |
    при b < 0 допустимых решений нет
    F = 5b при 0 ≤ b ≤ 13
    F = b + 52 при 13 ≤ b ≤ 39
    F = 91 при b ≥ 39
  verdict: manual
- name: just one letter
  problem: null
  part: {ask: choice, prompt: 'A constraint has positive slack at an optimum. Which of these must be true? Give all that apply.', options: [Its shadow price is zero, It can be tightened a little without changing the optimal value, The optimum is degenerate, It cuts nothing off the feasible region], right: [1, 2]}
  answer: |
    just A, because of complementary slackness
  verdict: partial
  charged: [choice]
- name: an unknown word may say which way the objective goes
  problem: {minimize: 4 x1 + 2 x2, subject_to: [5 x1 + 2 x2 >= 38]}
  part: {ask: model}
  answer: |
    pienennä z = 4 x1 + 2 x2
    5 x1 + 2 x2 >= 38
  verdict: unreadable

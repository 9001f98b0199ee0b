# Ways in which real workings are set out. `charged` lists each finding that costs something, with its place.
# One that `waits` goes to a person.

- name: an exchange tableau with minus signs in its headings
  problem: &two {maximize: 3 x1 + 4 x2, subject_to: [2 x1 + 4 x2 <= 120, 2 x1 + 2 x2 <= 80]}
  answer: |
    |     | -x1 | -x2 | 1   |
    | y1= | 2   | 4   | 120 |
    | y2= | 2   | 2   | 80  |
    | z=  | -3  | -4  | 0   |

    |     | -x1 | -y1  | 1   |
    | x2= | 1/2 | 1/4  | 30  |
    | y2= | 1   | -1/2 | 20  |
    | z=  | -1  | 1    | 120 |

    |     | -y2  | -y1  | 1   |
    | x2= | -1/2 | 1/2  | 20  |
    | x1= | 1    | -1/2 | 20  |
    | z=  | 1    | 1/2  | 140 |

- name: an exchange tableau with a dictionary's signs, and a slip
  problem: *two
  charged: [arithmetic 3 x2 y1]
  answer: |
    T0  x1  x2  1
    y1  -2  -4  120
    y2  -2  -2  80
    z   3   4   0

    T1  x1    y1    1
    x2  -1/2  -1/4  30
    y2  -1    1/2   20
    z   1     -1    120

    T2  y2   y1    1
    x2  1/2  1/2   20
    x1  -1   1/2   20
    z   -1   -1/2  140

- name: a Tucker tableau with its labels on the right
  problem: *two
  answer: |
    x1  x2  -1
    2   4   120  = -t1
    2   2   80   = -t2
    3   4   0    = f

    x1   t1    -1
    1/2  1/4   30    = -x2
    1    -1/2  20    = -t2
    1    -1    -120  = f

    t2    t1    -1
    -1/2  1/2   20    = -x2
    1     -1/2  20    = -x1
    -1    -1/2  -140  = f

- name: dictionaries kept in integers
  problem: *two
  answer: |
    s1 = 120 - 2 x1 - 4 x2
    s2 = 80 - 2 x1 - 2 x2
    z = 3 x1 + 4 x2

    4 x2 = 120 - 2 x1 - s1
    2 s2 = 40 - 2 x1 + s1
    z = 120 + x1 - s1

    2 x2 = 40 - s1 + s2
    2 x1 = 40 + s1 - 2 s2
    2 z = 280 - s1 - 2 s2

- name: a free variable that is kept whole and falls
  problem: &free {maximize: x1 - 2 x2, subject_to: [x1 <= 4, x1 - x2 <= 6], free: [x2]}
  answer: |
    B  x1 x2 s1 s2 b
    s1 1  0  1  0  4
    s2 1  -1 0  1  6
    z  -1 2  0  0  0

    B  x1 x2 s1 s2 b
    s1 1  0  1  0  4
    x2 -1 1  0  -1 -6
    z  1  0  0  2  12

- name: a free variable that is held at 0
  problem: *free
  charged: [setup 1]
  answer: |
    B  x1 x2 s1 s2 b
    s1 1  0  1  0  4
    s2 1  -1 0  1  6
    z  -1 2  0  0  0

    B  x1 x2 s1 s2 b
    x1 1  0  1  0  4
    s2 0  -1 -1 1  2
    z  0  2  1  0  4

- name: rows for the signs of the variables
  problem: &one {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4, 2 x1 + x2 <= 10]}
  answer: |
    B  x1 x2 s1 s2 s3 s4 b
    s1 1  1  1  0  0  0  4
    s2 2  1  0  1  0  0  10
    s3 -1 0  0  0  1  0  0
    s4 0  -1 0  0  0  1  0
    z  -3 -1 0  0  0  0  0

    B  x1 x2 s1 s2 s3 s4 b
    x1 1  1  1  0  0  0  4
    s2 0  -1 -2 1  0  0  2
    s3 0  1  1  0  1  0  4
    s4 0  -1 0  0  0  1  0
    z  0  2  3  0  0  0  12

- name: the value of z ends the last row of gains
  problem: *one
  answer: |
    | CB | B     | x1 | x2 | s1 | s2 | b  |
    | 0  | s1    | 1  | 1  | 1  | 0  | 4  |
    | 0  | s2    | 2  | 1  | 0  | 1  | 10 |
    |    | Cj-Zj | 3  | 1  | 0  | 0  |    |

    | CB | B     | x1 | x2 | s1 | s2 | b  |
    | 3  | x1    | 1  | 1  | 1  | 0  | 4  |
    | 0  | s2    | 0  | -1 | -2 | 1  | 2  |
    |    | Cj-Zj | 0  | -2 | -3 | 0  | 12 |

- name: a wrong z beside the foot
  problem: *one
  charged: [arithmetic 2 Zj b]
  answer: |
    | CB  | B     | x1 | x2 | s1 | s2 | b  |
    | 0   | s1    | 1  | 1  | 1  | 0  | 4  |
    | 0   | s2    | 2  | 1  | 0  | 1  | 10 |
    | z=0 | Zj    | 0  | 0  | 0  | 0  |    |
    |     | Cj-Zj | 3  | 1  | 0  | 0  |    |

    | CB   | B     | x1 | x2 | s1 | s2 | b |
    | 3    | x1    | 1  | 1  | 1  | 0  | 4 |
    | 0    | s2    | 0  | -1 | -2 | 1  | 2 |
    | z=15 | Zj    | 3  | 3  | 3  | 0  |   |
    |      | Cj-Zj | 0  | -2 | -3 | 0  |   |

- name: values in the cells of the labels
  problem: *one
  answer: |
    \begin{tabular}{c|cccc}
     & $x_1$ & $x_2$ & $x_3$ & $x_4$ \\ \hline
    0 & -3 & -1 & 0 & 0 \\
    $x_3=4$ & 1 & 1 & 1 & 0 \\
    $x_4=10$ & 2 & 1 & 0 & 1
    \end{tabular}

    \begin{tabular}{c|cccc}
     & $x_1$ & $x_2$ & $x_3$ & $x_4$ \\ \hline
    12 & 0 & 2 & 3 & 0 \\
    $x_1=4$ & 1 & 1 & 1 & 0 \\
    $x_4=2$ & 0 & -1 & -2 & 1
    \end{tabular}

- name: a quotation, remarks in cells, and a ratio that names a variable
  problem: *one
  answer: |
    > | B | x1 | x2 | s1 | s2 | b | b / x1 |
    > |---|---|---|---|---|---|---|
    > | s1 | ==1== | 1 | 1 | 0 | 4 | 4 ✅ |
    > | s2 | 2 | 1 | 0 | 1 | 10 | 5 |
    > | z | -3 ← lowest | -1 | 0 | 0 | 0 | |
    >
    > | B | x1 | x2 | s1 | s2 | b |
    > |---|---|---|---|---|---|
    > | s1 → x1 | 1 | 1 | 1 | 0 | 4 |
    > | s2 | 0 | -1 | -2 | 1 | 2 |
    > | z | 0 | 2 | 3 | 0 | 12 |

- name: spaces that mark thousands
  problem: {maximize: 300 x1 + 100 x2, subject_to: [x1 + x2 <= 4, 2 x1 + x2 <= 10]}
  answer: |
    | B | x1 | x2 | s1 | s2 | b |
    | s1 | 1 | 1 | 1 | 0 | 4 |
    | s2 | 2 | 1 | 0 | 1 | 10 |
    | z | - 300 | - 100 | 0 | 0 | 0 |

    | B | x1 | x2 | s1 | s2 | b |
    | x1 | 1 | 1 | 1 | 0 | 4 |
    | s2 | 0 | - 1 | - 2 | 1 | 2 |
    | z | 0 | 200 | 300 | 0 | 1 200 |

- name: a pivot in stages with a slip in the second
  problem: {maximize: 3 x1 + x2, subject_to: [2 x1 + 2 x2 <= 8, 2 x1 + x2 <= 10]}
  charged: [arithmetic 3 z s1]
  answer: |
    B  x1 x2 s1 s2 b
    s1 2  2  1  0  8
    s2 2  1  0  1  10
    z  -3 -1 0  0  0

    B  x1 x2 s1  s2 b
    x1 1  1  1/2 0  4
    s2 2  1  0   1  10
    z  -3 -1 0   0  0

    B  x1 x2 s1  s2 b
    x1 1  1  1/2 0  4
    s2 0  -1 -1  1  2
    z  0  2  0   0  12

- name: a label that is put right in the next copy
  problem: *one
  answer: |
    B  x1 x2 s1 s2 b
    s1 1  1  1  0  4
    s2 2  1  0  1  10
    z  -3 -1 0  0  0

    B  x1 x2 s1 s2 b
    s1 1  1  1  0  4
    s2 0  -1 -2 1  2
    z  0  2  3  0  12

    B  x1 x2 s1 s2 b
    x1 1  1  1  0  4
    s2 0  -1 -2 1  2
    z  0  2  3  0  12

- name: a slip that is carried on at more digits than are shown
  problem: {maximize: 8 x1 + 4 x2 + 3 x3, subject_to: [3 x1 + 2 x2 + x3 <= 32, x1 + 3 x2 - x3 <= 36]}
  charged: [arithmetic 2 s2 b]
  answer: |
    B   x1  x2  x3  s1  s2  b
    s1  3   2   1   1   0   32
    s2  1   3   -1  0   1   36
    z   -8  -4  -3  0   0   0

    B   x1  x2    x3     s1     s2  b
    x1  1   0.67  0.33   0.33   0   10.67
    s2  0   2.33  -1.33  -0.33  1   27.33
    z   0   1.33  -0.33  2.67   0   85.33

    B   x1   x2   x3  s1   s2  b
    x3  3.0  2.0  1   1.0  0   32.0
    s2  4.0  5.0  0   1.0  1   70.0
    z   1.0  2.0  0   3.0  0   96.0

- name: one label for both phases
  problem: &diet {minimize: 2 x1 + 3 x2, subject_to: [x1 + x2 >= 4]}
  answer: |
    | B | x1 | x2 | e | a | b |
    | r | 1 | 1 | -1 | 0 | 4 |
    | a | 1 | 1 | -1 | 1 | 4 |

    | B | x1 | x2 | e | a | b |
    | r | 0 | 0 | 0 | -1 | 0 |
    | x1 | 1 | 1 | -1 | 1 | 4 |

    | B | x1 | x2 | e | b |
    | r | 0 | -1 | -2 | 8 |
    | x1 | 1 | 1 | -1 | 4 |

- name: Phase II as one equation
  problem: *diet
  answer: |
    | B | x1 | x2 | e | a | b |
    | w | 1 | 1 | -1 | 0 | 4 |
    | a | 1 | 1 | -1 | 1 | 4 |

    | B | x1 | x2 | e | a | b |
    | w | 0 | 0 | 0 | -1 | 0 |
    | x1 | 1 | 1 | -1 | 1 | 4 |

    With x1 put in, the cost becomes

    z = 8 + x2 + 2 e

    So x1 = 4, x2 = 0 and z = 8.

- name: big M with a row for the multiples of M
  problem: *diet
  answer: |
    | B | x1 | x2 | e | a | b |
    | a | 1 | 1 | -1 | 1 | 4 |
    | z | -2 | -3 | 0 | 0 | 0 |
    |   | M | M | -M | 0 | 4M |

    | B | x1 | x2 | e | a | b |
    | x1 | 1 | 1 | -1 | 1 | 4 |
    | z | 0 | -1 | -2 | 2 | 8 |
    |   | 0 | 0 | 0 | -M | 0 |

- name: a first basis found by elimination
  problem: {minimize: x2 + 4 x3, subject_to: [x1 + x2 + x3 = 10, x2 - x3 = 4]}
  answer: |
    x1 x2 x3 | b
    0  1  4  | 0
    1  1  1  | 10
    0  1  -1 | 4

    x1 x2 x3 | b
    0  0  5  | -4
    1  0  2  | 6
    0  1  -1 | 4

- name: rows of a dictionary worked out among the prose
  problem: *one
  answer: |
    x3 = 4 - x1 - x2
    x4 = 10 - 2 x1 - x2

    Both are 0 or more at the start, and

    f = 3 x1 + x2

    The first of them stops x1 soonest. It gives

    x1 = 4 - x2 - x3

    and then the other one is

    x4 = 10 - 2 (4 - x2 - x3) - x2 = 2 + x2 + 2 x3

    Last comes the objective:

    f = 12 - 2 x2 - 3 x3

- name: a rule for the equals sign, and slacks called z
  problem: *one
  answer: |
    \[\begin{array}{r|ccc}
    z_1 & +4 & -x_1 & -x_2 \\
    z_2 & +10 & -2x_1 & -x_2 \\ \hline
    \zeta & 0 & +3x_1 & +x_2
    \end{array}\]
    \[\begin{array}{r|ccc}
    x_1 & +4 & -z_1 & -x_2 \\
    z_2 & +2 & +2z_1 & +x_2 \\ \hline
    \zeta & 12 & -3z_1 & -2x_2
    \end{array}\]

- name: matrices times the variables
  problem: *one
  answer: |
    \[\max z = \begin{bmatrix} 3 & 1 & 0 & 0 \end{bmatrix} x\]
    \[\begin{bmatrix} 1 & 1 & 1 & 0 \\ 2 & 1 & 0 & 1 \end{bmatrix} x = \begin{bmatrix} 4 \\ 10 \end{bmatrix}\]
    One pivot later:
    \[\max z = \begin{bmatrix} 0 & -2 & -3 & 0 \end{bmatrix} x + 12\]
    \[\begin{bmatrix} 1 & 1 & 1 & 0 \\ 0 & -1 & -2 & 1 \end{bmatrix} x = \begin{bmatrix} 4 \\ 2 \end{bmatrix}\]

- name: the foot in a table of its own
  problem: *one
  answer: |
    | B | x1 | x2 | s1 | s2 | b |
    | s1 | 1 | 1 | 1 | 0 | 4 |
    | s2 | 2 | 1 | 0 | 1 | 10 |

    Nothing is earned yet, so

    | Cj-Zj | 3 | 1 | 0 | 0 | |

    | B | x1 | x2 | s1 | s2 | b |
    | x1 | 1 | 1 | 1 | 0 | 4 |
    | s2 | 0 | -1 | -2 | 1 | 2 |
    | Cj-Zj | 0 | -2 | -3 | 0 | |

- name: new rows written as vectors
  problem: *one
  answer: |
    B  x1 x2 s1 s2 b
    s1 1  1  1  0  4
    s2 2  1  0  1  10
    z  -3 -1 0  0  0

    The first row stays [1, 1, 1, 0 | 4]
    R2 - 2 R1 = [2, 1, 0, 1, 10] - 2 [1, 1, 1, 0, 4] = [0, -1, -2, 1, 2]
    R3 + 3 R1 = [0, 2, 3, 0, 12]

- name: a false point under right tableaus
  problem: *one
  charged: [conclusion 2]
  answer: |
    B  x1 x2 s1 s2 b
    s1 1  1  1  0  4
    s2 2  1  0  1  10
    z  -3 -1 0  0  0

    B  x1 x2 s1 s2 b
    x1 1  1  1  0  4
    s2 0  -1 -2 1  2
    z  0  2  3  0  12

    So x1 = 4 and x2 = 2, with z = 12.

- name: a false outcome under right tableaus
  problem: *one
  charged: [status 2]
  answer: |
    B  x1 x2 s1 s2 b
    s1 1  1  1  0  4
    s2 2  1  0  1  10
    z  -3 -1 0  0  0

    B  x1 x2 s1 s2 b
    x1 1  1  1  0  4
    s2 0  -1 -2 1  2
    z  0  2  3  0  12

    Por lo tanto el problema es no acotado.

- name: the costs of Phase II are swapped
  problem: {minimize: 2 x1 + 3 x2, subject_to: [x1 + x2 >= 4, x1 <= 9]}
  charged: [arithmetic 3 z x1]
  answer: |
    B  x1 x2 e  a  s  b
    w  1  1  -1 0  0  4
    a  1  1  -1 1  0  4
    s  1  0  0  0  1  9

    B  x1 x2 e  a  s  b
    w  0  0  0  -1 0  0
    x2 1  1  -1 1  0  4
    s  1  0  0  0  1  9

    B  x1 x2 e  s  b
    z  -3 -2 0  0  0
    x2 1  1  -1 0  4
    s  1  0  0  1  9

    B  x1 x2 e  s  b
    z  -1 0  -2 0  8
    x2 1  1  -1 0  4
    s  1  0  0  1  9
- name: a header that is one cell short, over rows with names
  problem: {maximize: x1 + x2, subject_to: [x1 + 2 x2 <= 6, x1 - x2 <= 3]}
  charged: [arithmetic 2 z_2 x_1, stopped-early 2]
  answer: |
    \begin{tabular}{cccccc}
    & $x_1$ & $x_2$ & $z_1$ & $z_2$ \\
    Limit 1 & 1 & 2 & 1 & 0 & 6 \\
    Limit 2 & 1 & -1 & 0 & 1 & 3 \\
    Objective & 1 & 1 & 0 & 0 & 0
    \end{tabular}
    \begin{tabular}{cccccc}
    & $x_1$ & $x_2$ & $z_1$ & $z_2$ & \\
    Limit 1 & 1/2 & 1 & 1/2 & 0 & 3 \\
    Limit 2 & 2/3 & 0 & 1/2 & 1 & 6 \\
    Objective & 1/2 & 0 & -1/2 & 0 & -3
    \end{tabular}
- name: placeholders for the missing terms of a dictionary
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 5, x1 <= 3]}
  answer: |
    x_3 = 5 - x_1 - x_2;
    x_4 = 3 - x_1 \+ \.;
    z = \. \+ 3x_1 + x_2

    x_3 = 2 - x_2 + x_4;
    x_1 = 3 \+ \. - x_4;
    z = 9 + x_2 - 3x_4

    x_2 = 2 - x_3 + x_4;
    x_1 = 3 \+ \. - x_4;
    z = 11 - x_3 - 2x_4
- name: the problem written out again after its only tableau
  problem: {maximize: x1, subject_to: [2 x1 - x2 <= 4, 2 x1 + x2 <= 8]}
  charged: [stopped-early 1]
  answer: |
    B  x1 x2 s1 s2 b
    s1 2  -1 1  0  4
    s2 2  1  0  1  8
    z  -1 0  0  0  0

    z = x1
    2 x1 - x2 + s1 = 4
    2 x1 + x2 + s2 = 8
- name: a basic variable whose name is no usual one
  problem: {maximize: -x1 - x2, subject_to: [-x1 + x2 <= 12, x2 <= 5], free: [x1], bounds: [x2 <= 4]}
  answer: |
    | CB | B   | x1p | x1m | x2 | s1 | s2 | s3 | b  |
    | 0  | s2  | 0   | 0   | 1  | 0  | 1  | 0  | 5  |
    | 0  | s1  | -1  | 1   | 1  | 1  | 0  | 0  | 12 |
    | 0  | s3  | 0   | 0   | 1  | 0  | 0  | 1  | 4  |
    |    | Zj  | 0   | 0   | 0  | 0  | 0  | 0  | 0  |
    | | Zj - Cj | 1  | -1  | 1  | 0  | 0  | 0  |    |

    | CB | B   | x1p | x1m | x2 | s1 | s2 | s3 | b  |
    | 0  | s2  | 0   | 0   | 1  | 0  | 1  | 0  | 5  |
    | 1  | x1m | -1  | 1   | 1  | 1  | 0  | 0  | 12 |
    | 0  | s3  | 0   | 0   | 1  | 0  | 0  | 1  | 4  |
    |    | Zj  | -1  | 1   | 1  | 1  | 0  | 0  | 12 |
    | | Zj - Cj | 0  | 0   | 2  | 1  | 0  | 0  |    |
- name: a quotation with no space, and its ruled line
  problem: {minimize: -3 x1, subject_to: [x1 + x2 <= 4]}
  answer: |
    >| Basis | x1 | x2 | s1 | RHS |
    >|:-----:|:--:|:--:|:--:|:---:|
    >| W     | 3  | 0  | 0  | 0   |
    >| s1    | 1  | 1  | 1  | 4   |
    >
    >| Basis | x1 | x2 | s1 | RHS |
    >|:-----:|:--:|:--:|:--:|:---:|
    >| W     | 0  | -3 | -3 | -12 |
    >| x1    | 1  | 1  | 1  | 4   |
- name: an artificial variable whose two scripts come in either order
  problem: {minimize: 2 x1 + x2, subject_to: [x1 + x2 = 4]}
  answer: |
    | B         | x_1 | x_2 | x^a_1 | b |
    | x_1^a     | 1   | 1   | 1     | 4 |
    | w         | 1   | 1   | 0     | 4 |

    | B         | x_1 | x_2 | x^a_1 | b |
    | x_2       | 1   | 1   | 1     | 4 |
    | w         | 0   | 0   | -1    | 0 |

    | B         | x_1 | x_2 | b |
    | x_2       | 1   | 1   | 4 |
    | z         | -1  | 0   | 4 |
- name: two systems of equations before the only tableau
  problem: {minimize: 3 x1 + 2 x2, subject_to: [x1 + x2 >= 10, x1 + x2 >= 15]}
  charged: [stopped-early 1]
  answer: |
    min z = 3x1 + 2x2
    x1 + x2 - s1 = 10
    x1 + x2 - s2 = 15

    min w = a1 + a2
    x1 + x2 - s1 + a1 = 10
    x1 + x2 - s2 + a2 = 15

    B  x1 x2 s1 s2 a1 a2 b
    w  -2 -2 1  1  0  0  -25
    a1 1  1  -1 0  1  0  10
    a2 1  1  0  -1 0  1  15
- name: basic solutions in prose are no tableau
  problem: {maximize: 3 x1 + 4 x2, subject_to: [2 x1 + 4 x2 <= 120, 2 x1 + 2 x2 <= 80]}
  charged: [stopped-early 1]
  answer: |
    z = 3 x1 + 4 x2
    s1 = 120 - 2 x1 - 4 x2
    s2 = 80 - 2 x1 - 2 x2

    From here the method could visit (0, 0, 120, 80), then (40, 0, 40, 0) or (0, 30, 0, 20), then (20, 20, 0, 0).
- name: a dash for the price of an artificial variable that has left
  problem: {maximize: 2 x1 + x2, subject_to: [x1 + x2 = 4]}
  answer: |
    | B  | x1   | x2   | a1 | b   |
    | a1 | 1    | 1    | 1  | 4   |
    | z  | -2-M | -1-M | 0  | -4M |

    | B  | x1   | x2   | a1 | b   |
    | x1 | 1    | 1    | 1  | 4   |
    | z  | 0    | 1    | -  | 8   |
- name: a second attempt after a slip, with no labels or headings
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4, 2 x1 + x2 <= 10]}
  answer: |
    1  1  1  0  4
    2  1  0  1  10
    -3 -1 0  0  0

    1  1  1  0  4
    0  1  2  1  3
    0  2  3  0  12

    1  1  1  0  4
    2  1  0  1  10
    -3 -1 0  0  0

    1  1  1  0  4
    0  -1 -2 1  2
    0  2  3  0  12
- name: negative numbers in a spreadsheet's brackets
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4, 2 x1 + x2 <= 10]}
  answer: |
    | B  | x1  | x2  | s1  | s2 | b  |
    | s1 | 1   | 1   | 1   | 0  | 4  |
    | s2 | 2   | 1   | 0   | 1  | 10 |
    | z  | (3) | (1) | 0   | 0  | 0  |
    | x1 | 1   | 1   | 1   | 0  | 4  |
    | s2 | 0   | (1) | (2) | 1  | 2  |
    | z  | 0   | 2   | 3   | 0  | 12 |

- name: a point marks thousands in the conclusion, and decimals in the cells
  problem: {maximize: 8000 x1 + 6000 x2, subject_to: [4 x1 + 3 x2 <= 60, 2 x1 + 5 x2 <= 48]}
  answer: |
    |    | X1    | X2    | S1   | S2 | b      |
    | Z  | -8000 | -6000 | 0    | 0  | 0      |
    | S1 | 4     | 3     | 1    | 0  | 60     |
    | S2 | 2     | 5     | 0    | 1  | 48     |

    |    | X1 | X2   | S1   | S2 | b      |
    | Z  | 0  | 0    | 2000 | 0  | 120000 |
    | X1 | 1  | 0.75 | 0.25 | 0  | 15     |
    | S2 | 0  | 3.5  | -0.5 | 1  | 18     |

    Max value = 120.000 at X1=15

- name: both ways out of a tie, after a pivot in two stages
  problem: {maximize: 6 x1 + 12 x2, subject_to: [3 x1 + 6 x2 <= 6, -x1 + 2 x2 <= 2]}
  answer: |
    x4 = 6 - 3 x1 - 6 x2
    x5 = 2 + x1 - 2 x2
    z = 6 x1 + 12 x2

    x2 = 1 - 1/2 x1 - 1/6 x4
    x5 = 2 + x1 - 2 x2
    z = 6 x1 + 12 x2

    x2 = 1 - 1/2 x1 - 1/6 x4
    x5 = 2 x1 + 1/3 x4
    z = 12 - 2 x4

    Had the other row left:

    x4 = -6 x1 + 3 x5
    x2 = 1 + 1/2 x1 - 1/2 x5
    z = 12 + 12 x1 - 6 x5

- name: a false conclusion after both ways out of a tie
  problem: {maximize: 6 x1 + 12 x2, subject_to: [3 x1 + 6 x2 <= 6, -x1 + 2 x2 <= 2]}
  charged: [conclusion 2]
  answer: |
    x4 = 6 - 3 x1 - 6 x2
    x5 = 2 + x1 - 2 x2
    z = 6 x1 + 12 x2

    x2 = 1 - 1/2 x1 - 1/6 x4
    x5 = 2 x1 + 1/3 x4
    z = 12 - 2 x4

    x4 = -6 x1 + 3 x5
    x2 = 1 + 1/2 x1 - 1/2 x5
    z = 12 + 12 x1 - 6 x5

    The maximum is z = 24.

- name: the objective's value stands with its name, before its row
  problem: {maximize: 5 X1 + 8 X2, subject_to: [X1 + X2 <= 3, X2 >= 1]}
  answer: |2
                     5     8   0   0  -M
     C   X    B     A1    A2  A3  A4  A5
     0   X3   3      1     1   1   0   0
    -M   u1   1      0     1   0  -1   1
       Z = -M       -5  -M-8   0   M   0

                     5     8   0   0  -M
     C   X    B     A1    A2  A3  A4  A5
     0   X3   2      1     0   1   1  -1
     8   X2   1      0     1   0  -1   1
       Z=8          -5     0   0  -8  M+8

     C   X    B     A1    A2  A3  A4
     0   X4   2      1     0   1   1
     8   X2   3      1     1   1   0
       Z = 24        3     0   8   0

- name: gaps and a remark inside tableaus
  problem: *two
  answer: |
    Basis  x1   x2  s1    s2    RHS
    s1     2    4   1     0     120
                                      this row has the least ratio
    s2     2    2   0     1     80
    z      -3   -4  0     0     0

    Basis  x1   x2  s1    s2    RHS

    x2     1/2  1   1/4   0     30

    s2     1    0   -1/2  1     20
    z      -1   0   1     0     120

    Basis  x1   x2  s1    s2    RHS
    x2     0    1   1/2   -1/2  20

    x1     1    0   -1/2  1     20
    z      0    0   1/2   1     140

- name: one table, with headings beside the costs and comments that mention the foot
  problem: *two
  answer: |
    | Row | Cj      | 3   | 4  | 0    | 0    | Basis | XB  | Comment                                 |
    |     | CB      | X1  | X2 | H1   | H2   |       |     |                                         |
    | r1  | 0       | 2   | 4  | 1    | 0    | H1    | 120 | not optimal while some Zj - Cj is below zero |
    | r2  | 0       | 2   | 2  | 0    | 1    | H2    | 80  | X2 has the lowest Zj - Cj of them all   |
    | rz1 | Zj - Cj | -3  | -4 | 0    | 0    | Z =   | 0   |                                         |
    | r3  | 4       | 0.5 | 1  | 0.25 | 0    | X2    | 30  | not optimal while some Zj - Cj is below zero |
    | r4  | 0       | 1   | 0  | -0.5 | 1    | H2    | 20  | X1 has the lowest Zj - Cj of them all   |
    | rz2 | Zj - Cj | -1  | 0  | 1    | 0    | Z =   | 120 |                                         |
    | r5  | 4       | 0   | 1  | 0.5  | -0.5 | X2    | 20  |                                         |
    | r6  | 3       | 1   | 0  | -0.5 | 1    | X1    | 20  |                                         |
    | rz3 | Zj - Cj | 0   | 0  | 0.5  | 1    | Z =   | 140 |                                         |

- name: a cell left as a subtraction
  problem: *two
  answer: |
    | Basis | x1  | x2 | s1   | s2 | RHS   |
    | s1    | 2   | 4  | 1    | 0  | 120   |
    | s2    | 2   | 2  | 0    | 1  | 80    |
    | z     | -3  | -4 | 0    | 0  | 0     |
    | x2    | 1/2 | 1  | 1/4  | 0  | 30    |
    | s2    | 1   | 0  | 0-0.5 | 1 | 80-60 |
    | z     | -1  | 0  | 1    | 0  | 120   |
    | x2    | 0   | 1  | 1/2  | -1/2 | 20  |
    | x1    | 1   | 0  | -1/2 | 1  | 20    |
    | z     | 0   | 0  | 1/2  | 1  | 140   |

- name: Max. before the objective, and each basic solution as a vector
  problem: *two
  answer: |
    x = (0, 0, 120, 80)
    Max. z = 3 x1 + 4 x2
    x3 = 120 - 2 x1 - 4 x2
    x4 = 80 - 2 x1 - 2 x2

    x = (0, 30, 0, 20)
    Max. z = 120 + x1 - x3
    x2 = 30 - 1/2 x1 - 1/4 x3
    x4 = 20 - x1 + 1/2 x3

    x = (20 20 | 0 0)
    Max. z = 140 - 1/2 x3 - x4
    x2 = 20 - 1/2 x3 + 1/2 x4
    x1 = 20 + 1/2 x3 - x4

- name: a remark after the end calls something else p
  problem: {minimize: -x1, subject_to: [x1 + x2 <= 4]}
  answer: |
    | basic | x1 | x2 | s1 | value |
    | s1    | 1  | 1  | 1  | 4     |
    | r     | -1 | 0  | 0  | 0     |

    | basic | x1 | x2 | s1 | value |
    | x1    | 1  | 1  | 1  | 4     |
    | r     | 0  | 1  | 1  | 4     |

    The point (4, 0) is optimal. In the notation of the lecture, this pivot has p = 1.

- name: objectives far from their rows, and the pivot row last
  problem: {maximize: 4 x + 5 y, subject_to: [x + 2 y <= 14, y <= 3]}
  answer: |
    We maximise
    z = 4x + 5y
    which has the slacks, as ever,
    all of them at least nothing,
    and none of them in the objective,
    that stand on the left here,
    one for each constraint:
    e1 = 14 - x - 2y
    e2 = 3 - y
    Now y enters.
    e1 = 8 - x + 2e2
    y = 3 - e2
    and so
    z = 15 + 4x - 5e2
    Now x enters.
    x = 8 - e1 + 2e2
    y = 3 - e2
    and so
    z = 47 - 4e1 + 3e2
    Now e2 enters.
    x = 14 - e1 - 2y
    e2 = 3 - y
    and so
    z = 56 - 4e1 - 3y

- name: dictionaries that end in a tableau
  problem: *two
  answer: |
    z = 3 x1 + 4 x2
    x3 = 120 - 2 x1 - 4 x2
    x4 = 80 - 2 x1 - 2 x2

    z = 120 + x1 - x3
    x2 = 30 - 1/2 x1 - 1/4 x3
    x4 = 20 - x1 + 1/2 x3

    |    | x1 | x2 | x3   | x4   | RHS |
    | x2 | 0  | 1  | 1/2  | -1/2 | 20  |
    | x1 | 1  | 0  | -1/2 | 1    | 20  |
    | z  | 0  | 0  | 1/2  | 1    | 140 |

- name: a table with no basis, before Phase I with no headings
  problem: {minimize: 2 x1 + 3 x2, subject_to: [2 x1 + 2 x2 >= 8]}
  answer: |
    x1  x2  x3  b
    2   3   0   0
    2   2   -1  8

    That has no basis, so a column is added.

    -2  -2  1   0   -8
    2   3   0   0   0
    2   2   -1  1   8

    0   0   0     1    0
    0   1   1     -1   -8
    1   1   -1/2  1/2  4

- name: a program prints a space before each index
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4]}
  answer: |
    Basis     B    x    1 x    2 x    3
    x 3     4.00   1.00   1.00   1.00
    F       0.00  -3.00  -1.00   0.00

    Basis     B    x    1 x    2 x    3
    x 1     4.00   1.00   1.00   1.00
    F      12.00   0.00   2.00   3.00

- name: a short Greek word between two values
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4]}
  answer: |
    Basis x1 x2 s1 b
    s1    1  1  1  4
    z    -3 -1  0  0

    x1    1  1  1  4
    z     0  2  3  12

    x1 = 4, x2 = 0, s1 = 0 με z = 12

- name: no feasible plan does better
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4]}
  answer: |
    Basis x1 x2 s1 b
    s1    1  1  1  4
    z    -3 -1  0  0

    x1    1  1  1  4
    z     0  2  3  12

    Since x2, s1 >= 0, no feasible plan can exceed 12.

- name: a transposed point
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4]}
  answer: |
    Basis x1 x2 s1 b
    s1    1  1  1  4
    z    -3 -1  0  0

    x1    1  1  1  4
    z     0  2  3  12

    The optimum is x = (4, 0)T.

- name: a remark on costs, under tableaus with no labels
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4]}
  answer: |
    1  1  1  4
    -3 -1 0  0

    1  1  1  4
    0  2  3  12

    The basic costs are zero.

- name: a minus sign that is set apart
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4]}
  answer: |
    \begin{array}{ccccc}
    & x_1 & x_2 & s_1 & b \\ s_1 & 1 & 1 & 1 & 4 \\ z & \llap{$-$}{3} & \llap{$-$}{1} & 0 & 0
    \end{array}
    \begin{array}{ccccc}
    & x_1 & x_2 & s_1 & b \\ x_1 & 1 & 1 & 1 & 4 \\ z & 0 & 2 & 3 & 12
    \end{array}

- name: one negative number in brackets, and one with its sign
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4]}
  answer: |
    | Basis | x1 | x2  | s1 | b  |
    | s1    | 1  | 1   | 1  | 4  |
    | z     | -3 | (1) | 0  | 0  |

    | x1    | 1  | 1   | 1  | 4  |
    | z     | 0  | 2   | 3  | 12 |

- name: remarks that mention a variable, where there are no labels
  problem: {maximize: 3 x1 + x2, subject_to: [2 x1 + x2 <= 4, x1 + x2 <= 3]}
  answer: |
    | x1 | x2  | s1   | s2 | b | Remark                     |
    | 2  | 1   | 1    | 0  | 4 |                            |
    | 1  | 1   | 0    | 1  | 3 | this x1 entry must go next |
    | -3 | -1  | 0    | 0  | 0 |                            |

    | 1  | 1/2 | 1/2  | 0  | 2 |                            |
    | 0  | 1/2 | -1/2 | 1  | 1 | its x1 entry has now gone  |
    | 0  | 1/2 | 3/2  | 0  | 6 |                            |

- name: a closing remark that denies something else of the feasible region
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4]}
  answer: |
    1  1  1  4
    -3 -1 0  0

    1  1  1  4
    0  2  3  12

    Pivoting does not move the feasible region.

- name: the objective row turned round before the first pivot
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4]}
  answer: |
    3  1  0  0
    1  1  1  4

    -3 -1 0  0
    1  1  1  4

    0  2  3  12
    1  1  1  4

- name: a column b that is kept for the ratios
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4]}
  answer: |
    | Basis | H  | x1 | x2 | x3 | b |
    | x3    | 4  | 1  | 1  | 1  |   |
    | c     |    | -3 | -1 | 0  |   |

    | Basis | H  | x1 | x2 | x3 | b |
    | x3    | 4  | 1  | 1  | 1  | 4 |
    | c     |    | -3 | -1 | 0  |   |

    | Basis | H  | x1 | x2 | x3 | b |
    | x1    | 4  | 1  | 1  | 1  |   |
    | c     | 12 | 0  | 2  | 3  |   |

- name: a dash for the value of the last row
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4]}
  answer: |
    | Basis   | x1 | x2 | s1 | b  |
    | s1      | 1  | 1  | 1  | 4  |
    | Zj      | 0  | 0  | 0  | 0  |
    | Cj - Zj | 3  | 1  | 0  | —  |

    | x1      | 1  | 1  | 1  | 4  |
    | Zj      | 3  | 3  | 3  | 12 |
    | Cj - Zj | 0  | -2 | -3 | —  |

- name: terms in columns, with no plus signs
  problem: {maximize: 3 x1 + x2, subject_to: [x1 + x2 <= 4]}
  answer: |
    z  -3x1  -x2        =  0
         x1   x2   x3   =  4

    z        2x2  3x3   = 12
         x1   x2   x3   =  4

- name: an artificial column that is wiped to zeros in Phase II
  problem: {maximize: x1, subject_to: [x1 + x2 <= 4, x1 >= 1]}
  answer: |
    B  x1 x2 s1 s2 a  b
    s1 1  1  1  0  0  4
    a  1  0  0  -1 1  1
    w  -1 0  0  1  0  -1

    s1 0  1  1  1  -1 3
    x1 1  0  0  -1 1  1
    w  0  0  0  0  1  0

    s1 0  1  1  1  0  3
    x1 1  0  0  -1 0  1
    z  0  0  0  -1 0  1

    s2 0  1  1  1  0  3
    x1 1  1  1  0  0  4
    z  0  1  1  0  0  4

- name: Phase I by the dual method, with an objective that stands in
  problem: {maximize: x1 + 3 x2, subject_to: [-x1 - 2 x2 <= -4, x1 + x2 <= 7, -x1 + x2 <= 3]}
  answer: |
    Neither primal nor dual feasible. Phase I: temporarily use the objective η = -x1 - x2 and do dual pivots.

    η = 0 - x1 - x2
    w1 = -4 + x1 + 2 x2
    w2 = 7 - x1 - x2
    w3 = 3 + x1 - x2

    w1 leaves, x2 enters:

    η = -2 - 1/2 x1 - 1/2 w1
    x2 = 2 - 1/2 x1 + 1/2 w1
    w2 = 5 - 1/2 x1 - 1/2 w1
    w3 = 1 + 3/2 x1 - 1/2 w1

    This is feasible. Phase II: put back ζ = x1 + 3 x2.

    ζ = 6 - 1/2 x1 + 3/2 w1
    x2 = 2 - 1/2 x1 + 1/2 w1
    w2 = 5 - 1/2 x1 - 1/2 w1
    w3 = 1 + 3/2 x1 - 1/2 w1

    w1 enters, w3 leaves:

    ζ = 9 + 4 x1 - 3 w3
    x2 = 3 + x1 - w3
    w2 = 4 - 2 x1 + w3
    w1 = 2 + 3 x1 - 2 w3

    x1 enters, w2 leaves:

    ζ = 17 - 2 w2 - w3
    x2 = 5 - 1/2 w2 - 1/2 w3
    x1 = 2 - 1/2 w2 + 1/2 w3
    w1 = 8 - 3/2 w2 - 1/2 w3

    Optimal, x1 = 2, x2 = 5, ζ = 17.

- name: revised, with the reduced costs of the problem's own variables
  problem: {maximize: 7 x1 + 8 x2, subject_to: [2 x1 + x2 <= 9, x1 + 3 x2 <= 22]}
  answer: |
    \textbf{Iteration 0.} $x_B=(x_3,x_4)^T$, $B=B^{-1}=I$, $x_B=\begin{bmatrix} 9 \\ 22 \end{bmatrix}$, $c_B=[0,0]$.
    The coefficients in row 0 are $-7$ and $-8$, so $x_2$ enters. Ratios $9/1$ and $22/3$: $x_4$ leaves.

    \textbf{Iteration 1.} $x_B=(x_3,x_2)^T$, $c_B=[0,8]$,
    \[ B^{-1}=\begin{bmatrix} 1 & -\frac{1}{3} \\ 0 & \frac{1}{3} \end{bmatrix},\qquad x_B=B^{-1}b=\begin{bmatrix} \frac{5}{3} \\ \frac{22}{3} \end{bmatrix},\qquad c_BB^{-1}=\begin{bmatrix} 0 & \frac{8}{3} \end{bmatrix}. \]
    \[ c_BB^{-1}A-c=\begin{bmatrix} -\frac{13}{3} & 0 \end{bmatrix} \]
    so $x_1$ enters. Its column is $B^{-1}A_1=\begin{bmatrix} \frac{5}{3} \\ \frac{1}{3} \end{bmatrix}$, the ratios are $1$ and $22$, and $x_3$ leaves.

    \textbf{Iteration 2.} $x_B=(x_1,x_2)^T$, $c_B=[7,8]$,
    \[ B^{-1}=\begin{bmatrix} \frac{3}{5} & -\frac{1}{5} \\ -\frac{1}{5} & \frac{2}{5} \end{bmatrix},\qquad x_B=\begin{bmatrix} 1 \\ 7 \end{bmatrix},\qquad c_BB^{-1}=\begin{bmatrix} \frac{13}{5} & \frac{9}{5} \end{bmatrix}. \]
    The slack coefficients are nonnegative, so this is optimal: $x_1=1$, $x_2=7$, $Z=c_Bx_B=63$.

- name: revised, with the nonbasic variables listed by number
  problem: {minimize: -9 x1 - 5 x2, subject_to: [2 x1 + x2 <= 11, x1 + 3 x2 <= 8]}
  answer: |
    Partição inicial: B = (3, 4), N = (1, 2).

    1ª iteração
    solução básica: xB = (11, 8)
    vetor multiplicador: λ = (0, 0)
    custos relativos: ĉ1 = -9, ĉ2 = -5 → x1 entra na base
    direção simplex: By = a1 → y = (2, 1)
    tamanho do passo: ε = min{11/2, 8/1} = 11/2 → x3 sai da base

    2ª iteração: B = (1, 4), N = (3, 2)
    solução básica: xB = (11/2, 5/2)
    vetor multiplicador: B^T λ = cB → λ = (-9/2, 0)
    custos relativos: ĉ3 = 9/2, ĉ2 = -1/2 → x2 entra na base
    direção simplex: y = (1/2, 5/2)
    tamanho do passo: ε = min{11, 1} = 1 → x4 sai da base

    3ª iteração: B = (1, 2), N = (3, 4)
    solução básica: xB = (5, 1)
    vetor multiplicador: λ = (-22/5, -1/5)
    custos relativos: ĉ3 = 22/5, ĉ4 = 1/5

    Como todos são positivos, a solução é ótima: x1 = 5, x2 = 1, f(x) = -50.

- name: revised, with the updates of the reduced costs
  problem: {maximize: 9 x1 + 8 x2, subject_to: [2 x1 + x2 <= 10, x1 + x2 <= 19, 2 x1 + 2 x2 <= 10]}
  answer: |
    Initially $\mathcal B=\{3,4,5\}$, $\mathcal N=\{1,2\}$, $x_{\mathcal B}^*=(10,19,10)$, $z_{\mathcal N}^*=(-9,-8)$.

    \paragraph{First iteration} $j=1$. $\Delta x_{\mathcal B}=B^{-1}Ne_j=(2, 1, 2)$, $t=5$, with a tie; I choose $i=3$.
    $\Delta z_{\mathcal N}=-(B^{-1}N)^Te_i=(-2,-1)$, $s=9/2$. Update:
    \[ \mathcal B=\{1,4,5\},\quad \mathcal N=\{3,2\},\quad x_{\mathcal B}^*=\begin{bmatrix} 5 \\ 14 \\ 0 \end{bmatrix},\quad z_{\mathcal N}^*=\begin{bmatrix} \frac{9}{2} \\ -\frac{7}{2} \end{bmatrix}. \]

    \paragraph{Second iteration} $j=2$. $\Delta x_{\mathcal B}=(1/2, 1/2, 1)$, $t=0$ (degenerate), $i=5$.
    $\Delta z_{\mathcal N}=(1,-1)$, $s=7/2$. Update:
    \[ \mathcal B=\{1,4,2\},\quad \mathcal N=\{3,5\},\quad x_{\mathcal B}^*=\begin{bmatrix} 5 \\ 14 \\ 0 \end{bmatrix},\quad z_{\mathcal N}^*=\begin{bmatrix} 1 \\ \frac{7}{2} \end{bmatrix}. \]

    Since $z_{\mathcal N}^*\ge0$ the solution is optimal: $x_1=5$, $x_2=0$, $\zeta^*=45$.

- name: Phase I by the dual method, in tableaus
  problem: {maximize: x1 + 3 x2, subject_to: [-x1 - 2 x2 <= -4, x1 + x2 <= 7]}
  answer: |
    Phase I with w = -x1 - x2
    B  x1 x2 s1 s2 b
    w  1  1  0  0  0
    s1 -1 -2 1 0 -4
    s2 1  1  0 1 7

    B  x1 x2 s1 s2 b
    w  1/2 0 1/2 0 -2
    x2 1/2 1 -1/2 0 2
    s2 1/2 0 1/2 1 5

    Phase II
    B  x1 x2 s1 s2 b
    z  1/2 0 -3/2 0 6
    x2 1/2 1 -1/2 0 2
    s2 1/2 0 1/2 1 5

    B  x1 x2 s1 s2 b
    z  2 0 0 3 21
    x2 1 1 0 1 7
    s1 1 0 1 2 10

- name: Russian, artificial basis with rows m+1 and m+2
  problem:
    minimize: 2 x1 + 5 x2
    subject_to: [x1 + 3 x2 >= 22, x1 + x2 >= 10]
  answer: |
    Приведём задачу к каноническому виду и введём искусственные переменные x5, x6:

    F = 2x1 + 5x2 + Mx5 + Mx6 → min
    x1 + 3x2 – x3 + x5 = 22
    x1 + x2 – x4 + x6 = 10

    Таблица 1

    | i | Базис | Сб | P0 | 2 | 5 | 0 | 0 | M | M |
    |---|---|---|---|---|---|---|---|---|---|
    | | | | | P1 | P2 | P3 | P4 | P5 | P6 |
    | 1 | P5 | M | 22 | 1 | 3 | -1 | 0 | 1 | 0 |
    | 2 | P6 | M | 10 | 1 | 1 | 0 | -1 | 0 | 1 |
    | m+1 | | | 0 | -2 | -5 | 0 | 0 | 0 | 0 |
    | m+2 | | | 32 | 2 | 4 | -1 | -1 | 0 | 0 |

    Наибольшая оценка в строке m+2 равна 4, вводим P2. θ = min(22/3; 10/1) = 22/3, выводим P5, его столбец дальше не считаем.

    Таблица 2

    | i | Базис | Сб | P0 | P1 | P2 | P3 | P4 | P6 |
    |---|---|---|---|---|---|---|---|---|
    | 1 | P2 | 5 | 22/3 | 1/3 | 1 | -1/3 | 0 | 0 |
    | 2 | P6 | M | 8/3 | 2/3 | 0 | 1/3 | -1 | 1 |
    | m+1 | | | 110/3 | -1/3 | 0 | -5/3 | 0 | 0 |
    | m+2 | | | 8/3 | 2/3 | 0 | 1/3 | -1 | 0 |

    θ = min(22; 4) = 4, разрешающий элемент 2/3.

    Таблица 3

    | i | Базис | Сб | P0 | P1 | P2 | P3 | P4 |
    |---|---|---|---|---|---|---|---|
    | 1 | P2 | 5 | 6 | 0 | 1 | -1/2 | 1/2 |
    | 2 | P1 | 2 | 4 | 1 | 0 | 1/2 | -3/2 |
    | m+1 | | | 38 | 0 | 0 | -3/2 | -1/2 |

    Все Δj ≤ 0, план оптимален.

    Ответ: X* = (4; 6; 0; 0), Fmin = 38.

- name: forum prose with numbered equations, unbounded
  problem:
    maximize: 7 x1 + 3 x2
    subject_to: [-5 x1 + x2 <= 4, x1 - 3 x2 <= 21]
  answer: |
    I did this with equations since I find tableaux confusing. With slacks u and v:

        (0)  z - 7x1 - 3x2          = 0
        (1)     -5x1 +  x2 + u      = 4
        (2)       x1 - 3x2      + v = 21

    Raising x1 helps the most. Equation (1) puts no limit on it, (2) stops it at 21. So add 7 times (2) to (0) and 5 times (2) to (1):

        (0') z       - 24x2     + 7v = 147
        (1')         - 14x2 + u + 5v = 109
        (2')      x1 -  3x2     +  v = 21

    Now x2 should come in, but both of its coefficients (-14 and -3) are negative, so nothing ever hits zero. Taking x2 = t gives x1 = 21 + 3t, u = 109 + 14t and z = 147 + 24t, which is feasible for all t >= 0. So there's no maximum, the LP is unbounded.

- name: German, one long tableau with Roman row numbers and mixed numbers
  problem:
    maximize: 6 x1 + 7 x2
    subject_to: [3 x1 + x2 <= 120, x1 + 5 x2 <= 90, x1 + 2 x2 <= 50]
  answer: |
    Schlupfvariablen y1, y2, y3 einführen. Pivotelement jeweils in [ ].

    ```
    Zeile  BV |  x1     x2   y1    y2     y3   |  RS     | Q      | Umformung
    ==========================================================================
    I      y1 |  3      1    1     0      0    | 120     | 120    |
    II     y2 |  1     [5]   0     1      0    |  90     | 18     | :5
    III    y3 |  1      2    0     0      1    |  50     | 25     |
    IV     ZF | -6     -7    0     0      0    |   0     |        |
    --------------------------------------------------------------------------
    I      y1 | 14/5    0    1   -1/5     0    | 102     | 36,43  | I - II
    II     x2 |  1/5    1    0    1/5     0    |  18     | 90     |
    III    y3 | [3/5]   0    0   -2/5     1    |  14     | 23,33  | III - 2*II
    IV     ZF | -23/5   0    0    7/5     0    | 126     |        | IV + 7*II
    --------------------------------------------------------------------------
    I      y1 |  0      0    1   [5/3]  -14/3  | 36 2/3  | 22     | I - 14/5*III
    II     x2 |  0      1    0    1/3    -1/3  | 13 1/3  | 40     | II - 1/5*III
    III    x1 |  1      0    0   -2/3     5/3  | 23 1/3  | entf.  |
    IV     ZF |  0      0    0   -5/3    23/3  | 233 1/3 |        | IV + 23/5*III
    --------------------------------------------------------------------------
    I      y2 |  0      0   3/5    1    -14/5  |  22     |
    II     x2 |  0      1  -1/5    0      3/5  |   6     |
    III    x1 |  1      0   2/5    0     -1/5  |  38     |
    IV     ZF |  0      0    1     0      3    | 270     |
    ```

    Die Zielfunktionszeile enthält keine negativen Werte mehr. Optimal sind x1 = 38 ME und x2 = 6 ME, Deckungsbeitrag 270 GE. Bei Restriktion 2 bleiben 22 Einheiten frei; die Schattenpreise sind 1, 0 und 3.

- name: Vietnamese bang don hinh, minimisation with Delta
  problem:
    minimize: -8 x1 - 3 x2 - 6 x3
    subject_to: [x1 - x2 + x3 <= 9, x1 + 2 x2 + 4 x3 <= 21, x1 + x2 + 5 x3 <= 24]
  answer: |
    Thêm ẩn phụ x4, x5, x6 ≥ 0. Phương án cực biên ban đầu x⁰ = (0, 0, 0, 9, 21, 24).

    | Hệ số | Ẩn cơ bản | Phương án | x1 | x2 | x3 | x4 | x5 | x6 | λ |
    |---|---|---|---|---|---|---|---|---|---|
    | | | | -8 | -3 | -6 | 0 | 0 | 0 | |
    | 0 | x4 | 9 | (1) | -1 | 1 | 1 | 0 | 0 | 9 |
    | 0 | x5 | 21 | 1 | 2 | 4 | 0 | 1 | 0 | 21 |
    | 0 | x6 | 24 | 1 | 1 | 5 | 0 | 0 | 1 | 24 |
    | Bảng 1 | f(x) | 0 | 8 | 3 | 6 | 0 | 0 | 0 | |
    | -8 | x1 | 9 | 1 | -1 | 1 | 1 | 0 | 0 | |
    | 0 | x5 | 12 | 0 | (3) | 3 | -1 | 1 | 0 | 4 |
    | 0 | x6 | 15 | 0 | 2 | 4 | -1 | 0 | 1 | 15/2 |
    | Bảng 2 | f(x) | -72 | 0 | 11 | -2 | -8 | 0 | 0 | |
    | -8 | x1 | 13 | 1 | 0 | 2 | 2/3 | 1/3 | 0 | |
    | -3 | x2 | 4 | 0 | 1 | 1 | -1/3 | 1/3 | 0 | |
    | 0 | x6 | 7 | 0 | 0 | 2 | -1/3 | -2/3 | 1 | |
    | Bảng 3 | f(x) | -116 | 0 | 0 | -13 | -13/3 | -11/3 | 0 | |

    Ở bảng 3 mọi Δj ≤ 0 nên dừng. Vậy phương án tối ưu của bài toán là x* = (13, 4, 0), f min = -116.

- name: integer rows, never divides until the end
  problem:
    maximize: 6 x1 + 8 x2
    subject_to: [2 x1 + x2 <= 11, x1 + 2 x2 <= 10]
  answer: |
    No fractions until the end, the way we did it in class.

    ```
      x1   x2   s1   s2    z
    [  2    1    1    0    0 |  11 ]   11/1 = 11
    [  1   <2>   0    1    0 |  10 ]   10/2 = 5  smallest
    [ -6   -8    0    0    1 |   0 ]

    2R1 - R2 -> R1
    4R2 + R3 -> R3

    [ <3>   0    2   -1    0 |  12 ]   12/3 = 4  smallest
    [  1    2    0    1    0 |  10 ]   10/1 = 10
    [ -2    0    0    4    1 |  40 ]

    3R2 - R1 -> R2
    2R1 + 3R3 -> R3

    [  3    0    2   -1    0 |  12 ]
    [  0    6   -2    4    0 |  18 ]
    [  0    0    4   10    3 | 144 ]
    ```

    3x1 = 12 so x1 = 4
    6x2 = 18 so x2 = 3
    3z = 144 so z = 48

    The maximum is 48 at (4, 3).

- name: Jordan exchange tableaus, minimisation
  problem:
    minimize: -4 x1 - 9 x2
    subject_to: [-x1 + 3 x2 <= 15, x1 + x2 <= 9]
  answer: |
    Using labelled Jordan exchanges, with $x_3 = 15 + x_1 - 3x_2$ and $x_4 = 9 - x_1 - x_2$.

    ```
    >> T = totbl(A,b,p);
                   x1         x2          1
           ---------------------------------
     x3  = |     1.0000    -3.0000    15.0000
     x4  = |    -1.0000    -1.0000     9.0000
           ---------------------------------
     z   = |    -4.0000    -9.0000     0.0000

    >> T = ljx(T,1,2);
                   x1         x3          1
           ---------------------------------
     x2  = |     0.3333    -0.3333     5.0000
     x4  = |    -1.3333     0.3333     4.0000
           ---------------------------------
     z   = |    -7.0000     3.0000   -45.0000

    >> T = ljx(T,2,1);
                   x4         x3          1
           ---------------------------------
     x2  = |    -0.2500    -0.2500     6.0000
     x1  = |    -0.7500     0.2500     3.0000
           ---------------------------------
     z   = |     5.2500     1.2500   -66.0000
    ```

    The bottom row is nonnegative, so the tableau is optimal. The minimum is $z=-66$ at $x=(3,6)'$.

- name: auxiliary x0 in tableaus with both objective rows
  problem:
    maximize: x1 + 9 x2
    subject_to: [-4 x1 - x2 <= -10, 2 x1 + x2 <= 6]
  answer: |
    Since $b\not\geq 0$ we use the two phase algorithm. The $w$ row is for $\max -x_0$; the $z$ row is just carried along.
    \[
    \begin{array}{c|ccccc|c}
     & x_0 & x_1 & x_2 & x_3 & x_4 & \\ \hline
     & \pv{-1} & -4 & -1 & 1 & 0 & -10\\
     & -1 & 2 & 1 & 0 & 1 & 6\\ \hline
    z & 0 & 1 & 9 & 0 & 0 & 0\\
    w & -1 & 0 & 0 & 0 & 0 & 0\\ \hline\hline
     & 1 & \pv{4} & 1 & -1 & 0 & 10\\
     & 0 & 6 & 2 & -1 & 1 & 16\\ \hline
    z & 0 & 1 & 9 & 0 & 0 & 0\\
    w & 0 & 4 & 1 & -1 & 0 & 10\\ \hline\hline
     & 1/4 & 1 & 1/4 & -1/4 & 0 & 5/2\\
     & -3/2 & 0 & 1/2 & 1/2 & 1 & 1\\ \hline
    z & -1/4 & 0 & 35/4 & 1/4 & 0 & -5/2\\
    w & -1 & 0 & 0 & 0 & 0 & 0
    \end{array}
    \]
    The auxiliary problem has value 0. Remove the $w$ row and the $x_0$ column.
    \[
    \begin{array}{cccc|cl}
    1 & 1/4 & -1/4 & 0 & 5/2 & \text{ratio } 10\\
    0 & \pv{1/2} & 1/2 & 1 & 1 & \text{ratio } 2\\ \hline
    0 & 35/4 & 1/4 & 0 & -5/2\\ \hline\hline
    1 & 0 & -1/2 & -1/2 & 2\\
    0 & 1 & 1 & 2 & 2\\ \hline
    0 & 0 & -17/2 & -35/2 & -20
    \end{array}
    \]
    This tableau is optimal: $x=(2,2)^T$, optimal value $20$.

- name: minimisation turned into a maximisation, in box characters, slip at the end
  problem:
    minimize: -8 x1 - 9 x2
    subject_to: [-x1 + x2 <= 13, x1 + x2 <= 19]
  charged: [arithmetic 3 x2 b]
  answer: |
    min f = -8x1 - 9x2 is the same as max g = -f = 8x1 + 9x2.

    ```
    ┌────┬──────────────────────────┬──────┐
    │    │   x1     x2    t1    t2  │  b   │
    ├────┼──────────────────────────┼──────┤
    │ t1 │   -1     [1]    1     0  │  13  │ ◄ 13
    │ t2 │    1      1     0     1  │  19  │   19
    │ g  │   -8     -9     0     0  │   0  │
    └────┴───────────▲──────────────┴──────┘
    ┌────┬──────────────────────────┬──────┐
    │ x2 │   -1      1     1     0  │  13  │
    │ t2 │   [2]     0    -1     1  │   6  │ ◄ 3
    │ g  │  -17      0     9     0  │ 117  │
    └────┴────▲─────────────────────┴──────┘
    ┌────┬──────────────────────────┬──────┐
    │ x2 │    0      1     ½     ½  │  14  │
    │ x1 │    1      0    -½     ½  │   3  │
    │ g  │    0      0     ½    8½  │ 168  │
    └────┴──────────────────────────┴──────┘
    ```

    max g = 168, so min f = -168, at x1 = 3, x2 = 14.

- name: fractions with two strokes, as Julia prints them
  problem: {maximize: x1, subject_to: [2 x1 <= 3, x1 <= 4]}
  answer: |
    3×4 Matrix{Rational{Int64}}:
      2//1  1//1  0//1  3//1
      1//1  0//1  1//1  4//1
     -1//1  0//1  0//1  0//1

    3×4 Matrix{Rational{Int64}}:
     1//1   1//2  0//1  3//2
     0//1  -1//2  1//1  5//2
     0//1   1//2  0//1  3//2

- name: printed arrays under their basis, with the unpriced start repeated
  problem: &surplus {maximize: x1, subject_to: [x1 <= 7, x1 >= 5]}
  answer: |
    start = np.array([[0, 0, 0, -1, 0],
                      [1, 1, 0, 0, 7],
                      [1, 0, -1, 1, 5]])
    basis = [2, 4, 0, 0]
    [[ 0.  0.  0. -1.  0.]
     [ 1.  1.  0.  0.  7.]
     [ 1.  0. -1.  1.  5.]]
    basis = [2, 4, 0, 0]
    [[ 1.  0. -1.  0.  5.]
     [ 1.  1.  0.  0.  7.]
     [ 1.  0. -1.  1.  5.]]
    basis = [2, 1, 0, 0]
    [[ 0.  0.  0. -1.  0.]
     [ 0.  1.  1. -1.  2.]
     [ 1.  0. -1.  1.  5.]]

    [[ 0.  0.  1. -5.]
     [ 0.  1.  1.  2.]
     [ 1.  0. -1.  5.]]

    [[ 0. -1.  0. -7.]
     [ 0.  1.  1.  2.]
     [ 1.  1.  0.  7.]]

- name: an unpriced M and a repeated label are not a pivot on the surplus
  problem: {maximize: 2 x1 + 5 x2, subject_to: [3 x1 + 2 x2 >= 6, 2 x1 + x2 <= 2]}
  charged: [not-priced-out 1 z, basis-label 2 a]
  answer: |
    |    | x1 | x2 | x3 | x4 | a  | b |
    | z  | -2 | -5 | 0  | 0  | 10 | 0 |
    | a  | 3  | 2  | -1 | 0  | 1  | 6 |
    | x4 | 2  | 1  | 0  | 1  | 0  | 2 |

    |    | x1 | x2 | x3 | x4 | a  | b  |
    | z  | 8  | 0  | 0  | 5  | 10 | 10 |
    | a  | -1 | 0  | -1 | -2 | 1  | 2  |
    | a  | 2  | 1  | 0  | 1  | 0  | 2  |

- name: a free variable that a constraint holds below zero is turned round
  problem: {maximize: x1 - 2 x2, subject_to: [x1 - x2 <= 3, x2 <= 0], free: [x2]}
  answer: |
    |    | x1 | y2 | s | b |
    | z  | -1 | -2 | 0 | 0 |
    | s  | 1  | 1  | 1 | 3 |

    |    | x1 | y2 | s | b |
    | z  | 1  | 0  | 2 | 6 |
    | y2 | 1  | 1  | 1 | 3 |

- name: columns headed by their vectors, behind a column of bars, and a slip
  problem: &corner {maximize: 10 x1 + 3 x2, subject_to: [x1 - x2 <= 2, x1 + x2 <= 5]}
  charged: [arithmetic 2 X4 X3]
  answer: |
    |    |    |     |    | 10  | 3  |    |    |
    | C  | X  | B   | \| | A1  | A2 | A3 | A4 |
    | 0  | X3 | 2   | \| | 1   | -1 | 1  | 0  |
    | 0  | X4 | 5   | \| | 1   | 1  | 0  | 1  |
    |    |    | Z=0 | \| | -10 | -3 | 0  | 0  |

    |    |    |      |    | 10 | 3   |    |    |
    | C  | X  | B    | \| | A1 | A2  | A3 | A4 |
    | 10 | X1 | 2    | \| | 1  | -1  | 1  | 0  |
    | 0  | X4 | 3    | \| | 0  | 2   | 0  | 1  |
    |    |    | Z=20 | \| | 0  | -13 | 10 | 0  |

    |    |    |        |    | 10 | 3  |      |     |
    | C  | X  | B      | \| | A1 | A2 | A3   | A4  |
    | 10 | X1 | 3,5    | \| | 1  | 0  | 0,5  | 0,5 |
    | 3  | X2 | 1,5    | \| | 0  | 1  | -0,5 | 0,5 |
    |    |    | Z=39,5 | \| | 0  | 0  | 3,5  | 6,5 |

- name: the dual's solution after the conclusion is no point of the problem
  problem: {maximize: 3 x + 2 y, subject_to: [x + y <= 4, y <= 2]}
  answer: |
    |    | x  | y  | s1 | s2 | b |
    | s1 | 1  | 1  | 1  | 0  | 4 |
    | s2 | 0  | 1  | 0  | 1  | 2 |
    | z  | -3 | -2 | 0  | 0  | 0 |

    |    | x | y | s1 | s2 | b  |
    | x  | 1 | 1 | 1  | 0  | 4  |
    | s2 | 0 | 1 | 0  | 1  | 2  |
    | z  | 0 | 1 | 3  | 0  | 12 |

    The maximum is 12. We can read the multipliers off the last
    row: they are (3, 0) at the maximum.

- name: an exchange in two stages, the second of which divides the whole tableau by the pivot
  problem: &halves {maximize: x1 + 2 x2, subject_to: [x1 + 2 x2 <= 6, x1 - x2 <= 1]}
  answer: |
    |    | x1 | x2 | b |
    | x3 | -1 | -2 | 6 |
    | x4 | -1 | 1  | 1 |
    | f  | 1  | 2  | 0 |

    |    | x1 | x3 | b   |
    | x2 | 1  | 1  | -6  |
    | x4 | 3  | 1  | -8  |
    | f  | 0  | 2  | -12 |

    |    | x1   | x3   | b |
    | x2 | -1/2 | -1/2 | 3 |
    | x4 | -3/2 | -1/2 | 4 |
    | f  | 0    | -1   | 6 |

- name: a slip in the first stage of an exchange, which the division carries on
  problem: *halves
  charged: [arithmetic 3 x4 b]
  answer: |
    |    | x1 | x2 | b |
    | x3 | -1 | -2 | 6 |
    | x4 | -1 | 1  | 1 |
    | f  | 1  | 2  | 0 |

    |    | x1 | x3 | b   |
    | x2 | 1  | 1  | -6  |
    | x4 | 3  | 1  | -10 |
    | f  | 0  | 2  | -12 |

    |    | x1   | x3   | b |
    | x2 | -1/2 | -1/2 | 3 |
    | x4 | -3/2 | -1/2 | 5 |
    | f  | 0    | -1   | 6 |

- name: an objective row that takes the other signs for good is one slip
  problem: &small {maximize: 3 x1 + 2 x2, subject_to: [x1 + x2 <= 4, 2 x1 + x2 <= 5]}
  charged: [row-operation 2 z]
  answer: |
    |    | x1 | x2 | s1 | s2 | b |
    | z  | 3  | 2  | 0  | 0  | 0 |
    | s1 | 1  | 1  | 1  | 0  | 4 |
    | s2 | 2  | 1  | 0  | 1  | 5 |

    |    | x1 | x2   | s1 | s2   | b   |
    | z  | 0  | -0.5 | 0  | 1.5  | 7.5 |
    | s1 | 0  | 0.5  | 1  | -0.5 | 1.5 |
    | x1 | 1  | 0.5  | 0  | 0.5  | 2.5 |

    |    | x1 | x2 | s1 | s2 | b |
    | z  | 0  | 0  | 1  | 1  | 9 |
    | x2 | 0  | 1  | 2  | -1 | 3 |
    | x1 | 1  | 0  | -1 | 1  | 1 |

- name: the last pivot is made in sums
  problem: *small
  waits: true
  answer: |
    |    | x1 | x2 | s1 | s2 | b |
    | z  | -3 | -2 | 0  | 0  | 0 |
    | s1 | 1  | 1  | 1  | 0  | 4 |
    | s2 | 2  | 1  | 0  | 1  | 5 |

    |    | x1 | x2   | s1 | s2   | b   |
    | z  | 0  | -1/2 | 0  | 3/2  | 15/2 |
    | s1 | 0  | 1/2  | 1  | -1/2 | 3/2 |
    | x1 | 1  | 1/2  | 0  | 1/2  | 5/2 |

    Under s2 it becomes 3/2 - 1/2 = 1.
    The value becomes 15/2 + 3/2 = 9.

- name: an HTML table whose first cell runs down beside all its rows
  problem: &single {maximize: 3 x + 2 y, subject_to: [x + y <= 4, y <= 2]}
  answer: |
    <table>
    <tr><th rowspan="2">No.</th><th rowspan="2">Basis</th><th colspan="4">Entries</th><th rowspan="2">b</th></tr>
    <tr><td>x</td><td>y</td><td>s1</td><td>s2</td></tr>
    <tr><td rowspan="3">0</td><td>z</td><td>-3</td><td>-2</td><td>0</td><td>0</td><td>0</td></tr>
    <tr><td>s1</td><td>1</td><td>1</td><td>1</td><td>0</td><td>4</td></tr>
    <tr><td>s2</td><td>0</td><td>1</td><td>0</td><td>1</td><td>2</td></tr>
    <tr><td rowspan="3">1</td><td>z</td><td>0</td><td>1</td><td>3</td><td>0</td><td>12</td></tr>
    <tr><td>x</td><td>1</td><td>1</td><td>1</td><td>0</td><td>4</td></tr>
    <tr><td>s2</td><td>0</td><td>1</td><td>0</td><td>1</td><td>2</td></tr>
    </table>

- name: formulas whose brackets Markdown has escaped
  problem: *single
  answer: |
    |            | x  | y  | s1 | s2 | b |
    | \\(s1\\) | 1  | 1  | 1  | 0  | 4 |
    | \\(s2\\) | 0  | 1  | 0  | 1  | 2 |
    | \\(z\\)  | -3 | -2 | 0  | 0  | 0 |

    |            | x | y | s1 | s2 | b  |
    | \\(x\\)  | 1 | 1 | 1  | 0  | 4  |
    | \\(s2\\) | 0 | 1 | 0  | 1  | 2  |
    | \\(z\\)  | 0 | 1 | 3  | 0  | 12 |

- name: a dictionary with the ratios in its margin
  problem: *small
  answer: |
    z = 3 x_1 + 2 x_2
    w_1 = 4 - x_1 - x_2 \quad \frac{4}{1} = 4
    w_2 = 5 - 2 x_1 - x_2 \quad \frac{5}{2} = 2,5

    z = 7,5 + 0,5 x_2 - 1,5 w_2
    w_1 = 1,5 - 0,5 x_2 + 0,5 w_2 \quad \frac{1,5}{0,5} = 3
    x_1 = 2,5 - 0,5 x_2 - 0,5 w_2 \quad \frac{2,5}{0,5} = 5

    z = 9 - w_1 - w_2
    x_2 = 3 - 2 w_1 + w_2
    x_1 = 1 + w_1 - w_2

- name: dictionaries written from right to left, under a function of the nonbasic variables
  problem: *small
  answer: |
    max f(x1, x2) = 3 x1 + 2 x2
    4 - x1 - x2 = s1
    5 - 2 x1 - x2 = s2

    max f(x2, s2) = 7.5 + 0.5 x2 - 1.5 s2
    1.5 - 0.5 x2 + 0.5 s2 = s1
    2.5 - 0.5 x2 - 0.5 s2 = x1

    \begin{aligned}
    maximize ~~~9 - s_1 - &s_2 \\
    3 - 2 s_1 + s_2 =& x_2 \\
    1 + s_1 - s_2 =& x_1
    \end{aligned}

- name: an index under each dictionary, and the pivot row just before its objective
  problem: *small
  answer: |
    max 3 x1 + 2 x2

    x3 = 4 - x1 - x2
    x4 = 5 - 2 x1 - x2
    xi >= 0, i = 1, 2, 3, 4

    x1 = 2.5 - 0.5 x2 - 0.5 x4

    max 7.5 + 0.5 x2 - 1.5 x4

    x3 = 1.5 - 0.5 x2 + 0.5 x4
    x1 = 2.5 - 0.5 x2 - 0.5 x4
    xi >= 0, i = 1, 2, 3, 4

    x2 = 3 - 2 x3 + x4

    max 9 - x3 - x4

    x2 = 3 - 2 x3 + x4
    x1 = 1 + x3 - x4
    xi >= 0, i = 1, 2, 3, 4

- name: a term that is given its own row's variable is one slip
  problem: {maximize: 3 x1 + 5 x2 + 4 x3, subject_to: [10 x1 + 15 x2 + 12 x3 <= 600, x1 + x2 + x3 <= 50]}
  charged: [arithmetic 2 x2 x2]
  answer: |
    x4 = 600 - 10 x1 - 15 x2 - 12 x3
    x5 = 50 - x1 - x2 - x3
    z = 3 x1 + 5 x2 + 4 x3

    x2 = 40 - 2/3 x1 - 4/5 x2 - 1/15 x4
    x5 = 10 - 1/3 x1 - 1/5 x3 + 1/15 x4
    z = 200 - 1/3 x1 - 1/3 x4

- name: true rows that keep a basic variable on the right throughout
  problem: {maximize: 2 x2 + 3 x3, subject_to: [x1 + x3 = 3, x2 - x1 = 0, x3 <= 2]}
  waits: true
  answer: |
    z = 6 + x3
    x1 = 3 - x3
    x2 = x1
    x4 = 2 - x3

    z = 8 - x4
    x1 = 3 - x3
    x2 = x1
    x3 = 2 - x4

- name: a sentence with many commas heads no columns
  problem: *single
  charged: [arithmetic 2 column 4 RHS]
  answer: |
    We add a slack to each row, so that we have a basis to hand, and then we write it all out as below, with the objective in the last row, as the book does it

    $$\begin{array}{ccccc} 1 & 1 & 1 & 0 & 4 \\ 0 & 1 & 0 & 1 & 2 \\ -3 & -2 & 0 & 0 & 0 \end{array}$$

    $$\begin{array}{ccccc} 1 & 1 & 1 & 0 & 4 \\ 0 & 1 & 0 & 1 & 3 \\ 0 & 1 & 3 & 0 & 12 \end{array}$$

- name: each line is code, the rules too
  problem: *single
  answer: |
    `z  x1  x2  s1  s2 | RHS`
    `-----------------------`
    `0  1   1   1   0  | 4`
    `0  0   1   0   1  | 2`
    `-----------------------`
    `1 -3  -2   0   0  | 0`

    `z  x1  x2  s1  s2 | RHS`
    `-----------------------`
    `0  1   1   1   0  | 4`
    `0  0   1   0   1  | 2`
    `-----------------------`
    `1  0   1   3   0  | 12`

- name: an empty row for a rule, an objective called L, and a remark in a label
  problem: *single
  answer: |
    | Basis | L | x1 | x2 | s1 | s2 | b |
    | L | 1 | -3 | -2 | 0 | 0 | 0 |
    | | | | | | | |
    | s1 (this is the one to leave) | 0 | 1 | 1 | 1 | 0 | 4 |
    | s2 | 0 | 0 | 1 | 0 | 1 | 2 |

    | Basis | L | x1 | x2 | s1 | s2 | b |
    | L | 1 | 0 | 1 | 3 | 0 | 12 |
    | | | | | | | |
    | now x1 is in this row | 0 | 1 | 1 | 1 | 0 | 4 |
    | s2 | 0 | 0 | 1 | 0 | 1 | 2 |

- name: a value before its name
  problem: *single
  answer: |
    | x1 | x2 | s1 | s2 | b |
    | 3 | 2 | 0 | 0 | 0=-Z |
    | 1 | 1 | 1 | 0 | 4 |
    | 0 | 1 | 0 | 1 | 2 |

    | x1 | x2 | s1 | s2 | b |
    | 0 | -1 | -3 | 0 | -12=-Z |
    | 1 | 1 | 1 | 0 | 4 |
    | 0 | 1 | 0 | 1 | 2 |

- name: each row operation in a table as tall as a tableau, after a slip
  problem: {maximize: 3 x1 + 2 x2, subject_to: [x1 + x2 <= 4, x2 <= 2, 2 x1 + x2 <= 9]}
  charged: [setup 1 s2 b]
  answer: |
    | B | x1 | x2 | s1 | s2 | s3 | b |
    | z | -3 | -2 | 0 | 0 | 0 | 0 |
    | s1 | 1 | 1 | 1 | 0 | 0 | 4 |
    | s2 | 0 | 1 | 0 | 1 | 0 | 3 |
    | s3 | 2 | 1 | 0 | 0 | 1 | 9 |

    | B | x1 | x2 | s1 | s2 | s3 | b |
    | z | -3 | -2 | 0 | 0 | 0 | 0 |
    | x1 | 1 | 1 | 1 | 0 | 0 | 4 |
    | 3 x1 | 3 | 3 | 3 | 0 | 0 | 12 |
    | z + 3 x1 | 0 | 1 | 3 | 0 | 0 | 12 |

    | B | x1 | x2 | s1 | s2 | s3 | b |
    | s3 | 2 | 1 | 0 | 0 | 1 | 9 |
    | x1 | 1 | 1 | 1 | 0 | 0 | 4 |
    | 2 x1 | 2 | 2 | 2 | 0 | 0 | 8 |
    | s3 - 2 x1 | 0 | -1 | -2 | 0 | 1 | 1 |

    | B | x1 | x2 | s1 | s2 | s3 | b |
    | z | 0 | 1 | 3 | 0 | 0 | 12 |
    | x1 | 1 | 1 | 1 | 0 | 0 | 4 |
    | s2 | 0 | 1 | 0 | 1 | 0 | 3 |
    | s3 | 0 | -1 | -2 | 0 | 1 | 1 |

- name: a false point of four numbers, under columns with no names
  problem: *single
  charged: [conclusion 2]
  answer: |
    | 0 | -3 | -2 | 0 | 0 |
    | x3 = 4 | 1 | 1 | 1 | 0 |
    | x4 = 2 | 0 | 1 | 0 | 1 |

    | 12 | 0 | 1 | 3 | 0 |
    | x1 = 4 | 1 | 1 | 1 | 0 |
    | x4 = 2 | 0 | 1 | 0 | 1 |

    The optimal solution is x = (0, 4, 0, 2), and the optimal value is 12.

- name: the problem's numbers under headings that are out of line are not another problem
  problem: {minimize: 2 x1 + 9 x2 + 3 x3, subject_to: [-x1 - 6 x2 >= -3, x1 + 4 x2 + x3 >= 1, -2 x1 - 14 x2 >= -5]}
  waits: true
  answer: |
    | x1 | x2 | x3 | 1 |
    | -u1 | x4 = | | -1 | -6 | 0 | 3 |
    | -u2 | x5 = | | 1 | 4 | 1 | -1 |
    | -u3 | x6 = | | -2 | -14 | 0 | 5 |
    | 1 | z = | | 2 | 9 | 3 | 0 |

- name: a first tableau that cannot be read is not charged as left out
  problem: *single
  waits: true
  answer: |
    1  1  1  0  4  0
    0  1  2  0  1

    Then:

    B   x1  x2  s1  s2  b
    x1  1   1   1   0   4
    s2  0   1   0   1   2
    z   0   1   3   0   12

- name: a program's array in braces
  problem: *single
  answer: |
    solve(new double[][]{
        {1,1,1,0,4},
        {0,1,0,1,2},
        {-3,-2,0,0,0}
    })

    B   x1  x2  s1  s2  b
    x1  1   1   1   0   4
    s2  0   1   0   1   2
    z   0   1   3   0   12

- name: a column of costs that is headed C, and is all 0 at first
  problem: *single
  answer: |
    | Base | C | x1 | x2 | s1 | s2 | b |
    | s1 | 0 | 1 | 1 | 1 | 0 | 4 |
    | s2 | 0 | 0 | 1 | 0 | 1 | 2 |
    | r | | -3 | -2 | 0 | 0 | 0 |

    | Base | C | x1 | x2 | s1 | s2 | b |
    | x1 | 3 | 1 | 1 | 1 | 0 | 4 |
    | s2 | 0 | 0 | 1 | 0 | 1 | 2 |
    | r | | 0 | 1 | 3 | 0 | 12 |

- name: each row's name before its brackets
  problem: *single
  answer: |
    z   [-3. -2.  0.  0.  0.]
    x3  [ 1.  1.  1.  0.  4.]
    x4  [ 0.  1.  0.  1.  2.]

    z   [ 0.  1.  3.  0. 12.]
    x1  [ 1.  1.  1.  0.  4.]
    x4  [ 0.  1.  0.  1.  2.]

- name: each tableau beside the next, with no labels
  problem: *two
  charged: [arithmetic 4 x1 column 4]
  answer: |
    -3  -4  0  0  0         -1   0  1     0  120
    2   4   1  0  120       1/2  1  1/4   0  30
    2   2   0  1  80        1    0  -1/2  1  20

    -1   0  1     0  120        0  0  1/2   1     140
    1/2  1  1/4   0  30         0  1  1/2   -1/2  20
    1    0  -1/2  1  20         1  0  -1/2  3     20

- name: the objective is copied down through Phase I, and priced out after it
  problem: {minimize: x1 - 5 x2, subject_to: [x1 + 2 x2 <= 8, x1 - x2 >= 4]}
  answer: |
    B   x1  x2  x3  x4  x5  x6  b
    z   -1  5   0   0   0   0   0
    g   2   1   -1  1   0   0   12
    x5  1   2   0   1   1   0   8
    x6  1   -1  -1  0   0   1   4

    z   -1  5   0   0   0   0   0
    g   0   3   1   1   0   -2  4
    x5  0   3   1   1   1   -1  4
    x1  1   -1  -1  0   0   1   4

    z   -1  5   0     0    0    0     0
    g   0   0   0     0    -1   -1    0
    x2  0   1   1/3   1/3  1/3  -1/3  4/3
    x1  1   0   -2/3  1/3  1/3  2/3   16/3

    B   x1  x2  x3    x4    b
    z   0   0   -7/3  -4/3  -4/3
    x2  0   1   1/3   1/3   4/3
    x1  1   0   -2/3  1/3   16/3

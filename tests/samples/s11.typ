// The source of submissions/s11.pdf. To print it again:
// python -c "import typst; typst.compile('tests/samples/s11.typ', 'submissions/s11.pdf', ignore_system_fonts=True)"
#set document(date: none)
#set page(numbering: "1", header: [s11 #h(1fr) Homework 3])

#let tableau(..rows) = table(
  columns: rows.pos().first().len(),
  align: center + horizon,
  inset: 7pt,
  stroke: (x, y) => (right: if x == 0 { 0.5pt }, bottom: if y == 0 { 0.5pt }),
  ..rows.pos().flatten().map(cell => eval(cell, mode: "math")),
)
#let pivot(number) = "#circle(inset: 1pt, stroke: 0.5pt)[" + number + "]"
#let head = ("\"Basis\"", "x_1", "x_2", "s_1", "s_2", "b")

= iss-example-1
== a
#grid(
  columns: 2,
  gutter: 3em,
  tableau(head, ("s_1", "2", pivot("4"), "1", "0", "120"), ("s_2", "2", "2", "0", "1", "80"), ("z", "-3", "-4", "0", "0", "0")),
  tableau(head, ("x_2", "1/2", "1", "1/4", "0", "30"), ("s_2", pivot("1"), "0", "-1/2", "1", "20"), ("z", "-1", "0", "1", "0", "120")),
)
#tableau(head, ("x_2", "0", "1", "1/2", "-1/2", "20"), ("x_1", "1", "0", "-1/2", "1", "20"), ("z", "0", "0", "1/2", "1", "140"))
== b
$x_1 = 20, x_2 = 20, z = 140$

= chinneck-bicycles
== a
$ z &= 15 x_1 + 10 x_2 \ s_1 &= 2 - x_1 \ s_2 &= 3 - x_2 \ s_3 &= 4 - x_1 - x_2 $
$x_1$ enters and $s_1$ leaves.
$ z &= 30 - 15 s_1 + 10 x_2 \ x_1 &= 2 - s_1 \ s_2 &= 3 - x_2 \ s_3 &= 2 + s_1 - x_2 $
$x_2$ enters and $s_3$ leaves.
$ z &= 50 - 5 s_1 - 10 s_3 \ x_1 &= 2 - s_1 \ s_2 &= 1 - s_1 + s_3 \ x_2 &= 2 + s_1 - s_3 $
== b
$x_1 = 2, x_2 = 2, z = 50$

#pagebreak()
= amp-10
== a
#tableau(head, ("s_1", "5", "7", "1", "0", "35"), ("s_2", "-1", pivot("2"), "0", "1", "2"), ("z", "3", "-6", "0", "0", "0"))
// The slip: 5 + 7/2 is 17/2.
#tableau(head, ("s_1", "15/2", "0", "1", "-7/2", "28"), ("x_2", "-1/2", "1", "0", "1/2", "1"), ("z", "0", "0", "0", "3", "6"))
== b
$x_1 = 0, x_2 = 1, z = 6$
== c
No. The objective row has a zero under $x_1$, which is not basic.
== d
The segment from $(0, 1)$ to $(56/17, 45/17)$.
== e
$(0, 0), (7, 0), (56/17, 45/17), (0, 1)$

#box(height: 85pt, inset: (left: 15pt), {
  place(line(start: (0pt, 0pt), end: (0pt, 70pt)))
  place(line(start: (0pt, 70pt), end: (160pt, 70pt)))
  place(polygon(fill: luma(220), stroke: 0.5pt, (0pt, 70pt), (140pt, 70pt), (66pt, 17pt), (0pt, 50pt)))
  for x in (2, 4, 6) { place(dx: x * 20pt - 3pt, dy: 74pt)[#x] }
  for y in (1, 2, 3) { place(dx: -10pt, dy: 66pt - y * 20pt)[#y] }
})

= amin-big-m-min
== a
I maximise $z' = -z$.
#let head = ("\"Basis\"", "x_1", "x_2", "s_1", "s_2", "a_1", "a_2", "b")
#tableau(
  head,
  ("a_1", "1", "1", "-1", "0", "1", "0", "5"),
  ("a_2", "1", pivot("2"), "0", "-1", "0", "1", "6"),
  ("z'", "2-2M", "3-3M", "M", "M", "0", "0", "-11M"),
)
#tableau(
  head,
  ("a_1", "1/2", "0", "-1", "1/2", "1", "-1/2", "2"),
  ("x_2", "1/2", "1", "0", "-1/2", "0", "1/2", "3"),
  ("z'", "(1-M)/2", "0", "M", "(3-M)/2", "0", "(3M-3)/2", "-9-2M"),
)
#tableau(
  head,
  ("x_1", "1", "0", "-2", "1", "2", "-1", "4"),
  ("x_2", "0", "1", "1", "-1", "-1", "1", "1"),
  ("z'", "0", "0", "1", "1", "M-1", "M-1", "-11"),
)
== b
$x_1 = 4, x_2 = 1, z = 11$

problem:
  maximize: 5 x1 + 4 x2
  subject_to: [2 x1 + x2 <= 10, x1 + 2 x2 <= 8]
parts:
  a: {ask: steps, points: 6}
  b: {ask: solution, points: 2}
  c: {ask: essay, points: 2, prompt: "Can there be exactly two optima?"}

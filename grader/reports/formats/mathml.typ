// Sets the elements of MathML that typst_math.py passes in, by calling Typst's own functions on them.
#let styled(it, rule) = rule in it.at("style", default: "")
#let stretches(it) = it.tag == "mo" and it.at("stretchy", default: "true") == "true" and it.text in "()[]{}|‖⟨⟩⌊⌋⌈⌉"
#let accents = ("¯": "\u{0304}", "ˆ": "\u{0302}", "˜": "\u{0303}", "~": "\u{0303}", "˙": "\u{0307}", "¨": "\u{0308}", "→": "\u{20D7}")

#let token(it) = {
  let size = it.text.codepoints().len()
  if size == 0 { [] }
  else if it.tag in ("mn", "mtext") { text(it.text) }
  else if size > 1 { math.op(it.text) }
  else if it.at("mathvariant", default: "") == "normal" { math.upright(symbol(it.text)) }
  else if it.at("lspace", default: "") == "0" and it.at("rspace", default: "") == "0" { math.class("normal", symbol(it.text)) }
  else { [#symbol(it.text)] }
}

#let matrix(it, set-one) = {
  let cell(it) = {
    let body = set-one(it)
    if styled(it, "text-align: left") { $& #body$.body } else if styled(it, "text-align: right") { $#body &$.body } else { body }
  }
  let rows = it.inner.map(row => row.inner).filter(row => row.any(cell => cell.inner.len() > 0))
  if rows.len() == 0 { return [] }
  let widest = rows.sorted(key: array.len).last()
  let rules = (
    hline: range(1, rows.len()).filter(r => styled(rows.at(r).first(), "border-top")),
    vline: range(1, widest.len()).filter(c => styled(widest.at(c - 1), "border-right")),
  )
  let aligned = it.at("displaystyle", default: "") == "true"
  let cells = rows.map(row => row.map(it => if aligned { math.display(cell(it)) } else { cell(it) }))
  math.mat(delim: none, augment: rules, column-gap: if aligned { 0.3em } else { 1em }, row-gap: 0.45em, ..cells)
}

#let stacked(it, base, mark) = {
  let (sign, over) = (it.inner.last().text, it.tag == "mover")
  if sign in ("\u{0332}", "‾", "_") { if over { math.overline(base) } else { math.underline(base) } }
  else if sign == "⏞" { math.overbrace(base) }
  else if sign == "⏟" { math.underbrace(base) }
  else if "accent" in it { math.accent(base, accents.at(sign, default: sign)) }
  else if over { math.attach(math.limits(base), t: mark) }
  else { math.attach(math.limits(base), b: mark) }
}

#let mathml(it) = {
  let tag = it.tag
  if tag in ("mi", "mn", "mo", "mtext") { return token(it) }
  if tag == "mspace" { return h(float(it.ems) * 1em) }
  if tag == "mtable" { return matrix(it, mathml) }
  let parts = it.inner.map(mathml)
  let (first, second, third) = range(3).map(i => parts.at(i, default: []))
  let row = parts.sum(default: [])
  if tag == "msub" { math.attach(first, br: second) }
  else if tag in ("msup", "msubsup") {
    let primes = it.inner.last().text in ("′", "″", "‴")
    let top = if primes { math.primes(("′": 1, "″": 2, "‴": 3).at(it.inner.last().text)) } else { parts.last() }
    math.attach(first, br: if tag == "msubsup" { second }, tr: top)
  }
  else if tag in ("mover", "munder") { stacked(it, first, second) }
  else if tag == "munderover" { math.attach(math.limits(first), b: second, t: third) }
  else if tag == "mfrac" { if "linethickness" in it { math.vec(delim: none, ..parts) } else { math.frac(..parts) } }
  else if tag == "msqrt" { math.sqrt(row) }
  else if tag == "mroot" { math.root(second, first) }
  else if tag == "mphantom" { hide(row) }
  else if tag == "menclose" {
    if "strike" in it.notation { math.cancel(row) } else { box(stroke: 0.5pt, inset: (x: 0.2em), outset: (y: 0.3em), $#row$) }
  }
  else if tag == "mrow" and parts.len() > 1 and stretches(it.inner.first()) { math.lr(row) }
  else { row }
}


// Sets the document that pdf.py passes in. Its strings are placed as they are and never evaluated.
#let data = json(bytes(sys.inputs.document))

#let ink = rgb("1C2430")
#let quiet = rgb("566070")
#let faint = rgb("CFD5DE")
#let wash = rgb("F3F5F8")
#let tones = (
  good: (rgb("17663A"), rgb("EBF6EF")),
  mixed: (rgb("8A5200"), rgb("FDF5E4")),
  bad: (rgb("AD2318"), rgb("FDF0EE")),
  waiting: (rgb("1D4F91"), rgb("EDF3FB")),
)
#let tone(name) = tones.at(name, default: (quiet, wash))

// No date, so that the same document is always the same file.
#set document(title: data.title + ": " + data.subtitle, date: none)
#set text(font: ("Libertinus Serif", "New Computer Modern Math"), size: 11pt, fill: ink, lang: "en")
#set par(spacing: 0.85em)
#set page(paper: "a4", margin: (x: 2.1cm, y: 2.2cm), footer: context {
  set text(size: 9pt, fill: quiet)
  [#data.title · #data.subtitle #h(1fr) #counter(page).display("1 / 1", both: true)]
})
#show heading: set text(size: 11pt)

// Shrinks whatever is wider than the page.
#let fitted(body) = layout(room => {
  let width = measure(body).width
  if width <= room.width { body } else { scale(room.width / width * 100%, reflow: true, box(width: width, body)) }
})

#let piece((kind, body, under)) = {
  if kind == "variable" { emph(body); if under != "" { sub(typographic: false, size: 0.7em, under) } }
  else if kind == "fraction" { box(inset: (y: 0.2em), baseline: 0.2em, text(1.15em, $#body / #under$)) }
  else if kind == "power" { super(body) }
  else if kind == "tex" { math.equation(mathml(body)) }
  else if kind == "displayed" { block(width: 100%, inset: (y: 0.3em), align(center, fitted(math.equation(block: true, mathml(body))))) }
  else if kind == "code" { raw(body) }
  else { body }
}
#let typeset(pieces) = pieces.map(piece).join()
#let lowered(index) = index.replace(regex("[0-9]"), digit => "₀₁₂₃₄₅₆₇₈₉".clusters().at(int(digit.text)))
#let on-one-line(pieces) = pieces.map(((kind, body, under)) => {
  if kind == "fraction" { body + "/" + under }
  else if kind == "variable" { text(style: "italic", body) + lowered(under) }
  else { piece((kind, body.replace("\n", " "), under)) }
}).join()

#let span(it) = {
  let body = typeset(it.text)
  if it.bold { body = strong(body) }
  if it.italic { body = emph(body) }
  if it.link != "" and not it.link.starts-with("#") { body = link(it.link, underline(body)) }
  body
}

#let name(body) = block(sticky: true, above: 1.1em, below: 0.65em, text(10pt, weight: "bold", body))
#let aside(body) = text(9.5pt, fill: quiet, body)

#let paragraph(it) = {
  let body = it.spans.map(span).join()
  if it.style == "label" { name(body) }
  else if it.style == "score" { block(text(21pt, weight: "bold", body)) }
  else if it.style == "quiet" { block(aside(body)) }
  else { block(body) }
}

#let title(it) = {
  let major = it.level == 2
  let (colour, tint) = tone(it.tone)
  let mark = text(10pt, weight: "bold", fill: colour, it.aside)
  if it.tone != "" { mark = box(fill: tint, radius: 1em, inset: (x: 0.7em), outset: (y: 0.35em), mark) }
  block(
    sticky: true, width: 100%, above: if major { 2.3em } else { 1.4em }, below: 0.9em,
    stroke: if major { (bottom: 1pt + ink) } else { (top: 0.5pt + faint) },
    inset: if major { (bottom: 0.5em) } else { (top: 0.8em) },
    grid(columns: (1fr, auto), column-gutter: 1em, align: bottom,
      heading(level: it.level - 1, text(if major { 14pt } else { 11.5pt }, it.text)), mark),
  )
}

#let entry(it, typeset: typeset) = {
  let body = typeset(it.text) + it.spans.map(span).join()
  if it.wrong or it.ringed { body = text(top-edge: "cap-height", bottom-edge: "baseline", body) }
  if it.wrong {
    let (colour, tint) = tone("bad")
    let struck = strike(stroke: 0.6pt + colour, extent: 0.15em, text(fill: colour, body))
    body = box(fill: tint, stroke: 0.5pt + colour, inset: (x: 0.3em), outset: (y: 0.25em), struck)
  }
  if it.followed { body = text(fill: tone("mixed").first(), body + super("†")) }
  if it.ringed {
    body = box(stroke: 0.9pt + tone("waiting").first(), radius: 1em, inset: (x: 0.4em), outset: (y: 0.3em), body)
  }
  body
  if it.right.len() > 0 { h(0.35em); text(fill: tone("good").first(), weight: "bold", typeset(it.right)) }
}

// The first `heads` of the `rows` are headings. `shaded` and `rules` count the rows after those.
#let ruled-table(it, columns, rows, heads, shaded, rules, inset, widths: none) = {
  let (plain, ruled) = (it.style == "table", it.style != "dictionary")
  let (bars, last) = (columns.map(c => c in it.bars), rows.len() - 1)
  table(
    columns: columns.map(c => if widths == none { auto } else { widths.at(c) }),
    align: columns.map(c => (l: left, c: center, r: right).at(it.align.at(c)) + horizon),
    inset: (x: if ruled { inset.x } else { 0.3em }, y: inset.y),
    fill: (_, y) => if y - heads in shaded { wash },
    stroke: (x, y) => if ruled { (
      left: if bars.at(x) { 0.4pt + quiet },
      top: if y == 0 { 0.8pt + ink } else if y == heads or y - heads in rules { 0.5pt + ink }
        else if plain { 0.4pt + faint },
      bottom: if y == last { 0.8pt + ink },
    ) },
    ..rows.map(row => columns.map(c => row.at(c))).flatten(),
  )
}

#let spacious(it) = {
  let plain = it.style == "table"
  let head = it.head.map(row => row.map(cell => if plain { strong(entry(cell)) } else { entry(cell) }))
  let rows = head + it.rows.map(row => row.map(entry))
  let body = ruled-table(it, range(it.align.len()), rows, head.len(), it.shaded, it.rules, (x: 0.75em, y: 0.45em))
  if plain { body } else { fitted(body) }
}

// A blank or boxed cell has no text of the line's full height, so it gets a space of no width.
#let as-line(cell) = {
  entry(cell, typeset: on-one-line)
  if cell.text.len() == 0 or cell.wrong or cell.ringed { "\u{200B}" }
}

// Typst keeps tens of kilobytes for each cell, equation and subscript. So here a run of rows is one row of the
// table, whose cells are lines of text, and a wide tableau goes on below with its labels repeated.
#let compact(it) = {
  // Every line is as high as every other, which keeps the columns level.
  set text(8pt, top-edge: 1em, bottom-edge: -0.45em)
  set par(leading: 0pt)
  show super: set text(top-edge: "baseline", bottom-edge: "baseline")
  let columns = range(it.align.len())
  let starts = (0, ..it.rules)
  let runs = starts.zip((..it.rules, it.rows.len())).map(((from, to)) => it.rows.slice(from, to))
  let heads = calc.min(it.head.len(), 1)
  let rows = ((it.head,) * heads + runs).map(run => columns.map(c => {
    run.map(row => as-line(row.at(c))).join(linebreak())
  }))
  let shaded = range(runs.len()).filter(run => starts.at(run) in it.shaded)
  // Some textbooks put the basic costs or the rows' numbers before the basic variables.
  let names(c) = it.rows.filter(row => row.at(c).text.any(piece => piece.first() == "variable")).len()
  let labels = range(1 + (columns.filter(c => c < 3 and 2 * names(c) > it.rows.len()) + (0,)).first())
  layout(room => {
    let widths = columns.map(c => calc.max(..rows.map(row => measure(row.at(c)).width)) + 8.1pt)
    let panel(chosen) = ruled-table(it, chosen, rows, heads, shaded, range(runs.len()), (x: 4pt, y: 1pt), widths: widths)
    let width(chosen) = chosen.map(c => widths.at(c)).sum()
    let panels = (labels,)
    for c in columns.slice(labels.len()) {
      if panels.last() != labels and width((..panels.last(), c)) > room.width { panels.push(labels) }
      panels.last().push(c)
    }
    for chosen in panels {
      let body = if width(chosen) > room.width { fitted(panel(chosen)) } else { panel(chosen) }
      block(breakable: it.rows.len() > 45, spacing: 1em, body)
    }
  })
}

#let tabular(it) = {
  let is-compact = data.crowded and it.style != "table" and it.rows.len() > 0
  block(breakable: is-compact or it.rows.len() > 20, above: 1.2em, below: 1.2em, {
    if it.caption.len() > 0 { name(typeset(it.caption)) }
    if is-compact { compact(it) } else { spacious(it) }
    for note in it.notes { block(above: 0.65em, aside(typeset(note))) }
  })
}

#let display(it) = block(breakable: it.lines.len() > 14, inset: (left: 1.2em), {
  for (index, line) in it.lines.enumerate() {
    let lead = if it.leads.len() > 0 { box(width: 4.8em, it.leads.at(index)) }
    block(spacing: 0.6em, lead + typeset(line))
  }
})

#let picture(it) = block(breakable: false, {
  name(typeset(it.title))
  image(bytes(it.svg), format: "svg", width: 100%)
  block(above: 0.4em, aside(typeset(it.caption)))
})

#let own-picture(it) = context {
  let shown(..size) = image(bytes(it.data), alt: it.description, ..size)
  block(breakable: false, fitted(if measure(shown()).height > 9cm { shown(height: 9cm) } else { shown() }))
}

#let show-all(nodes) = for it in nodes {
  let kind = it.at("is")
  if kind == "group" { if it.leading { block(sticky: true, width: 100%, show-all(it.nodes)) } else { show-all(it.nodes) } }
  else if kind == "image" { own-picture(it) }
  else if kind == "paragraph" { paragraph(it) }
  else if kind == "heading" { title(it) }
  else if kind == "table" { tabular(it) }
  else if kind == "fold" {
    name(text(fill: tone("good").first(), it.label))
    block(width: 100%, stroke: (left: 1pt + tone("good").first()), inset: (left: 1em), show-all(it.nodes))
  }
  else if kind == "verbatim" { block(fill: wash, inset: 0.7em, width: 100%, raw(it.text, block: true)) }
  else if kind == "display" { display(it) }
  else if kind == "items" {
    let items = it.items.map(show-all).map(item => [#item])
    if it.start == none { list(tight: false, ..items) } else { enum(tight: false, start: it.start, ..items) }
  } else if kind == "box" {
    let (colour, tint) = tone(it.tone)
    block(width: 100%, fill: tint, stroke: (left: 2.5pt + colour), inset: (x: 0.9em, y: 0.75em), show-all(it.nodes))
  } else if kind == "figures" {
    let columns = if it.figures.len() == 1 { (9.2cm,) } else { (8.1cm, 8.1cm) }
    block(breakable: false, above: 1.2em, grid(columns: columns, gutter: 1.2em, ..it.figures.map(picture)))
  }
}

#block(below: 0.9em, text(21pt, weight: "bold", data.title))
#block(below: 1.5em, text(13pt, fill: quiet, data.subtitle))
#show-all(data.nodes)

// The look that all of the course's PDFs share. Everything is legible in black and white.

#let faint = luma(70)
#let rule = 0.5pt + luma(110)

// A formula, with the words that a screen reader says for it.
#let m(words, formula) = math.equation(alt: words, block: formula.block, formula.body)
#let boxed(body) = box(stroke: 0.5pt, inset: 3pt, baseline: 3pt, m("boxed", $body$))

#let picture(image) = block(width: 100%, breakable: false, align(center, image))

// What a page keeps folded.
#let fold(summary, body) = block(
  width: 100%,
  stroke: (left: 1.5pt + luma(170)),
  inset: (left: 10pt, y: 3pt),
  block(sticky: true, below: 0.7em, strong(summary)) + body,
)

#let tabular(sides, head, ..cells) = align(center, table(
  columns: sides.len(),
  align: sides,
  inset: (x: 7pt, y: 4.5pt),
  stroke: none,
  table.hline(stroke: 0.8pt),
  table.header(..head.map(strong)),
  table.hline(stroke: 0.4pt),
  ..cells,
  table.hline(stroke: 0.8pt),
))

#let style(title: "", course: "", author: "", licence: "", paper: "a4", body) = {
  set document(title: title, author: if author == "" { () } else { author }, date: none)
  set text(font: ("Libertinus Serif", "New Computer Modern Math"), size: 11pt)
  set text(lang: "en", region: "GB")
  set par(leading: 0.62em, spacing: 1.1em)
  set math.mat(column-gap: 0.8em, row-gap: 0.3em)
  set list(indent: 0.5em, spacing: 0.75em)
  set enum(indent: 0.5em, spacing: 0.75em)
  set page(paper: paper, margin: (x: 24mm, top: 22mm, bottom: 25mm), footer: context {
    set text(size: 9pt, fill: faint)
    grid(
      columns: (1fr, auto),
      gutter: 1em,
      if course == title [#title] else [#course · #title],
      [Page #counter(page).display() of #counter(page).final().first()],
    )
    if licence != "" { block(above: 0.6em, text(size: 7.5pt, licence)) }
  })
  show heading: set block(above: 1.5em, below: 0.8em)
  show link: it => if type(it.dest) == str { underline(stroke: 0.4pt, offset: 2pt, it) } else { it }
  show raw.where(block: true): set block(width: 100%, fill: luma(246), inset: 7pt, radius: 2pt)
  // A short formula is not broken, and a matrix in a sentence stays legible.
  show math.equation.where(block: false): it => {
    show math.mat: math.display
    if it.alt != none and it.alt.len() < 50 { box(it) } else { it }
  }
  // A display that is too wide for its column shrinks, and does not run off the page.
  show math.equation.where(block: true): it => layout(room => {
    let ratio = room.width / calc.max(measure(it).width, 1pt)
    set text(size: 1em * calc.min(1, ratio))
    block(width: 100%, it)
  })
  body
}

// The look of course.pdf, on top of the style that it shares with the examinations.

// The hare's blue and the lynx's vermilion, as on the site. Neither carries meaning alone.
#let blue = rgb("#00659e")
#let red = rgb("#b04a00")
#let wash = rgb("#f7f4ed")
#let grey = luma(85)

#let mark(name) = [#metadata(none)#label(name)]
// A link with its page's number, for paper. It is nothing if the book has no such place.
#let see(name, words) = context if name != "" {
  let found = query(label(name))
  if found.len() > 0 { link(label(name))[#words#found.first().location().page()] }
}

#let running-head = context {
  let page = here().page()
  let heads = query(<opens>).filter(head => head.location().page() <= page)
  if heads.len() > 0 and heads.last().location().page() < page {
    align(right, text(size: 9pt, fill: grey, style: "italic", heads.last().value))
  }
}

#let book(body) = {
  set page(margin: (x: 26mm, top: 25mm, bottom: 26mm), header: running-head)
  set text(size: 10.5pt)
  set par(justify: true)
  show table: set par(justify: false)
  show table: set text(size: 9.5pt)
  show table: it => block(breakable: it.children.len() > 36, it)
  show heading: set par(justify: false)
  show heading.where(level: 3): set text(size: 14pt, fill: blue)
  show heading.where(level: 4): set text(size: 11.5pt)
  show link: set text(fill: blue)
  show raw.where(block: true): set text(size: 7.2pt)
  show raw.where(block: true): set par(justify: false, leading: 0.55em)
  show raw.where(block: true): set block(above: 10pt, below: 10pt)
  show raw.where(block: true): it => {
    set block(breakable: it.lines.len() > 8)
    it
  }
  body
}

#let cover(title, lecturer, emblem) = page(header: none, footer: none, {
  set par(justify: false)
  v(1fr)
  line(length: 100%, stroke: 3pt + blue)
  block(above: 24pt, below: 20pt, text(size: 40pt, weight: "bold", hyphenate: false, title))
  block(text(size: 16pt, style: "italic", fill: grey)[Lessons, primers and exercises])
  if lecturer != "" { block(above: 24pt, text(size: 16pt, lecturer)) }
  v(1fr)
  emblem
  v(1.4fr)
})

#let large(body, level) = {
  show heading.where(level: level): set text(size: 24pt)
  show heading.where(level: level): it => [#metadata(it.body)<opens>#it]
  body
  block(above: 10pt, below: 18pt, sticky: true, line(length: 100%, stroke: 1.2pt + blue))
}
#let matter(body) = large(body, 1)
#let chapter(body) = large(body, 2)
#let opening(body) = {
  show heading: set text(size: 13pt, fill: red, weight: "regular", tracking: 0.06em)
  show heading: smallcaps
  body
  v(-1.4em)
}

#let deeper-tag = [ #box(
  stroke: 0.6pt + red,
  radius: 2pt,
  inset: (x: 3.5pt),
  outset: (y: 2.5pt),
  baseline: -1pt,
  text(size: 8pt, weight: "regular", fill: red)[deeper],
)]
#let deeper(body, opens: false) = block(
  above: if opens { 2em } else { 1.1em },
  width: 100%,
  stroke: (left: 1pt + red),
  outset: (left: 12pt, y: 6pt),
  body,
)

#let preface = [
  Each lesson starts from a question, builds a model, and tests it. The exercises follow it. A primer
  teaches mathematics or Python that a lesson uses, so read one when you need it. Words in
  #text(fill: blue)[blue] within the text are links.

  *Questions* in the lessons stand in shaded boxes. Each gives the page of its answer, and the answer
  gives the way back. At *Predict*, choose before you read on: the story continues on the next page.

  *Sections marked* #deeper-tag have a line in the margin. They give proofs and methods, and you may
  skip them.

  *Code* is Python, and what it prints stands below it. You can follow the lessons without reading it.

  *Figures with sliders* are printed at a few settings. To move the sliders yourself, as *Try it* asks,
  or to have an answer checked, open the same lesson on the course's site or in Jupyter.

  *The numbers in the exercises* are those of the identifier `self-study`. In a class, yours will differ.
]

#let contents = {
  pagebreak(weak: true)
  show outline.entry.where(level: 1): set text(weight: "bold")
  show outline.entry.where(level: 1): set block(above: 1.1em)
  show link: set text(fill: black)
  set text(size: 10pt)
  set par(leading: 0.5em)
  set outline.entry(fill: repeat(gap: 0.4em, text(fill: luma(150), weight: "regular")[.]))
  show heading: set text(size: 24pt)
  [#metadata[Contents]<opens>]
  outline(depth: 2, indent: 1.2em)
}

#let printed(words) = {
  show raw.where(block: true): set block(fill: none, inset: 0pt, above: 0pt, below: 0pt)
  block(above: 7pt, below: 11pt, stroke: (left: 1.5pt + luma(190)), inset: (left: 7pt, y: 2pt), raw(
    words,
    block: true,
  ))
}

#let framed = block.with(breakable: false, width: 100%, stroke: 0.4pt + luma(190), inset: 6pt)
#let still(picture, settings, line) = framed({
  set par(justify: false, spacing: 0.5em)
  set text(size: 9pt)
  set align(center)
  if settings != none { block(below: 3pt, strong(settings)) }
  picture
  block(above: 3pt, line)
})
#let frames(columns, ..stills) = pad(x: if columns == 1 and stills.pos().len() > 1 { 5% } else { 0% }, grid(
  columns: (1fr,) * columns,
  gutter: 7pt,
  ..stills,
))

#let ask(name, number, title, body) = layout(room => {
  let whole = {
    block(sticky: true, below: 0.8em)[
      #mark("q:" + name)#text(fill: red, weight: "bold")[#number#h(0.7em)#title]
      #h(1fr)#text(size: 9pt, see("a:" + name)[Answer on page~])
    ]
    body
  }
  let is-long = measure(whole, width: room.width - 20pt).height > 300pt
  block(width: 100%, fill: wash, inset: 10pt, radius: 3pt, breakable: is-long, whole)
})

// Room to commit to a prediction, which also keeps what happens out of sight.
#let overleaf = {
  block(height: 1fr, width: 100%, above: 0pt, below: 0pt, layout(room => if room.height > 24pt {
    set text(size: 9pt, style: "italic", fill: grey)
    set block(spacing: 0pt)
    let side = room.width / 28
    let rows = int((room.height - 30pt) / side)
    v(12pt)
    block[Choose before you turn the page.#if rows > 2 [ Here is room for a sketch, or your reason.]]
    if rows > 2 {
      let pale = 0.3pt + blue.lighten(82%)
      for row in range(rows + 1) { place(dy: 10pt + row * side, line(length: 100%, stroke: pale)) }
      for column in range(29) {
        place(dx: column * side, dy: 10pt, line(angle: 90deg, length: rows * side, stroke: pale))
      }
    }
  }))
  pagebreak(weak: true)
}
#let reveal(title) = block(sticky: true, text(fill: red, weight: "bold", title))

#let options(across, ..rows) = {
  let one((label, words)) = grid(columns: (1.5em, auto), strong(label + "."), words)
  set par(justify: false)
  block(breakable: false, inset: (left: 0.5em), grid(
    columns: if across { rows.pos().len() } else { 1 },
    column-gutter: 2.2em,
    row-gutter: 0.75em,
    ..rows.pos().map(one),
  ))
}
#let lettered(letter, marks, body) = grid(
  columns: (2em, 1fr, 2.2em),
  strong[(#letter)], body, align(right, text(fill: grey)[\[#marks\]]),
)

#let numbered(name, number) = [#text(fill: red, number) #h(0.4em)]
#let facts(name, number, about, called, section) = block(sticky: true, above: 0.7em, below: 0.9em, {
  set text(size: 9pt, fill: grey)
  set par(justify: false)
  [#mark("q:" + name)#about · #raw(called)#h(1fr)#see(section)[Taught on page~]]
  see("a:" + name)[#h(1em)Solution on page~]
})

#let answers(body) = {
  set text(size: 9.5pt)
  set par(spacing: 0.85em)
  set heading(outlined: false, bookmarked: true)
  show heading.where(level: 2): set text(size: 14pt, fill: blue)
  body
}
#let answer(name, number, title, body) = {
  block(sticky: true, above: 1.4em, below: 0.7em)[
    #mark("a:" + name)#text(fill: red, weight: "bold")[#number#h(0.7em)#title]
    #h(1fr)#text(size: 8.5pt, see("q:" + name)[Question on page~])
  ]
  body
}

#let small(body) = {
  set heading(outlined: false)
  show table: set text(size: 9pt)
  body
}
#let glossary(body) = {
  set text(size: 9.5pt)
  set par(justify: false, hanging-indent: 1em, spacing: 0.75em, leading: 0.5em)
  columns(2, gutter: 18pt, body)
}
#let entry(term, meaning, ..places) = par[
  #strong(term)#h(0.6em)#meaning #places.pos().map(name => see(name)[p.~]).join[, ]
]

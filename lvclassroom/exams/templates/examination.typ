// The layout of an examination and of its key.

#import "style.typ": faint, rule

#let dotted = (paint: luma(120), thickness: 0.6pt, dash: "dotted")
#let counted(number, noun) = [#number #noun#if number != 1 [s]]
#let blank(height) = box(width: 1fr, height: height, stroke: (bottom: rule))

#let masthead(course, lecturer, name, version) = {
  set align(center)
  text(size: 15pt, smallcaps(course))
  if lecturer != "" { block(above: 0.9em, lecturer) }
  v(0.6em)
  line(length: 100%, stroke: 0.9pt)
  show title: set text(size: 26pt, weight: "regular")
  block(above: 1.6em, below: 1.2em, title(name))
  text(size: 13pt)[Version #version]
  v(0.4em)
  line(length: 100%, stroke: 0.9pt)
}

#let cover(course: "", lecturer: "", name: "", version: "", minutes: 0, marks: ()) = {
  v(1fr)
  masthead(course, lecturer, name, version)
  v(1em)
  align(center, text(size: 13pt)[
    Time allowed: *#counted(minutes, "minute")* #h(3em) Total: *#counted(marks.sum(), "mark")*
  ])
  v(1.5fr)
  block[Name #blank(1em)]
  v(1.4em)
  block[Student number #blank(1em) #h(1.5em) Date #box(width: 9em, blank(1em))]
  v(1.5fr)
  block(sticky: true)[*Instructions*]
  list(
    if marks.len() == 1 [There is one question.] else [Answer all #marks.len() questions.],
    [The marks for each part stand in the margin, in square brackets.],
    [Write in the spaces on this paper, and show your working. A right method earns marks even
      after a slip.],
    [Where there are boxes, tick your choice.],
    [You may use a calculator. Give four significant figures, unless an answer is exact or a question says otherwise.],
  )
  v(1.5fr)
  let columns = marks.enumerate(start: 1).map(((n, most)) => ([#n], [#most]))
  columns.push(([Total], [#marks.sum()]))
  for chunk in columns.chunks(calc.ceil(columns.len() / calc.ceil(columns.len() / 12))) {
    align(center, table(
      columns: (auto,) + (11mm,) * chunk.len(),
      rows: (auto, auto, 10mm),
      align: (x, y) => horizon + if x == 0 { left } else { center },
      stroke: rule,
      table.header([Question], ..chunk.map(column => column.first())),
      [Out of], ..chunk.map(column => column.last()),
      [Marks], ..chunk.map(_ => []),
    ))
  }
  v(1.5fr)
  align(center, emph[Do not turn this page until you are told to.])
  pagebreak()
}

#let key-cover(course: "", lecturer: "", name: "", version: "", minutes: 0, marks: ()) = {
  masthead(course, lecturer, [#name: key], version)
  [
    *For markers only.* #counted(minutes, "minute"), #counted(marks.sum(), "mark"). A number in a
    box is the mark for the step before it. Where a solution does not divide its marks, give up to
    half for a right method. Take marks off for a slip only once: what follows rightly from it
    earns full marks. Under each answer stand the wrong ones that common slips give, with what to
    tell the student.
  ]
}

#let lines(count) = block(above: 0.2em, width: 100%, pdf.artifact({
  for _ in range(count) { block(width: 100%, height: 8mm, spacing: 0pt, stroke: (bottom: dotted)) }
}))

// Whatever is left of a page becomes room to write.
#let spare = block(height: 1fr, width: 100%, above: 0pt, below: 0pt, layout(room => {
  if room.height > 45mm {
    pad(top: 9mm, pdf.artifact(text(size: 9.5pt, fill: faint, emph[More room for working])))
    lines(calc.floor((room.height - 20mm) / 8mm))
  }
}))

#let the-end = block(above: 1.8em, width: 100%, align(center, smallcaps[End]))

// A page says so if its last question goes on, and the next page says which that is.
#let examination(body) = {
  let runs-into(number) = {
    let first = query(<begins>).find(mark => mark.location().page() == number)
    if first != none and first.value == "part" { counter(heading).at(first.location()).first() }
  }
  let note(words) = text(size: 9.5pt, fill: faint, emph(words))
  set page(
    header: context {
      let number = runs-into(here().page())
      if number != none { note[Question #number, continued] }
    },
    foreground: context {
      let number = runs-into(here().page() + 1)
      if number != none {
        place(bottom + right, dx: -24mm, dy: -20.5mm, note[Question #number continues])
      }
    },
  )
  body
}

// On a paper, a short question is kept whole and a long one begins a page.
#let question(title, marks: 0, first: false, in-key: false, body) = context {
  set heading(numbering: "1.")
  show heading.where(level: 1): set text(size: 12.5pt)
  show selector.or(..range(2, 7).map(n => heading.where(level: n))): set heading(numbering: none)
  let all = {
    block(sticky: true, above: 2.2em, below: 0.9em, stroke: (bottom: rule), inset: (bottom: 5pt), {
      [#metadata("question")<begins>]
      grid(columns: (1fr, auto), align: bottom, gutter: 1em, title, counted(marks, "mark"))
    })
    body
  }
  if in-key {
    all
  } else if measure(width: page.width - 48mm, all).height < 0.5 * page.height {
    block(breakable: false, above: 2.2em, all)
  } else {
    if not first { spare + pagebreak(weak: true) }
    all
  }
}

#let stem(body) = block(sticky: true, width: 100%, body)

// What a part asks stays on one page with its room to write. A key's scheme may run over.
#let part(letter, marks: 0, asked, ..scheme) = {
  let indent = if letter == "" { 0em } else { 2em }
  let in-key = scheme.pos() != ()
  if asked != [] {
    block(breakable: false, sticky: in-key, above: 1.6em, width: 100%, inset: (left: indent), {
      [#metadata("part")<begins>]
      if letter != "" { place(dx: -indent, strong[(#letter)]) }
      place(right, dx: 11mm, [\[#marks\]])
      asked
    })
  }
  if in-key { block(width: 100%, inset: (left: indent), scheme.pos().first()) }
}

#let options(across: false, ..rows) = {
  let tick-box(is-ticked) = if is-ticked != none {
    let tick = if is-ticked { place(center + horizon, text(size: 1.1em, sym.checkmark)) }
    box(width: 0.85em, height: 0.85em, baseline: 0.1em, stroke: 0.6pt, tick)
  }
  let cells = rows.pos().map(((label, words, is-ticked)) => (
    [#tick-box(is-ticked) #h(0.3em) *#label#if words != [] [.]*], words + if across { h(1.2em) },
  ))
  let columns = if across { 2 * cells.len() } else { (auto, 1fr) }
  grid(columns: columns, column-gutter: 0.5em, row-gutter: 1em, ..cells.flatten())
}

#let frame = block(width: 100%, height: 65mm, stroke: rule)

#let finals(columns: 1, ..labels) = block(above: 7mm, below: 2em, width: 100%, grid(
  columns: (1fr,) * columns,
  column-gutter: 1.5em,
  row-gutter: 7mm,
  ..labels.pos().map(label => [#label #blank(0.7em)]),
))

#let earns(marks) = box(stroke: 0.5pt, inset: (x: 3pt), outset: (y: 2pt), text(9.5pt)[*#marks*])

#let worked(body) = block(
  width: 100%,
  stroke: (left: 2pt + luma(60)),
  inset: (left: 9pt, y: 3pt),
  {
    set raw(theme: none)
    show raw.where(block: true): set text(size: 7.5pt)
    body
  },
)

#let marking(answer, marks: 0, ..slips) = block(
  width: 100%,
  breakable: false,
  above: 0.6em,
  fill: luma(240),
  inset: 7pt,
  {
    grid(columns: (1fr, auto), gutter: 1em, answer, counted(marks, "mark"))
    if slips.pos() != () {
      set text(size: 9.5pt)
      block(above: 0.8em, grid(
        columns: (auto, 1fr),
        column-gutter: 1em,
        row-gutter: 0.7em,
        ..slips.pos().chunks(2).map(((value, words)) => ([If #value], words)).flatten(),
      ))
    }
  },
)

#let origin(name, identifier) = block(above: 0.8em, text(size: 8.5pt, fill: faint)[
  Exercise #raw(name)#if identifier != "" [, with the numbers of the identifier #raw(identifier)].
])

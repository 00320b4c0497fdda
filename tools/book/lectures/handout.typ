// The entries of a lecture's handout, which follow the order of its slides.

#import "style.typ": faint, rule

#let handout(body) = {
  set page(margin: (x: 18mm, top: 16mm, bottom: 22mm))
  set text(size: 10.5pt)
  set par(spacing: 0.75em)
  body
}

#let byline(words) = block(below: 1em, text(fill: faint, words))

#let entry(body) = block(
  width: 100%, breakable: false, spacing: 0pt, stroke: (top: rule), inset: (y: 8pt), body,
)

#let blank-axes(across, up) = grid(
  columns: (auto, 68mm),
  gutter: 5pt,
  align: center + horizon,
  rotate(-90deg, reflow: true, box(width: 46mm, text(size: 9pt, up))),
  rect(width: 100%, height: 46mm, stroke: (left: 0.8pt, bottom: 0.8pt)),
  [],
  text(size: 9pt, across),
)

#let beside(axes, body) = if axes == () { body } else {
  grid(columns: (1fr, auto), gutter: 1em, body, blank-axes(..axes))
}

#let equations(heading, cells) = entry({
  block(strong(heading))
  show math.equation.where(block: true): set align(left)
  grid(columns: (1fr, 1.7fr), column-gutter: 1em, row-gutter: 0.8em, align: horizon, ..cells)
})

// Tasks and votes share whatever room their page has to spare.
#let task(heading, words, axes, room) = {
  entry(beside(axes, block(strong(heading)) + block(width: 100%, words) + block(height: room)))
  v(2fr)
}

#let vote(heading, words, axes, number, options) = {
  entry(beside(axes, {
    block(strong[Vote #number. #heading])
    block(width: 100%, words)
    let columns = if axes == () { (1fr, 1fr) } else { 1 }
    grid(columns: columns, column-gutter: 1em, row-gutter: 0.7em, ..options)
    let blank = box(width: 7mm, height: 5mm, baseline: 1.3mm, stroke: rule)
    block(text(size: 9pt, fill: faint)[Alone #blank #h(0.6em) After talking #blank #h(0.6em) Why:])
    block(height: 6mm)
  }))
  v(1fr)
}

<# The house style: page, type, colours, and the building blocks that every chapter uses. #>
#let accent = rgb("#1f3a5f")
#let muted = rgb("#5b6470")
#let hairline = 0.35pt + rgb("#c5cad1")
#let tint = rgb("#f1f4f8")
#let good = rgb("#1b6e45")
#let bad = rgb("#b3261e")

#set document(
  title: << project.title | str >>,
  author: << (project.prepared_by or project.organisation or "") | str >>,
  description: << word("report.kind") | str >>,
  keywords: ("lereng", << (project.number or "") | str >>).filter(word => word != ""),
  date: datetime.today(),
)
#set text(font: "Libertinus Serif", size: 10pt, lang: << language | str >>, number-width: "tabular",
  fill: rgb("#14181f"))
#set par(leading: 0.55em, spacing: 0.85em)
#set list(indent: 1pt, body-indent: 6pt, spacing: 0.55em, marker: text(fill: muted)[•])
#show raw: set text(font: "DejaVu Sans Mono", size: 7.2pt)
#show math.equation: set text(font: "New Computer Modern Math", size: 0.95em)

// One line, cut off at the width of its place.
#let clipped(body) = block(width: 100%, height: 0.66em, outset: (y: 0.3em), clip: true, align(top, body))
#set page(
  paper: << paper | str >>,
  margin: (x: << (18 if paper == "a4" else 20.95) | code >>mm, top: 19mm, bottom: 18mm),
  footer-descent: 5mm,
  footer: {
    set text(size: 8pt, fill: muted)
    line(length: 100%, stroke: hairline)
    v(-3pt)
    grid(
      columns: (1fr, auto), column-gutter: 8mm, align: bottom,
      clipped[<% if project.number %><< project.number >> · <% endif %><< project.title >>],
      context [<% if project.revision %><< t("project.revision") >> << project.revision[:24] >> · <% endif %>
        <<- date >> · << t("page") >> #counter(page).display() << t("page.of") >> #counter(page).final().first()],
    )
  },
)

#set heading(numbering: "1.1")
#show heading: set text(fill: accent)
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 1): set block(above: 16pt, below: 8pt, width: 100%, inset: (bottom: 4pt),
  stroke: (bottom: 0.7pt + accent))
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 2): set block(above: 12pt, below: 6pt)
#show figure.caption: set text(size: 8.5pt)
#set figure(gap: 5pt, supplement: [<< t("figure") >>])
#set figure.caption(separator: [. ])

// A line that belongs with what follows it.
#let lead(body) = block(sticky: true, above: 9pt, below: 5pt, text(weight: "semibold", fill: accent, body))
#let intro(body) = block(sticky: true, below: 6pt, body)
#let note(body) = block(above: 5pt, text(size: 8.5pt, fill: muted, body))
#let typed(source) = block(width: 100%, fill: tint, inset: (x: 6pt, y: 5pt), above: 5pt, raw(source))
#let caution(body) = block(width: 100%, inset: (left: 7pt, y: 3pt), stroke: (left: 1.6pt + rgb("#b7791f")),
  text(size: 9pt, body))

// In words, and filled or not, so that it survives a grey printer.
#let verdict(ok) = if ok == none { text(fill: muted)[—] } else {
  let label = text(size: 8pt, weight: "bold", fill: if ok { good } else { white },
    if ok [<< t("ok") >>] else [<< t("not_ok") >>])
  box(inset: (x: 3pt), outset: (y: 2.2pt), radius: 1.5pt, stroke: 0.6pt + if ok { good } else { bad },
    fill: if not ok { bad }, label)
}

// A table whose header repeats on every page. A short one is kept whole and, if `noted`, with the note under it.
#let sheet(columns: (), align: left, size: 9pt, pad: 4pt, header: (), total: (), noted: false, ..cells) = {
  let rows = cells.pos().len() / columns.len()
  set text(size: size)
  set par(leading: 0.45em)
  block(breakable: rows > 10, sticky: noted and rows <= 10, above: 6pt, below: 8pt, table(
    columns: columns, align: align, stroke: (_, y) => (bottom: hairline), inset: (x: pad, y: size * 0.34),
    fill: (_, y) => if y == 0 and header.len() > 0 { tint },
    table.hline(stroke: 0.6pt + accent),
    ..if header.len() > 0 { (table.header(..header.map(cell => text(weight: "semibold", cell))),) },
    ..cells.pos(),
    ..if total.len() > 0 {
      (table.footer(repeat: false, table.hline(stroke: 0.6pt + accent), ..total.map(strong)),)
    },
  ))
}
#let head(name, unit) = [#name\ #text(weight: "regular", size: 0.9em, fill: muted, unit)]
#let pairs(..cells) = sheet(columns: (38mm, 1fr),
  ..cells.pos().enumerate().map(((i, cell)) => if calc.even(i) { text(fill: muted, cell) } else { cell }))

// Inline maths may hang into the leading; a fraction here needs its whole height.
#let tight(body) = { set par(leading: 0pt); body }

// One step of a calculation: the formula, the same with its numbers, the result and any verdict.
#let step(name, ..parts, result: none, check: none) = block(breakable: false, above: 6.5pt, below: 6.5pt, grid(
  columns: (32mm, 1fr, auto), column-gutter: 3mm, align: (left + horizon, left + horizon, right + horizon),
  text(size: 8.5pt, fill: muted, name),
  layout(room => par(leading: 0.6em, hanging-indent: 6mm, {
        // A part is kept whole, in smaller type if need be, unless it is far longer than a line.
    let whole(part) = {
      let share = (room.width - 6.5mm) / calc.max(measure(part).width.to-absolute(), 1pt)
      if share > 0.7 { box(tight(text(size: calc.min(share, 1) * 1em, part))) } else { part }
    }
    parts.pos().enumerate().map(((i, part)) => whole($display(#if i > 0 { $=$ } #part)$)).join[ ]
    if result != none [ #box[$=$ *#result*]]
  })),
  check,
))

#let swatch(colour, body) = box(width: 4.6mm, height: 3.2mm, fill: rgb(colour), stroke: hairline,
  align(center + horizon, text(size: 7pt)[#sym.zws#body]))
#let stroke-key(colour, thickness, dashed) = box(width: 6mm, height: 0.28em,
  place(top, line(length: 100%, stroke: (paint: rgb(colour), thickness: thickness, dash: if dashed { "dashed" }))))
#let legend(..keys) = block(above: 4pt, width: 100%, {
  set text(size: 8pt)
  set par(leading: 0.5em)
  keys.pos().map(box).join[#h(3mm, weak: true) #h(1.5mm, weak: true)]
})
#let beside(..figures) = block(breakable: false, above: 8pt, below: 8pt,
  align(center, grid(columns: figures.pos().map(_ => 85mm), column-gutter: 4mm, align: top, ..figures)))
#let page-of(target) = context link(target, str(counter(page).at(target).first()))

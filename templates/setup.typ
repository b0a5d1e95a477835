<# What a document of several parts needs beyond style.typ. A firm may have its own style, so it is not in there. #>
#show heading.where(level: 3): set text(size: 10pt)
#show heading.where(level: 3): set block(above: 10pt, below: 5pt)
#show heading.where(level: 4): set heading(numbering: none)

// Designs and sections repeat their labels, so a reference is to the next one.
#let page-at(found) = if found.len() > 0 {
  link(found.first().location(), str(counter(page).at(found.first().location()).first()))
}
#let page-of(target) = context page-at(query(selector(target).after(here())))
// The page of the heading that follows a mark.
#let page-after(mark) = context if query(mark).len() > 0 { page-at(query(selector(heading).after(mark))) }

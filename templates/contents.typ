<# The list of chapters, in a document long enough to need one. #>
#context if counter(page).final().first() > 8 {
  let (entries, half) = (query(heading.where(level: 1)), calc.ceil(query(heading.where(level: 1)).len() / 2))
  let line(own) = link(own.location(), grid(columns: (6mm, 1fr, auto), column-gutter: 1mm,
    numbering(own.numbering, ..counter(heading).at(own.location())), own.body, page-at((own,))))
  lead[<< t("contents") >>]
  set text(size: 9pt)
  block(breakable: half > 30, grid(columns: (1fr, 1fr), column-gutter: 10mm,
    ..entries.chunks(half).map(part => stack(spacing: 4.5pt, ..part.map(line)))))
}

<# What the report was made from, and how to prove it. #>
#block(breakable: << typst(attachments | length > 8) >>, above: 16pt)[
= << t("trace.title") >>
<< t("trace.about", version=version) >>
#sheet(columns: (1fr, auto), size: 8.5pt, header: ([<< t("file") >>], [SHA-256]),
  <% for file in attachments if file.role != "manifest" %>
  [<< file.name >> #text(fill: muted)[(<< t("trace." ~ file.role) >>)]], raw(<< file.sha256 | str >>),
  <% endfor %>
)
#grid(columns: (auto, 1fr), column-gutter: 5mm, row-gutter: 5pt,
  raw("lereng extract REPORT.pdf"), text(size: 9pt)[<< t("trace.extract") >>],
  raw("lereng verify REPORT.pdf"), text(size: 9pt)[<< t("trace.verify") >>],
)
]

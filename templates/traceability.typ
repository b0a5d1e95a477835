<# What the report was made from, and how to prove it. Only here does a report speak of files and keys. #>
#block(breakable: << typst(attachments | length > 8) >>, above: 16pt)[
= << t("trace.title") >>
<< t("trace.about", version=version) >>
#sheet(columns: (1fr, auto), size: 8.5pt, header: ([<< t("file") >>], [SHA-256]),
  <% for file in attachments | distinct if file.role != "manifest" %>
  [<< file.name >> #text(fill: muted)[(<< t("trace." ~ file.role) >>)]], raw(<< file.sha256 | str >>),
  <% endfor %>
)
#grid(columns: (auto, 1fr), column-gutter: 5mm, row-gutter: 5pt,
  raw("lereng extract REPORT.pdf"), text(size: 9pt)[<< t("trace.extract") >>],
  raw("lereng verify REPORT.pdf"), text(size: 9pt)[<< t("trace.verify") >>],
)
]
<% set typed = namespace(rows=[], doubts=[]) %>
<% for chapter in every_chapter | default(chapters) %>
<% if chapter.tried %><% set typed.rows = typed.rows + [[chapter.place, chapter.tried.set]] %><% endif %>
<% for name, surface in chapter.surfaces | items if chapter.result.methods[name].search is defined %>
<% set typed.rows = typed.rows + [[chapter.place ~ ", " ~ word("method." ~ name), surface]] %>
<% endfor %>
<% endfor %>
<% for own in reports | default([]) %>
<% set typed.doubts = typed.doubts | chain(own.input_warnings) | list %>
<% set printed = own.others | map(attribute="mark") | list + [own.mark] %>
<% for design in (own.comparison.designs if own.comparison else []) if design.surface and design.mark not in printed %>
<% set place = (own.project.title ~ ": " if own.project else "") ~ design.mark ~ " · " ~ design.title %>
<% set typed.rows = typed.rows + [[place, design.surface]] %>
<% endfor %>
<% endfor %>
<% if typed.rows %>
#lead[<< t("trace.repeat") >>]
#block(sticky: true, note[<< t("trace.surfaces") >>])
#sheet(columns: (1fr, 1.7fr), size: 8pt,
<% for place, text in typed.rows %>
  [<< place >>], raw(<< text | str >>),
<% endfor %>
)
<% endif %>
<% if typed.doubts %>
#lead[<< t("trace.doubts") >>]
<% for warning in typed.doubts %>
#note[*<< t("summary.line", file=warning.file, line=warning.line) >>.* << warning.text >>]
<% endfor %>
<% endif %>

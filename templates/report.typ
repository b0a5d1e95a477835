<# A case's report. #>
<% include "style.typ" %>
<% for file in attachments %>
#pdf.attach(<< file.attachment | str >>, mime-type: << file.mime | str >>,
  description: << word("trace." ~ file.role) | str >>,
  relationship: << {"case": "source", "file": "source", "results": "data", "manifest": "supplement"}[file.role]
    | str >>)
<% endfor %>
<% include "summary.typ" %>

#context if counter(page).final().first() > 8 {
  lead[<< t("contents") >>]
  show outline.entry: set block(above: 4.5pt)
  block(breakable: query(heading.where(level: 1)).len() > 16, text(size: 9.5pt, outline(title: none, depth: 1)))
}

<% include "basis.typ" %>
<% if model.materials %>
<% include "inputs.typ" %>
<% endif %>
<% for chapter in chapters %>
<% include "chapter.typ" %>
<% endfor %>
<% if comparison %>

= << t("variants.title") >> <variants>
<% include "variants.typ" %>
<% endif %>
<% include "costs.typ" %>
<% if full and chapters %>
<% include "references.typ" %>
<% endif %>
<% include "traceability.typ" %>

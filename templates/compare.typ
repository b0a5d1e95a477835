<# `lereng compare`: separate cases side by side. #>
<% import "macros.typ" as m %>
<% include "style.typ" %>
<< m.masthead(project, t("compare.kind")) >>
<< m.signatures(project) >>

= << t("variants.title") >>
<% if not reviewed %>
#caution[<< t("review.skipped") >>]
<% endif %>
<% for file, text in since %>
#caution[*<< file >>.* << text >>]
<% endfor %>
<% include "variants.typ" %>
<% set full = false %>
<% set cost = none %>
<% include "costs.typ" %>

= << t("trace.title") >>
#intro[<< t("compare.about", version=version) >>]
#sheet(columns: (auto, 1fr, auto), size: 8.5pt, header: ([], [<< t("file") >>], [<< t("changes.checksum") >>]),
  <% for name, sha256 in files %>
  [<< comparison.designs[loop.index0].mark >>], [<< name >>], raw(<< sha256 | str >>),
  <% endfor %>
)
<% for warning in font_warnings %>
#caution[<< warning >>]
<% endfor %>

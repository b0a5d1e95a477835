<# `lereng compare` of one job's revisions: what changed from each to the next. #>
<% import "macros.typ" as m %>
<% include "style.typ" %>
<< m.masthead(project, t("changes.kind")) >>
#sheet(columns: (auto, auto, 1fr, auto),
  header: ([<< t("project.revision") >>], [<< t("project.date") >>], [<< t("changes.what") >>], [<< t("file") >>]),
<% for own in revisions %>
  [*<< own.revision >>*], [<< own.date >>], [<< own.description >>], [<< own.file >>],
<% endfor %>
)
<< m.signatures(project) >>
<% if not reviewed %>
#caution[<< t("review.skipped") >>]
<% endif %>
<% for own in revisions %>
<% for text in own.since %>
#caution[*<< t("changes.since", revision=own.revision) >>* << text >>]
<% endfor %>
<% endfor %>

<% for title, comparison in parts %>
= << title or t("changes.title") >>
<% if comparison.designs | length == 1 %>
#intro[<< t("changes.only", revision=comparison.designs[0].mark) >>]
<% elif not comparison.inputs %>
#intro[<< t("changes.none") >>]
<% endif %>
<% include "variants.typ" %>
<% endfor %>

= << t("trace.title") >>
#intro[<< t("compare.about", version=version) >>]
#sheet(columns: (1fr, auto), size: 8.5pt, header: ([<< t("project.revision") >>], [<< t("changes.checksum") >>]),
<% for own in revisions %>
  [<< own.revision >>], raw(<< own.sha256 | str >>),
<% endfor %>
)
<% for warning in font_warnings %>
#caution[<< warning >>]
<% endfor %>

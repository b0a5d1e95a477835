<# The register of a folder's cases. #>
<% import "macros.typ" as m %>
<% include "style.typ" %>
<< m.masthead(project, t("report.kind")) >>
<< m.banner(ok, counts) >>
#sheet(columns: (auto, 1.5fr, 1.2fr, auto, auto, auto, auto), align: (right, left, left, right, right, right, center),
  size: 8.5pt, pad: 3pt,
  header: ([], [<< t("register.case") >>], [<< t("sweep.governs") >>], [<< t("result") >>], [<< t("required") >>],
    [<< t("warnings") >>], [<< t("verdict") >>]),
<% for e in entries %>
  [<< loop.index >>],
  [<% if e.title %>*<< e.title >>*\ <% endif %>#text(size: 7.5pt, fill: muted)[
    <%- if e.number %><< e.number >> · <% endif %>
    <%- if e.revision %><< t("project.revision") >> << e.revision >> · <% endif %>
    <<- e.file >><% if e.report %> → << e.report >> · << e.sha256[:12] >><% endif %>]],
<% if e.error %>
  table.cell(colspan: 5, align: left, text(fill: bad)[*<< t("no_result") >>* << e.error >>]),
<% elif e.check %>
  [<< e.analysis >>\ #text(size: 7.5pt, fill: muted)[<< e.check.name >>]], [<< m.value(e.check) >>],
  [<< m.limit(e.check) >>], [<< e.warnings >>], verdict(<< typst(e.ok) >>),
<% else %>
  [—], [—], [—], [<< e.warnings >>], verdict(none),
<% endif %>
<% endfor %>
)
#note[<< t("register.note", version=version) >>]
<% if entries | selectattr("unreviewed") | list %>
#caution[<< t("review.skipped") >>]
<% endif %>
<% for warning in font_warnings %>
#caution[<< warning >>]
<% endfor %>

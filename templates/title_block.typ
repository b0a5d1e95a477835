<# Who and what a report is for, with room to sign. #>
<% import "macros.typ" as m %>
<< m.masthead(project, t("report.kind")) >>
#grid(columns: (auto, 1fr, auto, 0.5fr), column-gutter: 3mm, row-gutter: 5pt,
  <% for key in ["client", "number", "location", "revision"] %>
  text(size: 9pt, fill: muted)[<< t("project." ~ key) >>], [<< project[key] >>],
  <% endfor %>
  text(size: 9pt, fill: muted)[<< t("standard") >>], [<< basis.standards | join("; ") or t("standard.none") >>],
  text(size: 9pt, fill: muted)[<< t("project.date") >>], [<< date >>],
)
<< m.signatures(project) >>

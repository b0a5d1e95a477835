<# Page 1: the title block, every check, the governing surface and the warnings. #>
<% import "macros.typ" as m %>
<< m.masthead(project, t("report.kind")) >>
#grid(columns: (auto, 1fr, auto, 0.5fr), column-gutter: 3mm, row-gutter: 5pt,
  <% for key in ["client", "number", "location", "revision"] %>
  text(size: 9pt, fill: muted)[<< t("project." ~ key) >>], [<< project[key] >>],
  <% endfor %>
  text(size: 9pt, fill: muted)[<< t("standard") >>], [<< t("standard." ~ model.standard) >>],
  text(size: 9pt, fill: muted)[<< t("project.date") >>], [<< date >>],
)
<< m.signatures(project) >>

= << t("summary") >>
<% if summary.sentences %>
<% set base = word("base_case") ~ "." if comparison and summary.ok is not none else none %>
<< m.banner(summary.ok, sentences(base, *summary.sentences)) >>
<% endif %>
<% if comparison and comparison.cheapest is not none %>
<% set best = comparison.designs[comparison.cheapest] %>
<% set price = best.cost.currency ~ " " ~ best.cost.total | money %>
<< m.banner(none, t("variants.cheapest", mark=best.mark, title=best.title, cost=price)) >>
<% endif %>

#sheet(columns: (1.15fr, 1.25fr, auto, auto, auto, auto, auto), align: (left, left, right, right, right, center, right),
  header: ([<< t("analysis") >>], [<< t("check") >>], [<< t("result") >>], [<< t("required") >>],
    [<< t("utilisation") >>], [<< t("verdict") >>], [<< t("page.short") >>]),
<% for chapter in chapters if not chapter.tried %>
<% set r = chapter.result %>
<% set page = ("page-of(<chapter-" ~ loop.index ~ ">),") | safe %>
<% for check in r.checks %>
<% if not loop.first %>
  [],
<% elif chapter.model.seismic.kh and r.type != "anchor" %>
  [<< r.title >> #text(size: 8pt, fill: muted)[($k_h$~=~<< chapter.model.seismic.kh | g >>)]],
<% else %>
  [<< r.title >>],
<% endif %>
  << m.check_cells(check) >> << page >>
<% else %>
  [<< r.title >>], [<< t("type." ~ r.type) >><% if r.type == "sweep" %><< m.sweep_range(r.points) >><% endif %>],
  [], [], [], verdict(<< typst(r.ok | default(none)) >>), << page >>
<% endfor %>
<% endfor %>
<% for own in tries if own.ok is not true %>
  [<< own.analysis >>],
<% if own.ok is none %>
  [<< own.row.name >>], table.cell(colspan: 4, align: center)[<< t("review.unsolved") >>],
<% elif own.accepted %>
  [<< own.row.name >>], [*<< m.value(own.row) >>*], [<< m.limit(own.row) >>], [<< own.row.utilisation | usage >>],
  text(size: 8pt)[*<< t("review.accepted") >>*],
<% else %>
  << m.check_cells(own.row) >>
<% endif %>
  page-of(<< ("<review>" if own.chapter is none else "<chapter-" ~ own.chapter | ordinal ~ ">") | safe >>),
<% if own.accepted %>
  [], table.cell(colspan: 6, text(size: 8.5pt)[<< t("review.reason", reason=own.accepted) >>]),
<% endif %>
<% endfor %>
<% if comparison %>
<% for design in comparison.designs %>
  [<< design.mark >> · << design.title >>
<% if design.incomplete %>
    \ #text(size: 8pt, fill: bad)[<< design.incomplete | join(" ") >>]
<% endif %>
<% if design.cost %>
    \ #text(size: 8pt, fill: muted)[<< design.cost.currency >> << design.cost.total | money >>]
<% endif %>
  ],
<% if design.ok is not none and design.governing %>
  [<< design.governing.name >>], [*<< m.value(design.governing) >>*], [<< m.limit(design.governing) >>],
<% else %>
  [<< t("variants.least_fs") >>], [*<< design.safety | n(3) >>*], [—],
<% endif %>
  [<< design.utilisation | usage >>], verdict(<< typst(design.ok) >>), page-of(<variants>),
<% endfor %>
<% elif cost %>
  [<< t("cost") >>], table.cell(colspan: 5)[<< cost.currency >> << cost.total | money >>], page-of(<costs>),
<% endif %>
)

<% if overview %>
<% set shown = chapters[overview_of] %>
<< m.show(overview, t("summary.figure", title=shown.result.title), shown.model) >>
<% endif %>

<% if summary.warned or summary.unconfirmed or font_warnings %>
#lead[<< t("warnings") >>]
#[
#set text(size: 9pt)
<% for chapter in chapters if chapter.result.error is defined %>
- *<< chapter.result.title >>.* << chapter.result.error >>
<% endfor %>
<% for warning in input_warnings %>
- *<< t("summary.line", file=warning.file, line=warning.line) >>.* << warning.text >>
<% endfor %>
<% for warning in font_warnings %>
- << warning >>
<% endfor %>
<% for warning in warnings %>
- *<< warning.analyses | join("; ") >>.* << warning.text >>
<% endfor %>
<% if summary.unconfirmed %>
- << t("summary.confirm") >>
<% endif %>
]
<% endif %>
<% include "review.typ" %>

<# A case's verdict, every check, the governing figure, the warnings and the review. #>
<% import "macros.typ" as m %>
<% set calculated = others if appendices is defined else [] %>
<% if summary.sentences %>
<< m.banner(summary.ok, sentences(t("summary.of_design", mark=mark, title=title) if comparison,
  sentences(*summary.sentences), t("summary.lowered") if basis.lowered)) >>
<% endif %>
<% if comparison %>
<% set best = comparison.designs | selectattr("mark", "eq", recommended) | first if recommended else none %>
<% set choice = sentences(
  t("variants.cheapest", mark=best.mark, title=best.title,
    cost=best.cost.currency ~ " " ~ best.cost.total | amount(best.cost.currency)) if comparison.cheapest is not none,
  *summary.designs) %>
<% if choice %><< m.banner(none, choice) >><% endif %>
<% endif %>

<% macro page(chapter, index) %>
<%- if appendices is defined %>page-after(<< ("<part-" ~ chapter.id ~ ">") | safe >>),
<%- else %>page-of(<< ("<chapter-" ~ index | ordinal ~ ">") | safe >>),<% endif %>
<%- endmacro %>

<% macro band(design) %>
  table.cell(colspan: 7, text(weight: "semibold", fill: accent)[<< design >>]),
<% endmacro %>

<% macro range_of(r) %>
<%- set values = r.points | map(attribute="utilisation" if r.by_utilisation else "fs") | reject("none") | list %>
<%- set short = r.points | selectattr("ok", "false") | list | length %>
<%- if values %>: << word("utilisation") | lower if r.by_utilisation else t("symbol.fs") >>
 << values | min | n(2) >> – << values | max | n(2) >><% endif %>
<%- if short %>; << t("summary.points_short", short=short, count=r.points | length) >><% endif %>
<%- endmacro %>

<% macro rows(chapters, tries, otherwise) %>
<% for chapter in chapters if not chapter.tried %>
<% set r = chapter.result %>
<% set at = page(chapter, loop.index0) %>
<% for check in r.checks %>
<% if not loop.first %>
  [],
<% elif chapter.model.seismic.kh and r.type != "anchor" %>
  [<< r.title >> #text(size: 8pt, fill: muted)[($k_h$~=~<< chapter.model.seismic.kh | g >>)]],
<% else %>
  [<< r.title >>],
<% endif %>
  << m.check_cells(check) >> << at >>
<% else %>
  [<< r.title >>], [<< t("type." ~ r.type) >>
    <%- if r.type == "sweep" %><< range_of(r) >><% endif %>],
  [], [], [], verdict(<< typst(r.ok | default(none)) >>), << at >>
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
  << ("page-of(<" ~ otherwise ~ ">),") | safe if own.chapter is none else page(chapters[own.chapter], own.chapter) >>
<% if own.accepted %>
  [], table.cell(colspan: 6, text(size: 8.5pt)[<< t("review.reason", reason=own.accepted) >>]),
<% endif %>
<% endfor %>
<% endmacro %>

#sheet(columns: (1.15fr, 1.25fr, auto, auto, auto, auto, auto), align: (left, left, right, right, right, center, right),
  header: ([<< t("analysis") >>], [<< t("check") >>], [<< t("result") >>], [<< t("required") >>],
    [<< t("utilisation") >>], [<< t("verdict") >>], [<< t("page.short") >>]),
<% if calculated and chapters %><< band(mark ~ " · " ~ title) >><% endif %>
<< rows(chapters, tries, "review") >>
<% for other in calculated %>
<< band(other.mark ~ " · " ~ other.title
  ~ (" (" ~ word("summary.recommended") ~ ")" if other.mark == recommended else "")) >>
<< rows(other.chapters, other.tries, "design-" ~ other.mark) >>
<% endfor %>
<% if comparison %>
<< band(t("variants.title")) >>
<% for design in comparison.designs %>
  [<< design.mark >> · << design.title >>
<% if design.cost and design.cost.total %>
    #text(size: 8pt, fill: muted)[(<< design.cost.currency >>~<< design.cost.total | amount(design.cost.currency) >>)]
<% endif %>
<% if design.incomplete %>
    \ #text(size: 8pt, fill: bad)[<< design.incomplete | join(" ") >>]
<% endif %>
  ],
<% if design.ok is not none and design.governing %>
  [<< design.governing.name >>], [*<< m.value(design.governing) >>*], [<< m.limit(design.governing) >>],
<% else %>
  [<< t("variants.least_fs") >>], [*<< design.safety | fs >>*], [—],
<% endif %>
  [<< design.utilisation | usage >>], verdict(<< typst(design.ok) >>), page-of(<variants>),
<% endfor %>
<% elif cost %>
  [<< t("cost") >>], table.cell(colspan: 5)[<< cost.currency >> << cost.total | amount(cost.currency) >>],
  page-of(<costs>),
<% endif %>
)

<% if cover %>
<< m.show(cover.figure, t("summary.figure", title=cover.title), cover.model) >>
<% endif %>

<% set weighty = warnings | rejectattr("minor") | list %>
<% set unsolved = chapters | selectattr("result.error", "defined") | list %>
<% if weighty or unsolved or input_warnings or font_warnings %>
#lead[<< t("warnings") >>]
#[
#set text(size: 9pt)
<% for chapter in unsolved %>
- *<< chapter.result.title >>.* << chapter.result.error >>
<% endfor %>
<% for warning in input_warnings %>
- *<< t("summary.input") >>.* << warning.cause >>.
<% endfor %>
<% for warning in font_warnings %>
- << warning >>
<% endfor %>
<% for warning in weighty %>
- *<< warning.analyses | join("; ") >>.* << warning.text >>
<% endfor %>
]
<% endif %>
<% include "review.typ" %>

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
<% set tally = namespace(judged=0, failed=0, notes=input_warnings | length + font_warnings | length, confirm=false) %>
<% for chapter in chapters %>
<% set checks = chapter.result.checks %>
<% set tally.judged = tally.judged + checks | rejectattr("ok", "none") | list | length %>
<% set tally.failed = tally.failed + checks | selectattr("ok", "false") | list | length %>
<% set tally.notes = tally.notes + chapter.result.warnings | length + (1 if chapter.result.error is defined else 0) %>
<% for check in checks if check.origin and check.origin.mark in ["memory", "second_hand"] %><% set tally.confirm = true %><% endfor %>
<% endfor %>
<% if not ok %>
<% set text %><% if comparison %><< t("base_case") >>. <% endif %><< t("summary.failed", failed=tally.failed, count=tally.judged) if tally.failed else t("summary.unsolved") >><% endset %>
<< m.banner(false, text) >>
<% elif falls_unjudged %>
<< m.banner(none, t("summary.falls_unjudged")) >>
<% elif tally.judged %>
<% set text %><% if comparison %><< t("base_case") >>. <% endif %><< t("summary.passed" if tally.judged > 1 else "summary.passed_one", count=tally.judged) >><% if tally.notes %> << t("summary.see_warnings") >><% endif %><% endset %>
<< m.banner(true, text) >>
<% elif chapters %>
<< m.banner(none, t("summary.nothing_required")) >>
<% endif %>
<% if comparison and comparison.cheapest is not none %>
<% set best = comparison.designs[comparison.cheapest] %>
<< m.banner(none, t("variants.cheapest", mark=best.mark, title=best.title, cost=best.cost.currency ~ " " ~ best.cost.total | money)) >>
<% endif %>
#sheet(columns: (1.15fr, 1.25fr, auto, auto, auto, auto, auto), align: (left, left, right, right, right, center, right),
  header: ([<< t("analysis") >>], [<< t("check") >>], [<< t("result") >>], [<< t("required") >>], [<< t("utilisation") >>], [<< t("verdict") >>], [<< t("page.short") >>]),
  <% for chapter in chapters %>
  <% set page = ("page-of(<chapter-" ~ loop.index ~ ">),") | safe %>
  <% for check in chapter.result.checks %>
  [<% if loop.first %><< chapter.result.title >><% if chapter.model.seismic.kh and chapter.result.type != "anchor" %> #text(size: 8pt, fill: muted)[($k_h$~=~<< chapter.model.seismic.kh | g >>)]<% endif %><% endif %>], << m.check_cells(check) >> << page >>
  <% else %>
  [<< chapter.result.title >>], [<< t("type." ~ chapter.result.type) >><% if chapter.result.type == "sweep" %><< m.sweep_range(chapter.result.points) >><% endif %>], [], [], [], verdict(<< typst(chapter.result.ok if chapter.result.ok is defined else none) >>), << page >>
  <% endfor %>
  <% endfor %>
  <% if comparison %>
  <% for design in comparison.designs %>
  [<< design.mark >> · << design.title >><% if design.cost %>\ #text(size: 8pt, fill: muted)[<< design.cost.currency >> << design.cost.total | money >>]<% endif %>],
  <% if design.ok is not none %>[<< design.governing.name >>], [*<< m.value(design.governing) >>*], [<< m.limit(design.governing) >>],
  <% else %>[<< t("variants.least_fs") >>], [*<< design.safety | n(3) >>*], [—],<% endif %>
  [<< m.usage(1 / design.safety if design.ok is not none and design.safety else none) >>], verdict(<< typst(design.ok) >>), page-of(<variants>),
  <% endfor %>
  <% elif cost %>
  [<< t("cost") >>], table.cell(colspan: 5)[<< cost.currency >> << cost.total | money >>], page-of(<costs>),
  <% endif %>
)
<% if overview %>
<% set shown = chapters[overview_of] %>
<< m.show(overview, t("summary.figure", title=shown.result.title), shown.model) >>
<% endif %>
<% if tally.notes or tally.confirm %>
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
<% if tally.confirm %>
- << t("summary.confirm") >>
<% endif %>
]
<% endif %>

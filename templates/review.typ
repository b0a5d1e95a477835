<# Every try of the review. It follows the summary, whose rows point to it. #>
<% import "macros.typ" as m %>
<% if tries %>

#block(breakable: << typst(tries | length > 12) >>)[
#lead[<< t("review.title") >>] <review>
#intro[<< t("review.about") >>]
#sheet(columns: (0.5fr, 1.6fr, 0.7fr, auto, auto, auto), align: (left, left, left, right, right, center), size: 8.5pt,
  header: ([<< t("analysis") >>], [<< t("review.tried") >>], [<< t("sweep.governs") >>], [<< t("result") >>],
    [<< t("required") >>], [<< t("verdict") >>]),
<% set shown = namespace(results=[], tries=[]) %>
<# A try that follows from others and passes with the very same result says nothing new. #>
<% for own in tries %>
<% if own.ok is not true or [own.analysis, own.check] not in shown.results %>
<% set shown.tries = shown.tries + [own] %>
<% endif %>
<% set shown.results = shown.results + [[own.analysis, own.check]] %>
<% endfor %>
<% for own in shown.tries %>
  [<< own.analysis if loop.changed(own.analysis) else "" >>],
<% set said = own.reason in shown.tries[:loop.index0] | map(attribute="reason") | list %>
  [*<< own.label >>*<% if not said %>\ #text(size: 8pt)[<< own.reason >>]<% endif %>],
<% if own.check %>
  [<< own.check.name >>], [*<< m.value(own.check) >>*], [<< m.limit(own.check) >>],
<% else %>
  table.cell(colspan: 3, align: left)[<< own.error if own.error is defined else t("nothing_drives") >>],
<% endif %>
  <% if own.accepted and not own.ok %>[<< t("review.accepted") >>]<% else %>verdict(<< typst(own.ok) >>)<% endif %>,
<% endfor %>
)
]
<% endif %>

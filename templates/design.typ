<# The value that just meets a target. #>
<% import "macros.typ" as m %>
<% set found = r.points | selectattr("value", "eq", r.value) | first if r.value is not none else none %>
<< t("design.range", path=r.adjust | label, low=r.between[0] | q(r.kind, 6), high=r.between[1] | q(r.kind, 6),
  count=r.points | length) >>
<% if found and r.by_utilisation %>
*<< t("design.least_for_all" if r.safer_above else "design.most_for_all", value=r.value | q(r.kind, 6),
  usage=found.utilisation | usage) >>*
<% elif found %>
*<< t("design.at_least" if r.safer_above else "design.at_most", value=r.value | q(r.kind, 6), fs=r.fs | fs,
  target=r.target | g) >>*
<% endif %>
<% if found and found.governs is defined %>
<< t("design.governs", check=found.governs) >>
<% endif %>

<< m.show(figures.chart, t("design.figure_usage" if r.by_utilisation else "design.figure")) >>
<% if full %>
<% for row in r.points | slice(r.points | batch(15) | length) %>
#sheet(columns: (auto,) + (1fr,) * << row | length | code >>, align: (x, _) => if x == 0 { left } else { right },
  size: 7.5pt, pad: 1.5pt,
  [<< t("inputs.value") >><% if unit(r.kind) %> (<< unit(r.kind) >>)<% endif %>],
  <% for p in row %><% if p.value == r.value %>strong<% endif %>[<< p.value | g(6) >>], <% endfor %>

  [<< t("utilisation" if r.by_utilisation else "symbol.fs") >>],
  <% for p in row %>[<< p.utilisation | usage if r.by_utilisation else p.fs | fs(r.target) >>], <% endfor %>

)
<% endfor %>
<% endif %>
<< m.show(figures.answer, t("design.figure_answer"), chapter.model) >>

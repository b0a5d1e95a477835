<# The value that just meets a target. #>
<% import "macros.typ" as m %>
<< t("design.range", path=r.adjust, low=r.between[0] | q(r.kind, 6), high=r.between[1] | q(r.kind, 6),
  count=r.points | length) >>
<% if r.value is not none %>
*<< t("design.at_least" if r.safer_above else "design.at_most", value=r.value | q(r.kind, 6), fs=r.fs | n(3),
  target=r.target | g) >>*
<% endif %>

<< m.show(figures.chart, t("design.figure")) >>
<% if full %>
<% for row in r.points | batch(12 if r.points | length <= 12 or r.points | length > 20 else 10) %>
#sheet(columns: (14mm,) + (1fr,) * << row | length | code >>, align: (x, _) => if x == 0 { left } else { right },
  size: 8pt, pad: 2pt,
  [<< t("inputs.value") >><% if unit(r.kind) %> (<< unit(r.kind) >>)<% endif %>],
  <% for p in row %><% if p.value == r.value %>strong<% endif %>[<< p.value | g(6) >>], <% endfor %>

  [<< t("symbol.fs") >>], <% for p in row %>[<< p.fs | n(3, r.target) >>], <% endfor %>

)
<% endfor %>
<< m.show(figures.surfaces, t("sweep.figure_surfaces", paths=r.adjust)) >>
<% endif %>

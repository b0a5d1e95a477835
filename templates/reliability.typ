<# The factor of safety over many samples. #>
<% import "macros.typ" as m %>
<% import "steps.typ" as steps %>
<< sentences(
  t("reliability.hypercube" if r.latin_hypercube else "reliability.monte_carlo", samples=r.samples | money(0),
    seed=r.seed),
  t("reliability.searched") if r.searched,
  r.searched_because if r.searched_because is defined,
  t("reliability.piloted", count=r.surfaces | length) if r.piloted,
  t("reliability.fixed") if r.surface and not r.piloted,
) >>

#sheet(columns: (1fr, auto, auto, auto, auto, auto), align: (left, left, right, right, right, right),
  header: ([<< t("reliability.variable") >>], [<< t("reliability.distribution") >>], [<< t("legend.mean") >>],
    [<< t("reliability.sd") >>], [<< t("reliability.bounded") >>], [<< t("reliability.correlation") >>]),
<% for v in r.variables %>
  [<< v.path | label >>], [<< t("distribution." ~ v.distribution) >>
    <%- if v.ends %>, << v.ends[0] | g >> – << v.ends[1] | q(v.kind) >><% endif %>],
  [<< v.mean | q(v.kind) >>], [<< v.sd | q(v.kind) >>], [<< v.bounded | money(0) >>], [<< v.correlation | n(2) >>],
<% endfor %>
)
<% for a, b, coefficient in r.correlations %>
<< t("reliability.correlated", a=r.variables[a].path | label, b=r.variables[b].path | inner_label,
  value=coefficient | g) >>
<% endfor %>
<% if r.matters_most %>
*<< t("reliability.matters_most", path=r.matters_most | inner_label) >>*
<% endif %>

<< m.show(figures.histogram, t("reliability.figure", least=r.least | n(3), greatest=r.greatest | n(3))) >>
<< steps.show(r.steps) >>
<% set low, high = r.confidence_interval %>
#note[<< t("reliability.interval", low=low | percent(3), high=high | percent(3)) >>.
<% if r.reliability_index is not none %>
<< t("reliability.symbols", value=r.lognormal_index | n(3)) >>
<% endif %>
]

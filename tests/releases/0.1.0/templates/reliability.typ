<# The factor of safety over many samples. #>
<% import "macros.typ" as m %>
<< t("reliability.hypercube" if r.latin_hypercube else "reliability.monte_carlo", samples=r.samples | money(0), seed=r.seed) >>
<% if r.searched %><< t("reliability.searched") >><% elif r.surface %><< t("reliability.fixed") >><% endif %>

#sheet(columns: (1fr, auto, auto, auto, auto, auto), align: (left, left, right, right, right, right),
  header: ([<< t("reliability.variable") >>], [<< t("reliability.distribution") >>], [<< t("legend.mean") >>], [<< t("reliability.sd") >>], [<< t("reliability.bounded") >>], [<< t("reliability.correlation") >>]),
  <% for v in r.variables %>
  [<< v.path >>], [<< t("distribution." ~ v.distribution) >><% if v.distribution == "uniform" %>, << (v.mean - 3 ** 0.5 * v.sd) | g >> – << (v.mean + 3 ** 0.5 * v.sd) | q(v.kind) >><% endif %>], [<< v.mean | q(v.kind) >>], [<< v.sd | q(v.kind) >>], [<< v.bounded | money(0) >>], [<< v.correlation | n(2) >>],
  <% endfor %>
)
<% for a, b, coefficient in r.correlations %>
<< t("reliability.correlated", a=r.variables[a].path, b=r.variables[b].path, value=coefficient | g) >>
<% endfor %>
<% if r.variables | length > 1 %>
<% set strongest = r.variables | map(attribute="correlation") | map("abs") | max %>
<% for v in r.variables if v.correlation | abs == strongest and strongest %><% if loop.first %>*<< t("reliability.matters_most", path=v.path) >>*<% endif %><% endfor %>
<% endif %>

<< m.show(figures.histogram, t("reliability.figure", least=r.least | n(3), greatest=r.greatest | n(3))) >>
#step([<< t("check.probability") >>], $p_f$, $n_(F < 1) / n$, $<< r.failures | money(0) >> / << r.samples | money(0) >>$, result: [<< (100 * r.probability_of_failure) | g(3) >> %],
  check: text(size: 9pt)[<< t("reliability.interval", low=(100 * r.confidence_interval[0]) | g(3), high=(100 * r.confidence_interval[1]) | g(3)) >>])
<% if r.reliability_index is not none %>
#step([<< t("check.reliability_index") >>], $beta$, $(mu_F - 1) / sigma_F$, $(<< r.mean | n(4) >> - 1) / << r.sd | g >>$, result: [<< r.reliability_index | n(3) >>])
#note[<< t("reliability.symbols", value=r.lognormal_index | n(3)) >>]
<% endif %>

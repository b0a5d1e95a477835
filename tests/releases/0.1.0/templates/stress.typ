<# Stresses at points. #>
<% import "macros.typ" as m %>
<% set loads = chapter.model.loads %>
<% set places = ((r.points | map(attribute="total") | list) + (r.points | map(attribute="added.vertical") | list)) | decimals(5) %>
#sheet(columns: (auto,) + (1fr,) * << (9 if loads else 6) | string | safe >>, align: right,
  header: ([], <% for symbol in ["x", "y", "s"] %>head($<< symbol | safe >>$)[<< unit("length") >>], <% endfor %>
    <% for symbol in ["sigma_v", "u", "sigma'_v"] + (["Delta sigma_v", "Delta sigma_h", "Delta sigma_s"] if loads else []) %>head($<< symbol | safe >>$)[<< unit("pressure") >>], <% endfor %>),
  <% for p in r.points %>
  [P<< loop.index >>], <% for value in [p.at[0], p.at[1], p.aside] %>[<< value | g(9) >>], <% endfor %>
  <% for value in [p.total, p.pore_pressure, p.effective] + ([p.added.vertical, p.added.horizontal, p.added.out_of_plane] if loads else []) %>[<< value | n(places) >>], <% endfor %>

  <% endfor %>
)
#note[<< t("stress.symbols") >><% if loads %> << t("stress.symbols.added", poisson=r.poisson | g) >><% endif %>]
<< m.show(figures.points, t("stress.figure"), chapter.model) >>
<% if full %>
<% for p in r.points[:12] %>
#step([<< t("stress.effective", n=loop.index) >>], $sigma'_v$, $sum gamma h - u$,
  $<% if p.pond %><< p.pond | f >> + <% endif %><% for stratum in p.overburden[:6] %><< stratum.unit_weight | f >> times << stratum.thickness | f >><% if not loop.last %> + <% endif %><% else %>0<% endfor %><% if p.overburden | length > 6 %> + dots<% endif %> - << p.pore_pressure | f(5) >>$, result: [<< p.effective | q("pressure", 5) >>])
<% endfor %>
<% set p = r.points[0] %>
<% for load in loads %>
<% set part = p.loads[loop.index0] %>
#step([<< t("stress.from_load", name=load.name) >>], $Delta sigma_v$,
  <% if load.type == "point" %>
  $(3 Q z^3) / (2 pi R^5)$, $(3 times << load.force | f >> times << part.depth | f >>^3) / (2 pi (<< (p.at[0] - load.at) | f >>^2 + << p.aside | f >>^2 + << part.depth | f >>^2)^(5 slash 2))$,
  <% elif load.type == "line" %>
  $(2 z^2 (Q z + Q_h d)) / (pi R^4)$, $(2 times << part.depth | f >>^2 (<< load.force | f >> times << part.depth | f >> + << load.horizontal | f >> times << (load.outward * (p.at[0] - load.at)) | f >>)) / (pi (<< (p.at[0] - load.at) | f >>^2 + << part.depth | f >>^2)^2)$,
  <% elif load.pressure[0] == load.pressure[1] and part.depth > 0 %>
  <% set xi = [(load.edges[1] - p.at[0]) / part.depth, (load.edges[0] - p.at[0]) / part.depth] %>
  $q / pi [arctan xi + xi / (1 + xi^2)]_(xi_1)^(xi_2)$, $<< load.pressure[0] | f >> / pi [arctan xi + xi / (1 + xi^2)]_(<% if load.open[0] %>-oo<% else %><< xi[1] | g >><% endif %>)^(<% if load.open[1] %>oo<% else %><< xi[0] | g >><% endif %>)$,
  <% else %>
  $integral (2 q(x) z^3) / (pi R^4) dif x quad << word("with") >> quad z = << part.depth | q("length") >> thick arrow.r thick Delta sigma_v$,
  <% endif %>
  result: [<< part.vertical | q("pressure", 5) >>])
<% endfor %>
<% if loads %>#note[<< t("stress.symbols.formulas") >>]<% endif %>

<% endif %>

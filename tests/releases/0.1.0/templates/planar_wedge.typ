<# Culmann's wedge. #>
<% import "macros.typ" as m %>
<% set soil = chapter.model.materials[r.material] %>
<% set theta = r.plane_angle | q("angle") %>
<< m.show(figures.sketch, t("planar.figure"), chapter.model) >>
<< t("planar.given" if r.plane_given else "planar.found", angle=theta) >>
<< t("planar.no_critical_height") if r.critical_height is none else t("planar.critical_height", height=r.critical_height | q("length")) >>
<% if r.kh or r.kv or r.condition == "undrained" %><< t("slope.load_case") >> << m.load_case(r, true) >>.<% endif %>

<% if full %>
<% set W %><< r.weight | f >><% if r.kv %> (1 - << r.kv | f >>)<% endif %><% endset %>
#step([<< t("planar.weight") >>], $W$, $1/2 gamma H^2 (cot theta - cot beta)$, $1/2 times << soil.unit_weight | f >> times << r.height | f >>^2 (cot << theta >> - cot << r.angle | q("angle") >>)$, result: [<< r.weight | q("line_force") >>])
#step([<< t("planar.length") >>], $L$, $H / (sin theta)$, $<< r.height | f >> / (sin << theta >>)$, result: [<< r.plane_length | q("length") >>])
#step([<< t("planar.normal") >>], $N$, $W<% if r.kv %> (1 - k_v)<% endif %> cos theta<% if r.kh %> - k_h W sin theta<% endif %>$, $<< W >> cos << theta >><% if r.kh %> - << r.kh | f >> times << r.weight | f >> sin << theta >><% endif %>$, result: [<< r.normal | q("line_force") >>])
#step([<< t("slice.driving") >>], $T$, $W<% if r.kv %> (1 - k_v)<% endif %> sin theta<% if r.kh %> + k_h W cos theta<% endif %>$, $<< W >> sin << theta >><% if r.kh %> + << r.kh | f >> times << r.weight | f >> cos << theta >><% endif %>$, result: [<< r.driving | q("line_force") >>])
<% if r.uplift %>
#step([<< t("pore_pressure") >>], $U$, $(r_u W) / (cos theta)$, $(<< soil.ru | f >> times << r.weight | f >>) / (cos << theta >>)$, result: [<< r.uplift | q("line_force") >>])
<% endif %>
#step([<< t("factor_of_safety") >>], $F$, $(c L + <% if r.uplift %>(N - U)<% else %>N<% endif %> tan phi.alt) / T$,
  $(<< r.cohesion | f >> times << r.plane_length | f >> + << (r.normal - r.uplift) | f >> tan << r.friction_angle | q("angle") >>) / << r.driving | f >>$, result: [<< (r.resisting / r.driving) | n(3) >>], check: << m.slope_check(r) >>)
<< m.conclusion(r, r.resisting / r.driving) >>
<% endif %>

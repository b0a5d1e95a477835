<# A plane parallel to the ground. #>
<% import "macros.typ" as m %>
<% set soil = chapter.model.materials[r.material] %>
<% set beta = r.angle | q("angle") %>
<% set down %><% if r.kv %>(1 - << r.kv | f >>)<% endif %><% endset %>
<< m.show(figures.sketch, t("infinite.figure"), chapter.model) >>
<% if full %>
<< m.green_ampt(chapter.model.rain, [[soil, r.green_ampt]] if r.green_ampt else []) >>
<% if r.wetted %><< t("infinite.wetted", depth=r.wetted_depth | q("length")) >> <% endif %><% if r.kh or r.kv or r.condition == "undrained" %><< t("slope.load_case") >> << m.load_case(r, true) >>.<% endif %>

<% if r.saturated %>
#step([<< t("infinite.overburden") >>], $sigma_v$, $gamma (z - z_s) + gamma_"sat" z_s$, $<< soil.unit_weight | f >> times << (r.depth - r.saturated) | f >> + << soil.saturated_unit_weight | f >> times << r.saturated | f >>$, result: [<< r.overburden | q("pressure") >>])
<% else %>
#step([<< t("infinite.overburden") >>], $sigma_v$, $gamma z$, $<< soil.unit_weight | f >> times << r.depth | f >>$, result: [<< r.overburden | q("pressure") >>])
<% endif %>
<% if not r.kh and not r.kv %>
#step([<< t("infinite.normal") >>], $sigma$, $sigma_v cos^2 beta$, $<< r.overburden | f >> cos^2 << beta >>$, result: [<< r.normal_stress | q("pressure") >>])
#step([<< t("infinite.shear") >>], $tau$, $sigma_v sin beta cos beta$, $<< r.overburden | f >> sin << beta >> cos << beta >>$, result: [<< r.shear_stress | q("pressure") >>])
<% else %>
#step([<< t("infinite.normal") >>], $sigma$, $sigma_v cos beta (<% if r.kv %>(1 - k_v)<% endif %> cos beta<% if r.kh %> - k_h sin beta<% endif %>)$,
  $<< r.overburden | f >> cos << beta >> (<< down >> cos << beta >><% if r.kh %> - << r.kh | f >> sin << beta >><% endif %>)$, result: [<< r.normal_stress | q("pressure") >>])
#step([<< t("infinite.shear") >>], $tau$, $sigma_v cos beta (<% if r.kv %>(1 - k_v)<% endif %> sin beta<% if r.kh %> + k_h cos beta<% endif %>)$,
  $<< r.overburden | f >> cos << beta >> (<< down >> sin << beta >><% if r.kh %> + << r.kh | f >> cos << beta >><% endif %>)$, result: [<< r.shear_stress | q("pressure") >>])
<% endif %>
<% if r.seepage_height %>
#step([<< t("pore_pressure") >>], $u$, $gamma_w h_w cos^2 beta$, $<< chapter.model.water_unit_weight | f >> times << r.seepage_height | f >> cos^2 << beta >>$, result: [<< r.pore_pressure | q("pressure") >>])
<% elif r.pore_pressure %>
#step([<< t("pore_pressure") >>], $u$, $r_u sigma_v$, $<< soil.ru | f >> times << r.overburden | f >>$, result: [<< r.pore_pressure | q("pressure") >>])
<% endif %>
#step([<< t("factor_of_safety") >>], $F$, $(c<% if r.suction_strength %> + c_s<% endif %><% if r.friction_angle %> + <% if r.pore_pressure %>(sigma - u)<% else %>sigma<% endif %> tan phi.alt<% endif %>) / tau$,
  $(<< r.cohesion | f >><% if r.suction_strength %> + << r.suction_strength | f >><% endif %><% if r.friction_angle %> + <% if r.pore_pressure %>(<< r.normal_stress | f >> - << r.pore_pressure | f >>)<% else %><< r.normal_stress | f >><% endif %> tan << r.friction_angle | q("angle") >><% endif %>) / << r.shear_stress | f >>$,
  result: [<< (r.strength / r.shear_stress) | n(3) >>], check: << m.slope_check(r) >>)
<< m.conclusion(r, r.strength / r.shear_stress) >>
#note[<< t("infinite.symbols") >><% if r.saturated %> << t("infinite.symbols.water") >><% endif %><% if r.suction_strength %> << t("infinite.symbols.suction") >><% endif %>]
<% endif %>

<< t("infinite.no_critical_depth") if r.critical_depth is none else t("infinite.critical_depth", depth=r.critical_depth | q("length")) if r.critical_depth else t("infinite.every_depth") >>
<< t("infinite.stability_number", value=r.stability_number | g(3)) >>

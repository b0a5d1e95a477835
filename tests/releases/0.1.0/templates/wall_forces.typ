<# One load case of a wall: the thrust, then every force on the free body. #>
<% import "macros.typ" as m %>
<% set phi = s.friction_angle | q("angle") %>
<% set beta = s.beta | q("angle") %>
<% set delta = s.wall_friction | q("angle") %>
<% set theta = s.theta | deg %>

== << t("wall.thrust") >><< suffix >>
#intro[<< t("theory." ~ s.earth_pressure) >> << t("wall.angles", height=s.plane_height | q("length"), theta=s.theta | q("angle"), beta=beta, delta=delta, dip=(s.theta + s.wall_friction) | q("angle")) >>
<% if factors %><< t("wall.design_values", factor=factors.permanent | g, friction=factors.friction | g, cohesion=factors.cohesion | g, loads=(factors.variable / factors.permanent) | g) >><% endif %>]
<% if s.earth_pressure == "rankine" and not s.beta %>
#step([<< t("wall.coefficient") >>], $K$, $(1 - sin phi.alt) / (1 + sin phi.alt)$, $(1 - sin << phi >>) / (1 + sin << phi >>)$, result: [<< s.ka | n(4) >>])
<% elif s.earth_pressure == "rankine" %>
#step([<< t("wall.coefficient") >>], $K$, $cos beta (cos beta - sqrt(cos^2 beta - cos^2 phi.alt)) / (cos beta + sqrt(cos^2 beta - cos^2 phi.alt))$,
  $cos << beta >> (cos << beta >> - sqrt(cos^2 << beta >> - cos^2 << phi >>)) / (cos << beta >> + sqrt(cos^2 << beta >> - cos^2 << phi >>))$, result: [<< s.ka | n(4) >>])
<% elif s.earth_pressure == "at_rest" %>
#step([<< t("wall.coefficient") >>], $K$, $(1 - sin phi.alt) "OCR"^(sin phi.alt) (1 + sin beta)$, $(1 - sin << phi >>) times << s.ocr | f >>^(sin << phi >>) (1 + sin << beta >>)$, result: [<< s.ka | n(4) >>])
<% elif s.earth_pressure == "coulomb" %>
#step([<< t("wall.coefficient") >>], $K$, $(cos^2 (phi.alt - theta)) / (cos^2 theta cos(delta + theta) [1 + sqrt((sin(phi.alt + delta) sin(phi.alt - beta)) / (cos(delta + theta) cos(theta - beta)))]^2)$,
  $(cos^2 << (s.friction_angle - s.theta) | deg >>) / (cos^2 << theta >> cos << (s.wall_friction + s.theta) | deg >> [1 + sqrt((sin << (s.friction_angle + s.wall_friction) | deg >> sin << (s.friction_angle - s.beta) | deg >>) / (cos << (s.wall_friction + s.theta) | deg >> cos << (s.theta - s.beta) | deg >>))]^2)$, result: [<< s.ka | n(4) >>])
<% endif %>
<% if s.diagram %>
<% set cohesive = s.diagram | selectattr("cohesion.1") | list %>
#step([<< t("axis.pressure") >>], $p$, $<% if cohesive %>max(0; thin <% endif %>K <% if s.uniform_surcharge %>(sigma'_v + q)<% else %>sigma'_v<% endif %><% if cohesive %> - 2 c sqrt(K))<% endif %><% if s.uniform_surcharge %> quad << word("with") >> quad q = << s.uniform_surcharge | q("pressure") >><% endif %>$)
<< m.pressures(s.diagram, chapter.model, "p", "P_a") >>
#note[<< t("wall.diagram_note", force=s.active | q("line_force"), height=s.active_height | q("length")) >><% if s.tension_depth %> << t("wall.tension", depth=s.tension_depth | q("length")) >><% endif %>]
<% endif %>
<% for wedge, shaken in [[s.static_wedge, false], [s.seismic_wedge, true]] if wedge %>
<% set a = wedge.angle %>
<% set symbol = ("P_(a e)" if shaken else "P_a" if s.earth_pressure == "wedge" else "P_0") | safe %>
<% set has = {"push": wedge.parts | selectattr("push") | list, "cohesion": wedge.parts | selectattr("cohesion") | list, "several": wedge.parts | length > 1} %>
<% macro numbers(part) %>
(<< (part.buoyant_weight - (s.kv * part.weight if shaken else 0)) | f >> sin << (a - part.friction_angle) | deg >><% if shaken or has.push %> + << ((s.kh * part.weight if shaken else 0) + part.push) | f >> cos << (a - part.friction_angle) | deg >><% endif %><% if part.cohesion %> - << part.cohesion | f >> cos << part.friction_angle | deg >><% endif %>) / (cos << (a - part.friction_angle - s.wall_friction - s.theta) | deg >>)
<%- endmacro %>
#step([<< t("wall.wedge_shaken" if shaken else "wall.wedge", angle=a | q("angle")) >>], $<< symbol >>$,
  $<% if has.several %>sum<% endif %> (<% if shaken and s.kv %>(W' - k_v W)<% else %>W'<% endif %> sin(a - phi.alt)<% if shaken and has.push %> + (k_h W + Q_h)<% elif shaken %> + k_h W<% elif has.push %> + Q_h<% endif %><% if shaken or has.push %> cos(a - phi.alt)<% endif %><% if has.cohesion %> - c l cos phi.alt<% endif %>) / cos(a - phi.alt - delta - theta)$,
  <% if wedge.thrust %>
  <% if has.several %>$<% for part in wedge.parts %><< part.thrust | f >><% if not loop.last %> + <% endif %><% endfor %>$<% else %>$<< numbers(wedge.parts[0]) >>$<% endif %>,
  <% endif %>
  result: [<< wedge.thrust | q("line_force") >>])
<% for part in wedge.parts if has.several and wedge.thrust %>
#step([#h(3mm) << t("wall.wedge_part", angle=part.friction_angle | q("angle")) >>], $<< numbers(part) >>$, result: [<< part.thrust | q("line_force") >>])
<% endfor %>
<% endfor %>
<% if s.seismic_wedge %>
#step([<< t("force.seismic") >>], $Delta P_(a e)$, $P_(a e) - P_<< ("a" if s.earth_pressure == "wedge" else "0") | safe >>$, $<< s.seismic_wedge.thrust | f >> - << s.static_wedge.thrust | f >>$, result: [<< (s.seismic_wedge.thrust - s.static_wedge.thrust) | q("line_force") >>])
<% endif %>
<% if s.static_wedge %>
#note[<< t("wall.wedge_symbols") >><% if s.earth_pressure == "wedge" %> << t("wall.wedge_height", height=s.active_height | q("length")) >><% endif %><% if s.seismic_wedge %> << t("wall.seismic_note", share=s.seismic_height | g) >> << m.load_case(s, false) >>.<% if s.kae %> << t("wall.kae", value=s.kae | n(4)) >><% endif %><% endif %>]
<% endif %>
<% if s.local_loads %>
#intro[<< t("wall.local_loads", factor=s.surcharge_factor | g) >>]
#sheet(columns: (1fr, auto, auto, auto), align: (left, right, right, right),
  header: ([<< t("name") >>], [<< t("wall.distance") >> (<< unit("length") >>)], [$P_q$ (<< unit("line_force") >>)], [<< t("axis.over_heel") >> (<< unit("length") >>)]),
  <% for load in s.local_loads %>
  [<< load.name >><% if load.capped %> (<< t("wall.capped") >>)<% endif %>], [<< load.distance | g >>], [<< load.force | g >>], [<< load.height | g >>],
  <% endfor %>
)
<% endif %>
<% set factored = factors and factors.permanent != 1 %>
<% set gw %><% if factored %><< factors.permanent | f >> times <% endif %><< chapter.model.water_unit_weight | f >><% endset %>
<% if s.water.horizontal %>
#step([<< t("force.water_behind") >>], $P_w$, <% if s.water.in_crack %>$integral u dif z$<% else %>$1/2 <% if factored %>gamma_G <% endif %>gamma_w h_h^2$, $1/2 times << gw >> times << s.water.heads[1] | f >>^2$<% endif %>, result: [<< s.water.horizontal | q("line_force") >>])
<% endif %>
<% if s.water.uplift %>
#step([<< t("force.uplift") >>], $U$, $1/2 <% if factored %>gamma_G <% endif %>gamma_w (h_t + h_h) B$, $1/2 times << gw >> (<< s.water.heads[0] | f >> + << s.water.heads[1] | f >>) times << s.base_width | f >>$, result: [<< s.water.uplift | q("line_force") >>])
<% endif %>
<% if s.water.horizontal or s.water.uplift %>
#note[<< t("wall.water_symbols") >><% if s.water.in_crack %> << t("wall.crack_water", depth=s.water.in_crack | q("length")) >><% endif %>]
<% endif %>
<< m.show(figures["wedge_" ~ index], t("wall.figure_wedge")) >>
<< m.pair([[figures["pressure_" ~ index], t("wall.figure_pressure")], [figures["body_" ~ index], t("wall.figure_body")]]) >>

== << t("wall.forces") >><< suffix >>
<% set wall = chapter.model.wall %>
#step([<< t("force.wall") >>], $W$, $A gamma<% if wall.porosity %> (1 - n)<% endif %>$,
  $<< s.weight.wall_area | q("area") >> times << chapter.model.materials[wall.material].unit_weight | f >><% if wall.porosity %> (1 - << wall.porosity | f >>)<% endif %>$, result: [<< s.weight.wall | q("line_force") >>])
<% if s.weight.soil > 0.001 * s.weight.wall and s.weight.soil_area > 0 %>
#step([<< t("force.soil") >>], $W_s$, $A_s overline(gamma)$, $<< s.weight.soil_area | q("area") >> times << (s.weight.soil / s.weight.soil_area) | f >>$, result: [<< s.weight.soil | q("line_force") >>])
<% endif %>
<% set counted = s.forces | rejectattr("variable") | list %>
<% set uplift = s.water.uplift * s.water.uplift_arm %>
<% set places = [s.sum_down, s.sum_out] | decimals(5) %>
<% set turns = [s.resisting_moment, s.driving_moment] | decimals(5) %>
<% set sums = [counted | map(attribute="down") | list | column(places), counted | map(attribute="out") | list | column(places),
  counted | map(attribute="resisting") | list | column(turns), ((counted | map(attribute="driving") | list) + [uplift]) | column(turns)] %>
#sheet(columns: (auto, 1fr) + (auto,) * 6, align: (left, left) + (right,) * 6, size: 8.5pt, pad: 5pt, noted: true,
  header: ([], [<< t("wall.force") >>], head($V$)[<< unit("line_force") >>], head($H$)[<< unit("line_force") >>], head($x$)[<< unit("length") >>], head($y$)[<< unit("length") >>], head($M_R$)[<< unit("moment") >>], head($M_D$)[<< unit("moment") >>]),
  total: ([Σ], [], [<< sums[0].total >>], [<< sums[1].total >>], [], [], [<< sums[2].total >>], [<< sums[3].total >>]),
  <% for force in counted %>
  <% set i = loop.index0 %>
  [<< force.symbol >>], [<< force.name >>], [<< sums[0].cells[i] if force.down else "" >>], [<< sums[1].cells[i] if force.out else "" >>], [<< force.arm[0] | n(3) if force.down else "" >>], [<< force.arm[1] | n(3) if force.out else "" >>],
  [<< sums[2].cells[i] if force.resisting else "" >>], [<< sums[3].cells[i] if force.driving else "" >>],
  <% endfor %>
  <% if uplift %>
  [U], [<< t("force.uplift") >>, << s.water.uplift | q("line_force") >>], [], [], [<< s.water.uplift_arm | n(3) >>], [], [], [<< sums[3].cells[-1] >>],
  <% endif %>
  <% for force in s.forces if force.variable %>
  ..([<< force.symbol >>], [<< force.name >>], [(<< force.down | n(places) >>)], [<% if force.out %>(<< force.out | n(places) >>)<% endif %>], [<< force.arm[0] | n(3) >>], [<< force.arm[1] | n(3) if force.out else "" >>],
    [(<< force.resisting | n(turns) >>)], [<% if force.driving %>(<< force.driving | n(turns) >>)<% endif %>]).map(cell => text(fill: muted, cell)),
  <% endfor %>
)
#note[<< t("wall.force_symbols") >><% if s.net_vertical_thrust %> << t("wall.net") >><% endif %><% if s.forces | selectattr("variable") | list %> << t("wall.variable") >><% endif %>]

<# One load case of a wall: the thrust, then every force on the free body. #>
<% import "macros.typ" as m %>
<% import "steps.typ" as steps %>
== << t("wall.thrust") >><< suffix >>
#intro[<< sentences(
  t("theory." ~ s.earth_pressure),
  s.misfit if s.misfit is defined,
  t("wall.worse_of_both") if s.worse_of_both,
  t("wall.hidden_friction", angle=s.hidden_friction | q("angle")) if s.hidden_friction is defined,
  t("wall.angles", height=s.plane_height | q("length"), theta=s.theta | q("angle"), beta=s.beta | q("angle"),
    delta=s.wall_friction | q("angle"), dip=s.dip | q("angle")),
  t("wall.design_values", factor=factors.permanent | g, friction=factors.friction | g, cohesion=factors.cohesion | g,
    loads=s.load_factor | g) if factors,
) >>]

<< steps.show(s.pressure_steps) >>
<% if s.diagram %>
<< m.pressures(s.diagram, chapter.model, "p", "P_a") >>
#note[<< sentences(
  t("wall.diagram_note", force=s.active | q("line_force"), height=s.active_height | q("length")),
  t("wall.law" if s.diagram | selectattr("cohesion.1") | list else "wall.law_cohesionless"),
  t("wall.surcharge_value", pressure=s.uniform_surcharge | q("pressure")) if s.uniform_surcharge,
  t("wall.tension", depth=s.tension_depth | q("length")) if s.tension_depth,
) >>]
<% endif %>

<< steps.show(s.wedge_steps) >>
<% if s.earth_pressure == "at_rest" and s.wedge_steps %>
#note[<< t("wall.seismic_note", share=s.seismic_height | g) >> << m.load_case(s, false) >>.]
<% endif %>
<% if s.static_wedge %>
#note[<< sentences(
  t("wall.wedge_terms"),
  t("wall.wedge_uplift") if s.static_wedge.parts | selectattr("uplift") | list,
) >>
<% if s.earth_pressure == "wedge" %>
<< t("wall.wedge_height", height=s.active_height | q("length")) >>
<% endif %>
<% if s.seismic_wedge %>
<< t("wall.seismic_note", share=s.seismic_height | g) >> << m.load_case(s, false) >>.
<< sentences(t("wall.kae", value=s.kae | n(4)) if s.kae) >>
<%- endif %>]
<% endif %>

<% if s.local_loads %>
#intro[<< t("wall.local_loads", factor=s.surcharge_factor | g) >>]
#sheet(columns: (1fr, auto, auto, auto), align: (left, right, right, right),
  header: ([<< t("name") >>], [<< t("wall.distance") >> (<< unit("length") >>)], [$P_q$ (<< unit("line_force") >>)],
    [<< t("axis.over_heel") >> (<< unit("length") >>)]),
<% for load in s.local_loads %>
  [<< load.name >><% if load.capped %> (<< t("wall.capped") >>)<% endif %>],
  [<< load.distance | g >>], [<< load.force | g >>], [<< load.height | g >>],
<% endfor %>
)
<% endif %>

<< steps.show(s.water_steps) >>
<% if s.water_steps %>
#note[<< sentences(
  t("wall.water_symbols"),
  t("wall.excess_symbols") if s.water.excess_force or s.water.excess | select | list,
  t("wall.crack_push", depth=s.water.in_crack | q("length")) if s.water.in_crack,
  t("wall.westergaard") if s.water.hydrodynamic,
) >>]
<% endif %>

<< steps.show(s.anchor_steps) >>
<% if s.anchor_steps %>
#note[<< t("wall.anchor_symbols") >>]
<% endif %>

<< m.show(figures["wedge_" ~ index], t("wall.figure_wedge")) >>
<< m.pair([
  [figures["pressure_" ~ index], t("wall.figure_pressure")],
  [figures["body_" ~ index], t("wall.figure_body")],
]) >>

== << t("wall.forces") >><< suffix >>
<< steps.show(s.weight_steps) >>
<% set counted = s.forces | rejectattr("variable") | list %>
<% set places = [s.sum_down, s.sum_out] | decimals(5) %>
<% set turns = [s.resisting_moment, s.driving_moment] | decimals(5) %>
<% set down = counted | map(attribute="down") | list | column(places) %>
<% set out = counted | map(attribute="out") | list | column(places) %>
<% set resisting = counted | map(attribute="resisting") | list | column(turns) %>
<% set driving = counted | map(attribute="driving") | chain([s.water.uplift_moment]) | list | column(turns) %>
#sheet(columns: (auto, 1fr) + (auto,) * 6, align: (left, left) + (right,) * 6, size: 8.5pt, pad: 5pt, noted: true,
  header: ([], [<< t("wall.force") >>],
<% for symbol, kind in [["V", "line_force"], ["H", "line_force"], ["x", "length"], ["y", "length"], ["M_R", "moment"],
  ["M_D", "moment"]] %>
    head($<< symbol | safe >>$)[<< unit(kind) >>],
<% endfor %>
  ),
  total: ([Σ], [], [<< down.total >>], [<< out.total >>], [], [], [<< resisting.total >>], [<< driving.total >>]),
<% for force in counted %>
<% set i = loop.index0 %>
  [<< force.symbol >>], [<< force.name >>],
  [<< down.cells[i] if force.down else "" >>], [<< out.cells[i] if force.out else "" >>],
  [<< force.arm[0] | n(3) if force.down else "" >>], [<< force.arm[1] | n(3) if force.out else "" >>],
  [<< resisting.cells[i] if force.resisting else "" >>], [<< driving.cells[i] if force.driving else "" >>],
<% endfor %>
<% if s.water.uplift_moment %>
  [U], [<< t("force.uplift") >>, << s.water.uplift | q("line_force") >>], [], [], [<< s.water.uplift_arm | n(3) >>],
  [], [], [<< driving.cells[-1] >>],
<% endif %>
<% macro aside(value, places) %>[<% if value %>(<< value | n(places) >>)<% endif %>]<% endmacro %>
<% for force in s.forces if force.variable %>
  ..([<< force.symbol >>], [<< force.name >>], << aside(force.down, places) >>, << aside(force.out, places) >>,
    [<< force.arm[0] | n(3) >>], [<< force.arm[1] | n(3) if force.out else "" >>],
    << aside(force.resisting, turns) >>, << aside(force.driving, turns) >>).map(cell => text(fill: muted, cell)),
<% endfor %>
)
#note[<< sentences(
  t("wall.weight_symbols" if chapter.model.wall.porosity else "wall.area_symbol"),
  t("wall.force_symbols"),
  t("wall.least_note") if s.least_thrust,
  t("wall.net") if s.net_vertical_thrust,
  t("wall.variable") if s.forces | selectattr("variable") | list,
) >>]

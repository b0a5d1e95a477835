<# The pressures on a wall's body, the parts of its weight, and its table of forces. #>
<% import "macros.typ" as m %>
<% import "steps.typ" as steps %>

<% macro wedge_parts(wedge, model, title) %>
#sheet(columns: (1.3fr, 1fr, auto, auto, auto), align: (left, left, right, right, right), size: 8.5pt, pad: 5pt,
  header: ([<< t(title, angle=wedge.angle | q("angle")) >>], [], [$A$ (<< unit("area") >>)],
    [$gamma$ (<< unit("unit_weight") >>)], [$W$ (<< unit("line_force") >>)]),
<% for part in wedge.parts %>
<% for soil in part.soils %>
  [<% if loop.first %>$phi.alt$ = << part.friction_angle | q("angle") >>; << t("wall.wedge_base",
    length=part.length | q("length"), force=part.cohesion | q("line_force")) >><% endif %>],
  [<< model.materials[soil.material].name >>], [<< soil.area | g >>], [<< soil.unit_weight | g(5) >>],
  [<< soil.weight | g >>],
<% endfor %>
<% for key in ["loads", "lift"] if part[key] %>
  [], table.cell(colspan: 3)[<< t("wall.wedge_" ~ key) >>], [<< part[key] | g >>],
<% endfor %>
<% endfor %>
)
<% endmacro %>

<# `known` steps and `wedges` are printed earlier. #>
<% macro pressures(s, chapter, known=[], wedges=[]) %>
<< steps.show(s.pressure_steps, known) >>
<% if s.diagram %>
<< m.pressures(s.diagram, chapter.model, "p", "P_a") >>
#note[<< sentences(
  t("wall.diagram_note", force=s.active | q("line_force"), height=s.active_height | q("length")),
  t("wall.law" if s.diagram | selectattr("cohesion.1") | list else "wall.law_cohesionless"),
  t("wall.surcharge_value", pressure=s.uniform_surcharge | q("pressure")) if s.uniform_surcharge,
  t("wall.tension", depth=s.tension_depth | q("length")) if s.tension_depth,
) >>]
<% endif %>

<% for wedge, title in [[s.static_wedge, "wall.wedge"], [s.seismic_wedge, "wall.wedge_shaken"]]
  if wedge and wedge not in wedges %>
<< wedge_parts(wedge, chapter.model, title) >>
<% endfor %>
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
<% endif %>
]
<% endif %>

<% if s.local_loads %>
<% for load in s.local_loads %><< steps.show(load.steps) >><% endfor %>
#note[<< t("wall.local_symbols") >>
<% for load in s.local_loads if load.force %>
<< t("wall.local_height", name=load.name, height=load.height | q("length")) >>
<% endfor %>
]
<% endif %>

<< steps.show(s.water_steps, known) >>
<% if s.water_steps %>
#note[<< sentences(
  t("wall.water_symbols"),
  t("wall.excess_symbols") if s.water.excess_force or s.water.excess | select | list,
  t("wall.crack_push", depth=s.water.in_crack | q("length")) if s.water.in_crack,
  t("wall.westergaard") if s.water.hydrodynamic,
) >>]
<% endif %>

<< steps.show(s.anchor_steps, known) >>
<% if s.anchor_steps and not known %>
#note[<< t("wall.anchor_symbols" if s.anchor_steps | selectattr("symbol", "eq", "xi") | list
  else "wall.anchor_symbols_short") >>]
<% endif %>
<% endmacro %>

<# The table as an expression. #>
<% macro parts(s) %>
<% set places = s.parts | map(attribute="weight") | list | decimals(4) %>
sheet(columns: (auto, 1fr) + (auto,) * 5, align: (left, left) + (right,) * 5, size: 8pt, pad: 3pt,
  header: ([], [<< t("wall.part") >> (<< unit("length") >>)],
<% for symbol, kind in [["A", "area"], ["gamma", "unit_weight"], ["W", "line_force"], ["x", "length"],
  ["y", "length"]] %>
    head($<< symbol | safe >>$)[<< unit(kind) >>],
<% endfor %>
  ),
<% for part in s.parts %>
  [<< loop.index >>], [<< t("wall.part.soil" if part.is_soil else "legend.wall") >>, << t(part.shape) >>
    << part.size | map("g") | join(" × ") >>],
  [<< part.area | g >>], [<< part.unit_weight | g >>], [<< part.weight | n(places) >>], [<< part.arm[0] | n(3) >>],
  [<< part.arm[1] | n(3) >>],
<% endfor %>
)
<%- endmacro %>

<% macro forces(s) %>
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
<% endmacro %>

<# The courses over the weakest joint, as a wall of their own. #>
<% macro joint(sheet, chapter) %>
<% set s = dict(sheet, **sheet.worked_joint) %>
#lead[<< t("wall.joint_worked", n=s.number) >><% if s.partial_factors %>: << s.partial_factors.name >><% endif %>
  <%- if s.kv %>, << m.load_case(s, false) >><% endif %>]
#intro[<< t("wall.angles", height=s.plane_height | q("length"), theta=s.theta | q("angle"), beta=s.beta | q("angle"),
  delta=s.wall_friction | q("angle"), dip=s.dip | q("angle")) >>]
<< pressures(s, chapter) >>
#<< parts(s) >>
<< forces(s) >>
<% endmacro %>

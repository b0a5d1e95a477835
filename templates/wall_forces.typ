<# One load case of a wall: the thrust, then every force on the free body. #>
<% import "macros.typ" as m %>
<% import "steps.typ" as steps %>
<% import "wall_tables.typ" as tables %>
<% set earlier = earlier | default({"parts": [], "steps": [], "wedges": []}) %>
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

<< tables.pressures(s, chapter, earlier.steps, earlier.wedges) >>
<% if appendices is undefined %>
<< m.show(figures["wedge_" ~ index], t("wall.figure_wedge")) >>
<% endif %>
<< m.pair([
  [figures["pressure_" ~ index], t("wall.figure_pressure")],
  [figures["body_" ~ index], sentences(t("wall.figure_body"), t("wall.forces_in", unit=unit("line_force")))],
]) >>

== << t("wall.forces") >><< suffix >>
<% if s.parts not in earlier.parts %>
#block(breakable: false, grid(columns: (46mm, 1fr), column-gutter: 4mm, align: horizon,
  << m.drawing(figures["parts_" ~ index], none) >>, << tables.parts(s) >>))
<% if chapter.model.wall.porosity %><< steps.show(s.weight_steps) >><% endif %>
<% endif %>
<< tables.forces(s) >>
#note[<< sentences(
  t("wall.weight_symbols" if chapter.model.wall.porosity else "wall.area_symbol") if s.parts not in earlier.parts,
  t("wall.force_symbols") if not chapter.repeats,
  t("wall.least_note") if s.least_thrust,
  t("wall.net") if s.net_vertical_thrust,
  t("wall.variable") if s.forces | selectattr("variable") | list,
) >>]

<# One load case of a wall: the resultant, overturning, sliding, bearing and the joints. #>
<% import "macros.typ" as m %>
<% import "steps.typ" as steps %>
== << t("wall.checks") >><< suffix >>
<< steps.show(s.base_steps) >>
<% if s.pressure.toe is none %>
#caution[<< t("warning.resultant_outside") >>]
<% endif %>

<% set d = s.sliding %>
<% if d.passive_diagram %>
<< steps.show(d.passive_steps) >>
<< m.pressures(d.passive_diagram, chapter.model, "p_p", "P") >>
<% endif %>
<% if d.key_diagram %>
#lead[<< t("wall.key_passive") >>]
<< m.pressures(d.key_diagram, chapter.model, "p_p", "P_k") >>
<% endif %>
<< steps.show(d.steps) >>
#note[<< sentences(
  t("wall.check_symbols") if not chapter.repeats,
  t("wall.adhesion_symbol") if d.adhesion and not d.depth,
  t("wall.contact_symbol") if d.adhesion or s.joints,
  t("wall.tilt_symbol", angle=s.base_tilt | q("angle")) if s.base_tilt,
  t("wall.under_base", depth=d.depth | q("length")) if d.depth,
  t("wall.base_friction_given" if d.friction_ratio is none else "wall.base_friction_ratio",
    ratio=d.friction_ratio | g(3), angle=d.friction_angle | q("angle")) if not d.depth and not d.in_fill,
  t("wall.in_fill", angle=d.friction_angle | q("angle")) if d.in_fill,
  t("wall.key_symbols") if d.key is defined,
  t("wall.mixed_base") if d.mixed,
  t("wall.passive_symbol" if d.passive_diagram else "wall.no_passive") if d.passive_diagram or d.key is undefined,
) >>]

<% set b = s.bearing %>
<% set k = b.terms %>
#lead[<< t("bearing." ~ b.method) >>]
<% if b.on_weights is not none %>
#intro[<< t("bearing.heavier" if b.on_weights == 1 else "bearing.factored", factor=b.on_weights | g,
  normal=b.vertical_load | q("line_force", 5), shear=b.shear | q("line_force", 5),
  eccentricity=b.eccentricity | q("length")) >>]
<% endif %>
<% if k %>
#intro[<< sentences(
  t("bearing.level", depth=b.depth | q("length")) if b.depth,
  t("bearing.soil", name=chapter.model.materials[k.material].name, cohesion=k.cohesion | q("pressure"),
    angle=k.friction_angle | q("angle"), weight=k.unit_weight | q("unit_weight"),
    overburden=k.overburden | q("pressure")),
  t("bearing.fall", angle=k.fall | q("angle")) if k.fall,
) >>]
<% endif %>
<< steps.show(b.steps, earlier.steps if earlier is defined else []) >>
<% if k %>
#note[<< sentences(
  t("bearing.symbols" if k.inclination else "bearing.upright") if not chapter.repeats,
  t("bearing.symbols.tilt") if s.base_tilt or k.fall,
  t("bearing.symbols.shares") if b.steps | selectattr("symbol", "eq", "q_i") | list,
) >>]
<% endif %>

<% if s.joints %>
#lead[<< t("wall.joints") >>]
<% if not chapter.repeats %>
#intro[<< t("wall.joints_about") >>]
<% endif %>
#sheet(columns: (auto,) + (1fr,) * 8 + (auto,) * 3, align: right, size: 8.5pt, pad: 3pt,
  header: ([],
<% for symbol, kind in [["B", "length"], ["B_c", "length"], ["W", "line_force"], ["P", "line_force"],
  ["N", "line_force"], ["T", "line_force"], ["M_R", "moment"], ["M_D", "moment"]] %>
    head($<< symbol | safe >>$)[<< unit(kind) >>],
<% endfor %>
    head($F$)[<< t("wall.overturning") >>], head($F$)[<< t("wall.sliding") >>], [<< t("verdict") >>]),
<% for j in s.joints %>
  [<< j.number >>],
<% for value in [j.width, j.contact_length, j.weight.total, j.thrust.total, j.vertical_load, j.base_shear,
  j.overturning.resisting, j.overturning.driving] %>
  [<< value | g >>],
<% endfor %>
  [*<< j.overturning.fs | fs(j.overturning.required) >>*], [*<< j.sliding.fs | fs(j.sliding.required) >>*],
  verdict(<< typst(j.ok) >>),
<% endfor %>
)
<< steps.show(s.joint_steps) >>
<% if appendices is defined %>
#note[<< t("wall.joint_on") >> #page-after(<< ("<joints-" ~ chapter.id ~ ">") | safe >>).]
<% endif %>
<% endif %>

<# The section, the materials, and what acts on them. #>
<% import "macros.typ" as m %>
<% set soils = model.materials %>
= << t("inputs") >>

<% set drained = soils | selectattr("drained") | list %>
<% set undrained = soils | selectattr("undrained") | list %>
<% set with_ru = soils | selectattr("ru") | list %>
<% set numbers = [true, true, drained, drained, undrained, with_ru] | select | list | length | code %>
#sheet(columns: (auto, 1fr) + (auto,) * << numbers >> + (1.5fr,),
  align: (left, left) + (right,) * << numbers >> + (left,),
  header: ([], [<< t("material") >>],
    head($gamma$)[<< unit("unit_weight") >>], head($gamma_"sat"$)[<< unit("unit_weight") >>],
    <% if drained %>head($c'$)[<< unit("pressure") >>], head($phi.alt'$)[°],<% endif %>
    <% if undrained %>head($s_u$)[<< unit("pressure") >>],<% endif %>
    <% if with_ru %>$r_u$,<% endif %>
    [<< t("inputs.source") >>]),
<% for soil in soils %>
<% set notes = materials[loop.index0] %>
<% set su = soil.undrained %>
<% set is_wall = model.wall and model.wall.material == loop.index0 %>
  swatch(<< soil_colour(none if is_wall else loop.index0) | str >>)[<< loop.index >>],
  [<< soil.name >><% if notes.description %>\ #text(size: 8pt, fill: muted)[<< notes.description >>]<% endif %>],
  [<< soil.unit_weight | g(5) >>], [<< soil.saturated_unit_weight | g(5) >>],
<% for key in ["cohesion", "friction_angle"] if drained %>
  [<< soil.drained[key] | g(5) if soil.drained else none >>],
<% endfor %>
  <% if undrained %>[<< soil.undrained.value | g(5) if soil.undrained else none >>],<% endif %>
  <% if with_ru %>[<< soil.ru | g >>],<% endif %>
  text(size: 8pt)[<% if notes.source %><< notes.source >>\ <% endif %><< sentences(
    t("inputs.impenetrable") if soil.impenetrable,
    t("inputs.gradient." ~ (su.below or "level"), gradient=su.gradient | q("gradient"), datum=su.datum | q("length", 9))
      if su and su.gradient,
    t("inputs.gradient.limit", limit=su.limit | q("pressure")) if su and su.limit is not none,
    t("inputs.suction", angle=soil.suction.angle | q("angle"), limit=soil.suction.limit | q("pressure"))
      if soil.suction,
    t("inputs.wetted", cohesion=soil.wetted.drained.cohesion | q("pressure"),
      angle=soil.wetted.drained.friction_angle | q("angle")) if soil.wetted.drained,
    t("inputs.wetted_undrained", strength=soil.wetted.undrained.value | q("pressure")) if soil.wetted.undrained,
    t("inputs.infiltration", conductivity=soil.infiltration.conductivity | q("rate"),
      head=soil.infiltration.suction_head | q("length"), deficit=soil.infiltration.moisture_deficit | g)
      if soil.infiltration,
  ) >>],
<% endfor %>
)
#note[<< sentences(
  t("inputs.symbols"),
  t("inputs.symbols.drained") if drained,
  t("inputs.symbols.undrained") if undrained,
  t("inputs.symbols.ru") if with_ru,
) >>]

<% if converted %>
#lead[<< t("inputs.converted") >>]
#sheet(columns: (2fr, 1fr, 1fr), size: 8.5pt,
  header: ([<< t("inputs.value") >>], [<< t("inputs.as_typed") >>], [<< t("inputs.as_used") >>]),
<% for change in converted %>
  [<< change.path >>], [<< change.typed >>], [<< change.value >>],
<% endfor %>
)
<% endif %>

<% if model.section %>
<% set s = model.section %>
<< m.show(section, t("inputs.figure"), model) >>
<< m.show(section_detail, t("inputs.figure_detail"), model) >>
#lead[<< t("inputs.lines", unit=unit("length")) >>]
#pairs(
  [<< t("inputs.ground") >>], [<< m.points(s.ground[1:-1] if not s.bounded and s.ground | length > 3 else s.ground) >>
<% if not s.bounded %>
    << t("inputs.endless", angle=backfill_slope | q("angle")) if backfill_slope else t("inputs.endless_level") >>
<% endif %>
  ],
<% for zone in s.zones %>
  [<< t("inputs.region", n=loop.index) >>], [<< soils[zone.material].name >>: << m.points(zone.polygon) >>],
<% endfor %>
<% for layer in s.layers if not s.zones %>
  [<< t("inputs.layer", n=loop.index) >>], [<< soils[layer.material].name >>
    <%- if layer.bottom %>, << t("inputs.down_to") >> << m.points(layer.bottom) >><% endif %>],
<% endfor %>
<% for region in s.regions if region.given and not s.zones %>
  [<< t("inputs.region", n=loop.index) >>], [<< soils[region.material].name >>: << m.points(region.polygon) >>],
<% endfor %>
<% if s.regions and not s.regions[0].given %>
  [<< t("inputs.backfill") >>], [<< soils[s.regions[0].material].name >>, << t("inputs.backfill.where") >>],
<% endif %>
<% if s.bottom %>
  [<< t("legend.bottom") >>], [<< m.points(s.bottom) >>],
<% endif %>
<% if model.water %>
  [<< t("legend.water_table") >>], [<< m.points(model.water.table) >>\ #text(size: 8.5pt)[
    $gamma_w$ = << model.water_unit_weight | q("unit_weight") >>.
    << t("inputs.phreatic" if model.water.phreatic else "inputs.piezometric") >>
    << t("inputs.ponding" if model.water.ponding else "inputs.no_ponding") >>]],
<% endif %>
)
<% endif %>

<% macro x(value) %><< value | coordinate | q("length", 12) >><% endmacro %>
<% if model.loads %>
#lead[<< t("block.loads") >>]
#sheet(columns: (1fr, auto, 1.3fr, 1.3fr, auto),
  header: ([<< t("name") >>], [<< t("kind") >>], [<< t("load.size") >>], [<< t("load.position") >>],
    [<< t("load.action") >>]),
<% for load in model.loads %>
  [<< load.name >>], [<< t("load." ~ load.type) >>],
<% if load.type == "strip" %>
  [<< load.pressure | map("q", "pressure", 6) | unique | join(" … ") >>],
<% if load.open[1] %>
  [$x$ ≥ << x(load.edges[0]) >>],
<% elif load.open[0] %>
  [$x$ ≤ << x(load.edges[1]) >>],
<% else %>
  [$x$ = << x(load.edges[0]) >> … << x(load.edges[1]) >>],
<% endif %>
<% elif load.type == "line" %>
  [<< load.force | q("line_force", 6) >>
    <%- if load.horizontal %>; << t("load.push", force=load.horizontal | q("line_force", 6)) >><% endif %>],
  [$x$ = << x(load.at) >>],
<% else %>
  [<< sentences(load.force | q("force", 6), t("load.spread", length=load.spread | q("length")) if load.spread) >>],
  [$x$ = << x(load.at) >>],
<% endif %>
  [<< t("load.variable" if load.variable else "load.permanent") >>],
<% endfor %>
)
<% endif %>

<% set quake = model.seismic %>
<% set crack = model.tension_crack %>
<% if quake.kh or quake.kv or model.rain or crack %>
#pairs(
<% if quake.kh or quake.kv %>
  [<< t("block.seismic") >>], [$k_h$ = << quake.kh | g >>
    <%- if quake.kv %>; $k_v$ = << quake.kv | g >> (<< t("kv." ~ quake.vertical) >>)<% endif %>.
    << t("inputs.seismic") >>],
<% endif %>
<% if model.rain %>
  [<< t("block.rain") >>], [<< m.rain(model.rain) >>],
<% endif %>
<% if crack %>
  [<< t("block.tension_crack") >>],
  [<< t("inputs.crack_rankine") if crack.depth is none else t("inputs.crack", depth=crack.depth | q("length")) >>
    << t("inputs.crack_water", share=crack.water_fill | percent) >>],
<% endif %>
)
<% endif %>

<% if model.supports %>
#lead[<< t("block.supports") >>]
#sheet(columns: (1fr, 1.3fr) + (auto,) * 7, align: (left, left) + (right,) * 7, size: 8.5pt, noted: true,
  header: ([<< t("name") >>],
<% for key, kind in [["heads", "length"], ["inclination", "angle"], ["length", "length"], ["bond", "length"],
  ["spacing", "length"], ["tensile", "force"], ["pullout", "line_force"], ["plate", "force"]] %>
    head[<< t("support." ~ key) >>][<< unit(kind) >>],
<% endfor %>
  ),
<% for s in model.supports %>
  [<< s.name >>\ #text(size: 7.5pt, fill: muted)[<< t("support." ~ s.type) >>,
    << t("support.passive" if s.passive else "support.active") >>
    <%- if s.tangent %>, << t("support.tangent") >><% endif %>]],
  [<% for head in s.heads %><< head | xy(2) >> <% endfor %>],
<% for key in ["inclination", "length", "bond_length", "spacing", "tensile_capacity", "pullout", "plate_capacity"] %>
  [<< s[key] | g(6) >>],
<% endfor %>
<% endfor %>
)
#note[<< t("support.note") >>]
<% endif %>

<% if model.wall %>
<% set wall = model.wall %>
#lead[<< t("wall." ~ wall.type) >>]
#pairs(
  [<< t("material") >>], [<< soils[wall.material].name >>
    <%- if wall.porosity %>; << t("wall.porosity", share=wall.porosity | percent) >><% endif %>],
<% if wall.courses %>
  [<< t("wall.courses") >>], [
<% for course in wall.courses %>
    << course.width | g >> × << course.height | q("length") >>
    <%- if course.setback and not loop.first %> (<< t("wall.setback", length=course.setback | q("length")) >>)
    <%- endif %><< "" if loop.last else ";" >>
<% endfor %>
  ],
  <% if wall.batter %>[<< t("wall.batter") >>], [<< wall.batter | q("angle") >>],<% endif %>
<% if wall.joint_friction is not none %>
  [<< t("wall.joints") >>],
  [$phi.alt_j$ = << wall.joint_friction | q("angle") >>; $c_j$ = << wall.joint_cohesion | q("pressure") >>],
<% endif %>
<% else %>
  [<< t("wall.outline", unit=unit("length")) >>], [<< m.points(wall.outline) >>],
<% endif %>
)
<% endif %>

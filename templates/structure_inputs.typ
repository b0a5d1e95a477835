<# What walls, layers and nails are made of. #>
<% macro bar(own) %>Ø<< own.diameter | q("bar_size", 3) >><% endmacro %>
<% macro bars(own) %><< bar(own) >> – << own.spacing | q("bar_size") >><% endmacro %>
<% macro steel(own) %>$f_y$ = << own.yield_strength | q("strength", 5) >><% endmacro %>
<% set wall = model.wall %>
<% if wall and (wall.key or wall.reinforcement) %>
#pairs(
<% if wall.key %>
  [<< t("member.key") >>], [<< t("inputs.key", width=wall.key.width | q("length"), depth=wall.key.depth | q("length"),
    at=wall.key.at | q("length")) >>],
<% endif %>
<% if wall.reinforcement %>
  [<< t("key.reinforcement") >>], [<< steel(wall.reinforcement) >>
<% for part in ["stem", "toe", "heel", "key"] if wall.reinforcement[part] %>
    \ << t("member." ~ part) >>: << bars(wall.reinforcement[part]) >>,
    << word("key.cover") | lower >> << wall.reinforcement[part].cover | q("bar_size") >>
<% endfor %>
  ],
<% endif %>
)
<% endif %>
<% if wall and wall.embedded %>
<% set own = wall.embedded %>
#lead[<< t("wall.embedded") >>]
#pairs(
  [<< t("key.height") >>], [$H$ = << own.height | q("length", 6) >>],
  [<< t("key.embedment") >>], [$D$ = << own.embedment | q("length", 6) >>],
<% if own.piles %>
  [<< t("key.piles") >>],
  [<< t("inputs.piles", width=own.piles.width | q("length"), spacing=own.piles.spacing | q("length")) >>],
<% endif %>
<% if own.moment_capacity %>
  [<< t("key.moment_capacity") >>], [$M_r$ = << own.moment_capacity | q("couple" if own.piles else "moment", 6) >>],
<% else %>
  [<< t("key.section_modulus") >>],
  [$S$ = << own.section_modulus | g >> << unit("modulus") >><% if not own.piles %>\/<< unit("length") >><% endif %>;
    << steel(own) >>],
<% endif %>
)
<% endif %>
<% set layered = model.supports | selectattr("layer") | selectattr("layer.grips") | list %>
<% if layered or model.supports | selectattr("nail") | list %>
#pairs(
<% for s in layered %>
  [<< s.name >>], [<< sentences(
    t("inputs.long_term", force=s.layer.long_term_strength | q("force")) if s.layer.long_term_strength,
    t("inputs.connection", force=s.layer.connection_strength | q("force")) if s.layer.connection_strength,
    t("inputs.interaction", share=s.layer.interaction | g) if s.layer.interaction
      else t("inputs.grip", width=s.layer.width | q("length"), scale=s.layer.scale_factor | g,
        factor=s.layer.pullout_factor | map("g") | unique | join(" … ") if s.layer.pullout_factor
          else "⅔ tan φ" if s.type == "geosynthetic" else (1.8 | g) ~ " … tan φ"),
  ) >>],
<% endfor %>
<% for s in model.supports if s.nail %>
  [<< s.name >>], [<< bar(s.nail.bar) >>, << steel(s.nail) >>.
    << t("inputs.nail_bond", hole=s.nail.hole | q("bar_size"), stress=s.nail.bond_stress | q("pressure")) >>
<% if s.nail.is_ultimate %>
    *<< t("inputs.ultimate") >>*
<% endif %>
<% if s.nail.facing %>
    << t("key.plate") >> << s.nail.facing.plate_width | g >> × << s.nail.facing.plate_thickness | q("bar_size") >>.
<% for name in ["initial", "final"] if s.nail.facing[name] %>
<% set panel = s.nail.facing[name] %>
    \ << t("nail." ~ name) >>: << panel.thickness | q("bar_size") >>,
    $f'_c$ = << panel.compressive_strength | q("strength") >>, << steel(panel) >>;
    << word("key.mesh") | lower >> << bars(panel.mesh) >>
    <%- if panel.head_bars %>; << word("key.head_bars") | lower >> << panel.head_bars[0] >>
    << bar(panel.head_bars[1]) >><% endif %>
    <%- if panel.studs %>; << word("key.studs") | lower >> << panel.studs.count >> << bar(panel.studs.bar) >>
    × << panel.studs.length | q("bar_size") >>, << steel(panel.studs) >><% endif %>.
<% endfor %>
<% endif %>
  ],
<% endfor %>
)
<% endif %>

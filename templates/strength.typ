<# A wall's own strength. #>
<% import "macros.typ" as m %>
<% import "steps.typ" as steps %>
<% set own = r.strength %>
<% set factors = own.load_factors %>
== << t("strength.title") >>
#intro[<< sentences(
  t("strength.code." ~ (own.code or "masonry")),
  t("strength.factors", dead=factors.dead | map("g") | unique | join(" / "),
    soil=factors.soil | map("g") | unique | join(" / "), earth=factors.earth | g,
    live=factors.live | g) if factors and own.code,
  t("strength.combinations") if not factors,
  t("strength.no_reaction") if not own.heel_reaction,
) >>]

<% if own.sections is defined %>
#sheet(columns: (1fr,) * 8, align: right, size: 8.5pt, noted: true,
  header: (
<% for symbol, kind in [["y", "length"], ["b", "length"], ["N", "line_force"], ["T", "line_force"], ["M", "moment"],
  ["sigma_c", "pressure"], ["sigma_t", "pressure"], ["tau", "pressure"]] %>
    head($<< symbol | safe >>$)[<< unit(kind) >>],
<% endfor %>
  ),
<% for cut in own.sections %>
<% for value in [cut.level, cut.width, cut.forces.normal, cut.forces.shear, cut.forces.moment, cut.compression,
  cut.tension, cut.shear] %>
  [<< value | g >>],
<% endfor %>
<% endfor %>
)
#note[<< t("plain.symbols") >>]
<% if full %><< steps.show(own.steps) >><% endif %>
<% else %>
<% set members = ["stem", "toe", "heel", "key"] | select("in", own) | list %>
<% if not chapter.repeats %><< m.show(figures.bars, t("strength.figure")) >><% endif %>
#sheet(columns: (1fr,) + (auto,) * 9, align: (left,) + (right,) * 8 + (center,), size: 8.5pt,
  header: ([], head($M_u$)[<< unit("moment") >>], head($M_r$)[<< unit("moment") >>],
    head($V_u$)[<< unit("line_force") >>], head($V_r$)[<< unit("line_force") >>],
<% for key in ["required", "least", "provided"] %>
    head[<< t("strength." ~ key) >>][<< unit("bar_area") >>],
<% endfor %>
    [<< t("utilisation") >>], [<< t("verdict") >>]),
<% for name in members %>
<% set part = own[name] %>
  [<< t("member." ~ name) >>],
<% for value in [part.moment, part.moment_capacity, part.shear, part.shear_capacity] | chain(part.areas) %>
  [<< value | g >>],
<% endfor %>
  [<< part.utilisation | usage >>], verdict(<< typst(part.ok) >>),
<% endfor %>
)
<% for name in members if full %>
#lead[<< t("member." ~ name) >>]
<% for demand in own[name].demands %>
<% set places = demand.actions | map(attribute="force") | list | decimals(4) %>
<% set moments = demand.actions | map(attribute="moment") | list | column(places) %>
<% set shears = demand.actions | map(attribute="shear") | list | column(places) %>
#block(sticky: true, note[<< sentences(
  demand.combination ~ "." if demand.combination,
  t("strength.weighing", dead=demand.dead | g, soil=demand.soil | g) if demand.base,
  t("strength.loaded" if demand.loaded else "strength.unloaded") if demand.base and chapter.model.loads,
  t("strength.base", normal=demand.base.vertical_load | q("line_force"),
    eccentricity=demand.base.eccentricity | q("length"), toe=demand.base.pressure.toe | q("pressure"),
    heel=demand.base.pressure.heel | q("pressure")) if demand.base,
  t("strength.where." ~ name) if loop.first,
) >>])
#sheet(columns: (1fr,) + (auto,) * 4, align: (left,) + (right,) * 4, size: 8.5pt, pad: 6pt,
  header: ([], [<< t("wall.force") >> (<< unit("line_force") >>)], [<< t("strength.arm") >> (<< unit("length") >>)],
    [$M_u$ (<< unit("moment") >>)], [$V_u$ (<< unit("line_force") >>)]),
  total: ([Σ], [], [], [<< moments.total >>], [<< shears.total >>]),
<% for action in demand.actions %>
  [<< action.name >>], [<< action.force | n(places) >>], [<< action.arm | n(3) >>],
  [<< moments.cells[loop.index0] >>], [<< shears.cells[loop.index0] >>],
<% endfor %>
)
<% endfor %>
<< steps.show(own[name].steps) >>
<% if loop.first and not chapter.repeats %>
#note[<< t("concrete.symbols") >>]
<% endif %>
<% endfor %>
<% endif %>

<# The layers of a reinforced-soil wall. #>
<% import "macros.typ" as m %>
<% import "steps.typ" as steps %>
<% set fill = r.fill %>
== << t("layers.title") >>
#intro[<< sentences(
  t("layers.about", name=chapter.model.materials[fill.material].name, angle=fill.friction_angle | q("angle"),
    width=fill.width | q("length")),
  t("layers.line.steel" if fill.is_steel else "layers.line.sheet"),
  t("layers.shaken", weight=fill.active_weight | q("line_force")) if chapter.model.seismic.kh,
) >>]
<% if not chapter.repeats %><< m.show(figures.layers, t("layers.figure"), chapter.model) >><% endif %>
#sheet(columns: (auto, 1fr) + (auto,) * 11, align: (right, left) + (right,) * 11, size: 8pt, pad: 3pt, noted: true,
  header: ([], [<< t("name") >>], head($z$)[<< unit("length") >>], head($z_1$ + [ – ] + $z_2$)[<< unit("length") >>],
    head($T$)[<< unit("force") >>], head($T_l$)[<< unit("force") >>], head($L_e$)[<< unit("length") >>],
    head($sigma'_v$)[<< unit("pressure") >>], $F^*$, head($P_r$)[<< unit("force") >>],
<% for key in ["rupture", "layer_pullout", "connection"] %>
    head($F$)[<< t("layers.short." ~ key) >>],
<% endfor %>
  ),
<% for row in r.layers %>
  [<< loop.index >>], [<< row.name >>], [<< row.depth | n(2) >>], [<< row.share | map("n", 2) | join(" – ") >>],
<% for value in [row.tension, row.rupture.ultimate, row.embedded_length, row.overburden, row.pullout_factor,
  row.pullout.ultimate] %>
  [<< value | g >>],
<% endfor %>
<% for own in [row.rupture, row.pullout, row.connection] %>
  <% if not own.ok %>table.cell(fill: bad.lighten(82%))<% endif %>[*<< own.fs | fs(own.required) >>*],
<% endfor %>
<% endfor %>
)
#note[<< t("layers.symbols") >>]
<% for index, own in r.worked_layers if full %>
#lead[<< t("layers.worked", n=index | ordinal) >>]
<< steps.show(own) >>
<% endfor %>

<# A soil nail wall: each row's load and bond, the bar, and the facings. #>
<% import "macros.typ" as m %>
<% import "steps.typ" as steps %>
<% if not chapter.repeats %><< m.show(figures.layout, t("nail.figure"), chapter.model) >><% endif %>
== << t("nail.rows") >>
#intro[<< sentences(
  t("nail.about", angle=r.plane_angle | q("angle")),
  t("nail.scaled", load=r.load | q("force"), scale=r.scale | g) if r.scale != 1,
) >>]
#sheet(columns: (auto,) + (1fr,) * 7 + (auto,), align: right, size: 8.5pt,
  header: ([<< t("support.row") >>],
<% for symbol, kind in [["y", "length"], ["K (sigma_v + q)", "pressure"], ["S_v", "length"], ["T", "force"],
  ["L_e", "length"], ["P_r", "force"]] %>
    head($<< symbol | safe >>$)[<< unit(kind) >>],
<% endfor %>
    $F$, [<< t("verdict") >>]),
<% for row in r.rows %>
  [<< loop.index >>],
<% for value in [row.level, row.pressure, row.share, row.load, row.embedded_length, row.pullout.ultimate] %>
  [<< value | g >>],
<% endfor %>
  [*<< row.pullout.fs | fs(row.pullout.required) >>*], verdict(<< typst(row.pullout.ok) >>),
<% endfor %>
)
<% if full %>
<% for index, own in r.worked_rows %>
#lead[<< t("support.row") >> << index | ordinal >>]
<< steps.show(own) >>
<% endfor %>
== << t("nail.bar_and_facing") >>
<< steps.show(r.steps) >>
<% for name, own in r.facing_steps | items %>
#lead[<< t("nail." ~ name) >>]
<< steps.show(own) >>
<% endfor %>
<% if r.facing_steps and not chapter.repeats %>
#note[<< t("nail.symbols") >>]
<% endif %>
<% endif %>

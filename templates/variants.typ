<# Designs side by side. Many are split over several tables, so that no column gets too narrow. #>
<% import "macros.typ" as m %>
<% set designs = comparison.designs %>
<% if comparison.cheapest is not none %>
<% set best = designs[comparison.cheapest] %>
<% set price = best.cost.currency ~ " " ~ best.cost.total | amount(best.cost.currency) %>
<< m.banner(none, t("variants.cheapest", mark=best.mark, title=best.title, cost=price)) >>
<% elif comparison.none_passes %>
<< m.banner(false, t("variants.none_passes")) >>
<% endif %>

<% for group in range(designs | length) | slice(designs | batch(5) | length) %>
<% set count = group | length | code %>
<% macro band(title) %>
table.cell(colspan: << count >> + 1, text(weight: "semibold", fill: accent)[<< title >>]),
<% endmacro %>
#sheet(columns: (<< (58 if group | length < 3 else 40) | code >>mm,) + (1fr,) * << count >>,
  align: (x, _) => if x == 0 { left } else { right }, size: 8.5pt, pad: 3pt,
  header: ([], <% for i in group %>[<< designs[i].mark >> · << designs[i].title >>], <% endfor %>),
<% if comparison.inputs %>
  << band(t("variants.inputs")) >>
<% for row in comparison.inputs %>
  text(size: 8pt)[<< row.name >>],
<% if group | length > 2 and row.cells | map("length") | max > 30 %>
  <# Long values would be unreadable in narrow columns, so each gets a line, with the designs that have it. #>
  table.cell(colspan: << count >>, align: left, text(size: 8pt)[
<% for value in row.cells[group[0]:][:group | length] | distinct if value != "—" %>
    *<% for i in group if row.cells[i] == value %><< designs[i].mark >><< ":" if loop.last else ", " >><% endfor %>*
    << value >><% if not loop.last %>\ <% endif %>

<% else %>
    —
<% endfor %>
  ]),
<% else %>
<% for i in group %>
  text(size: 8pt<% if i and row.cells[i] == row.cells[0] %>, fill: muted<% endif %>)[<< row.cells[i] >>],
<% endfor %>
<% endif %>
<% endfor %>
<% endif %>
<% set checks = comparison.compared if appendices is defined else comparison.checks %>
<% for row in checks %>
<% set alone = checks | selectattr("group", "eq", row.group) | list | length == 1 %>
<% if loop.changed(row.group) and not alone %><< band(row.group) >><% endif %>
  [<% if alone %>#text(weight: "semibold", fill: accent)[<< row.group >>.] <% endif %><< row.name >>],
<% for i in group %>
<% set check = row.cells[i] %>
<% if not check %>
  [—],
<% else %>
  [*<< m.value(check) >>*
  <%- if check.required is not none %> #text(size: 7pt, fill: muted)[
    <<- m.limit(check) if check.ok is not false else (">" if check.at_most else "<") ~ " "
    ~ check.required | q(check.kind) >>]<% endif %>
  <%- if check.ok is not none %> #verdict(<< typst(check.ok) >>)<% endif %>],
<% endif %>
<% endfor %>
<% endfor %>
  total: (
<% if designs | selectattr("cost") | list %>
    [<< t("cost") >>],
<% for i in group %>
<% set cost = designs[i].cost %>
    [<< cost.currency ~ " " ~ cost.total | amount(cost.currency) if cost else none >>],
<% endfor %>
<% endif %>
<% if designs | rejectattr("ok", "none") | list %>
    [<< t("verdict") >>], <% for i in group %>verdict(<< typst(designs[i].ok) >>), <% endfor %>

<% endif %>
  ),
)
<% endfor %>

<% set drawn = designs | selectattr("section") | list %>
<% if drawn %>
<% set width = drawn[0].section.width %>
#lead[<< t("variants.sections") >> << t("scale", n=drawn[0].section.scale | g) >>]
#grid(columns: (<< width | code >>mm,) * << (2 if width > 60 else 3) | code >>, column-gutter: 3mm, row-gutter: 4mm,
<% for design in drawn %>
  block(breakable: false)[#image(<< design.section.file | str >>, width: 100%) #v(-5pt)
    #grid(columns: (1fr, auto), column-gutter: 2mm, text(size: 8.5pt)[*<< design.mark >>* · << design.title >>],
      <% if design.ok is not none %>verdict(<< typst(design.ok) >>)<% endif %>)],
<% endfor %>
)
<% endif %>

<% for design in designs if design.wall %>
<< m.show(design.wall, t("variants.wall_of", mark=design.mark, title=design.title), design.model) >>
<% endfor %>
<% if appendices is undefined and designs | selectattr("surface") | list %>
#block(sticky: true, note[<< t("variants.surfaces") >>])
#sheet(columns: (auto, 1fr), size: 8pt,
<% for design in designs if design.surface %>
  [*<< design.mark >>*], raw(<< design.surface | str >>),
<% endfor %>
)
<% endif %>
<< m.show(comparison.chart, t("variants.figure")) >>

<% set cautions = comparison.cautions if appendices is defined else comparison.warnings %>
<% if cautions %>
#caution[
<% for warning in cautions %>
*<< warning.analyses | join(", ") >>.* << warning.text >><% if not loop.last %> #parbreak()<% endif %>

<% endfor %>
]
<% endif %>

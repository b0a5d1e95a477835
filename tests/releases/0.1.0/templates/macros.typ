<# Pieces that several chapters share. #>

<# A material's strength and weight on one line. #>
<% macro strengths(soil, rain=none) %>
$gamma$ = << soil.unit_weight | q("unit_weight") >>
<%- if soil.impenetrable %><< word("separator") >><< t("impenetrable") >>
<%- else %>
<%- if soil.drained %><< word("separator") >>$c'$ = << soil.drained.cohesion | q("pressure") >><< word("separator") >>$phi.alt'$ = << soil.drained.friction_angle | q("angle") >><% endif %>
<%- if soil.undrained %><< word("separator") >>$s_u$ << "≥" if soil.undrained.gradient else "=" >> << soil.undrained.value | q("pressure") >><% endif %>
<%- if rain and soil.wetted.drained %><< word("separator") >><< t("legend.when_wetted", cohesion=soil.wetted.drained.cohesion | q("pressure"), angle=soil.wetted.drained.friction_angle | q("angle")) >><% endif %>
<%- endif %>
<%- endmacro %>

<# A drawing with its legend, as an expression. Many soils are only named; the inputs have their values. #>
<% macro drawing(figure, model) %>
{
  image(<< figure.file | str >>, width: << figure.width | string | safe >>mm)
  <% if figure.legend or figure.soils %>
  legend(
    <% for i in figure.soils %>
    [#swatch(<< soil_colour(i) | str >>)[<< i + 1 >>] <% set name = model.materials[i].name %><% if figure.soils | length > 5 %><< name[:22] >><< "…" if name | length > 22 else "" >><% else %><< name >>: << strengths(model.materials[i], model.rain) >><% endif %>],
    <% endfor %>
    <% for key in figure.legend %>
    [#<% if key.mark == "area" %>swatch(<< key.colour | str >>)[]<% else %>stroke-key(<< key.colour | str >>, << key.thickness | string | safe >>mm, << typst(key.mark == "dashed") >>)<% endif %> << key.label >>],
    <% endfor %>
  )
  <% endif %>
}
<%- endmacro %>

<# The same with a caption and its scale. #>
<% macro captioned(figure, caption, model=none) %>
figure(caption: [<< caption >><% if figure.scale %> << t("scale", n=figure.scale | g) >><% endif %>], kind: image, << drawing(figure, model) >>)
<%- endmacro %>

<% macro show(figure, caption, model=none) %>
<% if figure %>
#<< captioned(figure, caption, model) >>
<% endif %>
<% endmacro %>

<# Up to two figures side by side, each given with its caption. #>
<% macro pair(candidates) %>
<% set present = candidates | selectattr("0") | list %>
<% for row in present | batch(2) %>
#beside(<% for figure, caption in row %><< captioned(figure, caption) >>, <% endfor %>)
<% endfor %>
<% endmacro %>

<% macro value(check) %>
<%- if check.id == "probability" %><< (check.value * 100) | g(3) >> %
<%- elif check.value is none and check.ok %><< t("nothing_drives") >>
<%- elif check.value is none and check.ok is false %><< t("check.no_value") >>
<%- elif check.kind == "ratio" and check.id != "value" %><< check.value | n(3, none if check.at_most else check.required) >>
<%- else %><< check.value | q(check.kind, 6 if check.id == "value" else 4) >><% endif %>
<%- endmacro %>

<% macro limit(check) %>
<%- if check.required is not none %><< "≤" if check.at_most else "≥" >>~<< check.required | q(check.kind) >><% else %>—<% endif %>
<%- endmacro %>

<# Utilisation is rounded up, so that 1.00 always passes. #>
<% macro usage(utilisation) %>
<<- none if utilisation is none else ((utilisation * 100 + 0.4999999) | round / 100) | n(2) >>
<%- endmacro %>

<% macro check_cells(check) %>
[<< check.name >>], [*<< value(check) >>*], [<< limit(check) >>], [<< usage(check.utilisation) >>], verdict(<< typst(check.ok) >>),
<% endmacro %>

<# What goes at the end of a step that is a check. #>
<% macro against(fs, required, ok) %>
<%- if required is not none %>[<< "≥" if ok else "<" >> << required | g >> #h(2mm) #verdict(<< typst(ok) >>)]<% else %>none<% endif %>
<%- endmacro %>

<% macro load_case(case, both) %>
<%- if both or case.condition == "undrained" %><< t("condition." ~ case.condition) >><% if case.kh or case.kv %>; <% endif %><% endif %>
<%- if case.kh %>$k_h$ = << case.kh | g >><% if case.kv %>; <% endif %><% endif %>
<%- if case.kv %>$k_v$ = << case.kv | g >> (<< t("kv.up" if case.kv > 0 else "kv.down") >>)<% endif %>
<%- endmacro %>

<# A line's points; a long one is cut short, as the report carries it whole. #>
<% macro points(line) %>
<%- if line | length == 1 %>$y$ = << line[0][1] | coordinate | q("length", 12) >>
<%- else %><% for point in line[:60] %><< point | xy >> <% endfor %><% if line | length > 60 %><< t("more_points", count=line | length) >><% endif %>
<%- endif %>
<%- endmacro %>

<# The last step of a slope: the factor against what is required, through any partial factors. #>
<% macro conclusion(result, fs) %>
<% if result.partial_factors is defined and result.fs is not none %>
<% set factors = result.partial_factors %>
<% if factors.permanent * factors.slope != 1 %>
#step([<< t("over_design") >>], $F / (gamma_G gamma_(R;e))$, $<< fs | n(3) >> / (<< factors.permanent | g >> times << factors.slope | g >>)$, result: [<< result.fs | n(3) >>])
<% endif %>
#step([<< t("utilisation") >>], $(gamma_G gamma_(R;e)) / F$, $(<< factors.permanent | g >> times << factors.slope | g >>) / << fs | n(3) >>$,
  result: [<< (1 / result.fs) | n(3) >>], check: [<< "≤" if result.ok else ">" >> << (1 / result.required) | g >> #h(2mm) #verdict(<< typst(result.ok) >>)])
<% endif %>
<% endmacro %>

<% macro slope_check(result) %>
<<- against(result.fs, result.required, result.ok) if result.required is defined and result.partial_factors is undefined else "none" | safe >>
<%- endmacro %>

<% macro sweep_range(points) %>
<%- set factors = points | map(attribute="fs") | reject("none") | list %>
<%- set short = points | selectattr("ok", "false") | list | length %>
<%- if factors %>: << t("symbol.fs") >> << factors | min | n(2) >> – << factors | max | n(2) >><% endif %>
<%- if short %>; << t("summary.points_short", short=short, count=points | length) >><% endif %>
<%- endmacro %>

<% macro masthead(project, kind) %>
#grid(columns: (1fr, auto), column-gutter: 8mm, align: (left + bottom, right + bottom),
  [
    #text(size: 9pt, fill: muted, tracking: 0.06em, upper[<< kind >>])<% if project.organisation %>#text(size: 9pt, fill: muted)[#h(2mm)|#h(2mm)<< project.organisation >>]<% endif %>

    #block(above: 7pt, text(size: << ("19pt" if project.title | length < 90 else "14pt") | safe >>, weight: "bold", fill: accent, par(leading: 0.4em)[<< project.title >>]))
  ],
  <% if project.logo %>box(width: 42mm, height: 16mm, align(right, image(<< project.logo | str >>, height: 16mm, fit: "contain"))),<% endif %>
)
#block(above: 8pt, below: 7pt, line(length: 100%, stroke: 1.2pt + accent))
<% endmacro %>

<% macro signatures(project) %>
#block(above: 8pt, breakable: false, table(columns: (1fr, 1fr, 1fr), stroke: hairline, inset: 5pt,
  <% for role in ["prepared_by", "checked_by", "approved_by"] %>
  [#text(size: 8pt, fill: muted)[<< t("project." ~ role) >>] #h(1mm) << project[role] or "" >> #v(6.5mm) #text(size: 7pt, fill: muted)[<< t("project.signature") >> #h(1fr) << t("project.date") >> #h(10mm)]],
  <% endfor %>
))
<% endmacro %>

<% macro banner(ok, body) %>
#block(width: 100%, sticky: true, fill: tint, inset: (x: 7pt, y: 6pt), above: 6pt, below: 6pt)[<% if ok is not none %>#verdict(<< typst(ok) >>) #h(2mm) <% endif %>*<< body >>*]
<% endmacro %>

<% macro rain(storm) %>
<<- t("inputs.rain_depth", depth=storm.wetted_depth | q("length")) if storm.wetted_depth is defined else t("inputs.rain_storm", intensity=storm.intensity | q("rate"), duration=storm.duration | g) >>
<%- if storm.perched %> << t("inputs.perched") >><% endif %>
<%- endmacro %>

<# The wetted depth of each soil under a storm. #>
<% macro green_ampt(storm, wetted) %>
<% for soil, steps in wetted %>
<% set i = soil.infiltration %>
#lead[<< t("rain.green_ampt", name=soil.name) >>]
<% if steps.ponding_time is none %>
#step([<< t("rain.all_enters") >>], $I$, $i t$, $<< storm.intensity | q("rate") >> times << storm.duration | g >> thin << word("hours") >>$, result: [<< steps.infiltrated | q("length") >>])
<% else %>
#step([<< t("rain.ponding", time=steps.ponding_time | g(3)) >>], $I_p$, $(k psi Delta theta) / (i - k)$,
  $(<< i.conductivity | g >> times << i.suction_head | g >> times << i.moisture_deficit | g >>) / (<< storm.intensity | g >> - << i.conductivity | g >>)$, result: [<< steps.at_ponding | q("length") >>])
#step([<< t("rain.infiltrated") >>], $I$, $I_p + k (t - t_p) + psi Delta theta ln (I + psi Delta theta) / (I_p + psi Delta theta)$,
  <% set pull = i.suction_head * i.moisture_deficit %>
  $<< steps.at_ponding | g >> + << i.conductivity | q("rate") >> (<< storm.duration | g >> - << steps.ponding_time | g(3) >>) thin << word("hours") >> + << pull | g >> ln (<< steps.infiltrated | g >> + << pull | g >>) / (<< steps.at_ponding | g >> + << pull | g >>)$, result: [<< steps.infiltrated | q("length") >>])
<% endif %>
#step([<< t("rain.depth") >>], $z_w$, $I / (Delta theta)$, $<< steps.infiltrated | g >> / << i.moisture_deficit | g >>$, result: [<< steps.depth | q("length") >>])
<% if loop.last %>#note[<< t("rain.symbols") >>]<% endif %>

<% endfor %>
<% endmacro %>

<# Earth pressure layer by layer. #>
<% macro pressures(diagram, model, symbol, total) %>
<% set stresses = diagram | map(attribute="stress.1") | list | decimals(4) %>
<% set places = diagram | map(attribute="force") | list | decimals(4) %>
<% set forces = diagram | map(attribute="force") | list | column(places) %>
#sheet(columns: (1fr,) + (auto,) * 8, align: (left,) + (right,) * 8, size: 8.5pt,
  header: ([<< t("material") >>], head($z$)[<< unit("length") >>], head($c$)[<< unit("pressure") >>], head($phi.alt$)[°], $K$, head($sigma'_v$)[<< unit("pressure") >>],
    head($<< symbol | safe >>$)[<< unit("pressure") >>], head($<< total | safe >>$)[<< unit("line_force") >>], head($h$)[<< unit("length") >>]),
  <% if diagram | length > 1 %>total: ([Σ], [], [], [], [], [], [], [<< forces.total >>], []),<% endif %>
  <% for step in diagram %>
  [<< model.materials[step.material].name >>], [<< step.depth[0] | n(2) >> – << step.depth[1] | n(2) >>], [<< step.cohesion | map("g") | unique | join(" – ") >>], [<< step.friction_angle | g >>], [<< step.k | n(4) >>],
  [<< step.stress | map("n", stresses) | join(" – ") >>], [<< step.pressure | map("n", stresses) | join(" – ") >>], [<< forces.cells[loop.index0] >>], [<< step.height | n(3) >>],
  <% endfor %>
)
<% endmacro %>

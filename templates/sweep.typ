<# An analysis over a list or a grid of values. #>
<% import "macros.typ" as m %>
<% set points = r.points[:400] %>
<% set methods = r.points | map(attribute="methods") | select | first | default({}) | list %>
<% set methods = methods if methods | length > 1 else [] %>
<% set has = {
  "value": points | selectattr("value", "defined") | list,
  "chance": points | selectattr("probability_of_failure", "defined") | list,
  "mode": points | selectattr("mode") | list,
  "governs": points | selectattr("governs", "defined") | list,
  "cost": points | selectattr("cost", "defined") | list,
  "judged": points | selectattr("required") | list,
} %>
<% set results = ["fs"] | chain(methods[1:], has | items | selectattr("1")) | list | length %>
<< m.show(figures.chart, t("sweep.figure")) >>

<% set is_grid = r.paths | length == 2 and r.shape | min > 1 and r.shape | min <= 12 and r.points | length <= 400
  and not (has.cost or points | selectattr("error", "defined") | list) %>
<% set measure = t("axis.value_found" if has.value else "check.probability" if has.chance
  else "utilisation" if r.by_utilisation else "factor_of_safety") %>
<% if full and is_grid %>
<# The input with fewer values runs across. #>
<% set turned = r.shape[1] > r.shape[0] %>
<% set places = range(points | length) | batch(r.shape[1]) | list %>
<% set lines = places[0] | zip(*places[1:]) | list if turned else places %>
<% set down, across = [1, 0] if turned else [0, 1] %>
#intro[<< t("sweep.matrix", result=measure, down=r.paths[down] | inner_label, across=r.paths[across] | inner_label) >>
<% if points | selectattr("ok", "false") | list %><< t("sweep.short") >><% endif %>]
#sheet(columns: (auto,) + (1fr,) * << lines[0] | length | code >>, align: right, size: 8.5pt, pad: 3pt,
  header: ([], <% for i in lines[0] %>[<< chapter.values[i][across] >>], <% endfor %>),
<% for line in lines %>
  [*<< chapter.values[line[0]][down] >>*],
<% for i in line %>
<% set p = points[i] %>
  <% if p.ok is false %>table.cell(fill: bad.lighten(82%))<% endif %>[<< p.value | q(r.value_kind, 6) if has.value
    else p.probability_of_failure | percent(3) ~ " %" if has.chance
    else p.utilisation | usage if r.by_utilisation else p.fs | fs(p.required) >>
    <%- if p.governs is defined %>\ #text(size: 6.5pt, fill: muted)[<< p.governs >>]<% endif %>],
<% endfor %>
<% endfor %>
)
<% elif full %>
#sheet(columns: (1fr,) * << r.paths | length | code >> + (1fr,) * << results | code >>, align: right,
  size: << (7.5 if results > 8 else 8.5) | code >>pt, pad: 3pt,
  header: (<% for path in r.paths %>[<< path | label >>], <% endfor %>
    <% if has.value %>[<< t("axis.value_found") >>], <% endif %>
    <% if has.chance %>[<< t("check.probability") >>], <% endif %>
    [<< t("utilisation" if r.by_utilisation else "symbol.fs") >>
      <%- if methods %>, << t("method." ~ methods[0]) >><% endif %>],
    <% for name in methods[1:] %>[<< t("method." ~ name) >>], <% endfor %>
    <% if has.mode %>[<< t("slope.mode") >>], <% endif %>
    <% if has.governs %>[<< t("sweep.governs") >>], <% endif %>
    <% if has.cost %>[<< t("cost") >>], <% endif %>
    <% if has.judged %>[<< t("verdict") >>],<% endif %>
  ),
<% for p in points %>
  <% for value in chapter.values[loop.index0] %>[<< value >>], <% endfor %>
<% if p.error is defined %>
  table.cell(colspan: << results | code >>, align: left, text(fill: bad)[<< t("no_result") >> << p.error >>]),
<% else %>
  <% if has.value %>[<< p.value | q(r.value_kind, 6) >>], <% endif %>
  <% if has.chance %>[<< p.probability_of_failure | percent(3) >> %], <% endif %>
  [*<< p.utilisation | usage if r.by_utilisation else p.fs | fs(p.required) >>*],
  <% for name in methods[1:] %>[<< (p.methods[name].fs if name in p.methods else none) | n(3) >>], <% endfor %>
  <% if has.mode %>[<< t("mode." ~ p.mode) if p.mode else none >>], <% endif %>
  <% if has.governs %>[<< p.governs | default(none) >>], <% endif %>
  <% if has.cost %>[<< p.cost | default(none) | money(0) >>], <% endif %>
  <% if has.judged %>verdict(<< typst(p.ok) >>),<% endif %>

<% endif %>
<% endfor %>
)
<% if r.points | length > points | length %>
#note[<< t("sweep.cut_short", shown=points | length, count=r.points | length) >>]
<% endif %>
<% endif %>
<% if full %>
<< m.show(figures.surfaces, t("sweep.figure_surfaces", paths=r.paths | map("inner_label") | join("; ")),
  chapter.model) >>
<% endif %>

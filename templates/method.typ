<# The calculation of one method of slices. #>
<% import "macros.typ" as m %>
<% import "steps.typ" as steps %>

<% macro table_of_factors(r) %>
<% set methods = r.methods | items | list %>
<% set first = methods[0][1] %>
<% if methods | length > 1 %>
<% set placed = r.settings is defined %>
#sheet(columns: (1.3fr, 1.2fr, auto<% if placed %>, auto, auto, auto, auto<% endif %>),
  align: (left, left, right, right, left, right, right), pad: 5pt,
  header: ([<< t("method") >>], [<< t("method.balances") >>], [<< t("symbol.fs") >>],
<% if placed %>
    $lambda$, [<< t("slope.mode") >>], [<< t("slope.entry") >> $x$ (<< unit("length") >>)],
    [<< t("slope.exit") >> $x$ (<< unit("length") >>)],
<% endif %>
  ),
<% for name, own in methods %>
  [<< t("method." ~ name) >><% if loop.first %> #text(fill: muted)[(<< t("method.first") >>)]<% endif %>],
  [<< t("balance." ~ own.balances) >>],
  [<% if own.fs is none %><< t("method.failed") >><% else %>*<< own.fs | n(3) >>*<% endif %>],
<% if placed and own.mode is defined %>
  [<< own.lambda | n(3) >>], [<< t("mode." ~ own.mode) >>], [<< own.entry[0] | n(2) >>], [<< own.exit[0] | n(2) >>],
<% elif placed %>
  [—], [—], [—], [—],
<% endif %>
<% endfor %>
)
<% endif %>
<% if first.load_cases %>
<% set both = first.load_cases | map(attribute="condition") | unique | list | length > 1 %>
<< t("slope.load_cases") >>
<% for case in first.load_cases %>
<< m.load_case(case, both) >>: << t("symbol.fs") >> = << case.fs | n(3) >><< "." if loop.last else " |" >>
<% endfor %>
<% endif %>
<% endmacro %>

<% macro slices(own, decimals, most=300) %>
<% set rows = own.slices %>
<% set has = own.has %>
<% set force = unit("line_force") %>
<% set lengths = rows | map(attribute="base_length") | list | decimals(4) %>
<% set stresses = rows | map(attribute="pore_pressure") | chain(rows | map(attribute="cohesion")) | list
  | decimals(3) %>
<% set columns = [
  ["b", unit("length"), "width", lengths, true],
  ["l", unit("length"), "base_length", lengths, true],
  ["alpha", "°", "alpha", 2, true],
  ["c", unit("pressure"), "cohesion", stresses, true],
  ["phi.alt", "°", "friction_angle", 1, true],
  ["u", unit("pressure"), "pore_pressure", stresses, has.pore],
  ["W", force, "weight", decimals, true],
  ["V", force, "known.vertical", decimals, has.vertical],
  ["H", force, "known.horizontal", decimals, has.horizontal],
  ["M", unit("moment"), "known.moment", decimals, has.moment],
  ["omega", "", "lever", 3, has.lever],
  ["m_alpha", "", "m_alpha", 3, has.m_alpha],
  ["N'", force, "normal", decimals, true],
  ["R", force, "resisting", decimals, true],
  ["D", force, "driving", decimals, true],
] | selectattr("4") | list %>
<% set printed = namespace(columns=[]) %>
<% for symbol, own_unit, key, places, _ in columns %>
<% set values = rows | map(attribute=key) | list %>
<% set summed = key in ["weight", "resisting", "driving"] %>
<% set column = values | column(places) if summed else {"cells": values | map("n", places) | list, "total": ""} %>
<% set printed.columns = printed.columns + [column] %>
<% endfor %>
<% set soils = rows[0].material is not none %>
<% set sides = own.sides[1:] %>
<% set heads = columns + ([["E", force], ["X", force]] if sides else []) %>
#sheet(columns: (6.5mm,<% if soils %> 9.5mm,<% endif %>) + (1fr,) * << heads | length | code >>, align: right,
  size: << (7 if heads | length > 13 else 7.8) | code >>pt, pad: 1.6pt,
  header: ([<< t("slice.number") >>], <% if soils %>[<< t("slice.soil") >>], <% endif %>
    <%- for head in heads %>head($<< head[0] | safe >>$)[<< head[1] >>], <% endfor %>),
  total: ([Σ], <% if soils %>[], <% endif %>
    <%- for column in printed.columns %>[<< column.total >>], <% endfor %><% if sides %>[], [],<% endif %>),
<% set every = range(rows | length) | batch(most) | length %>
<% for i in range(0, rows | length, every) %>
<% set row = rows[i] %>
  << i | ordinal | str >>, <% if soils %><< row.material | ordinal | str >>, <% endif %>
  <%- for column in printed.columns %><< column.cells[i] | str >>, <% endfor %>
  <%- for key in ["normal", "shear"] if sides %><< sides[i][key] | n(decimals) | str >>, <% endfor %>

<% endfor %>
)
<% if every > 1 %>
#note[<< t("slice.thinned", every=every, count=rows | length) >>]
<% endif %>
<% endmacro %>

<% macro supports(own) %>
<% set passive = own.has.passive %>
#lead[<< t("slope.supports") >>]
#sheet(columns: (1fr,) + (auto,) * << (10 if passive else 9) | code >>, align: (left,) + (right,) * 10, size: 8.5pt,
  noted: true,
  header: ([<< t("name") >>], [<< t("support.row") >>], [<< t("slice.slice") >>],
    head[<< t("support.from_head") >>][<< unit("length") >>],
<% for key in ["support.tensile", "support.pullout", "support.plate"] %>
    head[<< t(key) >>][<< unit("force") >>],
<% endfor %>
<% for symbol in ["T", "T_v", "T_h", "P"] if passive or symbol != "P" %>
    head($<< symbol | safe >>$)[<< unit("line_force") >>],
<% endfor %>
  ),
  <% if passive %>total: ([Σ],) + ([],) * 9 + ([<< own.totals.passive | g >>],),<% endif %>

<% for pull in own.supports %>
  [<< pull.name >> #text(fill: muted)[(<< t("support.passive" if pull.passive else "support.active") >>)]],
  [<< pull.row | ordinal >>], [<< pull.slice | ordinal >>], [<< pull.distance | n(2) >>],
<% for value in [pull.capacities.tensile, pull.capacities.pullout, pull.capacities.stripping, pull.force,
  pull.action.vertical, pull.action.horizontal] + ([pull.resisting] if passive else []) %>
  [<< value | g >>],
<% endfor %>
<% endfor %>
)
#note[<< t("slope.supports.note") >>]
<% endmacro %>

<# `detailed` adds one slice's numbers and the table of slices. #>
<% macro calculation(name, own, r, chapter, detailed) %>
<% set governs = name == r.methods | first %>
== << t("method." ~ name) >>
#intro[<< t("assumes." ~ name ~ ("_constant" if name == "morgenstern_price" and not r.settings.half_sine else "")) >>
<% if governs and r.settings is defined and own.fs is not none %>
<< t("slope.equal_width" if r.settings.equal_width else "slope.equal_arc", asked=r.settings.slices,
  count=own.slices | length) >>
<% endif %>
<% if own.by_moments_alone is defined and own.by_moments_alone %>
<< t("slope.moments_alone") >>
<% endif %>
<% if own.load_cases or own.kh or own.kv or own.condition == "undrained" %>
<< t("slope.load_case") >> << m.load_case(own, true) >>.
<% endif %>
]
<% if own.fs is none %>
#caution[*<< t("no_result") >>* << own.error >>]
<% else %>
<% set has = own.has %>
<# Enough decimals for five digits in the driving sum, and three in the largest slice. #>
<% set largest = own.slices | map(attribute="resisting") | list %>
<% set decimals = [[own.totals.driving] | decimals(5), largest | decimals(3)] | max %>
<% if detailed %>
<< steps.show(own.slice_steps) >>
#note[<< sentences(
  t("slice.symbols"),
  t("slice.symbols.suction") if chapter.model.materials | selectattr("suction") | list,
  t("slice.symbols.pore") if has.pore,
  t("slice.symbols.known") if has.vertical or has.horizontal,
  t("slice.symbols.moment") if has.moment,
  t("slice.symbols.lever") if has.lever,
  t("slice.symbols.passive") if has.passive,
  t("slice.symbols.sides") if own.sides,
) >>]
<% if own.supports %><< supports(own) >><% endif %>
<< slices(own, decimals, chapter.most_rows) >>
<% else %>
<< steps.formulas(own.slice_steps) >>
<% set with_sides = r.methods | items | selectattr("1.sides", "defined") | selectattr("1.sides") %>
<% if own.sides and name == with_sides | map(attribute="0") | first %>
#note[<< t("slice.symbols.sides") >>]
<% endif %>
<% endif %>
<< steps.show(own.steps) >>
<% if governs %><< steps.show(r.conclusion) >><% endif %>

<% if detailed and own.iterations %>
<% set shown = own.iterations[-8:] %>
#block(sticky: true, note[<< t("slice.iterations") >>])
#sheet(columns: (auto,) + (auto,) * << shown | length | code >>, align: (x, _) => if x == 0 { left } else { right },
  size: 8.5pt, pad: 7pt,
  [<< t("slice.trial") >>], <% for step in shown %>[<< step.trial | n(4) >>], <% endfor %>

  [<< t("slice.gives") >>], <% for step in shown %>[<< step.result | n(4) >>], <% endfor %>

)
<% endif %>
<% if own.sides %>
#note[<% if own.lambda is not none %>$lambda$ = << own.lambda | n(4) >>. <% endif %><< sentences(
  t("slice.force_residual", force=own.force_residual | n(decimals), unit=unit("line_force")),
  t("slice.moment_residual", moment=own.moment_residual | n(decimals), unit=unit("moment"))
    if own.moment_residual is not none,
  t("slice.critical_acceleration", value=own.critical_acceleration | n(3)) if own.critical_acceleration is not none,
) >>]
<% set drawn = [
  [chapter.figures["thrust_" ~ name], t("slope.figure_thrust")],
  [chapter.figures["lambda_" ~ name], t("slope.figure_lambda")],
  [chapter.figures["sides_" ~ name], t("slope.figure_sides")],
] | selectattr("0") | list %>
<< m.pair(drawn[:2]) >>
<% endif %>
<% if not governs and own.search is defined %>
#block(sticky: true, note[<< t("slope.own_surface", tried=own.search.tried | money(0)) >>])
#typed(<< chapter.surfaces[name] | str >>)
<% endif %>
<% endif %>
<% endmacro %>

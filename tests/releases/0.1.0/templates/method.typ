<# The calculation of one method of slices. #>
<% import "macros.typ" as m %>

<% macro table_of_factors(r) %>
<% set methods = r.methods | items | list %>
<% set first = methods[0][1] %>
<% if methods | length > 1 %>
<% set placed = r.type == "slope" %>
#sheet(columns: (1.3fr, 1.2fr, auto<% if placed %>, auto, auto, auto, auto<% endif %>), align: (left, left, right, right, left, right, right), pad: 5pt,
  header: ([<< t("method") >>], [<< t("method.balances") >>], [<< t("symbol.fs") >>],
    <% if placed %>$lambda$, [<< t("slope.mode") >>], [<< t("slope.entry") >> $x$ (<< unit("length") >>)], [<< t("slope.exit") >> $x$ (<< unit("length") >>)]<% endif %>),
  <% for name, own in methods %>
  [<< t("method." ~ name) >><% if loop.first %> #text(fill: muted)[(<< t("method.first") >>)]<% endif %>],
  [<< t("balance.moments" if name in ["fellenius", "bishop"] else "balance.both" if name in ["spencer", "morgenstern_price", "janbu_generalized", "bishop_rigorous", "sarma"] else "balance.forces") >>],
  [<% if own.fs is none %><< t("method.failed") >><% else %>*<< own.fs | n(3) >>*<% endif %>],
  <% if placed %>
  [<< own.lambda | n(3) if name in ["spencer", "morgenstern_price", "sarma"] else none >>],
  <% if own.mode is defined %>[<< t("mode." ~ own.mode) >>], [<< own.entry[0] | n(2) >>], [<< own.exit[0] | n(2) >>],<% else %>[—], [—], [—],<% endif %>
  <% endif %>
  <% endfor %>
)
<% endif %>
<% if first.load_cases %>
<% set both = first.load_cases | map(attribute="condition") | unique | list | length > 1 %>
<< t("slope.load_cases") >> <% for case in first.load_cases %><< m.load_case(case, both) >>: << t("symbol.fs") >> = << case.fs | n(3) >><< "." if loop.last else " |" >> <% endfor %>

<% endif %>
<% endmacro %>

<# Which terms this case has. #>
<% macro formulas(name, own, has) %>
<% set V = ("V" if has.vertical else "W") | safe %>
<% set lever = ("omega" if has.lever else "") | safe %>
<% set load %><< V >><% if has.passive and name != "fellenius" %> + P_v slash F<% endif %><% if own.sides %> + Delta X<% endif %><% endset %>
<% if name == "fellenius" %>
#step([<< t("slice.normal") >>], $N'$, $<< V >> cos alpha<% if has.horizontal %> - H sin alpha<% endif %><% if has.pore %> - u l<% endif %>$)
#step([<< t("slice.resisting") >>], $R$, $<< lever >> <% if has.lever %>(c l + N' tan phi.alt)<% else %>c l + N' tan phi.alt<% endif %>$)
<% else %>
#step([<< t("slice.resisting") >>], $R$, $<< lever >> (c b + <% if has.pore %>(<< load >> - u b)<% elif has.passive or own.sides %>(<< load >>)<% else %><< V >><% endif %> tan phi.alt) / (m_alpha<% if name is startingwith("janbu") and not own.sides %> cos alpha<% endif %>)<% if own.sides %> cos alpha<% endif %>
  quad << word("with") >> quad m_alpha = cos alpha + (sin alpha tan phi.alt) / F<% if own.correction %>_0<% endif %>$)
<% endif %>
<% if own.sides %>
#step([<< t("slice.driving") >>], $D$, $<% if has.pore %>(N' + u l)<% else %>N'<% endif %> sin alpha<% if has.horizontal %> + H<% endif %>
  quad << word("with") >> quad N' = (<< load >><% if has.pore %> - u b<% endif %> - c l sin alpha slash F) / m_alpha$)
<% elif name is startingwith("janbu") %>
#step([<< t("slice.driving") >>], $D$, $<< V >> tan alpha<% if has.horizontal %> + H<% endif %>$)
<% else %>
#step([<< t("slice.driving") >>], $D$, $<< lever >> <% if has.lever %>(<% endif %><< V >> sin alpha<% if has.horizontal %> + H cos alpha<% endif %><% if has.lever %>)<% endif %><% if has.moment %> + M slash r<% endif %>$)
<% endif %>
<% endmacro %>

<# The heaviest slice, worked through. #>
<% macro example(name, own, has) %>
<% set heaviest = own.slices | map(attribute="weight") | max %>
<% set found = namespace(i=0) %>
<% for slice in own.slices %><% if slice.weight == heaviest %><% set found.i = loop.index0 %><% endif %><% endfor %>
<% set s = own.slices[found.i] %>
<% set F = own.fs / (own.correction.f0 if own.correction else 1) %>
<% set alpha = s.alpha | deg %>
<% set lever %><% if has.lever %><< s.lever | f >> times<% endif %><% endset %>
<% set load %><< s.known.vertical | f(5) >><% if s.passive.vertical %> + << s.passive.vertical | f >> slash << F | n(3) >><% endif %><% if own.sides %> + << (own.sides[found.i + 1].shear - own.sides[found.i].shear) | f >><% endif %><% if has.pore %> - << s.pore_pressure | f >> times << s.width | f >><% endif %><% endset %>
<% if name == "fellenius" %>
#step([<< t("slice.example", n=found.i + 1) >>], $N'$, $<< s.known.vertical | f(5) >> cos << alpha >><% if has.horizontal %> - << s.known.horizontal | f >> sin << alpha >><% endif %><% if has.pore %> - << s.pore_pressure | f >> times << s.base_length | f >><% endif %>$, result: [<< s.normal | q("line_force") >>])
#step([], $R$, $<< lever >> (<< s.cohesion | f >> times << s.base_length | f >> + << s.normal | f >> tan << s.friction_angle | q("angle") >>)$, result: [<< s.resisting | q("line_force") >>])
<% else %>
#step([<< t("slice.example", n=found.i + 1) >>], $R$, $<< lever >> (<< s.cohesion | f >> times << s.width | f >> + <% if has.pore or own.sides or s.passive.vertical %>(<< load >>)<% else %><< load >><% endif %> tan << s.friction_angle | q("angle") >>) / (<< s.m_alpha | f >><% if name is startingwith("janbu") and not own.sides %> cos << alpha >><% endif %>)<% if own.sides %> cos << alpha >><% endif %>$, result: [<< s.resisting | q("line_force") >>])
<% endif %>
#step([], $D$,
  <% if own.sides %>
  $(<< s.normal | f >><% if has.pore %> + << s.pore_pressure | f >> times << s.base_length | f >><% endif %>) sin << alpha >><% if has.horizontal %> + << s.known.horizontal | f >><% endif %>$,
  <% elif name is startingwith("janbu") %>
  $<< s.known.vertical | f(5) >> tan << alpha >><% if has.horizontal %> + << s.known.horizontal | f >><% endif %>$,
  <% else %>
  $<< lever >> <% if has.lever %>(<% endif %><< s.known.vertical | f(5) >> sin << alpha >><% if has.horizontal %> + << s.known.horizontal | f >> cos << alpha >><% endif %><% if has.lever %>)<% endif %><% if has.moment %> + << s.known.moment | f >> slash << own.surface.circle.radius | f(5) >><% endif %>$,
  <% endif %>
  result: [<< s.driving | q("line_force") >>])
<% endmacro %>

<% macro slices(name, own, has, decimals) %>
<% set rows = own.slices %>
<% set force = unit("line_force") %>
<% set lengths = rows | map(attribute="base_length") | list | decimals(4) %>
<% set stresses = ((rows | map(attribute="pore_pressure") | list) + (rows | map(attribute="cohesion") | list)) | decimals(3) %>
<% set columns = [
  ["b", unit("length"), "width", lengths, true], ["l", unit("length"), "base_length", lengths, true], ["alpha", "°", "alpha", 2, true],
  ["c", unit("pressure"), "cohesion", stresses, true], ["phi.alt", "°", "friction_angle", 1, true], ["u", unit("pressure"), "pore_pressure", stresses, has.pore],
  ["W", force, "weight", decimals, true], ["V", force, "known.vertical", decimals, has.vertical], ["H", force, "known.horizontal", decimals, has.horizontal],
  ["M", unit("moment"), "known.moment", decimals, has.moment], ["omega", "", "lever", 3, has.lever], ["m_alpha", "", "m_alpha", 3, name != "fellenius"],
  ["N'", force, "normal", decimals, true], ["R", force, "resisting", decimals, true], ["D", force, "driving", decimals, true],
] | selectattr("4") | list %>
<% set printed = namespace(columns=[]) %>
<% for symbol, own_unit, key, places, _ in columns %>
<% set values = rows | map(attribute=key) | list %>
<% set printed.columns = printed.columns + [values | column(places) if key in ["weight", "resisting", "driving"] else {"cells": values | map("n", places) | list, "total": ""}] %>
<% endfor %>
<% set soils = rows[0].material is not none %>
<% set count = columns | length + (2 if own.sides else 0) %>
#sheet(columns: (6.5mm,<% if soils %> 9.5mm,<% endif %>) + (1fr,) * << count | string | safe >>, align: right, size: << ("7pt" if count > 13 else "7.8pt") | safe >>, pad: 1.6pt,
  header: ([<< t("slice.number") >>], <% if soils %>[<< t("slice.soil") >>], <% endif %><% for symbol, own_unit, _, _, _ in columns %>head($<< symbol | safe >>$)[<< own_unit >>], <% endfor %><% if own.sides %>head($E$)[<< force >>], head($X$)[<< force >>],<% endif %>),
  total: ([Σ], <% if soils %>[], <% endif %><% for column in printed.columns %>[<< column.total >>], <% endfor %><% if own.sides %>[], [],<% endif %>),
  <% for row in rows %>
  <% set i = loop.index0 %>
  "<< loop.index | string | safe >>", <% if soils %><< ("—" if row.material is none else row.material + 1) | string | str >>, <% endif %><% for column in printed.columns %><< column.cells[i] | str >>, <% endfor %><% if own.sides %><< own.sides[i + 1].normal | n(decimals) | str >>, << own.sides[i + 1].shear | n(decimals) | str >>,<% endif %>

  <% endfor %>
)
<% endmacro %>

<% macro supports(own) %>
#lead[<< t("slope.supports") >>]
<% set passive = own.supports | selectattr("passive") | list %>
#sheet(columns: (1fr,) + (auto,) * << (10 if passive else 9) | string | safe >>, align: (left,) + (right,) * 10, size: 8.5pt, noted: true,
  header: ([<< t("name") >>], [<< t("support.row") >>], [<< t("slice.slice") >>], head[<< t("support.from_head") >>][<< unit("length") >>], head[<< t("support.tensile") >>][<< unit("force") >>],
    head[<< t("support.pullout") >>][<< unit("force") >>], head[<< t("support.plate") >>][<< unit("force") >>], head($T$)[<< unit("line_force") >>], head($T_v$)[<< unit("line_force") >>], head($T_h$)[<< unit("line_force") >>],
    <% if passive %>head($P$)[<< unit("line_force") >>],<% endif %>),
  <% if passive %>total: ([Σ],) + ([],) * 9 + ([<< own.totals.passive | g >>],),<% endif %>
  <% for pull in own.supports %>
  [<< pull.name >> #text(fill: muted)[(<< t("support.passive" if pull.passive else "support.active") >>)]], [<< pull.row + 1 >>], [<< pull.slice + 1 >>], [<< pull.distance | n(2) >>],
  <% for value in [pull.capacities.tensile, pull.capacities.pullout, pull.capacities.stripping, pull.force, pull.action.vertical, pull.action.horizontal] + ([pull.resisting] if passive else []) %>[<< value | g >>], <% endfor %>

  <% endfor %>
)
#note[<< t("slope.supports.note") >>]
<% endmacro %>

<# `detailed` adds the formulas and the table of slices. #>
<% macro calculation(name, own, r, chapter, detailed) %>
<% set governs = name == r.methods | first %>

== << t("method." ~ name) >>
#intro[<< t("assumes." ~ name ~ ("_constant" if name == "morgenstern_price" and not r.settings.half_sine else "")) >>
<% if governs and r.settings is defined and own.fs is not none %>
<< t("slope.equal_width" if r.settings.equal_width else "slope.equal_arc", asked=r.settings.slices, count=own.slices | length) >>
<% endif %>
<% if own.load_cases or own.kh or own.kv or own.condition == "undrained" %>
<< t("slope.load_case") >> << m.load_case(own, true) >>.
<% endif %>
]
<% if own.fs is none %>
#caution[*<< t("no_result") >>* << own.error >>]
<% else %>
<% set rows = own.slices %>
<% set tiny = 1e-9 * (rows | map(attribute="known.vertical") | map("abs") | max) %>
<% set seen = namespace(vertical=false, lever=false) %>
<% for row in rows %>
<% if (row.known.vertical - row.weight) | abs > tiny %><% set seen.vertical = true %><% endif %>
<% if name in ["bishop", "fellenius"] and row.lever != 1 %><% set seen.lever = true %><% endif %>
<% endfor %>
<% set has = {
  "vertical": seen.vertical, "lever": seen.lever, "passive": own.supports | selectattr("passive") | list,
  "pore": rows | selectattr("pore_pressure") | list, "horizontal": rows | selectattr("known.horizontal") | list,
  "moment": name in ["bishop", "fellenius"] and rows | selectattr("known.moment") | list,
} %>
<# Enough decimals for five digits in the driving sum, and three in the largest slice. #>
<% set decimals = [[own.totals.driving] | decimals(5), rows | map(attribute="resisting") | list | decimals(3)] | max %>
<% set resisting = (rows | map(attribute="resisting") | list | column(decimals)).total %>
<% set driving = (rows | map(attribute="driving") | list | column(decimals)).total %>
<< formulas(name, own, has) >>
<% if own.sides and not detailed and name == r.methods | items | selectattr("1.sides", "defined") | selectattr("1.sides") | map(attribute="0") | first %>
#note[<< t("slice.symbols.sides") >>]
<% endif %>
<% if detailed %>
#note[<< t("slice.symbols") >><% if chapter.model.materials | selectattr("suction") | list %> << t("slice.symbols.suction") >><% endif %><% if has.pore %> << t("slice.symbols.pore") >><% endif %><% if has.vertical or has.horizontal %> << t("slice.symbols.known") >><% endif %><% if has.moment %> << t("slice.symbols.moment") >><% endif %><% if has.lever %> << t("slice.symbols.lever") >><% endif %><% if has.passive %> << t("slice.symbols.passive") >><% endif %><% if own.sides %> << t("slice.symbols.sides") >><% endif %>]
<< example(name, own, has) >>
<% if own.supports %><< supports(own) >><% endif %>
<< slices(name, own, has, decimals) >>
<% endif %>
<% set sums %>(sum R<% if has.passive %> + P<% endif %>) / (sum D)<% endset %>
<% set numbers %>(<< resisting >><% if has.passive %> + << own.totals.passive | n(decimals) >><% endif %>) / << driving >><% endset %>
<% set check = m.slope_check(r) if governs else "none" | safe %>
<% set least = r.required if governs and r.required is defined else none %>
<% if own.correction %>
<% set c = own.correction %>
#step([<< t("slice.uncorrected") >>], $F_0$, $<< sums >>$, $<< numbers >>$, result: [<< (own.fs / c.f0) | n(4) >>])
#step([<< t("slice.correction", depth=c.depth | q("length"), chord=c.chord | q("length")) >>], $f_0$, $1 + b_1 (d / L - << 1.4 | g >> (d / L)^2)$,
  $1 + << c.b | g >> (<< (c.depth / c.chord) | g >> - << 1.4 | g >> times << (c.depth / c.chord) | g >>^2)$, result: [<< c.f0 | n(4) >>])
#step([<< t("factor_of_safety") >>], $F$, $f_0 F_0$, $<< c.f0 | n(4) >> times << (own.fs / c.f0) | n(4) >>$, result: [<< own.fs | n(3, least) >>], check: << check >>)
<% else %>
#step([<< t("factor_of_safety") >>], $F$, $<< sums >>$, $<< numbers >>$, result: [<< own.fs | n(3, least) >>], check: << check >>)
<% endif %>
<% if governs %><< m.conclusion(r, own.fs) >><% endif %>
<% if detailed and own.iterations %>
<% set shown = own.iterations[-8:] %>
#block(sticky: true, note[<< t("slice.iterations") >>])
#sheet(columns: (auto,) * << (1 + shown | length) | string | safe >>, align: (x, _) => if x == 0 { left } else { right }, size: 8.5pt, pad: 7pt,
  [<< t("slice.trial") >>], <% for step in shown %>[<< step.trial | n(4) >>], <% endfor %>
  [<< t("slice.gives") >>], <% for step in shown %>[<< step.result | n(4) >>], <% endfor %>
)
<% endif %>
<% if own.sides %>
#note[<% if own.lambda is not none %>$lambda$ = << own.lambda | n(4) >>. <% endif %><< t("slice.force_residual", force=own.force_residual | n(decimals), unit=unit("line_force")) >>
<% if own.moment_residual is not none %><< t("slice.moment_residual", moment=own.moment_residual | n(decimals), unit=unit("moment")) >><% endif %>
<% if own.critical_acceleration is not none %> << t("slice.critical_acceleration", value=own.critical_acceleration | n(3)) >><% endif %>]
<% set f = chapter.figures %>
<< m.pair(([[f["thrust_" ~ name], t("slope.figure_thrust")], [f["lambda_" ~ name], t("slope.figure_lambda")], [f["sides_" ~ name], t("slope.figure_sides")]] | selectattr("0") | list)[:2]) >>
<% endif %>
<% if not governs and own.search is defined %>
#block(sticky: true, note[<< t("slope.own_surface", tried=own.search.tried | money(0)) >>])
#typed(<< chapter.surfaces[name] | str >>)
<% endif %>
<% endif %>
<% endmacro %>

<# A wall of sheet piles or soldier piles, in each load case. #>
<% import "macros.typ" as m %>
<% import "steps.typ" as steps %>
<% set piles = chapter.model.wall.embedded.piles %>
<% macro pressures(entries, title, symbols, with_moments) %>
<% set places = entries | map(attribute="force") | list | decimals(4) %>
<% set forces = entries | map(attribute="force") | list | column(places) %>
<% set moments = entries | map(attribute="moment") | list | column(places) %>
#sheet(columns: (1fr,) + (auto,) * << (7 if with_moments else 5) | code >>, align: (left,) + (right,) * 7, size: 8pt,
  header: ([<< t(title) >>], head($y$)[<< unit("length") >>], $K$, head($sigma'_v$)[<< unit("pressure") >>],
    head($p$)[<< unit("pressure") >>], head($P_<< symbols | safe >>$)[<< unit("line_force") >>],
<% if with_moments %>
    head[<< t("strength.arm") >>][<< unit("length") >>], head($M_<< symbols | safe >>$)[<< unit("moment") >>],
<% endif %>
  ),
  total: ([Σ], [], [], [], [], [<< forces.total >>], <% if with_moments %>[], [<< moments.total >>]<% endif %>),
<% for row in entries %>
  [<< row.name >><% if row.cohesion %>, $c$ = << row.cohesion | g >><% endif %>
    <%- if row.share != 1 %> (× << row.share | g >>)<% endif %>],
  [<< row.levels | map("n", 2) | join(" … ") >>], [<< row.k | g if row.k else "" >>],
  [<< row.stress | map("g") | join(" … ") if row.stress else "" >>],
  [<< row.pressure | map("n", 2) | join(" … ") if row.is_straight else t("embedded.curved") >>],
  [<< forces.cells[loop.index0] >>],
  <% if with_moments %>[<< row.arm | n(3) >>], [<< moments.cells[loop.index0] >>],<% endif %>

<% endfor %>
)
<% endmacro %>
<% macro both(table, with_moments=true) %>
<% if table.active %><< pressures(table.active, "legend.active", "a", with_moments) >><% endif %>
<% if table.passive %><< pressures(table.passive, "legend.passive", "p", with_moments) >><% endif %>
<% endmacro %>
<% if not chapter.repeats %><< m.show(figures.wall, t("wall.figure"), chapter.model) >><% endif %>
<% for case in r.cases if full %>
<% set own = case.working %>
<% set rows = [case.anchors | length, 2] | min %>
<% set suffix %>
<%- if case.factors %>: << case.factors.name >><% elif case.for_anchors %>: << t("embedded.for_anchors") >><% endif %>
<%- if r.cases | length > 1 and (case.kv or case.condition == "undrained") %>, << m.load_case(case, true) >><% endif %>
<%- endset %>
== << t("embedded.pressures") >><< suffix >>
#intro[<< sentences(
  t("embedded.diagram." ~ case.diagram),
  t("embedded.overdig", depth=case.overdig | q("length")) if case.overdig,
  t("embedded.bank", angle=case.backfill_slope | q("angle")) if case.backfill_slope,
  t("embedded.q", pressure=case.surcharge | q("pressure")) if case.surcharge,
  t("embedded.seepage", gradient=case.seepage_gradient | g(3)) if case.seepage_gradient,
  t("embedded.piles") if piles,
  t("embedded.design_values", friction=case.factors.friction | g, undrained=case.factors.undrained | g) if case.factors,
) >>]
<< steps.show(own.pressure_steps) >>
<% if not case.for_anchors %>
<< both(own.built, rows < 2) >>
#note[<< sentences(t("embedded.symbols"), t("embedded.rule." ~ rows, level=own.built.about | q("length"))) >>]
<< steps.show(own.embedment_steps) >>
<< sentences(
  t("embedded.required", depth=case.embedment.required | q("length")) if case.embedment.required is not none
    else t("embedded.never"),
  t("embedded.limit", depth=case.embedment.limit | q("length")) if case.embedment.limit is not none,
) >>
<% endif %>
<< m.show(figures["beam_" ~ loop.index0], t("embedded.figure")) >>

== << t("embedded.forces") >><< suffix >>
#intro[<< t("embedded.statics" if rows < 2 else "embedded.hinge" if case.hinged else "embedded.tributary") >>
<% if case.deep_span and rows > 1 %><< t("embedded.deep_span") >><% endif %>]
<% if rows and not case.factors %>
<% if own.balanced %><< both(own.balanced) >><% endif %>
<% if case.reaction is not none %>
#sheet(columns: (1fr, auto, auto), align: (left, right, right), size: 8.5pt,
  header: ([], [$y$ (<< unit("length") >>)], [$T_h$ (<< unit("line_force") >>)]),
<% for row in case.anchors | reverse %>
  [<< row.support >>], [<< row.level | n(2) >>], [<< row.horizontal | g >>],
<% endfor %>
  [<< t("embedded.floor_share") >> $R$], [], [<< case.reaction | g >>],
)
<% endif %>
<< steps.show(own.anchor_steps) >>
<% endif %>
<% if not case.for_anchors %>
<% if own.bent %>
#block(sticky: true, note[<< t("embedded.above", level=own.bent.about | q("length")) >>])
<< both(own.bent) >>
<% else %>
#caution[<< t("embedded.no_balance") >>]
<% endif %>
<< steps.show(own.bending_steps) >>
<% if own.floor_steps %>
#lead[<< t("embedded.floor") >>]
<< steps.show(own.floor_steps) >>
#note[<< t("embedded.heave_symbols" if case.heave is defined else "embedded.piping_symbols") >>]
<% endif %>
<% endif %>
<% endfor %>

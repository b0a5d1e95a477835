<# A set of ground anchors: capacities, load, free length and schedule. #>
<% import "macros.typ" as m %>
<% set bond = r.bond %>
<% set p = r.rows[r.weakest_row].pullout %>
<% set L = r.bond_length | f %>
<< m.show(figures.layout, t("anchor.figure"), chapter.model) >>
<% if full %>

== << t("anchor.capacity") >>
#intro[<< t("bond." ~ bond.model) >><% if r.rows | length > 1 %> << t("anchor.weakest", row=r.weakest_row + 1) >><% endif %>]
#step([<< t("anchor.shaft") >>], $T_s$,
  <% if bond.model == "granular" %>
  $A thin overline(sigma'_v tan phi.alt') thin pi D L$, $<< bond.pressure_ratio | f >> times << p.mean_strength | f >> times pi times << bond.diameter | f >> times << L >>$,
  <% elif bond.model == "clay" %>
  $alpha overline(s_u) pi D L$, $<< bond.alpha | f >> times << p.mean_strength | f >> times pi times << bond.diameter | f >> times << L >>$,
  <% elif bond.model == "bond_stress" %>
  $tau pi D L$, $<< bond.stress | f >> times pi times << bond.diameter | f >> times << L >>$,
  <% else %>
  $t L$, $<< bond.rate | f >> times << L >>$,
  <% endif %>
  result: [<< p.shaft | q("force") >>])
<% if p.end %>
#step([<< t("anchor.end") >>], $T_e$,
  <% if bond.model == "granular" %>
  $N_q / k sigma'_v pi / 4 (D^2 - d^2)$, $<< p.nq | f >> / << bond.nq_ratio | f >> times << p.end_stress | f >> times << p.ring | f >>$,
  <% else %>
  $9 s_u pi / 4 (D^2 - d^2)$, $9 times << p.end_stress | f >> times << p.ring | f >>$,
  <% endif %>
  result: [<< p.end | q("force") >>])
<% endif %>
<% if r.tendon %>
#step([<< t("anchor.tendon_ultimate") >>], $T_t$, $n T_b$, $<< r.steel.count >> times << r.steel.breaking_load | f >>$, result: [<< r.tendon.ultimate | q("force") >>])
<% endif %>
<% if r.grout %>
#step([<< t("anchor.grout_ultimate") >>], $T_g$, $n pi d_t L tau_g$, $<< r.steel.count >> times pi times << r.steel.diameter | f >> times << L >> times << r.steel.grout_bond | f >>$, result: [<< r.grout.ultimate | q("force") >>])
<% endif %>
#note[<< t("anchor.symbols") >><% if p.end %> << t("anchor.symbols.end") >><% endif %><% if p.nq and bond.nq is none %> << t("anchor.symbols.nq") >><% endif %><% if r.tendon %> << t("anchor.symbols.bar" if r.steel.bar else "anchor.symbols.strand") >><% endif %><% if r.grout %> << t("anchor.symbols.grout") >><% endif %>]
<% endif %>
#sheet(columns: (1fr,) + (auto,) * 4, align: (left,) + (right,) * 4, pad: 6pt,
  header: ([<< t("anchor.mode") >>], [<< t("ultimate") >> (<< unit("force") >>)], [<< t("anchor.factor") >>], [<< t("allowable") >> (<< unit("force") >>)], [<< t("anchor.fs_at_load") >>]),
  <% for key in ["pullout", "tendon", "grout"] if r[key] %>
  [<< t("anchor." ~ key) >><% if r.governs == key %> #text(fill: muted)[(<< t("governs") >>)]<% endif %>], [<< r[key].ultimate | g >>], [<< r[key].required | g >>], [<% if r.governs == key %>*<< r[key].allowable | g >>*<% else %><< r[key].allowable | g >><% endif %>], [<< r[key].fs | n(2) >>],
  <% endfor %>
)
<% if full and (r.load is not none or r.of is defined) %>

== << t("anchor.load") >>
<% if r.of is defined %>
<< t("anchor.found" if r.load is not none else "anchor.not_found", of=chapter.of, before=r.fs_unsupported | n(3), after=r.fs_supported | n(3), target=r.target | g, load=r.load | q("force"), count=r.trials | length) >>
<% if r.load is not none %>
#step([<< t("anchor.force") >>], $P$, $(T n_r) / s$, $(<< r.load | f >> times << r.rows | length >>) / << r.spacing | f >>$, result: [<< r.required_force | q("line_force") >>])
<% endif %>
<% endif %>
<% if r.count %>
#step([<< t("anchor.rows_needed") >>], $n$, $ceil((P s) / T_a)$, $ceil((<< r.required_force | f >> times << r.spacing | f >>) / << r.allowable | f >>)$, result: [<< r.count >>])
<% if r.of is undefined %>
#step([<< t("check.anchor_load") >>], $T$, $(P s) / n$, $(<< r.required_force | f >> times << r.spacing | f >>) / << r.count >>$, result: [<< r.load | q("force") >>])
<% endif %>
<% endif %>
<% if r.load is not none %>
#step([<< t("utilisation") >>], $T / T_a$, $<< r.load | f >> / << r.allowable | f >>$, result: [<< r.utilisation | n(3) >>], check: [<< "≤" if r.checks[0].ok else ">" >> 1 #h(2mm) #verdict(<< typst(r.checks[0].ok) >>)])
#step([<< t("check.test_load") >>], $<< r.factors.test.value | f >> thin T$, result: [<< r.test_load | q("force") >>],
  <% for check in r.checks if check.id == "test_load" %>check: [<< "≤" if check.ok else ">" >> << 0.8 | g >> $T_t$ = << check.required | q("force") >> #h(2mm) #verdict(<< typst(check.ok) >>)]<% endfor %>)
#step([<< t("anchor.lock_off") >>], $<< r.factors.lock_off.value | f >> thin T$, result: [<< r.lock_off | q("force") >>])
#note[<< t("anchor.symbols.load") >><% if r.count %> << t("anchor.symbols.rows") >><% endif %><% if r.of is defined %> << t("anchor.count_note") >><% endif %>]
<% endif %>
<% if r.of is defined %>

<< t("anchor.free_length", least=r.free_length.least | q("length"), margin=r.margin | q("length", 3), required=r.free_length.required | q("length")) >>
<% endif %>
<% endif %>
#lead[<< t("anchor.schedule") >>]
#sheet(columns: (auto,) + (1fr,) * << (11 if r.of is defined else 10) | string | safe >>, align: right, size: 8pt, pad: 2.5pt,
  header: ([<< t("support.row") >>], <% for key in ["anchor.level", "support.spacing", "anchor.free", "support.bond"] + (["anchor.to_surface"] if r.of is defined else []) + ["anchor.cover"] %>head[<< t(key) >>][<< unit("length") >>], <% endfor %>head[<< t("support.inclination") >>][°],
    <% for key in ["anchor.pullout_ultimate", "anchor.design", "anchor.test", "anchor.lock"] %>head[<< t(key) >>][<< unit("force") >>], <% endfor %>),
  <% for row in r.rows %>
  [A<< loop.index >>], <% for value in [row.head[1] if row.head else none, r.spacing, r.free_length.provided, r.bond_length] + ([r.crossings[loop.index0].distance] if r.of is defined else []) + [row.cover] %>[<< value | n(2) >>], <% endfor %>[<< r.inclination | g >>],
  <% for value in [row.pullout.ultimate, r.load, r.test_load, r.lock_off] %>[<< value | g >>], <% endfor %>

  <% endfor %>
)

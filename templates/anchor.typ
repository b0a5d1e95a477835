<# A set of ground anchors: capacities, load, free length and schedule. #>
<% import "macros.typ" as m %>
<% import "steps.typ" as steps %>
<% set weakest = r.rows[r.weakest_row].pullout %>
<% set from_slope = r.of is defined %>
<% if from_slope or not chapter.repeats %>
<< m.show(figures.layout, t("anchor.figure"), chapter.model) >>
<% endif %>

<% if full %>
== << t("anchor.capacity") >>
#intro[<< sentences(
  t("bond." ~ r.bond.model),
  t("anchor.weakest", row=r.weakest_row | ordinal) if r.rows | length > 1,
) >>]
<< steps.show(r.capacity_steps) >>
#note[<< sentences(
  t("anchor.symbols") if not chapter.repeats,
  t("anchor.symbols.end") if weakest.end,
  t("anchor.symbols.nq") if weakest.nq and r.bond.nq is none,
  t("anchor.symbols.bar" if r.steel.bar else "anchor.symbols.strand") if r.tendon,
  t("anchor.symbols.grout") if r.grout,
) >>]
<% endif %>

#sheet(columns: (1fr,) + (auto,) * 4, align: (left,) + (right,) * 4, pad: 6pt,
  header: ([<< t("anchor.mode") >>], [<< t("ultimate") >> (<< unit("force") >>)], [<< t("anchor.factor") >>],
    [<< t("allowable") >> (<< unit("force") >>)], [<< t("anchor.fs_at_load") >>]),
<% for key in ["pullout", "tendon", "grout"] if r[key] %>
  [<< t("anchor." ~ key) >><% if r.governs == key %> #text(fill: muted)[(<< t("governs") >>)]<% endif %>],
  [<< r[key].ultimate | g >>], [<< r[key].required | g >>],
  <% if r.governs == key %>strong<% endif %>[<< r[key].allowable | g >>], [<< r[key].fs | n(2) >>],
<% endfor %>
)

<% if full and (r.load is not none or from_slope) %>
== << t("anchor.load") >>
<% if from_slope and not r.trials %>
<< t("anchor.of_wall", of=chapter.of) >>
<% elif from_slope %>
<< t("anchor.found" if r.load is not none else "anchor.not_found", of=chapter.of, before=r.fs_unsupported | n(3),
  after=r.fs_supported | n(3), target=r.target | g, load=r.load | q("force"), count=r.trials | length) >>
<% endif %>
<< steps.show(r.load_steps) >>
<% if r.load is not none %>
#note[<< sentences(
  t("anchor.symbols.load"),
  t("anchor.symbols.test") if r.tendon,
  t("anchor.symbols.rows") if r.count,
  t("anchor.count_note") if from_slope and r.trials,
) >>]
<% endif %>
<% if from_slope %>

<< t("anchor.free_length" if r.trials else "anchor.free_at_wall", least=r.free_length.least | q("length"),
  margin=r.margin | q("length", 3), required=r.free_length.required | q("length")) >>
<% endif %>
<% endif %>

#lead[<< t("anchor.schedule") >>]
#sheet(columns: (auto,) + (1fr,) * << (11 if from_slope else 10) | code >>, align: right, size: 8pt, pad: 2.5pt,
  header: ([<< t("support.row") >>],
<% for key in ["anchor.level", "support.spacing", "anchor.free", "support.bond", "anchor.to_surface", "anchor.cover"]
  if from_slope or key != "anchor.to_surface" %>
    head[<< t(key) >>][<< unit("length") >>],
<% endfor %>
    head[<< t("support.inclination") >>][°],
<% for key in ["anchor.pullout_ultimate", "anchor.design", "anchor.test", "anchor.lock"] %>
    head[<< t(key) >>][<< unit("force") >>],
<% endfor %>
  ),
<% for row in r.rows %>
  [A<< loop.index >>],
<% for value in [row.head[1] if row.head else none, r.spacing, r.free_length.provided, r.bond_length] %>
  [<< value | n(2) >>],
<% endfor %>
<% if from_slope %>
  [<< r.crossings[loop.index0].distance | n(2) >>],
<% endif %>
  [<< row.cover | n(2) >>],
<% for value in [r.inclination, row.pullout.ultimate, r.load, r.test_load, r.lock_off] %>
  [<< value | g >>],
<% endfor %>
<% endfor %>
)

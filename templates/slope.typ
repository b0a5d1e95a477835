<# A slope by the methods of slices: its surface, the search for it, then each method's calculation. #>
<% import "macros.typ" as m %>
<% import "method.typ" as method %>
<% set first_name = r.methods | first %>
<% set first = r.methods[first_name] %>
<% set searched = first.search is defined %>
<% set length = unit("length") %>
<< method.table_of_factors(r) >>

<% if first.surface is defined %>
<< m.show(figures.critical, t("slope.figure_critical" if searched else "slope.figure_given"), chapter.model) >>
#lead[<< t("slope.critical" if searched else "slope.given") >>]
#sheet(columns: (auto, 1fr, auto, 1fr), ..(
<% if first.surface.circle is defined %>
  ([<< t("slope.centre") >>], [<< first.surface.circle.center | xy >> << length >>]),
  ([<< t("slope.radius") >> $r$], [<< first.surface.circle.radius | q("length", 9) >>]),
<% endif %>
  ([<< t("slope.entry") >>], [<< first.entry | xy(3) >> << length >>]),
  ([<< t("slope.exit") >>], [<< first.exit | xy(3) >> << length >>]),
  ([<< t("slope.mode") >>], [<< t("mode." ~ first.mode) >>]),
  ([<< t("slope.mass") >>],
    [<< t("slope.mass_size", weight=first.weight | q("line_force"), depth=first.depth | q("length", 3)) >>]),
<% if first.crack_depth %>
  ([<< t("block.tension_crack") >>], [<< first.crack_depth | q("length") >>]),
  ([<< t("slope.crack_water") >>], [<< first.crack_water | q("line_force") >>]),
<% endif %>
).map(((name, value)) => (text(fill: muted, name), value)).flatten())
<% if searched %>
#block(sticky: true, note[<< t("slope.type_back") >>])
#typed(<< chapter.surfaces[first_name] | str >>)
<% endif %>
<% endif %>

<% if figures.mechanisms %>
#lead[<< t("mechanisms") >>]
<< m.show(figures.mechanisms, t("mechanisms.figure"), chapter.model) >>
#sheet(columns: (auto, 1fr, auto, auto, auto, auto), align: (left, left, right, right, right, right), size: 8.5pt,
  header: ([], [<< t("mechanisms.kind") >>], [<< t("symbol.fs") >>], [<< t("slope.entry") >> (<< length >>)],
    [<< t("slope.exit") >> (<< length >>)], [<< t("mechanisms.depth") >> (<< length >>)]),
<% for own in first.mechanisms %>
  [M<< loop.index >>], [<< t("mechanism." ~ own.kind) >><% if own.governs %> (*<< t("method.first") >>*)<% endif %>],
  [*<< own.fs | n(3) >>*], [<< own.entry | xy(2) >>], [<< own.exit | xy(2) >>], [<< own.depth | n(2) >>],
<% endfor %>
)
<% elif first.mechanisms is defined %>
#note[<< t("mechanisms.only", kind=word("mechanism." ~ first.mechanisms[0].kind)) >>]
<% endif %>

<% if full %>
<< m.green_ampt(chapter.model.rain, chapter.wetted) >>
<% if chapter.wetted | length > 1 %>
#note[<< t("rain.layers") >>]
<% endif %>
<% if searched %>
<% set search = first.search %>
== << t("search") >>
<< t("search." ~ search.limits.shape) >>
<% if search.exits %>
<% set exits = search.exits | map(attribute="0") | sort %>
<% set entries = search.entries | map(attribute="0") | sort %>
<< t("search.ranges", exit_from=exits[0] | n(1), exit_to=exits[1] | n(1), entry_from=entries[0] | n(1),
  entry_to=entries[1] | n(1), unit=length, depth=search.limits.min_depth | q("length", 3)) >>
<% endif %>
<% for key in ["lowest", "tangent"] if search.limits[key] is defined %>
<< t("search.limit_" ~ key) >> << m.points(search.limits[key]) >>.
<% endfor %>
<< t("search.counts", tried=search.tried | money(0), valid=search.valid | money(0)) >>
<% if search.rejected %>
<< t("search.rejected") >>
<% for reason, count in search.rejected | items %>
<< count | money(0) >> << t("rejected." ~ reason) >><< "." if loop.last else ";" >>
<% endfor %>
<% endif %>
<% if search.on_limits %>
*<< t("search.on_limit") >>
<%- for limit in search.on_limits %> << t("limit." ~ limit) >><< "." if loop.last else ";" >><% endfor %>*
<% elif first.fs is not none %>
*<< t("search.within") >>*
<% endif %>

<< m.show(figures["trials_" ~ first_name], t("search.figure")) >>
<% endif %>

<% for name, own in r.methods | items %>
<< method.calculation(name, own, r, chapter, loop.first) >>
<% endfor %>
<% endif %>

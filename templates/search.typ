<# The evidence that a search found the lowest surface. #>
<% import "macros.typ" as m %>

<% macro mechanisms(chapter) %>
<% set length = unit("length") %>
#sheet(columns: (auto, 1fr, auto, auto, auto, auto), align: (left, left, right, right, right, right), size: 8.5pt,
  header: ([], [<< t("mechanisms") >>], [<< t("symbol.fs") >>], [<< t("slope.entry") >> (<< length >>)],
    [<< t("slope.exit") >> (<< length >>)], [<< t("mechanisms.depth") >> (<< length >>)]),
<% for own in (chapter.result.methods | items | first)[1].mechanisms %>
  [M<< loop.index >>], [<< t("mechanism." ~ own.kind) >><% if own.governs %> (*<< t("method.first") >>*)<% endif %>],
  [*<< own.fs | fs >>*], [<< own.entry | xy(2) >>], [<< own.exit | xy(2) >>], [<< own.depth | n(2) >>],
<% endfor %>
)
<< m.show(chapter.figures.mechanisms, sentences(chapter.place ~ ".", t("mechanisms.figure")), chapter.model) >>
<% endmacro %>

<% macro evidence(chapter) %>
<% set name, first = chapter.result.methods | items | first %>
<% set search = first.search %>
#intro[#set text(size: 9pt)
<< t("search." ~ search.limits.shape) >>
<% if search.exits %>
<% set exits = search.exits | map(attribute="0") | sort %>
<% set entries = search.entries | map(attribute="0") | sort %>
<< t("search.ranges", exit_from=exits[0] | n(1), exit_to=exits[1] | n(1), entry_from=entries[0] | n(1),
  entry_to=entries[1] | n(1), unit=unit("length"), depth=search.limits.min_depth | q("length", 3)) >>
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
]
<< m.show(chapter.figures["trials_" ~ name], sentences(chapter.place ~ ".", t("search.figure"))) >>
<% if chapter.figures.mechanisms %><< mechanisms(chapter) >><% endif %>
<% endmacro %>

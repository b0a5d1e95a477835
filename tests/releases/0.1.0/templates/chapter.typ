<# One analysis: its checks, what it changes in the case, then the template of its type. #>
<% import "macros.typ" as m %>
<% set r = chapter.result %>
<% set figures = chapter.figures %>

= << r.title >> << ("<chapter-" ~ loop.index ~ ">") | safe >>
#intro[<< t("about." ~ r.type, of=chapter.of) >>
<% if chapter.changes %>
<< t("chapter.changes") >> <% for change in chapter.changes %><< change.path >> → << change.value >><< "." if loop.last else ";" >> <% endfor %>

<% endif %>
]
<% if r.checks and r.type not in ["design", "reliability"] %>
#sheet(columns: (1fr, auto, auto, auto, auto), align: (left, right, right, right, center), pad: 6pt,
  header: ([<< t("check") >>], [<< t("result") >>], [<< t("required") >>], [<< t("utilisation") >>], [<< t("verdict") >>]),
  <% for check in r.checks %>
  << m.check_cells(check) >>
  <% endfor %>
)
<% endif %>
<% if r.error is defined %>
#caution[*<< t("no_result") >>* << r.error >>]
<% endif %>
<% if r.combinations is defined and r.type != "wall" %>
#intro[<< t("chapter.combinations", name=r.partial_factors.name) >>]
#sheet(columns: (1fr, auto, auto, auto, auto), align: (left, right, right, right, center), pad: 6pt,
  header: ([<< t("combination") >>], $F$, $F slash (gamma_G gamma_(R;e))$, [<< t("utilisation") >>], [<< t("verdict") >>]),
  <% for own in r.combinations %>
  [<< own.partial_factors.name >>], [<< (own.fs * own.partial_factors.permanent * own.partial_factors.slope if own.fs is not none else none) | n(3) >>], [<< own.fs | n(3) >>], [<< m.usage(own.utilisation) >>], verdict(<< typst(own.ok) >>),
  <% endfor %>
)
<% endif %>
<% if chapter.solved %>
<% include r.type ~ ".typ" %>
<% endif %>
<% if full and r.warnings %>
#caution[
<% for warning in r.warnings %>
<< warning >><% if not loop.last %> #parbreak()<% endif %>

<% endfor %>
]
<% endif %>

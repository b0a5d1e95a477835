<# The standard, where each required factor comes from, the conventions, and what was left out. #>
= << t("basis") >>

<% if basis.required %>
#intro[<< t("basis.required" if model.standard == "none" else "basis.standard",
  standard=word("standard." ~ model.standard)) >>]
#sheet(columns: (1fr, auto, 1fr, 1.1fr), align: (left, right, left, left),
  header: ([<< t("check") >>], [<< t("required") >>], [<< t("source") >>], [<< t("basis.status") >>]),
<% for name, origin in basis.required %>
  [<< name >>], [<< origin.value | g >>], [<< origin.source | replace("Table", word("basis.table")) or none >>],
  [<< t("mark." ~ origin.mark) >>],
<% endfor %>
)
<% if basis.unconfirmed %>
#caution[<< t("basis.confirm") >>]
<% endif %>
<% elif chapters %>
<< t("basis.no_standard") >>
<% endif %>

<% if basis.factors %>
#intro[<< t("basis.partial_factors") >>]
#sheet(columns: (auto,) + (auto,) * 8 + (1fr,), align: (left,) + (right,) * 8 + (left,),
  header: ([<< t("combination") >>], $gamma_G$, $gamma_Q$, $gamma_(phi.alt')$, $gamma_(c')$, $gamma_(c u)$,
    $gamma_(R;h)$, $gamma_(R;v)$, $gamma_(R;e)$, [<< t("basis.status") >>]),
<% for f in basis.factors %>
  [<< f.name >>],
<% for key in ["permanent", "variable", "friction", "cohesion", "undrained", "sliding", "bearing", "slope"] %>
  [<< f[key] | n(2) >>],
<% endfor %>
  [<< t("mark." ~ f.mark) >>],
<% endfor %>
)
#note[<< t("basis.partial_symbols") >>]
<% endif %>

<% if chapters %>
- << t("basis.units", length=unit("length"), force=unit("force"), pressure=unit("pressure"),
  weight=unit("unit_weight")) >>
<% if chapters | selectattr("model.section") | list %>
- << t("basis.axes") >>
<% endif %>
<% for key in basis.assumptions %>
- << t(key) >>
<% endfor %>
<% for block, titles in basis.partly_present %>
- << t("basis.only_in", block=word("block." ~ block), titles="“" ~ titles | join("”, “") ~ "”") >>
<% endfor %>
<% if basis.absent %>
- << t("basis.absent_from_base" if comparison else "basis.absent", list=basis.absent | join("; ")) >>
<% endif %>
- << t("basis.not_checked") >><% for key in basis.unchecked %> << t(key) >><% endfor %>
<% if basis.lacks_overall_stability %> *<< t("basis.not_checked.overall") >>*<% endif %>

<% else %>
<< t("basis.cost_only") >>
<% endif %>

<% if project.notes %>
#lead[<< t("project.notes") >>]
<< project.notes >>
<% endif %>

<% if project.revisions %>
#lead[<< t("project.revisions") >>]
#sheet(columns: (18mm, auto, 2fr, 1fr),
  header: ([<< t("project.revision") >>], [<< t("project.date") >>], [<< t("description") >>], [<< t("project.by") >>]),
<% for row in project.revisions %>
  [<< row.revision >>], [<< row.date >>], [<< row.description >>], [<< row.by >>],
<% endfor %>
)
<% endif %>

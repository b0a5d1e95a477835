<# `lereng verify -o`: the verification record. #>
<% import "macros.typ" as m %>
<% include "style.typ" %>
#set heading(numbering: none)
<< m.masthead(project, "lereng " ~ version) >>
<< t("record.about", version=version, platform=platform, date=date) >>
<< m.banner(ok, counts) >>
<< m.signatures(project) >>

<% for e in entries %>
== << e.title or e.file >> #h(1fr) #verdict(<< typst(e.holds) >>)<% if e.in_part %> << t("record.in_part") >><% endif %>

#block(sticky: true, note[<< e.file >><% if e.sha256 %> · #raw(<< e.sha256 | str >>)<% endif %>])
<% if e.error %>
#caution[<< e.error >>]
<% elif e.archived_version %>
#block(sticky: true, note[<< t("record.carries", name=e.case_file) >> · #raw(<< e.case_sha256 | str >>)])
<% for statement in e.statements %>
- << statement >>
<% endfor %>

<% if e.differences %>
#sheet(columns: (2fr, 1fr, 1fr), size: 8pt,
  header: ([<< t("inputs.value") >>], [<< t("record.archived") >>], [<< t("record.now") >>]),
<% for d in e.differences[:300] %>
  [<< d.path >>], [<< d.archived >>], [<< d.now >>],
<% endfor %>
)
<% endif %>
<% else %>
#sheet(columns: (1.1fr, 26mm, 17mm, 15mm, 1.3fr, 15mm), align: (left, right, right, right, left, center), size: 8pt,
  pad: 3pt,
  header: ([<< t("inputs.value") >>], [<< t("record.expected") >>], [<< t("result") >>], [<< t("record.difference") >>],
    [<< t("source") >>], []),
<% for f in e.findings %>
  [<< f.path >>],
<% if f.value is not none %>
  [<< f.value | g(9) >> ± << f.tolerance | g >>],
<% elif f.equals is not none %>
  [<< f.equals >>],
<% elif f.min is none %>
  [≤ << f.max | g(9) >>],
<% elif f.max is none %>
  [≥ << f.min | g(9) >>],
<% else %>
  [<< f.min | g(9) >> … << f.max | g(9) >>],
<% endif %>
<% if f.result is none or (f.result is number and f.result is not boolean) %>
  [<< f.result | g(f.digits) >>],
<% else %>
  [<< f.result | string | lower >>],
<% endif %>
  [<< f.deviation | deviation >>], text(size: 7.5pt)[<< f.source >>], verdict(<< typst(f.holds) >>),
<% endfor %>
)
<% endif %>
<% endfor %>

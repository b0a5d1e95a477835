<# `lereng verify -o`: the verification record. #>
<% import "macros.typ" as m %>
<% include "style.typ" %>
#set heading(numbering: none)
<< m.masthead(project, "lereng " ~ version) >>
<% set held = entries | selectattr("holds") | list | length %>
<< t("record.about", version=version, platform=platform, date=date) >>
<< m.banner(held == entries | length and held > 0, t("record.counts", held=held, count=entries | length, values=entries | map(attribute="findings") | map("length") | sum)) >>
<< m.signatures(project) >>
<% for e in entries %>

== << e.title or e.file >> #h(1fr) #verdict(<< typst(e.holds) >>)
#block(sticky: true, note[<< e.file >><% if e.sha256 %> · #raw(<< e.sha256 | str >>)<% endif %>])
<% if e.error %>
#caution[<< e.error >>]
<% elif e.archived_version %>
<< t("record.same" if e.holds else "record.differs", archived=e.archived_version, version=version, count=e.differences | length) >>
<% if e.differences %>
#sheet(columns: (2fr, 1fr, 1fr), size: 8pt, header: ([<< t("inputs.value") >>], [<< t("record.archived") >>], [<< t("record.now") >>]),
  <% for d in e.differences[:300] %>
  [<< d.path >>], [<< d.archived >>], [<< d.now >>],
  <% endfor %>
)
<% endif %>
<% else %>
#sheet(columns: (1.1fr, 26mm, 17mm, 15mm, 1.3fr, 15mm), align: (left, right, right, right, left, center), size: 8pt, pad: 3pt,
  header: ([<< t("inputs.value") >>], [<< t("record.expected") >>], [<< t("result") >>], [<< t("record.difference") >>], [<< t("source") >>], []),
  <% for f in e.findings %>
  [<< f.path >>],
  [<% if f.value is not none %><< f.value | g(9) >> ± << f.tolerance | g >><% elif f.equals is not none %><< f.equals >><% elif f.min is none %>≤ << f.max | g(9) >><% elif f.max is none %>≥ << f.min | g(9) >><% else %><< f.min | g(9) >> … << f.max | g(9) >><% endif %>],
  [<< f.result | g(5 if not f.tolerance else [5, ([f.tolerance] | decimals(2)) + (f.result | abs | int | string | length)] | max) if f.result is number and f.result is not boolean else f.result | string | lower if f.result is not none else none >>],
  [<< ((100 * (f.result / f.value - 1)) | n(2)) ~ " %" if f.value and f.result is number else none >>], text(size: 7.5pt)[<< f.source >>], verdict(<< typst(f.holds) >>),
  <% endfor %>
)
<% endif %>
<% endfor %>

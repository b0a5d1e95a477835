<# `lereng report FOLDER --bind`: a job's sections as one submission. #>
<% import "macros.typ" as m %>
<% include "style.typ" %>
<% include "setup.typ" %>
<% include "attachments.typ" %>
<% set appendices = true %>
<% set depth = 1 %>
<% include "title_block.typ" %>

= << t("job.register") >>
<< m.banner(ok, sentences(sentences(*sections_met), t("summary.lowered") if basis.lowered)) >>
<% macro governing(check, ok) %>
<% if check %>
  [<< check.name >>], [*<< m.value(check) >>*], [<< m.limit(check) >>], [<< check.utilisation | usage >>],
<% else %>
  [—], [—], [—], [—],
<% endif %>
  verdict(<< typst(ok) >>),
<% endmacro %>
#sheet(columns: (1.3fr, 1fr) + (auto,) * 6, align: (left, left, right, right, right, center, right, right), pad: 3pt,
  header: ([<< t("job.section") >>], [<< t("sweep.governs") >>], [<< t("result") >>], [<< t("required") >>],
    [<< t("utilisation") >>], [<< t("verdict") >>], [<< t("warnings") >>], [<< t("page.short") >>]),
<% for e in entries %>
<% set mark = ("<section-" ~ loop.index ~ ">") | safe %>
  [*<< e.title >>*<% if e.analysis %>\ #text(size: 8pt, fill: muted)[<< e.analysis >>]<% endif %>],
  << governing(e.check, e.ok) >> [<< e.warnings >>], page-of(<< mark >>),
<% if e.recommended %>
  [#h(3mm)<< e.recommended[0] >> #text(size: 8pt, fill: muted)[(<< t("summary.recommended") >>)]],
  << governing(e.recommended[1], true) >> [], page-of(<< mark >>),
<% endif %>
<% endfor %>
)
<% if entries | selectattr("unreviewed") | list %>
#caution[<< t("review.skipped") >>]
<% endif %>
<% for warning in font_warnings %>
#caution[<< warning >>]
<% endfor %>

<% include "contents.typ" %>
<% set analysed = sections | selectattr("chapters") | list %>
<% with chapters = analysed[0].chapters if analysed else [], comparison = none,
  basis = dict(basis, absent=[], partly_present=[]) %>
<% include "basis.typ" %>
<% endwith %>
<% if own_materials %>

= << t("job.shared") >>
<% include "materials.typ" %>
<% endif %>

<% set job = project %>
<% for s in sections %>
#place.flush()
= << s.project.title >> << ("<section-" ~ loop.index ~ ">") | safe >>
#[
#set heading(offset: 1)
<% with project = s.project, full = s.full, ok = s.ok, falls_unjudged = s.falls_unjudged, summary = s.summary,
  basis = s.basis, mark = s.mark, title = s.title, model = s.model, materials = s.materials, faces = s.faces,
  own_materials = s.own_materials, costed_length = s.costed_length, backfill_slope = s.backfill_slope,
  section = s.section, section_detail = s.section_detail, chapters = s.chapters, tries = s.tries, others = s.others,
  recommended = s.recommended, converted = s.converted, input_warnings = s.input_warnings, warnings = s.warnings,
  cover = s.cover, cost = s.cost, comparison = s.comparison, font_warnings = [] %>
<% for key in ["client", "number", "location", "revision", "prepared_by", "checked_by", "approved_by", "notes"]
  if project[key] and project[key] != job[key] %>
#note[<< t("project." ~ key) >>: << project[key] >>]
<% endfor %>
<% include "summary_checks.typ" %>
<% for block, titles in basis.partly_present %>
#note[<< t("basis.only_in_base" if comparison else "basis.only_in", block=word("block." ~ block),
  titles="“" ~ titles | join("”, “") ~ "”") >>]
<% endfor %>
<% if basis.absent %>
#note[<< t("basis.absent_from_base" if comparison else "basis.absent", list=basis.absent | join("; ")) >>]
<% endif %>
<% include "body.typ" %>
<% endwith %>
]
<% endfor %>
<% set reports = sections %>
<% include "appendices.typ" %>

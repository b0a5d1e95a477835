<# What only a checker reads, for all of `reports`. #>
<% import "macros.typ" as m %>
<% import "slices.typ" as slices %>
<% import "search.typ" as search %>
<% import "wall_tables.typ" as wall %>
<% set all = namespace(chapters=[], in_full=[]) %>
<% for own in reports %>
<% for design in [own] | chain(own.others) %>
<% set all.chapters = all.chapters | chain(design.chapters) | list %>
<% set all.in_full = all.in_full | chain((design.chapters | selectattr("solved") | list if own.full else [])) | list %>
<% endfor %>
<% endfor %>
<% macro part(kind, chapter) %>
#metadata(none) << ("<" ~ kind ~ "-" ~ chapter.id ~ ">") | safe >>
== << chapter.place >>
<% endmacro %>

#place.flush()
#metadata(none) <appendices>
#counter(heading).update(0)
#set heading(numbering: "A.1")
<% for chapter in all.in_full if chapter.result.type in ["slope", "slice_table"] %>
<% if loop.first %>
= << t("appendix") >>: << t("slices.title") >>
<% endif %>
<< part("slices", chapter) >>
<< slices.of_chapter(chapter, all.in_full | selectattr("id", "lt", chapter.id) | list) >>
<% endfor %>
<% for chapter in all.in_full if chapter.result.type == "slope"
  and (chapter.result.methods | items | first)[1].search is defined %>
<% if loop.first %>
= << t("appendix") >>: << t("searches.title") >>
<% endif %>
<< part("search", chapter) >>
<< search.evidence(chapter) >>
<% endfor %>
<% for chapter in all.in_full if chapter.sheets | selectattr("worked_joint") | list
  or (chapter.sheets and chapter.figures.wedge_0 and not chapter.repeats) %>
<% if loop.first %>
= << t("appendix") >>: << t("walls.title") >>
<% endif %>
<< part("joints", chapter) >>
<% if not chapter.repeats %><< m.show(chapter.figures.wedge_0, t("wall.figure_wedge")) >><% endif %>
<% for s in chapter.sheets if s.worked_joint %>
<< wall.joint(s, chapter) >>
<% endfor %>
<% endfor %>
<% if all.in_full %>
<% include "references.typ" %>
<% endif %>
<% set every_chapter = all.chapters %>
<% include "traceability.typ" %>

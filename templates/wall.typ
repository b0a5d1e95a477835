<# A retaining wall. Under partial factors, or with two senses of kv, each load case is calculated in full. #>
<% import "macros.typ" as m %>
<< m.show(figures.wall, t("wall.figure"), chapter.model) >>
<% set several = chapter.sheets | length > 1 %>
<% set both = chapter.sheets | map(attribute="condition") | unique | list | length > 1 %>
<% set theories = chapter.sheets | map(attribute="earth_pressure") | unique | list | length > 1 %>
<% if several %>
<< t("wall.several") >>
<% endif %>
<% if full %>
<% for s in chapter.sheets %>
<% set index = loop.index0 %>
<% set factors = s.partial_factors %>
<% set suffix %>
<%- if factors %>: << factors.name >><% endif %>
<%- if several and (both or s.kv) %>, << sentences(
  t("condition." ~ s.condition) if both,
  t("kv.up" if s.kv > 0 else "kv.down") if s.kv,
) >><% endif %>
<%- if theories %>, << t("wall.by_wedge" if s.earth_pressure == "wedge" else "wall.by_formula") >><% endif %>
<%- endset %>
<% include "wall_forces.typ" %>
<% include "wall_checks.typ" %>
<% endfor %>
<% endif %>

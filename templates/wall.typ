<# A retaining wall. Under partial factors, or with two senses of kv, each load case is calculated in full. #>
<% import "macros.typ" as m %>
<% if not chapter.repeats or chapter.tried or chapter.changes | rejectattr("is_seismic") | list %>
<< m.show(figures.wall, t("wall.figure"), chapter.model) >>
<% endif %>
<% set several = chapter.sheets | length > 1 %>
<% set both = chapter.sheets | map(attribute="condition") | unique | list | length > 1 %>
<% set theories = chapter.sheets | map(attribute="earth_pressure") | unique | list | length > 1 %>
<% if several %>
<< t("wall.several") >>
<% endif %>
<% if full %>
<# What the same wall's earlier load cases have printed. #>
<% set earlier = namespace(parts=[], steps=[], wedges=[]) %>
<% set before = namespace(sheets=[]) %>
<% for other in chapters if chapter.repeats and other.id < chapter.id and other.model.wall == chapter.model.wall %>
<% set before.sheets = before.sheets | chain(other.sheets) | list %>
<% endfor %>
<% for s in chapter.sheets %>
<% for own in before.sheets %>
<% set earlier.parts = earlier.parts + [own.parts] %>
<% set earlier.wedges = earlier.wedges + [own.static_wedge] %>
<% set earlier.steps = earlier.steps | chain(own.pressure_steps, own.water_steps, own.anchor_steps,
  own.bearing.steps | selectattr("symbol", "startingwith", "N_") | list) | list %>
<% endfor %>
<% set before.sheets = [s] %>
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
<% if r.layers is defined %>
<% include "reinforced.typ" %>
<% endif %>
<% if r.strength is defined %>
<% include "strength.typ" %>
<% endif %>

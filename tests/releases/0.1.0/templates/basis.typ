<# The standard, where each required factor comes from, the conventions, and what was left out. #>
<% import "macros.typ" as m %>
<% set types = chapters | map(attribute="result.type") | list %>
<% set models = chapters | map(attribute="model") | list %>

= << t("basis") >>
<% set found = namespace(rows=[], factors=[]) %>
<% for chapter in chapters %>
<% for check in chapter.result.checks if check.origin and not check.id is startingwith("joint") %>
<% set found.rows = found.rows + [[word("basis.slope_seismic" if chapter.model.seismic.kh or chapter.model.seismic.kv else "basis.slope") if check.id == "fs" else check.name ~ (word("basis.seismic") if chapter.model.seismic.kh or chapter.model.seismic.kv else ""), check.origin]] %>
<% endfor %>
<% if chapter.result.type == "anchor" %>
<% for key, origin in chapter.result.factors | items if key in ["test", "lock_off"] or chapter.result[key] %>
<% set found.rows = found.rows + [[word("basis.anchor." ~ key), origin]] %>
<% endfor %>
<% else %>
<% set found.factors = found.factors + chapter.model.combinations %>
<% endif %>
<% endfor %>
<% if found.rows %>
#intro[<< t("basis.required" if model.standard == "none" else "basis.standard", standard=word("standard." ~ model.standard)) >>]
#sheet(columns: (1fr, auto, 1fr, 1.1fr), align: (left, right, left, left),
  header: ([<< t("check") >>], [<< t("required") >>], [<< t("source") >>], [<< t("basis.status") >>]),
  <% for name, origin in found.rows | distinct %>
  [<< name >>], [<< origin.value | g >>], [<< origin.source | replace("Table", word("basis.table")) or none >>], [<< t("mark." ~ origin.mark) >>],
  <% endfor %>
)
<% if found.rows | map(attribute="1.mark") | select("in", ["memory", "second_hand"]) | list or found.factors | selectattr("mark", "eq", "memory") | list %>
#caution[<< t("basis.confirm") >>]
<% endif %>
<% elif chapters %>
<< t("basis.no_standard") >>
<% endif %>
<% if found.factors %>

#intro[<< t("basis.partial_factors") >>]
#sheet(columns: (auto,) + (auto,) * 8 + (1fr,), align: (left,) + (right,) * 8 + (left,),
  header: ([<< t("combination") >>], $gamma_G$, $gamma_Q$, $gamma_(phi.alt')$, $gamma_(c')$, $gamma_(c u)$, $gamma_(R;h)$, $gamma_(R;v)$, $gamma_(R;e)$, [<< t("basis.status") >>]),
  <% for f in found.factors | distinct %>
  [<< f.name >>], <% for key in ["permanent", "variable", "friction", "cohesion", "undrained", "sliding", "bearing", "slope"] %>[<< f[key] | n(2) >>], <% endfor %>[<< t("mark." ~ f.mark) >>],
  <% endfor %>
)
#note[<< t("basis.partial_symbols") >>]
<% endif %>

<% if chapters %>
- << t("basis.units", length=unit("length"), force=unit("force"), pressure=unit("pressure"), weight=unit("unit_weight")) >>
<% if models | selectattr("section") | list %>
- << t("basis.axes") >>
<% endif %>
<% if types | select("in", ["slope", "slice_table", "infinite_slope", "planar_wedge"]) | list %>
- << t("basis.equilibrium") >>
<% endif %>
<% set grounded = chapters | selectattr("result.type", "in", ["slope", "wall"]) | list %>
<% if grounded %>
<% set absent = namespace(everywhere=[]) %>
<% for key in ["water", "rain", "loads", "seismic", "tension_crack", "supports"] %>
<% set with = namespace(titles=[]) %>
<% set users = chapters | selectattr("result.type", "in", ["slope", "wall"] + {"rain": ["infinite_slope"], "seismic": ["infinite_slope", "planar_wedge"]}[key] | default([])) | list %>
<% for chapter in users if (chapter.model.seismic.kh or chapter.model.seismic.kv if key == "seismic" else chapter.model[key] or (key == "water" and chapter.model.materials | selectattr("ru") | list)) %>
<% set with.titles = with.titles + [chapter.result.title] %>
<% endfor %>
<% if not with.titles %>
<% set absent.everywhere = absent.everywhere + [word("absent." ~ key)] %>
<% elif with.titles | length < users | length %>
- << t("basis.only_in", block=word("block." ~ key), titles="“" ~ with.titles | join("”, “") ~ "”") >>
<% endif %>
<% endfor %>
<% if absent.everywhere %>
- << t("basis.absent_from_base" if comparison else "basis.absent", list=absent.everywhere | join("; ")) >>
<% endif %>
<% endif %>
- << t("basis.not_checked") >><% for type in ["wall", "anchor"] if type in types %> << t("basis.not_checked." ~ type) >><% endfor %><% if "wall" in types and "slope" not in types %> *<< t("basis.not_checked.overall") >>*<% endif %>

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

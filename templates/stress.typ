<# Stresses at points. #>
<% import "macros.typ" as m %>
<% import "steps.typ" as steps %>
<% set loads = chapter.model.loads %>
<% set places = r.points | map(attribute="total") | chain(r.points | map(attribute="added.vertical")) | list
  | decimals(5) %>
<% set stresses = ["sigma_v", "u", "sigma'_v"]
  + (["Delta sigma_v", "Delta sigma_h", "Delta sigma_s"] if loads else []) %>
#sheet(columns: (auto, 1fr, 1fr, 1fr) + (1fr,) * << stresses | length | code >>, align: right,
  header: ([], <% for symbol in ["x", "y", "s"] %>head($<< symbol | safe >>$)[<< unit("length") >>], <% endfor %>
    <%- for symbol in stresses %>head($<< symbol | safe >>$)[<< unit("pressure") >>], <% endfor %>),
<% for p in r.points %>
<% set added = [p.added.vertical, p.added.horizontal, p.added.out_of_plane] if loads else [] %>
  [P<< loop.index >>], <% for value in [p.at[0], p.at[1], p.aside] %>[<< value | g(9) >>], <% endfor %>
  <%- for value in [p.total, p.pore_pressure, p.effective] + added %>[<< value | n(places) >>], <% endfor %>

<% endfor %>
)
#note[<< sentences(t("stress.symbols"), t("stress.symbols.added", poisson=r.poisson | g) if loads) >>]
<< m.show(figures.points, t("stress.figure"), chapter.model) >>

<% if full %>
<% for p in r.points if p.steps %>
<< steps.show(p.steps) >>
<% endfor %>
<% if loads %>
#note[<< t("stress.symbols.loads") >>]
<% endif %>
<% endif %>

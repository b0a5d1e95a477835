<# Slices measured by hand. #>
<% import "method.typ" as method %>
<< method.table_of_factors(r) >>
<% if full %>
<% for name, own in r.methods | items %>
<< method.calculation(name, own, r, chapter, true) >>
<% endfor %>
<% endif %>

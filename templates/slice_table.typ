<# Slices measured by hand. #>
<% import "method.typ" as method %>
<< method.table_of_factors(r) >>
<% if full and appendices is defined %>
<% set name, own = r.methods | items | first %>
<< method.outline(name, own, r, chapter) >>
#note[<< t("slope.slices_on") >> #page-after(<< ("<slices-" ~ chapter.id ~ ">") | safe >>).]
<% elif full %>
<% for name, own in r.methods | items %>
<< method.calculation(name, own, r, chapter, true) >>
<% endfor %>
<% endif %>

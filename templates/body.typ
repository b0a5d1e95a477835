<# One case: its inputs and chapters, its designs side by side, and the other designs that are calculated. #>
<% if model.materials %>
<% include "inputs.typ" %>
<% endif %>
<% for chapter in chapters %>
#metadata(none) << ("<part-" ~ chapter.id ~ ">") | safe >>
<% include "chapter.typ" %>
<% endfor %>
<% if comparison %>

= << t("variants.title") >> <variants>
<% include "variants.typ" %>
<% endif %>
<% include "costs.typ" %>
<% set first_model = model %>
<% for other in others %>

#place.flush()
= << t("design") >> << other.mark >>: << other.title >> << ("<design-" ~ other.mark ~ ">") | safe >>
#[
#set heading(offset: << [1, 2][depth] | code >>)
<% with model = other.model, materials = other.materials, own_materials = other.own_materials, faces = other.faces,
  costed_length = none, backfill_slope = other.backfill_slope, section = other.section, converted = [],
  section_detail = other.section_detail, chapters = other.chapters, tries = other.tries, like = first_model %>
<% include "inputs.typ" %>
<% for chapter in chapters %>
#metadata(none) << ("<part-" ~ chapter.id ~ ">") | safe >>
<% include "chapter.typ" %>
<% endfor %>
<% include "review.typ" %>
<% endwith %>
]
<% endfor %>

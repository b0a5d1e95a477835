<# A case's report. #>
<% include "style.typ" %>
<% include "setup.typ" %>
<% include "attachments.typ" %>
<% set appendices = true %>
<% set depth = 0 %>
<% include "summary.typ" %>

<% include "contents.typ" %>
<% include "basis.typ" %>
<% include "body.typ" %>
<% set reports = [{"full": full, "chapters": chapters, "others": others, "comparison": comparison,
  "input_warnings": input_warnings, "project": none, "mark": mark}] %>
<% include "appendices.typ" %>

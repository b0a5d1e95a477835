<# Page 1: the title block, every check, the governing figure and the warnings. #>
<% include "title_block.typ" %>

= << t("summary") >>
<% include "summary_checks.typ" %>

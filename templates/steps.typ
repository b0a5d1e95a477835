<# Lays out the steps of a calculation. The solver gives each one's formula, numbers, result and verdict. #>

<% macro label(step) %>
[<% if step.key %><< t(step.key, **step.arguments) >><% endif %>]
<%- endmacro %>

<# Those among `known` are printed earlier, and are left out unless they are checks. #>
<% macro show(steps, known=[]) %>
<% for step in steps if step.limit or step not in known %>
#step(<< label(step) >>,
<%- for part in [step.symbol, step.formula, step.numbers] if part %> $<< part | safe >>$,<% endfor %>
 result: [<< step.result >>]
<%- if step.limit %>, check: [<< step.limit >> #h(2mm) #verdict(<< typst(step.ok) >>)]<% endif %>)
<% endfor %>
<% endmacro %>



<# Lays out the steps of a calculation. The solver gives each one's formula, numbers, result and verdict. #>

<% macro label(step) %>
[<% if step.key %><< t(step.key, **step.arguments) >><% endif %>]
<%- endmacro %>

<% macro show(steps) %>
<% for step in steps %>
#step(<< label(step) >>,
<%- for part in [step.symbol, step.formula, step.numbers] if part %> $<< part | safe >>$,<% endfor %>
 result: [<< step.result >>]
<%- if step.limit %>, check: [<< step.limit >> #h(2mm) #verdict(<< typst(step.ok) >>)]<% endif %>)
<% endfor %>
<% endmacro %>

<# The same without numbers, where they stand for every row of a table. #>
<% macro formulas(steps) %>
<% for step in steps if step.formula %>
#step(<< label(step) if not loop.first else "[]" | safe >>, $<< step.symbol | safe >>$, $<< step.formula | safe >>$)
<% endfor %>
<% endmacro %>

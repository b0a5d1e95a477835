<# Bills of quantities, and the build-up of each unit price, once. #>
<% set designs = comparison.designs if comparison else [{"mark": none, "cost": cost}] %>
<% set bills = designs | selectattr("cost") | selectattr("cost.items") | list %>
<% if bills %>
= << t("costs.title") >> <costs>
#intro[<< t("costs.about") >>]
<% set built = namespace(items=[]) %>
<% for bill in bills %>
<% if bill.mark %>#lead[<< bill.mark >> · << bill.title >>]<% endif %>

#sheet(columns: (1fr, 20mm, 18mm, 30mm, 34mm), align: (left, right, left, right, right),
  header: ([<< t("costs.item") >>], [<< t("costs.quantity") >>], [<< t("costs.unit") >>], [<< t("costs.unit_price") >>],
    [<< t("costs.amount") >> << bill.cost.currency >>]),
  total: ([<< t("costs.total") >>], [], [], [], [<< bill.cost.total | money >>]),
<% for name, item in bill.cost["items"] | items %>
<% if item.uses %><% set built.items = built.items + [[item.title, item.unit, item.uses, item.unit_price]] %><% endif %>
  [<< item.title >>
<% if item.measured %>
<% set measure, times = item.measured %>
    #text(size: 8pt, fill: muted)[(<< t("measure." ~ measure) >><% if times != 1 %> × << times | g >><% endif %>)]
<% endif %>
  ],
  [<< item.quantity | g(12) >>], [<< item.unit >>], [<< item.unit_price | money >>], [<< item.total | money >>],
<% endfor %>
)
<% endfor %>
<% for title, own_unit, uses, price in built.items | distinct if full %>
#lead[<< t("costs.build_up", item=title) >><% if own_unit %> (1 << own_unit >>)<% endif %>]
#sheet(columns: (1fr, 20mm, 18mm, 30mm, 34mm), align: (left, right, left, right, right), size: 8.5pt,
  header: ([<< t("costs.resource") >>], [<< t("costs.quantity") >>], [<< t("costs.unit") >>],
    [<< t("costs.unit_price") >>], [<< t("costs.amount") >>]),
  total: ([<< t("costs.unit_price") >>], [], [], [], [<< price | money >>]),
<% for use in uses %>
  [<< use.name >>], [<< use.amount | g(12) >>], [<< use.unit >>], [<< use.price | money >>], [<< use.total | money >>],
<% endfor %>
)
<% endfor %>
<% elif cost %>
#metadata(none) <costs>
<% endif %>

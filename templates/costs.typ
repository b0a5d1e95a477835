<# Bills of quantities, and the build-up of each unit price, once. #>
<% set designs = comparison.designs if comparison else [{"mark": none, "cost": cost}] %>
<% set bills = designs | selectattr("cost") | selectattr("cost.items") | list %>
<% if bills %>
= << t("costs.title") >> <costs>
#intro[<< sentences(
  t("costs.length", length=costed_length | q("length", 9)) if costed_length is defined and costed_length,
  t("costs.about"),
) >>]
<% set built = namespace(items=[]) %>
<% for bill in bills %>
<% set currency = bill.cost.currency %>
<% if bill.mark %>#lead[<< bill.mark >> · << bill.title >>]<% endif %>

#sheet(columns: (1fr, 20mm, 18mm, 30mm, 34mm), align: (left, right, left, right, right),
  header: ([<< t("costs.item") >>], [<< t("costs.quantity") >>], [<< t("costs.unit") >>], [<< t("costs.unit_price") >>],
    [<< t("costs.amount") >> << bill.cost.currency >>]),
  total: ([<< t("costs.total") >>], [], [], [], [<< bill.cost.total | amount(currency) >>]),
<% for name, item in bill.cost["items"] | items %>
<% if item.uses %>
<% set built.items = built.items + [[item.title, item.unit, item.uses, item.unit_price, currency]] %>
<% endif %>
  [<< item.title >>
<% if item.measured %>
<% set measure, times = item.measured %>
    #text(size: 8pt, fill: muted)[(<< t("measure." ~ measure) >><% if times != 1 %> × << times | g >><% endif %>)]
<% endif %>
  ],
  [<< item.quantity | g(12) >>], [<< item.unit >>], [<< item.unit_price | amount(currency) >>],
  [<< item.total | amount(currency) >>],
<% endfor %>
)
<% endfor %>
<% for title, own_unit, uses, price, currency in built.items | distinct if full %>
#lead[<< t("costs.build_up", item=title) >><% if own_unit %> (1 << own_unit >>)<% endif %>]
#sheet(columns: (1fr, 20mm, 18mm, 30mm, 34mm), align: (left, right, left, right, right), size: 8.5pt,
  header: ([<< t("costs.resource") >>], [<< t("costs.quantity") >>], [<< t("costs.unit") >>],
    [<< t("costs.unit_price") >>], [<< t("costs.amount") >>]),
  total: ([<< t("costs.unit_price") >>], [], [], [], [<< price | amount(currency) >>]),
<% for use in uses %>
  [<< use.name >>], [<< use.amount | g(12) >>], [<< use.unit >>], [<< use.price | amount(currency) >>],
  [<< use.total | amount(currency) >>],
<% endfor %>
)
<% endfor %>
<% elif cost %>
#metadata(none) <costs>
<% endif %>

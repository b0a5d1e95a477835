# The variant digs past the end of the base case's ground, which continues level.
format: 1
materials:
  soil: {unit_weight: 18, cohesion: 14, friction_angle: 32}
section: {ground: [[-10, 0], [0, 0], [5, 10], [15, 10]], layers: [{material: soil}]}
costs: {length: 1, items: {earth: {unit: m3, price: 1, quantity: {from: cut}}}}
variants:
  regraded: {set: {section.ground: [[-10, 0], [0, 0], [30, 10], [50, 10]]}}
expect:
  - {path: variants.regraded.cost.items.earth.quantity, value: 125, tolerance: 0.1, source: "by hand: 25 x 10 / 2"}

# A variant adds a thin wall, and no analysis of it. It must not win on price.
format: 1
standard: sni-8460
materials:
  soil: {unit_weight: 18, cohesion: 6, friction_angle: 32}
  stone: {unit_weight: 22, impenetrable: true}
section: {ground: [[-12, 0], [0, 0], [1, 4], [20, 4]], layers: [{material: soil}]}
loads: {road: {type: strip, pressure: 10, from: 6}}
analyses: {static: {type: slope}}
variants:
  flatter: {title: Flatten, set: {section.ground: [[-12, 0], [0, 0], [5, 4], [20, 4]]}}
  thin_wall:
    title: 0.4 m masonry wall
    set:
      section.ground: [[-12, 0], [0.4, 0], [0.4, 4], [20, 4]]
      wall: {type: gravity, material: stone, toe: [0, -1], polygon: [[0, 0], [0.4, 0], [0.4, 5], [0, 5]]}
      costs.items.wall: {unit: m3, quantity: {from: wall_volume}, price: 30}
costs: {currency: USD, length: 50, items: {dig: {unit: m3, quantity: {from: cut}, price: 15}}}
expect:
  - {path: variants.thin_wall.ok, equals: false,
     source: "checked as a wall, its overturning factor is 0.214"}
  - {path: cheapest, equals: flatter,
     source: "the only design that passes"}

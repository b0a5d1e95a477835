# A reinforced-soil wall: the block's stability, and each layer. A `block` or `gabion` wall may be the facing instead.
format: 1
project: {title: Geogrid wall}
standard: fhwa

materials:
  select: {unit_weight: 19, friction_angle: 34}
  fill: {unit_weight: 18, friction_angle: 30}
  silt: {unit_weight: 18.5, cohesion: 10, friction_angle: 30}

wall: {type: reinforced, material: select, height: 6}

section:
  around_wall: {backfill: fill, foundation: silt, embedment: 0.6}
loads:
  traffic: {type: strip, pressure: 10, from: {crest: 0}}

supports:
  grids:
    type: geosynthetic              # Or steel_strip, or steel_grid.
    head: {elevation: 0.3}
    rows: {count: 10, step: 0.6}
    length: 5
    ultimate_strength: 80
    reduction: {creep: 1.6, installation: 1.1, durability: 1.1}
    connection_strength: 35
    scale_factor: 0.8               # A geogrid's.

analyses:
  wall: {title: Wall, type: wall}

costs:
  length: 60
  items:
    grids: {title: Geogrid, unit: m2, price: 6, quantity: {from: sheet_area}}

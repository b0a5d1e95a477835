# A drowned slope has at least hydrostatic pore pressure, whatever its ru.
format: 1
materials:
  soil: {unit_weight: 19, cohesion: 3, friction_angle: 28, ru: 0.2}
section: {slope: {height: 10, angle: 32}, layers: [{material: soil}]}
water: {table: 11, ponding: true}
analyses:
  design: {type: slope, required: 1.5}
  # witness: {type: slope, set: {materials.soil.ru: null}}
expect:
  - {path: ok, equals: false,
     source: "buoyant weight under still water"}

# The scoop at the edge of the traffic load is not the wall's overall stability.
format: 1
standard: sni-8460
materials:
  fill: {unit_weight: 18, friction_angle: 32}
  ground: {unit_weight: 18.5, cohesion: 10, friction_angle: 30}
  masonry: {unit_weight: 22, impenetrable: true}
wall: {type: gravity, material: masonry, polygon: [[0, 0], [3.8, 0], [0.9, 4.5], [0.4, 4.5]]}
section: {around_wall: {backfill: fill, foundation: ground, embedment: 0.8}}
loads: {traffic: {type: strip, pressure: 15, from: {crest: 1}, width: 7}}
analyses:
  overall: {type: slope}
  deep: {type: slope, search: {min_depth: 2}}
expect:
  - {path: analyses.overall.fs, value: 2.412, tolerance: 0.03,
     source: "the deep slide; the scoop is listed, and does not govern"}

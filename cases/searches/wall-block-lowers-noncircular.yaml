# The same block, as a region and as a wall, has the same factor.
format: 1
materials:
  soil: {unit_weight: 19, cohesion: 8, friction_angle: 24}
  concrete: {unit_weight: 24, impenetrable: true}
section:
  ground: [[-45, 0.7], [0, 0.7], [0, 8], [45, 8]]
  layers: [{material: soil}]
analyses:
  circle: {type: slope, set: &block {section.regions: [{material: concrete, polygon: &body [[0, 0], [6, 0], [0.8, 8], [0, 8]]}]}}
  region: {type: slope, methods: [spencer], search: noncircular, set: *block}
  wall: {type: slope, methods: [spencer], search: noncircular, set: {wall: {type: gravity, material: concrete, polygon: *body}}}
expect:
  - {path: analyses.wall.fs, min: 1.544, source: "the same section, drawn with a region"}

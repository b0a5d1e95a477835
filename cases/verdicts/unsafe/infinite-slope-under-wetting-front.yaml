# The wetting front lies just above the given plane, and is far weaker.
format: 1
materials:
  soil: {unit_weight: 18, saturated_unit_weight: 19, cohesion: 12, friction_angle: 32, wetted: {cohesion: 2}}
rain: {wetted_depth: 1.4, perched: true}
analyses:
  veneer: {type: infinite_slope, material: soil, angle: 30, depth: 1.5, required: 1.3}
expect:
  - {path: ok, equals: false,
     source: "(2 + 9.19 x 1.4 x 0.75 x tan 32) / (19 x 1.4 x 0.433) = 0.697"}

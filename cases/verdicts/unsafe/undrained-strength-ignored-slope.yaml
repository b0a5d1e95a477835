# The clay has both strengths, and fails in the short term.
format: 1
standard: fhwa
materials:
  clay: {unit_weight: 19, cohesion: 2, friction_angle: 24, undrained_strength: 15}
section: {slope: {height: 6, angle: 18}, layers: [{material: clay}], bottom: -6}
analyses:
  design: {type: slope}
  # witness: {type: slope, condition: both}
expect:
  - {path: ok, equals: false,
     source: "the short-term case"}

# A plane is far too kind to a flat clay slope, which fails on a deep circle.
format: 1
standard: fhwa
materials:
  clay: {unit_weight: 18, undrained_strength: 22}
section: {slope: {height: 8, angle: 30}, layers: [{material: clay}], bottom: -8}
analyses:
  design: {type: planar_wedge, material: clay, height: 8, angle: 30}
  # witness: {type: slope}
expect:
  - {path: ok, equals: false,
     source: "the analysis in the comment, which fails"}

# A steep undrained cut cracks behind its crest.
format: 1
standard: fhwa
materials:
  clay: {unit_weight: 19, undrained_strength: 40}
section: {slope: {height: 6, angle: 80}, layers: [{material: clay}]}
analyses:
  design: {type: slope}
  # witness: {type: slope, set: {tension_crack: {depth: 3}}}
expect:
  - {path: ok, equals: false,
     source: "the analysis in the comment, which fails"}

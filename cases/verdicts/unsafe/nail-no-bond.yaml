# Nails without a bond would hold their whole force by their last centimetre.
format: 1
standard: fhwa
materials: {soil: {unit_weight: 19, cohesion: 5, friction_angle: 32}}
section: {slope: {height: 9, angle: 80}, layers: [{material: soil}]}
supports:
  nails: {type: nail, head: {elevation: 0.75}, rows: {count: 6, step: 1.5}, length: 6, spacing: 1.5, tensile_capacity: 200}
analyses: {static: {type: slope, required: 1.5}}
expect:
  - {path: ok, equals: false,
     source: "with a bond of 200 kN over its 6 m the factor is under 1.5"}

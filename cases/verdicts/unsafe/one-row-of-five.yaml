# One row of anchors is drawn where the force needs five.
format: 1
standard: fhwa
materials:
  sand: {unit_weight: 19, cohesion: 5, friction_angle: 30}
section: {slope: {height: 10, angle: 70}, layers: [{material: sand}]}
supports:
  rows: {type: anchor, head: {elevation: 3}, inclination: 20, length: 16, bond_length: 6, spacing: 2.5, tensile_capacity: 150}
analyses:
  anchor: {type: anchor, support: rows, required_force: 300, bond: {model: transfer, rate: 60}, tendon: {count: 2, breaking_load: 260.7}}
expect:
  - {path: ok, equals: false,
     source: "300 kN/m x 2.5 m on one row, against an allowable 180 kN"}

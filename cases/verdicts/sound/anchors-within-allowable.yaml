# The anchors carry less than they are allowed, with their bonds far behind the slide.
format: 1
standard: fhwa
materials: {soil: {unit_weight: 19, cohesion: 15, friction_angle: 32}}
section: {slope: {height: 10, angle: 60}, layers: [{material: soil}]}
supports:
  rows: {type: anchor, head: {elevation: 1.5}, rows: {count: 3, step: 3}, inclination: 20, length: 18, bond_length: 7, spacing: 2.5, tensile_capacity: 200}
analyses:
  cut: {type: slope}
  anchor: {type: anchor, support: rows, load: 200, bond: {model: transfer, rate: 80}, tendon: {count: 2, breaking_load: 260.7}}
expect:
  - {path: ok, equals: true, source: "each check that it leaves out was typed in and solved"}

# No side forces balance the critical circle, whose factor follows from moments alone.
format: 1
materials:
  clay: {unit_weight: 18, undrained_strength: 40}
section: {slope: {height: 8, angle: 60}, layers: [{material: clay}], bottom: -4}
analyses:
  design: {type: slope, methods: [spencer], required: 1.5}
  witness: {type: slope, methods: [bishop]}
expect:
  - {path: analyses.design.fs, max: 1.473, source: "Taylor 1937: 5.24 x 40 / 144 = 1.456"}
  - {path: analyses.design.ok, equals: false, source: "Taylor 1937"}

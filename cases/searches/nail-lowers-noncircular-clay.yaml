# One weak nail must not let the free surface bend, and so lower the factor.
format: 1
materials:
  clay: {unit_weight: 18, undrained_strength: 40}
section: {slope: {height: 8, angle: 60}, layers: [{material: clay}], bottom: -4}
analyses:
  bare: {type: slope, methods: [spencer], search: noncircular}
  supported:
    type: slope
    methods: [spencer]
    search: noncircular
    set: {supports.extra: {type: nail, head: {elevation: 4}, length: 12, spacing: 2, tensile_capacity: 10}}
expect:
  - {path: analyses.supported.fs, min: 1.354, source: "a passive support cannot lower the factor"}

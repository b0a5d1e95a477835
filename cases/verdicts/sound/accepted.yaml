# The short term fails, and the engineer says why it cannot arise.
format: 1
standard: fhwa
materials: {clay: {unit_weight: 19, cohesion: 2, friction_angle: 24, undrained_strength: 15}}
section: {slope: {height: 6, angle: 18}, layers: [{material: clay}], bottom: -6}
analyses:
  old_fill:
    type: slope
    accept: {undrained: The fill has stood for thirty years and takes no new load}
expect:
  - {path: ok, equals: true, source: docs/review.md}
  - {path: review.old_fill.undrained.fs, value: 0.831, tolerance: 0.01, source: "the same slope with `condition: undrained`"}
  - {path: review.old_fill.undrained.ok, equals: false, source: docs/review.md}

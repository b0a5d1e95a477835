# A free surface would be a tenth under the circle here, which is only the method's error.
format: 1
materials: {clay: {unit_weight: 18, undrained_strength: 40}}
section: {slope: {height: 8, angle: 35}, layers: [{material: clay}], bottom: -6}
analyses:
  cut: {type: slope, required: 1.55}
expect:
  - {path: ok, equals: true, source: "the circle gives 1.614"}

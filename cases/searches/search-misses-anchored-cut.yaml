# The critical free surface bends where an anchor crosses it.
format: 1
materials:
  upper: {unit_weight: 17.654, cohesion: 6.715, friction_angle: 30.807}
  lower: {unit_weight: 20.581, cohesion: 9.324, friction_angle: 26.702}
section:
  ground:
  - [-45.463, 0]
  - [0, 0]
  - [4.266, 13.204]
  - [63.297, 13.204]
  layers:
  - {material: upper, bottom: -4.614}
  - {material: lower}
supports:
  set:
    head: {elevation: 1.507}
    rows: {count: 4, step: 3.015}
    type: anchor
    inclination: 17.447
    length: 20.394
    bond_length: 7.531
    spacing: 2.5
    tensile_capacity: 382.188
    pullout: 50.75
analyses:
  searched: {type: slope, methods: [spencer], search: noncircular}
  witness: {type: slope, methods: [spencer], surface: {polyline: [[0.4873, 1.5083], [1.1216, 1.7344], [1.8396, 2.1095], [2.6072, 2.6299], [3.3166, 3.2053], [3.9083, 3.7401], [5.184, 6.641], [5.9258, 9.4341], [5.9654, 9.6089], [6.6444, 13.204]]}}
expect:
  - {path: analyses.witness.fs, value: 1.271, tolerance: 0.01, source: "lereng on this surface"}
  - {path: analyses.searched.fs, max: 1.290, source: "the witness"}

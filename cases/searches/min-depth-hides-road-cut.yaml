# A 3 m road cut in a hillside 250 m high.
format: 1
standard: fhwa
materials:
  soil: {unit_weight: 18, cohesion: 5, friction_angle: 32}
section:
  ground: [[-50, 0], [0, 0], [400, 100], [410, 100], [411.5, 103], [1000, 250], [1100, 250]]
  layers: [{material: soil}]
analyses:
  searched: {type: slope}
  witness: {type: slope, surface: {circle: {center: [408.266, 103.811], radius: 4.187}, exit: 410.0}}
expect:
  - {path: analyses.witness.fs, value: 1.162, tolerance: 0.01, source: "lereng on this circle"}
  - {path: analyses.searched.fs, max: 1.185, source: "the witness"}

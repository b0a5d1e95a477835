# Circles miss a thin seam that dips out of the face. A block on the seam is under 1.
format: 1
standard: fhwa
materials:
  mass: {unit_weight: 20, cohesion: 30, friction_angle: 32}
  seam: {unit_weight: 18, cohesion: 0, friction_angle: 11}
section:
  ground: [[-30, 0], [0, 0], [12, 12], [70, 22]]
  layers: [{material: mass, bottom: [[-30, -5.9], [70, 16.1]]}, {material: seam, bottom: [[-30, -6], [70, 16]]}, {material: mass}]
analyses:
  design: {type: slope}
  # witness: {type: slope, methods: [spencer], surface: {polyline: [[0.8, 0.83], [55, 12.75], [62, 20.7]]}}
expect:
  - {path: ok, equals: false,
     source: "the analysis in the comment, which fails"}

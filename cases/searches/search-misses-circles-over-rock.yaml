# Few circles fit between the wall's base and the rock 0.3 m under it.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 19, friction_angle: 34}
  rock: {unit_weight: 25, impenetrable: true}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: gravity, material: concrete, polygon: [[0,0],[2,0],[2,5],[1.4,5]]}
section:
  ground: [[-10,1],[2,1],[2,5],[20,5]]
  layers: [{material: fill, bottom: -0.3}, {material: rock}]
analyses:
  search: {type: slope}
  typed: {type: slope, surface: {circle: {center: [1, 5.2], radius: 5.33}}}
expect:
  - {path: analyses.search.fs, min: 1.92, max: 2.19,
     source: "bounded above by the typed circle and below by the same search with deeper rock"}

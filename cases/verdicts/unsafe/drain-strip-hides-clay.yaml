# A thin gravel drain lies on the thrust plane, but the wedge is mostly clay.
format: 1
standard: fhwa
materials:
  gravel: {unit_weight: 19, friction_angle: 40}
  clay: {unit_weight: 19, friction_angle: 22}
  sand: {unit_weight: 20, friction_angle: 36}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: gravity, material: concrete, polygon: [[0, 0], [2, 0], [2, 4], [1.2, 4]]}
section:
  ground: [[-15, 0.8], [2, 0.8], [2, 4], [25, 4]]
  layers: [{material: clay, bottom: 0}, {material: sand}]
  regions: [{material: gravel, polygon: [[2, 0], [2.3, 0], [2.3, 4], [2, 4]]}]
analyses:
  wall: {type: wall}
expect:
  - {path: ok, equals: false,
     source: "independent trial wedge through both soils, 53.8 with wall friction 26.7; Coulomb in clay alone, 61.6"}

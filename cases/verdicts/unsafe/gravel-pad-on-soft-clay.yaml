# The soft clay under a thin gravel pad governs bearing.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 19, friction_angle: 34}
  pad: {unit_weight: 20, friction_angle: 38}
  clay: {unit_weight: 17, undrained_strength: 20}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: cantilever, material: concrete, stem: {height: 4.5, top: 0.4}, base: {width: 3, thickness: 0.5, toe: 0.7}}
section:
  around_wall: {backfill: fill, embedment: 0.8}
  layers: [{material: pad, bottom: -0.15}, {material: clay}]
analyses:
  wall: {type: wall}
expect:
  - {path: analyses.wall.bearing.fs, max: 1.5,
     source: "upper estimate by 1:1 spread, no load inclination: (5.14 x 20 + 19) x 2.9 / 241.7 = 1.46"}
  - {path: ok, equals: false,
     source: "upper estimate by 1:1 spread, no load inclination: (5.14 x 20 + 19) x 2.9 / 241.7 = 1.46"}

# In an earthquake, the free water in front draws away from the wall.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 18, saturated_unit_weight: 20, friction_angle: 36}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: gravity, material: concrete, polygon: [[0,0],[5.5,0],[5.5,7],[0,7]]}
section: {around_wall: {backfill: fill, foundation: fill}}
water: {table: 6, ponding: true}
seismic: {kh: 0.18}
analyses:
  wall: {type: wall, base_friction: 31, bearing: {allowable: 600}}
expect:
  - {path: analyses.wall.sliding.driving, value: 328.2, tolerance: 3,
     source: "Westergaard: 7/12 x 0.18 x 9.81 x 36 = 37.1 at 2.4 m, added to 124.8 + 0.18 x 924"}
  - {path: ok, equals: false,
     source: "Westergaard: 7/12 x 0.18 x 9.81 x 36 = 37.1 at 2.4 m, added to 124.8 + 0.18 x 924"}

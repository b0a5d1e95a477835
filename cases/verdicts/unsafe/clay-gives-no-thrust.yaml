# By Rankine, cohesion leaves no thrust on this loose slab. A least pressure overturns it.
format: 1
standard: sni-8460
materials:
  clay: {unit_weight: 18, cohesion: 25, friction_angle: 22}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: gravity, material: concrete, polygon: [[0,0],[0.3,0],[0.3,4],[0,4]]}
section: {around_wall: {backfill: clay, foundation: clay, embedment: 0.3}}
analyses:
  wall: {type: wall}
expect:
  - {path: ok, equals: false,
     source: "statics: water in the tension zone overturns it, 4.3 kNm/m against 104.6; a least pressure of 5 kPa per metre of depth gives 53"}

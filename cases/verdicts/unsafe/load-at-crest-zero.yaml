# A line load on the very edge of the backfill presses on the wall.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 19, friction_angle: 32}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: gravity, material: concrete, polygon: [[0,0],[1.8,0],[1.8,3],[1.2,3]]}
section: {around_wall: {backfill: fill, foundation: fill, embedment: 0.8}}
loads: {wheel: {type: line, force: 25, at: {crest: 0}}}
analyses:
  wall: {type: wall}
expect:
  - {path: ok, equals: false,
     source: "Flamant, doubled for a rigid wall, as the offset goes to 0: 2 Q / pi"}

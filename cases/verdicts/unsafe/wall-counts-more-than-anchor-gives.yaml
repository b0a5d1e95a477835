# The wall is typed with 130 kN in an anchor that pulls out at 75 kN.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 19, saturated_unit_weight: 20, cohesion: 0, friction_angle: 34}
  gravel: {unit_weight: 20, cohesion: 0, friction_angle: 38}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: gravity, material: concrete, polygon: [[0, 0], [2.4, 0], [2.4, 8], [1.6, 8]]}
section: {around_wall: {backfill: fill, foundation: gravel, embedment: 1.5}}
supports:
  tie: {type: anchor, head: {elevation: 6}, length: 14, bond_length: 5, spacing: 2.5, tensile_capacity: 130}
analyses:
  wall: {type: wall, base_friction: 32}
  anchor: {type: anchor, support: tie, bond: {model: transfer, rate: 15}}
expect:
  - {path: ok, equals: false,
     source: "5 m x 15 kN/m = 75 kN pulls the anchor out"}
